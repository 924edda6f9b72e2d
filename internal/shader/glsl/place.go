package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

type homeKind uint8

const (
	inValues homeKind = iota // what is never assigned to needs no variable
	inConstants
	inVariable
	inUniforms
)

// A home is where the cells of a whole variable or result are.
type home struct {
	kind      homeKind
	values    []value
	constants []shader.Vector
	variable  int
	// stored has a bit for each of a variable's first cells that is ever stored to.
	stored uint64
	// A uniform has its first slot, or built-in state.
	slot  int
	state []shader.State
}

// A place is a part of a home. Naming one makes no copy.
type place struct {
	typ    *dataType
	home   *home
	offset int
	// index is the dynamic part of the offset, or None. For samplers, choices lists what it can be.
	index   value
	choices []int
	// first and count bound the cells that are read as one block: the first matrix or dynamically indexed array on the way.
	first, count int
	// A part of a vector has the vector's type, the components that a swizzle picks, and maybe a dynamic index into those.
	vector *dataType
	picks  []int
	lane   value
}

func valuesPlace(t *dataType, values []value) place {
	return place{typ: t, home: &home{values: values}}
}

func constantsPlace(t *dataType, constants []shader.Vector) place {
	return place{typ: t, home: &home{kind: inConstants, constants: constants}}
}

func (l *lowering) temporary(t *dataType) place {
	l.spend(t.cells)
	return place{typ: t, home: &home{kind: inVariable, variable: l.AddVariable(t.cells, nil)}}
}

// unset returns a variable that is zero each time that the code comes here. All start so, which is enough outside a loop.
func (l *lowering) unset(t *dataType) place {
	p := l.temporary(t)
	if l.InLoop() && t.cells <= shader.MaxZeroedCells {
		l.store(p, l.load(constantsPlace(t, make([]shader.Vector, t.cells))))
	}
	return p
}

// copyOf returns a new variable with a place's present value.
func (l *lowering) copyOf(from place) place {
	to := l.temporary(from.typ)
	l.store(to, l.load(from))
	return to
}

// snapshot returns a place that keeps the value that another has now.
func (l *lowering) snapshot(p place) place {
	if p.home.kind == inVariable {
		return valuesPlace(p.typ, l.load(p))
	}
	return p
}

// holder returns the place for a variable that starts with another's value.
func (l *lowering) holder(v *variable, initial place) place {
	if v.writes > 0 && !v.typ.hasSampler || v.indexed && (initial.home.kind == inValues || initial.home.kind == inVariable) {
		return l.copyOf(initial)
	}
	return l.snapshot(initial)
}

func (p place) swizzled(t *dataType, picks []int) place {
	if p.picks == nil {
		p.vector = p.typ
		p.picks = picks
	} else {
		p.picks = each(len(picks), func(i int) int { return p.picks[picks[i]] })
	}
	p.typ = t
	return p
}

// element applies an index. One that inlining has made constant is clamped here, as the back ends clamp the others.
func (l *lowering) element(p place, index value) place {
	part, count := p.typ.part()
	bits, known := l.ConstantValue(index)
	i := min(max(int(int32(bits[0])), 0), count-1)
	switch {
	case p.typ.isVector() && known:
		return p.swizzled(part, []int{i})
	case p.typ.isVector():
		p = p.swizzled(part, []int{0, 1, 2, 3}[:count])
		p.lane = index
		return p
	case !known && p.home.kind == inValues:
		p = l.copyOf(p)
	}
	if p.count == 0 && (!known || p.typ.isMatrix()) {
		p.first, p.count = p.offset, p.typ.cells
	}
	p.typ = part
	if known {
		p.offset += i * part.cells
		return p
	}
	if part.cells > 1 {
		index = l.times(index, l.Int(part.cells))
	}
	outer := []int{0}
	if p.index != shader.None {
		index = l.plus(p.index, index)
		outer = p.choices
	}
	p.index = index
	if part.hasSampler {
		l.spend(len(outer) * count)
		p.choices = each(len(outer)*count, func(k int) int { return outer[k/count] + k%count*part.cells })
	}
	return p
}

func (l *lowering) load(p place) []value {
	l.spend(p.typ.cells)
	if p.picks == nil {
		return l.loadCells(p, p.typ)
	}
	v := l.Swizzle(l.loadCells(p, p.vector)[0], p.picks...)
	if p.lane == shader.None {
		return []value{v}
	}
	chosen := l.Swizzle(v, 0)
	for i := 1; i < len(p.picks); i++ {
		chosen = l.Apply(shader.OpSelect, l.Apply(shader.OpLessEqual, l.Int(i), p.lane), l.Swizzle(v, i), chosen)
	}
	return []value{chosen}
}

func (l *lowering) loadCells(p place, t *dataType) []value {
	h := p.home
	types := t.appendCells(nil)
	at := shader.Address{Ref: h.variable, Offset: p.offset, Index: p.index}
	switch {
	case h.kind == inValues:
		return slices.Clone(h.values[p.offset:][:t.cells])
	case h.kind == inConstants && p.index == shader.None:
		return each(t.cells, func(i int) value { return l.Constant(types[i], h.constants[p.offset+i]) })
	case h.kind == inConstants:
		at.Ref = l.table(h.constants)
	case h.kind == inUniforms:
		if p.count == 0 {
			p.first, p.count = p.offset, t.cells
		}
		at.Ref = l.block(h, p.first, p.count)
		at.Offset = p.offset - p.first
	}
	return each(t.cells, func(i int) value {
		at := shader.Address{Ref: at.Ref, Offset: at.Offset + i, Index: at.Index}
		if h.kind == inUniforms {
			return l.Convert(l.Resize(l.Read(at), int(types[i].Size)), types[i].Base)
		}
		return l.Load(types[i], at)
	})
}

// A tableKey tells one run of constants from another without reading them.
type tableKey struct {
	first  *shader.Vector
	length int
}

// table returns the variable through which constants are indexed.
func (l *lowering) table(constants []shader.Vector) int {
	key := tableKey{&constants[0], len(constants)}
	if _, ok := l.tables[key]; !ok {
		l.tables[key] = l.AddVariable(len(constants), constants)
	}
	return l.tables[key]
}

type blockKey struct {
	home         *home
	first, count int
}

func (l *lowering) block(h *home, first, count int) int {
	key := blockKey{home: h, first: first, count: count}
	if _, ok := l.blocks[key]; !ok {
		block := shader.Block{Size: count, Uniform: h.slot + first}
		if h.state != nil {
			block = shader.Block{Size: count, State: h.state[first:][:count]}
		}
		l.blocks[key] = l.AddBlock(block)
	}
	return l.blocks[key]
}

func (l *lowering) store(p place, values []value) {
	l.spend(len(values))
	if p.picks != nil {
		values = []value{l.merge(p, l.loadCells(p, p.vector)[0], values[0])}
	}
	for i, v := range values {
		l.Store(shader.Address{Ref: p.home.variable, Offset: p.offset + i, Index: p.index}, v)
	}
	if p.index == shader.None {
		p.first, p.count = p.offset, len(values)
	}
	p.home.stored |= (1<<p.count - 1) << p.first
}

// merge returns a vector with the part that a place names replaced.
func (l *lowering) merge(p place, vector, part value) value {
	if p.lane != shader.None {
		lanes := l.Constant(shader.Type{Base: shader.Int, Size: int8(len(p.picks))}, shader.Vector{0, 1, 2, 3})
		part = l.Apply(shader.OpSelect, l.Apply(shader.OpEqual, lanes, p.lane), part, l.Swizzle(vector, p.picks...))
	}
	return l.Insert(vector, part, p.picks...)
}
