package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// load returns the values of a place's cells.
func (l *lowering) load(p place) []value {
	l.countWork(p.typ.cells)
	if p.components == nil {
		return l.loadCells(p, p.typ)
	}
	vector := l.loadCells(p, p.vectorType)[0]
	v := l.Swizzle(vector, p.components...)
	if p.componentIndex == shader.None {
		return []value{v}
	}
	// A chain of selections picks the component, and so clamps the index.
	chosen := l.Swizzle(v, 0)
	for i := 1; i < len(p.components); i++ {
		isReached := l.Apply(shader.OpLessEqual, l.Int(i), p.componentIndex)
		chosen = l.Apply(shader.OpSelect, isReached, l.Swizzle(v, i), chosen)
	}
	return []value{chosen}
}

// loadCells reads the cells of some type at a place, and ignores the place's swizzle.
func (l *lowering) loadCells(p place, t *dataType) []value {
	b := p.backing
	if b.kind == inValues {
		return slices.Clone(b.values[p.offset:][:t.cells])
	}
	types := t.appendCellTypes(nil)
	if b.kind == inUniforms {
		return l.readUniform(p, types)
	}
	variable := b.variable
	if b.kind == inConstants {
		if p.index == shader.None {
			return tabulate(t.cells, func(i int) value { return l.Constant(types[i], b.constants[p.offset+i]) })
		}
		variable = l.constantTable(b.constants)
	}
	return tabulate(t.cells, func(i int) value {
		return l.Load(types[i], shader.Address{Ref: variable, Offset: p.offset + i, Index: p.index})
	})
}

// readUniform reads cells of some types from a block, which holds each of them as a vec4.
func (l *lowering) readUniform(p place, types []shader.Type) []value {
	cells := p.enclosing
	if cells.count == 0 {
		cells = cellRange{first: p.offset, count: len(types)}
	}
	block := l.block(p.backing, cells)
	return tabulate(len(types), func(i int) value {
		floats := l.Read(shader.Address{Ref: block, Offset: p.offset - cells.first + i, Index: p.index})
		return l.fromVec4(floats, types[i])
	})
}

// fromVec4 converts the first components of a vec4 to some type.
func (l *lowering) fromVec4(v value, t shader.Type) value {
	return l.Convert(l.Resize(v, int(t.Size)), t.Base)
}

// A tableKey identifies a slice of constants by its address, which is cheaper than comparing its contents.
type tableKey struct {
	first  *shader.Vector
	length int
}

// constantTable returns the number of the variable through which some constants are indexed dynamically.
func (l *lowering) constantTable(constants []shader.Vector) int {
	key := tableKey{first: &constants[0], length: len(constants)}
	number, exists := l.tables[key]
	if !exists {
		number = l.AddVariable(len(constants), constants)
		l.tables[key] = number
	}
	return number
}

type blockKey struct {
	uniform *backing
	cells   cellRange
}

// block returns the number of the block that holds some cells of a uniform.
func (l *lowering) block(b *backing, cells cellRange) int {
	key := blockKey{uniform: b, cells: cells}
	if number, exists := l.blocks[key]; exists {
		return number
	}
	block := shader.Block{Size: cells.count}
	if b.state != nil {
		block.State = b.state[cells.first:][:cells.count]
	} else {
		block.Uniform = b.uniformSlot + cells.first
	}
	number := l.AddBlock(block)
	l.blocks[key] = number
	return number
}

// store writes the cells of a place, which must be in a variable.
func (l *lowering) store(p place, values []value) {
	l.countWork(len(values))
	if p.components != nil {
		vector := l.loadCells(p, p.vectorType)[0]
		values = []value{l.replaceComponents(p, vector, values[0])}
	}
	for i, v := range values {
		l.Store(shader.Address{Ref: p.backing.variable, Offset: p.offset + i, Index: p.index}, v)
	}
	stored := p.enclosing // a dynamic index may reach any of these cells
	if p.index == shader.None {
		stored = cellRange{first: p.offset, count: len(values)}
	}
	p.backing.storedCells |= (1<<stored.count - 1) << stored.first
}

// replaceComponents returns a vector in which the components that a place names are replaced.
func (l *lowering) replaceComponents(p place, vector, replacement value) value {
	if p.componentIndex != shader.None {
		indices := l.Constant(shader.Type{Base: shader.Int, Size: int8(len(p.components))}, shader.Vector{0, 1, 2, 3})
		isChosen := l.Apply(shader.OpEqual, indices, p.componentIndex)
		replacement = l.Apply(shader.OpSelect, isChosen, replacement, l.Swizzle(vector, p.components...))
	}
	return l.Insert(vector, replacement, p.components...)
}
