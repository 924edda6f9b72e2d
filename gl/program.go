package gl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

type programObject struct {
	shaders  []*glslObject
	bindings map[string]int
	// linked is nil unless the last link succeeded. A context that uses the program keeps what it had.
	linked *program.Linked
	valid  bool
}

// glslBinding is the program that a context uses, if any. It is a [program.Source].
type glslBinding struct {
	program *glslObject
	// linked is the program's last link that succeeded, which outlasts one that fails.
	linked *program.Linked
}

func (b *glslBinding) Enabled(kind shader.Kind) (*program.Code, bool) {
	if b.linked == nil {
		return nil, false
	}
	code := b.linked.Stages[kind]
	return code, code != nil
}

func (b *glslBinding) Holds(code *program.Code) bool {
	return b.linked != nil && b.linked.Stages[code.Kind] == code
}

func (c *Context) initPrograms() {
	c.assembly.enabled = &c.state.Programs.Assembly
	c.bound.Sources = []program.Source{&c.glsl, &c.assembly}
}

// retireLinked gives up a program's last link.
func (c *Context) retireLinked(p *glslObject) {
	if linked := p.linked; linked != nil {
		p.linked = nil
		c.engine.Retire(linked.Stages[:]...)
	}
}

func (c *Context) createProgram() uint32 { return c.newGLSLObject(0) }

func (c *Context) isProgram(name uint32) bool {
	o := c.shared.glsl.lookUp(name)
	return o != nil && o.kind == 0
}

func (c *Context) attachShader(programName, shaderName uint32) {
	p := c.programNamed(programName)
	s := c.shaderNamed(shaderName)
	if p == nil || s == nil {
		return
	}
	taken := slices.ContainsFunc(p.shaders, func(other *glslObject) bool {
		return other == s || c.profile.OneShaderPerStage && other.kind == s.kind
	})
	if !c.require(!taken, INVALID_OPERATION) {
		return
	}
	p.shaders = append(p.shaders, s)
	s.users++
}

func (c *Context) detachShader(programName, shaderName uint32) {
	p := c.programNamed(programName)
	s := c.shaderNamed(shaderName)
	if p == nil || s == nil {
		return
	}
	i := slices.Index(p.shaders, s)
	if !c.require(i >= 0, INVALID_OPERATION) {
		return
	}
	p.shaders = slices.Delete(p.shaders, i, i+1)
	c.stopUsing(s)
}

// GetAttachedShaders is glGetAttachedShaders.
func (c *Context) GetAttachedShaders(program uint32) (shaders []uint32) {
	c.command = commandGetAttachedShaders
	if c.refused() {
		return nil
	}
	if p := c.programNamed(program); p != nil {
		for _, s := range p.shaders {
			shaders = append(shaders, s.name)
		}
	}
	return shaders
}

// GetAttachedObjectsARB is GetAttachedShaders.
func (c *Context) GetAttachedObjectsARB(program uint32) []uint32 {
	return c.GetAttachedShaders(program)
}

func (c *Context) bindAttribLocation(name, index uint32, attribute string) {
	p := c.programNamed(name)
	if p == nil {
		return
	}
	if !c.require(!strings.HasPrefix(attribute, "gl_"), INVALID_OPERATION) {
		return
	}
	if !c.require(index < limit.VertexAttribs, INVALID_VALUE) {
		return
	}
	if p.bindings == nil {
		p.bindings = map[string]int{}
	}
	p.bindings[strings.Clone(attribute)] = int(index)
}

func (c *Context) linkProgram(name uint32) {
	p := c.programNamed(name)
	if p == nil {
		return
	}
	c.retireLinked(p)
	p.valid = false
	var compiled []*glsl.Shader
	for _, s := range p.shaders {
		compiled = append(compiled, s.compiled)
		if s.compiled == nil {
			p.log = "error: an attached shader has not compiled\n"
			return
		}
	}
	var linked *glsl.Program
	linked, p.log = glsl.Link(compiled, glsl.LinkOptions{
		Bindings:     p.bindings,
		Strict:       c.profile.Strict,
		UniformSlots: c.engine.Info().Features.ProgramUniforms,
		VaryingSlots: c.engine.Info().VaryingSlots,
		ES:           c.profile.API == profile.OpenGLES,
	})
	if linked == nil {
		c.reportCompilerLog(fmt.Sprintf("program %d does not link", name), p.log)
		return
	}
	p.linked = program.NewLinked(linked)
	c.engine.Anticipate(p.linked.Stages)
	for _, user := range c.shared.contexts {
		if user.glsl.program == p {
			user.install(p.linked)
		}
	}
}

func (c *Context) useProgram(name uint32) {
	var p *glslObject
	var linked *program.Linked
	if name != 0 {
		p = c.programNamed(name)
		if p == nil {
			return
		}
		if !c.require(p.linked != nil, INVALID_OPERATION) {
			return
		}
		p.users++
		linked = p.linked
	}
	c.stopUsing(c.glsl.program)
	c.glsl.program = p
	if linked != c.glsl.linked {
		c.install(linked)
	}
}

func (c *Context) install(linked *program.Linked) {
	c.glsl.linked = linked
	c.engine.Invalidate(engine.Programs)
}

func (c *Context) validateProgram(name uint32) {
	switch p := c.programNamed(name); {
	case p == nil:
	case p.linked == nil:
		p.valid = false
		p.log = "error: the program has not linked\n"
	case program.SamplersClash(p.linked.Stages):
		p.valid = false
		p.log = "error: samplers of different types use one texture unit\n"
	default:
		p.valid = true
	}
}

func (c *Context) getHandleARB(pname Enum) uint32 {
	if !c.require(pname == PROGRAM_OBJECT_ARB, INVALID_ENUM) {
		return 0
	}
	if c.glsl.program == nil {
		return 0
	}
	return c.glsl.program.name
}

// A variable is an active attribute or uniform.
type variable struct {
	name  string
	size  int
	xtype Enum
}

func (p *programObject) attributes() (all []variable) {
	for i := 0; p.linked != nil && i < len(p.linked.Attributes); i++ {
		all = append(all, variable{name: p.linked.Attributes[i].Name, size: 1, xtype: p.linked.Attributes[i].Type})
	}
	return all
}

func (p *programObject) uniforms() (all []variable) {
	for i := 0; p.linked != nil && i < len(p.linked.Uniforms); i++ {
		u := &p.linked.Uniforms[i]
		all = append(all, variable{name: u.Name, size: u.Size, xtype: u.Type})
		if u.IsArray {
			all[i].name += "[0]"
		}
	}
	return all
}

// GetActiveAttrib is glGetActiveAttrib.
func (c *Context) GetActiveAttrib(program, index uint32) (name string, size int, xtype Enum) {
	c.command = commandGetActiveAttrib
	return c.getActive(program, index, (*programObject).attributes)
}

// GetActiveUniform is glGetActiveUniform.
func (c *Context) GetActiveUniform(program, index uint32) (name string, size int, xtype Enum) {
	c.command = commandGetActiveUniform
	return c.getActive(program, index, (*programObject).uniforms)
}

func (c *Context) getActive(name, index uint32, list func(*programObject) []variable) (string, int, Enum) {
	if c.refused() {
		return "", 0, 0
	}
	p := c.programNamed(name)
	if p == nil {
		return "", 0, 0
	}
	all := list(&p.programObject)
	if !c.require(index < uint32(len(all)), INVALID_VALUE) {
		return "", 0, 0
	}
	return all[index].name, all[index].size, all[index].xtype
}

// linkedNamed fails, and returns nil, if a name is not that of a program that has linked.
func (c *Context) linkedNamed(name uint32) *program.Linked {
	p := c.programNamed(name)
	if p == nil {
		return nil
	}
	if !c.require(p.linked != nil, INVALID_OPERATION) {
		return nil
	}
	return p.linked
}

func (c *Context) getAttribLocation(name uint32, attribute string) int {
	if l := c.linkedNamed(name); l != nil {
		if i := slices.IndexFunc(l.Attributes, func(a glsl.Attribute) bool { return a.Name == attribute }); i >= 0 {
			return l.Attributes[i].Location
		}
	}
	return -1
}

func (c *Context) getProgram(name uint32, pname Enum) answer {
	p := c.programNamed(name)
	if p == nil {
		return answer{}
	}
	longest := func(all []variable) answer {
		var names []string
		for _, v := range all {
			names = append(names, v.name)
		}
		return c.lengthOf(names...)
	}
	switch pname {
	case DELETE_STATUS:
		return c.truth(p.deleted)
	case LINK_STATUS:
		return c.truth(p.linked != nil)
	case VALIDATE_STATUS:
		return c.truth(p.valid)
	case INFO_LOG_LENGTH:
		return c.lengthOf(p.log)
	case ATTACHED_SHADERS:
		return answerOf(c, len(p.shaders))
	case ACTIVE_ATTRIBUTES:
		return answerOf(c, len(p.attributes()))
	case ACTIVE_ATTRIBUTE_MAX_LENGTH:
		return longest(p.attributes())
	case ACTIVE_UNIFORMS:
		return answerOf(c, len(p.uniforms()))
	case ACTIVE_UNIFORM_MAX_LENGTH:
		return longest(p.uniforms())
	}
	return c.invalid(INVALID_ENUM)
}
