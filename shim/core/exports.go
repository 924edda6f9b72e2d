package main

/*
#cgo CFLAGS: -Wall -Wextra -Wno-unused-parameter
#cgo LDFLAGS: -Wl,--wrap=sigaction -Wl,--wrap=pthread_create
#include "abi.h"
*/
import "C"

import (
	"runtime/debug"
	"unsafe"

	"github.com/glvk/glvk/internal/drawable"
	"github.com/glvk/glvk/shim/internal/roomy"
)

// core is all that the library holds. It is nil until the device opens.
var core *session

//export glvk_attach_thread
func glvk_attach_thread() {
	roomy.GrowStack()
	debug.SetPanicOnFault(true)
}

//export glvk_open_device
func glvk_open_device(described *C.struct_glvk_device) (opened C.bool) {
	defer survive()
	s, err := openSession()
	if err != nil {
		report(err.Error())
		return false
	}
	core = s
	summary := s.device.Summary()
	*described = C.struct_glvk_device{
		vendor_id: C.uint(summary.VendorID), device_id: C.uint(summary.DeviceID), megabytes: C.uint(summary.Megabytes),
		accelerated: summary.Kind != "software", unified_memory: summary.Kind != "discrete",
		max_size: C.int(s.device.Info().MaxImageSize), has_doctor: C.bool(s.settings.Doctor),
	}
	vendor, renderer := s.names()
	setString(described.vendor[:], vendor)
	setString(described.renderer[:], renderer)
	return true
}

//export glvk_report_findings
func glvk_report_findings() {
	defer survive()
	for _, d := range core.contexts {
		if d != nil {
			d.EndFrame()
		}
	}
}

//export glvk_create_context
func glvk_create_context(share C.glvk_handle) C.glvk_handle {
	defer survive()
	return C.glvk_handle(core.createContext(handle(share)))
}

//export glvk_destroy_context
func glvk_destroy_context(context C.glvk_handle) {
	defer survive()
	core.contexts.remove(handle(context)).Close()
}

//export glvk_copy_context
func glvk_copy_context(from, to C.glvk_handle, mask C.uint32_t) {
	defer survive()
	core.driver(handle(to)).CopyState(core.driver(handle(from)).Driver, uint32(mask))
}

//export glvk_bind
func glvk_bind(context, draw, read C.glvk_handle) {
	defer survive()
	core.driver(handle(context)).bind(core.surfaces.get(handle(draw)), core.surfaces.get(handle(read)))
}

//export glvk_run
func glvk_run(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) C.uint64_t {
	defer survive()
	d := core.driver(handle(context))
	result := d.run(commands, uintptr(size))
	core.check(d.Err())
	return C.uint64_t(result)
}

//export glvk_publish
func glvk_publish(context C.glvk_handle) {
	defer survive()
	core.check(core.driver(handle(context)).Renderer().Flush())
}

//export glvk_create_drawable
func glvk_create_drawable(described *C.struct_glvk_drawable) C.glvk_handle {
	defer survive()
	format, width, height := described.format, int(described.width), int(described.height)
	config := drawable.Config{
		DoubleBuffered: bool(format.double_buffered), Alpha: bool(format.alpha), Depth: bool(format.depth),
		Stencil: bool(format.stencil), Accum: bool(format.accum), Samples: int(format.samples),
	}
	s := core.newSurface(config, width, height, described.window != 0)
	if described.show != nil {
		s.Presenter = &hostPresenter{described: *described}
	} else if described.window != 0 && !core.attach(s, C.GoString(described.display_name), uint32(described.window)) {
		return 0
	}
	return C.glvk_handle(core.surfaces.add(s))
}

//export glvk_destroy_drawable
func glvk_destroy_drawable(surface C.glvk_handle) {
	defer survive()
	s := core.surfaces.remove(handle(surface))
	s.detach()
	s.Release()
}

//export glvk_detach_window
func glvk_detach_window(surface C.glvk_handle) {
	defer survive()
	core.surfaces.get(handle(surface)).detach()
}

//export glvk_resize
func glvk_resize(context, surface C.glvk_handle, width, height C.int) {
	defer survive()
	core.driver(handle(context)).Resize(core.surfaces.get(handle(surface)).Drawable, int(width), int(height))
}

//export glvk_swap
func glvk_swap(context, surface C.glvk_handle, interval C.int) C.int64_t {
	defer survive()
	return C.int64_t(core.swap(core.driver(handle(context)), core.surfaces.get(handle(surface)), interval > 0))
}

//export glvk_read_color
func glvk_read_color(context, surface C.glvk_handle, picture *C.struct_glvk_picture) C.bool {
	defer survive()
	return C.bool(core.check(core.driver(handle(context)).readColor(core.surfaces.get(handle(surface)), pixels(picture))))
}

//export glvk_write_front
func glvk_write_front(context, surface C.glvk_handle, picture *C.struct_glvk_picture) {
	defer survive()
	core.check(core.driver(handle(context)).writeFront(core.surfaces.get(handle(surface)), pixels(picture)))
}

//export glvk_bind_texture
func glvk_bind_texture(context, surface C.glvk_handle, alpha C.bool) {
	defer survive()
	core.driver(handle(context)).bindTexture(core.surfaces.get(handle(surface)), bool(alpha))
}

//export glvk_release_texture
func glvk_release_texture(surface C.glvk_handle) {
	defer survive()
	core.surfaces.get(handle(surface)).texture = textureBinding{}
}

func pixels(picture *C.struct_glvk_picture) []byte {
	return unsafe.Slice((*byte)(picture.pixels), 4*int(picture.width)*int(picture.height))
}

// setString fills a zeroed C array with as much of a string as leaves room for the terminator.
func setString(array []C.char, text string) {
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), len(array)-1), text)
}
