package vk

import "github.com/glvk/glvk/internal/core/base/native"

// This file has the names that were released, and that glvk no longer uses.

// NewX11Presenter presents to an X11 window, through the device's own connection to the named display.
// The server must know the window already.
//
// Deprecated: Open a window with package glvk or glfwvk.
func (d *Device) NewX11Presenter(display string, window uint32) (*Presenter, error) {
	return d.NewPresenter(native.Window{System: native.X11, Display: display, ID: uint64(window)})
}

// NewSurfacePresenter presents to a VkSurfaceKHR of [Device.Instance]. It takes the surface over,
// even if it fails.
//
// Deprecated: Open a window with package glvk or glfwvk.
func (d *Device) NewSurfacePresenter(surface uint64) (*Presenter, error) {
	return d.NewPresenter(native.Window{NewSurface: func(uintptr) (uint64, error) { return surface, nil }})
}
