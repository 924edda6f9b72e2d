//go:build !windows

package room

import "syscall"

// canReserve reports whether ranges of these sizes are all free at once.
func canReserve(sizes ...uintptr) bool {
	for _, size := range sizes {
		memory, err := syscall.Mmap(-1, 0, int(size), syscall.PROT_NONE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
		if err != nil {
			return false
		}
		defer func() { _ = syscall.Munmap(memory) }() // it cannot fail for a whole range
	}
	return true
}
