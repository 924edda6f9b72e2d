package glsl

import "github.com/glvk/glvk/internal/shader"

// A lookup says how a built-in function reads a texture.
type lookup struct {
	op shader.Op
	// projective is set if the coordinate is divided by its last component.
	projective bool
	// size is the number of the coordinate's components that address the texture, with the depth of a shadow lookup.
	size int
	// samplerNeeds is the feature that the type of the sampler belongs to.
	samplerNeeds *feature
}

// A lookupFamily is the functions that take one type of sampler.
type lookupFamily struct {
	name, sampler string
	size          int // as in lookup
	dimensions    int // the size of a gradient
	// projectiveSizes holds the sizes of coordinate that the Proj functions take.
	projectiveSizes []int
}

var lookupFamilies = []lookupFamily{
	{name: "texture1D", sampler: "sampler1D", size: 1, dimensions: 1, projectiveSizes: []int{2, 4}},
	{name: "texture2D", sampler: "sampler2D", size: 2, dimensions: 2, projectiveSizes: []int{3, 4}},
	{name: "texture3D", sampler: "sampler3D", size: 3, dimensions: 3, projectiveSizes: []int{4}},
	{name: "textureCube", sampler: "samplerCube", size: 3, dimensions: 3},
	{name: "shadow1D", sampler: "sampler1DShadow", size: 3, dimensions: 1, projectiveSizes: []int{4}},
	{name: "shadow2D", sampler: "sampler2DShadow", size: 3, dimensions: 2, projectiveSizes: []int{4}},
	{name: "texture2DRect", sampler: "sampler2DRect", size: 2, dimensions: 2, projectiveSizes: []int{3, 4}},
	{name: "shadow2DRect", sampler: "sampler2DRectShadow", size: 3, dimensions: 2, projectiveSizes: []int{4}},
}

func (t functionTable) addLookups() {
	for _, family := range lookupFamilies {
		t.addLookupVariants(family, family.name, family.size)
		for _, size := range family.projectiveSizes {
			t.addLookupVariants(family, family.name+"Proj", size)
		}
	}
}

// addLookupVariants declares the plain lookup for one size of coordinate, and those with gradients, a bias or a level.
func (t functionTable) addLookupVariants(family lookupFamily, name string, coordinateSize int) {
	entry := builtInTypes[family.sampler]
	add := func(suffix string, op shader.Op, needs stageFeatures, extra ...*dataType) {
		t.addOverload(name+suffix, &builtInFunction{
			result:     vec4Type,
			parameters: append([]*dataType{entry.typ, vectorType(shader.Float, coordinateSize)}, extra...),
			needs:      needs,
			lookup: &lookup{
				op:           op,
				projective:   coordinateSize > family.size,
				size:         family.size,
				samplerNeeds: entry.needs,
			},
		})
	}
	gradient := vectorType(shader.Float, family.dimensions)
	add("", shader.OpSample, everywhere)
	add("GradARB", shader.OpSampleGrad, inBothStages(gradientLookups), gradient, gradient)
	if entry.typ.sampler.Target != shader.TextureRectangle { // which has no mipmaps
		add("", shader.OpSample, inFragmentStage(always), floatType)
		add("Lod", shader.OpSampleLod, stageFeatures{shader.Vertex: always, shader.Fragment: lodInFragments}, floatType)
	}
}

// textureLookup lowers a call of a lookup function.
func (l *lowering) textureLookup(e *expression) value {
	how := e.builtIn.lookup
	sampler := l.placeOf(e.args[0])
	args := tabulate(len(e.args)-1, func(i int) value { return l.valueOf(e.args[i+1])[0] })
	if how.projective {
		last := int(l.Type(args[0]).Size) - 1
		args[0] = l.divide(l.Resize(args[0], how.size), l.Swizzle(args[0], last))
	}
	// The instructions take the coordinate and the gradients as vec3s.
	for i := range args {
		if i == 0 || how.op == shader.OpSampleGrad {
			args[i] = l.Resize(args[i], 3)
		}
	}
	sample := func(offset int) value {
		s := sampler.typ.sampler
		s.Uniform = sampler.backing.uniformSlot + sampler.offset + offset
		return l.Sample(how.op, s, args...)
	}
	if sampler.index == shader.None {
		return sample(0)
	}
	// Each sampler has a descriptor of its own, so a dynamic index becomes a branch for each value that it can have.
	texel := l.newVariable(vec4Type)
	for _, offset := range sampler.samplerOffsets {
		l.countWork(1)
		l.If(l.Apply(shader.OpEqual, sampler.index, l.Int(offset)))
		l.store(texel, []value{sample(offset)})
		l.End()
	}
	return l.load(texel)[0]
}
