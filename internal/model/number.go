package model

import (
	"errors"
	"math"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
)

// maxDigits is how many decimal digits a uint64 always holds.
const maxDigits = 19

var powersOfTen = func() (powers [maxDigits + 1]uint64) {
	powers[0] = 1
	for i := 1; i < len(powers); i++ {
		powers[i] = 10 * powers[i-1]
	}
	return powers
}()

// number reads the next word of the line as a number, which may be NaN or infinite.
func (s *scanner) number() float64 {
	if !s.skipBlanks() {
		s.expected("a number", nil)
		return 0
	}
	start := s.offset
	sign := 1.0
	if s.text[start] == '-' {
		start++
		sign = -1
	}
	value, end := appendDigits(0, s.text, start)
	digits := end - start
	decimals := 0
	if end < len(s.text) && s.text[end] == '.' {
		point := end
		value, end = appendDigits(value, s.text, point+1)
		decimals = end - point - 1
		s.commas.sawPoint = true
	}
	digits += decimals
	if digits == 0 || digits > maxDigits || !s.endsWord(end) {
		return s.unusualNumber()
	}
	s.offset = end
	return sign * divide(value, powersOfTen[decimals])
}

// divide rounds only once, so that the fast path agrees with strconv to the last bit.
func divide(value, power uint64) float64 {
	if value < 1<<53 {
		return float64(int64(value)) / float64(power) // both are exact
	}
	// Normalize both numbers, and divide value * 2^63 by power. The quotient then has 63 or 64 bits.
	valueShift := bits.LeadingZeros64(value)
	powerShift := bits.LeadingZeros64(power)
	dividend := value << valueShift
	quotient, remainder := bits.Div64(dividend>>1, dividend<<63, power<<powerShift)
	// The sticky bit makes the conversion to float64 round as the exact quotient would.
	stickyBit := min(remainder, 1)
	return math.Ldexp(float64(quotient|stickyBit), powerShift-valueShift-63)
}

// appendDigits adds the digits at offset to the end of value, and returns the offset after them.
func appendDigits(value uint64, text []byte, offset int) (uint64, int) {
	for i, c := range text[offset:] {
		c -= '0'
		if c > 9 {
			return value, offset + i
		}
		value = value*10 + uint64(c)
	}
	return value, len(text)
}

// notANumber matches how C libraries print NaN and infinity, such as -nan(ind) and 1.#QNAN0.
var notANumber = regexp.MustCompile(`(?i)^[-+]?(nan|1[.,]#)`)

// respeller turns a decimal comma, a typeset minus and Fortran's exponent into what strconv reads.
var respeller = strings.NewReplacer(",", ".", "\u2212", "-", "D", "e", "d", "e")

// unusualNumber is the slow path of number, for exponents, decimal commas and other rare spellings.
func (s *scanner) unusualNumber() float64 {
	word := s.word()
	if value, err := strconv.ParseFloat(string(word), 64); err == nil {
		return value
	}
	if notANumber.Match(word) {
		return math.NaN()
	}
	spelling, _, _ := strings.Cut(string(word), "#")
	spelling = strings.TrimSuffix(spelling, ",")
	hasComma := strings.Contains(spelling, ",")
	value, err := strconv.ParseFloat(respeller.Replace(spelling), 64)
	switch {
	case err == nil || errors.Is(err, strconv.ErrRange):
		if hasComma {
			s.commas.note(spelling, s.offset)
		}
		if len(spelling) < len(word) && word[len(spelling)] == '#' {
			s.offset -= len(word) - len(spelling)
		}
	case hasComma:
		s.fail(quote(string(word)) + " is not a number: a comma may be a decimal comma, but may not separate values or thousands")
	default:
		s.expected("a number", word)
	}
	return value
}

// commaEvidence decides whether 1,234 is a little over one or over a thousand. It is the former,
// unless the file uses decimal points and no comma in it is plainly decimal.
type commaEvidence struct {
	sawPoint, sawDecimalComma bool
	ambiguous                 string
	ambiguousOffset           int
}

var groupedThousands = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)

func (e *commaEvidence) note(spelling string, offset int) {
	switch {
	case e.sawDecimalComma:
	case !groupedThousands.MatchString(spelling):
		e.sawDecimalComma = true
	case e.ambiguous == "":
		e.ambiguous = spelling
		e.ambiguousOffset = offset
	}
}

// finish returns the scanner's failure, if any, once the whole text has been read.
func (s *scanner) finish() error {
	if e := s.commas; e.ambiguous != "" && e.sawPoint && !e.sawDecimalComma {
		s.failAt(e.ambiguousOffset, "the comma in "+quote(e.ambiguous)+" may be a decimal comma or mark thousands, since other numbers have points: write it with a point or without the comma")
	}
	return s.err
}

func (s *scanner) vector() Vector { return Vector{X: s.number(), Y: s.number(), Z: s.number()} }
