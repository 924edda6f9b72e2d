package glsl

import "github.com/glvk/glvk/internal/shader"

type backingKind uint8

const (
	inValues backingKind = iota // of instructions: a result, or a variable that is never assigned to
	inConstants
	inVariable
	inUniforms
)

// A backing holds all the cells of one variable or one result. Its kind says which of its fields apply.
type backing struct {
	kind      backingKind
	values    []value
	constants []shader.Vector

	variable int // the number in the stage
	// storedCells has a bit for each of the variable's first 64 cells that the code may write.
	storedCells uint64

	uniformSlot int            // the first slot of a user's uniform
	state       []shader.State // the cells of a built-in one
}

// A place is what an expression denotes: a backing, or a part of one. Indexing, selecting a field and swizzling only
// narrow a place. Its cells are read when it is loaded, and an l-value's place can also be stored to.
type place struct {
	typ     *dataType
	backing *backing
	// The first cell is at offset plus index. The index is a dynamic int, or None.
	offset int
	index  value
	// samplerOffsets lists the values that the index can have, if the type contains a sampler.
	samplerOffsets []int
	// enclosing is the outermost matrix or dynamically indexed array around the place, or is empty.
	// Of a uniform, this range becomes one block.
	enclosing cellRange

	// The rest describe a part of a vector. The place is these components of it, or, if componentIndex is not None,
	// the one among them at that dynamic index.
	vectorType     *dataType
	components     []int
	componentIndex value
}

type cellRange struct{ first, count int }

func valuesPlace(t *dataType, values []value) place {
	return place{typ: t, backing: &backing{kind: inValues, values: values}}
}

func constantsPlace(t *dataType, constants []shader.Vector) place {
	return place{typ: t, backing: &backing{kind: inConstants, constants: constants}}
}

// newVariable adds a variable to the stage.
func (l *lowering) newVariable(t *dataType) place {
	l.countWork(t.cells)
	return place{typ: t, backing: &backing{kind: inVariable, variable: l.AddVariable(t.cells, nil)}}
}

// zeroedVariable adds a variable that is zero each time the code reaches this point. Every variable starts as zero, so
// only one in a loop needs a store.
func (l *lowering) zeroedVariable(t *dataType) place {
	p := l.newVariable(t)
	if l.InLoop() && t.cells <= shader.MaxZeroedCells {
		zeros := constantsPlace(t, make([]shader.Vector, t.cells))
		l.store(p, l.load(zeros))
	}
	return p
}

// copyOf returns a new variable that holds a place's current value.
func (l *lowering) copyOf(from place) place {
	to := l.newVariable(from.typ)
	l.store(to, l.load(from))
	return to
}

// frozen returns a place that keeps the current value of another, even if that one is written later.
func (l *lowering) frozen(p place) place {
	if p.backing.kind == inVariable {
		return valuesPlace(p.typ, l.load(p))
	}
	return p
}

// bindVariable returns the place for a variable of the language that has an initial value. It needs a variable in
// the stage only if it is written, or if it is indexed dynamically. Otherwise it is another name for that value.
func (l *lowering) bindVariable(v *variable, initial place) place {
	isWritten := v.writes > 0 && !v.typ.hasSampler
	indexableInPlace := initial.backing.kind == inConstants || initial.backing.kind == inUniforms
	if isWritten || v.indexed && !indexableInPlace {
		return l.copyOf(initial)
	}
	return l.frozen(initial)
}

// swizzled narrows a vector's place to some components, which have the type t.
func (p place) swizzled(t *dataType, components []int) place {
	if p.components == nil {
		p.vectorType = p.typ
		p.components = components
	} else {
		p.components = tabulate(len(components), func(i int) int { return p.components[components[i]] })
	}
	p.typ = t
	return p
}

// element narrows a place by an index. An index that inlining has made constant is clamped here, in the same way as
// the back ends clamp a dynamic one.
func (l *lowering) element(p place, index value) place {
	element, count := p.typ.indexed()
	bits, isConstant := l.ConstantValue(index)
	constantIndex := min(max(int(int32(bits[0])), 0), count-1)
	switch {
	case p.typ.isVector() && isConstant:
		return p.swizzled(element, []int{constantIndex})
	case p.typ.isVector():
		p = p.swizzled(element, []int{0, 1, 2, 3}[:count])
		p.componentIndex = index
		return p
	case !isConstant && p.backing.kind == inValues: // which cannot be indexed
		p = l.copyOf(p)
	}
	if p.enclosing.count == 0 && (!isConstant || p.typ.isMatrix()) {
		p.enclosing = cellRange{first: p.offset, count: p.typ.cells}
	}
	p.typ = element
	if isConstant {
		p.offset += constantIndex * element.cells
		return p
	}
	return l.addDynamicIndex(p, index, count)
}

// addDynamicIndex moves the place of the first of count elements to the element at an index.
func (l *lowering) addDynamicIndex(p place, index value, count int) place {
	stride := p.typ.cells
	if stride > 1 {
		index = l.multiply(index, l.Int(stride))
	}
	outerOffsets := []int{0}
	if p.index != shader.None {
		index = l.add(p.index, index)
		outerOffsets = p.samplerOffsets
	}
	p.index = index
	if !p.typ.hasSampler {
		return p
	}
	l.countWork(len(outerOffsets) * count)
	p.samplerOffsets = make([]int, 0, len(outerOffsets)*count)
	for _, outer := range outerOffsets {
		for i := range count {
			p.samplerOffsets = append(p.samplerOffsets, outer+i*stride)
		}
	}
	return p
}
