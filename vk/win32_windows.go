package vk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk/internal/api"
)

const win32Extension = "VK_KHR_win32_surface"

func windowExtensions() []string { return []string{surfaceExtension, win32Extension} }

type windowServers struct{}

func (*windowServers) connect(window native.Window) (windowServer, error) {
	if window.System != native.Win32 {
		return nil, errors.New("only Win32 windows exist on Windows")
	}
	return win32Server{}, nil
}

type win32Server struct{ unconnected }

func (win32Server) newSurface(d *Device, window uint64) (surface api.SurfaceKHR, err error) {
	if err := d.needSurfaces(win32Extension, "Win32"); err != nil {
		return 0, err
	}
	info := api.Win32SurfaceCreateInfoKHR{Hinstance: api.ProgramInstance(), Hwnd: uintptr(window)}
	err = d.vk.CreateWin32SurfaceKHR(d.instance.handle, &info, &surface)
	return surface, err
}

func (win32Server) newCanvas(window uint64) memoryCanvas {
	return &api.GDICanvas{Window: uintptr(window)}
}
