package glsl

import (
	"math"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// promotes reports whether an operand or an argument of one type may stand where another is wanted.
func (p *parser) promotes(from, to *dataType) bool {
	return from.is(to) || !p.es() && from.floating() == to
}

func (p *parser) conversion(e *expression, to *dataType) *expression {
	return p.finish(&expression{form: constructorForm, at: e.at, typ: to, args: []*expression{e}})
}

// promote converts an operand or an argument, which drivers did in GLSL 1.10 too.
func (p *parser) promote(e *expression, to *dataType) *expression {
	if e.typ.is(to) {
		return e
	}
	if p.version == glsl110 {
		p.warnf(e.at, "expected %v, found %v, which only GLSL 1.20 converts", to, e.typ)
	}
	return p.conversion(e, to)
}

// preferInts gives up a call's conversion of ints to floats, where only ints will do.
func (p *parser) preferInts(e *expression, wanted *dataType) *expression {
	if e.ofInts == nil || e.ofInts.typ != wanted {
		return e
	}
	p.warnf(e.at, "in %v this function gives %v", &p.language, e.typ)
	return e.ofInts
}

// convert returns a value that is to be stored in some type.
func (p *parser) convert(e *expression, to *dataType) *expression {
	e = p.preferInts(e, to)
	if to.isUnsized() || !e.typ.is(to) && (p.version != glsl120 || e.typ.floating() != to) {
		p.failf(e.at, "expected %v, found %v", to, e.typ)
	}
	return p.promote(e, to)
}

// balance converts an operand of ints that meets one of floats.
func (p *parser) balance(a, b *expression) []*expression {
	ints := a
	if b.typ.base == shader.Int {
		ints = b
	}
	allowed := p.version == glsl120 || p.version == glsl110 && ints.isLiteral()
	if allowed && a.typ.isArithmetic() && b.typ.isArithmetic() && a.typ.base != b.typ.base {
		a = p.promote(a, a.typ.floating())
		b = p.promote(b, b.typ.floating())
	}
	return []*expression{a, b}
}

// arithmeticResult returns the type of a sum, difference, product or quotient, or nil.
func arithmeticResult(operator string, a, b *dataType) *dataType {
	switch {
	case !a.isArithmetic() || !b.isArithmetic() || a.base != b.base:
	case a.isScalar():
		return b
	case b.isScalar():
		return a
	case operator != "*" || !a.isMatrix() && !b.isMatrix():
		if a == b {
			return a
		}
	case a.isVector():
		if a.rows == b.rows {
			return vectorType(shader.Float, b.columns)
		}
	case a.columns == b.rows:
		return matrixType(b.columns, a.rows)
	}
	return nil
}

// binaryResult returns the type that an operator gives, or nil and what it takes.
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
			p.need120(at, "comparing arrays")
		}
		fits = a.is(b) && a != voidType && !a.hasSampler
		wanted = "two values of one type"
	default:
		p.failf(at, "the operator %s is reserved in %v", operator, &p.language)
	}
	if fits {
		return boolType, ""
	}
	return nil, wanted
}

func (p *parser) operate(at position, operator string, left, right *expression) *expression {
	e := &expression{form: binaryForm, at: at, operator: operator, args: p.balance(left, right)}
	var wanted string
	e.typ, wanted = p.binaryResult(at, operator, e.args[0].typ, e.args[1].typ)
	if e.typ == nil {
		p.failf(at, "expected %s for %s, found %v and %v", wanted, operator, left.typ, right.typ)
	}
	if operator == "&&" || operator == "||" {
		e.form = logicalForm
	}
	return p.finish(e)
}

func (p *parser) prefix(operator token, operand *expression) *expression {
	switch {
	case operator.text == "~":
		p.failf(operator.at, "the operator ~ is reserved in %v", &p.language)
	case operator.text == "!":
		p.requireBool(operand)
	case !operand.typ.isArithmetic():
		p.failf(operator.at, "expected floats or ints after %s, found %v", operator.text, operand.typ)
	}
	return p.finish(&expression{
		form:     unaryForm,
		at:       operator.at,
		typ:      operand.typ,
		operator: operator.text,
		args:     []*expression{operand},
	})
}

func (p *parser) choose(at position, condition, yes, no *expression) *expression {
	args := []*expression{condition, yes, no}
	if p.version == glsl120 {
		copy(args[1:], p.balance(yes, no))
	}
	t := args[1].typ
	if !t.is(args[2].typ) || t.hasSampler {
		p.failf(at, "expected two values of one type to choose from, found %v and %v", yes.typ, no.typ)
	}
	if t.class == arrayClass {
		p.need120(at, "choosing between arrays")
	}
	return p.finish(&expression{form: choiceForm, at: at, typ: t, args: args})
}

// write checks that an expression can be assigned to, and records that it is.
func (p *parser) write(target *expression) {
	for e := target; e.form == indexForm || e.form == swizzleForm; e = e.args[0] {
		if len(slices.Compact(slices.Sorted(slices.Values(e.picks)))) < len(e.picks) {
			p.failf(e.at, "a swizzle that repeats a component cannot be written")
		}
	}
	switch v := target.root(); {
	case v == nil:
		p.failf(target.at, "expected a variable to write to")
	case v.readOnly || target.typ.hasSampler:
		p.failf(target.at, "%s cannot be written", v.name)
	default:
		v.writes++
	}
}

func (p *parser) assign(at position, operator string, target, value *expression) *expression {
	p.write(target)
	if target.typ.class == arrayClass || target.typ.hasArray && p.es() {
		p.need120(at, "assigning an array")
	}
	if operator == "" {
		value = p.convert(value, target.typ)
	} else {
		value = p.balance(target, value)[1]
		if result, _ := p.binaryResult(at, operator, target.typ, value.typ); result != target.typ {
			p.failf(at, "expected an operand for %s= that gives %v, found %v", operator, target.typ, value.typ)
		}
	}
	return p.finish(&expression{
		form:     assignmentForm,
		at:       at,
		typ:      target.typ,
		operator: operator,
		costly:   true,
		args:     []*expression{target, value},
	})
}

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

func (p *parser) index(at position, whole, index *expression) *expression {
	part, count := whole.typ.part()
	v := whole.root()
	index = p.preferInts(index, intType)
	switch {
	case part == nil:
		p.failf(at, "expected an array, a matrix or a vector to index, found %v", whole.typ)
	case index.typ != intType:
		p.failf(index.at, "expected an int as the index, found %v", index.typ)
	case index.isLiteral():
		i := int(int32(index.value[0][0]))
		if count == 0 && v != nil {
			count = maxCells / part.cells
			if v.builtIn != nil {
				count = limit.TextureUnits
			}
			v.leastLength = max(v.leastLength, min(i, count)+1)
		}
		if i < 0 || i >= count {
			p.failf(index.at, "expected an index from 0 to %d, found %d", count-1, i)
		}
	case count == 0:
		p.failf(index.at, "expected a constant index for an array that has no size")
	case v != nil && !whole.typ.isVector():
		v.indexed = true
	}
	return p.finish(&expression{form: indexForm, at: at, typ: part, args: []*expression{whole, index}})
}

func (p *parser) method(whole *expression, name token) *expression {
	p.need120(name.at, "a method")
	if name.text != "length" || whole.typ.length == 0 {
		p.failf(name.at, "expected length() of an array that has a size, found %s() of %v", name.text, whole.typ)
	}
	length := literal(name.at, intType, uint32(whole.typ.length))
	if whole.costly {
		return p.finish(&expression{form: sequenceForm, at: name.at, typ: intType, args: []*expression{whole, length}})
	}
	return length
}

func (p *parser) selectField(whole *expression, name token) *expression {
	e := &expression{form: swizzleForm, at: name.at, args: []*expression{whole}}
	if i, ok := whole.typ.fieldNamed[name.text]; ok {
		e.form = fieldForm
		e.typ = whole.typ.fields[i].typ
		e.offset = whole.typ.fields[i].offset
	} else {
		e.picks = swizzle(name.text, whole.typ.rows)
		if whole.typ.isVector() && e.picks != nil {
			e.typ = vectorType(whole.typ.base, len(e.picks))
		} else {
			p.failf(name.at, "expected a field of %v, found %v", whole.typ, name)
		}
	}
	return p.finish(e)
}

// swizzle returns the components that some letters pick from a vector, or nil.
func swizzle(letters string, size int) (picks []int) {
	for _, names := range []string{"xyzw", "rgba", "stpq"} {
		if len(letters) <= 4 && strings.Trim(letters, names[:size]) == "" {
			for _, letter := range letters {
				picks = append(picks, strings.IndexRune(names, letter))
			}
		}
	}
	return picks
}
