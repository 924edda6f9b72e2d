package emit

import "github.com/glvk/glvk/internal/shader"

// A function is the SPIR-V of a stage, as it is written.
type function struct {
	*module
	stage           *shader.Stage
	plan            *Plan
	inputs, outputs []id
	values          []id // of each instruction

	locals, code      section
	variables         map[variableKey]id
	uniforms, records id
	textures          map[Descriptor]id

	open           []*construct
	terminated     bool // the block that is being written has its last instruction
	steps, leaving id
}

// compile returns a function's id and its instructions.
func compile(m *module, stage *shader.Stage, plan *Plan, inputs, outputs []id) (id, section) {
	f := &function{
		module:    m,
		stage:     stage,
		plan:      plan,
		inputs:    inputs,
		outputs:   outputs,
		values:    make([]id, len(stage.Code)),
		variables: map[variableKey]id{},
		textures:  map[Descriptor]id{},
	}
	for i := range stage.Code {
		if in := &stage.Code[i]; in.Op < shader.OpStore {
			f.values[i] = f.value(in)
		} else {
			f.effect(i, in)
		}
	}
	f.terminate(opReturn)
	var whole section
	void, name := f.declare(opTypeVoid), f.newID()
	whole.add(opFunction, void, name, 0, f.declare(opTypeFunction, void))
	whole.add(opLabel, f.newID())
	whole = append(append(whole, f.locals...), f.code...)
	whole.add(opFunctionEnd)
	return name, whole
}

// op adds an instruction that has a result.
func (f *function) op(op uint32, t id, operands ...uint32) id {
	result := f.newID()
	f.code = append(append(f.code, uint32(3+len(operands))<<16|op, t, result), operands...)
	return result
}

func (f *function) standard(number uint32, t shader.Type, operands ...id) id {
	return f.op(opExtInst, f.typeOf(t), append([]id{f.std, number}, operands...)...)
}

// opcodes holds the instruction for each operation, by the base of its first argument.
var opcodes = [...][3]uint32{
	shader.OpSelect: {shader.Bool: opSelect}, shader.OpDot: {opDot},
	shader.OpAdd: {opFAdd, opIAdd}, shader.OpSubtract: {opFSub, opISub}, shader.OpMultiply: {opFMul, opIMul},
	shader.OpDivide: {opFDiv, opSDiv}, shader.OpNegate: {opFNegate, opSNegate},
	shader.OpLess: {opFOrdLessThan, opSLessThan}, shader.OpLessEqual: {opFOrdLessThanEqual, opSLessThanEqual},
	shader.OpEqual: {opFOrdEqual, opIEqual, opLogicalEqual}, shader.OpNotEqual: {opFUnordNotEqual, opINotEqual, opLogicalNotEqual},
	shader.OpAnd: {shader.Bool: opLogicalAnd}, shader.OpOr: {shader.Bool: opLogicalOr}, shader.OpNot: {shader.Bool: opLogicalNot},
	shader.OpDerivativeX: {opDPdx}, shader.OpDerivativeY: {opDPdy},
}

var standardNumbers = map[shader.Op]uint32{
	shader.OpMin: stdFMin, shader.OpMax: stdFMax, shader.OpAbs: stdFAbs, shader.OpSign: stdFSign, shader.OpFloor: stdFloor,
	shader.OpCeil: stdCeil, shader.OpFract: stdFract, shader.OpSqrt: stdSqrt, shader.OpInverseSqrt: stdInverseSqrt,
	shader.OpPow: stdPow, shader.OpExp: stdExp, shader.OpLog: stdLog, shader.OpExp2: stdExp2, shader.OpLog2: stdLog2,
	shader.OpSin: stdSin, shader.OpCos: stdCos, shader.OpTan: stdTan, shader.OpAsin: stdAsin, shader.OpAcos: stdAcos,
	shader.OpAtan: stdAtan, shader.OpAtan2: stdAtan2,
}

func (f *function) arguments(in *shader.Instruction) []id {
	args := make([]id, 0, len(in.Args))
	for _, arg := range in.Args {
		if arg != shader.None {
			args = append(args, f.values[arg])
		}
	}
	return args
}

func (f *function) value(in *shader.Instruction) id {
	switch in.Op {
	case shader.OpConstant:
		return f.constant(in.Type, in.Literal)
	case shader.OpCompose:
		return f.gather(in)
	case shader.OpConvert:
		return f.convert(f.values[in.Args[0]], in.ArgType, in.Type)
	case shader.OpInput:
		return f.input(int(in.Ref))
	case shader.OpRead:
		return f.read(in)
	case shader.OpLoad:
		return f.op(opLoad, f.typeOf(in.Type), f.cell(in))
	case shader.OpSample, shader.OpSampleLod, shader.OpSampleGrad:
		return f.sample(in)
	}
	if number, ok := standardNumbers[in.Op]; ok {
		return f.standard(number, in.Type, f.arguments(in)...)
	}
	return f.op(opcodes[in.Op][in.ArgType.Base], f.typeOf(in.Type), f.arguments(in)...)
}

// gather is one shuffle if its sources are two vectors.
func (f *function) gather(in *shader.Instruction) id {
	sources := in.Args[:in.Type.Size]
	sizeOf := func(v shader.Value) uint32 { return uint32(f.stage.Code[v].Type.Size) }
	first := sources[0]
	second := sources[0]
	shuffles := len(sources) > 1
	var operands []uint32
	for i, source := range sources {
		if second == first {
			second = source
		}
		shuffles = shuffles && sizeOf(source) > 1 && (source == first || source == second)
		operands = append(operands, in.Literal[i])
		if source != first {
			operands[i] += sizeOf(first)
		}
	}
	if shuffles {
		return f.op(opVectorShuffle, f.typeOf(in.Type), append([]id{f.values[first], f.values[second]}, operands...)...)
	}
	for i, source := range sources {
		operands[i] = f.values[source]
		if sizeOf(source) > 1 {
			operands[i] = f.op(opCompositeExtract, f.typeOf(shader.Type{Base: in.Type.Base, Size: 1}), operands[i], in.Literal[i])
		}
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return f.op(opCompositeConstruct, f.typeOf(in.Type), operands...)
}

func (f *function) convert(v id, from, to shader.Type) id {
	switch t := f.typeOf(to); {
	case from.Base == shader.Bool:
		one := shader.Convert(1, shader.Bool, to.Base)
		return f.op(opSelect, t, v, f.constant(to, shader.Vector{one, one, one, one}), f.constant(to, shader.Vector{}))
	case to.Base == shader.Bool:
		return f.op(opcodes[shader.OpNotEqual][from.Base], t, v, f.constant(from, shader.Vector{}))
	case to.Base == shader.Int:
		return f.op(opConvertFToS, t, v)
	default:
		return f.op(opConvertSToF, t, v)
	}
}
