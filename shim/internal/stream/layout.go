package stream

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/doctor/callsite"
)

type (
	// Every command starts with an opcode, as it starts with OPCODE in C.
	opcode uint32
	// A restOfSlot follows a pointer, which has 8 bytes on every platform.
	restOfSlot [8 - unsafe.Sizeof(uintptr(0))]byte
)

// An aside is the command with opcode 0. It is an error that the C side has found, or else has the callers of
// the commands that follow.
type aside struct {
	_    opcode
	code uint32
}

// runAside returns the size of the command.
func runAside(d *gl.Driver, command unsafe.Pointer) uintptr {
	const size = unsafe.Sizeof(aside{})
	if code := (*aside)(command).code; code != gl.NO_ERROR {
		d.Raise(code)
		return size
	}
	callers := (*[callsite.Depth]uint64)(unsafe.Add(command, size))
	var site callsite.Site
	for i, address := range callers {
		site[i] = uintptr(address)
	}
	d.SetCaller(site)
	return size + unsafe.Sizeof(*callers)
}

// runVertices lets the translator run what it can of the commands from an offset on, and returns where it stopped.
func runVertices(d *gl.Driver, commands unsafe.Pointer, at, size uintptr) uintptr {
	const word = 4
	return size - word*uintptr(len(d.RunVertices(unsafe.Slice((*uint32)(unsafe.Add(commands, at)), (size-at)/word))))
}

func fromBool(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
