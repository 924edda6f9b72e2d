package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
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
	// drawn lists the texture images that draws go to, as of the last look at the draw target.
	drawn texture.Drawn
}

func (f *framebuffer) release(device texture.Device) {
	for i := range f.attachments {
		f.attachments[i].set(device, attachment{})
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

// bindFramebuffer differs from the EXT command in that the name must have been generated, except in OpenGL ES.
func (c *Context) bindFramebuffer(target Enum, name uint32) {
	if !c.requireFramebufferTarget(target) {
		return
	}
	if !c.require(name == 0 || c.es || c.shared.framebuffers.inUse(name), INVALID_OPERATION) {
		return
	}
	c.bindFramebufferEXT(target, name)
}

func (c *Context) bindFramebufferEXT(target Enum, name uint32) {
	if !c.requireFramebufferTarget(target) {
		return
	}
	f := c.shared.framebuffers.lookUp(name)
	if f == nil && name != 0 {
		rebind(c.textureDevice(), &f, &framebuffer{
			name:    name,
			buffers: colorBuffers{drawBuffers{COLOR_ATTACHMENT0}, COLOR_ATTACHMENT0},
		})
		c.shared.framebuffers.set(name, f)
	}
	if target != DRAW_FRAMEBUFFER {
		rebind(c.textureDevice(), &c.readFramebuffer, f)
	}
	if target != READ_FRAMEBUFFER && f != c.drawFramebuffer {
		rebind(c.textureDevice(), &c.drawFramebuffer, f)
		c.state.Dirty |= glstate.DirtyFramebuffer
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
		drop(c.textureDevice(), f)
	}
}

func (c *Context) checkFramebufferStatus(target Enum) Enum {
	if f, window, ok := c.targetFramebuffer(target); ok {
		return c.framebufferStatus(f, window)
	}
	return 0
}

func (c *Context) requireComplete(f *framebuffer, window *drawable.Drawable) bool {
	return c.require(c.framebufferStatus(f, window) == FRAMEBUFFER_COMPLETE, INVALID_FRAMEBUFFER_OPERATION)
}

// framebufferStatus follows section 4.4.4 of ARB_framebuffer_object.
func (c *Context) framebufferStatus(f *framebuffer, window *drawable.Drawable) Enum {
	switch {
	case f == nil && window == nil:
		return FRAMEBUFFER_UNDEFINED
	case f == nil:
		return FRAMEBUFFER_COMPLETE
	}
	return f.status(c.es, c.settings.OldVersion)
}

func (f *framebuffer) status(es, old bool) Enum {
	var first surface
	mixedSizes := false
	mixedSamples := false
	supported := true
	for point := range f.attachments {
		a := &f.attachments[point]
		if !a.attached() {
			continue
		}
		s := a.surface()
		if !s.suits(point) || es && !isRenderableInES(s.format.Base) {
			return FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		}
		if first.width == 0 {
			first = s
		}
		mixedSizes = mixedSizes || s.width != first.width || s.height != first.height
		mixedSamples = mixedSamples || s.samples != first.samples
		// Blending would need the red channel as the destination's alpha.
		supported = supported && s.format.Base != INTENSITY
	}
	switch {
	case first.width == 0:
		return FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
	case mixedSizes && es:
		return FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT
	case old && slices.ContainsFunc(f.buffers.draw[:], f.lacks): // ARB_ES2_compatibility removes these two rules
		return FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
	case old && f.lacks(f.buffers.read):
		return FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	case mixedSamples:
		return FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
	case !supported, first.samples > 0 && f.hasStencilApart(): // no device copies the stencil of samples
		return FRAMEBUFFER_UNSUPPORTED
	}
	return FRAMEBUFFER_COMPLETE
}

// lacks reports whether a draw or read buffer names an empty attachment. Programs leave the buffers of a
// framebuffer without colour as they start, which later versions allow.
func (f *framebuffer) lacks(buffer Enum) bool {
	return buffer != NONE && !f.color(buffer).attached() &&
		(buffer != COLOR_ATTACHMENT0 || slices.ContainsFunc(f.attachments[:colorAttachments], func(a attachment) bool { return a.attached() }))
}

// hasStencilApart reports whether depth and stencil are attached from different images.
func (f *framebuffer) hasStencilApart() bool {
	depth := &f.attachments[depthPoint]
	stencil := &f.attachments[stencilPoint]
	return depth.attached() && stencil.attached() && *depth != *stencil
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

// depthStencil returns the depth attachment, or if that is empty the stencil attachment.
func (f *framebuffer) depthStencil() *attachment {
	if depth := &f.attachments[depthPoint]; depth.attached() {
		return depth
	}
	return &f.attachments[stencilPoint]
}
