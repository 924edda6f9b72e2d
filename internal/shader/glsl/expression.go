package glsl

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// The methods in this file follow the grammar, from the loosest operators to the tightest. Those that they call in
// operators.go, selectors.go, call.go and constructor.go check the types and build the nodes.

// expression reads one that may have comma operators.
func (p *parser) expression() *expression {
	e := p.assignment()
	if !p.sees(",") {
		return e
	}
	sequence := &expression{
		kind:        sequenceExpr,
		at:          e.at,
		args:        []*expression{e},
		notConstant: !p.has(constantSequences),
	}
	for p.accept(",") {
		e = p.assignment()
		sequence.args = append(sequence.args, e)
		sequence.typ = e.typ
	}
	return p.fold(sequence)
}

func (p *parser) assignment() *expression {
	left := p.conditional()
	switch p.peek(0).text {
	case "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=":
		p.descend()
		defer p.ascend()
		operator := p.next()
		return p.assign(operator.at, strings.TrimSuffix(operator.text, "="), left, p.assignment())
	}
	return left
}

func (p *parser) conditional() *expression {
	condition := p.binary(0)
	at := p.here()
	if !p.accept("?") {
		return condition
	}
	p.descend()
	defer p.ascend()
	ifTrue := p.expression()
	p.expect(":")
	p.requireBool(condition)
	ifFalse := p.assignment()
	return p.conditionalOperation(at, condition, ifTrue, ifFalse)
}

// binary reads the operators whose precedence is above a level.
func (p *parser) binary(level int) *expression {
	left := p.unary()
	for precedence[p.peek(0).text] > level {
		operator := p.next()
		right := p.binary(precedence[operator.text])
		left = p.binaryOperation(operator.at, operator.text, left, right)
	}
	return left
}

func (p *parser) unary() *expression {
	p.descend()
	defer p.ascend()
	switch p.peek(0).text {
	case "++", "--":
		operator := p.next()
		return p.increment(operator, p.unary())
	case "+", "-", "!", "~":
		operator := p.next()
		return p.unaryOperation(operator, p.unary())
	}
	return p.postfix(p.primary())
}

// postfix reads the indices, fields and increments that follow an expression.
func (p *parser) postfix(e *expression) *expression {
	for {
		switch at := p.here(); {
		case p.accept("["):
			e = p.index(at, e, p.expression())
			p.expect("]")
		case p.accept("."):
			name := p.expectKind(word, "a field's name")
			if p.accept("(") {
				p.expect(")")
				e = p.method(e, name)
			} else {
				e = p.selectField(e, name)
			}
		case p.sees("++") || p.sees("--"):
			e = p.increment(p.next(), e)
			e.postfix = true
		default:
			return e
		}
	}
}

func (p *parser) primary() *expression {
	t := p.peek(0)
	switch typ := p.typeNamed(t); {
	case t.kind == number:
		return p.numberLiteral(p.next())
	case p.accept("true"):
		return literal(t.at, boolType, 1)
	case p.accept("false"):
		return literal(t.at, boolType, 0)
	case p.accept("("):
		e := p.expression()
		p.expect(")")
		return e
	case typ != nil:
		p.next()
		typ = p.arraySuffix(typ)
		return p.constructor(t.at, typ, p.arguments())
	case !p.isName(t):
		p.expected("an expression")
	}
	p.next()
	if p.sees("(") {
		return p.call(t, p.arguments())
	}
	v := p.variableNamed(t)
	if v == nil {
		p.failf(t.at, "expected a declared variable, found %v", t)
	}
	return p.use(t.at, v)
}

// use returns the expression that names a variable. That of a constant is a literal.
func (p *parser) use(at position, v *variable) *expression {
	v.used = true
	if v.storage == constant {
		return &expression{kind: literalExpr, at: at, typ: v.typ, value: v.value}
	}
	return &expression{kind: variableExpr, at: at, typ: v.typ, variable: v}
}

func (p *parser) arguments() (args []*expression) {
	p.parenthesizedList(func() { args = append(args, p.assignment()) })
	return args
}

// literal returns a scalar literal.
func literal(at position, t *dataType, bits uint32) *expression {
	return &expression{kind: literalExpr, at: at, typ: t, value: []shader.Vector{{bits}}}
}

func (p *parser) numberLiteral(t token) *expression {
	if value, err := parseInteger(t.text); err == nil || errors.Is(err, strconv.ErrRange) {
		if value > math.MaxUint32 {
			p.warnf(t.at, "%v does not fit in an int", t)
		}
		return literal(t.at, intType, uint32(value))
	}
	digits := t.text
	hasSuffix := lowerCase(digits[len(digits)-1]) == 'f'
	if hasSuffix {
		digits = digits[:len(digits)-1]
	}
	value, ok := parseFloat(digits)
	if !ok {
		p.failf(t.at, "expected a number, found %v", t)
	}
	if hasSuffix {
		p.checkFloatSuffix(t.at)
	}
	return literal(t.at, floatType, math.Float32bits(value))
}

// parseFloat reads a floating-point literal that has no suffix. One that is too large becomes infinite.
func parseFloat(text string) (value float32, ok bool) {
	// Go's syntax is wider than GLSL's: it also has plain integers, hexadecimal digits and underscores.
	hasOtherCharacters := strings.Trim(text, "0123456789.eE+-") != ""
	if hasOtherCharacters || !strings.ContainsAny(text, ".eE") {
		return 0, false
	}
	f, err := strconv.ParseFloat(text, 32)
	return float32(f), !errors.Is(err, strconv.ErrSyntax)
}

// fold completes a node whose type has been checked. It passes the flags of the operands up to the node, and returns a
// literal in its place if the node is pure and all its operands are literals.
func (p *parser) fold(e *expression) *expression {
	foldable := !e.impure
	for _, arg := range e.args {
		e.impure = e.impure || arg.impure
		e.notConstant = e.notConstant || arg.notConstant
		foldable = foldable && arg.isLiteral()
		isIndexedVariable := e.kind == indexExpr && arg.kind == variableExpr
		if arg.typ.isUnsized() && !isIndexedVariable {
			p.failf(arg.at, "expected an index after an array that has no size")
		}
	}
	if !foldable {
		return e
	}
	return &expression{
		kind:        literalExpr,
		at:          e.at,
		typ:         e.typ,
		notConstant: e.notConstant,
		value:       p.folder.evaluate(e),
	}
}

// checkFloatSuffix tolerates the suffix even in a strict compile, since conformance tests of GLSL 1.10 use it.
func (p *parser) checkFloatSuffix(at position) {
	const noSuffix = "%s has no suffix for floats"
	switch {
	case p.has(floatSuffixes):
	case p.accepts(floatSuffixes):
		p.warnf(at, noSuffix, &p.version)
	default:
		p.failf(at, noSuffix, &p.version)
	}
}
