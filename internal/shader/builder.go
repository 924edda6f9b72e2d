package shader

import "math"

// A Builder writes the code of a stage, and folds constants as it goes.
type Builder struct {
	stage     Stage
	constants map[constant]Value
	samplers  map[Sampler]int32
	open      []Value // the brackets that have no End yet
}

type constant struct {
	Type
	Vector
}

// NewBuilder begins a stage.
func NewBuilder(kind Kind) *Builder {
	b := &Builder{stage: Stage{Kind: kind}, constants: map[constant]Value{}, samplers: map[Sampler]int32{}}
	b.add(Instruction{Type: Type{Int, 1}})
	return b
}

func (b *Builder) add(in Instruction) Value {
	if in.Args[0] != None {
		in.From = b.Type(in.Args[0])
	}
	b.stage.Code = append(b.stage.Code, in)
	return Value(len(b.stage.Code) - 1)
}

// Len returns the number of instructions so far.
func (b *Builder) Len() int { return len(b.stage.Code) }

// Type returns the type of a value.
func (b *Builder) Type(v Value) Type { return b.stage.Code[v].Type }

// Known returns a value's components, if it is a constant.
func (b *Builder) Known(v Value) (Vector, bool) {
	in := &b.stage.Code[v]
	return in.Vector, in.Op == OpConstant
}

// Constant returns a constant.
func (b *Builder) Constant(t Type, v Vector) Value {
	clear(v[t.Size:])
	value, ok := b.constants[constant{t, v}]
	if !ok {
		value = b.add(Instruction{Op: OpConstant, Type: t, Vector: v})
		b.constants[constant{t, v}] = value
	}
	return value
}

// Float returns a constant scalar.
func (b *Builder) Float(f float32) Value {
	return b.Constant(Type{Float, 1}, Vector{math.Float32bits(f)})
}

// Int returns a constant scalar.
func (b *Builder) Int(i int) Value { return b.Constant(Type{Int, 1}, Vector{uint32(i)}) }

// pure adds an instruction, or its result if all its arguments are constants.
func (b *Builder) pure(in Instruction) Value {
	var args [4]Vector
	for i, arg := range in.Args {
		var known bool
		args[i], known = b.Known(arg)
		if !known {
			return b.add(in)
		}
	}
	in.From = b.Type(in.Args[0])
	return b.Constant(in.Type, in.Evaluate(&args[0], &args[1], &args[2], &args[3]))
}

// Do applies an operation that needs only arguments. A scalar among vectors stands for each component.
func (b *Builder) Do(op Op, args ...Value) Value {
	in := Instruction{Op: op, Type: b.Type(args[len(args)-1])}
	for _, arg := range args {
		in.Type.Size = max(in.Type.Size, b.Type(arg).Size)
	}
	for i, arg := range args {
		in.Args[i] = b.Spread(arg, int(in.Type.Size))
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
	return b.pure(in)
}

// Convert changes a value's base.
func (b *Builder) Convert(v Value, base Base) Value {
	t := b.Type(v)
	if t.Base == base {
		return v
	}
	return b.pure(Instruction{Op: OpConvert, Type: Type{base, t.Size}, Args: [4]Value{v}})
}

// Clamp keeps a value between two others.
func (b *Builder) Clamp(v, low, high Value) Value { return b.Do(OpMin, b.Do(OpMax, v, low), high) }

// Mix gives exactly x where share is 0, and y where it is 1.
func (b *Builder) Mix(x, y, share Value) Value {
	return b.Do(OpAdd, b.Do(OpMultiply, x, b.Do(OpSubtract, b.Float(1), share)), b.Do(OpMultiply, y, share))
}

// Cross returns the cross product of the first three components.
func (b *Builder) Cross(x, y Value) Value {
	return b.Do(OpSubtract, b.Do(OpMultiply, b.Swizzle(x, 1, 2, 0), b.Swizzle(y, 2, 0, 1)),
		b.Do(OpMultiply, b.Swizzle(x, 2, 0, 1), b.Swizzle(y, 1, 2, 0)))
}

// A Component is one of a value's.
type Component struct {
	Of    Value
	Index int
}

// Gather makes a value of components that have one base.
func (b *Builder) Gather(components ...Component) Value {
	in := Instruction{Op: OpGather, Type: Type{b.Type(components[0].Of).Base, int8(len(components))}}
	whole := true
	for i, c := range components {
		if source := &b.stage.Code[c.Of]; source.Op == OpGather {
			c = Component{source.Args[c.Index], int(source.Vector[c.Index])}
		}
		in.Args[i] = c.Of
		in.Vector[i] = uint32(c.Index)
		whole = whole && c == Component{in.Args[0], i}
	}
	if whole && b.Type(in.Args[0]) == in.Type {
		return in.Args[0]
	}
	return b.pure(in)
}

// Components lists those of some values.
func (b *Builder) Components(values ...Value) []Component {
	components := make([]Component, 0, 4)
	for _, v := range values {
		for i := range int(b.Type(v).Size) {
			components = append(components, Component{v, i})
		}
	}
	return components
}

// Join makes one vector of several.
func (b *Builder) Join(values ...Value) Value { return b.Gather(b.Components(values...)...) }

// Swizzle picks components of a value.
func (b *Builder) Swizzle(v Value, picks ...int) Value {
	var components [4]Component
	for i, pick := range picks {
		components[i] = Component{v, pick}
	}
	return b.Gather(components[:len(picks)]...)
}

// Spread repeats a scalar. It returns a vector as it is.
func (b *Builder) Spread(v Value, size int) Value {
	if b.Type(v).Size > 1 {
		return v
	}
	return b.Swizzle(v, make([]int, size)...)
}

// Resize cuts a value short, or fills it out from (0, 0, 0, 1).
func (b *Builder) Resize(v Value, size int) Value {
	components := b.Components(v)
	for i := len(components); i < size; i++ {
		components = append(components, Component{b.Convert(b.Int(i/3), b.Type(v).Base), 0})
	}
	return b.Gather(components[:size]...)
}

// Insert returns a vector with the picked components replaced by those of a part.
func (b *Builder) Insert(v, part Value, picks ...int) Value {
	components := b.Components(v)
	for i, pick := range picks {
		components[pick] = Component{part, i}
	}
	return b.Gather(components...)
}
