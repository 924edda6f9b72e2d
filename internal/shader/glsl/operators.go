package glsl

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// arithmeticResult returns the type of a sum, difference, product or quotient, or nil if the operands do not fit.
func arithmeticResult(operator string, a, b *dataType) *dataType {
	isMatrixProduct := operator == "*" && (a.isMatrix() || b.isMatrix())
	switch {
	case !a.isArithmetic() || !b.isArithmetic() || a.base != b.base:
	case a.isScalar():
		return b
	case b.isScalar():
		return a
	case !isMatrixProduct:
		if a == b {
			return a
		}
	case a.isVector(): // which counts as a row
		if a.rows == b.rows {
			return vectorType(shader.Float, b.columns)
		}
	case a.columns == b.rows:
		return matrixType(b.columns, a.rows)
	}
	return nil
}

// binaryResult returns the type of an operator's result. If the operands do not fit, it returns nil and a description
// of those that would.
func (p *parser) binaryResult(at position, operator string, a, b *dataType) (result *dataType, wanted string) {
	var fits bool
	switch operator {
	case "+", "-", "*", "/":
		return arithmeticResult(operator, a, b), "numbers of one kind, with sizes that fit,"
	case "<", ">", "<=", ">=":
		fits = a == b && a.isScalar() && a.isArithmetic()
		wanted = "two floats or two ints"
	case "&&", "||", "^^":
		fits = a == boolType && b == boolType
		wanted = "two bools"
	case "==", "!=":
		if a.hasArray {
			p.require(at, arrayComparison)
		}
		fits = a.is(b) && a != voidType && !a.hasSampler
		wanted = "two values of one type"
	default:
		p.failf(at, "the operator %s is reserved in %s", operator, &p.version)
	}
	if fits {
		return boolType, ""
	}
	return nil, wanted
}

func (p *parser) binaryOperation(at position, operator string, left, right *expression) *expression {
	a, b := p.convertOperands(left, right)
	result, wanted := p.binaryResult(at, operator, a.typ, b.typ)
	if result == nil {
		p.failf(at, "expected %s for %s, found %v and %v", wanted, operator, left.typ, right.typ)
	}
	kind := binaryExpr
	if operator == "&&" || operator == "||" {
		kind = logicalExpr
	}
	return p.fold(&expression{kind: kind, at: at, typ: result, operator: operator, args: []*expression{a, b}})
}

func (p *parser) unaryOperation(operator token, operand *expression) *expression {
	switch {
	case operator.text == "~":
		p.failf(operator.at, "the operator ~ is reserved in %s", &p.version)
	case operator.text == "!":
		p.requireBool(operand)
	case !operand.typ.isArithmetic():
		p.failf(operator.at, "expected floats or ints after %s, found %v", operator.text, operand.typ)
	}
	return p.fold(&expression{
		kind:     unaryExpr,
		at:       operator.at,
		typ:      operand.typ,
		operator: operator.text,
		args:     []*expression{operand},
	})
}

func (p *parser) conditionalOperation(at position, condition, ifTrue, ifFalse *expression) *expression {
	a, b := ifTrue, ifFalse
	if p.has(implicitConversions) {
		a, b = p.convertOperands(a, b)
	}
	if !a.typ.is(b.typ) || a.typ.hasSampler {
		p.failf(at, "expected two values of one type to choose from, found %v and %v", ifTrue.typ, ifFalse.typ)
	}
	if a.typ.class == arrayClass {
		p.require(at, arraysInConditionals)
	}
	return p.fold(&expression{kind: conditionalExpr, at: at, typ: a.typ, args: []*expression{condition, a, b}})
}

// recordWrite checks that an expression is an l-value, and counts a write to its variable.
func (p *parser) recordWrite(target *expression) {
	for e := target; e.kind == indexExpr || e.kind == swizzleExpr; e = e.args[0] {
		if hasDuplicates(e.components) {
			p.failf(e.at, "a swizzle that repeats a component cannot be written")
		}
	}
	v := target.root()
	switch {
	case v == nil:
		p.failf(target.at, "expected a variable to write to")
	case v.readOnly || target.typ.hasSampler:
		p.failf(target.at, "%s cannot be written", v.name)
	}
	v.writes++
}

func hasDuplicates(components []int) bool {
	for i, component := range components {
		if slices.Contains(components[:i], component) {
			return true
		}
	}
	return false
}

// assign builds an assignment. The operator is "" for "=", "+" for "+=", and so on.
func (p *parser) assign(at position, operator string, target, value *expression) *expression {
	p.recordWrite(target)
	countsAsArray := target.typ.hasArray && !p.has(arraysInAssignedStructures)
	if target.typ.class == arrayClass || countsAsArray {
		p.require(at, arrayAssignment)
	}
	if operator == "" {
		value = p.convertForAssignment(value, target.typ)
	} else {
		_, value = p.convertOperands(target, value)
		result, _ := p.binaryResult(at, operator, target.typ, value.typ)
		if result != target.typ {
			p.failf(at, "expected an operand for %s= that gives %v, found %v", operator, target.typ, value.typ)
		}
	}
	return p.fold(&expression{
		kind:     assignmentExpr,
		at:       at,
		typ:      target.typ,
		operator: operator,
		impure:   true,
		args:     []*expression{target, value},
	})
}

// increment builds "++" or "--", as "+= 1" or "-= 1".
func (p *parser) increment(operator token, target *expression) *expression {
	if !target.typ.isArithmetic() {
		p.failf(operator.at, "expected floats or ints for %s, found %v", operator.text, target.typ)
	}
	one := literal(operator.at, intType, 1)
	if target.typ.base == shader.Float {
		one = literal(operator.at, floatType, math.Float32bits(1))
	}
	return p.assign(operator.at, operator.text[:1], target, one)
}
