// Package displaylist compiles display lists.
//
// Commands and vertices enter a [Compiler] one by one, and a [List] leaves. Nothing here executes a command, or
// knows a context: C is the type of whatever the commands act on.
package displaylist

import (
	"slices"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// A List is a display list.
type List[C any] []Item[C]

// An Item has one of its fields.
type Item[C any] struct {
	// Command is a command with its arguments bound.
	Command func(C)
	// Mesh is a run of whole primitives.
	Mesh *translate.Mesh
	// Steps holds the vertex commands that fit no mesh.
	Steps []Step
}

// A Step sets the attribute in a slot, where a position makes a vertex, or is a Begin or an End.
type Step struct {
	Slot uint8
	// Single marks a Begin that starts the steps of one command, such as Rect or DrawArrays. That
	// fails as a whole, and leaves the current values as they were. Its End is the last step.
	Single bool
	Mode   vertex.Mode
	Value  gpu.Vec4
}

const stepBytes = int(unsafe.Sizeof(Step{}))

// The slots of the steps that are no attributes.
const (
	BeginStep = vertex.Slots + iota
	EndStep
)

// OnDevice reports whether the list has memory of the device.
func (l List[C]) OnDevice() bool {
	return slices.ContainsFunc(l, func(item Item[C]) bool { return item.Mesh != nil && item.Mesh.OnDevice() })
}

// Release ends the list, and frees that memory. No batch may hold it.
func (l List[C]) Release() {
	for _, item := range l {
		if item.Mesh != nil {
			item.Mesh.Release()
		}
		garbage.Note(cap(item.Steps) * stepBytes)
	}
}
