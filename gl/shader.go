package gl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

// A glslObject is a shader or a program, which share their names (section 2.15).
type glslObject struct {
	name uint32
	// kind is VERTEX_SHADER or FRAGMENT_SHADER, or 0 for a program.
	kind Enum
	log  string
	// An object that is deleted keeps its name while a program has it attached, or a context uses it.
	deleted bool
	users   int

	shaderObject
	programObject
}

type shaderObject struct {
	source   string
	compiled *glsl.Shader // nil unless the last compilation succeeded
}

func (c *Context) newGLSLObject(kind Enum) uint32 {
	name := c.shared.glsl.reserve(1)
	c.shared.glsl.set(name, &glslObject{name: name, kind: kind})
	return name
}

// The three functions below fail, and return nil, if a name is not that of the object wanted.

func (c *Context) objectNamed(name uint32) *glslObject {
	o := c.shared.glsl.lookUp(name)
	c.require(o != nil, INVALID_VALUE)
	return o
}

func (c *Context) shaderNamed(name uint32) *glslObject {
	o := c.objectNamed(name)
	if o == nil {
		return nil
	}
	if !c.require(o.kind != 0, INVALID_OPERATION) {
		return nil
	}
	return o
}

func (c *Context) programNamed(name uint32) *glslObject {
	o := c.objectNamed(name)
	if o == nil {
		return nil
	}
	if !c.require(o.kind == 0, INVALID_OPERATION) {
		return nil
	}
	return o
}

func (c *Context) createShader(kind Enum) uint32 {
	if !c.require(kind == VERTEX_SHADER || kind == FRAGMENT_SHADER, INVALID_ENUM) {
		return 0
	}
	return c.newGLSLObject(kind)
}

func (c *Context) isShader(name uint32) bool {
	o := c.shared.glsl.lookUp(name)
	return o != nil && o.kind != 0
}

func (c *Context) deleteShader(name uint32)    { c.deleteNamed(name, c.shaderNamed) }
func (c *Context) deleteProgram(name uint32)   { c.deleteNamed(name, c.programNamed) }
func (c *Context) deleteObjectARB(name uint32) { c.deleteNamed(name, c.objectNamed) }

func (c *Context) deleteNamed(name uint32, find func(uint32) *glslObject) {
	if name == 0 {
		return
	}
	if o := find(name); o != nil {
		o.deleted = true
		c.freeIfUnused(o)
	}
}

func (c *Context) freeIfUnused(o *glslObject) {
	if o.deleted && o.users == 0 {
		c.shared.glsl.remove(o.name)
		c.retireLinked(o)
		for _, attached := range o.shaders {
			c.stopUsing(attached)
		}
	}
}

func (c *Context) stopUsing(o *glslObject) {
	if o != nil {
		o.users--
		c.freeIfUnused(o)
	}
}

// ShaderSource is glShaderSource. The shader's text is the parts, joined.
func (c *Context) ShaderSource(shader uint32, parts ...string) {
	c.command = commandShaderSource
	if c.refused() {
		return
	}
	if s := c.shaderNamed(shader); s != nil {
		s.source = strings.Join(parts, "")
	}
}

func (c *Context) compileShader(name uint32) {
	s := c.shaderNamed(name)
	if s == nil {
		return
	}
	kind := shader.Vertex
	if s.kind == FRAGMENT_SHADER {
		kind = shader.Fragment
	}
	s.compiled, s.log = glsl.Compile(kind, s.source, glsl.Options{
		ES:                c.profile.API == profile.OpenGLES,
		Strict:            c.profile.Strict,
		UniformComponents: c.profile.MaxUniformComponents,
	})
	if s.compiled == nil {
		c.reportCompilerLog(fmt.Sprintf("%v shader %d does not compile", kind, name), s.log)
	}
}

// GetShaderSource is glGetShaderSource.
func (c *Context) GetShaderSource(shader uint32) string {
	c.command = commandGetShaderSource
	return c.textOf(shader, c.shaderNamed, func(o *glslObject) string { return o.source })
}

// GetShaderInfoLog is glGetShaderInfoLog.
func (c *Context) GetShaderInfoLog(shader uint32) string {
	c.command = commandGetShaderInfoLog
	return c.textOf(shader, c.shaderNamed, logOf)
}

// GetProgramInfoLog is glGetProgramInfoLog.
func (c *Context) GetProgramInfoLog(program uint32) string {
	c.command = commandGetProgramInfoLog
	return c.textOf(program, c.programNamed, logOf)
}

// GetInfoLogARB is glGetInfoLogARB.
func (c *Context) GetInfoLogARB(object uint32) string {
	c.command = commandGetInfoLogARB
	return c.textOf(object, c.objectNamed, logOf)
}

func logOf(o *glslObject) string { return o.log }

func (c *Context) textOf(name uint32, find func(uint32) *glslObject, text func(*glslObject) string) string {
	if c.refused() {
		return ""
	}
	if o := find(name); o != nil {
		return text(o)
	}
	return ""
}

// lengthOf answers with the room that a text takes in C, which is none for an empty one.
func (c *Context) lengthOf(texts ...string) answer {
	length := 0
	for _, text := range texts {
		if text != "" {
			length = max(length, len(text)+1)
		}
	}
	return answerOf(c, length)
}

func (c *Context) getShader(name uint32, pname Enum) answer {
	s := c.shaderNamed(name)
	if s == nil {
		return answer{}
	}
	switch pname {
	case SHADER_TYPE:
		return answerOf(c, s.kind)
	case DELETE_STATUS:
		return c.truth(s.deleted)
	case COMPILE_STATUS:
		return c.truth(s.compiled != nil)
	case INFO_LOG_LENGTH:
		return c.lengthOf(s.log)
	case SHADER_SOURCE_LENGTH:
		return c.lengthOf(s.source)
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) getObjectParameterARB(name uint32, pname Enum) answer {
	switch o := c.objectNamed(name); {
	case o == nil:
		return answer{}
	case pname == OBJECT_TYPE_ARB && o.kind == 0:
		return answerOf(c, PROGRAM_OBJECT_ARB)
	case pname == OBJECT_TYPE_ARB:
		return answerOf(c, SHADER_OBJECT_ARB)
	case pname == DELETE_STATUS || pname == INFO_LOG_LENGTH:
		if o.kind == 0 {
			return c.getProgram(name, pname)
		}
		return c.getShader(name, pname)
	case slices.Contains([]Enum{SHADER_TYPE, COMPILE_STATUS, SHADER_SOURCE_LENGTH}, pname):
		return c.getShader(name, pname)
	}
	return c.getProgram(name, pname)
}

// releaseShaderCompiler has nothing to release: the compiler keeps nothing between shaders.
func (c *Context) releaseShaderCompiler() {}

// shaderBinary fails, since there is no binary format.
func (c *Context) shaderBinary(_ []uint32, _ Enum, _ Data, length int) {
	if !c.require(length >= 0, INVALID_VALUE) {
		return
	}
	c.fail(INVALID_ENUM)
}

// GetShaderPrecisionFormat is glGetShaderPrecisionFormat. Every precision is that of a float32, in which integer
// uniforms travel too.
func (c *Context) GetShaderPrecisionFormat(kind, precision Enum) (exponents [2]int, bits int) {
	c.command = commandGetShaderPrecisionFormat
	switch {
	case c.refused():
	case kind != VERTEX_SHADER && kind != FRAGMENT_SHADER, precision < LOW_FLOAT || precision > HIGH_INT:
		c.fail(INVALID_ENUM)
	case precision <= HIGH_FLOAT:
		return [2]int{127, 127}, 23
	default:
		return [2]int{24, 24}, 0
	}
	return exponents, 0
}
