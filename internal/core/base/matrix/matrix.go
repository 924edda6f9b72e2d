// Package matrix is the arithmetic of GL's matrices and vectors.
package matrix

import "math"

// Matrix is 4 by 4 and column-major, as in GL.
type Matrix [16]float32

// Identity changes nothing.
var Identity = Matrix{0: 1, 5: 1, 10: 1, 15: 1}

// SetProduct makes m the product a b. It may be a, but not b.
func (m *Matrix) SetProduct(a, b *Matrix) { setProduct(m, a, b) }

// Apply returns the product of m and a column vector.
func (m *Matrix) Apply(v [4]float32) (product [4]float32) {
	for row := range 4 {
		product[row] = m[row]*v[0] + m[4+row]*v[1] + m[8+row]*v[2] + m[12+row]*v[3]
	}
	return product
}

// Transposed exchanges rows and columns.
func (m Matrix) Transposed() (t Matrix) {
	for i, element := range m {
		t[i%4*4+i/4] = element
	}
	return t
}

// Translate multiplies m by a translation.
func (m *Matrix) Translate(x, y, z float32) { translate(m, x, y, z) }

// Scale multiplies m by a scaling.
func (m *Matrix) Scale(x, y, z float32) { scale(m, x, y, z) }

// Rotate multiplies m by a counter-clockwise rotation about an axis. A zero axis changes nothing.
func (m *Matrix) Rotate(degrees, axisX, axisY, axisZ float32) {
	square := float64(axisX)*float64(axisX) + float64(axisY)*float64(axisY) + float64(axisZ)*float64(axisZ)
	if square == 0 || degrees == 0 {
		return
	}
	// Radians are rounded as the degrees were. A program that turns by the clock reaches angles where
	// that rounding is whole turns, and then looks as it does on other drivers.
	s, c := sincos(float32(float64(degrees) * (math.Pi / 180)))
	x, y, z := axisX, axisY, axisZ
	if square != 1 {
		scale := math.Sqrt(square) * (1 / square) // the root and the quotient are found side by side
		x = float32(float64(x) * scale)
		y = float32(float64(y) * scale)
		z = float32(float64(z) * scale)
	}
	k := 1 - c
	// The diagonal is written so that the element of a coordinate axis is exactly 1.
	turn(m, &[9]float32{
		x*x + (1-x*x)*c, x*y*k + z*s, x*z*k - y*s,
		x*y*k - z*s, y*y + (1-y*y)*c, y*z*k + x*s,
		x*z*k + y*s, y*z*k - x*s, z*z + (1-z*z)*c,
	})
}

// Frustum returns a perspective projection.
func Frustum(left, right, bottom, top, near, far float64) Matrix {
	return Matrix{
		0: float32(2 * near / (right - left)), 8: float32((right + left) / (right - left)),
		5: float32(2 * near / (top - bottom)), 9: float32((top + bottom) / (top - bottom)),
		10: float32(-(far + near) / (far - near)), 14: float32(-2 * far * near / (far - near)),
		11: -1,
	}
}

// Ortho returns a parallel projection.
func Ortho(left, right, bottom, top, near, far float64) Matrix {
	return Matrix{
		0: float32(2 / (right - left)), 12: float32(-(right + left) / (right - left)),
		5: float32(2 / (top - bottom)), 13: float32(-(top + bottom) / (top - bottom)),
		10: float32(-2 / (far - near)), 14: float32(-(far + near) / (far - near)),
		15: 1,
	}
}
