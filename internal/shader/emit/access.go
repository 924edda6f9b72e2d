package emit

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// input reads a slot. One that the wrapper does not provide is zero.
func (f *function) input(slot int) id {
	variable := f.slots.inputs[slot]
	if variable == 0 {
		return f.vec4(0, 0, 0, 0)
	}
	return f.op(spirv.OpLoad, f.typeOf(shader.Vec4), variable)
}

// output writes a slot, if the wrapper reads it.
func (f *function) output(slot int, v id) {
	if variable := f.slots.outputs[slot]; variable != 0 {
		f.code.add(spirv.OpStore, variable, v)
	}
}

// index returns the index that an instruction accesses, clamped to an array of some length, plus a base.
func (f *function) index(in *shader.Instruction, length, base int) id {
	offset := int(in.Offset)
	if in.Args[0] == shader.None {
		return f.integer(base + offset)
	}
	// The dynamic part is clamped before the addition, so that the sum cannot overflow.
	low := f.integer(-offset)
	high := f.integer(length - 1 - offset)
	clamped := f.stdOp(spirv.StdSClamp, shader.IntScalar, f.values[in.Args[0]], low, high)
	return f.op(spirv.OpIAdd, f.typeOf(shader.IntScalar), clamped, f.integer(base+offset))
}

// read returns a vec4 of a block.
func (f *function) read(in *shader.Instruction) id {
	block := f.layout.Blocks[in.Ref]
	index := f.index(in, f.stage.Blocks[in.Ref].Size, block.Offset)
	switch {
	case block.InRecord:
		return f.readRecord(index)
	case block.Movable:
		return f.readMovable(in, index)
	}
	return f.readUniform(index)
}

// readMovable reads both places where a block may be, and chooses one.
func (f *function) readMovable(in *shader.Instruction, uniformIndex id) id {
	number := int(in.Ref)
	integer := f.typeOf(shader.IntScalar)
	places := f.readUniform(f.integer(f.layout.Places + number/4))
	place := f.op(spirv.OpCompositeExtract, f.typeOf(shader.FloatScalar), places, uint32(number%4))
	offset := f.op(spirv.OpConvertFToS, integer, f.stdOp(spirv.StdFMax, shader.FloatScalar, place, f.float(0)))
	recordIndex := f.op(spirv.OpIAdd, integer, offset, f.index(in, f.stage.Blocks[number].Size, 0))
	stays := f.op(spirv.OpFOrdLessThan, f.typeOf(shader.BoolScalar), place, f.float(0))
	eachStays := f.op(spirv.OpCompositeConstruct, f.typeOf(shader.Type{Base: shader.Bool, Size: 4}), stays, stays, stays, stays)
	return f.op(spirv.OpSelect, f.typeOf(shader.Vec4), eachStays, f.readUniform(uniformIndex), f.readRecord(recordIndex))
}

// readRecord returns a vec4 of the object record.
func (f *function) readRecord(index id) id {
	integer := f.typeOf(shader.IntScalar)
	start := f.op(spirv.OpConvertFToS, integer, f.component(f.input(shader.InRecord), 0))
	position := f.op(spirv.OpIAdd, integer, start, index)
	vec4 := f.typeOf(shader.Vec4)
	if f.layout.Features&gpu.StorageRecords != 0 {
		if f.records == 0 {
			buffer := f.bufferType(f.declareNew(spirv.OpTypeRuntimeArray, vec4))
			f.decorations.add(spirv.OpMemberDecorate, buffer, 0, spirv.DecorationNonWritable)
			f.records = f.declareResource(f.layout.Records, spirv.StorageStorageBuffer, buffer)
		}
		return f.readBuffer(f.records, spirv.StorageStorageBuffer, position)
	}
	imageType := f.imageType(spirv.DimBuffer, false)
	sampledType := f.declare(spirv.OpTypeSampledImage, imageType)
	if f.records == 0 {
		f.capabilities.add(spirv.OpCapability, spirv.CapabilitySampledBuffer)
		f.records = f.declareResource(f.layout.Records, spirv.StorageUniformConstant, sampledType)
	}
	sampledImage := f.op(spirv.OpLoad, sampledType, f.records)
	image := f.op(spirv.OpImage, imageType, sampledImage)
	return f.op(spirv.OpImageFetch, vec4, image, position)
}

// readUniform returns a vec4 of the uniform buffer.
func (f *function) readUniform(index id) id {
	if f.uniforms == 0 {
		array := f.declareNew(spirv.OpTypeArray, f.typeOf(shader.Vec4), f.integer(f.layout.UniformSlots))
		f.uniforms = f.declareResource(f.layout.Uniforms, spirv.StorageUniform, f.bufferType(array))
	}
	return f.readBuffer(f.uniforms, spirv.StorageUniform, index)
}

// bufferType declares a structure whose only member is an array of vec4s.
func (f *function) bufferType(array id) id {
	const vec4Bytes = 16
	structure := f.declareNew(spirv.OpTypeStruct, array)
	f.decorations.add(spirv.OpDecorate, array, spirv.DecorationArrayStride, vec4Bytes)
	f.decorations.add(spirv.OpDecorate, structure, spirv.DecorationBlock)
	f.decorations.add(spirv.OpMemberDecorate, structure, 0, spirv.DecorationOffset, 0)
	return structure
}

func (f *function) readBuffer(buffer id, storage uint32, index id) id {
	vec4 := f.typeOf(shader.Vec4)
	pointer := f.op(spirv.OpAccessChain, f.pointerTo(storage, vec4), buffer, f.integer(0), index)
	return f.op(spirv.OpLoad, vec4, pointer)
}

// A variableKey identifies a SPIR-V variable. A variable of the stage becomes one SPIR-V variable for each cell or, if
// it has dynamic indices, one array for each type of cell.
type variableKey struct {
	variable int32
	cell     int32 // 0 for an array
	typ      shader.Type
}

// declareLocal declares a variable of the function, with an initial value or none.
func (f *function) declareLocal(t id, initial ...id) id {
	variable := f.newID()
	operands := []uint32{f.pointerTo(spirv.StorageFunction, t), variable, spirv.StorageFunction}
	f.locals.add(spirv.OpVariable, append(operands, initial...)...)
	return variable
}

// cellPointer returns a pointer to the cell that an instruction loads or stores.
func (f *function) cellPointer(in *shader.Instruction) id {
	v := &f.stage.Variables[in.Ref]
	t := f.typeOf(in.Type)
	if !v.Indexed {
		key := variableKey{variable: in.Ref, cell: in.Offset, typ: in.Type}
		if f.variables[key] == 0 {
			f.variables[key] = f.declareLocal(t, f.declare(spirv.OpConstantNull, t))
		}
		return f.variables[key]
	}
	key := variableKey{variable: in.Ref, typ: in.Type}
	if f.variables[key] == 0 {
		f.variables[key] = f.declareArray(v, in.Type)
	}
	return f.op(spirv.OpAccessChain, f.pointerTo(spirv.StorageFunction, t), f.variables[key], f.index(in, v.Length, 0))
}

// declareArray declares the array that holds a variable's cells of one type.
func (f *function) declareArray(v *shader.Variable, cellType shader.Type) id {
	array := f.declare(spirv.OpTypeArray, f.typeOf(cellType), f.integer(v.Length))
	switch {
	case v.Initial != nil:
		operands := []id{array}
		for _, cell := range v.Initial {
			operands = append(operands, f.constant(cellType, cell))
		}
		return f.declareLocal(array, f.declareNew(spirv.OpConstantComposite, operands...))
	case v.Length <= shader.MaxZeroedCells:
		return f.declareLocal(array, f.declare(spirv.OpConstantNull, array))
	}
	return f.declareLocal(array)
}
