package glfwvk

/*
#include <stdint.h>

// The Go binding links these in. Its own wrappers allocate on each call, and give the surface as
// the address of memory that the collector may have freed.
extern int32_t glfwCreateWindowSurface(uintptr_t instance, void *window, const void *allocator, uint64_t *surface);
extern void glfwGetFramebufferSize(void *window, int *width, int *height);

// These exist only where GLFW is built for X11.
extern unsigned long glfwGetX11Window(void *window) __attribute__((weak));
extern void *glfwGetX11Display(void) __attribute__((weak));
extern char *XDisplayString(void *display) __attribute__((weak));
extern int XSync(void *display, int discard) __attribute__((weak));

// The server must know the window before another connection names it.
static uint32_t x11_window(void *window, char **display) {
	if (!glfwGetX11Window || !glfwGetX11Display || !XDisplayString || !XSync)
		return 0;
	XSync(glfwGetX11Display(), 0);
	*display = XDisplayString(glfwGetX11Display());
	return glfwGetX11Window(window);
}

typedef struct { int width, height; } size;

static size framebuffer_size(void *window) {
	size result;
	glfwGetFramebufferSize(window, &result.width, &result.height);
	return result;
}
*/
import "C"

import (
	"fmt"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// surfaceSource implements glvk.X11Window.
type surfaceSource struct{ window *glfw.Window }

func (s surfaceSource) InstanceExtensions() []string { return s.window.GetRequiredInstanceExtensions() }

func (s surfaceSource) CreateSurface(instance uintptr) (uint64, error) {
	var surface C.uint64_t
	if result := C.glfwCreateWindowSurface(C.uintptr_t(instance), s.window.Handle(), nil, &surface); result != 0 {
		return 0, fmt.Errorf("glfwCreateWindowSurface: VkResult %d", result)
	}
	return uint64(surface), nil
}

func (s surfaceSource) X11() (display string, id uint32) {
	var name *C.char
	id = uint32(C.x11_window(s.window.Handle(), &name))
	return C.GoString(name), id
}

func (s surfaceSource) FramebufferSize() (width, height int) {
	size := C.framebuffer_size(s.window.Handle())
	return int(size.width), int(size.height)
}
