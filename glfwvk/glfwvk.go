//go:build cgo

package glfwvk

import (
	"errors"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
)

// NewContext returns a context that draws to a window, which was made with the hint
// glfw.ClientAPI set to glfw.NoAPI. The current value of the hint glfw.Samples applies.
// At most one Options is given.
func NewContext(window *glfw.Window, options ...glvk.Options) (*glvk.Context, error) {
	switch {
	case window == nil:
		return nil, errors.New("the GLFW window is nil")
	case window.GetAttrib(glfw.ClientAPI) != glfw.NoAPI:
		return nil, errors.New("the GLFW window has an OpenGL context: call glfw.WindowHint(glfw.ClientAPI, glfw.NoAPI) before making it")
	case !glfw.VulkanSupported():
		return nil, errors.New("GLFW finds no Vulkan: " + installVulkan)
	}
	return glvk.NewOnWindow(surfaceSource{window}, withHints(options)...)
}

// A Window is a GLFW window with a context. Its methods replace those of GLFW's that need OpenGL.
type Window struct {
	*glfw.Window
	Context *glvk.Context
}

// CreateWindow makes a window, with the hints set so far, and its context. It leaves the hint
// glfw.ClientAPI at glfw.NoAPI. At most one Options is given.
func CreateWindow(width, height int, title string, monitor *glfw.Monitor, options ...glvk.Options) (*Window, error) {
	if width < 1 || height < 1 {
		return nil, errors.New("a window's width and height must be at least 1")
	}
	window, err := createPlainWindow(width, height, title, monitor)
	if err != nil {
		return nil, err
	}
	context, err := NewContext(window, options...)
	if err != nil {
		window.Destroy()
		return nil, err
	}
	return &Window{Window: window, Context: context}, nil
}

func createPlainWindow(width, height int, title string, monitor *glfw.Monitor) (window *glfw.Window, err error) {
	// With no display, glfw.Init reports success and the next call panics.
	defer func() {
		cause := recover()
		if failure, ok := cause.(*glfw.Error); ok && failure.Code == notInitialized {
			err = errors.New("GLFW has not started: it needs a call to glfw.Init, and a display (set DISPLAY, or use xvfb-run from the Debian package xvfb)")
		} else if cause != nil {
			panic(cause)
		}
	}()
	glfw.WindowHint(glfw.ClientAPI, glfw.NoAPI)
	return glfw.CreateWindow(width, height, title, monitor, nil)
}

// notInitialized is GLFW_NOT_INITIALIZED, which the Go binding does not export.
const notInitialized = 0x10001

// MakeContextCurrent makes the window's context the one that package compat/gl draws with.
func (w *Window) MakeContextCurrent() { w.Context.MakeCurrent() }

// SwapBuffers shows the frame. As in GLFW it has no result; [glvk.Context.SwapBuffers] has one.
func (w *Window) SwapBuffers() { _ = w.Context.SwapBuffers() }

// Destroy closes the context and destroys the window. Call it before glfw.Terminate.
func (w *Window) Destroy() {
	_ = w.Context.Close() // the context may be closed already, and is gone in any case
	if w.Window != nil {
		w.Window.Destroy()
		w.Window = nil
	}
}
