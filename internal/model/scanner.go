package model

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
)

// A scanner takes text apart into lines and words without copying it. Lines end in LF, CRLF or CR,
// a backslash continues one, and # starts a comment. A failure skips to the end of the text, and the
// first one stays in err, so that a reader checks only once.
type scanner struct {
	text   []byte
	offset int
	line   int32 // of the offset, while the scanner only goes forwards
	err    error
	failed bool // like err, but a reader that goes on after a bad line clears it
	commas commaEvidence
}

func newScanner(text []byte) *scanner { return &scanner{text: text, line: 1} }

func (s *scanner) more() bool { return s.offset < len(s.text) }

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// isPlain reports whether c is certainly part of a word.
func isPlain(c byte) bool { return c > '#' && c != '\\' && c < 0x80 }

// skipBlanks moves to the next word of the line, and reports whether there is one.
func (s *scanner) skipBlanks() bool {
	for s.more() {
		switch c := s.text[s.offset]; {
		case c == ' ':
			s.offset++
		case isPlain(c):
			return true
		case isLineEnd(c), c == '#':
			return false
		default:
			length := s.blankLength(s.offset)
			if length == 0 {
				return true
			}
			s.offset += length
			if c == '\\' {
				s.line++
			}
		}
	}
	return false
}

// blankLength returns the length of the blank at offset, or 0. Blanks are spaces, control characters,
// continuations, the no-break spaces of pasted text and the byte-order marks inside joined files.
func (s *scanner) blankLength(offset int) int {
	rest := s.text[offset:]
	switch c := rest[0]; {
	case c <= ' ':
		return 1
	case c == '\\':
		after := bytes.TrimLeft(rest[1:], " \t")
		if len(after) == 0 || isLineEnd(after[0]) {
			return len(rest) - len(after) + lineEndLength(after)
		}
	case bytes.HasPrefix(rest, []byte("\u00a0")):
		return len("\u00a0")
	case bytes.HasPrefix(rest, []byte(byteOrderMark)):
		return len(byteOrderMark)
	}
	return 0
}

// lineEndLength returns the length of the line end that text starts with.
func lineEndLength(text []byte) int {
	if len(text) > 1 && text[0] == '\r' && text[1] == '\n' {
		return 2
	}
	return min(len(text), 1)
}

// endsWord reports whether a word cannot go on at offset.
func (s *scanner) endsWord(offset int) bool {
	return offset >= len(s.text) || s.text[offset] <= ' ' || s.blankLength(offset) > 0
}

// word returns the next word of the line, or nil at its end.
func (s *scanner) word() []byte {
	if !s.skipBlanks() {
		return nil
	}
	start := s.offset
	end := start
	for end < len(s.text) && (isPlain(s.text[end]) || !s.endsWord(end)) {
		end++
	}
	s.offset = end
	return s.text[start:end]
}

// skipEmptyLines moves to the next word on any line, and reports whether there is one.
func (s *scanner) skipEmptyLines() bool {
	for s.more() && !s.skipBlanks() {
		s.nextLine()
	}
	return s.more()
}

// token returns the next word on any line, or nil at the end of the text.
func (s *scanner) token() []byte {
	s.skipEmptyLines()
	return s.word()
}

func (s *scanner) skipToLineEnd() {
	for s.more() && !isLineEnd(s.text[s.offset]) {
		s.offset++
	}
}

func (s *scanner) nextLine() {
	s.skipToLineEnd()
	s.offset += lineEndLength(s.text[s.offset:])
	s.line++
}

// name returns the rest of the line as one name, without quotes and with single spaces. It may start
// with #, as 3ds Max's do. Only a backslash that stands alone continues the line: others belong to Windows paths.
func (s *scanner) name() string {
	var words []string
	for continued := true; continued; {
		start := s.offset
		s.skipToLineEnd()
		line := strings.Trim(string(s.text[start:s.offset]), "\x00\x1a")
		words = append(words, strings.Fields(line)...)
		continued = len(words) > 0 && words[len(words)-1] == `\`
		if continued {
			words = words[:len(words)-1]
			s.nextLine()
		}
	}
	name, _, _ := strings.Cut(strings.Join(words, " "), " # ")
	return strings.Trim(name, `"`)
}

// isKeyword compares word with a keyword in lower case.
func isKeyword(word []byte, keyword string) bool {
	if len(word) != len(keyword) {
		return false
	}
	for i, c := range word {
		if 'A' <= c && c <= 'Z' {
			c += 'a' - 'A'
		}
		if c != keyword[i] {
			return false
		}
	}
	return true
}

// lineAt returns the number of the line that holds offset. Counting on demand keeps it off the fast path.
func (s *scanner) lineAt(offset int) int {
	before := s.text[:offset]
	lineEnds := bytes.Count(before, []byte("\n")) + bytes.Count(before, []byte("\r"))
	lineEnds -= bytes.Count(before, []byte("\r\n")) // these are counted twice above
	return 1 + lineEnds
}

func (s *scanner) fail(cause string) { s.failAt(s.offset, cause) }

func (s *scanner) failAt(offset int, cause string) {
	if s.err == nil {
		last := len(bytes.TrimRight(s.text, "\r\n"))
		s.err = fmt.Errorf("line %d: %s", s.lineAt(min(offset, last)), cause)
	}
	s.offset = len(s.text)
	s.failed = true
}

// expected fails because word stands where something else should.
func (s *scanner) expected(what string, word []byte) {
	switch {
	case len(word) > 0:
		s.fail("expected " + what + ", found " + quote(string(word)))
	case s.more():
		s.fail("expected " + what + ", but the line ends")
	default:
		s.fail("expected " + what + ", but the file ends")
	}
}

// quote makes a piece of a file short and safe enough for a one-line message.
func quote(piece string) string {
	const longest = 120
	if len(piece) > longest {
		piece = piece[:longest] + "..."
	}
	return strings.ReplaceAll(strconv.Quote(decodeName(piece)), `\\`, `\`)
}
