package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// exactTypes gives the Go type with the size of each C type. go-gl uses the same.
var exactTypes = map[string]string{
	"GLenum":      "uint32",
	"GLbitfield":  "uint32",
	"GLuint":      "uint32",
	"GLint":       "int32",
	"GLsizei":     "int32",
	"GLshort":     "int16",
	"GLushort":    "uint16",
	"GLbyte":      "int8",
	"GLubyte":     "uint8",
	"GLboolean":   "bool",
	"GLfloat":     "float32",
	"GLclampf":    "float32",
	"GLdouble":    "float64",
	"GLclampd":    "float64",
	"GLintptr":    "int",
	"GLsizeiptr":  "int",
	"GLint64":     "int64",
	"GLuint64":    "uint64",
	"GLchar":      "uint8",
	"GLhandle":    "uint32",
	"GLsync":      "uintptr",
	"GLDEBUGPROC": "uintptr",
}

// goGLType returns the type that go-gl gives to a C type.
func goGLType(t registry.Type) string {
	switch t.Base {
	case "GLhandle":
		return strings.Repeat("*", t.Pointers) + "uintptr"
	case "GLDEBUGPROC":
		return "DebugProc"
	}
	return exactType(t)
}

// exactType returns the Go type with the layout of a C type.
func exactType(t registry.Type) string {
	if t.Base == "void" {
		if t.Pointers == 0 {
			return ""
		}
		return strings.Repeat("*", t.Pointers-1) + "unsafe.Pointer"
	}
	return strings.Repeat("*", t.Pointers) + exactTypes[t.Base]
}

// In these commands the suffix i means int32, as s means int16. Elsewhere a GLint becomes an int.
var sizedIntegers = regexp.MustCompile(`^(Vertex|Normal|(Secondary)?Color|(Multi)?TexCoord|(Raster|Window)Pos|Rect|Index)[1-4]?i$`)

// scalarType returns the type of a scalar in a method of gl.Context.
func scalarType(method string, t registry.Type) string {
	switch {
	case t.Base == "GLenum" || t.Base == "GLbitfield":
		return "Enum"
	case exactTypes[t.Base] == "int32" && !sizedIntegers.MatchString(method):
		return "int"
	}
	return exactTypes[t.Base]
}

// methodType returns the type of a parameter in a method of gl.Context, or "" if it has none there.
func methodType(method string, p registry.Param) string {
	switch p.Role {
	case registry.Scalar:
		return scalarType(method, p.Type)
	case registry.Array:
		return fmt.Sprintf("[%d]%s", p.Length, exactTypes[p.Base])
	case registry.Slice:
		return "[]" + exactTypes[p.Base]
	case registry.Data:
		return "Data"
	case registry.Text:
		return "string"
	case registry.Indirect:
		if p.Const {
			return "[]Data"
		}
	}
	return ""
}

// methodResult returns the type that a method of gl.Context returns, or "".
func methodResult(c *registry.Command) string {
	return cmp.Or(c.Traits.Result, scalarType(c.Method, c.Result))
}
