package emit

import "github.com/glvk/glvk/internal/shader"

func (f *function) input(slot int) id {
	if f.inputs[slot] == 0 {
		return f.vec4(0, 0, 0, 0)
	}
	return f.op(opLoad, f.typeOf(shader.Vec4), f.inputs[slot])
}

// index returns where an access lies among some cells, plus a base.
func (f *function) index(in *shader.Instruction, length, base int) id {
	if in.Args[0] == shader.None {
		return f.integer(base + int(in.Offset))
	}
	// Clamping comes first, so that the sum cannot wrap.
	clamped := f.standard(stdSClamp, intType, f.values[in.Args[0]], f.integer(-int(in.Offset)), f.integer(length-1-int(in.Offset)))
	return f.op(opIAdd, f.typeOf(intType), clamped, f.integer(base+int(in.Offset)))
}

func (f *function) read(in *shader.Instruction) id {
	place := f.plan.Blocks[in.Ref]
	index := f.index(in, f.stage.Blocks[in.Ref].Size, place.Offset)
	if !place.InRecord {
		return f.uniform(index)
	}
	image := f.declare(opTypeImage, f.typeOf(floatType), dimBuffer, 0, 0, 0, 1, 0)
	sampled := f.declare(opTypeSampledImage, image)
	if f.records == 0 {
		f.capabilities.add(opCapability, capabilitySampledBuffer)
		f.records = f.bind(f.plan.Records, storageUniformConstant, sampled)
	}
	record := f.op(opConvertFToS, f.typeOf(intType), f.component(f.input(shader.InRecord), 0))
	index = f.op(opIAdd, f.typeOf(intType), record, index)
	return f.op(opImageFetch, f.typeOf(shader.Vec4), f.op(opImage, image, f.op(opLoad, sampled, f.records)), index)
}

func (f *function) component(floats id, i uint32) id {
	return f.op(opCompositeExtract, f.typeOf(floatType), floats, i)
}

func (f *function) uniform(index id) id {
	vec4 := f.typeOf(shader.Vec4)
	if f.uniforms == 0 {
		array := f.declareNew(opTypeArray, vec4, f.integer(f.plan.UniformSlots))
		block := f.declareNew(opTypeStruct, array)
		f.decorations.add(opDecorate, array, decorationArrayStride, 16)
		f.decorations.add(opDecorate, block, decorationBlock)
		f.decorations.add(opMemberDecorate, block, 0, decorationOffset, 0)
		f.uniforms = f.bind(f.plan.Uniforms, storageUniform, block)
	}
	return f.op(opLoad, vec4, f.op(opAccessChain, f.pointerTo(storageUniform, vec4), f.uniforms, f.integer(0), index))
}

// A variableKey names a SPIR-V variable. One of the stage's becomes a variable for each cell or, if it has dynamic
// indices, an array for each type of cell.
type variableKey struct {
	variable, offset int32
	typ              shader.Type
}

func (f *function) local(t id, initial ...id) id {
	variable := f.newID()
	f.locals.add(opVariable, append([]id{f.pointerTo(storageFunction, t), variable, storageFunction}, initial...)...)
	return variable
}

// cell returns a pointer to what an instruction loads or stores.
func (f *function) cell(in *shader.Instruction) id {
	v := &f.stage.Variables[in.Ref]
	t := f.typeOf(in.Type)
	if !v.Indexed {
		key := variableKey{variable: in.Ref, offset: in.Offset, typ: in.Type}
		if f.variables[key] == 0 {
			f.variables[key] = f.local(t, f.declare(opConstantNull, t))
		}
		return f.variables[key]
	}
	key := variableKey{variable: in.Ref, offset: 0, typ: in.Type}
	if f.variables[key] == 0 {
		array := f.declare(opTypeArray, t, f.integer(v.Length))
		var initial []id
		if v.Initial != nil {
			operands := []id{array}
			for _, cell := range v.Initial {
				operands = append(operands, f.constant(in.Type, cell))
			}
			initial = []id{f.declareNew(opConstantComposite, operands...)}
		} else if v.Length <= shader.MaxZeroedCells {
			initial = []id{f.declare(opConstantNull, array)}
		}
		f.variables[key] = f.local(array, initial...)
	}
	return f.op(opAccessChain, f.pointerTo(storageFunction, t), f.variables[key], f.index(in, v.Length, 0))
}
