package glsl

import (
	"strconv"
	"strings"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	endOfLine
	endOfMacro // marks the end of a macro's expansion; its text is the macro's name
	word       // an identifier or a keyword
	number
	punctuation
)

type token struct {
	text     string
	at       position
	kind     tokenKind
	spaced   bool // white space comes before it
	noExpand bool // it names a macro inside that macro's own expansion, so it is never expanded
}

func (t token) endsLine() bool { return t.kind == endOfLine || t.kind == endOfText }

func (t token) String() string {
	switch t.kind {
	case endOfText:
		return "the end of the text"
	case endOfLine:
		return "the end of the line"
	}
	return strconv.QuoteToASCII(t.text)
}

// A scanner splits text into preprocessing tokens.
type scanner struct {
	*infoLog
	rest string   // the text that has not been read
	at   position // of the start of rest
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// lowerCase converts a letter. It turns no other byte into a letter.
func lowerCase(c byte) byte { return c | 0x20 }

func isLetter(c byte) bool { return c == '_' || lowerCase(c) >= 'a' && lowerCase(c) <= 'z' }

// lineBreak returns the length of the line break that begins a text, or 0.
func lineBreak(text string) int {
	switch {
	case strings.HasPrefix(text, "\r\n"), strings.HasPrefix(text, "\n\r"):
		return 2
	case text != "" && (text[0] == '\r' || text[0] == '\n'):
		return 1
	}
	return 0
}

// skip consumes n bytes, and advances the position.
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
	const (
		whiteSpace    = " \t\v\f\x00" // some programs include the terminating NUL in a string's length
		byteOrderMark = "\xef\xbb\xbf"
	)
	switch {
	case s.rest == "" || isLetter(s.rest[0]):
	case strings.IndexByte(whiteSpace, s.rest[0]) >= 0:
		return 1
	case strings.HasPrefix(s.rest, "//"):
		if end := strings.IndexAny(s.rest, "\r\n"); end >= 0 {
			return end
		}
		return len(s.rest)
	case strings.HasPrefix(s.rest, "/*"):
		inside := strings.Index(s.rest[len("/*"):], "*/")
		if inside < 0 {
			s.failf(s.at, `expected "*/" to end this comment`)
		}
		return len("/*") + inside + len("*/")
	case s.rest[0] == '\\' && lineBreak(s.rest[1:]) > 0:
		s.toleratef(s.at, "this version of GLSL has no line continuation")
		return 1 + lineBreak(s.rest[1:])
	case strings.HasPrefix(s.rest, byteOrderMark):
		s.toleratef(s.at, "a byte order mark is not GLSL")
		return len(byteOrderMark)
	}
	return 0
}

// scan reads the next token.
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

// numberLength returns the length of a preprocessing number, which may still turn out to be malformed.
func numberLength(text string) int {
	hexadecimal := len(text) > 1 && lowerCase(text[1]) == 'x'
	for i := 1; i < len(text); i++ {
		c := text[i]
		followsExponent := lowerCase(text[i-1]) == 'e' && !hexadecimal
		isExponentSign := followsExponent && (c == '+' || c == '-')
		if !isLetter(c) && !isDigit(c) && c != '.' && !isExponentSign {
			return i
		}
	}
	return len(text)
}

// parseInteger reads a decimal, octal or hexadecimal number.
func parseInteger(text string) (uint64, error) {
	switch {
	case len(text) > 1 && text[0] == '0' && lowerCase(text[1]) == 'x':
		return strconv.ParseUint(text[2:], 16, 64)
	case text[0] == '0':
		return strconv.ParseUint(text, 8, 64)
	}
	return strconv.ParseUint(text, 10, 64)
}
