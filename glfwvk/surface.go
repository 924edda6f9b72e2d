package glfwvk

/*
#include <stdint.h>

// The Go binding links these in. Its own wrappers allocate on each call, and give the surface as
// the address of memory that the collector may have freed.
extern int32_t glfwCreateWindowSurface(uintptr_t instance, void *window, const void *allocator, uint64_t *surface);
extern void glfwGetFramebufferSize(void *window, int *width, int *height);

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

// surfaceSource implements glvk.Window.
type surfaceSource struct{ window *glfw.Window }

func (s surfaceSource) InstanceExtensions() []string { return s.window.GetRequiredInstanceExtensions() }

func (s surfaceSource) CreateSurface(instance uintptr) (uint64, error) {
	var surface C.uint64_t
	if result := C.glfwCreateWindowSurface(C.uintptr_t(instance), s.window.Handle(), nil, &surface); result != 0 {
		return 0, fmt.Errorf("glfwCreateWindowSurface: VkResult %d", result)
	}
	return uint64(surface), nil
}

func (s surfaceSource) FramebufferSize() (width, height int) {
	size := C.framebuffer_size(s.window.Handle())
	return int(size.width), int(size.height)
}
