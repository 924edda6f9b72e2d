package api

/*
#include <stdint.h>
#include <windows.h>

static uintptr_t open_loader(void) {
	HMODULE library = LoadLibraryW(L"vulkan-1.dll");
	return library ? (uintptr_t)GetProcAddress(library, "vkGetInstanceProcAddr") : 0;
}
*/
import "C"

// What to tell a user who lacks a part of Vulkan.
const (
	noLoader      = "no Vulkan loader (vulkan-1.dll): " + InstallDriver
	InstallDriver = "install the current driver of your graphics card from AMD, Intel or NVIDIA, " +
		"or under Wine a Vulkan driver of the program's width, such as Debian's mesa-vulkan-drivers:i386 for 32 bits"
	InstallLayer = "install the Vulkan SDK"
)

func openLoader() C.uintptr_t { return C.open_loader() }
