package vertex

// Commands is a part of the call queue that C programs write: each command is an opcode and its arguments, in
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

// Sources says where a context's arrays lie. A C program's draws may wait in the call queue while none of them is in
// client memory. The bits are generated into C for shim/bridge/arrays.h.
type Sources uint8

// The flags.
const (
	ArrayBufferBound Sources = 1 << iota
	ElementBufferBound
	EnabledInBuffers
	AllInBuffers
)
