package shader

// Input reads an input slot.
func (b *Builder) Input(slot int) Value {
	return b.add(Instruction{Op: OpInput, Type: Vec4, Ref: int32(slot)})
}

// Output writes an output slot. A value of fewer than four components is padded as by [Builder.Resize].
func (b *Builder) Output(slot int, v Value) {
	b.add(Instruction{Op: OpOutput, Ref: int32(slot), Args: [4]Value{b.Resize(v, 4)}})
}

// AddBlock adds a block and returns its number. [Builder.Finish] merges a block of uniforms into one that contains it.
func (b *Builder) AddBlock(block Block) int {
	b.stage.Blocks = append(b.stage.Blocks, block)
	return len(b.stage.Blocks) - 1
}

// AddVariable adds a variable and returns its number. Only a constant table has initial values.
func (b *Builder) AddVariable(length int, initial []Vector) int {
	b.stage.Variables = append(b.stage.Variables, Variable{Length: length, Initial: initial})
	return len(b.stage.Variables) - 1
}

// An Address names a vec4 of a block, or a cell of a variable.
type Address struct {
	// Ref is the number of the block or the variable.
	Ref    int
	Offset int
	// Index is an int that is added to Offset, or None.
	Index Value
}

func (b *Builder) access(op Op, t Type, at Address, stored Value) Value {
	return b.add(Instruction{
		Op:     op,
		Type:   t,
		Args:   [4]Value{at.Index, stored},
		Ref:    int32(at.Ref),
		Offset: int32(at.Offset),
	})
}

// Read returns a vec4 of a block.
func (b *Builder) Read(at Address) Value { return b.access(OpRead, Vec4, at, None) }

// Load returns a cell of a variable.
func (b *Builder) Load(t Type, at Address) Value { return b.access(OpLoad, t, at, None) }

// Store writes a cell of a variable.
func (b *Builder) Store(at Address, v Value) { b.access(OpStore, b.Type(v), at, v) }

// Sample reads a texture. The operation is OpSample, OpSampleLod or OpSampleGrad.
func (b *Builder) Sample(op Op, sampler Sampler, args ...Value) Value {
	number, ok := b.samplers[sampler]
	if !ok {
		number = int32(len(b.stage.Samplers))
		b.samplers[sampler] = number
		b.stage.Samplers = append(b.stage.Samplers, sampler)
	}
	in := Instruction{Op: op, Type: Vec4, Ref: number}
	copy(in.Args[:], args)
	return b.add(in)
}
