package glfwvk

/*
#include <stdint.h>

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
*/
import "C"

const installVulkan = "install the Debian packages libvulkan1 and mesa-vulkan-drivers"

// X11 implements glvk.X11Window.
func (s surfaceSource) X11() (display string, id uint32) {
	var name *C.char
	id = uint32(C.x11_window(s.window.Handle(), &name))
	return C.GoString(name), id
}
