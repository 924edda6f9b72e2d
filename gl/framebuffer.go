package gl

import (
	"github.com/glvk/glvk/internal/drawable"
	"github.com/glvk/glvk/internal/pixel"
)

// The attachment points of a framebuffer object: the colour ones, then these.
const (
	colorAttachments = 8
	depthPoint       = colorAttachments
	stencilPoint     = depthPoint + 1
)

// A framebuffer is a framebuffer object. A nil one stands for the window's framebuffer.
type framebuffer struct {
	references
	name        uint32
	attachments [stencilPoint + 1]attachment
	buffers     colorBuffers
}

func (f *framebuffer) release(c *Context) {
	for i := range f.attachments {
		c.setAttachment(&f.attachments[i], attachment{})
	}
}

func (f *framebuffer) nameOrZero() uint32 {
	if f == nil {
		return 0
	}
	return f.name
}

func (c *Context) genFramebuffers(out []uint32)   { c.shared.framebuffers.generate(out) }
func (c *Context) isFramebuffer(name uint32) bool { return c.shared.framebuffers.lookUp(name) != nil }

func (c *Context) requireFramebufferTarget(target Enum) bool {
	return c.require(target == FRAMEBUFFER || target == DRAW_FRAMEBUFFER || target == READ_FRAMEBUFFER, INVALID_ENUM)
}

// targetFramebuffer returns what is bound to a target, and the window that stands in when that is nil.
func (c *Context) targetFramebuffer(target Enum) (_ *framebuffer, _ *drawable.Drawable, ok bool) {
	if target == READ_FRAMEBUFFER {
		return c.readFramebuffer, c.read, true
	}
	return c.drawFramebuffer, c.draw, c.requireFramebufferTarget(target)
}

// bindFramebuffer differs from the EXT command in that the name must have been generated.
func (c *Context) bindFramebuffer(target Enum, name uint32) {
	if c.requireFramebufferTarget(target) && c.require(name == 0 || c.shared.framebuffers.inUse(name), INVALID_OPERATION) {
		c.bindFramebufferEXT(target, name)
	}
}

func (c *Context) bindFramebufferEXT(target Enum, name uint32) {
	if !c.requireFramebufferTarget(target) {
		return
	}
	f := c.shared.framebuffers.lookUp(name)
	if f == nil && name != 0 {
		refer(c, &f, &framebuffer{name: name, buffers: colorBuffers{COLOR_ATTACHMENT0, COLOR_ATTACHMENT0}})
		c.shared.framebuffers.set(name, f)
	}
	if target != DRAW_FRAMEBUFFER {
		refer(c, &c.readFramebuffer, f)
	}
	if target != READ_FRAMEBUFFER && f != c.drawFramebuffer {
		refer(c, &c.drawFramebuffer, f)
		c.imagesChanged()
	}
}

func (c *Context) deleteFramebuffers(framebuffers []uint32) {
	for _, name := range framebuffers {
		f := c.shared.framebuffers.remove(name)
		if f == c.drawFramebuffer {
			c.bindFramebufferEXT(DRAW_FRAMEBUFFER, 0)
		}
		if f == c.readFramebuffer {
			c.bindFramebufferEXT(READ_FRAMEBUFFER, 0)
		}
		drop(c, f)
	}
}

func (c *Context) checkFramebufferStatus(target Enum) Enum {
	if f, window, ok := c.targetFramebuffer(target); ok {
		return framebufferStatus(f, window)
	}
	return 0
}

func (c *Context) requireComplete(f *framebuffer, window *drawable.Drawable) bool {
	return c.require(framebufferStatus(f, window) == FRAMEBUFFER_COMPLETE, INVALID_FRAMEBUFFER_OPERATION)
}

// framebufferStatus follows section 4.4.4 of ARB_framebuffer_object.
func framebufferStatus(f *framebuffer, window *drawable.Drawable) Enum {
	switch {
	case f != nil:
		return f.status()
	case window == nil:
		return FRAMEBUFFER_UNDEFINED
	}
	return FRAMEBUFFER_COMPLETE
}

func (f *framebuffer) status() Enum {
	var attached, samples int
	hasColor, mixedSamples, supported := false, false, true
	for point := range f.attachments {
		a := &f.attachments[point]
		if !a.attached() {
			continue
		}
		s := a.surface()
		if !s.suits(point) {
			return FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		}
		mixedSamples = mixedSamples || attached > 0 && s.samples != samples
		attached, samples, hasColor = attached+1, s.samples, hasColor || point < colorAttachments
		// Blending would need the red channel as the destination's alpha.
		supported = supported && s.format.Base != INTENSITY
	}
	// Since OpenGL 4.1 allowed it, programs leave the buffers of a framebuffer without colour as they start.
	missing := func(buffer Enum) bool {
		return buffer != NONE && !f.color(buffer).attached() && (hasColor || buffer != COLOR_ATTACHMENT0)
	}
	switch depth, stencil := &f.attachments[depthPoint], &f.attachments[stencilPoint]; {
	case attached == 0:
		return FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
	case missing(f.buffers.draw):
		return FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
	case missing(f.buffers.read):
		return FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	case mixedSamples:
		return FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
	case !supported, depth.attached() && stencil.attached() && *depth != *stencil: // a device has one image for both
		return FRAMEBUFFER_UNSUPPORTED
	}
	return FRAMEBUFFER_COMPLETE
}

// suits reports whether a surface makes an attachment point complete.
func (s surface) suits(point int) bool {
	kind := s.format.Base.Kind()
	switch {
	case s.width == 0 || s.height == 0:
		return false
	case point == depthPoint:
		return kind.HasDepth()
	case point == stencilPoint:
		return kind.HasStencil()
	}
	return kind == pixel.Color && s.format.Compression == pixel.Uncompressed
}

// color returns the attachment that a draw or read buffer chooses, which is nil for NONE.
func (f *framebuffer) color(buffer Enum) *attachment {
	if buffer == NONE {
		return nil
	}
	return &f.attachments[buffer-COLOR_ATTACHMENT0]
}

// depthStencil returns the attachment that has depth, stencil or both.
func (f *framebuffer) depthStencil() *attachment {
	if depth := &f.attachments[depthPoint]; depth.attached() {
		return depth
	}
	return &f.attachments[stencilPoint]
}
