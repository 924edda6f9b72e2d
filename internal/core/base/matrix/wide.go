package matrix

import "math"

// Wide is a [Vector] in double precision, for the coordinates of models and for products that must not overflow.
type Wide struct{ X, Y, Z float64 }

// Plus returns a + b.
func (a Wide) Plus(b Wide) Wide { return Wide{X: a.X + b.X, Y: a.Y + b.Y, Z: a.Z + b.Z} }

// Minus returns a - b.
func (a Wide) Minus(b Wide) Wide { return Wide{X: a.X - b.X, Y: a.Y - b.Y, Z: a.Z - b.Z} }

// Times returns a scaled by factor.
func (a Wide) Times(factor float64) Wide {
	return Wide{X: a.X * factor, Y: a.Y * factor, Z: a.Z * factor}
}

// Dot returns the dot product.
func (a Wide) Dot(b Wide) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Length returns the length of a.
func (a Wide) Length() float64 { return math.Sqrt(a.Dot(a)) }

// Array returns the components in order.
func (a Wide) Array() [3]float64 { return [3]float64{a.X, a.Y, a.Z} }

// Narrow rounds to the precision of GL.
func (a Wide) Narrow() [3]float32 { return [3]float32{float32(a.X), float32(a.Y), float32(a.Z)} }

// Widen is exact.
func Widen(v Vector) Wide { return Wide{X: float64(v[0]), Y: float64(v[1]), Z: float64(v[2])} }

// Cross returns the vector product.
func (a Wide) Cross(b Wide) Wide {
	return Wide{X: a.Y*b.Z - a.Z*b.Y, Y: a.Z*b.X - a.X*b.Z, Z: a.X*b.Y - a.Y*b.X}
}

// Unit returns a with length 1, or zero if a has no direction.
func (a Wide) Unit() Wide {
	if length := a.Length(); length > 0 {
		return a.Times(1 / length)
	}
	return Wide{}
}

// IsFinite reports whether no component is NaN or infinite.
func (a Wide) IsFinite() bool {
	return math.Abs(a.X) <= math.MaxFloat64 && math.Abs(a.Y) <= math.MaxFloat64 && math.Abs(a.Z) <= math.MaxFloat64
}
