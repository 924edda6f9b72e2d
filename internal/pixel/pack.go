package pixel

import "encoding/binary"

// Pack turns tightly packed texels into pixels in dst, and leaves the bytes between them alone.
// Luminance is the sum of red, green and blue. The kind is not Index.
func (r Rectangle) Pack(dst, texels []byte, operations Operations) {
	if r.Empty() {
		return
	}
	size := TexelSize * r.Width
	plain := r.isPlainBytes() && !operations.Changes(Color)
	for n := range r.Height * r.Depth {
		if plain {
			r.format.packBytes(r.row(dst, n)[r.bytes(r.Store.SkipPixels):], texels[n*size:][:size])
		} else {
			r.packRow(r.row(dst, n), texels[n*size:][:size], operations)
		}
	}
}

// HasLuminance reports whether the format has a luminance element.
func (l Layout) HasLuminance() bool { return l.format.channels[0] == luminance }

func (r *Rectangle) packRow(row, texels []byte, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < r.Width; x += spanLength {
		span, from := storage[:min(spanLength, r.Width-x)], texels[TexelSize*x:]
		if r.Kind() == Color {
			r.packColors(span, from, operations)
		} else {
			r.packDepthStencil(span, from, operations)
		}
		r.write(row, x, span)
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
