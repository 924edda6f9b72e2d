package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// When Go's runtime moves a stack, it aborts if it finds a pointer into the first page of memory.
// So a small offset into a buffer object is represented by a pointer into this array.
var smallOffsets [4096]byte

// OffsetPointer returns a pointer that stands for an offset.
//
//go:nocheckptr
func OffsetPointer(offset int) unsafe.Pointer {
	if offset > 0 && offset < len(smallOffsets) {
		return unsafe.Pointer(&smallOffsets[offset])
	}
	return unsafe.Add(nil, offset)
}

// Data returns what a Go program means by a pointer: memory, which it keeps alive, or an offset.
func Data(p unsafe.Pointer) gl.Data {
	const limit = uintptr(len(smallOffsets))
	if offset := uintptr(p); offset < limit {
		return gl.Offset(int(offset))
	}
	if offset := uintptr(p) - uintptr(unsafe.Pointer(&smallOffsets)); offset < limit {
		return gl.Offset(int(offset))
	}
	return gl.Pointer(p)
}
