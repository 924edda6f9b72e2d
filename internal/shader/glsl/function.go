package glsl

import (
	"slices"
	"strings"
)

// functionDeclaration reads a prototype or a definition, from its name on.
func (p *parser) functionDeclaration(result *specifier) {
	name := p.name()
	switch t := result.typ; {
	case result.qualified():
		p.failf(result.at, "a function's result cannot have a qualifier")
	case t.isUnsized(), t.hasSampler, t.hasArray && !p.has(arraysInResults):
		p.failf(result.at, "a function cannot return %v", t)
	case !p.atGlobalScope() && !p.has(localPrototypes):
		p.failf(name.at, "expected the function %v outside other functions", name)
	}
	f := &function{name: name.text, at: name.at, result: result.typ, precision: result.precision}
	p.parenthesizedList(func() { f.parameters = append(f.parameters, p.parameter()) })
	f.signature = signature(f.name, f.parameterTypes())
	if f.name == "main" && (f.result != voidType || len(f.parameters) > 0) {
		p.failf(name.at, "expected void main()")
	}
	if !p.has(redefinedBuiltIns) && p.isBuiltIn(f) {
		p.failf(name.at, "%s is built in, and cannot be redefined", f.signature)
	}

	isDefinition := p.sees("{") && p.atGlobalScope()
	declared := p.declareFunction(name, f, isDefinition)
	if !isDefinition {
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

// isBuiltIn reports whether a built-in function has the same signature.
func (p *parser) isBuiltIn(f *function) bool {
	return slices.ContainsFunc(p.builtInFunctionsNamed(f.name, p.has), func(b *builtInFunction) bool {
		return slices.Equal(b.parameters, f.parameterTypes())
	})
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

func (p *parser) parameter() *variable {
	v := &variable{at: p.here()}
	v.readOnly = p.accept("const")
	switch {
	case p.accept("out"):
		v.copiesOut = true
	case p.accept("inout"):
		v.copiesIn = true
		v.copiesOut = true
	default:
		p.accept("in")
		v.copiesIn = true
	}
	var s specifier
	p.typeSpecifier(&s)
	v.precision = s.precision
	if p.peek(0).kind == word {
		name := p.name()
		v.name = name.text
		v.at = name.at
	}
	v.typ = p.arraySuffix(s.typ)
	if v.typ.cells == 0 {
		p.failf(v.at, "expected a type with a size for the parameter, found %v", v.typ)
	}
	if v.copiesOut {
		if v.readOnly || v.typ.hasSampler {
			p.failf(v.at, "a const parameter or a sampler cannot be out or inout")
		}
		if v.typ.class == arrayClass {
			p.require(v.at, arrayOutParameters)
		}
		v.writes++
	}
	return v
}

// agreesWith reports whether two declarations of one signature have the same result, types and qualifiers.
func (f *function) agreesWith(other *function) bool {
	parametersAgree := func(a, b *variable) bool {
		sameDirection := a.copiesIn == b.copiesIn && a.copiesOut == b.copiesOut
		return a.typ.matches(b.typ) && sameDirection && a.readOnly == b.readOnly
	}
	return f.result.matches(other.result) && slices.EqualFunc(f.parameters, other.parameters, parametersAgree)
}

// declareFunction declares f in the current scope. It returns the first declaration of the same signature, which
// stands for them all.
func (p *parser) declareFunction(name token, f *function, isDefinition bool) *function {
	first := p.signatures[f.signature]
	switch {
	case first == nil:
		first = f
		p.signatures[f.signature] = f
		p.functions = append(p.functions, f)
	case !first.agreesWith(f), first.precision != f.precision && p.has(precisionChecks):
		p.failf(name.at, "expected the result and the qualifiers that %s was declared with", f.signature)
	case !isDefinition && !first.defined && !p.has(repeatedPrototypes):
		p.failf(name.at, "%s is already declared", f.signature)
	}
	p.declareOverload(name, first)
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
		p.declareVariable(token{text: v.name, at: v.at, kind: word}, v)
	}
	if p.has(localsShadowParameters) {
		f.body = p.scoped(p.compound)
	} else {
		f.body = p.compound()
	}
	p.closeScope()
	if f.result != voidType && p.returns == 0 {
		p.failf(f.at, "expected a return in %s, whose result is %v", f.signature, f.result)
	}
	earlyReturns := p.returns
	if f.body.endsWithReturn() {
		earlyReturns--
	}
	f.returnsEarly = earlyReturns > 0
	p.function = nil
}

func (list statementList) endsWithReturn() bool {
	if len(list) == 0 {
		return false
	}
	last, isJump := list[len(list)-1].(*jump)
	return isJump && last.keyword == "return"
}
