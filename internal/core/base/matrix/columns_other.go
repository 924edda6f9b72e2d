//go:build !amd64 && !386

package matrix

func setProduct(m, a, b *Matrix) {
	for row := range 4 {
		a0, a1, a2, a3 := a[row], a[4+row], a[8+row], a[12+row]
		m[row] = a0*b[0] + a1*b[1] + a2*b[2] + a3*b[3]
		m[4+row] = a0*b[4] + a1*b[5] + a2*b[6] + a3*b[7]
		m[8+row] = a0*b[8] + a1*b[9] + a2*b[10] + a3*b[11]
		m[12+row] = a0*b[12] + a1*b[13] + a2*b[14] + a3*b[15]
	}
}

func translate(m *Matrix, x, y, z float32) {
	for row := range 4 {
		m[12+row] = m[row]*x + m[4+row]*y + m[8+row]*z + m[12+row]
	}
}

func scale(m *Matrix, x, y, z float32) {
	for row := range 4 {
		m[row] *= x
		m[4+row] *= y
		m[8+row] *= z
	}
}

// turn multiplies m by a 3 by 3 matrix.
func turn(m *Matrix, r *[9]float32) {
	for row := range 4 {
		a0, a1, a2 := m[row], m[4+row], m[8+row]
		m[row], m[4+row], m[8+row] = a0*r[0]+a1*r[1]+a2*r[2], a0*r[3]+a1*r[4]+a2*r[5], a0*r[6]+a1*r[7]+a2*r[8]
	}
}
