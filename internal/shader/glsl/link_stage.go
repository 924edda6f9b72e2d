package glsl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// lower checks the source of a stage, and translates it to the intermediate representation.
func (k *linker) lower(source *stageSource) *shader.Stage {
	main := source.definitions["main()"]
	needsPosition := source.kind == shader.Vertex && !source.has(optionalPosition)
	switch {
	case main == nil:
		k.refusef("expected main() in a %v shader", source.kind)
	case needsPosition && !source.globals.written("gl_Position"):
		k.refusef("expected the vertex shader to write gl_Position")
	case source.globals.written("gl_FragColor") && source.globals.written("gl_FragData"):
		k.refusef("a program may write gl_FragColor or gl_FragData, but not both")
	}
	k.refuseRecursion(source)

	l := newLowering(k.infoLog, source.kind)
	l.definitionOf = func(declared *function) *function { return source.resolve(l, declared) }
	for _, v := range source.globals.list {
		if v.storage != constant && (v.used || v.initialized) {
			l.globals[v.name] = k.bindGlobal(l, source.kind, v)
		}
	}
	source.initializers.lower(l)
	l.inline(main, nil)
	k.writeOutputs(l, source)
	l.countWork(0) // checks the limits once more

	stage := l.Finish()
	stage.Centroid = k.centroid
	stage.Broadcasts = source.globals.written("gl_FragColor")
	k.checkSize(stage)
	return stage
}

// resolve returns the definition of a function that is being called.
func (s *stageSource) resolve(l *lowering, declared *function) *function {
	l.countWork(len(declared.signature) / charactersPerUnit)
	f := s.definitions[declared.signature]
	if f == nil {
		l.failf(l.at, "%s is called, but no %v shader defines it", declared.signature, s.kind)
	}
	if f != declared && !f.agreesWith(declared) {
		l.failf(l.at, "%s is defined with another result or other qualifiers", declared.signature)
	}
	return f
}

// refuseRecursion searches the call graph for a cycle, also among the functions that main never calls.
func (k *linker) refuseRecursion(source *stageSource) {
	const (
		unvisited = iota
		inProgress
		done
	)
	states := map[*function]int{}
	var visit func(f *function, depth int)
	visit = func(f *function, depth int) {
		switch {
		case states[f] == inProgress:
			k.failf(f.at, "%s is recursive", f.signature)
		case depth > maxExpandedDepth:
			k.failf(f.at, "calls are nested deeper than the limit of %d", maxExpandedDepth)
		case f != nil && states[f] == unvisited:
			states[f] = inProgress
			for _, callee := range f.calls {
				visit(source.definitions[callee.signature], depth+1)
			}
			states[f] = done
		}
	}
	for _, f := range source.functions {
		visit(f, 0)
	}
}

// bindGlobal returns the place of a global variable, and writes the code that gives it its first value.
func (k *linker) bindGlobal(l *lowering, kind shader.Kind, v *variable) place {
	t := v.sizedType()
	isFragmentInput := kind == shader.Fragment && v.storage == varying && v.readOnly
	switch {
	case v.storage == uniform && v.builtIn != nil:
		return place{typ: t, backing: &backing{kind: inUniforms, state: v.builtIn.state}}
	case v.storage == uniform:
		t = k.uniforms.named[v.name].sizedType() // the other stage may have made an unsized array longer
		return place{typ: t, backing: &backing{kind: inUniforms, uniformSlot: k.uniformSlots[v.name]}}
	case v.storage == attribute || isFragmentInput:
		l.countWork(t.cells)
		return l.bindVariable(v, valuesPlace(t, k.readInput(l, v)))
	case v.value != nil:
		return l.bindVariable(v, constantsPlace(t, v.value))
	}
	p := l.newVariable(t)
	if v.builtIn != nil && t.withoutArray() == vec4Type {
		// A built-in output starts as (0, 0, 0, 1), which does not count as writing it.
		l.store(p, tabulate(t.cells, func(int) value { return l.Resize(l.Float(0), 4) }))
		p.backing.storedCells = 0
	}
	return p
}

// readInput returns the cells of an attribute, or of a fragment stage's varying.
func (k *linker) readInput(l *lowering, v *variable) []value {
	offset, isLinked := k.varyingOffsets[v.name]
	types := v.sizedType().appendCellTypes(nil)
	return tabulate(len(types), func(i int) value {
		t := types[i]
		switch {
		case v.builtIn != nil:
			return l.fromVec4(l.Input(v.builtIn.slot+i), t)
		case v.storage == attribute:
			return l.fromVec4(l.Input(shader.Generic0+k.attributeLocations[v.name]+i), t)
		case k.probes[v] != 0:
			probe := l.AddBlock(shader.Block{Size: 1, Uniform: k.probes[v]})
			return l.fromVec4(l.Read(shader.Address{Ref: probe}), t)
		case !isLinked:
			return l.Constant(t, shader.Vector{})
		}
		return l.readPacked(offset+i*int(t.Size), int(t.Size))
	})
}

// readPacked reads some consecutive components of the packed varyings. They may straddle two slots.
func (l *lowering) readPacked(offset, size int) value {
	first := l.Input(shader.Varying0 + offset/4)
	last := l.Input(shader.Varying0 + (offset+size-1)/4)
	return l.Compose(l.Components(first, last)[offset%4:][:size]...)
}

// writeOutputs ends a stage's code. It copies the variables of the built-in outputs and the varyings to their slots.
func (k *linker) writeOutputs(l *lowering, source *stageSource) {
	var packed [limit.VaryingFloats]shader.Component
	zero := l.Float(0)
	for i := range packed {
		packed[i].Of = zero
	}
	packedEnd := 0
	for _, v := range source.globals.list {
		p := l.globals[v.name]
		offset, isLinked := k.varyingOffsets[v.name]
		switch {
		case isLinked && source.kind == shader.Vertex:
			packedEnd = max(packedEnd, offset+v.componentCount())
			if v.used {
				copy(packed[offset:], l.Components(l.load(p)...))
			}
		case v.builtIn != nil && v.writes > 0:
			for i, cell := range l.load(p) {
				if p.backing.storedCells>>i&1 != 0 {
					l.Output(v.builtIn.slot+i, cell)
				}
			}
		}
	}
	for offset := 0; offset < packedEnd; offset += 4 {
		l.Output(shader.Varying0+offset/4, l.Compose(packed[offset:][:4]...))
	}
}

// checkSize bounds the code that a device compiles, and the memory that it needs for one vertex or fragment.
func (k *linker) checkSize(stage *shader.Stage) {
	if len(stage.Code) > maxInstructions {
		k.refusef("the %v shader is longer than the limit of %d instructions", stage.Kind, maxInstructions)
	}
	cells := 0
	for _, v := range stage.Variables {
		if v.Indexed {
			cells += v.Length
		}
		if cells > maxIndexedCells {
			k.refusef("the %v shader's indexed arrays are larger than the limit of %d vectors", stage.Kind, maxIndexedCells)
		}
	}
}
