package vk

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/glvk/glvk/vk/internal/api"
)

// A windowServer is glvk's own way to the windows of a system. Each operating system's type windowServers
// has a method connect, which returns one for the caller to release.
type windowServer interface {
	newSurface(d *Device, window uint64) (api.SurfaceKHR, error)
	// newCanvas returns nil unless the window can take pictures from memory.
	newCanvas(window uint64) memoryCanvas
	// anyWindow returns a window with which to ask whether a device can present, or zero.
	anyWindow() uint64
	// Sync waits until the system has handled every request.
	Sync()
	// DiscardEvents drops what the system has sent, which nothing else reads.
	DiscardEvents()
	release()
}

// A memoryCanvas is a window that takes pictures from memory. Its pixels are the bytes B, G, R, A, top row first.
type memoryCanvas interface {
	// Share replaces the memory, and returns it. It is nil after a failure, and for size 0.
	Share(size int) unsafe.Pointer
	// Put shows the picture at the start of the memory, and returns when that has been read.
	Put(width, height int)
	Close()
}

// unconnected is the part of a windowServer that has no connection of its own.
type unconnected struct{}

func (unconnected) anyWindow() uint64 { return 0 }
func (unconnected) Sync()             {}
func (unconnected) DiscardEvents()    {}
func (unconnected) release()          {}

func (d *Device) needSurfaces(extension, system string) error {
	if !slices.Contains(d.instance.extensions, extension) {
		return fmt.Errorf("no Vulkan driver can draw to %s windows: %s", system, installDriver)
	}
	return nil
}
