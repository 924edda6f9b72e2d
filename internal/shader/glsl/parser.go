package glsl

import (
	"cmp"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// Options describe the context that compiles.
type Options struct {
	// ES makes version 100 the default, and the only one. Other contexts accept it too.
	ES bool
	// UniformComponents is what the device leaves of [limit.UniformComponents], or 0 for all.
	UniformComponents int
}

// A Shader is a compiled text. It never changes, so programs may share it.
type Shader struct {
	language
	kind shader.Kind
	// globals has the built-in variables that the text names too.
	globals      []*variable
	initializers block
	functions    []*function
}

// Compile returns a shader, or nil, and the info log.
func Compile(kind shader.Kind, source string, o Options) (s *Shader, log string) {
	r := &report{}
	r.catch(func() {
		if len(source) > shader.MaxSource {
			r.failf(position{source: 0, line: 1, column: 1}, "the text is longer than the limit of %d bytes", shader.MaxSource)
		}
		version := glsl110
		if o.ES {
			version = es100
		}
		tokens, language := preprocess(r, kind, source, version)
		p := &parser{
			cursor:     cursor{report: r, tokens: tokens},
			Shader:     &Shader{language: language, kind: kind},
			names:      map[string]*meaning{},
			builtIns:   map[string]*variable{},
			signatures: map[string]*function{},
			folder:     newLowering(r, kind),
		}
		p.uniformComponents = cmp.Or(o.UniformComponents, limit.UniformComponents)
		p.translationUnit()
		s = p.Shader
	})
	return s, r.text.String()
}

// A parser checks each construct as it reads it, which it can because names are declared before they are used.
type parser struct {
	cursor
	*Shader
	names      map[string]*meaning
	scopes     [][]string // the names that each open scope declares
	builtIns   map[string]*variable
	signatures map[string]*function
	folder     *lowering // evaluates constant expressions

	function *function
	returns  int
	loop     *loop
}

// A meaning is what a name stands for in one scope.
type meaning struct {
	scope     int
	hidden    *meaning
	variable  *variable
	typ       *dataType
	functions []*function
	precision string // the default of a type, under its name after "precision "
}

func (p *parser) translationUnit() {
	p.openScope()
	for _, name := range []string{"int", "sampler2D", "samplerCube", "float"} {
		if name != "float" || p.kind == shader.Vertex {
			p.meaningHere("precision " + name).precision = defaultPrecision(name, p.kind)
		}
	}
	if p.peek(0).kind == endOfText && p.es() {
		p.expected("a declaration")
	}
	for p.peek(0).kind != endOfText {
		if at := p.here(); p.accept(";") {
			p.warnf(at, `expected a declaration, found ";"`)
		} else {
			p.initializers = append(p.initializers, p.declaration()...)
		}
	}
	color := p.builtIns["gl_FragColor"]
	data := p.builtIns["gl_FragData"]
	if color != nil && data != nil && color.writes > 0 && data.writes > 0 {
		p.failf(data.at, "a shader may write gl_FragColor or gl_FragData, but not both")
	}
}

func (p *parser) openScope() { p.scopes = append(p.scopes, nil) }

func (p *parser) closeScope() {
	last := len(p.scopes) - 1
	for _, name := range p.scopes[last] {
		p.names[name] = p.names[name].hidden
	}
	p.scopes = p.scopes[:last]
}

func (p *parser) atGlobalScope() bool { return len(p.scopes) == 1 }

// meaningHere returns a name's meaning in the innermost scope, which is empty if it is new.
func (p *parser) meaningHere(name string) *meaning {
	m := p.names[name]
	if scope := len(p.scopes) - 1; m == nil || m.scope != scope {
		m = &meaning{scope: scope, hidden: m}
		p.names[name] = m
		p.scopes[scope] = append(p.scopes[scope], name)
	}
	return m
}

// declare returns the meaning that a new variable, type or function fills in.
func (p *parser) declare(name token, isFunction bool) *meaning {
	if strings.HasPrefix(name.text, "gl_") {
		p.failf(name.at, `the name %v is reserved, as are all that begin with "gl_"`, name)
	}
	m := p.meaningHere(name.text)
	taken := m.variable != nil
	takenByOtherKind := m.functions != nil
	if isFunction {
		taken, takenByOtherKind = false, taken
	}
	// In GLSL 1.10, functions and variables do not share their names.
	if m.typ != nil || taken || takenByOtherKind && p.version != glsl110 {
		p.failf(name.at, "%v is already declared in this scope", name)
	}
	return m
}

func (p *parser) isName(t token) bool {
	return t.kind == word && !keywords[p.version][t.text] && p.typeNamed(t.text) == nil
}

func (p *parser) name() token {
	if !p.isName(p.peek(0)) {
		p.expected("a name")
	}
	return p.next()
}

// typeOf returns the type that a token names here, or nil.
func (p *parser) typeOf(t token) *dataType {
	if m := p.names[t.text]; m != nil {
		return m.typ
	}
	if typ := stateTypes[t.text]; typ != nil && (!p.es() || t.text == "gl_DepthRangeParameters") {
		return typ
	}
	return p.typeNamed(t.text)
}

// variableNamed returns the variable that a name means here, or nil.
func (p *parser) variableNamed(name token) *variable {
	for m := p.names[name.text]; m != nil; m = m.hidden {
		if m.variable != nil || m.typ != nil || p.version != glsl110 {
			return m.variable
		}
	}
	v := p.builtIns[name.text]
	if v == nil {
		v = newBuiltInVariable(name, p.kind, &p.language)
		if v != nil {
			p.builtIns[name.text] = v
			p.globals = append(p.globals, v)
		}
	}
	return v
}

// need120 refuses what only GLSL 1.20 has.
func (p *parser) need120(at position, what string) {
	if p.version != glsl120 {
		p.failf(at, "%s needs #version 120, and this is %v", what, &p.language)
	}
}

// toleratef lets through, with a warning, a fault that desktop drivers let through. ES has always been strict.
func (p *parser) toleratef(at position, format string, args ...any) {
	if p.es() {
		p.failf(at, format, args...)
	}
	p.warnf(at, format, args...)
}
