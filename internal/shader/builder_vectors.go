package shader

// A Component names one component of a value.
type Component struct {
	Of    Value
	Index int
}

// Compose builds a value from one to four components of the same base type.
func (b *Builder) Compose(components ...Component) Value {
	base := b.Type(components[0].Of).Base
	in := Instruction{Op: OpCompose, Type: Type{base, int8(len(components))}}
	inOrder := true // the components are x, y, ... of one value
	for i, c := range components {
		// Look through an earlier OpCompose, so that a chain of swizzles becomes one instruction.
		if source := &b.stage.Code[c.Of]; source.Op == OpCompose {
			c = Component{source.Args[c.Index], int(source.Literal[c.Index])}
		}
		in.Args[i] = c.Of
		in.Literal[i] = uint32(c.Index)
		inOrder = inOrder && c == Component{in.Args[0], i}
	}
	if inOrder && b.Type(in.Args[0]) == in.Type {
		return in.Args[0]
	}
	return b.addOrFold(in)
}

// Components lists all the components of some values, in order.
func (b *Builder) Components(values ...Value) []Component {
	components := make([]Component, 0, 4)
	for _, v := range values {
		for i := range int(b.Type(v).Size) {
			components = append(components, Component{v, i})
		}
	}
	return components
}

// Concat joins scalars and vectors into one vector.
func (b *Builder) Concat(values ...Value) Value { return b.Compose(b.Components(values...)...) }

// Swizzle returns the components of a value at some indices.
func (b *Builder) Swizzle(v Value, indices ...int) Value {
	var components [4]Component
	for i, index := range indices {
		components[i] = Component{v, index}
	}
	return b.Compose(components[:len(indices)]...)
}

// Splat repeats a scalar to make a vector. It returns a vector unchanged.
func (b *Builder) Splat(v Value, size int) Value {
	if b.Type(v).Size > 1 {
		return v
	}
	return b.Swizzle(v, make([]int, size)...)
}

// Resize truncates a value, or pads it with the corresponding components of (0, 0, 0, 1).
func (b *Builder) Resize(v Value, size int) Value {
	padding := [4]int{0, 0, 0, 1}
	components := b.Components(v)
	for i := len(components); i < size; i++ {
		pad := b.Convert(b.Int(padding[i]), b.Type(v).Base)
		components = append(components, Component{pad, 0})
	}
	return b.Compose(components[:size]...)
}

// Insert returns a copy of v in which component indices[i] is component i of part.
func (b *Builder) Insert(v, part Value, indices ...int) Value {
	components := b.Components(v)
	for i, index := range indices {
		components[index] = Component{part, i}
	}
	return b.Compose(components...)
}
