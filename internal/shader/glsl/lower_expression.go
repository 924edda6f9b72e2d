package glsl

import "github.com/glvk/glvk/internal/shader"

// evaluate returns the cells of a pure expression whose operands are literals. It lowers the expression like any other,
// and the builder folds every instruction.
func (l *lowering) evaluate(e *expression) []shader.Vector {
	p := l.placeOf(e)
	if p.backing.kind == inConstants && p.components == nil {
		return p.backing.constants[p.offset:][:e.typ.cells]
	}
	values := l.load(p)
	return tabulate(len(values), func(i int) shader.Vector {
		bits, _ := l.ConstantValue(values[i])
		return bits
	})
}

// valueOf lowers an expression, and returns the values of its cells.
func (l *lowering) valueOf(e *expression) []value {
	p := l.placeOf(e)
	isOneValue := p.backing.kind == inValues && len(p.backing.values) == 1
	if isOneValue && p.components == nil { // the commonest case, which needs no copy
		return p.backing.values
	}
	return l.load(p)
}

// placeOf lowers an expression, and returns the place of its result without loading from it.
func (l *lowering) placeOf(e *expression) place {
	l.at = e.at
	l.depth++
	l.countWork(1)
	p := l.placeByKind(e)
	l.depth--
	return p
}

func (l *lowering) placeByKind(e *expression) place {
	switch e.kind {
	case literalExpr:
		return constantsPlace(e.typ, e.value)
	case variableExpr:
		return l.variable(e.variable)
	case indexExpr:
		whole := l.placeOf(e.args[0])
		index := l.valueOf(e.args[1])[0]
		return l.element(whole, index)
	case fieldExpr:
		p := l.placeOf(e.args[0])
		p.typ = e.typ
		p.offset += e.offset
		return p
	case swizzleExpr:
		return l.placeOf(e.args[0]).swizzled(e.typ, e.components)
	case sequenceExpr:
		last := len(e.args) - 1
		for _, arg := range e.args[:last] {
			l.placeOf(arg)
		}
		return l.placeOf(e.args[last])
	case conditionalExpr:
		return l.conditional(e.args[0], e.args[1], e.args[2])
	case logicalExpr:
		if e.operator == "&&" {
			return l.conditional(e.args[0], e.args[1], literal(e.at, boolType, 0))
		}
		return l.conditional(e.args[0], literal(e.at, boolType, 1), e.args[1])
	case callExpr:
		return l.inline(l.definitionOf(e.function), e.args)
	}
	return valuesPlace(e.typ, l.compute(e))
}

func (l *lowering) variable(v *variable) place {
	if v.global {
		l.countWork(len(v.name) / charactersPerUnit)
		return l.globals[v.name]
	}
	return l.locals[v]
}

// compute lowers the kinds of expression whose result is new values.
func (l *lowering) compute(e *expression) []value {
	switch e.kind {
	case unaryExpr:
		return l.unary(e)
	case binaryExpr:
		if isFixedTransform(e) {
			return []value{l.Input(shader.InFixedPosition)}
		}
		left := l.valueOf(e.args[0])
		right := l.valueOf(e.args[1])
		return l.binary(e, left, right)
	case assignmentExpr:
		return l.assignment(e)
	case constructorExpr:
		return l.constructor(e)
	}
	if e.builtIn.lookup != nil {
		return []value{l.textureLookup(e)}
	}
	return e.builtIn.body(l, l.cellsOf(e.args))
}

// cellsOf lowers some expressions, and returns all their cells in one list.
func (l *lowering) cellsOf(args []*expression) (cells []value) {
	for _, arg := range args {
		cells = append(cells, l.valueOf(arg)...)
	}
	return cells
}

// isFixedTransform recognizes gl_ModelViewProjectionMatrix * gl_Vertex. It is lowered as ftransform(), because
// programs rely on it to give exactly the depth that fixed function gives.
func isFixedTransform(e *expression) bool {
	left := e.args[0].variable
	right := e.args[1].variable
	if e.operator != "*" || left == nil || right == nil {
		return false
	}
	return left.name == "gl_ModelViewProjectionMatrix" && right.name == "gl_Vertex"
}

func (l *lowering) assignment(e *expression) []value {
	target := l.placeOf(e.args[0])
	values := l.valueOf(e.args[1])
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

// conditional lowers condition ? ifTrue : ifFalse. If both sides are pure it evaluates both, and selects without a branch.
func (l *lowering) conditional(condition, ifTrue, ifFalse *expression) place {
	if op, isLimit := asMinOrMax(condition, ifTrue, ifFalse); isLimit {
		limited := l.Apply(op, l.valueOf(ifTrue)[0], l.valueOf(ifFalse)[0])
		return valuesPlace(floatType, []value{limited})
	}
	test := l.valueOf(condition)[0]
	switch bits, isConstant := l.ConstantValue(test); {
	case isConstant && bits[0] != 0:
		return l.placeOf(ifTrue)
	case isConstant:
		return l.placeOf(ifFalse)
	case !ifTrue.impure && !ifFalse.impure:
		a := l.valueOf(ifTrue)
		b := l.valueOf(ifFalse)
		selected := tabulate(len(a), func(i int) value { return l.Apply(shader.OpSelect, test, a[i], b[i]) })
		return valuesPlace(ifTrue.typ, selected)
	}
	result := l.newVariable(ifTrue.typ)
	l.If(test)
	l.store(result, l.valueOf(ifTrue))
	l.Else()
	l.store(result, l.valueOf(ifFalse))
	l.End()
	return result
}

// constructor returns the cells of a constructor's result.
func (l *lowering) constructor(e *expression) []value {
	cells := l.cellsOf(e.args)
	t := e.typ
	if t.class != numericClass {
		return cells
	}
	for i := range cells {
		cells[i] = l.Convert(cells[i], t.base)
	}
	given := l.Components(cells...)
	source := e.args[0].typ
	componentAt := func(column, row int) shader.Component {
		switch {
		case len(given) == 1 && (row == column || !t.isMatrix()): // one scalar fills a vector, or a matrix's diagonal
			return given[0]
		case len(given) == 1:
			return shader.Component{Of: l.Float(0)}
		case !t.isMatrix() || !source.isMatrix():
			return given[column*t.rows+row]
		case column < source.columns && row < source.rows: // a matrix is copied, and padded from the identity
			return given[column*source.rows+row]
		case row == column:
			return shader.Component{Of: l.Float(1)}
		}
		return shader.Component{Of: l.Float(0)}
	}
	return tabulate(t.columns, func(column int) value {
		components := tabulate(t.rows, func(row int) shader.Component { return componentAt(column, row) })
		return l.Compose(components...)
	})
}
