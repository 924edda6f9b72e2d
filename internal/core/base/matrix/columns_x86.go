//go:build amd64 || 386

package matrix

// These work on whole columns, which Go's compiler does not. They round as those of columns_other.go do.

//go:noescape
func setProduct(m, a, b *Matrix)

//go:noescape
func translate(m *Matrix, x, y, z float32)

//go:noescape
func scale(m *Matrix, x, y, z float32)

//go:noescape
func turn(m *Matrix, r *[9]float32)
