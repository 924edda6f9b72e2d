package api

/*
#cgo LDFLAGS: -ldl -lpthread
#include <dlfcn.h>
#include <stdint.h>

static uintptr_t open_loader(void) {
	void *library = dlopen("libvulkan.so.1", RTLD_NOW | RTLD_LOCAL);
	return library ? (uintptr_t)dlsym(library, "vkGetInstanceProcAddr") : 0;
}
*/
import "C"

// What to tell a user who lacks a part of Vulkan.
const (
	noLoader      = "no Vulkan loader (libvulkan.so.1): install the Debian packages libvulkan1 and mesa-vulkan-drivers"
	InstallDriver = "install your GPU's Vulkan driver, or the Debian package mesa-vulkan-drivers"
	InstallLayer  = "install the Debian package vulkan-validationlayers"
)

func openLoader() C.uintptr_t { return C.open_loader() }
