package api

/*
#include <stdint.h>

// The first members of VkDebugUtilsMessengerCallbackDataEXT.
typedef struct {
	uint32_t structure_type;
	void *next;
	uint32_t flags;
	char *id_name;
	int32_t id_number;
	char *message;
} glvk_message;

uintptr_t glvk_message_callback(void);
*/
import "C"

import (
	"runtime"
	"runtime/cgo"
	"unsafe"
)

// A Listener passes a debug messenger's messages to a Go function, on any thread.
type Listener struct {
	handle *cgo.Handle
	pinner runtime.Pinner
}

// Listen points a messenger's callback at receive.
func Listen(info *DebugUtilsMessengerCreateInfoEXT, receive func(message string)) *Listener {
	l := &Listener{handle: new(cgo.NewHandle(receive))}
	l.pinner.Pin(l.handle)
	info.UserCallback, info.UserData = uintptr(C.glvk_message_callback()), unsafe.Pointer(l.handle)
	return l
}

// Close frees the listener, once its messenger is destroyed.
func (l *Listener) Close() {
	l.handle.Delete()
	l.pinner.Unpin()
}

//export glvk_receive_message
func glvk_receive_message(data *C.glvk_message, handle *C.uintptr_t) { //nolint:revive // a C name
	cgo.Handle(*handle).Value().(func(string))(C.GoString(data.message))
}
