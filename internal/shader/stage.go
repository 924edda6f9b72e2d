package shader

import "math/bits"

// Kind tells the two stages apart.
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

// Slots is a set of inputs or outputs. Each is a vec4.
type Slots uint64

// Has reports whether a slot is in the set.
func (s Slots) Has(slot int) bool { return s>>slot&1 != 0 }

// All yields the slots in rising order.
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

// InRecord is an input of both stages, in SPIR-V only. Its x is the position of the object record, in vec4s.
const InRecord = 31

// The outputs of a vertex stage, which are the inputs of a fragment stage.
const (
	// Varying0 is the first of 16, into which a program's own varyings are packed by component.
	Varying0 = 0
	// Position is gl_FragCoord to a fragment stage, in GL's window coordinates.
	Position = 16
	// FrontColor and FrontSecondary hold the colours of the side that a fragment shows.
	FrontColor     = 17
	FrontSecondary = 18
	// Facing is only for a fragment stage: x is 1 for the front and 0 for the back, and y multiplies dFdy.
	Facing    = 19
	FogCoord  = 20
	TexCoord0 = 21 // the first of limit.TextureUnits
	// PointSize has gl_PointCoord in xy for a fragment stage.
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

// A Stage is one linked GLSL stage, or one assembly program. It never changes, so goroutines may share it.
type Stage struct {
	Kind Kind
	// Inputs and Outputs hold what the code reads and writes.
	Inputs, Outputs Slots
	Centroid        Slots
	// Broadcasts says that Color0 goes to every draw buffer.
	Broadcasts bool
	Discards   bool
	// Blocks holds what the code reads of uniforms, parameters and built-in state.
	Blocks   []Block
	Samplers []Sampler

	Code      []Instruction
	Variables []Variable
}

// A Block is a run of vec4s that the code indexes as one. A dynamic index is clamped to it. A scalar, a vector or a
// matrix's column takes one vec4, and ints and bools are stored as floats.
type Block struct {
	Size int
	// Uniform is the first slot in the program's uniform values, if State is nil.
	Uniform int
	// State otherwise names each vec4.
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
	// Uniform is the slot whose x is the texture unit. It is -1 in an assembly program, which gives Unit.
	Uniform int
	Unit    int
}
