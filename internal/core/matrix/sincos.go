package matrix

import "math"

// sincos is math.Sincos to the precision of a float32, at a third of its cost. It takes no branch on the
// quadrant, which a processor cannot predict.
func sincos(radians float32) (sin, cos float32) {
	x := float64(radians)
	if !(math.Abs(x) < 1e5) {
		s, c := math.Sincos(x)
		return float32(s), float32(c)
	}
	const (
		rounder = 3 << 51 // adding it leaves the nearest integer in the lowest bits
		// The first part of a quarter turn is so short that its multiples are exact.
		quarter, quarterRest = 1686629713.0 / (1 << 30), math.Pi/2 - 1686629713.0/(1<<30)
	)
	rounded := float64(x*(2/math.Pi)) + rounder
	quadrant, turns := math.Float64bits(rounded), rounded-rounder
	r := x - turns*quarter - turns*quarterRest
	r2 := r * r
	r4 := r2 * r2
	// Taylor's series, whose next terms are below 2e-10 within an eighth of a turn.
	s := r + r*r2*(-1.0/6+r2*(1.0/120)+r4*(-1.0/5040+r2*(1.0/362880)+r4*(-1.0/39916800)))
	c := 1 - r2*0.5 + r4*(1.0/24+r2*(-1.0/720)+r4*(1.0/40320+r2*(-1.0/3628800)))
	values := [2]uint32{math.Float32bits(float32(s)), math.Float32bits(float32(c))}
	return math.Float32frombits(values[quadrant&1] ^ uint32(quadrant&2)<<30),
		math.Float32frombits(values[^quadrant&1] ^ uint32((quadrant+1)&2)<<30)
}
