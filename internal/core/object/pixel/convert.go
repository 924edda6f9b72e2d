package pixel

import "math"

// The general path decodes pixels of any layout to groups of components, and encodes those in any other.
// A decoded colour is red, green, blue and alpha, and a decoded index is the first of its group.

// The places of depth and stencil in a decoded group.
const depthPart, stencilPart = 0, 1

// convertRow fills a row of one rectangle from a row of another of its width. Missing has a bit for each
// channel of the source that has no meaning.
func convertRow(to *Rectangle, dst []byte, from *Rectangle, src []byte, missing uint8, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < from.Width; x += spanLength {
		span := storage[:min(spanLength, from.Width-x)]
		from.decode(span, src, x)
		for c, constant := range (group{alpha: 1}) {
			for i := 0; missing>>c&1 != 0 && i < len(span); i++ {
				span[i][c] = constant
			}
		}
		operations.apply(from.Kind(), span)
		to.encode(dst, x, span, operations.Unclamped)
	}
}

func (r *Rectangle) scales() (scales [4]scale) {
	for e := range r.format.elements {
		scales[e] = r.dataType.scale(e)
	}
	return scales
}

// decode fills a span from a row's pixels, from column x on.
func (r *Rectangle) decode(span []group, row []byte, x int) {
	r.read(span, row, x)
	kind := r.Kind()
	scales := r.scales()
	channels := r.format.channels[:r.format.elements]
	switch kind {
	case Index:
	case Color:
		for i := range span {
			rgba := group{alpha: 1}
			for e, c := range channels {
				if component := scales[e].component(span[i][e]); c == luminance {
					rgba[red], rgba[green], rgba[blue] = component, component, component
				} else {
					rgba[c] = component
				}
			}
			span[i] = rgba
		}
	default:
		for i := range span {
			span[i] = group{depthPart: scales[0].component(span[i][0]), stencilPart: span[i][len(channels)-1]}
		}
	}
}

// encode is the reverse of decode for any kind but Index, and spoils the span.
func (r *Rectangle) encode(row []byte, x int, span []group, unclamped bool) {
	if r.Kind() == Color {
		r.quantizeColors(span, unclamped && r.dataType.hasFloats())
	} else {
		r.quantizeDepthStencil(span)
	}
	r.write(row, x, span)
}

func (r *Rectangle) quantizeColors(span []group, asTheyAre bool) {
	scales := r.scales()
	channels := r.format.channels[:r.format.elements]
	for i, rgba := range span {
		for e, c := range channels {
			component := rgba[red] + rgba[green] + rgba[blue]
			if c != luminance {
				component = rgba[c]
			}
			if !asTheyAre {
				component = r.dataType.quantize(scales[e], component)
			}
			span[i][e] = component
		}
	}
}

func (r *Rectangle) quantizeDepthStencil(span []group) {
	kind := r.Kind()
	depthScale := r.dataType.scale(0)
	for i, decoded := range span {
		span[i] = (group{})
		if kind.HasDepth() {
			span[i][0] = r.dataType.quantize(depthScale, decoded[depthPart])
		}
		if index := decoded[stencilPart]; kind.HasStencil() && math.Abs(index) < 1<<62 {
			span[i][r.format.elements-1] = r.dataType.maskIndex(int64(math.Floor(index)))
		}
	}
}
