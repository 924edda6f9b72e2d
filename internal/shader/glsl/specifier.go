package glsl

import (
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// A specifier is the part of a declaration that its names share.
type specifier struct {
	at                  position
	typ                 *dataType
	storage             storage
	precision           string
	invariant, centroid bool
	defines             bool // a structure
}

func (s *specifier) qualified() bool { return s.storage != plain || s.invariant || s.centroid }

func defaultPrecision(typeName string, kind shader.Kind) string {
	switch {
	case strings.HasPrefix(typeName, "sampler"):
		return "lowp"
	case kind == shader.Fragment:
		return "mediump"
	}
	return "highp"
}

func isPrecision(t token) bool { return t.text == "lowp" || t.text == "mediump" || t.text == "highp" }

// seesPrecision tells a precision qualifier from a name, which it may be in GLSL 1.10.
func (p *parser) seesPrecision() bool {
	return isPrecision(p.peek(0)) && p.names[p.peek(0).text] == nil && p.peek(1).kind == word
}

func (p *parser) precisionQualifier() string {
	if !p.seesPrecision() {
		return ""
	}
	if !p.es() {
		p.warnf(p.here(), "%v has no precision qualifiers", &p.language)
	}
	return p.next().text
}

// precisionKey returns the name under which a type's default precision is kept, or "" if it can have none.
func precisionKey(t *dataType) string {
	t = t.withoutArray()
	switch {
	case t.class == samplerClass:
		return "precision " + t.name
	case t.isArithmetic():
		return "precision " + vectorType(t.base, 1).name
	}
	return ""
}

func (p *parser) precisionStatement() {
	precision := p.precisionQualifier()
	if precision == "" {
		p.expected("lowp, mediump or highp")
	}
	t := p.typeOf(p.peek(0))
	if t == nil || t != floatType && t != intType && t.class != samplerClass {
		p.expected("float, int or a sampler type")
	}
	p.next()
	p.expect(";")
	p.meaningHere(precisionKey(t)).precision = precision
}

// specifier reads qualifiers and a type.
func (p *parser) specifier() specifier {
	s := specifier{at: p.here()}
	s.invariant = p.version != glsl110 && p.accept("invariant")
	s.centroid = p.version == glsl120 && p.accept("centroid")
	for _, each := range []storage{constant, attribute, uniform, varying} {
		if s.storage == plain && p.accept(string(each)) {
			s.storage = each
		}
	}
	if (s.invariant || s.centroid) && s.storage != varying {
		p.failf(s.at, `expected "varying" after invariant or centroid`)
	}
	p.typeSpecifier(&s)
	return s
}

func (p *parser) typeSpecifier(s *specifier) {
	if p.version == glsl110 && p.seesPrecision() {
		p.failf(p.here(), "%v has no precision qualifiers", &p.language)
	}
	s.precision = p.precisionQualifier()
	at := p.here()
	s.defines = p.accept("struct")
	if s.defines {
		s.typ = p.structure()
	} else {
		s.typ = p.typeOf(p.peek(0))
		if s.typ != nil {
			p.next()
		} else {
			p.expected("a type")
		}
	}
	if p.sees("[") {
		if !p.es() {
			p.need120(p.here(), "an array type")
		}
		s.typ = p.arraySuffix(s.typ)
	}
	switch key := precisionKey(s.typ); {
	case key == "" && s.precision != "":
		p.failf(at, "%v cannot have a precision", s.typ)
	case key == "" || s.precision != "" || !p.es():
	case p.names[key] != nil:
		s.precision = p.names[key].precision
	case p.peek(0).kind == word:
		p.failf(at, "expected a precision for %v, which has no default here", s.typ)
	}
}

// arraySuffix reads the brackets that may follow a type or a name.
func (p *parser) arraySuffix(element *dataType) *dataType {
	at := p.here()
	if !p.accept("[") {
		return element
	}
	if element.class == arrayClass || element == voidType {
		p.failf(at, "there are no arrays of %v", element)
	}
	if p.accept("]") {
		return arrayOf(element, 0)
	}
	size := p.conditional()
	p.expect("]")
	if !size.isConstant() || size.typ != intType || int32(size.value[0][0]) <= 0 {
		p.failf(size.at, "expected a constant int above 0 for the array's size")
	}
	length := int(size.value[0][0])
	p.checkCells(at, length, element)
	return arrayOf(element, length)
}

func (p *parser) checkCells(at position, count int, t *dataType) {
	if int64(count)*int64(t.cells) > maxCells {
		p.failf(at, "the type is larger than the limit of %d vectors", maxCells)
	}
}

func (p *parser) structure() *dataType {
	p.descend()
	defer p.ascend()
	var name token
	if !p.sees("{") {
		name = p.name()
	}
	t := newStructure(name.text)
	p.expect("{")
	for p.fields(t); !p.accept("}"); {
		p.fields(t)
	}
	if name.text != "" {
		m := p.declare(name, false)
		if m.functions != nil {
			p.failf(name.at, "%v is already declared in this scope", name)
		}
		m.typ = t
	}
	return t
}

// fields reads one declaration in a structure.
func (p *parser) fields(t *dataType) {
	s := specifier{at: p.here()}
	p.typeSpecifier(&s)
	if s.defines && p.version != glsl110 {
		p.failf(s.at, "%v does not let one structure be defined in another", &p.language)
	}
	for more := true; more; more = p.accept(",") {
		name := p.name()
		typ := p.arraySuffix(s.typ)
		if _, repeated := t.fieldNamed[name.text]; repeated || strings.HasPrefix(name.text, "gl_") {
			p.failf(name.at, "the field's name %v is taken", name)
		}
		if typ.cells == 0 {
			p.failf(name.at, "expected a type with a size for the field, found %v", typ)
		}
		t.addField(name.text, typ)
		p.checkCells(name.at, 1, t)
		if t.depth > maxStructureDepth {
			p.failf(name.at, "structures are nested deeper than the limit of %d", maxStructureDepth)
		}
	}
	p.expect(";")
}
