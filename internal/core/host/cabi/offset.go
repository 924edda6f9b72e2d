package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// Go's runtime ends a program that holds a pointer into the first page of memory when its stack
// moves. So a small offset into a buffer object travels as a pointer into this array.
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
	for _, offset := range [...]uintptr{uintptr(p), uintptr(p) - uintptr(unsafe.Pointer(&smallOffsets))} {
		if offset < uintptr(len(smallOffsets)) {
			return gl.Offset(int(offset))
		}
	}
	return gl.Pointer(p)
}
