package glsl

import "strings"

// index builds whole[index].
func (p *parser) index(at position, whole, index *expression) *expression {
	element, count := whole.typ.indexed()
	v := whole.root()
	index = p.preferInts(index, intType)
	switch {
	case element == nil:
		p.failf(at, "expected an array, a matrix or a vector to index, found %v", whole.typ)
	case index.typ != intType:
		p.failf(index.at, "expected an int as the index, found %v", index.typ)
	case index.isLiteral():
		i := int(int32(index.value[0][0]))
		if whole.typ.isUnsized() && v != nil { // the array grows to hold the index
			count = maxCells / element.cells
			if v.builtIn != nil {
				count = maxTexCoords
			}
			v.minLength = max(v.minLength, min(i, count)+1)
		}
		if i < 0 || i >= count {
			p.failf(index.at, "expected an index from 0 to %d, found %d", count-1, i)
		}
	case whole.typ.isUnsized():
		p.failf(index.at, "expected a constant index for an array that has no size")
	case v != nil && !whole.typ.isVector():
		v.indexed = true
	}
	return p.fold(&expression{kind: indexExpr, at: at, typ: element, args: []*expression{whole, index}})
}

// method builds whole.length(), which is the only method.
func (p *parser) method(whole *expression, name token) *expression {
	p.require(name.at, methods)
	if name.text != "length" || whole.typ.length == 0 {
		p.failf(name.at, "expected length() of an array that has a size, found %s() of %v", name.text, whole.typ)
	}
	length := literal(name.at, intType, uint32(whole.typ.length))
	if whole.impure { // its side effects must still happen
		return p.fold(&expression{kind: sequenceExpr, at: name.at, typ: intType, args: []*expression{whole, length}})
	}
	return length
}

// selectField builds whole.name, which is a structure's field or a swizzle.
func (p *parser) selectField(whole *expression, name token) *expression {
	e := &expression{at: name.at, args: []*expression{whole}}
	if i, isField := whole.typ.fieldNamed[name.text]; isField {
		e.kind = fieldExpr
		e.typ = whole.typ.fields[i].typ
		e.offset = whole.typ.fields[i].offset
		return p.fold(e)
	}
	e.kind = swizzleExpr
	e.components = parseSwizzle(name.text, whole.typ.rows)
	if !whole.typ.isVector() || e.components == nil {
		p.failf(name.at, "expected a field of %v, found %v", whole.typ, name)
	}
	e.typ = vectorType(whole.typ.base, len(e.components))
	return p.fold(e)
}

// parseSwizzle returns the components that some letters name in a vector of some size, or nil if they are no swizzle.
func parseSwizzle(letters string, size int) (components []int) {
	if len(letters) > 4 {
		return nil
	}
	for _, names := range []string{"xyzw", "rgba", "stpq"} {
		if strings.Trim(letters, names[:size]) != "" { // some letter is not in this set
			continue
		}
		for _, letter := range letters {
			components = append(components, strings.IndexRune(names, letter))
		}
	}
	return components
}
