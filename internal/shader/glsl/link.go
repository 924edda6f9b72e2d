package glsl

import "github.com/glvk/glvk/internal/shader"

// LinkOptions describe the program object and the device.
type LinkOptions struct {
	// Bindings holds the locations that BindAttribLocation has set, by the name of the attribute.
	Bindings map[string]int
	// UniformSlots is the length of each stage's uniform buffer, in vec4s. The stage's blocks must leave
	// [limit.SamplerUniformVectors] of them free.
	UniformSlots int
	// VaryingSlots, unless it is 0, bounds the slots that the fragment stage reads of a vertex, built-in ones included.
	VaryingSlots int
	// ES is set for an OpenGL ES context, in which a program must have both stages.
	ES bool
	// Strict is as [Options.Strict]. It also ends an array of uniforms at the last element that is read.
	Strict bool
}

// A Program is the result of linking.
type Program struct {
	// A stage that is nil is fixed function.
	Vertex, Fragment *shader.Stage
	// Attributes and Uniforms list the active ones, built-in ones included.
	Attributes []Attribute
	Uniforms   []Uniform
	// Values holds the initial value of every uniform slot.
	Values [][4]float32
}

// A linker holds what the stages of a program share.
type linker struct {
	*infoLog
	LinkOptions
	Program
	sources  [2]*stageSource // by kind; nil for fixed function
	uniforms namespace

	// These are indexed by the name of a variable.
	uniformSlots       map[string]int
	attributeLocations map[string]int
	varyingOffsets     map[string]int // in components, of each varying that the fragment stage needs

	centroid shader.Slots
	probes   map[*variable]int // see liveVaryings
}

// Link returns a program, or nil if the shaders do not link, and the info log.
func Link(shaders []*Shader, o LinkOptions) (p *Program, log string) {
	k := &linker{
		infoLog:            &infoLog{strict: o.Strict},
		LinkOptions:        o,
		uniformSlots:       map[string]int{},
		attributeLocations: map[string]int{},
		varyingOffsets:     map[string]int{},
	}
	k.try(func() {
		k.link(shaders)
		program := k.Program // a copy, which does not keep the linker alive
		p = &program
	})
	return p, k.text.String()
}

// refusef fails with an error that has no position in a text.
func (k *linker) refusef(format string, args ...any) { k.failf(position{}, format, args...) }

func (k *linker) link(shaders []*Shader) {
	for _, s := range shaders {
		if s.es != shaders[0].es {
			k.refusef("a shader in GLSL ES cannot be linked with one in desktop GLSL")
		}
		k.addShader(s)
	}
	vertex := k.sources[shader.Vertex]
	fragment := k.sources[shader.Fragment]
	if k.ES && (vertex == nil || fragment == nil) {
		k.refusef("expected both a vertex and a fragment shader")
	}
	k.assignUniformSlots()
	// The fragment stage comes first, because it decides which varyings the vertex stage writes.
	if fragment != nil {
		k.linkVaryings(vertex, fragment)
		k.Fragment = k.lower(fragment)
		k.checkVaryingSlots()
	}
	if vertex != nil {
		k.assignAttributeLocations(vertex)
		k.Vertex = k.lower(vertex)
		k.listAttributes(vertex)
	}
	k.listUniforms()
}
