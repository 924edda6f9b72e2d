package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/gpu"
)

// MaxDepth is the depth 1 in the upper 24 bits of a texel.
const MaxDepth = 1<<24 - 1

// Unpack turns the pixels in src into tightly packed texels. The part of a DepthStencil texel that
// the format lacks is zero.
func (r Rectangle) Unpack(texels, src []byte, operations Operations) {
	r.UnpackAs(gpu.Color, texels, TexelSize*r.Width, src, operations)
}

// UnpackAs is Unpack for rows that start a stride apart, in a format: the pixels' native one, Color or
// BGRA. It never reads the texels.
func (r Rectangle) UnpackAs(format gpu.Format, texels []byte, stride int, src []byte, operations Operations) {
	if r.Empty() {
		return
	}
	own, native := r.Native(operations)
	plain, size, length := r.isPlain(operations), format.RowSize(r.Width), r.bytes(r.Width)
	var table *shortTable
	if plain && r.isShort() && (!native || own != format) {
		table = r.shortTable(format)
	}
	rows, skipped := r.Height*r.Depth, r.bytes(r.Store.SkipPixels)
	if native && stride == size && r.isContiguous() {
		size, length, rows = size*rows, length*rows, 1
	}
	for n := range rows {
		to, row := texels[n*stride:][:size], r.row(src, n)
		switch {
		case native && own == format:
			copy(to, row[skipped:])
		case native && isFourBytes(own):
			reorder(to, row[skipped:][:length], format, own, 0)
		case table != nil:
			table.unpack(to, row[skipped:][:length])
		case plain && r.dataType == unsignedBytes && r.format.elements == 3:
			addAlpha(to, row[skipped:][:length], byteOf(r.format.channels[0], format) != 0)
		case plain && r.dataType == unsignedBytes:
			r.format.spreadBytes(to, row[skipped:][:length], format)
		default:
			r.unpackRow(to, row, format, operations)
		}
	}
}

// ToColor turns rows of any colour format into tightly packed Color texels. The height counts all planes.
func ToColor(texels []byte, rows *gpu.Rows, width, height int) {
	if rows.Format.Compressed() {
		compressionOf(rows.Format).Decode(texels, rows.Bytes, width, height)
		return
	}
	row := Flat(nativeLayouts[rows.Format][0], TightStore(), width, 1)
	for y := range height {
		row.Unpack(texels[y*width*TexelSize:], rows.Row(y), Operations{})
	}
}

func (r *Rectangle) unpackRow(texels, row []byte, format gpu.Format, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < r.Width; x += spanLength {
		span, to := storage[:min(spanLength, r.Width-x)], texels[TexelSize*x:]
		r.read(span, row, x)
		switch r.Kind() {
		case Color:
			r.unpackColors(to, format, span, operations)
		case Index:
			unpackIndices(to, format, span, operations)
		default:
			r.unpackDepthStencil(to, span, operations)
		}
	}
}

func toByte(component float64) byte { return byte(clamp(component)*255 + 0.5) }

func (r *Rectangle) unpackColors(texels []byte, format gpu.Format, span []group, operations Operations) {
	channels, changes := r.format.channels[:r.format.elements], operations.Changes(Color)
	var scales [4]scale
	for e := range channels {
		scales[e] = r.dataType.scale(e)
	}
	for i := range span {
		rgba := group{alpha: 1}
		for e, c := range channels {
			if component := scales[e].component(span[i][e]); c == luminance {
				rgba[red], rgba[green], rgba[blue] = component, component, component
			} else {
				rgba[c] = component
			}
		}
		if changes {
			operations.color(&rgba)
		}
		for c, component := range rgba {
			texels[TexelSize*i+byteOf(channel(c), format)] = toByte(component)
		}
	}
}

func unpackIndices(texels []byte, format gpu.Format, span []group, operations Operations) {
	for i := range span {
		index := operations.index(span[i][0])
		for c := range TexelSize {
			texels[TexelSize*i+byteOf(channel(c), format)] = toByte(operations.lookUp(IndexToRed+Map(c), index))
		}
	}
}

func (r *Rectangle) unpackDepthStencil(texels []byte, span []group, operations Operations) {
	kind, depthScale := r.Kind(), r.dataType.scale(0)
	for i := range span {
		var texel uint32
		if kind.HasDepth() {
			texel = uint32(clamp(operations.depth(depthScale.component(span[i][0])))*MaxDepth+0.5) << 8
		}
		if kind.HasStencil() {
			texel |= uint32(operations.stencil(span[i][r.format.elements-1]) & 0xff)
		}
		binary.NativeEndian.PutUint32(texels[TexelSize*i:], texel)
	}
}
