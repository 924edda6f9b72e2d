package glvk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk"
)

// A Window is what glvk needs from a window library. Package glfwvk implements it for GLFW.
type Window interface {
	// InstanceExtensions names the Vulkan instance extensions that CreateSurface needs.
	InstanceExtensions() []string
	// CreateSurface returns a new VkSurfaceKHR of a VkInstance. The context destroys it, and may
	// then ask for another.
	CreateSurface(instance uintptr) (uint64, error)
	// FramebufferSize returns the size in pixels, which may be zero while the window is minimised.
	// The context calls it from Size, Viewport and SwapBuffers.
	FramebufferSize() (width, height int)
}

// An X11Window is a Window that can also give its X11 display and ID. If the device cannot present to
// it, as over ssh or VNC, the context then reads its pictures back and sends them.
type X11Window interface {
	Window
	// X11 returns the name of the display, as DISPLAY has it, and the window's ID. The ID is zero if the
	// window is on another system.
	X11() (display string, id uint32)
}

// A Win32Window is a Window that can also give its HWND. If the device cannot present to it, the context then
// reads its pictures back and draws them with GDI.
type Win32Window interface {
	Window
	// Win32 returns the HWND.
	Win32() uintptr
}

func describe(window Window) native.Window {
	target := native.Window{NewSurface: window.CreateSurface, InstanceExtensions: window.InstanceExtensions()}
	if x, ok := window.(X11Window); ok {
		if display, id := x.X11(); id != 0 {
			target.System = native.X11
			target.Display = display
			target.ID = uint64(id)
		}
	}
	if w, ok := window.(Win32Window); ok {
		target.System = native.Win32
		target.ID = uint64(w.Win32())
	}
	return target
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
	target := describe(window)
	device, err := vk.OpenFor(s, target)
	if err != nil {
		return nil, err
	}
	width, height := window.FramebufferSize()
	c, err := newDoubleBuffered(device, s, max(width, 1), max(height, 1))
	if err != nil {
		return nil, err
	}
	if err := c.present(window, target); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

func (c *Context) present(window Window, target native.Window) error {
	presenter, err := c.canvas.Device.NewPresenter(target)
	if err != nil {
		return err
	}
	c.window = window
	c.presenter = presenter
	c.canvas.Drawable.Presenter = presenter
	// Programs call Viewport after a window is resized, so that is the time to check its size.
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
	isMinimised := width <= 0 || height <= 0
	hasChanged := width != oldWidth || height != oldHeight
	if hasChanged && !isMinimised {
		c.canvas.Driver.Resize(c.canvas.Drawable, width, height)
	}
}
