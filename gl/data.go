package gl

import (
	"math"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/raw"
)

// Data is memory whose layout other arguments give: vertex arrays, indices, pixels or the contents
// of a buffer. It stands where C has a void pointer, and its zero value is NULL.
//
// A command that would go past the end of a [Slice], or of a buffer object, fails with
// INVALID_OPERATION.
type Data struct {
	pointer unsafe.Pointer // into memory that the collector may own
	address uintptr        // otherwise: C memory, or an offset
	size    int
}

// Slice returns the memory of a slice, whose elements must hold no pointers. It is not copied: a
// vertex array sees later changes, and keeps the slice alive.
func Slice[T comparable](elements []T) Data {
	bytes := raw.Bytes(elements)
	return Data{pointer: unsafe.Pointer(unsafe.SliceData(bytes)), size: len(bytes)}
}

// Offset returns a place in the buffer object that is bound for the command.
func Offset(bytes int) Data { return Data{address: uintptr(bytes)} }

// Pointer returns memory whose size is not known, and so not checked.
func Pointer(p unsafe.Pointer) Data { return Data{pointer: p, size: raw.Unbounded} }

// Address returns what a C program means by a pointer: an offset if a buffer object is bound for the
// command, and otherwise unchecked memory that is not Go's.
func Address(address uintptr) Data { return Data{address: address, size: raw.Unbounded} }

// Uintptr returns the address or the offset.
func (d Data) Uintptr() uintptr { return uintptr(d.pointer) + d.address }

// within reports whether the data is a place in a buffer that commands can use.
func (d Data) within(b *buffer) bool { return !b.mapped && d.Uintptr() <= uintptr(len(b.data)) }

// memory returns the bytes from the start of the data to the end of what is known to be there.
func (c *Context) memory(d Data, bound *buffer) (bytes []byte, ok bool) {
	const firstPage = 4096
	switch {
	case bound != nil:
		if !d.within(bound) {
			return nil, false
		}
		return c.contents(bound)[d.Uintptr():], true
	case d.pointer != nil:
		return raw.At(d.pointer, d.size), true
	case d.address >= firstPage && uint64(d.address) < math.MaxInt64-raw.Unbounded && d.size > 0:
		return raw.AtAddress(d.address, d.size), true
	}
	return nil, d.address == 0
}

// source returns size bytes to read, from client memory or from a bound buffer. They are nil for NULL.
func (c *Context) source(d Data, bound *buffer, size int) ([]byte, bool) {
	bytes, ok := c.memory(d, bound)
	if ok && bytes == nil && bound == nil {
		return nil, true
	}
	if !c.require(ok && size >= 0 && size <= len(bytes), INVALID_OPERATION) {
		return nil, false
	}
	return bytes[:size], true
}

// sink is source for bytes to write.
func (c *Context) sink(d Data, bound *buffer, size int) ([]byte, bool) {
	bytes, ok := c.source(d, bound, size)
	if ok && bound != nil {
		c.dropDeviceCopy(bound)
	}
	return bytes, ok
}

// plus returns the data from some bytes on.
func (d Data) plus(bytes int) Data {
	switch {
	case d.pointer == nil:
		d.address += uintptr(bytes)
	case bytes < d.size:
		d.pointer = unsafe.Add(d.pointer, bytes)
		d.size -= bytes
	default:
		d.size = 0
	}
	return d
}
