package vk

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	texelSize = 4 // of Color and DepthStencil
	maxDepth  = 1<<24 - 1
)

// A staging is a region's texels as Vulkan copies them to and from a buffer: in the image's own
// format and order of rows, and with all the stencil bytes after all the depths.
type staging struct {
	format              gpu.Format
	floatDepth, topDown bool
	stride, rowCount    int
}

func stagingOf(region gpu.Region) staging {
	im := imageOf(region.Plane)
	format, _ := im.texelFormat()
	return staging{
		format: format, floatDepth: im.format == api.FormatD32SfloatS8Uint, topDown: im.spec.TopDown,
		stride: format.RowSize(region.Width), rowCount: format.Blocks(region.Height) * region.Depth,
	}
}

func (s staging) stencilStart() int { return s.stride * s.rowCount }

func (s staging) size() int {
	if s.format == gpu.DepthStencil {
		return s.stencilStart() + s.stencilStart()/texelSize
	}
	return s.stencilStart()
}

func (s staging) rows(staged []byte) gpu.Rows {
	return gpu.Rows{Bytes: staged[:s.stencilStart()], Format: s.format, Stride: s.stride, TopDown: s.topDown}
}

// pack stages the texels of [gpu.Renderer.Write].
func (s staging) pack(staged, texels []byte) {
	rows := s.rows(staged)
	stencils := gpu.Rows{Bytes: staged[s.stencilStart():], Stride: s.stride / texelSize, TopDown: s.topDown}
	for y := range s.rowCount {
		from, to := texels[y*s.stride:][:s.stride], rows.Row(y)
		if s.format != gpu.DepthStencil {
			copyRow(to, from, s.format)
			continue
		}
		stencil := stencils.Row(y)
		for x := range stencil {
			texel := binary.NativeEndian.Uint32(from[x*texelSize:])
			depth := texel >> 8
			if s.floatDepth {
				depth = math.Float32bits(float32(float64(depth) / maxDepth))
			}
			binary.NativeEndian.PutUint32(to[x*texelSize:], depth)
			stencil[x] = byte(texel)
		}
	}
}

// joinDepthAndStencil turns staged depths into the contract's texels where they lie.
func (s staging) joinDepthAndStencil(staged []byte) {
	for i, stencil := range staged[s.stencilStart():s.size()] {
		depth := binary.NativeEndian.Uint32(staged[i*texelSize:])
		if s.floatDepth {
			depth = uint32(min(max(float64(math.Float32frombits(depth)), 0), 1)*maxDepth + 0.5)
		}
		binary.NativeEndian.PutUint32(staged[i*texelSize:], depth<<8|uint32(stencil))
	}
}

// copyRow goes either way between a format and what Write and Read have for it: at most it exchanges
// red and blue.
func copyRow(to, from []byte, format gpu.Format) {
	if format != gpu.BGRA {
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
