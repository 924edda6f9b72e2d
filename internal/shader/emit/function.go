package emit

import (
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// A function holds the SPIR-V of a stage while it is being written.
type function struct {
	*module
	stage  *shader.Stage
	layout *Layout
	slots  *slotVariables
	values []id // the result of each instruction of the stage

	locals, code section

	// These variables are declared on first use.
	variables   map[variableKey]id
	textures    map[Descriptor]id
	uniforms    id
	records     id
	loopBudget  id // what remains of shader.MaxSteps
	breakTarget id // see [construct]
	discarded   id // a bool; see discard.go
	hasDemoted  bool

	open       []*construct // outermost first
	terminated bool         // the current basic block has its terminator
}

// emitFunction translates a stage. It returns the id of the function, and its instructions.
func emitFunction(m *module, stage *shader.Stage, layout *Layout, slots *slotVariables) (id, section) {
	f := &function{
		module:    m,
		stage:     stage,
		layout:    layout,
		slots:     slots,
		values:    make([]id, len(stage.Code)),
		variables: map[variableKey]id{},
		textures:  map[Descriptor]id{},
	}
	for i := range stage.Code {
		if in := &stage.Code[i]; in.Op.HasResult() {
			f.values[i] = f.value(in)
		} else {
			f.statement(i, in)
		}
	}
	f.killIfDiscarded()
	f.terminate(spirv.OpReturn)

	void := f.declare(spirv.OpTypeVoid)
	name := f.newID()
	var whole section
	whole.add(spirv.OpFunction, void, name, spirv.FunctionControlNone, f.declare(spirv.OpTypeFunction, void))
	whole.add(spirv.OpLabel, f.newID())
	whole = append(whole, f.locals...)
	whole = append(whole, f.code...)
	whole.add(spirv.OpFunctionEnd)
	return name, whole
}

// op adds an instruction that has a result, and returns the result.
func (f *function) op(op spirv.Op, resultType id, operands ...uint32) id {
	result := f.newID()
	f.code = append(f.code, spirv.FirstWord(op, 2+len(operands)), resultType, result)
	f.code = append(f.code, operands...)
	return result
}

// stdOp adds an instruction of GLSL.std.450, and returns its result.
func (f *function) stdOp(number uint32, t shader.Type, operands ...id) id {
	return f.op(spirv.OpExtInst, f.typeOf(t), append([]id{f.std, number}, operands...)...)
}

// arguments returns the ids of the arguments that an instruction has.
func (f *function) arguments(in *shader.Instruction) []id {
	args := make([]id, 0, len(in.Args))
	for _, arg := range in.Args {
		if arg != shader.None {
			args = append(args, f.values[arg])
		}
	}
	return args
}

// value translates an instruction that has a result.
func (f *function) value(in *shader.Instruction) id {
	switch in.Op {
	case shader.OpConstant:
		return f.constant(in.Type, in.Literal)
	case shader.OpCompose:
		return f.compose(in)
	case shader.OpConvert:
		return f.convert(f.values[in.Args[0]], in.ArgType, in.Type)
	case shader.OpInput:
		return f.input(int(in.Ref))
	case shader.OpRead:
		return f.read(in)
	case shader.OpLoad:
		return f.op(spirv.OpLoad, f.typeOf(in.Type), f.cellPointer(in))
	case shader.OpSample, shader.OpSampleLod, shader.OpSampleGrad:
		return f.sample(in)
	}
	return f.arithmetic(in)
}

// statement translates an instruction that has no result, given its index in the stage's code.
func (f *function) statement(index int, in *shader.Instruction) {
	switch in.Op {
	case shader.OpStore:
		f.code.add(spirv.OpStore, f.cellPointer(in), f.values[in.Args[1]])
	case shader.OpOutput:
		f.output(int(in.Ref), f.values[in.Args[0]])
	case shader.OpDiscard:
		f.discard(index)
	case shader.OpIf:
		f.beginIf(index, in)
	case shader.OpElse:
		f.beginElse()
	case shader.OpRegion, shader.OpLoop:
		f.beginLoop(index, int(in.Offset))
	case shader.OpBreak:
		f.breakOutOf(int(in.Ref))
	case shader.OpEnd:
		f.endConstruct()
	}
}
