// Package gl has the names, signatures and constants of github.com/go-gl/gl/v2.1/gl, for all of
// OpenGL that glvk implements. A program ports by changing its import.
//
// The functions draw with the context on which MakeCurrent was last called. That is one context for
// the whole process, and any goroutine may use it, one at a time. With none, they do nothing but
// raise INVALID_OPERATION, which GetError returns once, as it does any error.
//
// A call is a plain Go call, and the pointers given to VertexPointer and its like keep their arrays
// alive. As in C, nothing checks how much memory lies behind a pointer; package
// github.com/glvk/glvk/gl takes slices, and does.
package gl

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unsafe"

	"github.com/glvk/glvk/internal/core/host/cabi"
	"github.com/glvk/glvk/internal/core/host/current"
)

// Init reports an error if no context is current. There is nothing else to set up.
func Init() error {
	if !current.IsSet() {
		return errors.New("glvk: no context is current: call MakeCurrent before gl.Init")
	}
	return nil
}

// Ptr returns the address of a slice's first element, or the address that a pointer holds. It is
// nil for nil and for an empty slice. Like go-gl's, it panics on a value of another kind.
func Ptr(data any) unsafe.Pointer {
	switch v := reflect.ValueOf(data); {
	case data == nil, v.Kind() == reflect.Slice && v.Len() == 0:
		return nil
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Pointer:
		return v.UnsafePointer()
	}
	panic(fmt.Sprintf("gl.Ptr: %T is neither a slice nor a pointer", data))
}

// PtrOffset returns a pointer that stands for an offset into a buffer object.
func PtrOffset(offset int) unsafe.Pointer { return cabi.OffsetPointer(offset) }

// Str returns a string as C text. It adds the final NUL if that is missing.
func Str(str string) *uint8 {
	if !strings.HasSuffix(str, "\x00") {
		str += "\x00"
	}
	return unsafe.StringData(str)
}

// GoStr returns C text as a string.
func GoStr(cstr *uint8) string { return cabi.Text(cstr) }

// DrawElementsWithOffset is DrawElements with indices at an offset into the bound buffer.
func DrawElementsWithOffset(mode uint32, count int32, xtype uint32, indices uintptr) {
	DrawElements(mode, count, xtype, PtrOffset(int(indices)))
}

// VertexAttribPointerWithOffset is VertexAttribPointer with an array at an offset into the bound buffer.
func VertexAttribPointerWithOffset(index uint32, size int32, xtype uint32, normalized bool, stride int32, offset uintptr) {
	VertexAttribPointer(index, size, xtype, normalized, stride, PtrOffset(int(offset)))
}

// Strs returns strings as an array of C texts. The collector frees them, so free does nothing.
func Strs(strs ...string) (cstrs **uint8, free func()) {
	texts := make([]*uint8, len(strs))
	for i, str := range strs {
		texts[i] = Str(str)
	}
	return unsafe.SliceData(texts), func() {}
}
