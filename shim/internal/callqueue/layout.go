package callqueue

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/doctor/callsite"
)

type (
	// Every command starts with an opcode, as it starts with OPCODE in C.
	opcode uint32
	// A restOfSlot pads a pointer to the 8 bytes that it takes in the queue on every platform.
	restOfSlot [8 - unsafe.Sizeof(uintptr(0))]byte
)

// The pseudoCommand has opcode 0, and is no GL command. It carries a GL error that the C side has found. With no
// error, it is followed by the return addresses from which the next commands were called, for the doctor.
type pseudoCommand struct {
	_         opcode
	errorCode uint32
}

// runPseudoCommand returns the size of the command.
func runPseudoCommand(d *gl.Driver, command unsafe.Pointer) uintptr {
	const size = unsafe.Sizeof(pseudoCommand{})
	if code := (*pseudoCommand)(command).errorCode; code != gl.NO_ERROR {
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

// runVertices has the translator run the vertex commands that start at an offset, and returns where it stopped.
func runVertices(d *gl.Driver, commands unsafe.Pointer, at, size uintptr) uintptr {
	const wordSize = 4
	rest := d.RunVertices(unsafe.Slice((*uint32)(unsafe.Add(commands, at)), (size-at)/wordSize))
	return size - wordSize*uintptr(len(rest))
}

func fromBool(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
