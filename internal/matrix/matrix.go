// Package matrix is the arithmetic of GL's matrices and vectors.
package matrix

import "math"

// Matrix is 4 by 4 and column-major, as in GL.
type Matrix [16]float32

// Identity changes nothing.
var Identity = Matrix{0: 1, 5: 1, 10: 1, 15: 1}

// SetProduct makes m the product a b. It may be a, but not b.
func (m *Matrix) SetProduct(a, b *Matrix) {
	for row := range 4 {
		a0, a1, a2, a3 := a[row], a[4+row], a[8+row], a[12+row]
		m[row] = a0*b[0] + a1*b[1] + a2*b[2] + a3*b[3]
		m[4+row] = a0*b[4] + a1*b[5] + a2*b[6] + a3*b[7]
		m[8+row] = a0*b[8] + a1*b[9] + a2*b[10] + a3*b[11]
		m[12+row] = a0*b[12] + a1*b[13] + a2*b[14] + a3*b[15]
	}
}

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
func (m *Matrix) Translate(x, y, z float32) {
	for row := range 4 {
		m[12+row] = m[row]*x + m[4+row]*y + m[8+row]*z + m[12+row]
	}
}

// Scale multiplies m by a scaling.
func (m *Matrix) Scale(x, y, z float32) {
	for row := range 4 {
		m[row] *= x
		m[4+row] *= y
		m[8+row] *= z
	}
}

// Rotate multiplies m by a counter-clockwise rotation about an axis. A zero axis changes nothing.
func (m *Matrix) Rotate(degrees, axisX, axisY, axisZ float32) {
	length := math.Sqrt(float64(axisX)*float64(axisX) + float64(axisY)*float64(axisY) + float64(axisZ)*float64(axisZ))
	if length == 0 || degrees == 0 {
		return
	}
	x, y, z := float32(float64(axisX)/length), float32(float64(axisY)/length), float32(float64(axisZ)/length)
	// Radians are rounded as the degrees were. A program that turns by the clock reaches angles where
	// that rounding is whole turns, and then looks as it does on other drivers.
	sin, cos := math.Sincos(float64(float32(float64(degrees) * math.Pi / 180)))
	s, c := float32(sin), float32(cos)
	k := 1 - c
	// The diagonal is written so that the element of a coordinate axis is exactly 1.
	r0, r1, r2 := x*x+(1-x*x)*c, x*y*k+z*s, x*z*k-y*s
	r3, r4, r5 := x*y*k-z*s, y*y+(1-y*y)*c, y*z*k+x*s
	r6, r7, r8 := x*z*k+y*s, y*z*k-x*s, z*z+(1-z*z)*c
	for row := range 4 {
		a0, a1, a2 := m[row], m[4+row], m[8+row]
		m[row], m[4+row], m[8+row] = a0*r0+a1*r1+a2*r2, a0*r3+a1*r4+a2*r5, a0*r6+a1*r7+a2*r8
	}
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
