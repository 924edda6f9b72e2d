package shader

import "math"

// Base is the type of a vector's components.
type Base uint8

// The bases.
const (
	Float Base = iota
	Int
	Bool
)

// A Type is a scalar or a vector.
type Type struct {
	Base Base
	Size int8
}

// Vec4 is the type of every slot.
var Vec4 = Type{Float, 4}

// A Vector holds the bits of a value's components. True is 1.
type Vector [4]uint32

// Floats returns the vector of four floats.
func Floats(f [4]float32) (v Vector) {
	for i := range f {
		v[i] = math.Float32bits(f[i])
	}
	return v
}

// Floats returns the components as floats.
func (v *Vector) Floats() (f [4]float32) {
	for i := range v {
		f[i] = math.Float32frombits(v[i])
	}
	return f
}

// A Value is the place in the code of the instruction that makes it.
type Value int32

// None stands for an argument that is absent. The first instruction of all code is a constant 0 that holds its place.
const None Value = 0

// Op is what an instruction does.
type Op uint8

// The operations. Below, a, b and c are the arguments.
const (
	OpConstant Op = iota // Vector

	// These depend on their arguments alone. Most work on each component, of arguments that have one size.

	OpGather  // component i is component Vector[i] of argument i
	OpConvert // a, in the instruction's base
	OpSelect  // a ? b : c
	OpDot
	OpAdd // floats or ints, down to OpLessEqual
	OpSubtract
	OpMultiply
	OpDivide
	OpNegate
	OpLess
	OpLessEqual
	OpEqual // any base
	OpNotEqual
	OpAnd // bools
	OpOr
	OpNot
	OpMin // floats, down to OpAtan2
	OpMax
	OpAbs
	OpSign
	OpFloor
	OpCeil
	OpFract
	OpSqrt
	OpInverseSqrt
	OpPow
	OpExp
	OpLog
	OpExp2
	OpLog2
	OpSin
	OpCos
	OpTan
	OpAsin
	OpAcos
	OpAtan
	OpAtan2

	// These read. A dynamic index a, which may be None, is added to Offset, and the sum is clamped.

	OpDerivativeX
	OpDerivativeY // along the device's y
	OpInput       // slot Place
	OpRead        // a vec4 of block Place
	OpSample      // sampler Place at the vec3 a, with the bias b or None; a shadow sampler compares with a's z
	OpSampleLod   // at the level b
	OpSampleGrad  // with the vec3 gradients b and c
	OpLoad        // a cell of variable Place

	// These make no value.

	OpStore  // b goes to a cell of variable Place
	OpOutput // a goes to slot Place
	OpDiscard
	OpIf    // if a is false, go on after Place, which is the Else or the End
	OpElse  // Place is the End
	OpBlock // brackets that an Exit can leave; Place is the End
	OpLoop  // a Block that repeats; each turn takes Offset of the [MaxSteps] steps, and none begins without them
	OpExit  // leaves the Block or Loop at Place
	OpEnd   // Place is the If, Block or Loop
)

// Pure reports whether [Instruction.Evaluate] can run the operation.
func (op Op) Pure() bool { return op >= OpGather && op <= OpAtan2 }

// An Instruction is one step of a stage's code.
type Instruction struct {
	Op Op
	// Type is that of the result, or of what is stored. From is that of the first argument.
	Type, From    Type
	Args          [4]Value
	Place, Offset int32
	Vector        Vector
}

// A Variable is a run of cells, each of which is always accessed with one type.
type Variable struct {
	Length int
	// Initial holds the cells of a table that is never stored to. Other variables start as zeros, but for
	// long ones with dynamic indices, which a device need not clear.
	Initial []Vector
	// Indexed says that some access has a dynamic index.
	Indexed bool
}
