// Package raw views plain data as bytes. Its types hold no pointers and no padding.
package raw

import (
	"bytes"
	"math"
	"unsafe"
)

// Bytes returns the memory of a slice.
func Bytes[T comparable](s []T) []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), len(s)*int(unsafe.Sizeof(element)))
}

// Of returns the memory of one value. No pointer in it may be written that way.
func Of[T any](value *T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(value)), unsafe.Sizeof(*value))
}

// EqualSlices compares bit for bit. That is many times faster than comparing floats, and NaN equals itself.
func EqualSlices[T comparable](a, b []T) bool { return bytes.Equal(Bytes(a), Bytes(b)) }

// Flatten views four columns as the sixteen numbers of a matrix.
func Flatten(columns *[4][4]float32) *[16]float32 { return (*[16]float32)(unsafe.Pointer(columns)) }

// Unbounded is the length given to memory whose real length only the caller of a C-style function
// knows. Nothing past what that function is specified to touch may be read, written or sliced.
const Unbounded = min(1<<40, math.MaxInt-1)

// At views the memory at a pointer as n bytes, or as many as there are addresses for.
//
//go:nocheckptr
func At(p unsafe.Pointer, n int) []byte {
	return unsafe.Slice((*byte)(p), min(uintptr(n), ^uintptr(p)))
}

// AtAddress views memory that is not Go's.
//
//go:nocheckptr
func AtAddress(address uintptr, n int) []byte { return At(unsafe.Add(nil, address), n) }

// View returns as many whole values as some bytes hold. They need not be aligned.
//
//go:nocheckptr
func View[T comparable](memory []byte) []T {
	var element T
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), len(memory)/int(unsafe.Sizeof(element)))
}

// Distance returns how many bytes after the start of one slice another starts. It wraps if that is before.
func Distance(from, to []byte) uintptr {
	return uintptr(unsafe.Pointer(unsafe.SliceData(to))) - uintptr(unsafe.Pointer(unsafe.SliceData(from)))
}
