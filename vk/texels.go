package vk

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/glvk/glvk/internal/core/contract/gpu"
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
	s := staging{
		format:     format,
		floatDepth: im.format == api.FormatD32SfloatS8Uint,
		topDown:    im.spec.TopDown,
		stride:     format.RowSize(region.Width),
		rowCount:   format.Blocks(region.Height) * region.Depth,
	}
	if format.IsDepth() {
		s.stride = region.Width * texelSize
	}
	return s
}

func (s staging) stencilStart() int { return s.stride * s.rowCount }

func (s staging) size() int {
	if s.format.IsDepth() {
		return s.stencilStart() + s.stencilStart()/texelSize
	}
	return s.stencilStart()
}

// joined says where a read leaves the contract's texels. Those that outgrow the staged ones come after them.
func (s staging) joined() (start, end, stride int) {
	if s.format == gpu.FloatDepthStencil {
		return s.size(), s.size() + 2*s.stencilStart(), 2 * s.stride
	}
	return 0, s.stencilStart(), s.stride
}

// readSize is the room that a read needs.
func (s staging) readSize() int {
	_, end, _ := s.joined()
	return max(end, s.size())
}

func (s staging) rows(read []byte) gpu.Rows {
	start, end, stride := s.joined()
	return gpu.Rows{Bytes: read[start:end], Format: s.format, Stride: stride, TopDown: s.topDown}
}

// pack stages the texels of [gpu.Renderer.Write].
func (s staging) pack(staged, texels []byte) {
	rows := gpu.Rows{Bytes: staged[:s.stencilStart()], Stride: s.stride, TopDown: s.topDown}
	stencils := gpu.Rows{Bytes: staged[s.stencilStart():], Stride: s.stride / texelSize, TopDown: s.topDown}
	_, _, stride := s.joined()
	for y := range s.rowCount {
		if from := texels[y*stride:][:stride]; s.format.IsDepth() {
			s.splitDepthAndStencil(rows.Row(y), stencils.Row(y), from)
		} else {
			copyRow(rows.Row(y), from, s.format)
		}
	}
}

func (s staging) splitDepthAndStencil(depths, stencils, texels []byte) {
	for x := range stencils {
		if s.format == gpu.FloatDepthStencil {
			texel := texels[2*texelSize*x:]
			copy(depths[x*texelSize:], texel[:texelSize])
			stencils[x] = byte(binary.NativeEndian.Uint32(texel[texelSize:]))
			continue
		}
		texel := binary.NativeEndian.Uint32(texels[x*texelSize:])
		depth := texel >> 8
		if s.floatDepth {
			depth = math.Float32bits(float32(float64(depth) / maxDepth))
		}
		binary.NativeEndian.PutUint32(depths[x*texelSize:], depth)
		stencils[x] = byte(texel)
	}
}

// joinDepthAndStencil turns the staged depths and stencils of a read into the contract's texels.
func (s staging) joinDepthAndStencil(read []byte) {
	texels := s.rows(read).Bytes
	for i, stencil := range read[s.stencilStart():s.size()] {
		depth := binary.NativeEndian.Uint32(read[i*texelSize:])
		if s.format == gpu.FloatDepthStencil {
			binary.NativeEndian.PutUint32(texels[2*i*texelSize:], depth)
			binary.NativeEndian.PutUint32(texels[(2*i+1)*texelSize:], uint32(stencil))
			continue
		}
		if s.floatDepth {
			depth = uint32(min(max(float64(math.Float32frombits(depth)), 0), 1)*maxDepth + 0.5)
		}
		binary.NativeEndian.PutUint32(texels[i*texelSize:], depth<<8|uint32(stencil))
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
	b := boxOf(region)
	copies := &c.bufferCopies
	copies[0] = api.BufferImageCopy{
		BufferOffset:     uint64(offset),
		ImageSubresource: b.layers,
		ImageOffset:      b.offset,
		ImageExtent:      b.extent,
	}
	if b.layers.AspectMask == api.ImageAspectColor {
		return 1, &copies[0]
	}
	copies[1] = copies[0]
	copies[0].ImageSubresource.AspectMask = api.ImageAspectDepth
	copies[1].ImageSubresource.AspectMask = api.ImageAspectStencil
	copies[1].BufferOffset += uint64(stagingOf(region).stencilStart())
	return 2, &copies[0]
}
