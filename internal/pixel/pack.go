package pixel

import (
	"encoding/binary"
	"math"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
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
	from, ones, skipped := rows.Format, opaque&^base.row().kept, r.bytes(r.Store.SkipPixels)
	direct := r.isPlain(operations) && from.Traits().Drawable && (base == enum.RGB || base == enum.RGBA)
	for n := range r.Height * r.Depth {
		row, texels := r.row(dst, n), rows.Row(n)
		switch {
		case direct && native && isFourBytes(own):
			reorder(row[skipped:], texels, own, from, ones)
		case direct && r.isShort():
			r.packShorts(row[skipped:], texels, from, ones)
		case direct && r.dataType == unsignedBytes && r.format.elements == 3:
			dropAlpha(row[skipped:], texels, byteOf(r.format.channels[0], from) != 0)
		case r.Kind() == Depth && r.dataType.encoding == floating && !r.Store.SwapBytes && !operations.Changes(Depth):
			packFloatDepths(row[skipped:], texels)
		default:
			r.packRow(row, texels, from, base, operations)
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

func (r *Rectangle) packRow(row, texels []byte, format gpu.Format, base Base, operations Operations) {
	var storage [spanLength]group
	var colorStorage [spanLength * TexelSize]byte
	bytewise := r.isPlain(operations) && r.dataType == unsignedBytes
	for x := 0; x < r.Width; x += spanLength {
		span, from := storage[:min(spanLength, r.Width-x)], texels[format.RowSize(x):]
		if r.Kind() != Color {
			r.packDepthStencil(span, from, operations)
			r.write(row, x, span)
			continue
		}
		colors := colorStorage[:len(span)*TexelSize]
		Flat(nativeLayouts[format][0], TightStore(), len(span), 1).Unpack(colors, from, Operations{})
		if base.Reduce(colors); bytewise {
			r.format.gatherBytes(row[r.bytes(r.Store.SkipPixels+x):], colors)
		} else {
			r.packColors(span, colors, operations)
			r.write(row, x, span)
		}
	}
}

func (r *Rectangle) packColors(span []group, texels []byte, operations Operations) {
	channels, changes := r.format.channels[:r.format.elements], operations.Changes(Color)
	var scales [4]scale
	for e := range channels {
		scales[e] = r.dataType.scale(e)
	}
	for i := range span {
		var rgba group
		for c := range rgba {
			rgba[c] = float64(texels[TexelSize*i+c]) / 255
		}
		if changes {
			operations.color(&rgba)
		}
		for e, c := range channels {
			component := rgba[red] + rgba[green] + rgba[blue]
			if c != luminance {
				component = rgba[c]
			}
			span[i][e] = r.dataType.quantize(scales[e], component)
		}
	}
}

func (r *Rectangle) packDepthStencil(span []group, texels []byte, operations Operations) {
	kind, depthScale := r.Kind(), r.dataType.scale(0)
	for i := range span {
		texel := binary.NativeEndian.Uint32(texels[TexelSize*i:])
		if kind.HasDepth() {
			span[i][0] = r.dataType.quantize(depthScale, operations.depth(float64(texel>>8)/MaxDepth))
		}
		if kind.HasStencil() {
			span[i][r.format.elements-1] = r.dataType.maskIndex(operations.stencil(float64(texel & 0xff)))
		}
	}
}
