package api

/*
#cgo LDFLAGS: -lgdi32
#include <stdint.h>
#include <windows.h>

// The program's own device context may be in use on another thread, and have any mapping mode.
static void put_picture(uintptr_t id, const void *pixels, int width, int height) {
	HWND window = (HWND)id;
	LONG style = GetWindowLongW(window, GWL_STYLE);
	DWORD clipping = (style & WS_CLIPCHILDREN ? DCX_CLIPCHILDREN : 0) | (style & WS_CLIPSIBLINGS ? DCX_CLIPSIBLINGS : 0);
	HDC context = GetDCEx(window, NULL, DCX_CACHE | clipping);
	if (!context)
		return;
	BITMAPINFO format = {.bmiHeader = {.biSize = sizeof format.bmiHeader, .biWidth = width, .biHeight = -height, .biPlanes = 1, .biBitCount = 32}};
	SetDIBitsToDevice(context, 0, 0, width, height, 0, 0, 0, height, pixels, &format, DIB_RGB_COLORS);
	ReleaseDC(window, context);
	GdiFlush();
}

static uintptr_t program_instance(void) { return (uintptr_t)GetModuleHandleW(NULL); }
*/
import "C"

import "unsafe"

// ProgramInstance returns the HINSTANCE of the process's executable.
func ProgramInstance() uintptr { return uintptr(C.program_instance()) }

// A GDICanvas is a window that takes pictures from memory. Its pixels are the bytes B, G, R, A, top row first.
type GDICanvas struct {
	Window uintptr
	memory C.LPVOID
}

// Share replaces the memory, and returns it. It is nil after a failure, and for size 0.
func (g *GDICanvas) Share(size int) unsafe.Pointer {
	if g.memory != nil {
		C.VirtualFree(g.memory, 0, C.MEM_RELEASE)
	}
	g.memory = nil
	if size > 0 {
		g.memory = C.VirtualAlloc(nil, C.SIZE_T(size), C.MEM_RESERVE|C.MEM_COMMIT, C.PAGE_READWRITE)
	}
	return unsafe.Pointer(g.memory)
}

// Put shows the picture at the start of the memory.
func (g *GDICanvas) Put(width, height int) {
	C.put_picture(C.uintptr_t(g.Window), unsafe.Pointer(g.memory), C.int(width), C.int(height))
}

// Close ends a canvas without memory.
func (g *GDICanvas) Close() {}
