package glsl

import "github.com/glvk/glvk/internal/shader"

func (l *lowering) unary(e *expression) []value {
	operand := l.valueOf(e.args[0])
	if e.operator == "+" {
		return operand
	}
	op := shader.OpNegate
	if e.operator == "!" {
		op = shader.OpNot
	}
	return tabulate(len(operand), func(i int) value { return l.Apply(op, operand[i]) })
}

var binaryOperations = map[string]shader.Op{
	"+":  shader.OpAdd,
	"-":  shader.OpSubtract,
	"*":  shader.OpMultiply,
	"/":  shader.OpDivide,
	"<":  shader.OpLess,
	"<=": shader.OpLessEqual,
	"==": shader.OpEqual,
	"!=": shader.OpNotEqual,
	"^^": shader.OpNotEqual,
}

// componentwise applies a binary operator to each component.
func (l *lowering) componentwise(operator string, a, b value) value {
	switch operator {
	case ">":
		return l.Apply(shader.OpLess, b, a)
	case ">=":
		return l.Apply(shader.OpLessEqual, b, a)
	}
	return l.Apply(binaryOperations[operator], a, b)
}

// binary applies an expression's operator to the cells of its operands.
func (l *lowering) binary(e *expression, a, b []value) []value {
	left := e.args[0].typ
	right := e.args[1].typ
	if e.operator == "*" && !left.isScalar() && !right.isScalar() {
		switch {
		case left.isMatrix():
			return tabulate(len(b), func(i int) value { return l.matrixTimesVector(a, b[i]) })
		case right.isMatrix():
			dots := tabulate(len(b), func(i int) value { return l.dot(a[0], b[i]) })
			return []value{l.Concat(dots...)}
		}
	}
	// The remainders pair a scalar's one cell with each column of a matrix.
	cells := tabulate(max(len(a), len(b)), func(i int) value { return l.componentwise(e.operator, a[i%len(a)], b[i%len(b)]) })
	switch e.operator {
	case "==":
		return []value{l.reduce(shader.OpAnd, cells)}
	case "!=":
		return []value{l.reduce(shader.OpOr, cells)}
	}
	return cells
}

func (l *lowering) matrixTimesVector(columns []value, v value) value {
	sum := l.multiply(columns[0], l.Swizzle(v, 0))
	for i := 1; i < len(columns); i++ {
		sum = l.add(sum, l.multiply(columns[i], l.Swizzle(v, i)))
	}
	return sum
}

// reduce combines all the components of some values with one operation.
func (l *lowering) reduce(op shader.Op, values []value) value {
	components := l.Components(values...)
	result := l.Compose(components[0])
	for _, c := range components[1:] {
		result = l.Apply(op, result, l.Compose(c))
	}
	return result
}
