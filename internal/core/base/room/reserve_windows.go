package room

import "golang.org/x/sys/windows"

// canReserve reports whether ranges of these sizes are all free at once.
func canReserve(sizes ...uintptr) bool {
	for _, size := range sizes {
		address, err := windows.VirtualAlloc(0, size, windows.MEM_RESERVE, windows.PAGE_NOACCESS)
		if err != nil {
			return false
		}
		defer func() { _ = windows.VirtualFree(address, 0, windows.MEM_RELEASE) }() // it cannot fail for a whole range
	}
	return true
}
