package matrix

import "math"

// steps is the number of angles in a turn whose sines are listed.
const steps = 256

// sines is exact at each quarter turn.
var sines = func() (all [steps]float64) {
	for i := 1; i < steps/2; i++ {
		all[i] = math.Sin(float64(min(i, steps/2-i)) * (2 * math.Pi / steps))
		all[steps-i] = -all[i]
	}
	return all
}()

// sincos is math.Sincos to the precision of a float32, at a fraction of its cost. It turns the nearest listed
// angle by the rest.
func sincos(radians float32) (sin, cos float32) {
	x := float64(radians)
	if !(math.Abs(x) < 1e5) {
		s, c := math.Sincos(x)
		return float32(s), float32(c)
	}
	const (
		rounder = 3 << 51 // adding it leaves the nearest integer in the lowest bits
		// The first part of a step is so short that its multiples are exact.
		step     = 421657428.0 / (1 << 34)
		stepRest = 2*math.Pi/steps - 421657428.0/(1<<34)
	)
	rounded := float64(x*(steps/(2*math.Pi))) + rounder
	i := math.Float64bits(rounded)
	whole := rounded - rounder
	s, c := sines[i%steps], sines[(i+steps/4)%steps]
	r := x - whole*step - whole*stepRest
	// Taylor's series, whose next terms are below 1e-9 within half a step.
	r2 := r * r
	sinR, cosR := r-r*(1.0/6)*r2, 1-0.5*r2
	return float32(s*cosR + c*sinR), float32(c*cosR - s*sinR)
}
