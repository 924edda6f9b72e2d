// Package cabi gives the arguments of C-style GL functions the form that package gl takes. The
// generated code of compat/gl and of the C command stream calls it.
package cabi

import (
	"sync"
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/raw"
)

// Refuse fails a command that has a negative count or a null vector.
func Refuse(d *gl.Driver) { d.Raise(gl.INVALID_VALUE) }

// Slice returns n elements, or none at a null pointer.
func Slice[T comparable](p *T, n int32) []T {
	if p == nil {
		return nil
	}
	return unsafe.Slice(p, n)
}

// Unbounded returns a slice whose real length the other arguments of the command decide.
//
//go:nocheckptr
func Unbounded[T comparable](p *T) []T {
	if p == nil {
		return nil
	}
	return unsafe.Slice(p, raw.Unbounded/8)
}

// GetString returns text that lasts as long as the process, as C programs expect.
func GetString(d *gl.Driver, name uint32) *uint8 {
	text := d.Context().GetString(name)
	if text == "" {
		return nil
	}
	interned.Lock()
	defer interned.Unlock()
	if interned.strings[text] == nil {
		interned.strings[text] = unsafe.SliceData(append([]byte(text), 0))
	}
	return interned.strings[text]
}

var interned = struct {
	sync.Mutex
	strings map[string]*uint8
}{strings: map[string]*uint8{}}

// MapBuffer returns memory that its buffer keeps alive.
func MapBuffer(d *gl.Driver, target, access uint32) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(d.Context().MapBuffer(target, access)))
}

// GetBufferPointerv is glGetBufferPointerv.
func GetBufferPointerv(d *gl.Driver, target, pname uint32, out *unsafe.Pointer) {
	store(d, out, gl.Slice(d.Context().GetBufferPointerv(target, pname)))
}

// GetPointerv is glGetPointerv.
func GetPointerv(d *gl.Driver, pname uint32, out *unsafe.Pointer) {
	store(d, out, d.Context().GetPointerv(pname))
}

// store writes a pointer as a number, since it may be an offset. The context keeps what it points to alive.
func store(d *gl.Driver, out *unsafe.Pointer, data gl.Data) {
	if out == nil {
		Refuse(d)
		return
	}
	*(*uintptr)(unsafe.Pointer(out)) = data.Uintptr()
}

// MultiDrawElements is glMultiDrawElements.
func MultiDrawElements(d *gl.Driver, mode uint32, count *int32, xtype uint32, indices *unsafe.Pointer, draws int32) {
	if draws < 0 {
		Refuse(d)
		return
	}
	var few [64]gl.Data
	data := few[:0]
	for _, address := range Slice((*uintptr)(unsafe.Pointer(indices)), draws) {
		data = append(data, gl.Address(withoutOffsetBase(address)))
	}
	d.Context().MultiDrawElements(mode, Slice(count, draws), xtype, data)
}
