package interp

import "github.com/glvk/glvk/internal/shader"

// A Machine runs one stage, on one goroutine at a time.
type Machine struct {
	// In and Out hold the slots. Run sets those of Out that the stage writes.
	In, Out [64][4]float32
	// Blocks holds the vec4s of each of the stage's blocks. New allocates them, and the caller fills them.
	Blocks [][][4]float32
	// Sample reads a texture at a coordinate that is already projected. lod is the explicit level of detail, the
	// bias, or 0. If Sample is nil, every texel is (0, 0, 0, 1).
	Sample func(sampler int, coordinate [4]float32, lod float32) [4]float32

	stage     *shader.Stage
	values    []shader.Vector // the latest result of each instruction
	variables [][]shader.Vector
}

// New returns a machine for a stage.
func New(stage *shader.Stage) *Machine {
	m := &Machine{stage: stage, values: make([]shader.Vector, len(stage.Code))}
	for _, block := range stage.Blocks {
		m.Blocks = append(m.Blocks, make([][4]float32, block.Size))
	}
	for _, v := range stage.Variables {
		cells := v.Initial
		if cells == nil {
			cells = make([]shader.Vector, v.Length)
		}
		m.variables = append(m.variables, cells)
	}
	// Constants are set beforehand, because one may be used outside its construct, which may not run.
	for i := range stage.Code {
		if in := &stage.Code[i]; in.Op == shader.OpConstant {
			m.values[i] = in.Literal
		}
	}
	return m
}

// Run runs the stage once, and allocates nothing. Loops end after [shader.MaxSteps], as they do on a device.
func (m *Machine) Run() (discarded bool) {
	for i, v := range m.stage.Variables {
		if v.Initial == nil {
			clear(m.variables[i])
		}
	}
	code := m.stage.Code
	budget := int32(shader.MaxSteps)
	// A jump sets at to the instruction before the one that runs next.
	for at := int32(0); int(at) < len(code); at++ {
		switch in := &code[at]; in.Op {
		case shader.OpConstant, shader.OpRegion:
		case shader.OpDiscard:
			return true
		case shader.OpIf:
			if m.values[in.Args[0]][0] == 0 {
				at = in.Ref
			}
		case shader.OpElse:
			at = in.Ref
		case shader.OpLoop:
			if budget < in.Offset {
				at = in.Ref
			} else {
				budget -= in.Offset
			}
		case shader.OpBreak:
			at = code[in.Ref].Ref
		case shader.OpEnd:
			if code[in.Ref].Op == shader.OpLoop {
				at = in.Ref - 1
			}
		default:
			m.values[at] = m.execute(in)
		}
	}
	return false
}

func (m *Machine) execute(in *shader.Instruction) (result shader.Vector) {
	a := &m.values[in.Args[0]]
	b := &m.values[in.Args[1]]
	if in.Op.Pure() {
		return in.Evaluate(a, b, &m.values[in.Args[2]], &m.values[in.Args[3]])
	}
	switch in.Op {
	case shader.OpInput:
		return shader.Floats(m.In[in.Ref])
	case shader.OpOutput:
		m.Out[in.Ref] = a.Floats()
	case shader.OpRead:
		return shader.Floats(*element(m.Blocks[in.Ref], in, a))
	case shader.OpLoad:
		return *element(m.variables[in.Ref], in, a)
	case shader.OpStore:
		*element(m.variables[in.Ref], in, a) = *b
	case shader.OpSample, shader.OpSampleLod:
		return m.sample(in, a, b.Floats()[0])
	case shader.OpSampleGrad:
		return m.sample(in, a, 0)
	}
	return result
}

// element returns the element of a block or a variable that an instruction accesses, given its dynamic index.
func element[T [4]float32 | shader.Vector](array []T, in *shader.Instruction, index *shader.Vector) *T {
	sum := int64(int32(index[0])) + int64(in.Offset)
	last := int64(len(array) - 1)
	return &array[min(max(sum, 0), last)]
}

func (m *Machine) sample(in *shader.Instruction, coordinate *shader.Vector, lod float32) shader.Vector {
	if m.Sample == nil {
		return shader.Floats([4]float32{3: 1})
	}
	at := coordinate.Floats()
	at[3] = 1
	return shader.Floats(m.Sample(int(in.Ref), at, lod))
}
