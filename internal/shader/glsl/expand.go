package glsl

import (
	"slices"
	"strconv"
)

// An expander reads the tokens that macro expansion has still to scan.
type expander struct {
	*preprocessor
	// rescan is a stack of the tokens that macros have produced. They come before the rest of the input.
	rescan []token
	input  []token
}

// expand appends the input to the output, with its macros replaced. In a condition, "defined" is an operator.
func (p *preprocessor) expand(output, input []token, inCondition bool) []token {
	e := expander{preprocessor: p, input: input}
	for e.peek() != nil {
		t := e.take()
		switch m := p.macros[t.text]; {
		case inCondition && t.text == "defined":
			output = append(output, e.definedOperator(t.at))
		case m == nil, t.noExpand, m.isFunctionLike() && !e.seesParenthesis():
			output = append(output, t)
		case t.text == "__LINE__":
			output = append(output, numberToken(t.at, int64(uint32(t.at.line))))
		case t.text == "__FILE__":
			output = append(output, numberToken(t.at, int64(uint32(t.at.source))))
		default:
			arguments := e.arguments(t, m)
			body := p.substitute(t.at, m, arguments, inCondition)
			slices.Reverse(body)
			e.rescan = append(e.rescan, token{kind: endOfMacro, text: t.text})
			e.rescan = append(e.rescan, body...)
			m.expanding = true
		}
	}
	return output
}

// peek returns the next token, or nil. When it passes the end of a macro's expansion, that macro may expand again.
func (e *expander) peek() *token {
	for len(e.rescan) > 0 {
		top := &e.rescan[len(e.rescan)-1]
		if top.kind != endOfMacro {
			return top
		}
		e.macros[top.text].expanding = false
		e.rescan = e.rescan[:len(e.rescan)-1]
	}
	if len(e.input) == 0 {
		return nil
	}
	return &e.input[0]
}

// take consumes the next token, which must exist.
func (e *expander) take() token {
	t := *e.peek()
	if n := len(e.rescan); n > 0 {
		e.rescan = e.rescan[:n-1]
	} else {
		e.input = e.input[1:]
	}
	if t.kind != word {
		return t
	}
	if m := e.macros[t.text]; m != nil && m.expanding {
		t.noExpand = true
	}
	return t
}

// takeExpected consumes the next token. If there is none, it fails at some position.
func (e *expander) takeExpected(at position, what string) token {
	if e.peek() == nil {
		e.failf(at, "expected %s", what)
	}
	return e.take()
}

func (e *expander) seesParenthesis() bool {
	next := e.peek()
	return next != nil && next.text == "("
}

func numberToken(at position, n int64) token {
	return token{kind: number, text: strconv.FormatInt(n, 10), at: at}
}

// definedOperator reads the operand of "defined", and returns 1 or 0.
func (e *expander) definedOperator(at position) token {
	const wanted = `a macro's name, or one in parentheses, after "defined"`
	name := e.takeExpected(at, wanted)
	if name.text == "(" {
		name = e.takeExpected(at, wanted)
		closing := e.takeExpected(at, wanted)
		if closing.text != ")" {
			e.failf(at, "expected %s", wanted)
		}
	}
	if name.kind != word {
		e.failf(at, "expected %s", wanted)
	}
	return numberToken(at, boolToInt(e.macros[name.text] != nil))
}

// arguments reads the arguments of a function-like macro, with their parentheses.
func (e *expander) arguments(name token, m *macro) [][]token {
	if !m.isFunctionLike() {
		return nil
	}
	e.take() // the opening parenthesis
	arguments := [][]token{nil}
	depth := 0
	for {
		t := e.takeExpected(name.at, `")" to end the macro's arguments`)
		e.countTokens(name.at, 1)
		switch {
		case t.text == "(":
			depth++
		case t.text == ")" && depth > 0:
			depth--
		case t.text == "," && depth == 0:
			arguments = append(arguments, nil)
			continue
		case t.text == ")":
			e.checkArgumentCount(name, m, arguments)
			return arguments
		}
		last := len(arguments) - 1
		arguments[last] = append(arguments[last], t)
	}
}

func (e *expander) checkArgumentCount(name token, m *macro, arguments [][]token) {
	// Empty parentheses are read as one empty argument, and also suit a macro with no parameters.
	isEmpty := len(arguments) == 1 && arguments[0] == nil
	if isEmpty && len(m.parameters) == 0 {
		return
	}
	if len(arguments) != len(m.parameters) {
		e.failf(name.at, "expected %d arguments for the macro %v, found %d", len(m.parameters), name, len(arguments))
	}
}

// substitute returns a macro's body, with the arguments in place of the parameters, and with "##" applied.
func (p *preprocessor) substitute(at position, m *macro, arguments [][]token, inCondition bool) (body []token) {
	p.macroDepth++
	if p.macroDepth > maxNesting {
		p.failf(at, "macro calls are nested deeper than the limit of %d", maxNesting)
	}
	expanded := make([][]token, len(arguments)) // each argument is expanded on its first use
	leftOperand := 0                            // the index in body at which the left operand of a "##" would begin
	for i, t := range m.body {
		if t.text == "##" {
			continue
		}
		followsPaste := i > 0 && m.body[i-1].text == "##"
		precedesPaste := i+1 < len(m.body) && m.body[i+1].text == "##"

		t.at = at
		replacement := []token{t}
		switch k, isParameter := m.parameters[t.text]; {
		case !isParameter:
		case followsPaste || precedesPaste:
			replacement = arguments[k]
		default:
			if expanded[k] == nil {
				expanded[k] = p.expand([]token{}, arguments[k], inCondition)
			}
			replacement = expanded[k]
		}
		p.countTokens(at, 1+tokenCost(replacement))

		if !followsPaste {
			leftOperand = len(body)
		} else if len(body) > leftOperand && len(replacement) > 0 { // neither operand is empty
			body[len(body)-1] = p.paste(body[len(body)-1], replacement[0])
			replacement = replacement[1:]
		}
		body = append(body, replacement...)
	}
	p.macroDepth--
	return body
}

// paste joins two tokens into one.
func (p *preprocessor) paste(left, right token) token {
	const copiedCharactersPerToken = 16
	text := left.text + right.text
	kind, length := measure(text)
	p.countTokens(left.at, length/copiedCharactersPerToken)
	if length != len(text) || length > maxTokenLength {
		p.failf(left.at, "expected one token, within the limit of %d characters, from %v and %v", maxTokenLength, left, right)
	}
	return token{kind: kind, text: text, at: left.at}
}

// countTokens counts the work of expansion against maxMacroTokens.
func (p *preprocessor) countTokens(at position, tokens int) {
	p.macroTokens += tokens
	if p.macroTokens > maxMacroTokens {
		p.failf(at, "macros expand to more than the limit of %d tokens", maxMacroTokens)
	}
}

// tokenCost counts some tokens, and a long one as several.
func tokenCost(tokens []token) (cost int) {
	for _, t := range tokens {
		cost += 1 + len(t.text)/charactersPerUnit
	}
	return cost
}
