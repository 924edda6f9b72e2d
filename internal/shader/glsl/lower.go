package glsl

import "github.com/glvk/glvk/internal/shader"

type value = shader.Value

// A lowering translates syntax trees to the intermediate representation. The linker has one for each stage, and the
// parser has one with which it folds constant expressions.
type lowering struct {
	*shader.Builder
	*infoLog
	locals  map[*variable]place
	globals map[string]place // by name, because each shader of a stage has its own variable for a global
	tables  map[tableKey]int
	blocks  map[blockKey]int
	// definitionOf returns the definition of a function, which may be in another shader than its prototype.
	definitionOf func(*function) *function

	frame frame
	at    position // of the latest expression
	work  int      // counted against maxExpandedSize
	depth int      // of the recursion
}

// A frame holds the state of the function that is being inlined.
type frame struct {
	function *function
	result   place
	// These are the constructs that return, break and continue leave.
	returnTarget, breakTarget, continueTarget value
}

func newLowering(log *infoLog, kind shader.Kind) *lowering {
	return &lowering{
		Builder: shader.NewBuilder(kind),
		infoLog: log,
		locals:  map[*variable]place{},
		globals: map[string]place{},
		tables:  map[tableKey]int{},
		blocks:  map[blockKey]int{},
	}
}

// countWork counts some operations, and fails if any limit on the inlined code is exceeded.
func (l *lowering) countWork(work int) {
	l.work += work
	switch {
	case max(l.work, l.Len()) > maxExpandedSize:
		l.failf(l.at, "the shader expands to more than the limit of %d operations", maxExpandedSize)
	case l.depth > maxExpandedDepth:
		l.failf(l.at, "operators and calls are nested deeper than the limit of %d", maxExpandedDepth)
	case l.Depth() > maxControlFlowDepth:
		l.failf(l.at, "control flow is nested deeper than the limit of %d", maxControlFlowDepth)
	}
}

func (l *lowering) isConstant(v value) bool {
	_, isConstant := l.ConstantValue(v)
	return isConstant
}

func (l *lowering) add(a, b value) value      { return l.Apply(shader.OpAdd, a, b) }
func (l *lowering) subtract(a, b value) value { return l.Apply(shader.OpSubtract, a, b) }
func (l *lowering) multiply(a, b value) value { return l.Apply(shader.OpMultiply, a, b) }
func (l *lowering) divide(a, b value) value   { return l.Apply(shader.OpDivide, a, b) }
func (l *lowering) dot(a, b value) value      { return l.Apply(shader.OpDot, a, b) }
