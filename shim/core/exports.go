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
)

// core is all that the library holds. It is nil until the device opens.
var core *library

//export glvk_open_device
func glvk_open_device(description *C.struct_glvk_device, writeLine C.glvk_line_writer) (opened C.bool) {
	lineWriter = writeLine
	defer recoverPanic()
	l, err := openLibrary()
	if err != nil {
		report(err.Error())
		setString(description.failure[:], err.Error())
		return false
	}
	core = l
	*description = l.describeDevice()
	return true
}

//export glvk_create_context
func glvk_create_context(share C.glvk_handle, doubleBuffered C.bool) C.glvk_handle {
	defer recoverPanic()
	context := core.createContext(handle(share))
	if context != 0 {
		core.contexts.get(context).SetDoubleBuffered(bool(doubleBuffered))
	}
	return C.glvk_handle(context)
}

//export glvk_set_context_kind
func glvk_set_context_kind(context C.glvk_handle, esVersion C.int, debug C.bool) {
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		switch esVersion {
		case 1:
			d.Context().Enable(gl.FRAMEBUFFER_SRGB) // OpenGL ES has no such switch, so the surface alone decides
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
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		message, exists, synchronous := d.NextMessage()
		found = C.bool(exists)
		out.are_synchronous = C.bool(synchronous)
		if exists {
			setMessage(out, message)
		}
	})
	return found
}

//export glvk_destroy_context
func glvk_destroy_context(context C.glvk_handle) {
	defer recoverPanic()
	core.contexts.remove(handle(context)).close()
}

//export glvk_join
func glvk_join(context, share C.glvk_handle) (joined C.bool) {
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	return C.bool(d.join(core.contexts.get(handle(share))))
}

//export glvk_copy_context
func glvk_copy_context(from, to C.glvk_handle, mask C.uint32_t) {
	defer recoverPanic()
	copyState(core.contexts.get(handle(from)), core.contexts.get(handle(to)), uint32(mask))
}

//export glvk_bind
func glvk_bind(context, draw, read C.glvk_handle) {
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	d.bind(core.surfaces.get(handle(draw)), core.surfaces.get(handle(read)))
}

//export glvk_run
func glvk_run(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) C.uint64_t {
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	d.enter()
	defer d.leave()
	return C.uint64_t(d.run(commands, uintptr(size)))
}

//export glvk_run_and_publish
func glvk_run_and_publish(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) {
	defer recoverPanic()
	d := core.contexts.get(handle(context))
	d.locked(func() {
		d.run(commands, uintptr(size))
		d.group.unpublished = d
	})
}

//export glvk_run_and_report
func glvk_run_and_report(context C.glvk_handle, commands unsafe.Pointer, size C.size_t) {
	defer recoverPanic()
	if d := core.contexts.get(handle(context)); d != nil {
		d.lockedWithTimeout(func() { d.run(commands, uintptr(size)) })
	}
	for _, d := range core.contexts.all() {
		if d != nil {
			d.lockedWithTimeout(d.EndFrame)
		}
	}
}

//export glvk_create_drawable
func glvk_create_drawable(description *C.struct_glvk_drawable) C.glvk_handle {
	defer recoverPanic()
	isWindow := description.window.system != C.GLVK_NO_WINDOW
	s := core.newSurface(drawableConfig(description.format), int(description.width), int(description.height), isWindow)
	switch {
	case description.show != nil:
		s.pixmap = &pixmapPresenter{description: *description}
		s.Presenter = s.pixmap
	case isWindow:
		attached := core.attach(s, nativeWindow(description))
		if !attached {
			return 0
		}
	}
	return C.glvk_handle(core.surfaces.add(s))
}

//export glvk_destroy_drawable
func glvk_destroy_drawable(target C.glvk_handle) {
	defer recoverPanic()
	s := core.surfaces.remove(handle(target))
	s.detach()
	s.exclusively(s.Release)
}

//export glvk_detach_window
func glvk_detach_window(target C.glvk_handle, keepsPicture C.bool) {
	defer recoverPanic()
	s := core.surfaces.get(handle(target))
	hadSwapchain := s.window != nil && !s.native.NeedsGDI
	s.detach()
	if hadSwapchain && bool(keepsPicture) {
		core.onSurface(0, handle(target), core.paintWithGDI)
	}
}

//export glvk_resize
func glvk_resize(context, target C.glvk_handle, width, height C.int) {
	defer recoverPanic()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		d.Resize(s.Drawable, int(width), int(height))
	})
}

//export glvk_swap
func glvk_swap(context, target C.glvk_handle, interval C.int) (pause C.int64_t) {
	defer recoverPanic()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		pause = C.int64_t(core.swap(d, s, int(interval)))
	})
	return pause
}

//export glvk_read_color
func glvk_read_color(context, target C.glvk_handle, picture *C.struct_glvk_picture) (read C.bool) {
	defer recoverPanic()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		read = C.bool(core.check(s.ReadPixels(d.renderer, false, pixels(picture))))
	})
	return read
}

//export glvk_write_front
func glvk_write_front(context, target C.glvk_handle, picture *C.struct_glvk_picture) {
	defer recoverPanic()
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		core.check(s.WriteFront(d.renderer, pixels(picture)))
	})
}

//export glvk_bind_texture
func glvk_bind_texture(context, target C.glvk_handle, texture *C.struct_glvk_texture) {
	defer recoverPanic()
	binding := newTextureBinding(texture)
	core.onSurface(handle(context), handle(target), func(d *driver, s *surface) {
		d.bindTexture(s, binding)
	})
}

//export glvk_release_texture
func glvk_release_texture(target C.glvk_handle) {
	defer recoverPanic()
	s := core.surfaces.get(handle(target))
	s.exclusively(func() { s.texture = textureBinding{} })
}
