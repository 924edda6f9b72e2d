package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
)

// drawBuffers holds the buffer that takes each output of a fragment, or NONE.
type drawBuffers [gpu.ColorOutputs]Enum

// colorBuffers holds what DrawBuffer and ReadBuffer chose for one framebuffer.
type colorBuffers struct {
	draw drawBuffers
	read Enum
}

func (c *Context) buffersOf(f *framebuffer) *colorBuffers {
	if f == nil {
		return &c.windowBuffers
	}
	return &f.buffers
}

// configure gives the draw and read buffers their initial values (section 4.2.1).
func (c *Context) configure(doubleBuffered bool) {
	c.windowBuffers = colorBuffers{drawBuffers{FRONT}, FRONT}
	c.configured = true
	c.doubleBuffered = doubleBuffered
	if doubleBuffered {
		c.windowBuffers = colorBuffers{drawBuffers{BACK}, BACK}
	}
}

// bindWindow makes a context that has no config of its own take that of its first drawable.
func (c *Context) bindWindow() {
	if !c.configured && c.draw != nil {
		c.configure(c.draw.DoubleBuffered)
	}
}

// checkColorBuffer returns the error for choosing a buffer of a framebuffer, or of the window if that is nil.
func (c *Context) checkColorBuffer(f *framebuffer, window *drawable.Drawable, buffer Enum) Enum {
	switch {
	case buffer == NONE:
		return NO_ERROR
	case isColorAttachment(buffer):
		return errorUnless(f != nil && buffer < COLOR_ATTACHMENT0+colorAttachments, INVALID_OPERATION)
	case buffer < FRONT_LEFT || buffer > AUX3:
		return INVALID_ENUM
	}
	front, back := windowSides(buffer)
	// To a double-buffered context, the one buffer of a pixmap is the back buffer too.
	hasBack := window == nil || window.DoubleBuffered || c.doubleBuffered
	return errorUnless(f == nil && (front || back && hasBack), INVALID_OPERATION)
}

// windowSides says which of a window's two buffers an enum includes.
func windowSides(buffer Enum) (front, back bool) {
	both := buffer == LEFT || buffer == FRONT_AND_BACK
	return both || buffer == FRONT || buffer == FRONT_LEFT, both || buffer == BACK || buffer == BACK_LEFT
}

func (c *Context) drawBuffer(buffer Enum) {
	chooseBuffers(c, &c.buffersOf(c.drawFramebuffer).draw, drawBuffers{buffer}, c.checkColorBuffer(c.drawFramebuffer, c.draw, buffer))
}

func (c *Context) drawBuffers(buffers []Enum) {
	if !c.require(len(buffers) <= c.info.MaxColorOutputs, INVALID_VALUE) {
		return
	}
	var chosen drawBuffers
	copy(chosen[:], buffers)
	code := c.checkDrawBuffers(&chosen)
	for i, buffer := range buffers {
		namesSeveral := buffer >= FRONT && buffer <= FRONT_AND_BACK
		if code == NO_ERROR && (namesSeveral || buffer != NONE && slices.Contains(buffers[:i], buffer)) {
			code = INVALID_OPERATION
		}
	}
	chooseBuffers(c, &c.buffersOf(c.drawFramebuffer).draw, chosen, code)
}

// checkDrawBuffers returns the error for the first buffer that the draw framebuffer cannot have.
func (c *Context) checkDrawBuffers(buffers *drawBuffers) Enum {
	for _, buffer := range buffers {
		if code := c.checkColorBuffer(c.drawFramebuffer, c.draw, buffer); code != NO_ERROR {
			return code
		}
	}
	return NO_ERROR
}

func (c *Context) readBuffer(buffer Enum) {
	chooseBuffers(c, &c.buffersOf(c.readFramebuffer).read, buffer, c.checkColorBuffer(c.readFramebuffer, c.read, buffer))
}

func chooseBuffers[T Enum | drawBuffers](c *Context, choice *T, buffers T, code Enum) {
	if !c.require(code == NO_ERROR, code) {
		return
	}
	if *choice == buffers {
		return
	}
	*choice = buffers
	c.shared.invalidate()
}

func (c *Context) drawsToBackBuffer() bool {
	front, back := windowSides(c.windowBuffers.draw[0])
	return c.drawFramebuffer == nil && c.draw != nil && c.draw.DoubleBuffered && back && !front && !c.windowBuffers.draw.hasMore()
}

// hasMore reports whether any output but the first has a buffer.
func (b *drawBuffers) hasMore() bool { return *b != drawBuffers{b[0]} }
