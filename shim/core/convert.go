package main

// This file converts between the structures of abi.h and Go's values.

// #include "abi.h"
import "C"

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
)

func (l *library) describeDevice() C.struct_glvk_device {
	summary := l.device.Summary()
	description := C.struct_glvk_device{
		vendor_id:             C.uint(summary.VendorID),
		device_id:             C.uint(summary.DeviceID),
		megabytes:             C.uint(summary.Megabytes),
		accelerated:           summary.Kind != "software",
		unified_memory:        summary.Kind != "discrete",
		sample_counts:         sampleCountBits(l.device.Info()),
		max_size:              C.int(l.device.Info().MaxImageSize),
		has_doctor:            C.bool(l.settings.Doctor),
		ignores_swap_interval: C.bool(l.settings.NoVSync),
		has_old_version:       C.bool(l.settings.OldVersion),
	}
	vendor, renderer := l.names()
	setString(description.vendor[:], vendor)
	setString(description.renderer[:], renderer)
	setString(description.report[:], l.device.Info().Report)
	return description
}

func drawableConfig(format C.struct_glvk_format) drawable.Config {
	return drawable.Config{
		DoubleBuffered: bool(format.double_buffered),
		Alpha:          bool(format.alpha),
		Depth:          bool(format.depth),
		Stencil:        bool(format.stencil),
		Accum:          bool(format.accum),
		Samples:        int(format.samples),
		SRGB:           bool(format.srgb),
		AlwaysSRGB:     bool(format.always_srgb),
	}
}

func newTextureBinding(texture *C.struct_glvk_texture) textureBinding {
	binding := textureBinding{
		target: gl.Enum(texture.target),
		level:  int(texture.level),
		buffer: gl.Enum(texture.buffer),
		format: gl.RGB8,
	}
	if texture.alpha {
		binding.format = gl.RGBA8
	}
	return binding
}

func setMessage(out *C.struct_glvk_message, message gl.DebugMessage) {
	out.source = C.uint32_t(message.Source)
	out._type = C.uint32_t(message.Type)
	out.id = C.uint32_t(message.ID)
	out.severity = C.uint32_t(message.Severity)
	clear(out.text[:])
	setString(out.text[:], message.Text)
}

func sampleCountBits(info *gpu.Info) (bits C.uint) {
	for _, count := range info.SampleCounts {
		bits |= C.uint(count)
	}
	return bits
}

func nativeWindow(description *C.struct_glvk_drawable) native.Window {
	systems := [...]native.System{C.GLVK_X11: native.X11, C.GLVK_WAYLAND: native.Wayland, C.GLVK_WIN32: native.Win32}
	w := &description.window
	return native.Window{
		System:     systems[w.system],
		Display:    C.GoString(w.display_name),
		Connection: uintptr(w.connection),
		ID:         uint64(w.id),
		NeedsGDI:   bool(w.needs_gdi),
	}
}

func pixels(picture *C.struct_glvk_picture) []byte {
	return unsafe.Slice((*byte)(picture.pixels), 4*int(picture.width)*int(picture.height))
}

// setString fills a zeroed C array with as much of a string as leaves room for the terminator.
func setString(array []C.char, text string) {
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), len(array)-1), text)
}
