package api

/*
#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>

typedef struct { unsigned sequence; } cookie;

static struct {
	void *(*connect)(const char *display, int *screen);
	int (*connection_has_error)(void *connection);
	void (*disconnect)(void *connection);
	void *(*poll_for_queued_event)(void *connection);
	cookie (*get_input_focus)(void *connection);
	void *(*get_input_focus_reply)(void *connection, cookie request, void **error);
} xcb;

#define FIND(name) (xcb.name = dlsym(library, "xcb_" #name))

static bool open_xcb(void) {
	void *library = dlopen("libxcb.so.1", RTLD_NOW | RTLD_LOCAL);
	return library && FIND(connect) && FIND(connection_has_error) && FIND(disconnect) &&
		FIND(poll_for_queued_event) && FIND(get_input_focus) && FIND(get_input_focus_reply);
}

static void *connect_display(_GoString_ name) {
	int screen;
	void *connection = xcb.connect(_GoStringPtr(name), &screen);
	if (!xcb.connection_has_error(connection))
		return connection;
	xcb.disconnect(connection);
	return NULL;
}

static void disconnect_display(void *connection) { xcb.disconnect(connection); }

static void round_trip(void *connection) {
	free(xcb.get_input_focus_reply(connection, xcb.get_input_focus(connection), NULL));
}

static void discard_events(void *connection) {
	for (void *event; (event = xcb.poll_for_queued_event(connection));)
		free(event);
}
*/
import "C"

import (
	"errors"
	"fmt"
	"sync"
	"unsafe"
)

var haveXCB = sync.OnceValue(func() bool { return bool(C.open_xcb()) })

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
	pointer := C.connect_display(display + "\x00")
	if pointer == nil {
		return nil, fmt.Errorf("cannot connect to the X display %q", display)
	}
	return &XConnection{pointer}, nil
}

// Sync waits until the server has handled every request.
func (x *XConnection) Sync() { C.round_trip(x.Pointer) }

// DiscardEvents drops the errors that have arrived, which nothing else reads.
func (x *XConnection) DiscardEvents() { C.discard_events(x.Pointer) }

// Close disconnects.
func (x *XConnection) Close() { C.disconnect_display(x.Pointer) }
