package vertex

import "github.com/glvk/glvk/internal/core/gpu"

// Commands is a part of the stream that C programs write: each command is an opcode and its arguments, in
// an even number of words. The commands below make up nearly all of it, and the translator runs them itself.
type Commands []uint32

// The opcodes, named after the GL commands whose arguments follow them.
const (
	Vertex3f = iota + 1
	Normal3f
	TexCoord2f
	MultiTexCoord2f
	Color4f
	Color4ub
)

// A Device is where a translator puts vertices.
type Device struct {
	gpu.Geometry
	gpu.GeometryFeatures
	// Fail receives the error when there is no memory for a batch, which is then dropped.
	Fail func(error)
	// Place runs the vertex program on the CPU, for outlines. It returns the position in clip coordinates, and the
	// point that the user's planes clip, in their own coordinates.
	Place func(attributes []gpu.Vec4) (clip, planes gpu.Vec4)
	// Staged makes every primitive take the general way, through host memory, where it can be examined.
	Staged bool
}

// Sources says where a context's arrays lie. A C program's draws may wait in the stream while none of them is in
// client memory. shim/bridge/arrays.h has the same bits.
type Sources uint8

// The facts.
const (
	ArrayBufferBound Sources = 1 << iota
	ElementBufferBound
	EnabledInBuffers
	AllInBuffers
)
