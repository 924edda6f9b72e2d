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

// builtInFunctionsNamed returns the overloads that this language and stage have.
func (p *parser) builtInFunctionsNamed(name string, offers func(*feature) bool) (available []*builtInFunction) {
	for _, f := range builtInFunctions()[name] {
		if f.isAvailable(offers, p.kind) {
			available = append(available, f)
		}
	}
	return available
}

// call resolves the overloads of a function, and builds the call. In order of preference it takes a user's function
// that matches exactly, a built-in function, and a user's function that matches after conversions.
func (p *parser) call(name token, args []*expression) *expression {
	types := typesOf(args)
	declared := p.functionsNamed(name)
	for _, f := range declared {
		if f.takesExactly(types) {
			return p.callUserFunction(name.at, f, args)
		}
	}

	var builtIns []*builtInFunction
	if declared == nil {
		builtIns = p.builtInFunctionsNamed(name.text, p.accepts)
	} else if p.accepts(overloadedBuiltIns) {
		builtIns = p.builtInFunctionsNamed(name.text, p.has)
	}
	if declared == nil && p.accepts(intOverloads) && isCallWithInts(name.text, types) {
		return p.callWithInts(name, args)
	}
	if f := p.resolveBuiltIn(builtIns, types); f != nil {
		if declared != nil && !p.has(overloadedBuiltIns) {
			p.toleratef(name.at, "the program's own %v hides the built-in one that this calls", name)
		}
		p.checkExtension(name, f.needs[p.kind])
		return p.callBuiltIn(name.at, f, args)
	}

	var candidates []*function
	for _, f := range declared {
		if p.takesConverted(f, types) {
			candidates = append(candidates, f)
		}
	}
	if len(candidates) == 1 {
		return p.callUserFunction(name.at, candidates[0], args)
	}

	found := signature(name.text, types)
	switch {
	case len(candidates) > 1:
		p.failf(name.at, "the call %s is ambiguous: %s and %s both fit", found, candidates[0].signature, candidates[1].signature)
	case declared != nil:
		p.failf(name.at, "expected a call such as %s, found %s", declared[0].signature, found)
	case builtIns != nil:
		p.failf(name.at, "expected a call such as %s, found %s", signature(name.text, builtIns[0].parameters), found)
	default:
		p.failf(name.at, "expected a declared function, found %v", name)
	}
	return nil // failf does not return
}

// resolveBuiltIn returns the overload that matches exactly, or else the first that matches after conversions, or nil.
func (p *parser) resolveBuiltIn(overloads []*builtInFunction, types []*dataType) *builtInFunction {
	for _, f := range overloads {
		if slices.EqualFunc(types, f.parameters, (*dataType).is) {
			return f
		}
	}
	for _, f := range overloads {
		if slices.EqualFunc(types, f.parameters, p.isConvertible) {
			return f
		}
	}
	return nil
}

func (f *function) takesExactly(types []*dataType) bool {
	return slices.EqualFunc(types, f.parameters, func(t *dataType, parameter *variable) bool { return t.is(parameter.typ) })
}

// takesConverted reports whether each argument can be converted in the directions in which its parameter is copied.
func (p *parser) takesConverted(f *function, types []*dataType) bool {
	return slices.EqualFunc(types, f.parameters, func(t *dataType, parameter *variable) bool {
		convertsIn := !parameter.copiesIn || p.isConvertible(t, parameter.typ)
		convertsOut := !parameter.copiesOut || p.isConvertible(parameter.typ, t)
		return convertsIn && convertsOut
	})
}

func (p *parser) callUserFunction(at position, f *function, args []*expression) *expression {
	for i, parameter := range f.parameters {
		if parameter.copiesOut {
			p.recordWrite(args[i])
		} else {
			args[i] = p.convert(args[i], parameter.typ)
		}
	}
	if p.function != nil {
		p.function.calls = append(p.function.calls, f)
	}
	return p.fold(&expression{kind: callExpr, at: at, typ: f.result, function: f, args: args, impure: true})
}

// isCallWithInts reports whether a call passes only ints to a function that drivers overloaded for ints before
// the language did.
func isCallWithInts(name string, types []*dataType) bool {
	switch name {
	case "abs", "sign", "min", "max", "clamp":
		isNotInts := func(t *dataType) bool { return t.asFloat() == t }
		return len(types) > 0 && !slices.ContainsFunc(types, isNotInts)
	}
	return false
}

// callWithInts computes such a call in floats. Where ints convert implicitly, the call is legal and gives floats, so
// the result in ints is kept aside for preferInts. Elsewhere the result is in ints.
func (p *parser) callWithInts(name token, args []*expression) *expression {
	floatArgs := tabulate(len(args), func(i int) *expression { return p.cast(args[i], args[i].typ.asFloat()) })
	floats := p.call(name, floatArgs)
	ints := p.cast(floats, vectorType(shader.Int, floats.typ.rows))
	if !p.has(implicitConversions) {
		p.toleratef(name.at, "in %s, %s takes floats", &p.version, name.text)
		return ints
	}
	floats.intVariant = ints
	return floats
}

func (p *parser) callBuiltIn(at position, f *builtInFunction, args []*expression) *expression {
	isFtransform := len(args) == 0 // no other built-in function has no parameters
	if isFtransform {
		// What it reads counts as active.
		p.variableNamed(token{text: "gl_Vertex", at: at}).used = true
		p.variableNamed(token{text: "gl_ModelViewProjectionMatrix", at: at}).used = true
	}
	for i, t := range f.parameters {
		args[i] = p.convert(args[i], t)
	}
	return p.fold(&expression{
		kind:        builtInExpr,
		at:          at,
		typ:         f.result,
		builtIn:     f,
		args:        args,
		impure:      f.lookup != nil || isFtransform,
		notConstant: f.isNoise || !p.has(constantBuiltInCalls),
	})
}
