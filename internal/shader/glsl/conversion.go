package glsl

import "github.com/glvk/glvk/internal/shader"

// The only implicit conversion is from ints to floats. GLSL 1.20 has it. Drivers tolerate part of it in GLSL 1.10:
// for arguments, and for literals as operands, but not for a value that is assigned.

// isConvertible reports whether an argument of one type may be passed for a parameter of another.
func (p *parser) isConvertible(from, to *dataType) bool {
	return from.is(to) || from.asFloat() == to && p.accepts(implicitConversions)
}

// cast wraps an expression in the constructor of another type.
func (p *parser) cast(e *expression, to *dataType) *expression {
	return p.fold(&expression{kind: constructorExpr, at: e.at, typ: to, args: []*expression{e}})
}

// convert applies an implicit conversion, which the caller has found to be allowed.
func (p *parser) convert(e *expression, to *dataType) *expression {
	if e.typ.is(to) {
		return e
	}
	if !p.has(implicitConversions) {
		p.toleratef(e.at, "expected %v, found %v, which only GLSL 1.20 converts", to, e.typ)
	}
	return p.cast(e, to)
}

// preferInts returns the int variant of a call such as min(i, 3), if that has the wanted type. See callWithInts.
func (p *parser) preferInts(e *expression, wanted *dataType) *expression {
	if e.intVariant == nil || e.intVariant.typ != wanted {
		return e
	}
	p.toleratef(e.at, "in %s this function gives %v", &p.version, e.typ)
	return e.intVariant
}

// convertForAssignment converts a value to the type in which it is to be stored, or fails.
func (p *parser) convertForAssignment(e *expression, to *dataType) *expression {
	e = p.preferInts(e, to)
	converts := e.typ.asFloat() == to && p.has(implicitConversions)
	fits := e.typ.is(to) || converts
	if !fits || to.isUnsized() {
		p.failf(e.at, "expected %v, found %v", to, e.typ)
	}
	return p.convert(e, to)
}

// convertOperands converts an operand of ints to floats if the other one is of floats, and the language allows that.
func (p *parser) convertOperands(a, b *expression) (*expression, *expression) {
	if !a.typ.isArithmetic() || !b.typ.isArithmetic() || a.typ.base == b.typ.base {
		return a, b
	}
	ints := a
	if b.typ.base == shader.Int {
		ints = b
	}
	tolerated := ints.isLiteral() && p.accepts(implicitConversions)
	if !p.has(implicitConversions) && !tolerated {
		return a, b
	}
	return p.convert(a, a.typ.asFloat()), p.convert(b, b.typ.asFloat())
}
