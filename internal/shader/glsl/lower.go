package glsl

import "github.com/glvk/glvk/internal/shader"

// A lowering writes the intermediate code of a tree.
type lowering struct {
	*shader.Builder
	*report
	locals  map[*variable]place
	globals map[string]place
	tables  map[tableKey]int
	blocks  map[blockKey]int
	// definition finds a called function's body.
	definition func(*function) *function

	frame       frame
	at          position // of the latest expression
	work, depth int
}

// A frame holds where the jumps of the function that is being inlined go.
type frame struct {
	function              *function
	exit, loop, iteration value
	result                place
}

func newLowering(r *report, kind shader.Kind) *lowering {
	return &lowering{
		Builder: shader.NewBuilder(kind),
		report:  r,
		locals:  map[*variable]place{},
		globals: map[string]place{},
		tables:  map[tableKey]int{},
		blocks:  map[blockKey]int{},
	}
}

// spend counts work against the limits.
func (l *lowering) spend(work int) {
	l.work += work
	switch {
	case max(l.work, l.Len()) > maxExpandedSize:
		l.failf(l.at, "the shader expands to more than the limit of %d operations", maxExpandedSize)
	case l.depth > maxExpandedDepth:
		l.failf(l.at, "operators and calls are nested deeper than the limit of %d", maxExpandedDepth)
	case l.Depth() > maxBrackets:
		l.failf(l.at, "control flow is nested deeper than the limit of %d", maxBrackets)
	}
}

// evaluate returns the value of an expression whose operands are literals.
func (l *lowering) evaluate(e *expression) []shader.Vector {
	p := l.place(e)
	if p.home.kind == inConstants && p.picks == nil {
		return p.home.constants[p.offset:][:e.typ.cells]
	}
	values := l.load(p)
	return each(len(values), func(i int) shader.Vector {
		bits, _ := l.ConstantValue(values[i])
		return bits
	})
}

func (l *lowering) value(e *expression) []value {
	p := l.place(e)
	if p.home.kind == inValues && p.picks == nil && len(p.home.values) == 1 {
		return p.home.values
	}
	return l.load(p)
}

func (l *lowering) place(e *expression) place {
	l.at = e.at
	l.depth++
	l.spend(1)
	p := l.placeOfForm(e)
	l.depth--
	return p
}

func (l *lowering) placeOfForm(e *expression) place {
	switch e.form {
	case literalForm:
		return constantsPlace(e.typ, e.value)
	case variableForm:
		return l.variable(e.variable)
	case indexForm:
		return l.element(l.place(e.args[0]), l.value(e.args[1])[0])
	case fieldForm:
		p := l.place(e.args[0])
		p.typ = e.typ
		p.offset += e.offset
		return p
	case swizzleForm:
		return l.place(e.args[0]).swizzled(e.typ, e.picks)
	case sequenceForm:
		last := len(e.args) - 1
		for _, arg := range e.args[:last] {
			l.place(arg)
		}
		return l.place(e.args[last])
	case choiceForm:
		return l.choice(e.args[0], e.args[1], e.args[2])
	case logicalForm:
		if e.operator == "&&" {
			return l.choice(e.args[0], e.args[1], literal(e.at, boolType, 0))
		}
		return l.choice(e.args[0], literal(e.at, boolType, 1), e.args[1])
	case callForm:
		return l.call(l.definition(e.function), e.args)
	}
	return valuesPlace(e.typ, l.compute(e))
}

func (l *lowering) variable(v *variable) place {
	if v.global {
		l.spend(len(v.name) / longName)
		return l.globals[v.name]
	}
	return l.locals[v]
}

func (l *lowering) compute(e *expression) []value {
	switch e.form {
	case unaryForm:
		operand := l.value(e.args[0])
		if e.operator == "+" {
			return operand
		}
		op := shader.OpNegate
		if e.operator == "!" {
			op = shader.OpNot
		}
		return each(len(operand), func(i int) value { return l.Apply(op, operand[i]) })
	case binaryForm:
		if isFixedTransform(e) {
			return []value{l.Input(shader.InFixedPosition)}
		}
		return l.binary(e, l.value(e.args[0]), l.value(e.args[1]))
	case assignmentForm:
		return l.assignment(e)
	case constructorForm:
		return l.construct(e)
	}
	if e.builtIn.lookup != nil {
		return []value{l.lookUp(e)}
	}
	var cells []value
	for _, arg := range e.args {
		cells = append(cells, l.value(arg)...)
	}
	return e.builtIn.body(l, cells)
}

// isFixedTransform recognizes ftransform() written out. Programs count on it to give the depth that fixed function gives.
func isFixedTransform(e *expression) bool {
	a, b := e.args[0].variable, e.args[1].variable
	return e.operator == "*" && a != nil && b != nil && a.name == "gl_ModelViewProjectionMatrix" && b.name == "gl_Vertex"
}

func (l *lowering) assignment(e *expression) []value {
	target := l.place(e.args[0])
	values := l.value(e.args[1])
	var old []value
	if e.operator != "" {
		old = l.load(target)
		values = l.binary(e, old, values)
	}
	l.store(target, values)
	if e.postfix {
		return old
	}
	return values
}

// choice evaluates only the side that a condition chooses, unless both are cheap.
func (l *lowering) choice(condition, yes, no *expression) place {
	chooses := l.value(condition)[0]
	if bits, known := l.ConstantValue(chooses); known && bits[0] != 0 {
		return l.place(yes)
	} else if known {
		return l.place(no)
	}
	if !yes.costly && !no.costly {
		a, b := l.value(yes), l.value(no)
		return valuesPlace(yes.typ, each(len(a), func(i int) value { return l.Apply(shader.OpSelect, chooses, a[i], b[i]) }))
	}
	result := l.temporary(yes.typ)
	l.If(chooses)
	l.store(result, l.value(yes))
	l.Else()
	l.store(result, l.value(no))
	l.End()
	return result
}

var binaryOperations = map[string]shader.Op{
	"+": shader.OpAdd, "-": shader.OpSubtract, "*": shader.OpMultiply, "/": shader.OpDivide,
	"<": shader.OpLess, ">": shader.OpLess, "<=": shader.OpLessEqual, ">=": shader.OpLessEqual,
	"==": shader.OpEqual, "!=": shader.OpNotEqual, "^^": shader.OpNotEqual,
}

func (l *lowering) componentwise(operator string, a, b value) value {
	if operator[0] == '>' {
		a, b = b, a
	}
	return l.Apply(binaryOperations[operator], a, b)
}

// binary applies an expression's operator to the cells of its operands.
func (l *lowering) binary(e *expression, a, b []value) []value {
	if left, right := e.args[0].typ, e.args[1].typ; e.operator == "*" && !left.isScalar() && !right.isScalar() {
		switch {
		case left.isMatrix():
			return each(len(b), func(i int) value { return l.transform(a, b[i]) })
		case right.isMatrix():
			return []value{l.Concat(each(len(b), func(i int) value { return l.dot(a[0], b[i]) })...)}
		}
	}
	cells := each(max(len(a), len(b)), func(i int) value { return l.componentwise(e.operator, a[i%len(a)], b[i%len(b)]) })
	switch e.operator {
	case "==":
		return []value{l.reduce(shader.OpAnd, cells)}
	case "!=":
		return []value{l.reduce(shader.OpOr, cells)}
	}
	return cells
}

// transform multiplies a matrix by a vector.
func (l *lowering) transform(columns []value, v value) value {
	sum := l.times(columns[0], l.Swizzle(v, 0))
	for i := 1; i < len(columns); i++ {
		sum = l.plus(sum, l.times(columns[i], l.Swizzle(v, i)))
	}
	return sum
}

// reduce joins all the components of some values with one operation.
func (l *lowering) reduce(op shader.Op, values []value) value {
	components := l.Components(values...)
	result := l.Compose(components[0])
	for _, c := range components[1:] {
		result = l.Apply(op, result, l.Compose(c))
	}
	return result
}
