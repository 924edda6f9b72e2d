package pixel

import "math"

// The slow path decodes pixels of any layout to groups of components, and encodes those in any other.
// A decoded colour is red, green, blue and alpha, and a decoded index is the first of its group.

// The places of depth and stencil in a decoded group.
const (
	depthPart   = 0
	stencilPart = 1
)

// convertRow converts a row between two rectangles of equal width. Missing has a bit for each channel that the
// source lacks: those get their defaults.
func convertRow(to *Rectangle, dst []byte, from *Rectangle, src []byte, missing uint8, operations Operations) {
	var storage [spanLength]group
	for x := 0; x < from.Width; x += spanLength {
		span := storage[:min(spanLength, from.Width-x)]
		from.decode(span, src, x)
		defaults := group{alpha: 1}
		for c, value := range defaults {
			if missing&(1<<c) == 0 {
				continue
			}
			for i := range span {
				span[i][c] = value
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
	case Index: // indices are not normalized
	case Color:
		for i := range span {
			rgba := group{alpha: 1}
			for e, c := range channels {
				component := scales[e].component(span[i][e])
				if c == luminance {
					rgba[red] = component
					rgba[green] = component
					rgba[blue] = component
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

// encode is the reverse of decode for any kind but Index. It overwrites the span.
func (r *Rectangle) encode(row []byte, x int, span []group, unclamped bool) {
	if r.Kind() == Color {
		r.quantizeColors(span, unclamped && r.dataType.hasFloats())
	} else {
		r.quantizeDepthStencil(span)
	}
	r.write(row, x, span)
}

func (r *Rectangle) quantizeColors(span []group, unclamped bool) {
	scales := r.scales()
	channels := r.format.channels[:r.format.elements]
	for i, rgba := range span {
		for e, c := range channels {
			component := rgba[red] + rgba[green] + rgba[blue]
			if c != luminance {
				component = rgba[c]
			}
			if !unclamped {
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
