package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// A stageSource holds the merged syntax trees of all the shaders of one stage.
type stageSource struct {
	// language is that of the first shader, except that allInvariant is set if any shader sets it.
	language
	kind         shader.Kind
	globals      namespace
	initializers statementList
	// functions and definitions both hold the defined functions: in order, and by signature.
	functions   []*function
	definitions map[string]*function
}

// addShader merges a shader into the source of its stage.
func (k *linker) addShader(s *Shader) {
	if k.sources[s.kind] == nil {
		k.sources[s.kind] = &stageSource{language: s.language, kind: s.kind, definitions: map[string]*function{}}
	}
	source := k.sources[s.kind]
	for _, v := range s.globals {
		k.merge(&source.globals, v)
		if v.storage == uniform {
			k.merge(&k.uniforms, v)
		}
	}
	source.initializers = append(source.initializers, s.initializers...)
	source.allInvariant = source.allInvariant || s.allInvariant
	for _, f := range s.functions {
		if !f.defined {
			continue
		}
		if source.definitions[f.signature] != nil {
			k.refusef("%s is defined in two %v shaders", f.signature, s.kind)
		}
		source.definitions[f.signature] = f
		source.functions = append(source.functions, f)
	}
}

// A namespace has one variable for each global name, which merges that name's declarations in several shaders.
type namespace struct {
	list  []*variable // in the order of declaration
	named map[string]*variable
}

// written reports whether a variable is declared, and assigned to somewhere.
func (n *namespace) written(name string) bool {
	return n.named[name] != nil && n.named[name].writes > 0
}

// merge adds a declaration to a namespace. It must agree with any earlier one of the same name.
func (k *linker) merge(n *namespace, v *variable) {
	old := n.named[v.name]
	if old == nil {
		if n.named == nil {
			n.named = map[string]*variable{}
		}
		merged := *v // a copy, because shaders are immutable
		n.named[v.name] = &merged
		n.list = append(n.list, &merged)
		return
	}
	old.typ = k.commonType(old, v)
	k.checkAgreement(old, v)
	if v.initialized {
		old.initialized = true
		old.value = v.value
	}
	old.minLength = max(old.minLength, v.minLength)
	old.used = old.used || v.used
	old.indexed = old.indexed || v.indexed
	old.writes += v.writes
}

// checkAgreement compares the qualifiers and initializers of two declarations of one name.
func (k *linker) checkAgreement(a, b *variable) {
	sameInterpolation := a.centroid == b.centroid && a.invariant == b.invariant
	sameConstant := a.value != nil && slices.Equal(a.value, b.value)
	vertex := k.sources[shader.Vertex]
	checksPrecision := vertex != nil && vertex.has(precisionChecks)
	switch {
	case a.storage != b.storage, b.builtIn == nil && !sameInterpolation:
		k.refusef("%s is declared with different qualifiers", b.name)
	case a.initialized && b.initialized && !sameConstant:
		k.refusef("%s has initializers that are not the same constant", b.name)
	case checksPrecision && a.used && b.used && a.precision != b.precision:
		k.refusef("%s is declared as both %s and %s", b.name, a.precision, b.precision)
	}
}

// commonType returns the type of two declarations of one name. Either may be an unsized array.
func (k *linker) commonType(a, b *variable) *dataType {
	if a.typ.isUnsized() {
		a, b = b, a
	}
	switch {
	case b.typ.isUnsized() && a.typ.class == arrayClass && a.typ.element.matches(b.typ.element):
		if !a.typ.isUnsized() && b.minLength > a.typ.length {
			k.refusef("%s is declared as %v, but has the index %d", a.name, a.typ, b.minLength-1)
		}
	case !a.typ.matches(b.typ):
		k.refusef("%s is declared as both %v and %v", a.name, a.typ, b.typ)
	}
	return a.typ
}
