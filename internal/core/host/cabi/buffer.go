package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// MapBufferRange returns memory that its buffer keeps alive.
func MapBufferRange(d *gl.Driver, target uint32, offset, length int, access uint32) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(d.Context().MapBufferRange(target, offset, length, access)))
}
