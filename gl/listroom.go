package gl

import (
	"unsafe"

	"github.com/glvk/glvk/internal/core/room"
)

// A list that outgrows a 32-bit process takes nothing more, and EndList fails with OUT_OF_MEMORY and leaves
// the old list of the name as it was (section 5.4).

// hasRoomForStep reports whether the open list can take another step, or a command.
func (l *listCompiler) hasRoomForStep() bool {
	const (
		stepsPerLook = 1024
		// A step also becomes a part of a mesh, and a command has its arguments.
		bytesPerStep = 4 * int64(unsafe.Sizeof(step{}))
	)
	if l.taken++; l.taken%stepsPerLook == 0 && !l.isTooLarge {
		// The steps of one primitive are copied whole as they grow.
		l.isTooLarge = !room.InHeap(bytesPerStep*stepsPerLook + int64(len(l.steps))*int64(unsafe.Sizeof(step{})))
	}
	return !l.isTooLarge
}
