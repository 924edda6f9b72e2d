package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// asMinOrMax recognizes a choice such as "a > b ? b : a". Drivers compile that as min or max, which drop a NaN where
// the choice would pass it on, and programs count on that.
func asMinOrMax(condition, ifTrue, ifFalse *expression) (op shader.Op, ok bool) {
	if condition.kind != binaryExpr || condition.impure || ifTrue.typ != floatType {
		return op, false
	}
	smaller, greater := condition.args[0], condition.args[1]
	switch condition.operator {
	case "<", "<=":
	case ">", ">=":
		smaller, greater = greater, smaller
	default:
		return op, false
	}
	switch {
	case ifTrue.isSameAs(smaller) && ifFalse.isSameAs(greater):
		return shader.OpMin, true
	case ifTrue.isSameAs(greater) && ifFalse.isSameAs(smaller):
		return shader.OpMax, true
	}
	return op, false
}

// isSameAs reports whether two expressions without side effects are alike. It gives up on long ones.
func (e *expression) isSameAs(other *expression) bool {
	const mostNodes = 32
	nodes := 0
	var isSame func(a, b *expression) bool
	isSame = func(a, b *expression) bool {
		nodes++
		return nodes <= mostNodes && a.hasSameNodeAs(b) && slices.EqualFunc(a.args, b.args, isSame)
	}
	return !e.impure && isSame(e, other)
}

func (e *expression) hasSameNodeAs(other *expression) bool {
	return e.kind == other.kind &&
		e.typ == other.typ &&
		e.operator == other.operator &&
		e.variable == other.variable &&
		e.builtIn == other.builtIn &&
		e.offset == other.offset &&
		slices.Equal(e.value, other.value) &&
		slices.Equal(e.components, other.components)
}
