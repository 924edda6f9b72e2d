package shader

// A Value is the index in [Stage.Code] of the instruction that computes it.
type Value int32

// None marks an absent argument. Instruction 0 of every stage is the int constant 0, so an absent argument reads as zero.
const None Value = 0

// Op is the operation of an instruction.
type Op uint8

// The operations. The comments call the arguments a, b and c, and name the other fields of [Instruction].
// The order of the groups matters to the methods of Op.
const (
	OpConstant Op = iota // the value is Literal

	// Pure operations depend only on their arguments. All but OpCompose and OpDot work component by component,
	// on arguments of equal size.

	OpCompose // component i of the result is component Literal[i] of argument i
	OpConvert // a, converted to the base type of the result
	OpSelect  // a ? b : c
	OpDot

	// These take floats or ints.

	OpAdd
	OpSubtract
	OpMultiply
	OpDivide
	OpNegate
	OpLess
	OpLessEqual

	// These take any base type.

	OpEqual
	OpNotEqual

	// These take bools.

	OpAnd
	OpOr
	OpNot

	// These take floats.

	OpMin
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

	// These have a result that depends on more than their arguments. In OpRead, OpLoad and OpStore, a is a dynamic
	// index or None. It is added to Offset, and the sum is clamped to the block or the variable.

	OpDerivativeX
	OpDerivativeY // along the device's y axis, which may be the reverse of GL's
	OpInput       // reads slot Ref
	OpRead        // reads a vec4 of block Ref
	OpSample      // samples sampler Ref at the vec3 a, with the bias b or None; a shadow sampler compares with a.z
	OpSampleLod   // the same, at the level of detail b
	OpSampleGrad  // the same, with the vec3 gradients b and c
	OpLoad        // reads a cell of variable Ref

	// These have no result.

	OpStore  // writes b to a cell of variable Ref
	OpOutput // writes a to slot Ref
	OpDiscard
	OpIf     // if a is false, continues after instruction Ref, which is the Else or the End
	OpElse   // Ref is the End
	OpRegion // runs once, and gives Break something to leave; Ref is the End
	OpLoop   // repeats until a Break, or until it cannot take Offset from the budget of [MaxSteps]; Ref is the End
	OpBreak  // leaves the Region or Loop at Ref
	OpEnd    // closes the If, Region or Loop at Ref
)

// Pure reports whether [Instruction.Evaluate] can compute the operation.
func (op Op) Pure() bool { return op >= OpCompose && op <= OpAtan2 }

// HasResult reports whether the operation computes a value.
func (op Op) HasResult() bool { return op < OpStore }

func (op Op) opensConstruct() bool { return op == OpIf || op == OpRegion || op == OpLoop }

func (op Op) isJump() bool { return op == OpBreak || op == OpDiscard }

func (op Op) usesBlock() bool { return op == OpRead }

func (op Op) usesSampler() bool { return op == OpSample || op == OpSampleLod || op == OpSampleGrad }

func (op Op) usesVariable() bool { return op == OpLoad || op == OpStore }

// An Instruction is one step of a stage's code. The comments on the operations say which fields each one uses.
type Instruction struct {
	Op Op
	// Type is the type of the result, or of the value that OpStore writes.
	Type Type
	// ArgType is the type of the first argument.
	ArgType Type
	Args    [4]Value
	// Ref is the number of a slot, a block, a sampler or a variable, or the index of another instruction.
	Ref int32
	// Offset is the constant part of an index. In OpLoop it is the cost of one iteration, or 0 if the loop is known to end.
	Offset int32
	// Literal holds the value of OpConstant, or the component numbers of OpCompose.
	Literal Vector
}

// A Variable is an array of cells. Each cell is always accessed with the same type.
type Variable struct {
	Length int
	// Initial holds the cells of a constant table, which the code never writes. Every other variable starts as zeros,
	// except that a device need not clear one that is Indexed and longer than [MaxZeroedCells].
	Initial []Vector
	// Indexed is set if some access has a dynamic index.
	Indexed bool
}
