package glsl

import (
	"cmp"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// placeVaryings packs what the fragment stage reads, component after component.
func (k *linker) placeVaryings(vertex, fragment *unit) {
	var read []*variable
	for _, v := range fragment.globals.list {
		switch {
		case v.storage != varying:
		case v.builtIn != nil:
			if v.centroid {
				k.centroid |= (1<<v.sized().cells - 1) << v.builtIn.slot
			}
			k.matchInvariance(vertex, v)
		case vertex != nil:
			k.matchVarying(vertex, fragment, v)
			if v.used {
				read = append(read, v)
			}
		}
	}
	read = k.keepLive(fragment, read)
	for _, v := range read {
		if out := vertex.globals.named[v.name]; out == nil || out.storage != varying {
			k.refusef("the fragment shader reads the varying %s, which the vertex shader does not declare", v.name)
		} else if out.writes == 0 && !vertex.es {
			k.refusef("the fragment shader reads the varying %s, which the vertex shader does not write", v.name)
		}
	}
	// Wide vectors go first, so that few straddle two slots.
	rank := func(v *variable) int { return [...]int{4: 0, 2: 1, 3: 2, 1: 3}[v.typ.withoutArray().rows] }
	slices.SortStableFunc(read, func(a, b *variable) int { return cmp.Or(int(truth(a.centroid)-truth(b.centroid)), rank(a)-rank(b)) })
	next := 0
	for i, v := range read {
		if v.centroid && i > 0 && !read[i-1].centroid {
			next = (next + 3) &^ 3
		}
		k.varyings[v.name] = next
		next += v.sized().cells * v.typ.withoutArray().rows
		if next > limit.VaryingFloats {
			k.refusef("the varyings need more than the limit of %d floats", limit.VaryingFloats)
		}
		for slot := k.varyings[v.name] / 4; v.centroid && slot*4 < next; slot++ {
			k.centroid |= 1 << slot
		}
	}
}

// keepLive returns the varyings that the outputs depend on. Programs paste in libraries that name many more.
// It lowers the stage for a trial, in which each varying is a block at a negative slot, and sees which blocks remain.
func (k *linker) keepLive(fragment *unit, read []*variable) (live []*variable) {
	if read == nil {
		return nil
	}
	k.trial = map[*variable]int{}
	for i, v := range read {
		k.trial[v] = -1 - i
	}
	remains := map[int]bool{}
	for _, block := range k.lower(fragment).Blocks {
		remains[block.Uniform] = true
	}
	live = slices.DeleteFunc(read, func(v *variable) bool { return !remains[k.trial[v]] })
	k.trial = nil
	return live
}

// matchVarying checks an input against the vertex stage's declaration, if there is one.
func (k *linker) matchVarying(vertex, fragment *unit, in *variable) {
	out := vertex.globals.named[in.name]
	if out == nil || out.storage != varying {
		return
	}
	in.typ = k.commonType(in, out)
	in.leastLength = max(in.leastLength, out.leastLength)
	out.typ = in.typ
	out.leastLength = in.leastLength
	switch {
	case in.invariant != out.invariant && !vertex.allInvariant && !fragment.allInvariant:
		k.refusef("the varying %s is invariant in only one stage", in.name)
	case in.centroid != out.centroid:
		k.refusef("the varying %s is centroid in only one stage", in.name)
	}
}

// matchInvariance applies section 4.6.4 of GLSL ES.
func (k *linker) matchInvariance(vertex *unit, in *variable) {
	source := map[string]string{"gl_FragCoord": "gl_Position", "gl_PointCoord": "gl_PointSize"}[in.name]
	if vertex == nil || !vertex.es || vertex.allInvariant || !in.invariant || source == "" {
		return
	}
	if out := vertex.globals.named[source]; out == nil || !out.invariant {
		k.refusef("%s is invariant, but %s is not", in.name, source)
	}
}

// readInput returns the cells of an attribute, or of a fragment stage's varying.
func (k *linker) readInput(l *lowering, v *variable) []value {
	first, linked := k.varyings[v.name]
	types := v.sized().appendCells(nil)
	return each(len(types), func(i int) value {
		size := int(types[i].Size)
		switch {
		case v.builtIn != nil:
			return l.Convert(l.Resize(l.Input(v.builtIn.slot+i), size), types[i].Base)
		case v.storage == attribute:
			return l.Resize(l.Input(shader.Generic0+k.locations[v.name]+i), size)
		case k.trial[v] != 0:
			return l.Resize(l.Read(shader.Address{Ref: l.AddBlock(shader.Block{Size: 1, Uniform: k.trial[v]})}), size)
		case !linked:
			return l.Constant(types[i], shader.Vector{})
		}
		at := first + i*size
		slots := []value{l.Input(shader.Varying0 + at/4), l.Input(shader.Varying0 + (at+size-1)/4)}
		return l.Compose(l.Components(slots...)[at%4:][:size]...)
	})
}

// writeOutputs ends a stage's code.
func (k *linker) writeOutputs(l *lowering, u *unit) {
	var packed [limit.VaryingFloats]shader.Component
	for i := range packed {
		packed[i].Of = l.Float(0)
	}
	var slots shader.Slots
	for _, v := range u.globals.list {
		p := l.globals[v.name]
		if first, linked := k.varyings[v.name]; linked && u.kind == shader.Vertex {
			count := v.sized().cells * v.typ.withoutArray().rows
			slots |= 1<<((first+count+3)/4) - 1
			if v.used {
				copy(packed[first:], l.Components(l.load(p)...))
			}
		} else if v.builtIn != nil && v.writes > 0 {
			for i, cell := range l.load(p) {
				if p.home.stored>>i&1 != 0 {
					l.Output(v.builtIn.slot+i, cell)
				}
			}
		}
	}
	for slot := range slots.All {
		l.Output(shader.Varying0+slot, l.Compose(packed[4*slot:][:4]...))
	}
}
