package glsl

import "strings"

// A specifier is the qualifiers and the type that begin a declaration, and that all its names share.
type specifier struct {
	at                  position
	typ                 *dataType
	storage             storage
	precision           string
	invariant, centroid bool
	definesStructure    bool
}

func (s *specifier) qualified() bool { return s.storage != noQualifier || s.invariant || s.centroid }

// specifier reads qualifiers and a type.
func (p *parser) specifier() specifier {
	s := specifier{at: p.here()}
	if p.has(invariance) {
		s.invariant = p.accept("invariant")
	}
	if p.has(centroidVaryings) {
		s.centroid = p.accept("centroid")
	}
	switch qualifier := storage(p.peek(0).text); qualifier {
	case constant, attribute, uniform, varying:
		s.storage = qualifier
		p.next()
	}
	if (s.invariant || s.centroid) && s.storage != varying {
		p.failf(s.at, `expected "varying" after invariant or centroid`)
	}
	p.typeSpecifier(&s)
	return s
}

// typeSpecifier reads a type and its precision.
func (p *parser) typeSpecifier(s *specifier) {
	s.precision = p.precisionQualifier()
	at := p.here()
	s.definesStructure = p.accept("struct")
	if s.definesStructure {
		s.typ = p.structure()
	} else {
		s.typ = p.typeNamed(p.peek(0))
		if s.typ == nil {
			p.expected("a type")
		}
		p.next()
	}
	if p.sees("[") {
		p.require(p.here(), arrayTypes)
		s.typ = p.arraySuffix(s.typ)
	}
	p.resolvePrecision(at, s)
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

// checkCells fails if some number of values of a type exceed maxCells.
func (p *parser) checkCells(at position, count int, t *dataType) {
	if int64(count)*int64(t.cells) > maxCells {
		p.failf(at, "the type is larger than the limit of %d vectors", maxCells)
	}
}

// structure reads the definition of one, after "struct".
func (p *parser) structure() *dataType {
	p.descend()
	defer p.ascend()
	var name token
	if !p.sees("{") {
		name = p.name()
	}
	t := newStructure(name.text)
	p.expect("{")
	p.fieldDeclaration(t)
	for !p.accept("}") {
		p.fieldDeclaration(t)
	}
	if name.text != "" {
		p.declareType(name, t)
	}
	return t
}

// fieldDeclaration reads one declaration in a structure, and adds its fields.
func (p *parser) fieldDeclaration(t *dataType) {
	s := specifier{at: p.here()}
	p.typeSpecifier(&s)
	if s.definesStructure && !p.has(nestedStructureDefinitions) {
		p.failf(s.at, "%s does not let one structure be defined in another", &p.version)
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
