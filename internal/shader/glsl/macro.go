package glsl

import (
	"slices"
	"strings"
)

type macro struct {
	// parameters holds the index of each parameter. It is nil for an object-like macro.
	parameters map[string]int
	body       []token
	predefined bool
	expanding  bool // its expansion is being rescanned, so it cannot expand again
}

func (m *macro) isFunctionLike() bool { return m.parameters != nil }

// macroName reads the name in a #define or an #undef.
func (p *preprocessor) macroName(line *cursor) token {
	const reserved = "the macro name %v is reserved"
	name := line.expectKind(word, "a macro's name")
	switch m := p.macros[name.text]; {
	case m != nil && m.predefined, name.text == "defined":
		p.failf(name.at, reserved, name)
	case strings.HasPrefix(name.text, "GL_"):
		p.checkFeaturef(p.infoLog, name.at, macroNamesWithGLPrefix, reserved, name)
	}
	return name
}

func (p *preprocessor) define(line *cursor) {
	name := p.macroName(line)
	m := &macro{}
	if line.sees("(") && !line.peek(0).spaced {
		m.parameters = p.macroParameters(line)
	}
	m.body = slices.Clone(line.tokens[:len(line.tokens)-1])
	if n := len(m.body); n > 0 && (m.body[0].text == "##" || m.body[n-1].text == "##") {
		p.failf(name.at, `expected a token on each side of "##"`)
	}
	if i := slices.IndexFunc(m.body, func(t token) bool { return t.text == "#" }); i >= 0 {
		p.failf(m.body[i].at, `GLSL has no strings, and so no "#" operator`)
	}
	if old := p.macros[name.text]; old != nil && !old.equal(m) {
		p.failf(name.at, "the macro %v is already defined differently", name)
	}
	p.macros[name.text] = m
}

func (p *preprocessor) macroParameters(line *cursor) map[string]int {
	parameters := map[string]int{}
	line.expect("(")
	for !line.accept(")") {
		if len(parameters) > 0 {
			line.expect(",")
		}
		name := line.expectKind(word, "a parameter's name")
		if _, repeated := parameters[name.text]; repeated {
			p.failf(name.at, "the parameter %v is repeated", name)
		}
		parameters[name.text] = len(parameters)
	}
	return parameters
}

// equal reports whether two definitions are the same, so that one may repeat the other.
func (m *macro) equal(other *macro) bool {
	if m.isFunctionLike() != other.isFunctionLike() || len(m.parameters) != len(other.parameters) {
		return false
	}
	return slices.EqualFunc(m.body, other.body, func(a, b token) bool {
		return a.text == b.text && m.parameters[a.text] == other.parameters[b.text]
	})
}
