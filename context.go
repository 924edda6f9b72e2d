package glvk

import (
	"errors"
	"image"
	"time"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/host/canvas"
	"github.com/glvk/glvk/internal/core/host/current"
	"github.com/glvk/glvk/vk"
)

// ErrClosed is the error of a context's methods after [Context.Close].
var ErrClosed = errors.New("the context is closed")

// A Context is a GL context with its target. It has 8-bit RGBA colour, 24-bit depth, 8-bit stencil
// and an accumulation buffer.
type Context struct {
	*gl.Context

	canvas *canvas.Canvas
	closed bool

	window    Window        // nil unless the context draws to one
	presenter *vk.Presenter // the window's
	onHost    bool
	hostImage gpu.Image // nil outside BeginFrame and EndFrame
}

// NewOffscreen returns a double-buffered context that needs no display. At most one Options is given.
func NewOffscreen(width, height int, options ...Options) (*Context, error) {
	s, err := resolve(options)
	if err != nil {
		return nil, err
	}
	device, err := vk.Open(s)
	if err != nil {
		return nil, err
	}
	return newDoubleBuffered(device, s, width, height)
}

func newDoubleBuffered(device *vk.Device, s settings.Settings, width, height int) (*Context, error) {
	config := canvas.FullConfig
	config.Samples = s.Samples
	config.ForcedSamples = s.ForcedSamples
	c, err := canvas.New(device, s, config, width, height)
	if err != nil {
		return nil, err
	}
	c.Driver.Bind(c.Drawable, c.Drawable)
	return &Context{Context: c.Driver.Context(), canvas: c}, nil
}

// MakeCurrent makes this the context that package compat/gl draws with, in the whole process.
// The context's own methods do not need it.
func (c *Context) MakeCurrent() { current.Set(c.canvas.Driver) }

// Size returns the width and height of the target in pixels.
func (c *Context) Size() (width, height int) {
	if !c.closed {
		c.followWindow()
	}
	return c.canvas.Drawable.Size()
}

// Resize changes the size of an offscreen context. The picture keeps its top left corner, and the
// viewport stays as it is.
func (c *Context) Resize(width, height int) error {
	switch {
	case c.closed:
		return ErrClosed
	case c.window != nil || c.onHost:
		return errors.New("only an offscreen context can be resized: others follow their targets")
	}
	if err := c.canvas.CheckSize(width, height); err != nil {
		return err
	}
	c.canvas.Driver.Resize(c.canvas.Drawable, width, height)
	return c.canvas.Driver.Err()
}

// SwapBuffers ends a frame, and shows it if there is a window. It returns without waiting for the
// device to draw that frame. It fails only if the device is lost.
func (c *Context) SwapBuffers() error {
	switch {
	case c.closed:
		return ErrClosed
	case c.onHost:
		return errors.New("a context on a host's device has no buffers to swap: call EndFrame")
	}
	c.canvas.Driver.Swap(c.canvas.Drawable)
	if c.presenter != nil {
		time.Sleep(c.presenter.Pause())
	}
	c.followWindow()
	return c.canvas.Driver.Err()
}

// Image waits for the device and returns the picture drawn so far, or just after SwapBuffers, the
// picture shown. It is opaque, as on a screen; ReadPixels gives the alpha.
func (c *Context) Image() (*image.RGBA, error) {
	switch {
	case c.closed:
		return nil, ErrClosed
	case c.onHost && c.hostImage == nil:
		return nil, errNoFrame
	}
	picture, err := c.canvas.Pixels()
	if err != nil {
		return nil, err
	}
	for alpha := 3; alpha < len(picture.Pix); alpha += 4 {
		picture.Pix[alpha] = 0xff
	}
	return (*image.RGBA)(picture), nil
}

// Stats describes the last frame that SwapBuffers or EndFrame ended.
func (c *Context) Stats() gl.Stats { return c.canvas.Driver.Stats() }

// Close waits for the device and frees all that the context holds. Afterwards each GL command does
// nothing but raise GL_INVALID_OPERATION.
func (c *Context) Close() error {
	if c.closed {
		return ErrClosed
	}
	c.closed = true
	err := c.canvas.Driver.Err()
	if c.hostImage != nil {
		err = c.returnHostImage()
	}
	current.Unset(c.canvas.Driver)
	c.canvas.Close()
	return err
}
