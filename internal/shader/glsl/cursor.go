package glsl

import "strconv"

// A cursor reads a list of tokens for a recursive-descent parser. The last token ends the line or the text, and the
// cursor stays on it.
type cursor struct {
	*infoLog
	tokens []token
	depth  int // see descend
}

func (c *cursor) peek(ahead int) token { return c.tokens[min(ahead, len(c.tokens)-1)] }

func (c *cursor) here() position { return c.tokens[0].at }

// next consumes a token and returns it.
func (c *cursor) next() token {
	t := c.tokens[0]
	if len(c.tokens) > 1 {
		c.tokens = c.tokens[1:]
	}
	return t
}

// sees reports whether the next token has some text.
func (c *cursor) sees(text string) bool { return c.tokens[0].text == text }

// accept consumes the next token if it has some text, and reports whether it did.
func (c *cursor) accept(text string) bool {
	found := c.sees(text)
	if found {
		c.next()
	}
	return found
}

// expected fails at the next token.
func (c *cursor) expected(what string) { c.failf(c.here(), "expected %s, found %v", what, c.peek(0)) }

// expect consumes the next token, and fails unless it has some text.
func (c *cursor) expect(text string) {
	if !c.accept(text) {
		c.expected(strconv.Quote(text))
	}
}

func (c *cursor) expectKind(kind tokenKind, what string) token {
	if c.peek(0).kind != kind {
		c.expected(what)
	}
	return c.next()
}

// descend and ascend surround a recursive rule of the grammar, to bound the depth of the recursion.
func (c *cursor) descend() {
	c.depth++
	if c.depth > maxNesting {
		c.failf(c.here(), "nesting is deeper than the limit of %d", maxNesting)
	}
}

func (c *cursor) ascend() { c.depth-- }
