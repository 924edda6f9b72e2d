// Package raw views plain data as bytes. Its types hold no pointers and no padding.
package raw

import (
	"bytes"
	"unsafe"
)

// Bytes returns the memory of a slice.
func Bytes[T comparable](s []T) []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), len(s)*int(unsafe.Sizeof(element)))
}

// Equal compares bit for bit. That is many times faster than comparing floats, and NaN equals itself.
func Equal[T comparable](a, b *T) bool { return EqualSlices(unsafe.Slice(a, 1), unsafe.Slice(b, 1)) }

// EqualSlices is Equal for slices.
func EqualSlices[T comparable](a, b []T) bool { return bytes.Equal(Bytes(a), Bytes(b)) }
