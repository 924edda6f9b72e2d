package glsl

import "github.com/glvk/glvk/internal/shader"

// A unit is all the shaders of one stage.
type unit struct {
	kind             shader.Kind
	es, allInvariant bool
	globals          namespace
	initializers     block
	defined          []*function
	functions        map[string]*function // by signature
}

func (k *linker) add(u *unit, s *Shader) {
	for _, v := range s.globals {
		k.join(&u.globals, v)
		if v.storage == uniform {
			k.join(&k.uniforms, v)
		}
	}
	u.initializers = append(u.initializers, s.initializers...)
	u.allInvariant = u.allInvariant || s.allInvariant
	for _, f := range s.functions {
		if !f.defined {
			continue
		}
		if u.functions[f.signature] != nil {
			k.refusef("%s is defined in two %v shaders", f.signature, u.kind)
		}
		u.functions[f.signature] = f
		u.defined = append(u.defined, f)
	}
}

// refuseRecursion looks at every function, whether or not it ever runs.
func (k *linker) refuseRecursion(u *unit) {
	const entered, left = 1, 2
	marks := map[*function]int{}
	var visit func(f *function, depth int)
	visit = func(f *function, depth int) {
		switch {
		case marks[f] == entered:
			k.failf(f.at, "%s is recursive", f.signature)
		case depth > maxExpandedDepth:
			k.failf(f.at, "calls are nested deeper than the limit of %d", maxExpandedDepth)
		case f != nil && marks[f] != left:
			marks[f] = entered
			for _, callee := range f.calls {
				visit(u.functions[callee.signature], depth+1)
			}
			marks[f] = left
		}
	}
	for _, f := range u.defined {
		visit(f, 0)
	}
}

func (k *linker) lower(u *unit) *shader.Stage {
	main := u.functions["main()"]
	switch {
	case main == nil:
		k.refusef("expected main() in a %v shader", u.kind)
	case u.kind == shader.Vertex && !u.es && !u.globals.written("gl_Position"):
		k.refusef("expected the vertex shader to write gl_Position")
	case u.globals.written("gl_FragColor") && u.globals.written("gl_FragData"):
		k.refusef("a program may write gl_FragColor or gl_FragData, but not both")
	}
	k.refuseRecursion(u)
	l := newLowering(k.report, u.kind)
	l.definition = func(declared *function) *function {
		l.spend(len(declared.signature) / longName)
		f := u.functions[declared.signature]
		if f == nil {
			k.failf(l.at, "%s is called, but no %v shader defines it", declared.signature, u.kind)
		} else if f != declared && !f.agrees(declared) {
			k.failf(l.at, "%s is defined with another result or other qualifiers", declared.signature)
		}
		return f
	}
	for _, v := range u.globals.list {
		if v.storage != constant && (v.used || v.initialized) {
			l.globals[v.name] = k.bind(l, u.kind, v)
		}
	}
	u.initializers.lower(l)
	l.call(main, nil)
	k.writeOutputs(l, u)
	l.spend(0)
	stage := l.Finish()
	stage.Centroid = k.centroid
	stage.Broadcasts = u.globals.written("gl_FragColor")
	k.checkSize(stage)
	return stage
}

// bind returns the place of a global variable.
func (k *linker) bind(l *lowering, kind shader.Kind, v *variable) place {
	t := v.sized()
	switch {
	case v.storage == uniform && v.builtIn != nil:
		return place{typ: t, home: &home{kind: inUniforms, state: v.builtIn.state}}
	case v.storage == uniform:
		return place{typ: k.uniforms.named[v.name].sized(), home: &home{kind: inUniforms, slot: k.slots[v.name]}}
	case v.storage == attribute || v.storage == varying && kind == shader.Fragment && v.readOnly:
		l.spend(t.cells)
		return l.holder(v, valuesPlace(t, k.readInput(l, v)))
	case v.value != nil:
		return l.holder(v, constantsPlace(t, v.value))
	}
	p := l.temporary(t)
	if v.builtIn != nil && t.withoutArray() == vec4Type {
		l.store(p, each(t.cells, func(int) value { return l.Resize(l.Float(0), 4) }))
		p.home.stored = 0
	}
	return p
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
