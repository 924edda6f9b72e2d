package arb

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A scanner holds the token that comes next, which is "" at the end of the text.
type scanner struct {
	source  string
	token   string
	at, end int
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c == '_' || c == '$' || c|0x20 >= 'a' && c|0x20 <= 'z' }

// A number does not take the first dot of a range, and 1D, 2D and 3D are words.
var numberPattern = regexp.MustCompile(`^(?:[123]D|\d+\.\.|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`)

// next returns the token, and moves on.
func (s *scanner) next() string {
	taken, rest := s.token, s.source[s.end:]
	for rest = strings.TrimLeft(rest, " \t\r\n"); strings.HasPrefix(rest, "#"); rest = strings.TrimLeft(rest, " \t\r\n") {
		if end := strings.IndexAny(rest, "\r\n"); end >= 0 {
			rest = rest[end:]
		} else {
			rest = ""
		}
	}
	length := min(len(rest), 1)
	switch {
	case rest == "":
	case isLetter(rest[0]):
		for length < len(rest) && (isLetter(rest[length]) || isDigit(rest[length])) {
			length++
		}
	case strings.HasPrefix(rest, ".."):
		length = 2
	case isDigit(rest[0]) || len(rest) > 1 && rest[0] == '.' && isDigit(rest[1]):
		length = len(strings.TrimSuffix(numberPattern.FindString(rest), ".."))
	}
	s.at = len(s.source) - len(rest)
	s.token = rest[:length]
	s.end = s.at + length
	return taken
}

// failf ends the parse with an error at a byte of the text.
func (s *scanner) failf(at int, format string, args ...any) {
	line := 1 + strings.Count(s.source[:at], "\n")
	column := at - strings.LastIndexByte(s.source[:at], '\n')
	panic(&Error{at, fmt.Sprintf("line %d, column %d: %.300s", line, column, fmt.Sprintf(format, args...))})
}

func (s *scanner) expected(what string) {
	if s.token == "" {
		s.failf(s.at, "expected %s, found the end of the text", what)
	}
	s.failf(s.at, "expected %s, found %+q", what, s.token)
}

func (s *scanner) sees(token string) bool { return s.token == token }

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

// member accepts a dot and one of some words, and returns the word's place among them, or -1.
func (s *scanner) member(words ...string) int {
	if ahead := *s; ahead.accept(".") {
		for i, word := range words {
			if ahead.accept(word) {
				*s = ahead
				return i
			}
		}
	}
	return -1
}

func (s *scanner) expectMember(words ...string) int {
	i := s.member(words...)
	if i < 0 {
		s.expect(".")
		s.expected(strings.Join(words, " or "))
	}
	return i
}

// integer reads one that is below a limit.
func (s *scanner) integer(limit int) int {
	n, err := strconv.Atoi(s.token)
	if err != nil || n >= limit {
		s.expected(fmt.Sprintf("an integer from 0 to %d", limit-1))
	}
	s.next()
	return n
}

// span reads an index in brackets or, if many may be named, a range.
func (s *scanner) span(limit int, many bool) (first, last int) {
	s.expect("[")
	first = s.integer(limit)
	last = first
	if many && s.accept("..") {
		at := s.at
		last = s.integer(limit)
		if last < first {
			s.failf(at, "expected the range to end at %d or above", first)
		}
	}
	s.expect("]")
	return first, last
}

func (s *scanner) index(limit int) int {
	i, _ := s.span(limit, false)
	return i
}

func (s *scanner) optionalIndex(limit int) int {
	if s.sees("[") {
		return s.index(limit)
	}
	return 0
}

// sign reads an optional one, and reports whether it is a minus.
func (s *scanner) sign() bool { return !s.accept("+") && s.accept("-") }

func (s *scanner) seesNumber() bool {
	return s.token != "" && (isDigit(s.token[0]) || len(s.token) > 1 && isDigit(s.token[1]) && s.token[0] == '.') &&
		!strings.HasSuffix(s.token, "D")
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
