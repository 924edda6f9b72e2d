// Package cabi converts the arguments of C-style GL functions to the types that package gl takes. The
// generated code of compat/gl and of the shim's call queue calls it.
package cabi

import (
	"sync"
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/raw"
)

// RaiseInvalidValue fails a command that has a negative count or a null vector.
func RaiseInvalidValue(d *gl.Driver) { d.Raise(gl.INVALID_VALUE) }

// Slice returns n elements, or none at a null pointer.
func Slice[T comparable](p *T, n int32) []T {
	if p == nil {
		return nil
	}
	return unsafe.Slice(p, n)
}

// Vectors returns n vectors of each elements. It returns fewer if that many could not be addressed.
func Vectors[T comparable](p *T, n int32, each int) []T {
	all := Unbounded(p)
	return all[:min(int(n), len(all)/each)*each]
}

// Text returns the NUL-terminated text at a pointer, or "" for a null pointer.
func Text(p *uint8) string {
	text := Unbounded(p)
	length := 0
	for length < len(text) && text[length] != 0 {
		length++
	}
	return string(text[:length])
}

// TextOf is Text for a command that takes a length, which is negative for text that ends with a NUL.
func TextOf(p *uint8, length int32) string {
	if length < 0 {
		return Text(p)
	}
	return string(Slice(p, length))
}

// PutText stores as much of a text as fits in a buffer, then a NUL, and the length without the NUL.
// Either pointer may be null.
func PutText(text string, size int32, length *int32, buffer *uint8) {
	stored := 0
	if out := Slice(buffer, max(size, 0)); len(out) > 0 {
		stored = copy(out[:len(out)-1], text)
		out[stored] = 0
	}
	Put(length, int32(stored))
}

// Put stores a value, unless the pointer is null.
func Put[T comparable](p *T, value T) {
	if p != nil {
		*p = value
	}
}

// Unbounded returns a slice of the greatest possible length, for memory whose real length follows from
// the command's other arguments.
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
	if text == "" && name != gl.PROGRAM_ERROR_STRING_ARB {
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
