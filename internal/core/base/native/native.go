// Package native names the windows of a window system, without using any of its libraries.
package native

import "runtime"

// A System is a window system that glvk can speak to by itself.
type System uint8

const (
	// Unknown stands for a window that only its own library can reach, and for no window at all.
	Unknown System = iota
	// X11 windows can take pictures from memory, so a device need not be able to present to them.
	X11
	// Wayland windows take pictures only from a swapchain.
	Wayland
	// Win32 windows can take pictures from memory too.
	Win32
)

// Default returns the window system that a program is taken to use until it names a window.
func Default() System {
	if runtime.GOOS == "windows" {
		return Win32
	}
	return X11
}

// TakesMemory reports whether the system's windows can take pictures from memory.
func (s System) TakesMemory() bool { return s == X11 || s == Win32 }

// MemoryPath names the way in which they do, for messages.
func (s System) MemoryPath() string {
	if s == Win32 {
		return "GDI"
	}
	return "the X server's memory"
}

// NeedsCaller reports whether pictures must be shown before the call that gives them returns, and by its thread.
// A Wayland program orders its own requests after the commit. A driver may send messages to a Win32 window,
// whose thread must then not be waiting for the one that presents.
func (s System) NeedsCaller() bool { return s == Wayland || s == Win32 }

// A Window is where a device's pictures are to go.
type Window struct {
	System System
	// Display names the server. If it is empty, the system's default is used.
	Display string
	// Connection is the wl_display of a Wayland window.
	Connection uintptr
	// ID is the system's own name for the window. If it is zero, any window of the server is meant.
	ID uint64
	// NeedsGDI says that a Win32 window must have no swapchain.
	NeedsGDI bool

	// NewSurface, if it is not nil, makes a VkSurfaceKHR from a VkInstance that has the extensions.
	NewSurface         func(instance uintptr) (uint64, error)
	InstanceExtensions []string
}
