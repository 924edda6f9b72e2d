//go:build !amd64 && !386

package raw

// Prefetch does nothing on this architecture.
func Prefetch([]byte) {}
