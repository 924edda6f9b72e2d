package glsl

import (
	"strconv"
	"strings"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	endOfLine
	endOfMacro // follows the expansion of the macro that the text names
	word
	number
	punctuation
)

type token struct {
	text   string
	at     position
	kind   tokenKind
	spaced bool // white space comes before it
	inert  bool // it names a macro in that macro's own expansion, so it never expands
}

func (t token) String() string {
	switch t.kind {
	case endOfText:
		return "the end of the text"
	case endOfLine:
		return "the end of the line"
	}
	return strconv.QuoteToASCII(t.text)
}

// A scanner splits text into the preprocessor's tokens.
type scanner struct {
	*report
	rest string
	at   position
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c == '_' || c|0x20 >= 'a' && c|0x20 <= 'z' }

// lineBreak returns the length of the one that begins a text, or 0.
func lineBreak(text string) int {
	switch {
	case strings.HasPrefix(text, "\r\n"), strings.HasPrefix(text, "\n\r"):
		return 2
	case text != "" && (text[0] == '\r' || text[0] == '\n'):
		return 1
	}
	return 0
}

// skip passes n bytes, and counts the lines in them.
func (s *scanner) skip(n int) {
	for end := len(s.rest) - n; len(s.rest) > end; {
		if length := lineBreak(s.rest); length > 0 {
			s.rest = s.rest[length:]
			s.at.line++
			s.at.column = 1
		} else {
			s.rest = s.rest[1:]
			s.at.column++
		}
	}
}

// blank returns the length of the white space or comment that comes next, or 0.
func (s *scanner) blank() int {
	const byteOrderMark = "\xef\xbb\xbf"
	switch {
	case s.rest == "" || isLetter(s.rest[0]):
	case strings.IndexByte(" \t\v\f\x00", s.rest[0]) >= 0: // some programs count a string's terminator
		return 1
	case strings.HasPrefix(s.rest, "//"):
		if end := strings.IndexAny(s.rest, "\r\n"); end >= 0 {
			return end
		}
		return len(s.rest)
	case strings.HasPrefix(s.rest, "/*"):
		end := strings.Index(s.rest[2:], "*/")
		if end < 0 {
			s.failf(s.at, `expected "*/" to end this comment`)
		}
		return end + 4
	case s.rest[0] == '\\' && lineBreak(s.rest[1:]) > 0:
		s.warnf(s.at, "this version of GLSL has no line continuation")
		return 1 + lineBreak(s.rest[1:])
	case strings.HasPrefix(s.rest, byteOrderMark):
		s.warnf(s.at, "a byte order mark is not GLSL")
		return len(byteOrderMark)
	}
	return 0
}

func (s *scanner) scan() token {
	var t token
	for n := s.blank(); n > 0; n = s.blank() {
		s.skip(n)
		t.spaced = true
	}
	var length int
	t.kind, length = measure(s.rest)
	if length > maxTokenLength {
		s.failf(s.at, "the token is longer than the limit of %d characters", maxTokenLength)
	}
	t.text = s.rest[:length]
	t.at = s.at
	s.skip(length)
	return t
}

// measure returns the kind and the length of the token that begins a text.
func measure(text string) (kind tokenKind, length int) {
	switch {
	case text == "":
		return endOfText, 0
	case isLetter(text[0]):
		for length < len(text) && (isLetter(text[length]) || isDigit(text[length])) {
			length++
		}
		return word, length
	case isDigit(text[0]) || text[0] == '.' && len(text) > 1 && isDigit(text[1]):
		return number, numberLength(text)
	case lineBreak(text) > 0:
		return endOfLine, lineBreak(text)
	case strings.HasPrefix(text, "<<="), strings.HasPrefix(text, ">>="):
		return punctuation, 3
	case len(text) > 1 && text[1] == '=' && strings.IndexByte("+-*/%<>=!&|^", text[0]) >= 0,
		len(text) > 1 && text[1] == text[0] && strings.IndexByte("+-<>&|^#", text[0]) >= 0:
		return punctuation, 2
	}
	return punctuation, 1
}

func numberLength(text string) int {
	hexadecimal := len(text) > 1 && text[1]|0x20 == 'x'
	for i := 1; i < len(text); i++ {
		c := text[i]
		signsExponent := (c == '+' || c == '-') && text[i-1]|0x20 == 'e' && !hexadecimal
		if !isLetter(c) && !isDigit(c) && c != '.' && !signsExponent {
			return i
		}
	}
	return len(text)
}

// integer reads a decimal, octal or hexadecimal number.
func integer(text string) (uint64, error) {
	switch {
	case len(text) > 1 && text[0] == '0' && text[1]|0x20 == 'x':
		return strconv.ParseUint(text[2:], 16, 64)
	case text[0] == '0':
		return strconv.ParseUint(text, 8, 64)
	}
	return strconv.ParseUint(text, 10, 64)
}

// A cursor reads a list of tokens, whose last it never passes.
type cursor struct {
	*report
	tokens []token
	depth  int
}

func (c *cursor) peek(ahead int) token { return c.tokens[min(ahead, len(c.tokens)-1)] }

func (c *cursor) here() position { return c.tokens[0].at }

func (c *cursor) next() token {
	t := c.tokens[0]
	if len(c.tokens) > 1 {
		c.tokens = c.tokens[1:]
	}
	return t
}

func (c *cursor) sees(text string) bool { return c.tokens[0].text == text }

func (c *cursor) accept(text string) bool {
	found := c.sees(text)
	if found {
		c.next()
	}
	return found
}

func (c *cursor) expected(what string) { c.failf(c.here(), "expected %s, found %v", what, c.peek(0)) }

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

// descend and ascend count the nesting of a recursive rule.
func (c *cursor) descend() {
	c.depth++
	if c.depth > maxNesting {
		c.failf(c.here(), "nesting is deeper than the limit of %d", maxNesting)
	}
}

func (c *cursor) ascend() { c.depth-- }
