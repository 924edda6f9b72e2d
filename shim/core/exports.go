package main

/*
#cgo CFLAGS: -Wall -Wextra -Wno-unused-parameter
#cgo linux LDFLAGS: -Wl,--wrap=sigaction -Wl,--wrap=pthread_create
#include "abi.h"
*/
import "C"

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
)

// core is all that the library holds. It is nil until the device opens.
var core *session

//export glvk_open_device
func glvk_open_device(described *C.struct_glvk_device, writeLine C.glvk_line_writer) (opened C.bool) {
	lineWriter = writeLine
	defer survive()
	s, err := openSession()
	if err != nil {
		report(err.Error())
		setString(described.failure[:], err.Error())
		return false
	}
	core = s
	summary := s.device.Summary()
	*described = C.struct_glvk_device{
		vendor_id: C.uint(summary.VendorID), device_id: C.uint(summary.DeviceID), megabytes: C.uint(summary.Megabytes),
		accelerated: summary.Kind != "software", unified_memory: summary.Kind != "discrete",
		sample_counts: sampleCountBits(s.device.Info()),
		max_size:      C.int(s.device.Info().MaxImageSize), has_doctor: C.bool(s.settings.Doctor),
		ignores_swap_interval: C.bool(s.settings.NoVSync), has_old_version: C.bool(s.settings.OldVersion),
	}
	vendor, renderer := s.names()
	setString(described.vendor[:], vendor)
	setString(described.renderer[:], renderer)
	return true
}

//export glvk_create_context
func glvk_create_context(share C.glvk_handle, doubleBuffered C.bool) C.glvk_handle {
	defer survive()
	context := core.createContext(handle(share))
	if context != 0 {
		core.contexts.get(context).SetDoubleBuffered(bool(doubleBuffered))
	}
	return C.glvk_handle(context)
}

//export glvk_set_context_kind
func glvk_set_context_kind(context C.glvk_handle, esVersion C.int, debug C.bool) {
	defer survive()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		switch esVersion {
		case 1:
			d.Context().Enable(gl.FRAMEBUFFER_SRGB) // there the surface alone decides
		case 2:
			d.UseES()
		}
		if debug {
			d.UseDebugOutput()
		}
	})
}

//export glvk_next_message
func glvk_next_message(context C.glvk_handle, out *C.struct_glvk_message) (found C.bool) {
	defer survive()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		m, exists, synchronous := d.NextMessage()
		if found, out.are_synchronous = C.bool(exists), C.bool(synchronous); exists {
			out.source, out._type, out.id, out.severity = C.uint32_t(m.Source), C.uint32_t(m.Type), C.uint32_t(m.ID), C.uint32_t(m.Severity)
			clear(out.text[:])
			setString(out.text[:], m.Text)
		}
	})
	return found
}

//export glvk_destroy_context
func glvk_destroy_context(context C.glvk_handle) {
	defer survive()
	core.contexts.remove(handle(context)).close()
}

//export glvk_join
func glvk_join(context, share C.glvk_handle) (joined C.bool) {
	defer survive()
	return C.bool(core.contexts.get(handle(context)).join(core.contexts.get(handle(share))))
}

//export glvk_copy_context
func glvk_copy_context(from, to C.glvk_handle, mask C.uint32_t) {
	defer survive()
	copyState(core.contexts.get(handle(from)), core.contexts.get(handle(to)), uint32(mask))
}

//export glvk_bind
func glvk_bind(context, draw, read C.glvk_handle) {
	defer survive()
	core.contexts.get(handle(context)).bind(core.surfaces.get(handle(draw)), core.surfaces.get(handle(read)))
}

//export glvk_run
func glvk_run(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) C.uint64_t {
	defer survive()
	d := core.contexts.get(handle(context))
	d.enter()
	defer d.leave()
	return C.uint64_t(d.run(commands, uintptr(size)))
}

//export glvk_run_and_publish
func glvk_run_and_publish(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) {
	defer survive()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		d.run(commands, uintptr(size))
		d.group.unpublished = d
	})
}

//export glvk_run_and_report
func glvk_run_and_report(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) {
	defer survive()
	if d := core.contexts.get(handle(context)); d != nil {
		d.ifFreeSoon(func() { d.run(commands, uintptr(size)) })
	}
	for _, d := range core.contexts.all() {
		if d != nil {
			d.ifFreeSoon(d.EndFrame)
		}
	}
}

//export glvk_create_drawable
func glvk_create_drawable(described *C.struct_glvk_drawable) C.glvk_handle {
	defer survive()
	format, width, height := described.format, int(described.width), int(described.height)
	config := drawable.Config{
		DoubleBuffered: bool(format.double_buffered), Alpha: bool(format.alpha), Depth: bool(format.depth),
		Stencil: bool(format.stencil), Accum: bool(format.accum), Samples: int(format.samples),
		SRGB: bool(format.srgb), AlwaysSRGB: bool(format.always_srgb),
	}
	isWindow := described.window.system != C.GLVK_NO_WINDOW
	s := core.newSurface(config, width, height, isWindow)
	if described.show != nil {
		s.host = &hostPresenter{described: *described}
		s.Presenter = s.host
	} else if isWindow && !core.attach(s, nativeWindow(described)) {
		return 0
	}
	return C.glvk_handle(core.surfaces.add(s))
}

//export glvk_destroy_drawable
func glvk_destroy_drawable(target C.glvk_handle) {
	defer survive()
	s := core.surfaces.remove(handle(target))
	s.detach()
	s.alone(s.Release)
}

//export glvk_detach_window
func glvk_detach_window(target C.glvk_handle, leavesPicture C.bool) {
	defer survive()
	s := core.surfaces.get(handle(target))
	hadSwapchain := s.window != nil && !s.native.NeedsGDI
	s.detach()
	if hadSwapchain && bool(leavesPicture) {
		core.onSurface(0, handle(target), core.paintWithGDI)
	}
}

//export glvk_resize
func glvk_resize(context, target C.glvk_handle, width, height C.int) {
	defer survive()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) { d.Resize(s.Drawable, int(width), int(height)) })
}

//export glvk_swap
func glvk_swap(context, target C.glvk_handle, interval C.int) (pause C.int64_t) {
	defer survive()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) { pause = C.int64_t(core.swap(d, s, int(interval))) })
	return pause
}

//export glvk_read_color
func glvk_read_color(context, target C.glvk_handle, picture *C.struct_glvk_picture) (read C.bool) {
	defer survive()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		read = C.bool(core.check(s.ReadPixels(d.renderer, false, pixels(picture))))
	})
	return read
}

//export glvk_write_front
func glvk_write_front(context, target C.glvk_handle, picture *C.struct_glvk_picture) {
	defer survive()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) { core.check(s.WriteFront(d.renderer, pixels(picture))) })
}

//export glvk_bind_texture
func glvk_bind_texture(context, target C.glvk_handle, texture *C.struct_glvk_texture) {
	defer survive()
	binding := textureBinding{target: gl.Enum(texture.target), level: int(texture.level), buffer: gl.Enum(texture.buffer), format: gl.RGB8}
	if texture.alpha {
		binding.format = gl.RGBA8
	}
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) { d.bindTexture(s, binding) })
}

//export glvk_release_texture
func glvk_release_texture(target C.glvk_handle) {
	defer survive()
	s := core.surfaces.get(handle(target))
	s.alone(func() { s.texture = textureBinding{} })
}

func sampleCountBits(info *gpu.Info) (bits C.uint) {
	for _, count := range info.SampleCounts {
		bits |= C.uint(count)
	}
	return bits
}

func nativeWindow(described *C.struct_glvk_drawable) native.Window {
	systems := [...]native.System{C.GLVK_X11: native.X11, C.GLVK_WAYLAND: native.Wayland, C.GLVK_WIN32: native.Win32}
	w := &described.window
	return native.Window{
		System: systems[w.system], Display: C.GoString(w.display_name), Connection: uintptr(w.connection), ID: uint64(w.id),
		NeedsGDI: bool(w.needs_gdi),
	}
}

func pixels(picture *C.struct_glvk_picture) []byte {
	return unsafe.Slice((*byte)(picture.pixels), 4*int(picture.width)*int(picture.height))
}

// setString fills a zeroed C array with as much of a string as leaves room for the terminator.
func setString(array []C.char, text string) {
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), len(array)-1), text)
}
