package shader

import "math/bits"

// Kind says which of the two stages something belongs to.
type Kind uint8

// The kinds of stage.
const (
	Vertex Kind = iota
	Fragment
)

func (k Kind) String() string {
	if k == Vertex {
		return "vertex"
	}
	return "fragment"
}

// Slots is a set of inputs or of outputs, with one bit for each slot. A slot holds a vec4.
type Slots uint64

// Has reports whether a slot is in the set.
func (s Slots) Has(slot int) bool { return s>>slot&1 != 0 }

// All yields the slots in ascending order.
func (s Slots) All(yield func(int) bool) {
	for s != 0 && yield(bits.TrailingZeros64(uint64(s))) {
		s &= s - 1
	}
}

// The inputs of a vertex stage.
const (
	Generic0         = 0 // the first of limit.VertexAttribs
	InPosition       = 16
	InNormal         = 17
	InColor          = 18
	InSecondaryColor = 19
	InFogCoord       = 20
	InTexCoord0      = 21 // the first of limit.TextureUnits
	InInstance       = 29 // x is gl_InstanceIDARB
	// InFixedPosition is the clip position that fixed function gives. The caller computes it.
	InFixedPosition = 30
)

// InRecord is an input of both stages that only package emit reads. Its x is the offset of the object record, in vec4s.
const InRecord = 31

// The outputs of a vertex stage, which are the inputs of a fragment stage.
const (
	// Varying0 is the first of 16 slots, into which the varyings that a program declares are packed by component.
	Varying0 = 0
	// Position is gl_Position. In a fragment stage it is gl_FragCoord, in GL's window coordinates.
	Position = 16
	// In a fragment stage, FrontColor and FrontSecondary hold the colours of whichever side is visible.
	FrontColor     = 17
	FrontSecondary = 18
	// Facing exists only in a fragment stage. Its x is 1 for the front and 0 for the back. Its y is the factor that
	// turns the device's derivative along y into GL's.
	Facing    = 19
	FogCoord  = 20
	TexCoord0 = 21 // the first of limit.TextureUnits
	// PointSize is gl_PointSize. In a fragment stage its xy is gl_PointCoord.
	PointSize     = 29
	ClipVertex    = 30
	BackColor     = 32
	BackSecondary = 33
)

// The outputs of a fragment stage.
const (
	Color0 = 0 // the first of limit.DrawBuffers
	Depth  = 8 // in x
)

// A Stage is the compiled code of one stage: its linked GLSL shaders, or one assembly program. It is immutable once
// its front end has returned it, so goroutines may share it.
type Stage struct {
	Kind Kind
	// Inputs and Outputs hold what the code reads and writes.
	Inputs, Outputs Slots
	// Centroid holds the varyings that are interpolated at the centroid. Both stages of a program have the same set.
	Centroid Slots
	// Broadcasts is set if Color0 goes to every draw buffer.
	Broadcasts bool
	Discards   bool
	// Blocks holds what the code reads of uniforms, parameters and built-in state.
	Blocks   []Block
	Samplers []Sampler

	Code      []Instruction
	Variables []Variable
}

// A Block is a range of uniforms or of built-in state that the code reads as one array of vec4s. A dynamic index is
// clamped to it. A scalar, a vector or a matrix's column takes one vec4, and ints and bools are stored as floats.
type Block struct {
	Size int
	// Uniform is the block's first slot in the program's uniform values. It applies only if State is nil.
	Uniform int
	// State names each vec4 of a block of built-in state.
	State []State
}

// Target is the shape of a texture.
type Target uint8

// The targets.
const (
	Texture1D Target = iota
	Texture2D
	Texture3D
	TextureCube
	TextureRectangle
)

// A Sampler is a texture that a stage reads.
type Sampler struct {
	Target Target
	Shadow bool
	// Uniform is the uniform slot whose x holds the texture unit. In an assembly program it is -1, and Unit is the unit.
	Uniform int
	Unit    int
}
