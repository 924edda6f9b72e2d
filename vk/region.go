package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// This file turns the contract's planes and rectangles into Vulkan's.

func imageOf(plane gpu.Plane) *image {
	im, _ := plane.Image.(*image)
	return im
}

func (im *image) aspects() uint32 {
	if !im.isColor() {
		return api.ImageAspectDepth | api.ImageAspectStencil
	}
	return api.ImageAspectColor
}

func (im *image) levelRange(first, count int) api.ImageSubresourceRange {
	layers := uint32(1)
	if im.spec.Shape == gpu.Cube {
		layers = 6
	}
	return api.ImageSubresourceRange{
		AspectMask:   im.aspects(),
		BaseMipLevel: uint32(first),
		LevelCount:   uint32(count),
		LayerCount:   layers,
	}
}

// whole returns all of one level of a TwoD image or a Volume, or of one face of a Cube.
func (im *image) whole(level, face int) gpu.Region {
	region := gpu.Region{
		Plane: gpu.Plane{Image: im, Level: level, Layer: face},
		Rect:  gpu.Rect{Width: max(im.spec.Width>>level, 1), Height: max(im.spec.Height>>level, 1)},
		Depth: 1,
	}
	if im.spec.Shape == gpu.Volume {
		region.Layer = 0
		region.Depth = max(im.spec.Depth>>level, 1)
	}
	return region
}

// stored returns where a rectangle lies in the image's own rows.
func (im *image) stored(rect gpu.Rect) api.Rect2D {
	if im.spec.TopDown {
		rect.Y = im.spec.Height - rect.Y - rect.Height
	}
	return api.Rect2D{
		Offset: api.Offset2D{X: int32(rect.X), Y: int32(rect.Y)},
		Extent: api.Extent2D{Width: uint32(rect.Width), Height: uint32(rect.Height)},
	}
}

// A box is a region as Vulkan's transfer commands take it.
type box struct {
	layers api.ImageSubresourceLayers
	offset api.Offset3D
	extent api.Extent3D
}

func boxOf(region gpu.Region) box {
	im := imageOf(region.Plane)
	rect := im.stored(region.Rect)
	b := box{
		layers: api.ImageSubresourceLayers{AspectMask: im.aspects(), MipLevel: uint32(region.Level), LayerCount: 1},
		offset: api.Offset3D{X: rect.Offset.X, Y: rect.Offset.Y},
		extent: api.Extent3D{Width: rect.Extent.Width, Height: rect.Extent.Height, Depth: 1},
	}
	if im.spec.Shape == gpu.Volume {
		b.offset.Z = int32(region.Layer)
		b.extent.Depth = uint32(region.Depth)
	} else {
		b.layers.BaseArrayLayer = uint32(region.Layer)
		b.layers.LayerCount = uint32(region.Depth)
	}
	return b
}

func (b box) corners() [2]api.Offset3D {
	o := b.offset
	e := b.extent
	return [2]api.Offset3D{o, {X: o.X + int32(e.Width), Y: o.Y + int32(e.Height), Z: o.Z + int32(e.Depth)}}
}
