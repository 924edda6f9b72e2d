package glsl

import (
	"strings"
	"sync"

	"github.com/glvk/glvk/internal/shader"
)

// A builtInFunction is one overload of a built-in function.
type builtInFunction struct {
	result     *dataType
	parameters []*dataType
	needs      stageFeatures
	// body takes the cells of all the arguments, and returns those of the result. It serves both constant folding and
	// lowering. A texture lookup has a lookup instead.
	body   func(l *lowering, cells []value) []value
	lookup *lookup
	// isNoise is set for the noise functions, whose calls are never constant expressions.
	isNoise bool
}

// stageFeatures holds, for each kind of stage, the feature that gives it a function.
type stageFeatures [2]*feature

func inBothStages(f *feature) stageFeatures {
	return stageFeatures{shader.Vertex: f, shader.Fragment: f}
}

func inVertexStage(f *feature) stageFeatures {
	return stageFeatures{shader.Vertex: f, shader.Fragment: never}
}

func inFragmentStage(f *feature) stageFeatures {
	return stageFeatures{shader.Vertex: never, shader.Fragment: f}
}

var everywhere = inBothStages(always)

// isAvailable takes [language.has] or [language.accepts].
func (f *builtInFunction) isAvailable(offers func(*feature) bool, kind shader.Kind) bool {
	lacksSampler := f.lookup != nil && !offers(f.lookup.samplerNeeds)
	return offers(f.needs[kind]) && !lacksSampler
}

// A functionTable holds the overloads of each name.
type functionTable map[string][]*builtInFunction

// builtInFunctions returns the table of every version's functions.
var builtInFunctions = sync.OnceValue(func() functionTable {
	t := functionTable{}
	t.addTrigonometric()
	t.addExponential()
	t.addCommon()
	t.addGeometric()
	t.addRelational()
	t.addMatrix()
	t.addDerivatives()
	t.addNoise()
	t.addLookups()
	return t
})

func (t functionTable) addOverload(name string, f *builtInFunction) { t[name] = append(t[name], f) }

// add declares the overloads of a function whose result is one cell. Each word of prototypes has a letter for
// the result, and then one for each parameter:
//
//	f, b       float, bool
//	1 to 4     float, vec2, vec3, vec4
//	G          float or any vec: the specification's genType
//	V, I, B    any vec, ivec, bvec
//
// The capital letters of a word all take the same size, and the word makes one overload for each size.
func (t functionTable) add(name, prototypes string, needs stageFeatures, body func(l *lowering, a []value) value) {
	for prototype := range strings.FieldsSeq(prototypes) {
		smallest, largest := 1, 1
		if strings.ContainsAny(prototype, "VIB") {
			smallest = 2
		}
		if strings.ContainsAny(prototype, "GVIB") {
			largest = 4
		}
		for size := smallest; size <= largest; size++ {
			types := tabulate(len(prototype), func(i int) *dataType { return typeOfLetter(prototype[i], size) })
			t.addOverload(name, &builtInFunction{
				result:     types[0],
				parameters: types[1:],
				needs:      needs,
				body:       func(l *lowering, a []value) []value { return []value{body(l, a)} },
			})
		}
	}
}

func typeOfLetter(letter byte, size int) *dataType {
	switch letter {
	case 'f':
		return floatType
	case 'b':
		return boolType
	case 'G', 'V':
		return vectorType(shader.Float, size)
	case 'I':
		return vectorType(shader.Int, size)
	case 'B':
		return vectorType(shader.Bool, size)
	}
	return vectorType(shader.Float, int(letter-'0'))
}

// addOperation declares a function that is one instruction.
func (t functionTable) addOperation(name, prototypes string, op shader.Op) {
	t.add(name, prototypes, everywhere, func(l *lowering, a []value) value { return l.Apply(op, a...) })
}
