package gl

import (
	"errors"
	"math"

	"github.com/glvk/glvk/internal/drawable"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
	"github.com/glvk/glvk/internal/texture"
)

// colorBuffers holds what DrawBuffer and ReadBuffer chose for one framebuffer.
type colorBuffers struct{ draw, read Enum }

func (c *Context) buffersOf(f *framebuffer) *colorBuffers {
	if f == nil {
		return &c.windowBuffers
	}
	return &f.buffers
}

// configure gives the draw and read buffers their initial values (section 4.2.1).
func (c *Context) configure(doubleBuffered bool) {
	c.windowBuffers, c.configured, c.doubleBuffered = colorBuffers{FRONT, FRONT}, true, doubleBuffered
	if doubleBuffered {
		c.windowBuffers = colorBuffers{BACK, BACK}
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
	c.chooseBuffer(&c.buffersOf(c.drawFramebuffer).draw, buffer, c.checkColorBuffer(c.drawFramebuffer, c.draw, buffer))
}

func (c *Context) readBuffer(buffer Enum) {
	c.chooseBuffer(&c.buffersOf(c.readFramebuffer).read, buffer, c.checkColorBuffer(c.readFramebuffer, c.read, buffer))
}

func (c *Context) chooseBuffer(choice *Enum, buffer, code Enum) {
	if c.require(code == NO_ERROR, code) && *choice != buffer {
		*choice = buffer
		c.shared.invalidate()
	}
}

func (c *Context) drawsToBackBuffer() bool {
	front, back := windowSides(c.windowBuffers.draw)
	return c.drawFramebuffer == nil && c.draw != nil && c.draw.DoubleBuffered && back && !front
}

// A framebufferView is a framebuffer with one choice of colour buffer.
type framebufferView struct {
	destination
	colorBase, depthStencilBase pixel.Base // zero for a buffer that is not there
}

func (v *framebufferView) has(kind pixel.Kind) bool {
	return (!kind.IsColor() || v.colorBase != 0) && (!kind.HasDepth() || v.depth) && (!kind.HasStencil() || v.stencil)
}

func (v *framebufferView) base(kind pixel.Kind) pixel.Base {
	if kind.IsColor() {
		return v.colorBase
	}
	return v.depthStencilBase
}

func (v *framebufferView) region(kind pixel.Kind, rect gpu.Rect) gpu.Region {
	if kind.IsColor() {
		return gpu.Region{Plane: v.Color, Rect: rect, Depth: 1}
	}
	return gpu.Region{Plane: v.DepthStencil, Rect: rect, Depth: 1}
}

func windowColorBase(window *drawable.Drawable) pixel.Base {
	if window.Alpha {
		return RGBA
	}
	return RGB
}

// describeFramebuffer returns a view without its images. The framebuffer need not be complete.
func describeFramebuffer(f *framebuffer, window *drawable.Drawable, buffer Enum) (v framebufferView) {
	switch {
	case f != nil:
		v.Width, v.Height = math.MaxInt32, math.MaxInt32
		for i := range f.attachments {
			if s := f.attachments[i].surface(); s.width > 0 {
				v.Width, v.Height, v.samples = min(v.Width, s.width), min(v.Height, s.height), s.samples
			}
		}
		v.colorBase, v.depthStencilBase = f.color(buffer).surface().format.Base, f.depthStencil().surface().format.Base
		v.depth, v.stencil = f.attachments[depthPoint].attached(), f.attachments[stencilPoint].attached()
	case window != nil:
		v.Width, v.Height = window.Size()
		v.samples, v.depth, v.stencil = window.Samples, window.Depth, window.Stencil
		if buffer != NONE {
			v.colorBase = windowColorBase(window)
		}
		switch {
		case v.depth && v.stencil:
			v.depthStencilBase = DEPTH_STENCIL
		case v.depth:
			v.depthStencilBase = DEPTH_COMPONENT
		case v.stencil:
			v.depthStencilBase = STENCIL_INDEX
		}
	}
	v.alpha = v.colorBase.Missing()&alphaChannel == 0
	return v
}

// view returns a complete framebuffer with its images.
func (c *Context) view(f *framebuffer, window *drawable.Drawable, buffer Enum) (v framebufferView, ok bool) {
	if !c.requireComplete(f, window) {
		return v, false
	}
	v = describeFramebuffer(f, window, buffer)
	if f != nil {
		if !c.widen(f.color(buffer).image()) {
			return v, false
		}
		v.Color, v.DepthStencil = f.color(buffer).plane(), f.depthStencil().plane()
		return v, true
	}
	var depthErr, backErr, frontErr error
	v.DepthStencil.Image, depthErr = window.DepthStencil(c.renderer)
	front, back := windowSides(buffer)
	if window.DoubleBuffered && buffer != NONE {
		// This also comes before drawing to the front, from which a swapped back buffer is restored.
		v.Color.Image, backErr = window.Back(c.renderer)
	}
	// BACK may be left over from an earlier drawable, and then means the only buffer there is.
	if front || back && !window.DoubleBuffered {
		if back && window.DoubleBuffered {
			v.mirror = v.Color
		}
		v.Color.Image, frontErr = window.Front(c.renderer)
		v.front = window
	}
	return v, c.check(errors.Join(depthErr, backErr, frontErr))
}

// widen makes an attached image, which may be nil, fit for drawing and copying.
func (c *Context) widen(image *texture.Image) bool {
	c.textureWork = false
	ok := image == nil || c.check(image.Widen(c.textureDevice()))
	if c.textureWork {
		c.publish()
	}
	return ok
}

func (c *Context) readView() (framebufferView, bool) {
	return c.view(c.readFramebuffer, c.read, c.buffersOf(c.readFramebuffer).read)
}

// drawView also notes that the attached textures are about to change.
func (c *Context) drawView() (framebufferView, bool) {
	v, ok := c.view(c.drawFramebuffer, c.draw, c.buffersOf(c.drawFramebuffer).draw)
	for _, image := range c.drawFramebuffer.drawnImages() {
		if image != nil && ok {
			image.Touch()
		}
	}
	return v, ok
}

// A targetKey is all that the draw target follows from.
type targetKey struct {
	framebuffer    *framebuffer
	window         *drawable.Drawable
	syncs, version uint64
}

// drawTarget returns the draw framebuffer, unless it is incomplete or no buffer of it is drawn to. Draws
// ask after every BindTexture, so it keeps its last answer.
func (c *Context) drawTarget() (destination, bool) {
	key := targetKey{c.drawFramebuffer, c.draw, c.syncs, c.shared.version}
	if key == c.lastTargetKey && c.lastTarget.Width > 0 {
		return c.lastTarget, true
	}
	v, ok := c.drawView()
	if ok = ok && (v.Color.Image != nil || v.DepthStencil.Image != nil); ok {
		c.lastTarget, c.lastTargetKey = v.destination, key
	}
	return v.destination, ok
}

func (f *framebuffer) drawnImages() texture.Drawn {
	if f == nil {
		return texture.Drawn{}
	}
	return texture.Drawn{f.color(f.buffers.draw).image(), f.depthStencil().image()}
}
