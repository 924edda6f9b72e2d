// Package native names the windows of a window system, without using any of its libraries.
package native

// A System is a window system that glvk can speak to by itself.
type System uint8

const (
	// Unknown stands for a window that only its own library can reach, and for no window at all.
	Unknown System = iota
	// X11 windows can take pictures from memory, so a device need not be able to present to them.
	X11
)

// A Window is where a device's pictures are to go.
type Window struct {
	System System
	// Display names the server. If it is empty, the system's default is used.
	Display string
	// ID is the system's own name for the window. If it is zero, any window of the server is meant.
	ID uint64

	// NewSurface, if it is not nil, makes a VkSurfaceKHR from a VkInstance that has the extensions.
	NewSurface         func(instance uintptr) (uint64, error)
	InstanceExtensions []string
}
