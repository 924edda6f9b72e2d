package emit

import (
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// opcodes holds the opcode of each operation that is one core instruction, by the base type of its first argument.
var opcodes = [...][shader.Bool + 1]spirv.Op{
	shader.OpSelect:      {shader.Bool: spirv.OpSelect},
	shader.OpDot:         {shader.Float: spirv.OpDot},
	shader.OpAdd:         {shader.Float: spirv.OpFAdd, shader.Int: spirv.OpIAdd},
	shader.OpSubtract:    {shader.Float: spirv.OpFSub, shader.Int: spirv.OpISub},
	shader.OpMultiply:    {shader.Float: spirv.OpFMul, shader.Int: spirv.OpIMul},
	shader.OpDivide:      {shader.Float: spirv.OpFDiv, shader.Int: spirv.OpSDiv},
	shader.OpNegate:      {shader.Float: spirv.OpFNegate, shader.Int: spirv.OpSNegate},
	shader.OpLess:        {shader.Float: spirv.OpFOrdLessThan, shader.Int: spirv.OpSLessThan},
	shader.OpLessEqual:   {shader.Float: spirv.OpFOrdLessThanEqual, shader.Int: spirv.OpSLessThanEqual},
	shader.OpEqual:       {shader.Float: spirv.OpFOrdEqual, shader.Int: spirv.OpIEqual, shader.Bool: spirv.OpLogicalEqual},
	shader.OpNotEqual:    {shader.Float: spirv.OpFUnordNotEqual, shader.Int: spirv.OpINotEqual, shader.Bool: spirv.OpLogicalNotEqual},
	shader.OpAnd:         {shader.Bool: spirv.OpLogicalAnd},
	shader.OpOr:          {shader.Bool: spirv.OpLogicalOr},
	shader.OpNot:         {shader.Bool: spirv.OpLogicalNot},
	shader.OpDerivativeX: {shader.Float: spirv.OpDPdx},
	shader.OpDerivativeY: {shader.Float: spirv.OpDPdy},
}

// stdInstructions holds the number of each operation that is one instruction of GLSL.std.450.
var stdInstructions = map[shader.Op]uint32{
	shader.OpMin:         spirv.StdNMin, // which drops a NaN, where FMin may not
	shader.OpMax:         spirv.StdNMax,
	shader.OpAbs:         spirv.StdFAbs,
	shader.OpSign:        spirv.StdFSign,
	shader.OpFloor:       spirv.StdFloor,
	shader.OpCeil:        spirv.StdCeil,
	shader.OpFract:       spirv.StdFract,
	shader.OpSqrt:        spirv.StdSqrt,
	shader.OpInverseSqrt: spirv.StdInverseSqrt,
	shader.OpPow:         spirv.StdPow,
	shader.OpExp:         spirv.StdExp,
	shader.OpLog:         spirv.StdLog,
	shader.OpExp2:        spirv.StdExp2,
	shader.OpLog2:        spirv.StdLog2,
	shader.OpSin:         spirv.StdSin,
	shader.OpCos:         spirv.StdCos,
	shader.OpTan:         spirv.StdTan,
	shader.OpAsin:        spirv.StdAsin,
	shader.OpAcos:        spirv.StdAcos,
	shader.OpAtan:        spirv.StdAtan,
	shader.OpAtan2:       spirv.StdAtan2,
}

// arithmetic translates an operation that is in one of the two tables.
func (f *function) arithmetic(in *shader.Instruction) id {
	if number, ok := stdInstructions[in.Op]; ok {
		return f.stdOp(number, in.Type, f.arguments(in)...)
	}
	return f.op(opcodes[in.Op][in.ArgType.Base], f.typeOf(in.Type), f.arguments(in)...)
}

func (f *function) sizeOf(v shader.Value) uint32 { return uint32(f.stage.Code[v].Type.Size) }

// compose translates OpCompose: as a shuffle where possible, and otherwise component by component.
func (f *function) compose(in *shader.Instruction) id {
	if operands := f.shuffleOperands(in); operands != nil {
		return f.op(spirv.OpVectorShuffle, f.typeOf(in.Type), operands...)
	}
	components := make([]id, 0, 4)
	for i, source := range in.Args[:in.Type.Size] {
		component := f.values[source]
		if f.sizeOf(source) > 1 {
			component = f.op(spirv.OpCompositeExtract, f.typeOf(in.Type.Scalar()), component, in.Literal[i])
		}
		components = append(components, component)
	}
	if len(components) == 1 {
		return components[0]
	}
	return f.op(spirv.OpCompositeConstruct, f.typeOf(in.Type), components...)
}

// shuffleOperands returns the operands of the OpVectorShuffle that does the work of an OpCompose, or nil if none does.
// A shuffle makes a vector from the components of at most two vectors.
func (f *function) shuffleOperands(in *shader.Instruction) []uint32 {
	if in.Type.Size == 1 {
		return nil
	}
	first := in.Args[0]
	second := first
	indices := in.Literal
	for i, source := range in.Args[:in.Type.Size] {
		if second == first {
			second = source
		}
		isThird := source != first && source != second
		if isThird || f.sizeOf(source) == 1 {
			return nil
		}
		if source != first {
			indices[i] += f.sizeOf(first)
		}
	}
	operands := make([]uint32, 0, 2+len(indices))
	operands = append(operands, f.values[first], f.values[second])
	return append(operands, indices[:in.Type.Size]...)
}

func (f *function) convert(v id, from, to shader.Type) id {
	switch t := f.typeOf(to); {
	case from.Base == shader.Bool:
		one := shader.Convert(1, shader.Bool, to.Base)
		ones := f.constant(to, shader.Vector{one, one, one, one})
		zeros := f.constant(to, shader.Vector{})
		return f.op(spirv.OpSelect, t, v, ones, zeros)
	case to.Base == shader.Bool:
		zeros := f.constant(from, shader.Vector{})
		return f.op(opcodes[shader.OpNotEqual][from.Base], t, v, zeros)
	case to.Base == shader.Int:
		return f.op(spirv.OpConvertFToS, t, v)
	default:
		return f.op(spirv.OpConvertSToF, t, v)
	}
}

// component extracts one component of a vector of floats.
func (f *function) component(floats id, i uint32) id {
	return f.op(spirv.OpCompositeExtract, f.typeOf(shader.FloatScalar), floats, i)
}

// shuffle builds a vector of floats from two others. The indices count through a and then through b.
func (f *function) shuffle(a, b id, indices ...uint32) id {
	t := f.typeOf(shader.Type{Base: shader.Float, Size: int8(len(indices))})
	return f.op(spirv.OpVectorShuffle, t, append([]id{a, b}, indices...)...)
}
