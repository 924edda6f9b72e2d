package glsl

import (
	"slices"
	"strings"
)

// functionDeclaration reads a prototype or a definition, from its name on.
func (p *parser) functionDeclaration(s *specifier) {
	name := p.name()
	switch {
	case s.qualified():
		p.failf(s.at, "a function's result cannot have a qualifier")
	case s.typ.isUnsized() || s.typ.hasSampler || s.typ.hasArray && p.es():
		p.failf(s.at, "a function cannot return %v", s.typ)
	case !p.atGlobalScope() && p.version != glsl110:
		p.failf(name.at, "expected the function %v outside other functions", name)
	}
	f := &function{name: name.text, at: name.at, result: s.typ, precision: s.precision}
	p.parameters(f)
	if f.name == "main" && (f.result != voidType || len(f.parameters) > 0) {
		p.failf(name.at, "expected void main()")
	}
	if p.es() && slices.ContainsFunc(p.builtInsNamed(f.name), func(b *builtInFunction) bool {
		return slices.Equal(b.parameters, f.parameterTypes())
	}) {
		p.failf(name.at, "%s is built in, and cannot be redefined", f.signature)
	}
	defines := p.sees("{") && p.atGlobalScope()
	declared := p.declareFunction(name, f, defines)
	if !defines {
		p.expect(";")
		return
	}
	if declared.defined {
		p.failf(name.at, "%s is already defined", f.signature)
	}
	declared.defined = true
	declared.parameters = f.parameters
	p.functionBody(declared)
}

func (f *function) parameterTypes() []*dataType {
	types := make([]*dataType, len(f.parameters))
	for i, parameter := range f.parameters {
		types[i] = parameter.typ
	}
	return types
}

func signature(name string, types []*dataType) string {
	names := make([]string, len(types))
	for i, t := range types {
		names[i] = t.String()
	}
	return name + "(" + strings.Join(names, ", ") + ")"
}

func (p *parser) parameters(f *function) {
	p.expect("(")
	if p.sees("void") && p.peek(1).text == ")" {
		p.next()
	}
	for !p.accept(")") {
		if len(f.parameters) > 0 && !p.accept(",") {
			p.expected(`"," or ")"`)
		}
		f.parameters = append(f.parameters, p.parameter())
	}
	f.signature = signature(f.name, f.parameterTypes())
}

func (p *parser) parameter() *variable {
	v := &variable{at: p.here(), readOnly: p.accept("const"), copiesIn: true}
	switch {
	case p.accept("out"):
		v.copiesIn, v.copiesOut = false, true
	case p.accept("inout"):
		v.copiesOut = true
	default:
		p.accept("in")
	}
	var s specifier
	p.typeSpecifier(&s)
	v.typ = s.typ
	v.precision = s.precision
	if p.peek(0).kind == word {
		name := p.name()
		v.name = name.text
		v.at = name.at
	}
	v.typ = p.arraySuffix(v.typ)
	switch {
	case v.typ.cells == 0:
		p.failf(v.at, "expected a type with a size for the parameter, found %v", v.typ)
	case v.copiesOut && (v.readOnly || v.typ.hasSampler):
		p.failf(v.at, "a const parameter or a sampler cannot be out or inout")
	case v.copiesOut:
		if v.typ.class == arrayClass && !p.es() {
			p.need120(v.at, "an array as an out parameter")
		}
		v.writes++
	}
	return v
}

// agrees compares two declarations of one signature.
func (f *function) agrees(other *function) bool {
	return f.result.matches(other.result) && slices.EqualFunc(f.parameters, other.parameters, func(a, b *variable) bool {
		return a.typ.matches(b.typ) && a.copiesIn == b.copiesIn && a.copiesOut == b.copiesOut && a.readOnly == b.readOnly
	})
}

// declareFunction returns the first declaration of a function's signature.
func (p *parser) declareFunction(name token, f *function, defines bool) *function {
	first := p.signatures[f.signature]
	switch {
	case first == nil:
		first = f
		p.signatures[f.signature] = f
		p.functions = append(p.functions, f)
	case !first.agrees(f) || p.es() && first.precision != f.precision:
		p.failf(name.at, "expected the result and the qualifiers that %s was declared with", f.signature)
	case p.es() && !defines && !first.defined:
		p.failf(name.at, "%s is already declared", f.signature)
	}
	m := p.declare(name, true)
	if !slices.Contains(m.functions, first) {
		m.functions = append(m.functions, first)
	}
	if len(m.functions) > maxOverloads {
		p.failf(name.at, "%v has more than the limit of %d overloads", name, maxOverloads)
	}
	return first
}

func (p *parser) functionBody(f *function) {
	p.function = f
	p.returns = 0
	p.openScope()
	for _, v := range f.parameters {
		if v.name == "" {
			p.failf(v.at, "expected a name for the parameter")
		}
		p.declare(token{text: v.name, at: v.at, kind: word}, false).variable = v
	}
	if p.es() { // where a local variable may hide a parameter
		f.body = p.scoped(p.compound)
	} else {
		f.body = p.compound()
	}
	p.closeScope()
	if f.result != voidType && p.returns == 0 {
		p.failf(f.at, "expected a return in %s, whose result is %v", f.signature, f.result)
	}
	if n := len(f.body); n > 0 {
		if last, ok := f.body[n-1].(*jump); ok && last.keyword == "return" {
			p.returns--
		}
	}
	f.returnsEarly = p.returns > 0
	p.function = nil
}
