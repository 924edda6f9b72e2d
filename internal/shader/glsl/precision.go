package glsl

import "github.com/glvk/glvk/internal/shader"

// Every number has 32 bits, so a precision changes no code. The parser keeps precisions only for the checks of GLSL ES.

func (p *parser) declareDefaultPrecisions() {
	declare := func(typeName, precision string) { p.localSymbol(precisionPrefix + typeName).precision = precision }
	declare("sampler2D", "lowp")
	declare("samplerCube", "lowp")
	if p.kind == shader.Vertex {
		declare("int", "highp")
		declare("float", "highp")
	} else {
		declare("int", "mediump")
	}
}

// precisionPrefix has a space, so no identifier begins with it.
const precisionPrefix = "precision "

// precisionKey returns the name of the symbol that holds a type's default precision, or "" if the type can have none.
func precisionKey(t *dataType) string {
	t = t.withoutArray()
	switch {
	case t.class == samplerClass:
		return precisionPrefix + t.name
	case t.isArithmetic():
		return precisionPrefix + vectorType(t.base, 1).name
	}
	return ""
}

func isPrecision(t token) bool { return t.text == "lowp" || t.text == "mediump" || t.text == "highp" }

// seesPrecision reports whether a precision qualifier comes next. In GLSL 1.10 the same word may be a name.
func (p *parser) seesPrecision() bool {
	return isPrecision(p.peek(0)) && p.symbols[p.peek(0).text] == nil && p.peek(1).kind == word
}

func (p *parser) seesPrecisionStatement() bool { return p.sees("precision") && isPrecision(p.peek(1)) }

const noPrecisionQualifiers = "%s has no precision qualifiers"

// precisionQualifier reads the qualifier of a type, or returns "" if there is none.
func (p *parser) precisionQualifier() string {
	if !p.seesPrecision() {
		return ""
	}
	p.checkFeaturef(p.infoLog, p.here(), precisionQualifiers, noPrecisionQualifiers, &p.version)
	return p.next().text
}

// precisionStatement reads a default precision. Every version tolerates one, even if it tolerates no qualifier on a type.
func (p *parser) precisionStatement() {
	p.expect("precision")
	if !p.seesPrecision() {
		p.expected("lowp, mediump or highp")
	}
	if !p.has(precisionQualifiers) {
		p.toleratef(p.here(), noPrecisionQualifiers, &p.version)
	}
	precision := p.next().text
	t := p.typeNamed(p.peek(0))
	isSampler := t != nil && t.class == samplerClass
	if t != floatType && t != intType && !isSampler {
		p.expected("float, int or a sampler type")
	}
	p.next()
	p.expect(";")
	p.localSymbol(precisionKey(t)).precision = precision
}

// resolvePrecision checks the precision of a type that has just been read, or gives it the default.
func (p *parser) resolvePrecision(at position, s *specifier) {
	switch key := precisionKey(s.typ); {
	case key == "" && s.precision != "":
		p.failf(at, "%v cannot have a precision", s.typ)
	case key == "", s.precision != "", !p.has(precisionChecks):
	case p.symbols[key] != nil:
		s.precision = p.symbols[key].precision
	case p.peek(0).kind == word: // a name follows, so something is being declared
		p.failf(at, "expected a precision for %v, which has no default here", s.typ)
	}
}
