package api

import (
	"bytes"
	"fmt"
	"math"
	"unsafe"
)

// Result is VkResult.
type Result int32

// An Error is a command that failed.
type Error struct {
	Command string
	Result  Result
}

func (e *Error) Error() string {
	if name, ok := resultNames[e.Result]; ok {
		return e.Command + ": " + name
	}
	return fmt.Sprintf("%s: VkResult %d", e.Command, e.Result)
}

func check(command string, result Result) error {
	if result >= 0 {
		return nil
	}
	return &Error{command, result}
}

// ClearValue is the unions VkClearValue and VkClearColorValue. As a colour it holds the channels.
type ClearValue [4]float32

// ClearDepthStencil returns the depth and stencil form of a clear value.
func ClearDepthStencil(depth float32, stencil uint8) ClearValue {
	return ClearValue{depth, math.Float32frombits(uint32(stencil))}
}

// Bool returns a VkBool32.
func Bool(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// CString returns a string with a terminating zero.
func CString(s string) *byte { return unsafe.StringData(s + "\x00") }

// CStrings returns the length and the address of an array of C strings.
func CStrings(list []string) (uint32, **byte) {
	pointers := make([]*byte, len(list))
	for i, s := range list {
		pointers[i] = CString(s)
	}
	return uint32(len(list)), unsafe.SliceData(pointers)
}

// GoString returns the text in a character array.
func GoString(array []byte) string {
	text, _, _ := bytes.Cut(array, []byte{0})
	return string(text)
}

// List collects the answer of a command that is called once for a count and again for the elements.
func List[T any](enumerate func(count *uint32, elements *T) (Result, error)) ([]T, error) {
	var count uint32
	if _, err := enumerate(&count, nil); err != nil || count == 0 {
		return nil, err
	}
	elements := make([]T, count)
	_, err := enumerate(&count, &elements[0])
	return elements[:count], err
}

// A Tagged structure starts with sType and pNext.
type Tagged[T any] interface {
	*T
	// tag sets sType, here and in the structures that members point to, and returns pNext.
	tag() *unsafe.Pointer
}

// Chain puts an extension at the head of a pNext chain.
func Chain[T any, P Tagged[T]](next *unsafe.Pointer, extension P) {
	*extension.tag() = *next
	*next = unsafe.Pointer(extension)
}

func tagAll[T any, P Tagged[T]](first P, count uint32) {
	if first == nil {
		return
	}
	all := unsafe.Slice((*T)(first), count)
	for i := range all {
		P(&all[i]).tag()
	}
}
