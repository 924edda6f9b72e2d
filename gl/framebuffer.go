package gl

import (
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
)

// framebufferContext is a context's part of framebuffers, besides the bindings.
type framebufferContext struct {
	boundRenderbuffer *framebuffer.Renderbuffer
	// isConfigured says that it is known whether the context's config is double-buffered.
	isConfigured, isDoubleBuffered bool
}

func (c *Context) closeFramebuffers() {
	c.bindFramebufferEXT(FRAMEBUFFER, 0)
	c.bindRenderbufferEXT(RENDERBUFFER, 0)
}

func (c *Context) genFramebuffers(out []uint32)   { c.shared.framebuffers.generate(out) }
func (c *Context) isFramebuffer(name uint32) bool { return c.shared.framebuffers.lookUp(name) != nil }

// framebufferBinding fails, and returns nil, if a target names no framebuffer.
func (c *Context) framebufferBinding(target Enum) *framebuffer.Binding {
	switch target {
	case FRAMEBUFFER, DRAW_FRAMEBUFFER:
		return &c.bound.Draw
	case READ_FRAMEBUFFER:
		return &c.bound.Read
	}
	c.fail(INVALID_ENUM)
	return nil
}

// bindFramebuffer differs from the EXT command in that the name must have been generated.
func (c *Context) bindFramebuffer(target Enum, name uint32) {
	if c.framebufferBinding(target) == nil {
		return
	}
	if !c.require(name == 0 || c.profile.BindMakesNames || c.shared.framebuffers.inUse(name), INVALID_OPERATION) {
		return
	}
	c.bindFramebufferEXT(target, name)
}

func (c *Context) bindFramebufferEXT(target Enum, name uint32) {
	if c.framebufferBinding(target) == nil {
		return
	}
	device := c.engine.Textures()
	f := c.shared.framebuffers.lookUp(name)
	if f == nil && name != 0 {
		refcount.Set(device, &f, framebuffer.New(name))
		c.shared.framebuffers.set(name, f)
	}
	if target != DRAW_FRAMEBUFFER {
		refcount.Set(device, &c.bound.Read.Object, f)
	}
	if target != READ_FRAMEBUFFER && f != c.bound.Draw.Object {
		refcount.Set(device, &c.bound.Draw.Object, f)
		c.engine.Invalidate(engine.FramebufferBinding)
	}
}

func (c *Context) deleteFramebuffers(framebuffers []uint32) {
	for _, name := range framebuffers {
		f := c.shared.framebuffers.remove(name)
		if f == c.bound.Draw.Object {
			c.bindFramebufferEXT(DRAW_FRAMEBUFFER, 0)
		}
		if f == c.bound.Read.Object {
			c.bindFramebufferEXT(READ_FRAMEBUFFER, 0)
		}
		refcount.Drop(c.engine.Textures(), f)
	}
}

func (c *Context) checkFramebufferStatus(target Enum) Enum {
	binding := c.framebufferBinding(target)
	if binding == nil {
		return 0
	}
	return binding.Status(&c.profile.Rules)
}

func (c *Context) isComplete(binding *framebuffer.Binding) bool {
	return binding.Status(&c.profile.Rules) == FRAMEBUFFER_COMPLETE
}

func (c *Context) requireComplete(binding *framebuffer.Binding) bool {
	return c.require(c.isComplete(binding), INVALID_FRAMEBUFFER_OPERATION)
}
