//go:build amd64 || 386

package raw

// Prefetch asks the processor for some memory that is about to be written, and does not wait for it.
//
//go:noescape
func Prefetch(memory []byte)
