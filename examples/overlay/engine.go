package main

/*
#cgo linux LDFLAGS: -lvulkan
#cgo windows LDFLAGS: -lvulkan-1
#include "engine.h"
*/
import "C"

import (
	"fmt"
	"image"
	"unsafe"

	"github.com/glvk/glvk"
)

// engine stands for a program's own renderer, in whichever Vulkan binding it is written.
type engine struct{ c C.struct_engine }

func check(result C.VkResult) error {
	if result != C.VK_SUCCESS {
		return fmt.Errorf("the engine failed with VkResult %d", result)
	}
	return nil
}

func openEngine(width, height int) (*engine, error) {
	e := &engine{C.struct_engine{width: C.uint32_t(width), height: C.uint32_t(height)}}
	return e, check(C.engine_open(&e.c))
}

func (e *engine) device() glvk.HostDevice {
	return glvk.HostDevice{
		Instance:       uintptr(unsafe.Pointer(e.c.instance)),
		PhysicalDevice: uintptr(unsafe.Pointer(e.c.physical_device)),
		Device:         uintptr(unsafe.Pointer(e.c.device)),
		Queue:          uintptr(unsafe.Pointer(e.c.queue)),
		QueueFamily:    uint32(e.c.queue_family),
	}
}

// image describes the frame as drawFrame leaves it and as screenshot expects it.
func (e *engine) image() glvk.HostImage {
	return glvk.HostImage{
		Handle: uint64(e.c.image),
		Format: C.VK_FORMAT_R8G8B8A8_UNORM,
		Layout: C.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
		Width:  int(e.c.width),
		Height: int(e.c.height),
	}
}

func (e *engine) drawFrame() error { return check(C.engine_draw_frame(&e.c)) }

func (e *engine) screenshot() (image.Image, error) {
	picture := image.NewRGBA(image.Rect(0, 0, int(e.c.width), int(e.c.height)))
	return picture, check(C.engine_screenshot(&e.c, unsafe.Pointer(&picture.Pix[0])))
}

func (e *engine) close() { C.engine_close(&e.c) }
