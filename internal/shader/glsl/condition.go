package glsl

// precedence says how tightly each binary operator binds, both in the preprocessor and in the language.
var precedence = map[string]int{
	"||": 1,
	"^^": 2,
	"&&": 3,
	"|":  4,
	"^":  5,
	"&":  6,
	"==": 7, "!=": 7,
	"<": 8, ">": 8, "<=": 8, ">=": 8,
	"<<": 9, ">>": 9,
	"+": 10, "-": 10,
	"*": 11, "/": 11, "%": 11,
}

// An evaluator computes the integer expressions of #if, #elif and #line.
type evaluator struct {
	cursor
	undefinedIsZero bool
}

// newEvaluator expands the macros in the rest of a line, and returns an evaluator of the result.
func (p *preprocessor) newEvaluator(line *cursor) *evaluator {
	last := len(line.tokens) - 1
	tokens := p.expand(nil, line.tokens[:last], true)
	return &evaluator{
		cursor:          cursor{infoLog: p.infoLog, tokens: append(tokens, line.tokens[last])},
		undefinedIsZero: p.has(undefinedMacrosAreZero),
	}
}

func (e *evaluator) expression() int64 { return e.binary(0, true) }

// binary reads the operators whose precedence is above a level. An operand that && or || skips is not live:
// it must parse, but its value cannot cause an error.
func (e *evaluator) binary(level int, live bool) int64 {
	left := e.unary(live)
	for precedence[e.peek(0).text] > level && !e.sees("^^") {
		operator := e.next()
		shortCircuits := operator.text == "&&" && left == 0 || operator.text == "||" && left != 0
		right := e.binary(precedence[operator.text], live && !shortCircuits)
		dividesByZero := right == 0 && (operator.text == "/" || operator.text == "%")
		if !dividesByZero {
			left = integerOperators[operator.text](left, right)
		} else if live {
			e.failf(operator.at, "division by zero")
		}
	}
	return left
}

var integerOperators = map[string]func(a, b int64) int64{
	"||": func(a, b int64) int64 { return boolToInt(a != 0 || b != 0) },
	"&&": func(a, b int64) int64 { return boolToInt(a != 0 && b != 0) },
	"|":  func(a, b int64) int64 { return a | b },
	"^":  func(a, b int64) int64 { return a ^ b },
	"&":  func(a, b int64) int64 { return a & b },
	"==": func(a, b int64) int64 { return boolToInt(a == b) },
	"!=": func(a, b int64) int64 { return boolToInt(a != b) },
	"<":  func(a, b int64) int64 { return boolToInt(a < b) },
	">":  func(a, b int64) int64 { return boolToInt(a > b) },
	"<=": func(a, b int64) int64 { return boolToInt(a <= b) },
	">=": func(a, b int64) int64 { return boolToInt(a >= b) },
	"<<": func(a, b int64) int64 { return a << uint64(b) },
	">>": func(a, b int64) int64 { return a >> uint64(b) },
	"+":  func(a, b int64) int64 { return a + b },
	"-":  func(a, b int64) int64 { return a - b },
	"*":  func(a, b int64) int64 { return a * b },
	"/":  func(a, b int64) int64 { return a / b },
	"%":  func(a, b int64) int64 { return a % b },
}

func (e *evaluator) unary(live bool) int64 {
	e.descend()
	defer e.ascend()
	switch {
	case e.accept("+"):
		return e.unary(live)
	case e.accept("-"):
		return -e.unary(live)
	case e.accept("~"):
		return ^e.unary(live)
	case e.accept("!"):
		return boolToInt(e.unary(live) == 0)
	case e.accept("("):
		value := e.binary(0, live)
		e.expect(")")
		return value
	case e.peek(0).kind == word:
		if live && !e.undefinedIsZero {
			e.expected("a macro that is defined")
		}
		e.next()
		return 0
	}
	t := e.expectKind(number, "an integer")
	value, err := parseInteger(t.text)
	if err != nil {
		e.failf(t.at, "expected an integer, found %v", t)
	}
	return int64(value)
}
