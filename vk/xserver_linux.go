package vk

import (
	"errors"
	"strings"
	"sync"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk/internal/api"
)

const xcbExtension = "VK_KHR_xcb_surface"

func windowExtensions() []string {
	if !mayHaveWayland() {
		return []string{surfaceExtension, xcbExtension}
	}
	return []string{surfaceExtension, xcbExtension, waylandExtension}
}

// windowServers holds a device's own X connections. All windows of a server share one, since a server takes
// only a few hundred clients.
type windowServers struct {
	mutex sync.Mutex
	open  map[string]*xServer
}

type xServer struct {
	*api.XConnection
	all   *windowServers
	name  string
	users int
}

func (s *windowServers) connect(window native.Window) (windowServer, error) {
	switch window.System {
	case native.X11:
		return s.connectX(window.Display)
	case native.Wayland:
		return waylandServer{display: window.Connection}, nil
	}
	return nil, errors.New("only X11 and Wayland windows exist on Linux")
}

func (s *windowServers) connectX(display string) (windowServer, error) {
	name := display
	if dot := strings.LastIndex(name, "."); dot > strings.LastIndex(name, ":") {
		name = name[:dot] // the screen makes no difference
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	server := s.open[name]
	if server == nil || server.IsBroken() {
		connection, err := api.ConnectX(display)
		if err != nil {
			return nil, err
		}
		if s.open == nil {
			s.open = map[string]*xServer{}
		}
		server = &xServer{XConnection: connection, all: s, name: name}
		s.open[name] = server
	}
	server.users++
	return server, nil
}

func (x *xServer) newSurface(d *Device, window uint64) (surface api.SurfaceKHR, err error) {
	if err := d.needSurfaces(xcbExtension, "X11"); err != nil {
		return 0, err
	}
	info := api.XcbSurfaceCreateInfoKHR{Connection: x.Pointer, Window: uint32(window)}
	err = d.vk.CreateXcbSurfaceKHR(d.instance.handle, &info, &surface)
	return surface, err
}

func (x *xServer) newCanvas(window uint64) memoryCanvas {
	if canvas := x.Canvas(uint32(window)); canvas != nil {
		return canvas
	}
	return nil
}

func (x *xServer) anyWindow() uint64 { return uint64(x.Root()) }

func (x *xServer) release() {
	x.Sync()
	x.all.mutex.Lock()
	defer x.all.mutex.Unlock()
	x.users--
	if x.users > 0 {
		return
	}
	if x.all.open[x.name] == x {
		delete(x.all.open, x.name)
	}
	x.Close()
}
