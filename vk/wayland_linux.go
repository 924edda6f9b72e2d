package vk

import (
	"os"
	"unsafe"

	"github.com/glvk/glvk/vk/internal/api"
)

const waylandExtension = "VK_KHR_wayland_surface"

// mayHaveWayland reports whether the environment can name a compositor. Given the extension, Mesa's device
// selection looks for one, and libwayland complains on standard error if it cannot.
func mayHaveWayland() bool {
	return os.Getenv("XDG_RUNTIME_DIR") != "" || os.Getenv("WAYLAND_DISPLAY") != ""
}

// A waylandServer is the program's own wl_display.
type waylandServer struct {
	unconnected
	display uintptr
}

func (w waylandServer) newSurface(d *Device, window uint64) (surface api.SurfaceKHR, err error) {
	if err := d.needSurfaces(waylandExtension, "Wayland"); err != nil {
		return 0, err
	}
	info := api.WaylandSurfaceCreateInfoKHR{Display: unsafe.Add(nil, w.display), Surface: unsafe.Add(nil, window)}
	err = d.vk.CreateWaylandSurfaceKHR(d.instance.handle, &info, &surface)
	return surface, err
}

func (waylandServer) newCanvas(uint64) memoryCanvas { return nil }
