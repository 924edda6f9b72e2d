package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
)

// configure gives the draw and read buffers their initial values (section 4.2.1).
func (c *Context) configure(isDoubleBuffered bool) {
	c.isConfigured = true
	c.isDoubleBuffered = isDoubleBuffered
	buffers := framebuffer.BuffersOf(FRONT)
	if isDoubleBuffered {
		buffers = framebuffer.BuffersOf(BACK)
	}
	c.bound.Draw.WindowBuffers = buffers
	c.bound.Read.WindowBuffers = buffers
}

// checkColorBuffer returns the error for choosing a buffer of a framebuffer.
func (c *Context) checkColorBuffer(binding *framebuffer.Binding, buffer Enum) Enum {
	switch {
	case buffer == NONE:
		return NO_ERROR
	case isColorAttachment(buffer):
		return errorUnless(binding.Object != nil && buffer < COLOR_ATTACHMENT0+framebuffer.ColorPoints, INVALID_OPERATION)
	case buffer < FRONT_LEFT || buffer > AUX3:
		return INVALID_ENUM
	case binding.Object != nil:
		return INVALID_OPERATION
	}
	front, back := framebuffer.WindowSides(buffer)
	// To a double-buffered context, the one buffer of a pixmap is the back buffer too.
	hasBack := binding.Window == nil || binding.Window.DoubleBuffered || c.isDoubleBuffered
	return errorUnless(front || back && hasBack, INVALID_OPERATION)
}

func (c *Context) drawBuffer(buffer Enum) {
	chooseBuffers(c, &c.bound.Draw.Buffers().Draw, framebuffer.DrawBuffers{buffer}, c.checkColorBuffer(&c.bound.Draw, buffer))
}

func (c *Context) drawBuffers(buffers []Enum) {
	if !c.require(len(buffers) <= c.profile.MaxDrawBuffers, INVALID_VALUE) {
		return
	}
	var chosen framebuffer.DrawBuffers
	copy(chosen[:], buffers)
	code := c.checkDrawBuffers(&chosen)
	for i, buffer := range buffers {
		namesSeveral := buffer >= FRONT && buffer <= FRONT_AND_BACK
		isRepeated := buffer != NONE && slices.Contains(buffers[:i], buffer)
		if code == NO_ERROR && (namesSeveral || isRepeated) {
			code = INVALID_OPERATION
		}
	}
	chooseBuffers(c, &c.bound.Draw.Buffers().Draw, chosen, code)
}

// checkDrawBuffers returns the error for the first buffer that the draw framebuffer cannot have.
func (c *Context) checkDrawBuffers(buffers *framebuffer.DrawBuffers) Enum {
	for _, buffer := range buffers {
		if code := c.checkColorBuffer(&c.bound.Draw, buffer); code != NO_ERROR {
			return code
		}
	}
	return NO_ERROR
}

func (c *Context) readBuffer(buffer Enum) {
	chooseBuffers(c, &c.bound.Read.Buffers().Read, buffer, c.checkColorBuffer(&c.bound.Read, buffer))
}

func chooseBuffers[T Enum | framebuffer.DrawBuffers](c *Context, choice *T, buffers T, code Enum) {
	if !c.require(code == NO_ERROR, code) {
		return
	}
	if *choice == buffers {
		return
	}
	*choice = buffers
	c.engine.Invalidate(engine.SharedImages)
}
