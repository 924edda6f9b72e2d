//go:build cgo

package glfwvk

import "unsafe"

const installVulkan = "install the current driver of your graphics card"

// Win32 implements glvk.Win32Window.
func (s surfaceSource) Win32() uintptr { return uintptr(unsafe.Pointer(s.window.GetWin32Window())) }
