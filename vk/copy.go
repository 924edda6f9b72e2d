package vk

import (
	"slices"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// maxScratchImages covers a frame that resolves both its colour and its depth.
const maxScratchImages = 2

func (r *renderer) Copy(dst, src gpu.Region) error {
	if err := r.begin(); err != nil {
		return err
	}
	planes := src.Depth
	dst.Depth, src.Depth = 1, 1
	for range planes {
		if err := r.copyPlane(dst, src); err != nil {
			return err
		}
		dst.Layer++
		src.Layer++
	}
	return nil
}

// copyPlane goes by way of spare images where one command will not do.
func (r *renderer) copyPlane(dst, src gpu.Region) (err error) {
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	if from.spec.Samples > to.spec.Samples && !canResolve(to, from) {
		src, err = r.resolved(src)
	} else if from == to && src.Level == dst.Level {
		// A level is in one layout at a time.
		src, err = r.duplicate(src, from.format)
	}
	if err != nil {
		return err
	}
	if to.spec.Shape == gpu.Volume && from.spec.TopDown {
		// Mesa 22's lavapipe blits a flat image to the first slice, whichever is asked for.
		upright, err := r.scratchFor(dst, to.format, 1)
		if err != nil {
			return err
		}
		r.copyDirectly(upright, src)
		src = upright
	}
	r.copyDirectly(dst, src)
	return nil
}

// canResolve reports whether one command resolves a multisampled image into another.
func canResolve(to, from *image) bool {
	return from.spec.Format == gpu.Color && to.format == from.format &&
		to.spec.TopDown == from.spec.TopDown && to.spec.Shape == gpu.Flat
}

func (r *renderer) copyDirectly(dst, src gpu.Region) {
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	c := r.transferCommands(to, from)
	c.wake(from, src.Level, copySrc)
	c.wake(to, dst.Level, copyDst)
	c.copyRegion(dst, src)
	c.rest(from, src.Level, copySrc)
	c.rest(to, dst.Level, copyDst)
}

// copyRegion records the plainest command that copies between two regions in the transfer layouts.
func (c *commands) copyRegion(dst, src gpu.Region) {
	to, from, d, s := imageOf(dst.Plane), imageOf(src.Plane), boxOf(dst), boxOf(src)
	flip, scale := to.spec.TopDown != from.spec.TopDown, d.extent != s.extent
	plain := api.ImageCopy{SrcSubresource: s.layers, SrcOffset: s.offset, DstSubresource: d.layers, DstOffset: d.offset, Extent: s.extent}
	switch {
	case from.spec.Samples > to.spec.Samples:
		c.resolve = api.ImageResolve(plain)
		c.vk.CmdResolveImage(c.handle, from.handle, copySrc.layout, to.handle, copyDst.layout, 1, &c.resolve)
		return
	case from.spec.Format == gpu.Color && (flip || scale || to.format != from.format):
		c.blit = api.ImageBlit{SrcSubresource: s.layers, SrcOffsets: s.corners(), DstSubresource: d.layers, DstOffsets: d.corners()}
		if corners := &c.blit.DstOffsets; flip {
			corners[0].Y, corners[1].Y = corners[1].Y, corners[0].Y
		}
		filter := api.Filter(api.FilterNearest)
		if scale {
			filter = api.FilterLinear
		}
		c.vk.CmdBlitImage(c.handle, from.handle, copySrc.layout, to.handle, copyDst.layout, 1, &c.blit, filter)
		return
	case flip:
		// Not every device can blit depth, so each row is a copy.
		c.imageCopies = c.imageCopies[:0]
		for y := range int32(src.Height) {
			row := plain
			row.SrcOffset.Y, row.DstOffset.Y, row.Extent.Height = s.offset.Y+y, d.offset.Y+int32(src.Height)-1-y, 1
			c.imageCopies = append(c.imageCopies, row)
		}
	default:
		c.imageCopies = append(c.imageCopies[:0], plain)
	}
	c.vk.CmdCopyImage(c.handle, from.handle, copySrc.layout, to.handle, copyDst.layout, uint32(len(c.imageCopies)), &c.imageCopies[0])
}

func (r *renderer) Downsample(target gpu.Image, layer, first, last int) error {
	if err := r.begin(); err != nil {
		return err
	}
	im := target.(*image)
	for level := first; level < last; level++ {
		r.copyDirectly(im.whole(level+1, layer), im.whole(level, layer))
	}
	return nil
}

// scratchFor returns the same rectangle in a spare image, which is good until the next operation.
func (r *renderer) scratchFor(region gpu.Region, format api.Format, samples int) (gpu.Region, error) {
	model := imageOf(region.Plane)
	size := model.whole(region.Level, 0)
	spec := gpu.ImageSpec{
		Format: model.spec.Format, Width: size.Width, Height: size.Height, Depth: 1,
		Levels: 1, Samples: samples, TopDown: model.spec.TopDown,
	}
	index := slices.IndexFunc(r.scratch, func(im *image) bool { return im.spec == spec && im.format == format })
	if index < 0 {
		if len(r.scratch) == maxScratchImages {
			r.scratch[0].Release()
			r.scratch = slices.Delete(r.scratch, 0, 1)
		}
		im, err := r.newImage(spec, format)
		if err != nil {
			return gpu.Region{}, err
		}
		index, r.scratch = len(r.scratch), append(r.scratch, im)
	}
	return gpu.Region{Plane: gpu.Plane{Image: r.scratch[index]}, Rect: region.Rect, Depth: 1}, nil
}

// duplicate copies a region to a spare image.
func (r *renderer) duplicate(src gpu.Region, format api.Format) (gpu.Region, error) {
	spare, err := r.scratchFor(src, format, imageOf(src.Plane).spec.Samples)
	if err == nil {
		r.copyDirectly(spare, src)
	}
	return spare, err
}

// resolved copies a multisampled region to a spare image with one sample.
func (r *renderer) resolved(src gpu.Region) (gpu.Region, error) {
	from := imageOf(src.Plane)
	spare, err := r.scratchFor(src, from.format, 1)
	if err != nil {
		return spare, err
	}
	if from.spec.Format == gpu.DepthStencil {
		return spare, r.resolveDepthStencil(imageOf(spare.Plane), from)
	}
	r.copyDirectly(spare, src)
	return spare, nil
}

// resolveDepthStencil runs an empty render pass, since no transfer command resolves depth.
func (r *renderer) resolveDepthStencil(to, from *image) error {
	source, err := from.view(viewKey{})
	if err != nil {
		return err
	}
	destination, err := to.view(viewKey{})
	if err != nil {
		return err
	}
	c, a := r.transferCommands(to, from), &r.arguments
	c.wake(from, 0, depthResolve)
	c.wake(to, 0, depthResolve)
	a.depth = attachment(source, depthResolve, false, api.ClearValue{})
	a.depth.ResolveMode, a.depth.ResolveImageView, a.depth.ResolveImageLayout = api.ResolveModeSampleZero, destination, depthResolve.layout
	a.rendering = api.RenderingInfo{
		RenderArea: from.stored(from.whole(0, 0).Rect), LayerCount: 1, DepthAttachment: &a.depth, StencilAttachment: &a.depth,
	}
	c.vk.CmdBeginRendering(c.handle, &a.rendering)
	c.vk.CmdEndRendering(c.handle)
	c.rest(from, 0, depthResolve)
	c.rest(to, 0, depthResolve)
	return nil
}
