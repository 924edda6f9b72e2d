package arb

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A scanner splits a text into tokens, and holds the next one.
type scanner struct {
	source  string
	token   string // "" at the end of the text
	at, end int    // the offsets of the token's start and end
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool {
	lowerCase := c | 0x20
	return c == '_' || c == '$' || lowerCase >= 'a' && lowerCase <= 'z'
}

// numberPattern matches a token that begins like a number. That is a texture target such as 2D; or an integer with
// the ".." of a range, whose first dot is no decimal point; or any other number.
var numberPattern = regexp.MustCompile(`^(?:[123]D|\d+\.\.|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`)

func beginsNumber(text string) bool {
	text = strings.TrimPrefix(text, ".")
	return text != "" && isDigit(text[0])
}

// skipBlanks returns a text without its leading white space and comments.
func skipBlanks(text string) string {
	for {
		text = strings.TrimLeft(text, " \t\r\n")
		if !strings.HasPrefix(text, "#") {
			return text
		}
		endOfComment := strings.IndexAny(text, "\r\n")
		if endOfComment < 0 {
			return ""
		}
		text = text[endOfComment:]
	}
}

// tokenLength returns the length of the token that begins a text.
func tokenLength(text string) int {
	switch {
	case text == "":
		return 0
	case isLetter(text[0]):
		length := 1
		for length < len(text) && (isLetter(text[length]) || isDigit(text[length])) {
			length++
		}
		return length
	case strings.HasPrefix(text, ".."):
		return 2
	case beginsNumber(text):
		return len(strings.TrimSuffix(numberPattern.FindString(text), ".."))
	}
	return 1
}

// next consumes the token and returns it.
func (s *scanner) next() string {
	consumed := s.token
	rest := skipBlanks(s.source[s.end:])
	s.token = rest[:tokenLength(rest)]
	s.at = len(s.source) - len(rest)
	s.end = s.at + len(s.token)
	return consumed
}

// failf ends the parse with an error at an offset in the text. It does not return.
func (s *scanner) failf(at int, format string, args ...any) {
	line := 1 + strings.Count(s.source[:at], "\n")
	column := at - strings.LastIndexByte(s.source[:at], '\n')
	// The message is cut short, because it may quote a token of any length.
	message := fmt.Sprintf("line %d, column %d: %.300s", line, column, fmt.Sprintf(format, args...))
	panic(&Error{Position: at, Message: message})
}

// expected fails at the token.
func (s *scanner) expected(what string) {
	if s.token == "" {
		s.failf(s.at, "expected %s, found the end of the text", what)
	}
	s.failf(s.at, "expected %s, found %+q", what, s.token)
}

func (s *scanner) sees(token string) bool { return s.token == token }

// accept consumes the token if it is the one given, and reports whether it did.
func (s *scanner) accept(token string) bool {
	found := s.sees(token)
	if found {
		s.next()
	}
	return found
}

func (s *scanner) expect(token string) {
	if !s.accept(token) {
		s.expected(strconv.Quote(token))
	}
}

// member consumes a dot and one of some words, and returns the word. If those do not come next, it returns "".
func (s *scanner) member(words ...string) string {
	if !s.sees(".") {
		return ""
	}
	ahead := *s
	ahead.next()
	if !slices.Contains(words, ahead.token) {
		return ""
	}
	*s = ahead
	return s.next()
}

// expectMember is like member, but fails where that returns "".
func (s *scanner) expectMember(words ...string) string {
	word := s.member(words...)
	if word == "" {
		s.expect(".")
		s.expected(strings.Join(words, " or "))
	}
	return word
}

// integer reads an integer that is below a limit.
func (s *scanner) integer(limit int) int {
	n, err := strconv.Atoi(s.token)
	if err != nil || n >= limit {
		s.expected(fmt.Sprintf("an integer from 0 to %d", limit-1))
	}
	s.next()
	return n
}

// indexRange reads "[n]" or, if a range is allowed, "[m..n]".
func (s *scanner) indexRange(limit int, allowsRange bool) (first, last int) {
	s.expect("[")
	first = s.integer(limit)
	last = first
	if allowsRange && s.sees("..") {
		s.next()
		at := s.at
		last = s.integer(limit)
		if last < first {
			s.failf(at, "expected the range to end at %d or above", first)
		}
	}
	s.expect("]")
	return first, last
}

// index reads "[n]".
func (s *scanner) index(limit int) int {
	i, _ := s.indexRange(limit, false)
	return i
}

// optionalIndex reads "[n]", or returns 0.
func (s *scanner) optionalIndex(limit int) int {
	if s.sees("[") {
		return s.index(limit)
	}
	return 0
}

// sign reads an optional sign, and reports whether it is a minus.
func (s *scanner) sign() (negative bool) {
	if s.accept("+") {
		return false
	}
	return s.accept("-")
}

func (s *scanner) seesNumber() bool {
	isTextureTarget := strings.HasSuffix(s.token, "D")
	return beginsNumber(s.token) && !isTextureTarget
}

func (s *scanner) signedNumber() float32 {
	negative := s.sign()
	if !s.seesNumber() {
		s.expected("a number")
	}
	f, _ := strconv.ParseFloat(s.next(), 32) // one that is too large is infinite
	if negative {
		f = -f
	}
	return float32(f)
}
