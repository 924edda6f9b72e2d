package matrix

import "math"

// NormalMatrix sets the first three components of three columns to the inverse transpose of m's
// upper 3 by 3.
//
// A singular matrix has no inverse. It gets its cofactors, which point where the inverse transposes
// of its neighbours point, so that a flattened object has the normal of its plane. They are scaled so that
// this normal keeps its length, and of the plane's two sides turns it least.
func (m *Matrix) NormalMatrix(columns *[3][4]float32) {
	a := float64(m[0])
	b := float64(m[1])
	c := float64(m[2])
	d := float64(m[4])
	e := float64(m[5])
	f := float64(m[6])
	g := float64(m[8])
	h := float64(m[9])
	i := float64(m[10])
	x0, x1, x2 := e*i-f*h, f*g-d*i, d*h-e*g
	y0, y1, y2 := h*c-i*b, i*a-g*c, g*b-h*a
	z0, z1, z2 := b*f-c*e, c*d-a*f, a*e-b*d
	scale := 1.0
	if determinant := a*x0 + b*x1 + c*x2; determinant != 0 {
		scale /= determinant
	} else if size := math.Sqrt(x0*x0 + x1*x1 + x2*x2 + y0*y0 + y1*y1 + y2*y2 + z0*z0 + z1*z1 + z2*z2); size > 0 {
		scale /= size
		if x0+y1+z2 < 0 {
			scale = -scale
		}
	}
	columns[0][0] = float32(x0 * scale)
	columns[0][1] = float32(x1 * scale)
	columns[0][2] = float32(x2 * scale)
	columns[1][0] = float32(y0 * scale)
	columns[1][1] = float32(y1 * scale)
	columns[1][2] = float32(y2 * scale)
	columns[2][0] = float32(z0 * scale)
	columns[2][1] = float32(z1 * scale)
	columns[2][2] = float32(z2 * scale)
}

// RescaleFactor returns the factor of GL_RESCALE_NORMAL (section 2.11.3) for a normal matrix, whose last column
// is the third row of the inverse.
func RescaleFactor(columns *[3][4]float32) float32 {
	x := float64(columns[2][0])
	y := float64(columns[2][1])
	z := float64(columns[2][2])
	if length := math.Sqrt(x*x + y*y + z*z); length > 0 {
		return float32(1 / length)
	}
	return 1
}

// Solve returns the vector that m maps to v, if m is not singular.
func (m Matrix) Solve(v [4]float32) (solution [4]float32, ok bool) {
	var rows [4][5]float64
	for r := range rows {
		rows[r] = [5]float64{float64(m[r]), float64(m[4+r]), float64(m[8+r]), float64(m[12+r]), float64(v[r])}
	}
	for column := range 4 {
		for r := column + 1; r < 4; r++ {
			if math.Abs(rows[r][column]) > math.Abs(rows[column][column]) {
				rows[r], rows[column] = rows[column], rows[r]
			}
		}
		pivot := rows[column]
		if pivot[column] == 0 {
			return v, false
		}
		for r := range rows {
			if r == column {
				continue
			}
			factor := rows[r][column] / pivot[column]
			for k := range pivot {
				rows[r][k] -= factor * pivot[k]
			}
		}
	}
	for r := range solution {
		solution[r] = float32(rows[r][4] / rows[r][r])
	}
	return solution, true
}

// Plane returns the coefficients that a plane has once m has moved its points.
// Under a singular matrix they stay as they are.
func (m *Matrix) Plane(plane [4]float32) [4]float32 {
	moved, _ := m.Transposed().Solve(plane)
	return moved
}
