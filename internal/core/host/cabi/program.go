package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// ShaderSource is glShaderSource.
func ShaderSource(d *gl.Driver, shader uint32, count int32, texts **uint8, lengths *int32) {
	if count < 0 || count > 0 && texts == nil {
		RaiseInvalidValue(d)
		return
	}
	if !d.Context().IsShader(shader) {
		count = 0 // the texts are not read, and the command fails
	}
	parts := make([]string, count)
	given := Slice(lengths, count)
	for i, text := range Slice(texts, count) {
		switch {
		case text == nil:
			d.Raise(gl.INVALID_OPERATION)
			return
		case given == nil:
			parts[i] = Text(text)
		default:
			parts[i] = TextOf(text, given[i])
		}
	}
	d.Context().ShaderSource(shader, parts...)
}

// putQueriedText stores the text that a query returns. A negative size is an error.
func putQueriedText(d *gl.Driver, query func(*gl.Context, uint32) string, object uint32, size int32, length *int32, buffer *uint8) {
	if size < 0 {
		RaiseInvalidValue(d)
		return
	}
	PutText(query(d.Context(), object), size, length, buffer)
}

// GetShaderSource is glGetShaderSource.
func GetShaderSource(d *gl.Driver, shader uint32, size int32, length *int32, source *uint8) {
	putQueriedText(d, (*gl.Context).GetShaderSource, shader, size, length, source)
}

// GetShaderInfoLog is glGetShaderInfoLog.
func GetShaderInfoLog(d *gl.Driver, shader uint32, size int32, length *int32, log *uint8) {
	putQueriedText(d, (*gl.Context).GetShaderInfoLog, shader, size, length, log)
}

// GetProgramInfoLog is glGetProgramInfoLog.
func GetProgramInfoLog(d *gl.Driver, program uint32, size int32, length *int32, log *uint8) {
	putQueriedText(d, (*gl.Context).GetProgramInfoLog, program, size, length, log)
}

// GetInfoLogARB is glGetInfoLogARB.
func GetInfoLogARB(d *gl.Driver, object uint32, size int32, length *int32, log *uint8) {
	putQueriedText(d, (*gl.Context).GetInfoLogARB, object, size, length, log)
}

// An activeQuery is GetActiveAttrib or GetActiveUniform.
type activeQuery func(c *gl.Context, program, index uint32) (name string, size int, xtype gl.Enum)

func (query activeQuery) answer(d *gl.Driver, program, index uint32, capacity int32, length, size *int32, xtype *uint32, name *uint8) {
	if capacity < 0 {
		RaiseInvalidValue(d)
		return
	}
	text, elements, kind := query(d.Context(), program, index)
	if kind == 0 { // the query has failed
		return
	}
	PutText(text, capacity, length, name)
	Put(size, int32(elements))
	Put(xtype, kind)
}

// GetActiveAttrib is glGetActiveAttrib.
func GetActiveAttrib(d *gl.Driver, program, index uint32, capacity int32, length, size *int32, xtype *uint32, name *uint8) {
	activeQuery((*gl.Context).GetActiveAttrib).answer(d, program, index, capacity, length, size, xtype, name)
}

// GetActiveUniform is glGetActiveUniform.
func GetActiveUniform(d *gl.Driver, program, index uint32, capacity int32, length, size *int32, xtype *uint32, name *uint8) {
	activeQuery((*gl.Context).GetActiveUniform).answer(d, program, index, capacity, length, size, xtype, name)
}

func getAttached[T uint32 | uintptr](d *gl.Driver, program uint32, capacity int32, count *int32, shaders *T) {
	if capacity < 0 {
		RaiseInvalidValue(d)
		return
	}
	attached := d.Context().GetAttachedShaders(program)
	out := Slice(shaders, capacity)
	out = out[:min(len(out), len(attached))]
	for i := range out {
		out[i] = T(attached[i])
	}
	Put(count, int32(len(out)))
}

// GetAttachedShaders is glGetAttachedShaders.
func GetAttachedShaders(d *gl.Driver, program uint32, capacity int32, count *int32, shaders *uint32) {
	getAttached(d, program, capacity, count, shaders)
}

// GetAttachedObjectsARB is glGetAttachedObjectsARB for C.
func GetAttachedObjectsARB(d *gl.Driver, program uint32, capacity int32, count *int32, shaders *uint32) {
	getAttached(d, program, capacity, count, shaders)
}

// GoGetAttachedObjectsARB is glGetAttachedObjectsARB for Go, where go-gl makes a handle as wide as a pointer.
func GoGetAttachedObjectsARB(d *gl.Driver, program uint32, capacity int32, count *int32, shaders *uintptr) {
	getAttached(d, program, capacity, count, shaders)
}

// GetShaderPrecisionFormat is glGetShaderPrecisionFormat.
func GetShaderPrecisionFormat(d *gl.Driver, kind, precision uint32, exponents, bits *int32) {
	given, count := d.Context().GetShaderPrecisionFormat(kind, precision)
	if given == [2]int{} { // the query has failed
		return
	}
	copy(Slice(exponents, 2), []int32{int32(given[0]), int32(given[1])})
	Put(bits, int32(count))
}

// ProgramStringARB is glProgramStringARB for C.
func ProgramStringARB(d *gl.Driver, target, format uint32, length int32, text uintptr) {
	GoProgramStringARB(d, target, format, length, pointerAt(text))
}

// GoProgramStringARB is glProgramStringARB for Go.
func GoProgramStringARB(d *gl.Driver, target, format uint32, length int32, text unsafe.Pointer) {
	if length < 0 {
		RaiseInvalidValue(d)
		return
	}
	d.Context().ProgramStringARB(target, format, TextOf((*uint8)(text), length))
}

// GetProgramStringARB is glGetProgramStringARB for C.
func GetProgramStringARB(d *gl.Driver, target, pname uint32, text uintptr) {
	GoGetProgramStringARB(d, target, pname, pointerAt(text))
}

// GoGetProgramStringARB is glGetProgramStringARB for Go.
func GoGetProgramStringARB(d *gl.Driver, target, pname uint32, text unsafe.Pointer) {
	copy(Unbounded((*uint8)(text)), d.Context().GetProgramStringARB(target, pname))
}

//go:nocheckptr
func pointerAt(address uintptr) unsafe.Pointer { return unsafe.Add(nil, address) }
