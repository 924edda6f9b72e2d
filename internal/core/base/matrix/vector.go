package matrix

import "math"

// Vector is a direction or a point in three dimensions.
type Vector [3]float32

// XYZ drops the fourth component.
func XYZ(v [4]float32) Vector { return Vector{v[0], v[1], v[2]} }

// Point divides by the fourth component, unless that is zero.
func Point(v [4]float32) Vector {
	if v[3] == 0 {
		return XYZ(v)
	}
	return Vector{v[0] / v[3], v[1] / v[3], v[2] / v[3]}
}

// With appends a fourth component.
func (v Vector) With(w float32) [4]float32 { return [4]float32{v[0], v[1], v[2], w} }

// Plus adds.
func (v Vector) Plus(u Vector) Vector { return Vector{v[0] + u[0], v[1] + u[1], v[2] + u[2]} }

// Minus subtracts.
func (v Vector) Minus(u Vector) Vector { return Vector{v[0] - u[0], v[1] - u[1], v[2] - u[2]} }

// Times scales.
func (v Vector) Times(k float32) Vector { return Vector{v[0] * k, v[1] * k, v[2] * k} }

// Dot is the scalar product.
func (v Vector) Dot(u Vector) float32 { return v[0]*u[0] + v[1]*u[1] + v[2]*u[2] }

// Cross is the vector product.
func (v Vector) Cross(u Vector) Vector {
	return Vector{v[1]*u[2] - v[2]*u[1], v[2]*u[0] - v[0]*u[2], v[0]*u[1] - v[1]*u[0]}
}

// By multiplies by the 3 by 3 matrix in some columns, such as a normal matrix.
func (v Vector) By(columns *[3][4]float32) Vector {
	return XYZ(columns[0]).Times(v[0]).Plus(XYZ(columns[1]).Times(v[1])).Plus(XYZ(columns[2]).Times(v[2]))
}

// Length does not overflow or underflow on the way.
func (v Vector) Length() float32 {
	x := float64(v[0])
	y := float64(v[1])
	z := float64(v[2])
	return float32(math.Sqrt(x*x + y*y + z*z))
}

// Unit scales to length 1. Zero stays zero.
func (v Vector) Unit() Vector {
	length := v.Length()
	if length == 0 {
		return v
	}
	return Vector{v[0] / length, v[1] / length, v[2] / length}
}

// Dot4 is the scalar product in four dimensions.
func Dot4(a, b [4]float32) float32 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3] }

// Lerp goes from a, at 0, to b, at 1.
func Lerp(a, b [4]float32, t float32) [4]float32 {
	for i := range a {
		a[i] += (b[i] - a[i]) * t
	}
	return a
}

// Clamp01 keeps a number within [0, 1], and makes NaN 0.
func Clamp01[T float32 | float64](v T) T {
	if v > 0 {
		return min(v, 1)
	}
	return 0
}

// ClampColor keeps each component within [0, 1].
func ClampColor(v [4]float32) [4]float32 {
	return [4]float32{Clamp01(v[0]), Clamp01(v[1]), Clamp01(v[2]), Clamp01(v[3])}
}
