package stream

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

type (
	// Every command starts with an opcode, as it starts with OPCODE in C.
	opcode uint32
	// A restOfSlot follows a pointer, which has 8 bytes on every platform.
	restOfSlot [8 - unsafe.Sizeof(uintptr(0))]byte
)

// raise is the command with opcode 0, for an error that the C side has found.
type raise struct {
	_    opcode
	code uint32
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
