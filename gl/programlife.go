package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/object/program"
)

// Compiled code outlives its object for as long as a context has it bound (section 2.15.2). So code that has lost its
// object is retired, and its pipelines are freed once no context of the group can draw with it.

// retire takes code that is deleted or replaced. Any may be nil.
func (c *Context) retire(codes ...*program.Code) {
	for _, code := range codes {
		if code != nil {
			c.shared.retired = append(c.shared.retired, code)
		}
	}
	c.releaseRetiredPrograms()
}

func (c *Context) retireLinked(p *glslObject) {
	if linked := p.linked; linked != nil {
		p.linked = nil
		c.retire(linked.Stages[:]...)
	}
}

func (c *Context) releaseRetiredPrograms() {
	group := c.shared
	group.retired = slices.DeleteFunc(group.retired, func(code *program.Code) bool {
		if slices.ContainsFunc(group.contexts, func(member *Context) bool { return member.hasBound(code) }) {
			return false
		}
		if code.HasDrawn() {
			group.sync()
			code.Release(c.renderer)
		}
		return true
	})
}

func (c *Context) hasBound(code *program.Code) bool {
	if c.linked != nil && c.linked.Stages[code.Kind] == code {
		return true
	}
	assembly := c.boundAssembly[code.Kind]
	return assembly != nil && assembly.code == code
}

// closePrograms frees the pipelines that the context has needed.
func (c *Context) closePrograms() {
	c.stopUsing(c.program)
	codes := slices.Clone(c.shared.retired)
	for _, o := range c.shared.glsl.all {
		if o.linked != nil {
			codes = append(codes, o.linked.Stages[:]...)
		}
	}
	for _, p := range c.shared.assemblyPrograms.all {
		codes = append(codes, p.code)
	}
	for _, p := range slices.Concat(c.defaultAssembly[:], c.boundAssembly[:]) {
		if p != nil {
			codes = append(codes, p.code)
		}
	}
	for _, code := range codes {
		if code != nil {
			code.ReleaseFor((*programSource)(c), c.renderer)
		}
	}
}

// valuesChanged follows a new value of a uniform or a parameter, which other contexts may draw with too.
func (c *Context) valuesChanged(dirty glstate.Dirty) {
	for _, member := range c.shared.contexts {
		member.state.Dirty |= dirty
	}
}
