package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// MapBuffer is glMapBuffer. The buffer object keeps the memory alive.
func MapBuffer(d *gl.Driver, target, access uint32) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(d.Context().MapBuffer(target, access)))
}

// MapBufferRange is glMapBufferRange. The buffer object keeps the memory alive.
func MapBufferRange(d *gl.Driver, target uint32, offset, length int, access uint32) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(d.Context().MapBufferRange(target, offset, length, access)))
}
