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
		{name: "texture1D", sampler: "sampler1D", size: 1, dimensions: 1, projectedSizes: []int{2, 4}},
		{name: "texture2D", sampler: "sampler2D", size: 2, dimensions: 2, projectedSizes: []int{3, 4}},
		{name: "texture3D", sampler: "sampler3D", size: 3, dimensions: 3, projectedSizes: []int{4}},
		{name: "textureCube", sampler: "samplerCube", size: 3, dimensions: 3, projectedSizes: nil},
		{name: "shadow1D", sampler: "sampler1DShadow", size: 3, dimensions: 1, projectedSizes: []int{4}},
		{name: "shadow2D", sampler: "sampler2DShadow", size: 3, dimensions: 2, projectedSizes: []int{4}},
		{name: "texture2DRect", sampler: "sampler2DRect", size: 2, dimensions: 2, projectedSizes: []int{3, 4}},
		{name: "shadow2DRect", sampler: "sampler2DRectShadow", size: 3, dimensions: 2, projectedSizes: []int{4}},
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
			result:     vec4Type,
			parameters: append([]*dataType{sampler, vectorType(shader.Float, size)}, extra...),
			available:  func(l *language, kind shader.Kind) bool { return l.hasSampler(sampler) && available(l, kind) },
			lookup:     &lookup{op: op, projects: size > shape.size, size: shape.size},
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
	how := e.builtIn.lookup
	sampler := l.place(e.args[0])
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
		l.If(l.Apply(shader.OpEqual, sampler.index, l.Int(offset)))
		l.store(texel, []value{sample(offset)})
		l.End()
	}
	return l.load(texel)[0]
}
