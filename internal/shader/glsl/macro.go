package glsl

import (
	"slices"
	"strconv"
	"strings"
)

type macro struct {
	parameters map[string]int // nil if it takes no parentheses
	body       []token
	predefined bool
	expanding  bool
}

// macroName reads a name that a program may define.
func (p *preprocessor) macroName(line *cursor) token {
	name := line.expectKind(word, "a macro's name")
	if m := p.macros[name.text]; m != nil && m.predefined || name.text == "defined" || p.es() && strings.HasPrefix(name.text, "GL_") {
		p.failf(name.at, "the macro name %v is reserved", name)
	}
	if strings.HasPrefix(name.text, "GL_") {
		p.warnf(name.at, "the macro name %v is reserved", name)
	}
	return name
}

func (p *preprocessor) define(line *cursor) {
	name := p.macroName(line)
	m := &macro{}
	if !line.peek(0).spaced && line.accept("(") {
		m.parameters = map[string]int{}
		for !line.accept(")") {
			if len(m.parameters) > 0 {
				line.expect(",")
			}
			parameter := line.expectKind(word, "a parameter's name")
			if _, repeated := m.parameters[parameter.text]; repeated {
				p.failf(parameter.at, "the parameter %v is repeated", parameter)
			}
			m.parameters[parameter.text] = len(m.parameters)
		}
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

func (m *macro) equal(other *macro) bool {
	return (m.parameters == nil) == (other.parameters == nil) && len(m.parameters) == len(other.parameters) &&
		slices.EqualFunc(m.body, other.body, func(a, b token) bool {
			return a.text == b.text && m.parameters[a.text] == other.parameters[b.text]
		})
}

// An expansion is the tokens that are still to be read: what macros have given, last first, and then the input.
type expansion struct {
	*preprocessor
	given, input []token
}

// front returns the next token, or nil. A macro whose tokens have all been read may expand again.
func (e *expansion) front() *token {
	for n := len(e.given); n > 0; n-- {
		if e.given[n-1].kind != endOfMacro {
			return &e.given[n-1]
		}
		e.macros[e.given[n-1].text].expanding = false
		e.given = e.given[:n-1]
	}
	if len(e.input) == 0 {
		return nil
	}
	return &e.input[0]
}

// take removes the next token, which the construct at a position needs.
func (e *expansion) take(at position, what string) token {
	front := e.front()
	if front == nil {
		e.failf(at, "expected %s", what)
	}
	t := *front
	if n := len(e.given); n > 0 {
		e.given = e.given[:n-1]
	} else {
		e.input = e.input[1:]
	}
	if t.kind == word {
		m := e.macros[t.text]
		t.inert = t.inert || m != nil && m.expanding
	}
	return t
}

func (e *expansion) opens() bool {
	front := e.front()
	return front != nil && front.text == "("
}

func (p *preprocessor) spend(at position, tokens int) {
	p.macroTokens += tokens
	if p.macroTokens > maxMacroTokens {
		p.failf(at, "macros expand to more than the limit of %d tokens", maxMacroTokens)
	}
}

// weight counts tokens, and a long one as several.
func weight(tokens []token) (n int) {
	for _, t := range tokens {
		n += 1 + len(t.text)/longName
	}
	return n
}

func numberToken(at position, n int64) token {
	return token{kind: number, text: strconv.FormatInt(n, 10), at: at}
}

// expand appends the input to the output, with its macros replaced. In a condition, "defined" is an operator.
func (p *preprocessor) expand(output, input []token, inCondition bool) []token {
	e := expansion{preprocessor: p, input: input}
	for e.front() != nil {
		t := e.take(position{}, "")
		switch m := p.macros[t.text]; {
		case inCondition && t.text == "defined":
			output = append(output, e.defined(t.at))
		case m == nil || t.inert || m.parameters != nil && !e.opens():
			output = append(output, t)
		case t.text == "__LINE__":
			output = append(output, numberToken(t.at, int64(uint32(t.at.line))))
		case t.text == "__FILE__":
			output = append(output, numberToken(t.at, int64(uint32(t.at.source))))
		default:
			body := p.substitute(t.at, m, e.arguments(t, m), inCondition)
			slices.Reverse(body)
			e.given = append(append(e.given, token{kind: endOfMacro, text: t.text}), body...)
			m.expanding = true
		}
	}
	return output
}

func (e *expansion) defined(at position) token {
	const wanted = `a macro's name, or one in parentheses, after "defined"`
	name := e.take(at, wanted)
	if name.text == "(" {
		name = e.take(at, wanted)
		if e.take(at, wanted).text != ")" {
			e.failf(at, "expected %s", wanted)
		}
	}
	if name.kind != word {
		e.failf(at, "expected %s", wanted)
	}
	return numberToken(at, truth(e.macros[name.text] != nil))
}

func (e *expansion) arguments(name token, m *macro) [][]token {
	if m.parameters == nil {
		return nil
	}
	e.take(name.at, "")
	arguments := [][]token{nil}
	for depth := 0; ; {
		t := e.take(name.at, `")" to end the macro's arguments`)
		e.spend(name.at, 1)
		switch {
		case t.text == "(":
			depth++
		case t.text == ")" && depth > 0:
			depth--
		case t.text == "," && depth == 0:
			arguments = append(arguments, nil)
			continue
		case t.text == ")":
			if len(arguments) != max(len(m.parameters), 1) || len(m.parameters) == 0 && arguments[0] != nil {
				e.failf(name.at, "expected %d arguments for the macro %v, found %d", len(m.parameters), name, len(arguments))
			}
			return arguments
		}
		arguments[len(arguments)-1] = append(arguments[len(arguments)-1], t)
	}
}

// substitute returns a macro's body with its arguments in place.
func (p *preprocessor) substitute(at position, m *macro, arguments [][]token, inCondition bool) (body []token) {
	p.macroDepth++
	if p.macroDepth > maxNesting {
		p.failf(at, "macro calls are nested deeper than the limit of %d", maxNesting)
	}
	expanded := make([][]token, len(arguments))
	operand := 0 // where the left side of a "##" begins
	for i, t := range m.body {
		if t.text == "##" {
			continue
		}
		t.at = at
		part := []token{t}
		pasted := i > 0 && m.body[i-1].text == "##"
		if k, ok := m.parameters[t.text]; ok && (pasted || i+1 < len(m.body) && m.body[i+1].text == "##") {
			part = arguments[k]
		} else if ok {
			if expanded[k] == nil {
				expanded[k] = p.expand([]token{}, arguments[k], inCondition)
			}
			part = expanded[k]
		}
		p.spend(at, 1+weight(part))
		if !pasted {
			operand = len(body)
		} else if len(body) > operand && len(part) > 0 {
			body[len(body)-1] = p.paste(body[len(body)-1], part[0])
			part = part[1:]
		}
		body = append(body, part...)
	}
	p.macroDepth--
	return body
}

func (p *preprocessor) paste(left, right token) token {
	text := left.text + right.text
	kind, length := measure(text)
	p.spend(left.at, length/16)
	if length != len(text) || length > maxTokenLength {
		p.failf(left.at, "expected one token, within the limit of %d characters, from %v and %v", maxTokenLength, left, right)
	}
	return token{kind: kind, text: text, at: left.at}
}
