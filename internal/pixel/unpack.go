package pixel

import "encoding/binary"

// MaxDepth is the depth 1 in the upper 24 bits of a texel.
const MaxDepth = 1<<24 - 1

// Unpack turns the pixels in src into tightly packed texels. The part of a DepthStencil texel that
// the format lacks is zero.
func (r Rectangle) Unpack(texels, src []byte, operations Operations) {
	if r.Empty() {
		return
	}
	size := TexelSize * r.Width
	plain := r.isPlainBytes() && !operations.Changes(Color)
	for n := range r.Height * r.Depth {
		if plain {
			r.format.unpackBytes(texels[n*size:][:size], r.row(src, n)[r.bytes(r.Store.SkipPixels):])
		} else {
			r.unpackRow(texels[n*size:][:size], r.row(src, n), operations)
		}
	}
}

func (r *Rectangle) unpackRow(texels, row []byte, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < r.Width; x += spanLength {
		span, to := storage[:min(spanLength, r.Width-x)], texels[TexelSize*x:]
		r.read(span, row, x)
		switch r.Kind() {
		case Color:
			r.unpackColors(to, span, operations)
		case Index:
			unpackIndices(to, span, operations)
		default:
			r.unpackDepthStencil(to, span, operations)
		}
	}
}

func toByte(component float64) byte { return byte(clamp(component)*255 + 0.5) }

func (r *Rectangle) unpackColors(texels []byte, span []group, operations Operations) {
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
			texels[TexelSize*i+c] = toByte(component)
		}
	}
}

func unpackIndices(texels []byte, span []group, operations Operations) {
	for i := range span {
		index := operations.index(span[i][0])
		for c := range TexelSize {
			texels[TexelSize*i+c] = toByte(operations.lookUp(IndexToRed+Map(c), index))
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
