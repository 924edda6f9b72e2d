package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// The commands that take a pointer to pointers have two forms. A C program's pointers are read and
// written as numbers, since they may be small offsets or uninitialized, and Go's runtime allows neither in a pointer.
// A Go program's stay pointers, so that the collector sees them and a moving stack updates them.

// GetBufferPointerv is glGetBufferPointerv for C.
func GetBufferPointerv(d *gl.Driver, target, pname uint32, out *unsafe.Pointer) {
	storeAddress(d, out, gl.Slice(d.Context().GetBufferPointerv(target, pname)))
}

// GoGetBufferPointerv is glGetBufferPointerv for Go.
func GoGetBufferPointerv(d *gl.Driver, target, pname uint32, out *unsafe.Pointer) {
	storePointer(d, out, gl.Slice(d.Context().GetBufferPointerv(target, pname)))
}

// GetPointerv is glGetPointerv for C.
func GetPointerv(d *gl.Driver, pname uint32, out *unsafe.Pointer) {
	storeAddress(d, out, d.Context().GetPointerv(pname))
}

// GoGetPointerv is glGetPointerv for Go.
func GoGetPointerv(d *gl.Driver, pname uint32, out *unsafe.Pointer) {
	storePointer(d, out, d.Context().GetPointerv(pname))
}

// GetVertexAttribPointerv is glGetVertexAttribPointerv for C.
func GetVertexAttribPointerv(d *gl.Driver, index, pname uint32, out *unsafe.Pointer) {
	storeAddress(d, out, d.Context().GetVertexAttribPointerv(index, pname))
}

// GoGetVertexAttribPointerv is glGetVertexAttribPointerv for Go.
func GoGetVertexAttribPointerv(d *gl.Driver, index, pname uint32, out *unsafe.Pointer) {
	storePointer(d, out, d.Context().GetVertexAttribPointerv(index, pname))
}

func storeAddress(d *gl.Driver, out *unsafe.Pointer, data gl.Data) {
	if out == nil {
		RaiseInvalidValue(d)
		return
	}
	*(*uintptr)(unsafe.Pointer(out)) = data.Uintptr()
}

// storePointer can safely convert through a number, because memory that the context points to is on the heap,
// where it does not move.
func storePointer(d *gl.Driver, out *unsafe.Pointer, data gl.Data) {
	if out == nil {
		RaiseInvalidValue(d)
		return
	}
	*out = OffsetPointer(int(data.Uintptr()))
}

// MultiDrawElements is glMultiDrawElements for C.
func MultiDrawElements(d *gl.Driver, mode uint32, count *int32, xtype uint32, indices *unsafe.Pointer, draws int32) {
	multiDrawElements(d, mode, count, xtype, (*uintptr)(unsafe.Pointer(indices)), draws, gl.Address)
}

// GoMultiDrawElements is glMultiDrawElements for Go.
func GoMultiDrawElements(d *gl.Driver, mode uint32, count *int32, xtype uint32, indices *unsafe.Pointer, draws int32) {
	multiDrawElements(d, mode, count, xtype, indices, draws, Data)
}

func multiDrawElements[P uintptr | unsafe.Pointer](d *gl.Driver, mode uint32, count *int32, xtype uint32, indices *P, draws int32, toData func(P) gl.Data) {
	if draws < 0 {
		RaiseInvalidValue(d)
		return
	}
	var few [64]gl.Data
	data := few[:0]
	for _, pointer := range Slice(indices, draws) {
		data = append(data, toData(pointer))
	}
	d.Context().MultiDrawElements(mode, Slice(count, draws), xtype, data)
}
