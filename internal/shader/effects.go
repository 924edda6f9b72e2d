package shader

import "slices"

// Input reads a slot.
func (b *Builder) Input(slot int) Value {
	return b.add(Instruction{Op: OpInput, Type: Vec4, Place: int32(slot)})
}

// Output writes a slot, filled out from (0, 0, 0, 1).
func (b *Builder) Output(slot int, v Value) {
	b.add(Instruction{Op: OpOutput, Place: int32(slot), Args: [4]Value{b.Resize(v, 4)}})
}

// Declare adds a block and returns its number. [Builder.Finish] merges uniforms' blocks that lie in others.
func (b *Builder) Declare(block Block) int {
	b.stage.Blocks = append(b.stage.Blocks, block)
	return len(b.stage.Blocks) - 1
}

// Variable adds a variable and returns its number.
func (b *Builder) Variable(length int, initial []Vector) int {
	b.stage.Variables = append(b.stage.Variables, Variable{Length: length, Initial: initial})
	return len(b.stage.Variables) - 1
}

// An Address is a place in a block or a variable.
type Address struct {
	In, Offset int
	// Index is an int that is added to Offset, or None.
	Index Value
}

func (b *Builder) access(op Op, t Type, at Address, v Value) Value {
	return b.add(Instruction{Op: op, Type: t, Place: int32(at.In), Offset: int32(at.Offset), Args: [4]Value{at.Index, v}})
}

// Read returns a vec4 of a block.
func (b *Builder) Read(at Address) Value { return b.access(OpRead, Vec4, at, None) }

// Load returns a cell of a variable.
func (b *Builder) Load(t Type, at Address) Value { return b.access(OpLoad, t, at, None) }

// Store sets a cell of a variable.
func (b *Builder) Store(at Address, v Value) { b.access(OpStore, b.Type(v), at, v) }

// Sample reads a texture with one of the three operations for that.
func (b *Builder) Sample(op Op, sampler Sampler, args ...Value) Value {
	place, ok := b.samplers[sampler]
	if !ok {
		place = int32(len(b.stage.Samplers))
		b.samplers[sampler] = place
		b.stage.Samplers = append(b.stage.Samplers, sampler)
	}
	in := Instruction{Op: op, Type: Vec4, Place: place}
	copy(in.Args[:], args)
	return b.add(in)
}

// Discard ends the fragment.
func (b *Builder) Discard() { b.add(Instruction{Op: OpDiscard}) }

func (b *Builder) begin(in Instruction) Value {
	at := b.add(in)
	b.open = append(b.open, at)
	return at
}

// Depth returns how many brackets are open.
func (b *Builder) Depth() int { return len(b.open) }

// InLoop reports whether any of the open brackets repeat.
func (b *Builder) InLoop() bool {
	return slices.ContainsFunc(b.open, func(at Value) bool { return b.stage.Code[at].Op == OpLoop })
}

// If opens brackets that run if a bool is true.
func (b *Builder) If(condition Value) { b.begin(Instruction{Op: OpIf, Args: [4]Value{condition}}) }

// Else begins the other branch of an If.
func (b *Builder) Else() { b.add(Instruction{Op: OpElse}) }

// Block opens brackets that Exit can leave.
func (b *Builder) Block() Value { return b.begin(Instruction{Op: OpBlock}) }

// Loop opens brackets that repeat. Turns is the most that they begin, or 0 if that is not known.
func (b *Builder) Loop(turns int) Value {
	return b.begin(Instruction{Op: OpLoop, Offset: int32(turns)})
}

// Exit leaves an open Block or Loop.
func (b *Builder) Exit(brackets Value) { b.add(Instruction{Op: OpExit, Place: int32(brackets)}) }

// End closes the innermost brackets.
func (b *Builder) End() {
	last := len(b.open) - 1
	b.add(Instruction{Op: OpEnd, Place: int32(b.open[last])})
	b.open = b.open[:last]
}
