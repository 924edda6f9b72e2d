package glsl

// constructor checks the arguments of a type's constructor, and builds the call.
func (p *parser) constructor(at position, t *dataType, args []*expression) *expression {
	switch {
	case t.hasSampler || t == voidType:
		p.failf(at, "%v has no constructor", t)
	case len(args) == 0:
		p.failf(at, "expected arguments for the constructor of %v", t)
	case t.class == numericClass:
		p.checkComponents(at, t, args)
	case t.class == arrayClass:
		p.require(at, arrayConstructors)
		if t.isUnsized() {
			p.checkCells(at, len(args), t.element)
			t = arrayOf(t.element, len(args))
		}
		p.checkMemberCount(at, t, t.length, args)
		for i := range args {
			args[i] = p.convertForAssignment(args[i], t.element)
		}
	default:
		p.checkMemberCount(at, t, len(t.fields), args)
		for i := range args {
			args[i] = p.convertForAssignment(args[i], t.fields[i].typ)
		}
	}
	return p.fold(&expression{kind: constructorExpr, at: at, typ: t, args: args})
}

func (p *parser) checkMemberCount(at position, t *dataType, count int, args []*expression) {
	if len(args) != count {
		p.failf(at, "expected %d arguments for the constructor of %v, found %d", count, t, len(args))
	}
}

// checkComponents checks that the arguments for a scalar, a vector or a matrix have enough components, and that
// none of them is wholly unused.
func (p *parser) checkComponents(at position, t *dataType, args []*expression) {
	wanted := t.rows * t.columns
	given := 0
	for _, arg := range args {
		switch {
		case arg.typ.class != numericClass:
			p.failf(arg.at, "expected a scalar, a vector or a matrix, found %v", arg.typ)
		case given >= wanted:
			p.failf(arg.at, `expected ")": the constructor of %v has all its components`, t)
		case arg.typ.isMatrix() && t.isMatrix():
			if len(args) > 1 {
				p.failf(arg.at, "expected a matrix to be the only argument of a matrix's constructor")
			}
			p.require(arg.at, matricesFromMatrices)
			return
		}
		given += arg.typ.rows * arg.typ.columns
	}
	if given < wanted && given != 1 { // one scalar fills a vector, or a matrix's diagonal
		p.failf(at, "expected %d components for %v, found %d", wanted, t, given)
	}
}
