package shader

import "math"

// A Builder writes the code of a stage. It folds an operation on constants to a constant.
type Builder struct {
	stage     Stage
	constants map[constant]Value
	samplers  map[Sampler]int32
	open      []Value // the constructs that have no End yet, outermost first
}

type constant struct {
	Type
	Vector
}

// NewBuilder returns the builder of an empty stage.
func NewBuilder(kind Kind) *Builder {
	b := &Builder{
		stage:     Stage{Kind: kind},
		constants: map[constant]Value{},
		samplers:  map[Sampler]int32{},
	}
	b.add(Instruction{Op: OpConstant, Type: IntScalar}) // takes the index None
	return b
}

func (b *Builder) add(in Instruction) Value {
	if in.Args[0] != None {
		in.ArgType = b.Type(in.Args[0])
	}
	b.stage.Code = append(b.stage.Code, in)
	return Value(len(b.stage.Code) - 1)
}

// Len returns the number of instructions so far.
func (b *Builder) Len() int { return len(b.stage.Code) }

// Type returns the type of a value.
func (b *Builder) Type(v Value) Type { return b.stage.Code[v].Type }

// ConstantValue returns the components of a value, and whether it is a constant.
func (b *Builder) ConstantValue(v Value) (Vector, bool) {
	in := &b.stage.Code[v]
	return in.Literal, in.Op == OpConstant
}

// Constant returns a constant. Equal constants share one instruction.
func (b *Builder) Constant(t Type, v Vector) Value {
	clear(v[t.Size:])
	key := constant{t, v}
	value, ok := b.constants[key]
	if !ok {
		value = b.add(Instruction{Op: OpConstant, Type: t, Literal: v})
		b.constants[key] = value
	}
	return value
}

// Float returns a constant float.
func (b *Builder) Float(f float32) Value { return b.Constant(FloatScalar, Vector{math.Float32bits(f)}) }

// Int returns a constant int.
func (b *Builder) Int(i int) Value { return b.Constant(IntScalar, Vector{uint32(i)}) }

// addOrFold adds a pure instruction. If all its arguments are constants, it returns the constant result instead.
func (b *Builder) addOrFold(in Instruction) Value {
	var args [4]Vector
	for i, arg := range in.Args {
		literal, isConstant := b.ConstantValue(arg)
		if !isConstant {
			return b.add(in)
		}
		args[i] = literal
	}
	in.ArgType = b.Type(in.Args[0])
	return b.Constant(in.Type, in.Evaluate(&args[0], &args[1], &args[2], &args[3]))
}

// Apply returns the result of an arithmetic or logical operation, a comparison, OpSelect or a derivative.
// Where scalars are mixed with vectors, each scalar is repeated to the size of the vectors.
func (b *Builder) Apply(op Op, args ...Value) Value {
	// The last argument gives the base type, because the first one of OpSelect is a bool.
	in := Instruction{Op: op, Type: b.Type(args[len(args)-1])}
	for _, arg := range args {
		in.Type.Size = max(in.Type.Size, b.Type(arg).Size)
	}
	for i, arg := range args {
		in.Args[i] = b.Splat(arg, int(in.Type.Size))
	}
	switch op {
	case OpDerivativeX, OpDerivativeY:
		return b.add(in)
	case OpLess, OpLessEqual, OpEqual, OpNotEqual:
		in.Type.Base = Bool
	case OpDot:
		if in.Type.Size == 1 {
			in.Op = OpMultiply
		}
		in.Type.Size = 1
	}
	return b.addOrFold(in)
}

// Convert converts a value to another base type.
func (b *Builder) Convert(v Value, base Base) Value {
	t := b.Type(v)
	if t.Base == base {
		return v
	}
	return b.addOrFold(Instruction{Op: OpConvert, Type: Type{base, t.Size}, Args: [4]Value{v}})
}

// Clamp returns min(max(v, low), high).
func (b *Builder) Clamp(v, low, high Value) Value {
	return b.Apply(OpMin, b.Apply(OpMax, v, low), high)
}

// Mix returns x*(1-weight) + y*weight. In this form it is exactly x at a weight of 0, and exactly y at 1.
func (b *Builder) Mix(x, y, weight Value) Value {
	complement := b.Apply(OpSubtract, b.Float(1), weight)
	return b.Apply(OpAdd, b.Apply(OpMultiply, x, complement), b.Apply(OpMultiply, y, weight))
}

// Cross returns the cross product of the first three components of x and y.
func (b *Builder) Cross(x, y Value) Value {
	positive := b.Apply(OpMultiply, b.Swizzle(x, 1, 2, 0), b.Swizzle(y, 2, 0, 1))
	negative := b.Apply(OpMultiply, b.Swizzle(x, 2, 0, 1), b.Swizzle(y, 1, 2, 0))
	return b.Apply(OpSubtract, positive, negative)
}
