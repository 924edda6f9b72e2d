package glvk

import (
	"errors"

	"github.com/glvk/glvk/vk"
)

// A Window is what glvk needs from a window library. Package glfwvk implements it for GLFW.
type Window interface {
	// InstanceExtensions names the Vulkan instance extensions that CreateSurface needs.
	InstanceExtensions() []string
	// CreateSurface returns a new VkSurfaceKHR of a VkInstance. The context destroys it.
	CreateSurface(instance uintptr) (uint64, error)
	// FramebufferSize returns the size in pixels, which may be zero while the window is minimised.
	// The context calls it from Size, Viewport and SwapBuffers.
	FramebufferSize() (width, height int)
}

// NewOnWindow returns a double-buffered context that follows a window's size. Close the context
// before the window. At most one Options is given.
func NewOnWindow(window Window, options ...Options) (*Context, error) {
	if window == nil {
		return nil, errors.New("the window is nil")
	}
	s, err := resolve(options)
	if err != nil {
		return nil, err
	}
	device, err := vk.Open(s, window.InstanceExtensions()...)
	if err != nil {
		return nil, err
	}
	width, height := window.FramebufferSize()
	c, err := newDoubleBuffered(device, s, max(width, 1), max(height, 1))
	if err != nil {
		return nil, err
	}
	if err := c.present(window); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

func (c *Context) present(window Window) error {
	device := c.canvas.Device
	surface, err := window.CreateSurface(device.Instance())
	if err != nil {
		return err
	}
	presenter, err := device.NewSurfacePresenter(surface)
	if err != nil {
		return err
	}
	c.window, c.presenter, c.canvas.Drawable.Presenter = window, presenter, presenter
	// A program that has seen its window change says so with its next viewport.
	c.canvas.Driver.OnViewport(c.followWindow)
	return nil
}

// followWindow gives the buffers the window's size. A minimised window leaves them as they are.
func (c *Context) followWindow() {
	if c.window == nil {
		return
	}
	width, height := c.window.FramebufferSize()
	oldWidth, oldHeight := c.canvas.Drawable.Size()
	if width > 0 && height > 0 && (width != oldWidth || height != oldHeight) {
		c.canvas.Driver.Resize(c.canvas.Drawable, width, height)
	}
}
