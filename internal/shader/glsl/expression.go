package glsl

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

func (p *parser) expression() *expression {
	e := p.assignment()
	if !p.sees(",") {
		return e
	}
	sequence := &expression{form: sequenceForm, at: e.at, args: []*expression{e}, folded: p.version == glsl120}
	for p.accept(",") {
		e = p.assignment()
		sequence.args = append(sequence.args, e)
		sequence.typ = e.typ
	}
	return p.finish(sequence)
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
	yes := p.expression()
	p.expect(":")
	return p.choose(at, p.requireBool(condition), yes, p.assignment())
}

// binary reads operators that bind more tightly than a level.
func (p *parser) binary(level int) *expression {
	left := p.unary()
	for precedence[p.peek(0).text] > level {
		operator := p.next()
		left = p.operate(operator.at, operator.text, left, p.binary(precedence[operator.text]))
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
		return p.prefix(operator, p.unary())
	}
	return p.postfix(p.primary())
}

func (p *parser) postfix(e *expression) *expression {
	for {
		switch at := p.here(); {
		case p.accept("["):
			e = p.index(at, e, p.expression())
			p.expect("]")
		case p.accept("."):
			if name := p.expectKind(word, "a field's name"); p.accept("(") {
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
	switch typ := p.typeOf(t); {
	case t.kind == number:
		return p.number(p.next())
	case p.accept("true"), p.accept("false"):
		return literal(t.at, boolType, uint32(truth(t.text == "true")))
	case p.accept("("):
		e := p.expression()
		p.expect(")")
		return e
	case typ != nil:
		p.next()
		typ = p.arraySuffix(typ)
		return p.construct(t.at, typ, p.arguments())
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

func (p *parser) use(at position, v *variable) *expression {
	v.used = true
	if v.storage == constant {
		return &expression{at: at, typ: v.typ, value: v.value}
	}
	return &expression{form: variableForm, at: at, typ: v.typ, variable: v}
}

func (p *parser) arguments() (args []*expression) {
	p.expect("(")
	if p.sees("void") && p.peek(1).text == ")" {
		p.next()
	}
	for !p.accept(")") {
		if len(args) > 0 && !p.accept(",") {
			p.expected(`"," or ")"`)
		}
		args = append(args, p.assignment())
	}
	return args
}

func literal(at position, t *dataType, bits uint32) *expression {
	return &expression{at: at, typ: t, value: []shader.Vector{{bits}}}
}

func (p *parser) number(t token) *expression {
	if value, err := integer(t.text); err == nil || errors.Is(err, strconv.ErrRange) {
		if value > math.MaxUint32 {
			p.warnf(t.at, "%v does not fit in an int", t)
		}
		return literal(t.at, intType, uint32(value))
	}
	digits := strings.TrimSuffix(strings.TrimSuffix(t.text, "f"), "F")
	value, err := strconv.ParseFloat(digits, 32)
	if errors.Is(err, strconv.ErrSyntax) || strings.Trim(digits, "0123456789.eE+-") != "" || strings.ContainsAny(digits, "_xX") ||
		!strings.ContainsAny(digits, ".eE") || len(t.text) > len(digits)+1 {
		p.failf(t.at, "expected a number, found %v", t)
	}
	if digits != t.text && p.version != glsl120 {
		p.toleratef(t.at, "%v has no suffix for floats", &p.language)
	}
	return literal(t.at, floatType, math.Float32bits(float32(value)))
}

// finish completes an expression whose type has been checked, and makes a literal of one that is constant.
func (p *parser) finish(e *expression) *expression {
	folds := !e.costly
	for _, arg := range e.args {
		e.costly = e.costly || arg.costly
		e.folded = e.folded || arg.folded
		folds = folds && arg.isLiteral()
		if arg.typ.isUnsized() && (e.form != indexForm || arg.form != variableForm) {
			p.failf(arg.at, "expected an index after an array that has no size")
		}
	}
	if !folds {
		return e
	}
	return &expression{at: e.at, typ: e.typ, folded: e.folded, value: p.folder.evaluate(e)}
}
