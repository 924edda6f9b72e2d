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
	return raw.View[T](raw.At(unsafe.Pointer(p), raw.Unbounded))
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
