package glsl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// seesDeclaration tells a declaration from an expression, which may begin with a constructor.
func (p *parser) seesDeclaration() bool {
	switch first := p.peek(0); first.text {
	case "const", "attribute", "uniform", "varying", "struct":
		return true
	case "invariant", "centroid", "precision":
		return keywords[p.version][first.text] || p.seesPrecisionStatement()
	}
	if p.typeOf(p.peek(0)) == nil {
		return p.seesPrecision()
	}
	ahead := 1
	for depth := 0; p.peek(ahead).kind != endOfText && (depth > 0 || p.peek(ahead).text == "["); ahead++ {
		depth += int(truth(p.peek(ahead).text == "[") - truth(p.peek(ahead).text == "]"))
	}
	return p.peek(ahead).text != "("
}

func (p *parser) seesPrecisionStatement() bool { return p.sees("precision") && isPrecision(p.peek(1)) }

// declaration reads any declaration or a function's definition, and returns the code that it needs.
func (p *parser) declaration() (code block) {
	switch {
	case p.seesPrecisionStatement():
		p.next()
		p.precisionStatement()
		return nil
	case p.version != glsl110 && p.sees("invariant") && p.isName(p.peek(1)) && p.typeOf(p.peek(1)) == nil:
		p.next()
		p.invariantStatement()
		return nil
	}
	s := p.specifier()
	if p.accept(";") {
		if !s.defines {
			p.warnf(s.at, "the declaration declares nothing")
		}
		return nil
	}
	if p.peek(1).text == "(" {
		p.functionDeclaration(&s)
		return nil
	}
	for more := true; more; more = p.accept(",") {
		if d := p.declarator(&s); d != nil {
			code = append(code, d)
		}
	}
	p.expect(";")
	return code
}

func (p *parser) invariantStatement() {
	for more := true; more; more = p.accept(",") {
		name := p.name()
		switch v := p.variableNamed(name); {
		case !p.atGlobalScope():
			p.failf(name.at, "expected invariant outside functions")
		case v == nil || v.storage != varying || name.text == "gl_FrontFacing" && p.es():
			p.failf(name.at, "expected a varying or an output to make invariant, found %v", name)
		case v.used:
			p.failf(name.at, "expected invariant before %v is used", name)
		default:
			v.invariant = true
		}
	}
	p.expect(";")
}

// declarator reads one name and its initializer. It returns nil if they need no code.
func (p *parser) declarator(s *specifier) *declaration {
	name := p.name()
	v := &variable{
		name:      name.text,
		at:        name.at,
		typ:       p.arraySuffix(s.typ),
		storage:   s.storage,
		precision: s.precision,
		invariant: s.invariant,
		centroid:  s.centroid,
		global:    p.atGlobalScope(),
		readOnly:  s.storage != plain && (s.storage != varying || p.kind == shader.Fragment),
	}
	p.checkStorage(v)
	d := &declaration{variable: v}
	if p.accept("=") {
		d.value = p.initializer(v)
	} else if v.storage == constant {
		p.expected(`"=" and the constant's value`)
	}
	if v.typ.isUnsized() && p.es() {
		p.failf(name.at, "expected a size for the array %v", name)
	}
	if old := p.redeclared(name, v); old == nil {
		p.declare(name, false).variable = v
		if v.global {
			p.globals = append(p.globals, v)
		}
	} else {
		d.variable = old
		if d.value != nil {
			old.writes++ // since it may have had other values already
			old.value = v.value
			old.initialized = true
		} else {
			return nil
		}
	}
	if v.storage != plain || v.global && (d.value == nil || v.value != nil) {
		return nil
	}
	return d
}

func (p *parser) checkStorage(v *variable) {
	element := v.typ.withoutArray()
	floating := element.class == numericClass && element.base == shader.Float
	switch {
	case v.typ == voidType:
		p.failf(v.at, "a variable cannot be void")
	case !v.global && v.storage != plain && v.storage != constant:
		p.failf(v.at, "expected %s outside functions", v.storage)
	case v.typ.hasSampler && v.storage != uniform:
		p.failf(v.at, "a sampler must be a uniform or a parameter")
	case v.storage == attribute && p.kind != shader.Vertex:
		p.failf(v.at, "only a vertex shader has attributes")
	case v.storage == attribute && (!floating || element != v.typ), v.storage == varying && !floating:
		p.failf(v.at, "expected float, a vec or a mat for the %s, found %v", v.storage, v.typ)
	}
}

func (p *parser) initializer(v *variable) *expression {
	value := p.assignment()
	switch {
	case v.storage == attribute || v.storage == varying || v.typ.hasSampler:
		p.failf(value.at, "the %s %s cannot have an initializer", v.storage, v.name)
	case v.storage == uniform:
		p.need120(value.at, "a uniform's initializer")
	case v.typ.class == arrayClass:
		p.need120(value.at, "an array's initializer")
	}
	if v.typ.isUnsized() && v.typ.element == value.typ.element {
		v.typ = value.typ
	}
	value = p.convert(value, v.typ)
	v.initialized = true
	switch {
	case value.isConstant(), value.isLiteral() && v.storage == plain:
		if v.global || v.storage == constant {
			v.value = value.value
		}
	case v.storage != plain:
		p.failf(value.at, "expected a constant expression for %s", v.name)
	case v.global:
		p.toleratef(value.at, "expected a constant expression for the global %s", v.name)
		v.writes++
	}
	return value
}

// redeclared returns the variable to which a declaration only adds a size, or a built-in varying's qualifiers; or nil.
func (p *parser) redeclared(name token, v *variable) (old *variable) {
	if m := p.names[v.name]; m != nil && m.scope == len(p.scopes)-1 {
		old = m.variable
	} else if m == nil && v.global {
		old = p.variableNamed(name)
	}
	switch {
	case old == nil || old.storage != v.storage:
		return nil
	case old.typ.isUnsized() && old.typ.element == v.typ.element:
		if !v.typ.isUnsized() && v.typ.length < old.leastLength {
			p.failf(name.at, "expected a size of at least %d, for the index that %v has had", old.leastLength, name)
		}
		if old.builtIn != nil && v.typ.length > limit.TextureUnits {
			p.failf(name.at, "expected a size of at most %d for %v", limit.TextureUnits, name)
		}
		old.typ = v.typ
	case old.builtIn == nil || !v.invariant && !v.centroid || !old.typ.is(v.typ):
		return nil
	}
	old.invariant = old.invariant || v.invariant
	old.centroid = old.centroid || v.centroid
	return old
}
