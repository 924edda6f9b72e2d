package glsl

import "github.com/glvk/glvk/internal/shader"

// seesDeclaration reports whether a declaration comes next, and not an expression.
func (p *parser) seesDeclaration() bool {
	first := p.peek(0)
	switch first.text {
	case "const", "attribute", "uniform", "varying", "struct":
		return true
	case "invariant", "centroid", "precision":
		return p.isKeyword(first.text) || p.seesPrecisionStatement()
	}
	if p.typeNamed(first) == nil {
		return p.seesPrecision()
	}
	// A type also begins a constructor, which has a parenthesis after the brackets of any array size.
	depth := 0
	for ahead := 1; ; ahead++ {
		switch t := p.peek(ahead); {
		case t.text == "[":
			depth++
		case depth == 0 || t.kind == endOfText:
			return t.text != "("
		case t.text == "]":
			depth--
		}
	}
}

// declaration reads any declaration, or a function's definition. It returns the code that initializes its variables.
func (p *parser) declaration() (code statementList) {
	switch {
	case p.seesPrecisionStatement():
		p.precisionStatement()
		return nil
	case p.seesInvariantStatement():
		p.invariantStatement()
		return nil
	}
	s := p.specifier()
	if p.accept(";") {
		if !s.definesStructure {
			p.warnf(s.at, "the declaration declares nothing")
		}
		return nil
	}
	if p.peek(1).text == "(" {
		p.functionDeclaration(&s)
		return nil
	}
	for more := true; more; more = p.accept(",") {
		d := p.declarator(&s)
		if d != nil {
			code = append(code, d)
		}
	}
	p.expect(";")
	return code
}

// seesInvariantStatement reports whether "invariant" comes next, followed by a variable's name and not by a type.
func (p *parser) seesInvariantStatement() bool {
	if !p.sees("invariant") || !p.has(invariance) {
		return false
	}
	return p.isName(p.peek(1)) && p.typeNamed(p.peek(1)) == nil
}

func (p *parser) invariantStatement() {
	p.expect("invariant")
	for more := true; more; more = p.accept(",") {
		name := p.name()
		v := p.variableNamed(name)
		switch {
		case !p.atGlobalScope():
			p.failf(name.at, "expected invariant outside functions")
		case v == nil, v.storage != varying, name.text == "gl_FrontFacing" && !p.has(invariantFrontFacing):
			p.failf(name.at, "expected a varying or an output to make invariant, found %v", name)
		case v.used:
			p.failf(name.at, "expected invariant before %v is used", name)
		}
		v.invariant = true
	}
	p.expect(";")
}

// declarator reads one name and its initializer. It returns nil if they need no code.
func (p *parser) declarator(s *specifier) *declaration {
	name := p.name()
	isOutput := s.storage == varying && p.kind == shader.Vertex
	v := &variable{
		name:      name.text,
		at:        name.at,
		typ:       p.arraySuffix(s.typ),
		storage:   s.storage,
		precision: s.precision,
		invariant: s.invariant,
		centroid:  s.centroid,
		global:    p.atGlobalScope(),
		readOnly:  s.storage != noQualifier && !isOutput,
	}
	p.checkStorage(v)
	d := &declaration{variable: v}
	if p.accept("=") {
		d.value = p.initializer(v)
	} else if v.storage == constant {
		p.expected(`"=" and the constant's value`)
	}
	if v.typ.isUnsized() && !p.has(unsizedArrays) {
		p.failf(name.at, "expected a size for the array %v", name)
	}

	switch old := p.redeclare(name, v); {
	case old == nil:
		p.declareVariable(name, v)
		if v.global {
			p.globals = append(p.globals, v)
		}
	case d.value == nil:
		return nil
	default:
		d.variable = old
		old.writes++ // the initializer acts as an assignment, because the variable may have been used before it
		old.value = v.value
		old.initialized = true
	}

	// A global needs code only for an initializer that is not constant. The linker applies the others.
	hasStaticValue := v.global && (d.value == nil || v.value != nil)
	if v.storage != noQualifier || hasStaticValue {
		return nil
	}
	return d
}

// checkStorage checks that a variable's type and scope suit its storage qualifier.
func (p *parser) checkStorage(v *variable) {
	element := v.typ.withoutArray()
	ofFloats := element.class == numericClass && element.base == shader.Float
	isArray := v.typ.class == arrayClass
	switch {
	case v.typ == voidType:
		p.failf(v.at, "a variable cannot be void")
	case !v.global && v.storage != noQualifier && v.storage != constant:
		p.failf(v.at, "expected %s outside functions", v.storage)
	case v.typ.hasSampler && v.storage != uniform:
		p.failf(v.at, "a sampler must be a uniform or a parameter")
	case v.storage == attribute && p.kind != shader.Vertex:
		p.failf(v.at, "only a vertex shader has attributes")
	case v.storage == attribute && (!ofFloats || isArray),
		v.storage == varying && !ofFloats:
		p.failf(v.at, "expected float, a vec or a mat for the %s, found %v", v.storage, v.typ)
	}
}

// initializer reads a variable's initial value, after "=".
func (p *parser) initializer(v *variable) *expression {
	value := p.assignment()
	switch {
	case v.storage == attribute || v.storage == varying || v.typ.hasSampler:
		p.failf(value.at, "the %s %s cannot have an initializer", v.storage, v.name)
	case v.storage == uniform:
		p.require(value.at, uniformInitializers)
	case v.typ.class == arrayClass:
		p.require(value.at, arrayInitializers)
	}
	if v.typ.isUnsized() && v.typ.element == value.typ.element {
		v.typ = value.typ
	}
	value = p.convertForAssignment(value, v.typ)
	v.initialized = true
	switch {
	case value.isConstant(), value.isLiteral() && v.storage == noQualifier:
		if v.global || v.storage == constant {
			v.value = value.value
		}
	case v.storage == constant:
		p.checkFeaturef(p.infoLog, value.at, nonConstantConstants, "expected a constant expression for %s", v.name)
		v.storage = noQualifier // it stays read-only
		if v.global {
			v.writes++
		}
	case v.storage != noQualifier:
		p.failf(value.at, "expected a constant expression for %s", v.name)
	case v.global:
		p.checkFeaturef(p.infoLog, value.at, nonConstantGlobalInitializers, "expected a constant expression for the global %s", v.name)
		v.writes++
	}
	return value
}

// redeclare handles the two legal redeclarations: one gives a size to an array that had none, and the other makes a
// built-in varying invariant or centroid. It updates and returns the earlier variable, or returns nil if v is neither.
// It tolerates a built-in variable that is declared again as it is.
func (p *parser) redeclare(name token, v *variable) (old *variable) {
	if s := p.symbols[v.name]; s != nil && s.scope == len(p.scopes)-1 {
		old = s.variable
	} else if s == nil && v.global {
		old = p.variableNamed(name)
	}
	if old == nil || old.storage != v.storage {
		return nil
	}
	givesSize := old.typ.isUnsized() && old.typ.element == v.typ.element
	repeatsBuiltIn := old.builtIn != nil && old.typ.is(v.typ) && !v.initialized
	if !givesSize && !repeatsBuiltIn {
		return nil
	}
	if !givesSize && !v.invariant && !v.centroid {
		p.checkFeaturef(p.infoLog, name.at, redeclaredBuiltIns, "%v is built in, and cannot be declared", name)
	}
	if givesSize {
		if !v.typ.isUnsized() && v.typ.length < old.minLength {
			p.failf(name.at, "expected a size of at least %d, for the index that %v has had", old.minLength, name)
		}
		if old.builtIn != nil && v.typ.length > maxTexCoords {
			p.failf(name.at, "expected a size of at most %d for %v", maxTexCoords, name)
		}
		old.typ = v.typ
	}
	old.invariant = old.invariant || v.invariant
	old.centroid = old.centroid || v.centroid
	return old
}
