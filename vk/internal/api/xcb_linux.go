package api

// #include "xcb.h"
import "C"

import (
	"errors"
	"fmt"
	"sync"
	"unsafe"
)

var haveXCB = sync.OnceValue(func() bool { return bool(C.glvk_open_xcb()) })

// An XConnection is a connection to an X server that the host program does not share.
type XConnection struct {
	// Pointer is the xcb_connection_t.
	Pointer unsafe.Pointer
}

// ConnectX connects to a display. The empty name stands for $DISPLAY.
func ConnectX(display string) (*XConnection, error) {
	if !haveXCB() {
		return nil, errors.New("no X11 library (libxcb.so.1): install the Debian package libxcb1")
	}
	pointer := C.glvk_x_connect((*C.char)(unsafe.Pointer(CString(display))))
	if pointer == nil {
		return nil, fmt.Errorf("cannot connect to the X display %q", display)
	}
	return &XConnection{pointer}, nil
}

// IsBroken reports whether the server has ended the connection.
func (x *XConnection) IsBroken() bool { return bool(C.glvk_x_is_broken(x.Pointer)) }

// Root returns the root window of the first screen.
func (x *XConnection) Root() uint32 { return uint32(C.glvk_x_root(x.Pointer)) }

// Sync waits until the server has handled every request.
func (x *XConnection) Sync() { C.glvk_x_round_trip(x.Pointer) }

// DiscardEvents drops the errors that have arrived, which nothing else reads.
func (x *XConnection) DiscardEvents() { C.glvk_x_discard_events(x.Pointer) }

// Close disconnects.
func (x *XConnection) Close() { C.glvk_x_disconnect(x.Pointer) }

// An XCanvas is a window that takes pictures from memory, shared with the server if that can
// be. Its pixels are the bytes B, G, R, A, top row first.
type XCanvas struct{ c C.struct_glvk_x_canvas }

// Canvas returns nil if the server or the window cannot be one.
func (x *XConnection) Canvas(window uint32) *XCanvas {
	canvas := &XCanvas{C.struct_glvk_x_canvas{connection: x.Pointer, window: C.uint32_t(window)}}
	if !C.glvk_x_open_canvas(&canvas.c) {
		return nil
	}
	return canvas
}

// Close frees what the server holds for a canvas without memory.
func (x *XCanvas) Close() { C.glvk_x_close_canvas(&x.c) }

// Share replaces the shared memory, and returns it. It is nil after a failure, and for size 0.
func (x *XCanvas) Share(size int) unsafe.Pointer {
	C.glvk_x_share_memory(&x.c, C.size_t(size))
	return x.c.memory
}

// Put shows the picture at the start of the memory, and returns when the server has read it.
func (x *XCanvas) Put(width, height int) { C.glvk_x_put_picture(&x.c, C.int(width), C.int(height)) }
