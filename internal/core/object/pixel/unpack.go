package pixel

import "github.com/glvk/glvk/internal/core/contract/gpu"

// MaxDepth is the 24-bit value of depth 1. A texel holds its depth in its upper 24 bits.
const MaxDepth = 1<<24 - 1

// Unpack turns the pixels in src into tightly packed Color or DepthStencil texels. The part of a
// DepthStencil texel that the format lacks is zero.
func (r Rectangle) Unpack(texels, src []byte, operations Operations) {
	format := gpu.DepthStencil
	if r.Kind().IsColor() {
		format = gpu.Color
	}
	r.UnpackAs(format, texels, TexelSize*r.Width, src, operations)
}

// UnpackAs is Unpack for rows that start a stride apart, in a format: the pixels' native one, or any
// that is Drawable. It never reads the texels.
func (r Rectangle) UnpackAs(format gpu.Format, texels []byte, stride int, src []byte, operations Operations) {
	if r.Empty() {
		return
	}
	if format.IsDepth() || format.Traits().Channels > 0 {
		r.unpackByConversion(format, texels, stride, src, operations)
		return
	}
	nativeFormat, native := r.Native(operations)
	plain := r.isPlain(operations)
	size := format.RowSize(r.Width)
	length := r.bytes(r.Width)
	var table *shortTable
	if plain && r.isShort() && (!native || nativeFormat != format) {
		table = r.shortTable(format)
	}
	rows := r.Height * r.Depth
	skipped := r.bytes(r.Store.SkipPixels)
	if native && stride == size && r.isContiguous() { // convert it all as one long row
		size *= rows
		length *= rows
		rows = 1
	}
	for n := range rows {
		to := texels[n*stride:][:size]
		row := r.row(src, n)
		switch {
		case native && nativeFormat == format:
			copy(to, row[skipped:])
		case native && isFourBytes(nativeFormat):
			reorder(to, row[skipped:][:length], format, nativeFormat, 0)
		case table != nil:
			table.unpack(to, row[skipped:][:length])
		case plain && r.dataType == unsignedBytes && r.format.elements == 3:
			swapRB := byteOf(r.format.channels[0], format) != 0
			addAlpha(to, row[skipped:][:length], swapRB)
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
	row := NewRectangle(nativeLayouts[rows.Format][0], TightStore(), width, 1)
	for y := range height {
		row.Unpack(texels[y*width*TexelSize:], rows.Row(y), Operations{})
	}
}

func (r *Rectangle) unpackByConversion(format gpu.Format, texels []byte, stride int, src []byte, operations Operations) {
	kind := r.Kind()
	if kind == Index {
		kind = Color
	} else if kind == DepthStencil && !format.IsDepth() {
		kind = Depth
	}
	to := NewRectangle(Texels(kind, format), TightStore(), r.Width, 1)
	isCopy := r.isCopyOf(to.Layout, operations)
	for n := range r.Height * r.Depth {
		out := texels[n*stride:][:format.RowSize(r.Width)]
		row := r.row(src, n)
		if isCopy {
			copy(out, row[r.bytes(r.Store.SkipPixels):])
		} else {
			convertRow(&to, out, r, row, 0, operations)
		}
	}
}

// unpackRow makes Color or BGRA texels of any pixels.
func (r *Rectangle) unpackRow(texels, row []byte, format gpu.Format, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < r.Width; x += spanLength {
		span := storage[:min(spanLength, r.Width-x)]
		to := texels[TexelSize*x:]
		r.decode(span, row, x)
		operations.apply(r.Kind(), span)
		for i := range span {
			for c, component := range span[i] {
				to[TexelSize*i+byteOf(channel(c), format)] = byte(clamp(component)*255 + 0.5)
			}
		}
	}
}
