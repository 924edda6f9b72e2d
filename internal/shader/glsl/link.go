package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// LinkOptions describe the program object and the device.
type LinkOptions struct {
	// Bindings holds the locations that the program has asked for, by attribute.
	Bindings map[string]int
	// UniformSlots is the length of each stage's uniform buffer, in vec4s. Its blocks leave [shader.SpareUniforms] free.
	UniformSlots int
	// ES demands both stages.
	ES bool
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
	*report
	LinkOptions
	Program
	units     [2]*unit // by kind; nil for fixed function
	uniforms  namespace
	slots     map[string]int // of uniforms
	locations map[string]int // of attributes
	varyings  map[string]int // the first component of each that the fragment stage reads
	centroid  shader.Slots
	trial     map[*variable]int // see keepLive
}

// Link returns a program, or nil, and the info log.
func Link(shaders []*Shader, o LinkOptions) (p *Program, log string) {
	k := &linker{
		report:      &report{},
		LinkOptions: o,
		slots:       map[string]int{},
		locations:   map[string]int{},
		varyings:    map[string]int{},
	}
	if k.catch(func() { k.link(shaders) }) {
		program := k.Program
		p = &program
	}
	return p, k.text.String()
}

// refusef fails for a reason that belongs to no one place in a text.
func (k *linker) refusef(format string, args ...any) { k.failf(position{}, format, args...) }

func (k *linker) link(shaders []*Shader) {
	for _, s := range shaders {
		if s.es() != shaders[0].es() {
			k.refusef("a shader in GLSL ES cannot be linked with one in desktop GLSL")
		}
		if k.units[s.kind] == nil {
			k.units[s.kind] = &unit{kind: s.kind, es: s.es(), functions: map[string]*function{}}
		}
		k.add(k.units[s.kind], s)
	}
	vertex := k.units[shader.Vertex]
	fragment := k.units[shader.Fragment]
	if k.ES && (vertex == nil || fragment == nil) {
		k.refusef("expected both a vertex and a fragment shader")
	}
	k.placeUniforms()
	if fragment != nil {
		k.placeVaryings(vertex, fragment)
		k.Fragment = k.lower(fragment)
	}
	if vertex != nil {
		k.placeAttributes(vertex)
		k.Vertex = k.lower(vertex)
		k.listAttributes(vertex)
	}
	k.listUniforms()
}

// A namespace joins the declarations that several shaders have of each global name.
type namespace struct {
	list  []*variable
	named map[string]*variable
}

// written reports whether a variable is declared, and assigned to somewhere.
func (n *namespace) written(name string) bool {
	return n.named[name] != nil && n.named[name].writes > 0
}

func (k *linker) join(n *namespace, v *variable) {
	old := n.named[v.name]
	if old == nil {
		if n.named == nil {
			n.named = map[string]*variable{}
		}
		joined := *v
		n.named[v.name] = &joined
		n.list = append(n.list, &joined)
		return
	}
	old.typ = k.commonType(old, v)
	old.leastLength = max(old.leastLength, v.leastLength)
	switch {
	case old.storage != v.storage || v.builtIn == nil && (old.centroid != v.centroid || old.invariant != v.invariant):
		k.refusef("%s is declared with different qualifiers", v.name)
	case old.initialized && v.initialized && (old.value == nil || !slices.Equal(old.value, v.value)):
		k.refusef("%s has initializers that are not the same constant", v.name)
	case old.used && v.used && old.precision != v.precision && k.units[shader.Vertex] != nil && k.units[shader.Vertex].es:
		k.refusef("%s is declared as both %s and %s", v.name, old.precision, v.precision)
	case v.initialized:
		old.initialized = true
		old.value = v.value
	}
	old.used = old.used || v.used
	old.indexed = old.indexed || v.indexed
	old.writes += v.writes
}

// commonType returns the type of two declarations of one name. Either may leave an array's size out.
func (k *linker) commonType(a, b *variable) *dataType {
	if a.typ.isUnsized() {
		a, b = b, a
	}
	switch {
	case b.typ.isUnsized() && a.typ.class == arrayClass && a.typ.element.matches(b.typ.element):
		if !a.typ.isUnsized() && b.leastLength > a.typ.length {
			k.refusef("%s is declared as %v, but has the index %d", a.name, a.typ, b.leastLength-1)
		}
	case !a.typ.matches(b.typ):
		k.refusef("%s is declared as both %v and %v", a.name, a.typ, b.typ)
	}
	return a.typ
}
