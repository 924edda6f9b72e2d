package pixel

import "math"

// Operations are the pixel transfer operations of section 3.6.5. The zero value only clamps.
type Operations struct {
	Transfer *Transfer
	Maps     *Maps
	// Unclamped lets colours that end as floats lie outside [0, 1].
	Unclamped bool
}

// Changes reports whether the operations alter pixels of a kind.
func (o Operations) Changes(kind Kind) bool {
	t := o.Transfer
	switch {
	case t == nil:
		return false
	case kind.IsColor():
		return t.MapColor || t.Scale != [4]float32{1, 1, 1, 1} || t.Bias != [4]float32{}
	}
	return kind.HasDepth() && (t.DepthScale != 1 || t.DepthBias != 0) ||
		kind.HasStencil() && (t.MapStencil || t.IndexShift != 0 || t.IndexOffset != 0)
}

// apply runs the operations on decoded pixels. Indices become colours.
func (o Operations) apply(kind Kind, span []group) {
	switch {
	case kind == Index:
		for i := range span {
			index := o.index(span[i][0])
			for c := range span[i] {
				span[i][c] = o.lookUp(IndexToRed+Map(c), index)
			}
		}
	case !o.Changes(kind):
	case kind == Color:
		for i := range span {
			o.color(&span[i])
		}
	default:
		for i := range span {
			span[i][depthPart] = o.depth(span[i][depthPart])
			span[i][stencilPart] = float64(o.stencil(span[i][stencilPart]))
		}
	}
}

func (o Operations) color(rgba *group) {
	for c := range rgba {
		rgba[c] = rgba[c]*float64(o.Transfer.Scale[c]) + float64(o.Transfer.Bias[c])
		if o.Transfer.MapColor {
			table := o.Maps.Table(RedToRed + Map(c))
			nearest := int(clamp(rgba[c])*float64(len(table)-1) + 0.5)
			rgba[c] = float64(table[nearest])
		}
	}
}

func (o Operations) depth(depth float64) float64 {
	return depth*float64(o.Transfer.DepthScale) + float64(o.Transfer.DepthBias)
}

// index shifts and offsets an index. A fraction counts only where a left shift makes it whole.
func (o Operations) index(number float64) int64 {
	shift, offset := 0, 0
	if o.Transfer != nil {
		shift = o.Transfer.IndexShift
		offset = o.Transfer.IndexOffset
	}
	if shift != 0 {
		number = math.Ldexp(number, min(max(shift, -256), 256))
	}
	if !(math.Abs(number) < 1<<62) {
		number = 0 // it is NaN, or so large that all its low bits are zero
	}
	return int64(math.Floor(number)) + int64(offset)
}

func (o Operations) lookUp(name Map, index int64) float64 {
	if o.Maps == nil {
		return 0
	}
	table := o.Maps.Table(name)
	return float64(table[index&int64(len(table)-1)])
}

func (o Operations) stencil(number float64) int64 {
	index := o.index(number)
	if o.Transfer.MapStencil {
		return int64(math.Round(o.lookUp(StencilToStencil, index)))
	}
	return index
}
