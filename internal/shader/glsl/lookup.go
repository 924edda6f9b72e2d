package glsl

import "github.com/glvk/glvk/internal/shader"

// A lookup is how a built-in function reads a texture.
type lookup struct {
	op       shader.Op
	projects bool
	size     int // of the coordinate, without what divides it
}

// A textureShape is a family of lookups.
type textureShape struct {
	name, sampler    string
	size, dimensions int
	projectedSizes   []int
}

func (t functionTable) addLookups() {
	for _, shape := range []textureShape{
		{"texture1D", "sampler1D", 1, 1, []int{2, 4}},
		{"texture2D", "sampler2D", 2, 2, []int{3, 4}},
		{"texture3D", "sampler3D", 3, 3, []int{4}},
		{"textureCube", "samplerCube", 3, 3, nil},
		{"shadow1D", "sampler1DShadow", 3, 1, []int{4}},
		{"shadow2D", "sampler2DShadow", 3, 2, []int{4}},
		{"texture2DRect", "sampler2DRect", 2, 2, []int{3, 4}},
		{"shadow2DRect", "sampler2DRectShadow", 3, 2, []int{4}},
	} {
		t.addShape(shape, shape.name, shape.size)
		for _, size := range shape.projectedSizes {
			t.addShape(shape, shape.name+"Proj", size)
		}
	}
}

// addShape declares the lookups that take one sampler and one size of coordinate.
func (t functionTable) addShape(shape textureShape, name string, size int) {
	sampler := builtInTypes[shape.sampler]
	add := func(suffix string, op shader.Op, available availability, extra ...*dataType) {
		t[name+suffix] = append(t[name+suffix], &builtInFunction{
			result: vec4Type, parameters: append([]*dataType{sampler, vectorType(shader.Float, size)}, extra...),
			available: func(l *language, kind shader.Kind) bool { return l.hasSampler(sampler) && available(l, kind) },
			lookup:    &lookup{op: op, projects: size > shape.size, size: shape.size},
		})
	}
	gradient := vectorType(shader.Float, shape.dimensions)
	add("", shader.OpSample, always)
	add("GradARB", shader.OpSampleGrad, func(l *language, _ shader.Kind) bool { return l.enabled[textureLod] }, gradient, gradient)
	if sampler.sampler.Target != shader.TextureRectangle {
		add("", shader.OpSample, func(_ *language, kind shader.Kind) bool { return kind == shader.Fragment }, floatType)
		add("Lod", shader.OpSampleLod, func(l *language, kind shader.Kind) bool { return kind == shader.Vertex || l.enabled[textureLod] }, floatType)
	}
}

func (l *lowering) lookUp(e *expression) value {
	how, sampler := e.builtIn.lookup, l.place(e.args[0])
	args := each(len(e.args)-1, func(i int) value { return l.value(e.args[i+1])[0] })
	if coordinate := args[0]; how.projects {
		args[0] = l.over(l.Resize(coordinate, how.size), l.Swizzle(coordinate, int(l.Type(coordinate).Size)-1))
	}
	for i := range args {
		if i == 0 || how.op == shader.OpSampleGrad {
			args[i] = l.Resize(args[i], 3)
		}
	}
	sample := func(offset int) value {
		s := sampler.typ.sampler
		s.Uniform = sampler.home.slot + sampler.offset + offset
		return l.Sample(how.op, s, args...)
	}
	if sampler.index == shader.None {
		return sample(0)
	}
	// A device cannot index samplers, so each that the index may name gets a branch.
	texel := l.temporary(vec4Type)
	for _, offset := range sampler.choices {
		l.spend(1)
		l.If(l.Do(shader.OpEqual, sampler.index, l.Int(offset)))
		l.store(texel, []value{sample(offset)})
		l.End()
	}
	return l.load(texel)[0]
}
