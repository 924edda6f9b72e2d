package pixel

import (
	"encoding/binary"
	"math"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// PackRows turns the texels of an image with a base format into pixels in dst, and leaves the bytes
// between them alone. Luminance is the sum of red, green and blue. The kind is not Index.
func (r Rectangle) PackRows(dst []byte, rows *gpu.Rows, base Base, operations Operations) {
	if r.Empty() {
		return
	}
	if rows.Format.Compressed() {
		decoded := gpu.Rows{Bytes: make([]byte, gpu.Color.Size(r.Width, r.Height, 1)), Stride: gpu.Color.RowSize(r.Width)}
		ToColor(decoded.Bytes, rows, r.Width, r.Height)
		rows = &decoded
	}
	own, native := r.Native(operations)
	from := rows.Format
	ones := opaque &^ base.row().kept
	skipped := r.bytes(r.Store.SkipPixels)
	direct := r.isPlain(operations) && from.IsByteColor() && (base == enum.RGB || base == enum.RGBA)
	stored := NewRectangle(Texels(r.Kind(), from), TightStore(), r.Width, 1)
	same := r.isCopyOf(stored.Layout, operations) && base.fills(from) && !r.HasLuminance()
	for n := range r.Height * r.Depth {
		row, texels := r.row(dst, n), rows.Row(n)
		switch {
		case same:
			copy(row[skipped:], texels)
		case direct && native && isFourBytes(own):
			reorder(row[skipped:], texels, own, from, ones)
		case direct && r.isShort():
			r.packShorts(row[skipped:], texels, from, ones)
		case direct && r.dataType == unsignedBytes && r.format.elements == 3:
			dropAlpha(row[skipped:], texels, byteOf(r.format.channels[0], from) != 0)
		case from == gpu.DepthStencil && r.Kind() == Depth && r.dataType.encoding == floating && r.dataType.size == TexelSize &&
			!r.Store.SwapBytes && !operations.Changes(Depth):
			packFloatDepths(row[skipped:], texels)
		case r.Kind() == Color && from.Traits().Channels == 0:
			r.packThroughColor(row, texels, from, base, operations)
		default:
			convertRow(&r, row, &stored, texels, base.Missing(), operations)
		}
	}
}

func packFloatDepths(row, texels []byte) {
	for ; len(texels) >= TexelSize && len(row) >= TexelSize; texels, row = texels[TexelSize:], row[TexelSize:] {
		binary.NativeEndian.PutUint32(row, math.Float32bits(float32(binary.NativeEndian.Uint32(texels)>>8)/MaxDepth))
	}
}

// HasLuminance reports whether the format has a luminance element.
func (l Layout) HasLuminance() bool { return l.format.channels[0] == luminance }

// packThroughColor packs texels that Color can stand in for, as the Color texels that they equal.
func (r *Rectangle) packThroughColor(row, texels []byte, format gpu.Format, base Base, operations Operations) {
	bytewise := r.isPlain(operations) && r.dataType == unsignedBytes
	var storage [spanLength * TexelSize]byte
	for x := 0; x < r.Width; x += spanLength {
		count := min(spanLength, r.Width-x)
		colors := storage[:count*TexelSize]
		NewRectangle(nativeLayouts[format][0], TightStore(), count, 1).Unpack(colors, texels[format.RowSize(x):], Operations{})
		base.Reduce(colors)
		if bytewise {
			r.format.gatherBytes(row[r.bytes(r.Store.SkipPixels+x):], colors)
		} else {
			to := r.Part(x, 0, count, 1)
			from := NewRectangle(nativeLayouts[gpu.Color][0], TightStore(), count, 1)
			convertRow(&to, row, &from, colors, 0, operations)
		}
	}
}
