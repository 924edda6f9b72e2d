package api

/*
#cgo CFLAGS: -Wall -Wextra -Wno-unused-parameter
#include <stdint.h>

#include "call.h"

static uintptr_t find_command(uintptr_t finder, uintptr_t object, _GoString_ name) {
	return ((uintptr_t (VULKAN_CALL *)(uintptr_t, const char *))finder)(object, _GoStringPtr(name));
}
*/
import "C"

import (
	"cmp"
	"errors"
	"strings"
	"sync"
	"unsafe"
)

// The loader stays open for good: drivers leave threads and exit handlers behind.
var getInstanceProcAddr = sync.OnceValue(openLoader)

// Load opens the Vulkan loader, and returns the commands that need no instance.
func Load() (*Commands, error) {
	if getInstanceProcAddr() == 0 {
		return nil, errors.New(noLoader)
	}
	c := new(Commands)
	c.findGlobalCommands(finder(getInstanceProcAddr(), 0))
	return c, nil
}

// LoadInstance adds the commands of an instance.
func (c *Commands) LoadInstance(instance Instance) {
	c.findInstanceCommands(finder(getInstanceProcAddr(), uintptr(instance)))
}

// LoadDevice adds the commands of a device. They lead straight to its driver. Before Vulkan 1.3, those that it took
// over from an extension have that extension's names.
func (c *Commands) LoadDevice(instance Instance, device Device, hasVulkan13 bool) {
	getDeviceProcAddr := finder(getInstanceProcAddr(), uintptr(instance))("vkGetDeviceProcAddr")
	find := finder(getDeviceProcAddr, uintptr(device))
	if hasVulkan13 {
		c.findDeviceCommands(find)
		return
	}
	c.findDeviceCommands(func(name string) C.uintptr_t {
		if strings.HasPrefix(name, "vkCmd") {
			return cmp.Or(find(name+"EXT"), find(name))
		}
		return find(name)
	})
}

func finder(function C.uintptr_t, object uintptr) func(string) C.uintptr_t {
	return func(name string) C.uintptr_t { return C.find_command(function, C.uintptr_t(object), name+"\x00") }
}

var (
	never   bool
	escaped unsafe.Pointer
)

// address lets C see Go memory that holds pointers, which cgo would refuse as a pointer argument.
// The store that never happens makes the compiler put that memory on the heap, where it does not
// move. The caller keeps it alive until C returns, and Vulkan keeps no argument longer.
func address(pointer unsafe.Pointer) C.uintptr_t {
	if never {
		escaped = pointer
	}
	return C.uintptr_t(uintptr(pointer))
}

// HasVulkan11 reports whether the instance's commands include those of Vulkan 1.1.
func (c *Commands) HasVulkan11() bool { return c.vkGetPhysicalDeviceFeatures2 != 0 }

// HasVulkan13 reports whether the device's commands include those of Vulkan 1.3.
func (c *Commands) HasVulkan13() bool { return c.vkCmdBeginRendering != 0 }
