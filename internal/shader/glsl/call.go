package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

func typesOf(args []*expression) []*dataType {
	types := make([]*dataType, len(args))
	for i, arg := range args {
		types[i] = arg.typ
	}
	return types
}

// functionsNamed returns the program's functions that a name means here.
func (p *parser) functionsNamed(name token) []*function {
	for m := p.names[name.text]; m != nil; m = m.hidden {
		if m.functions != nil {
			return m.functions
		}
		if p.version != glsl110 {
			p.failf(name.at, "expected a function, found the variable %v", name)
		}
	}
	return nil
}

func (p *parser) builtInsNamed(name string) (available []*builtInFunction) {
	for _, f := range library()[name] {
		if f.available(&p.language, p.kind) {
			available = append(available, f)
		}
	}
	return available
}

func (p *parser) call(name token, args []*expression) *expression {
	types := typesOf(args)
	own := p.functionsNamed(name)
	if i := slices.IndexFunc(own, func(f *function) bool { return p.takes(f, types, false) }); i >= 0 {
		return p.callOwn(name.at, own[i], args)
	}
	var builtIns []*builtInFunction
	if own == nil || p.version != glsl120 { // where a program's function hides all built-in ones of its name
		builtIns = p.builtInsNamed(name.text)
	}
	if own == nil && builtIns != nil && !p.es() && takesInts[name.text] && len(args) > 0 &&
		!slices.ContainsFunc(types, func(t *dataType) bool { return t.floating() == t }) {
		return p.callWithInts(name, args)
	}
	for _, accepts := range []func(from, to *dataType) bool{(*dataType).is, p.promotes} {
		if i := slices.IndexFunc(builtIns, func(f *builtInFunction) bool { return slices.EqualFunc(types, f.parameters, accepts) }); i >= 0 {
			if own != nil && !p.es() {
				p.warnf(name.at, "the program's own %v hides the built-in one that this calls", name)
			}
			return p.callBuiltIn(name.at, builtIns[i], args)
		}
	}
	fitting := slices.DeleteFunc(slices.Clone(own), func(f *function) bool { return !p.takes(f, types, true) })
	switch {
	case len(fitting) > 1:
		p.failf(name.at, "the call %s is ambiguous: %s and %s both fit", signature(name.text, types), fitting[0].signature, fitting[1].signature)
	case len(fitting) == 1:
	case own != nil:
		p.failf(name.at, "expected a call such as %s, found %s", own[0].signature, signature(name.text, types))
	case builtIns != nil:
		p.failf(name.at, "expected a call such as %s, found %s", signature(name.text, builtIns[0].parameters), signature(name.text, types))
	default:
		p.failf(name.at, "expected a declared function, found %v", name)
	}
	return p.callOwn(name.at, fitting[0], args)
}

// takes reports whether arguments fit a function: exactly, or with conversions in the direction of each copy.
func (p *parser) takes(f *function, types []*dataType, converting bool) bool {
	return slices.EqualFunc(types, f.parameters, func(t *dataType, v *variable) bool {
		return t.is(v.typ) || converting && (!v.copiesIn || p.promotes(t, v.typ)) && (!v.copiesOut || p.promotes(v.typ, t))
	})
}

func (p *parser) callOwn(at position, f *function, args []*expression) *expression {
	for i, parameter := range f.parameters {
		if parameter.copiesOut {
			p.write(args[i])
		} else {
			args[i] = p.promote(args[i], parameter.typ)
		}
	}
	if p.function != nil {
		p.function.calls = append(p.function.calls, f)
	}
	return p.finish(&expression{form: callForm, at: at, typ: f.result, function: f, args: args, costly: true})
}

// takesInts holds the functions that drivers gave forms for ints, long before the language did.
var takesInts = set("abs sign min max clamp")

func (p *parser) callWithInts(name token, args []*expression) *expression {
	floats := p.call(name, each(len(args), func(i int) *expression { return p.conversion(args[i], args[i].typ.floating()) }))
	ints := p.conversion(floats, vectorType(shader.Int, floats.typ.rows))
	if p.version == glsl110 {
		p.warnf(name.at, "in %v, %s takes floats", &p.language, name.text)
		return ints
	}
	floats.ofInts = ints
	return floats
}

func (p *parser) callBuiltIn(at position, f *builtInFunction, args []*expression) *expression {
	if len(args) == 0 { // ftransform, which makes what it reads active
		p.variableNamed(token{text: "gl_Vertex", at: at}).used = true
		p.variableNamed(token{text: "gl_ModelViewProjectionMatrix", at: at}).used = true
	}
	for i, t := range f.parameters {
		args[i] = p.promote(args[i], t)
	}
	return p.finish(&expression{
		form:    builtInForm,
		at:      at,
		typ:     f.result,
		builtIn: f,
		args:    args,
		costly:  f.lookup != nil || len(args) == 0,
		folded:  p.version == glsl110 || f.isNoise,
	})
}

func (p *parser) construct(at position, t *dataType, args []*expression) *expression {
	switch {
	case t.hasSampler || t == voidType:
		p.failf(at, "%v has no constructor", t)
	case len(args) == 0:
		p.failf(at, "expected arguments for the constructor of %v", t)
	case t.class == numericClass:
		p.checkComponents(at, t, args)
	case t.class == arrayClass:
		p.need120(at, "an array's constructor")
		if t.isUnsized() {
			p.checkCells(at, len(args), t.element)
			t = arrayOf(t.element, len(args))
		}
		p.convertParts(at, t, args, t.length, func(int) *dataType { return t.element })
	default:
		p.convertParts(at, t, args, len(t.fields), func(i int) *dataType { return t.fields[i].typ })
	}
	return p.finish(&expression{form: constructorForm, at: at, typ: t, args: args})
}

func (p *parser) convertParts(at position, t *dataType, args []*expression, count int, part func(int) *dataType) {
	if len(args) != count {
		p.failf(at, "expected %d arguments for the constructor of %v, found %d", count, t, len(args))
	}
	for i := range args {
		args[i] = p.convert(args[i], part(i))
	}
}

func (p *parser) checkComponents(at position, t *dataType, args []*expression) {
	wanted, given := t.rows*t.columns, 0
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
			if !p.es() {
				p.need120(arg.at, "making a matrix from a matrix")
			}
			return
		}
		given += arg.typ.rows * arg.typ.columns
	}
	if given < wanted && given != 1 {
		p.failf(at, "expected %d components for %v, found %d", wanted, t, given)
	}
}

// construct returns the cells of a constructor's result.
func (l *lowering) construct(e *expression) []shader.Value {
	var cells []shader.Value
	for _, arg := range e.args {
		cells = append(cells, l.value(arg)...)
	}
	t, first := e.typ, e.args[0].typ
	if t.class != numericClass {
		return cells
	}
	for i := range cells {
		cells[i] = l.Convert(cells[i], t.base)
	}
	given := l.Components(cells...)
	return each(t.columns, func(column int) shader.Value {
		return l.Compose(each(t.rows, func(row int) shader.Component {
			switch {
			case len(given) == 1 && (row == column || !t.isMatrix()):
				return given[0]
			case len(given) == 1:
				return shader.Component{Of: l.Float(0)}
			case !t.isMatrix() || !first.isMatrix():
				return given[column*t.rows+row]
			case column < first.columns && row < first.rows:
				return given[column*first.rows+row]
			}
			return shader.Component{Of: l.Float(float32(truth(row == column)))}
		})...)
	})
}

// each returns what a function gives for 0 to n-1.
func each[T any](n int, f func(i int) T) []T {
	results := make([]T, n)
	for i := range results {
		results[i] = f(i)
	}
	return results
}
