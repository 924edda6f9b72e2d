package shader

import "slices"

func (b *Builder) openConstruct(in Instruction) Value {
	construct := b.add(in)
	b.open = append(b.open, construct)
	return construct
}

// Depth returns the number of open constructs.
func (b *Builder) Depth() int { return len(b.open) }

// InLoop reports whether any open construct is a loop.
func (b *Builder) InLoop() bool {
	return slices.ContainsFunc(b.open, func(construct Value) bool { return b.stage.Code[construct].Op == OpLoop })
}

// If opens a construct that runs if a bool is true.
func (b *Builder) If(condition Value) {
	b.openConstruct(Instruction{Op: OpIf, Args: [4]Value{condition}})
}

// Else begins the other branch of the open If.
func (b *Builder) Else() { b.add(Instruction{Op: OpElse}) }

// Region opens a construct that runs once, and returns it for [Builder.Break].
func (b *Builder) Region() Value { return b.openConstruct(Instruction{Op: OpRegion}) }

// Loop opens a construct that repeats, and returns it for [Builder.Break]. The loop begins at most maxIterations
// iterations; 0 means that no bound is known.
func (b *Builder) Loop(maxIterations int) Value {
	// Finish replaces this Offset with the cost of an iteration.
	return b.openConstruct(Instruction{Op: OpLoop, Offset: int32(maxIterations)})
}

// Break leaves an open Region or Loop.
func (b *Builder) Break(construct Value) { b.add(Instruction{Op: OpBreak, Ref: int32(construct)}) }

// End closes the innermost open construct.
func (b *Builder) End() {
	last := len(b.open) - 1
	b.add(Instruction{Op: OpEnd, Ref: int32(b.open[last])})
	b.open = b.open[:last]
}

// Discard throws the fragment away, and ends the run of the stage.
func (b *Builder) Discard() { b.add(Instruction{Op: OpDiscard}) }
