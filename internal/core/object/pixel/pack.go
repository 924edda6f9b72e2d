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
	nativeFormat, native := r.Native(operations)
	from := rows.Format
	missingAlpha := opaque &^ base.row().channelMask
	skipped := r.bytes(r.Store.SkipPixels)
	fromBytes := r.isPlain(operations) && from.IsByteColor() && (base == enum.RGB || base == enum.RGBA)
	stored := NewRectangle(Texels(r.Kind(), from), TightStore(), r.Width, 1)
	isCopy := r.isCopyOf(stored.Layout, operations) && base.fills(from) && !r.HasLuminance()
	for n := range r.Height * r.Depth {
		row := r.row(dst, n)
		texels := rows.Row(n)
		switch {
		case isCopy:
			copy(row[skipped:], texels)
		case fromBytes && native && isFourBytes(nativeFormat):
			reorder(row[skipped:], texels, nativeFormat, from, missingAlpha)
		case fromBytes && r.isShort():
			r.packShorts(row[skipped:], texels, from, missingAlpha)
		case fromBytes && r.dataType == unsignedBytes && r.format.elements == 3:
			swapRB := byteOf(r.format.channels[0], from) != 0
			dropAlpha(row[skipped:], texels, swapRB)
		case from == gpu.DepthStencil && r.isPlainFloatDepth(operations):
			packFloatDepths(row[skipped:], texels)
		case r.Kind() == Color && from.Traits().Channels == 0:
			r.packThroughColor(row, texels, from, base, operations)
		default:
			convertRow(&r, row, &stored, texels, base.Missing(), operations)
		}
	}
}

// isPlainFloatDepth reports whether the pixels are 32-bit float depths that nothing swaps or scales.
func (r *Rectangle) isPlainFloatDepth(operations Operations) bool {
	isFloat32 := r.dataType.encoding == floating && r.dataType.size == 4
	return r.Kind() == Depth && isFloat32 && !r.Store.SwapBytes && !operations.Changes(Depth)
}

func packFloatDepths(row, texels []byte) {
	for ; len(texels) >= TexelSize && len(row) >= TexelSize; texels, row = texels[TexelSize:], row[TexelSize:] {
		depth := binary.NativeEndian.Uint32(texels) >> 8
		binary.NativeEndian.PutUint32(row, math.Float32bits(float32(depth)/MaxDepth))
	}
}

// HasLuminance reports whether the format has a luminance element.
func (l Layout) HasLuminance() bool { return l.format.channels[0] == luminance }

// packThroughColor widens texels to Color, a span at a time, and packs those.
func (r *Rectangle) packThroughColor(row, texels []byte, format gpu.Format, base Base, operations Operations) {
	bytewise := r.isPlain(operations) && r.dataType == unsignedBytes
	var storage [spanLength * TexelSize]byte
	for x := 0; x < r.Width; x += spanLength {
		count := min(spanLength, r.Width-x)
		colors := storage[:count*TexelSize]
		stored := NewRectangle(nativeLayouts[format][0], TightStore(), count, 1)
		stored.Unpack(colors, texels[format.RowSize(x):], Operations{})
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
