package vk

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	texelSize = 4
	maxDepth  = 1<<24 - 1
)

// A staging is a region's texels as Vulkan copies them to and from a buffer: in the image's own
// format and order of rows, and with all the stencil bytes after all the depths.
type staging struct {
	image       *image
	width, rows int
}

func stagingOf(region gpu.Region) staging {
	return staging{imageOf(region.Plane), region.Width, region.Height * region.Depth}
}

// canStage reports whether pack and unpack know an image's format. A host's image may have any.
func canStage(im *image) bool {
	return im.spec.Format == gpu.DepthStencil || im.format == textureFormat || im.format == windowFormat
}

func (s staging) stencilStart() int { return s.width * s.rows * texelSize }

func (s staging) size() int {
	if s.image.spec.Format == gpu.DepthStencil {
		return s.stencilStart() + s.width*s.rows
	}
	return s.stencilStart()
}

// row returns one row of the contract's texels, and its place in the staged bytes.
func (s staging) row(y int, texels, staged []byte) (texelRow, stagedRow, stencilRow []byte) {
	length := s.width * texelSize
	texelRow = texels[y*length:][:length]
	if s.image.spec.TopDown {
		y = s.rows - 1 - y
	}
	if s.image.spec.Format == gpu.DepthStencil {
		stencilRow = staged[s.stencilStart()+y*s.width:][:s.width]
	}
	return texelRow, staged[y*length:][:length], stencilRow
}

func (s staging) pack(staged, texels []byte) {
	for y := range s.rows {
		from, to, stencil := s.row(y, texels, staged)
		if stencil == nil {
			s.convertColors(to, from)
		}
		for x := range stencil {
			texel := binary.NativeEndian.Uint32(from[x*texelSize:])
			depth := texel >> 8
			if s.image.format == api.FormatD32SfloatS8Uint {
				depth = math.Float32bits(float32(float64(depth) / maxDepth))
			}
			binary.NativeEndian.PutUint32(to[x*texelSize:], depth)
			stencil[x] = byte(texel)
		}
	}
}

func (s staging) unpack(texels, staged []byte) {
	for y := range s.rows {
		to, from, stencil := s.row(y, texels, staged)
		if stencil == nil {
			s.convertColors(to, from)
		}
		for x := range stencil {
			depth := binary.NativeEndian.Uint32(from[x*texelSize:])
			if s.image.format == api.FormatD32SfloatS8Uint {
				depth = uint32(min(max(float64(math.Float32frombits(depth)), 0), 1)*maxDepth + 0.5)
			}
			binary.NativeEndian.PutUint32(to[x*texelSize:], depth<<8|uint32(stencil[x]))
		}
	}
}

// convertColors works in both directions: at most it exchanges red and blue.
func (s staging) convertColors(to, from []byte) {
	if s.image.format == textureFormat {
		copy(to, from)
		return
	}
	for ; len(from) >= texelSize && len(to) >= texelSize; from, to = from[texelSize:], to[texelSize:] {
		binary.LittleEndian.PutUint32(to, bits.RotateLeft32(binary.BigEndian.Uint32(from), -8))
	}
}

// stagedCopies describes a region whose staged bytes start at an offset in a buffer.
func (c *commands) stagedCopies(region gpu.Region, offset int) (uint32, *api.BufferImageCopy) {
	b, copies := boxOf(region), &c.bufferCopies
	copies[0] = api.BufferImageCopy{BufferOffset: uint64(offset), ImageSubresource: b.layers, ImageOffset: b.offset, ImageExtent: b.extent}
	if b.layers.AspectMask == api.ImageAspectColor {
		return 1, &copies[0]
	}
	copies[1] = copies[0]
	copies[0].ImageSubresource.AspectMask = api.ImageAspectDepth
	copies[1].ImageSubresource.AspectMask = api.ImageAspectStencil
	copies[1].BufferOffset += uint64(stagingOf(region).stencilStart())
	return 2, &copies[0]
}
