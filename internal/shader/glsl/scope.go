package glsl

import (
	"slices"
	"strings"
)

// A symbol holds what one scope declares under one name.
type symbol struct {
	scope    int     // the index in parser.scopes
	shadowed *symbol // the symbol of the same name in an outer scope

	variable  *variable
	typ       *dataType
	functions []*function
	// precision is a type's default precision, which is scoped like a name. See precisionKey.
	precision string
}

func (p *parser) openScope() { p.scopes = append(p.scopes, nil) }

func (p *parser) closeScope() {
	last := len(p.scopes) - 1
	for _, name := range p.scopes[last] {
		p.symbols[name] = p.symbols[name].shadowed
	}
	p.scopes = p.scopes[:last]
}

// scoped reads some code in a scope of its own.
func (p *parser) scoped(read func() statementList) statementList {
	p.openScope()
	defer p.closeScope()
	return read()
}

func (p *parser) atGlobalScope() bool { return len(p.scopes) == 1 }

// localSymbol returns the symbol of a name in the innermost scope. It adds an empty one if there is none.
func (p *parser) localSymbol(name string) *symbol {
	scope := len(p.scopes) - 1
	s := p.symbols[name]
	if s == nil || s.scope != scope {
		s = &symbol{scope: scope, shadowed: s}
		p.symbols[name] = s
		p.scopes[scope] = append(p.scopes[scope], name)
	}
	return s
}

// newSymbol returns the symbol in which to declare a name. It fails if the name is reserved, or is a type's.
func (p *parser) newSymbol(name token) *symbol {
	if strings.HasPrefix(name.text, "gl_") {
		p.failf(name.at, `the name %v is reserved, as are all that begin with "gl_"`, name)
	}
	s := p.localSymbol(name.text)
	if s.typ != nil {
		p.failRedeclared(name)
	}
	return s
}

func (p *parser) failRedeclared(name token) {
	p.failf(name.at, "%v is already declared in this scope", name)
}

func (p *parser) declareVariable(name token, v *variable) {
	s := p.newSymbol(name)
	clashesWithFunction := s.functions != nil && !p.has(separateFunctionNamespace)
	if s.variable != nil || clashesWithFunction {
		p.failRedeclared(name)
	}
	s.variable = v
}

func (p *parser) declareType(name token, t *dataType) {
	s := p.newSymbol(name)
	if s.variable != nil || s.functions != nil {
		p.failRedeclared(name)
	}
	s.typ = t
}

func (p *parser) declareOverload(name token, f *function) {
	s := p.newSymbol(name)
	if s.variable != nil && !p.has(separateFunctionNamespace) {
		p.failRedeclared(name)
	}
	if !slices.Contains(s.functions, f) {
		s.functions = append(s.functions, f)
	}
	if len(s.functions) > maxOverloads {
		p.failf(name.at, "%v has more than the limit of %d overloads", name, maxOverloads)
	}
}

// typeNamed returns the type that a token names in the current scope, or nil.
func (p *parser) typeNamed(name token) *dataType {
	if s := p.symbols[name.text]; s != nil {
		return s.typ
	}
	if entry, exists := builtInState.structures[name.text]; exists && p.has(entry.needs) {
		return entry.typ
	}
	return p.builtInType(name.text)
}

// variableNamed returns the variable that a token names in the current scope, or nil.
// A built-in variable joins the shader's globals when it is first named.
func (p *parser) variableNamed(name token) *variable {
	for s := p.symbols[name.text]; s != nil; s = s.shadowed {
		isOnlyFunction := s.variable == nil && s.typ == nil
		if !isOnlyFunction || !p.has(separateFunctionNamespace) {
			return s.variable
		}
	}
	if v := p.builtIns[name.text]; v != nil {
		return v
	}
	v := p.newBuiltInVariable(name)
	if v != nil {
		p.builtIns[name.text] = v
		p.globals = append(p.globals, v)
	}
	return v
}

// functionsNamed returns the user's functions that a token names in the current scope.
func (p *parser) functionsNamed(name token) []*function {
	for s := p.symbols[name.text]; s != nil; s = s.shadowed {
		if s.functions != nil {
			return s.functions
		}
		if !p.has(separateFunctionNamespace) {
			p.failf(name.at, "expected a function, found the variable %v", name)
		}
	}
	return nil
}
