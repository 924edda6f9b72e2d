package glsl

// precedence is how tightly each binary operator binds, in the preprocessor and in the language.
var precedence = map[string]int{
	"||": 1, "^^": 2, "&&": 3, "|": 4, "^": 5, "&": 6, "==": 7, "!=": 7, "<": 8, ">": 8, "<=": 8, ">=": 8,
	"<<": 9, ">>": 9, "+": 10, "-": 10, "*": 11, "/": 11, "%": 11,
}

// A condition evaluates the expression of an #if or a #line.
type condition struct {
	cursor
	es bool
}

func (p *preprocessor) condition(line *cursor) *condition {
	last := len(line.tokens) - 1
	tokens := append(p.expand(nil, line.tokens[:last], true), line.tokens[last])
	return &condition{cursor{report: p.report, tokens: tokens}, p.es()}
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// binary reads operators that bind more tightly than a level. What does not count is only parsed.
func (c *condition) binary(level int, counts bool) int64 {
	left := c.unary(counts)
	for precedence[c.peek(0).text] > level && !c.sees("^^") {
		operator := c.next()
		decided := operator.text == "&&" && left == 0 || operator.text == "||" && left != 0
		right := c.binary(precedence[operator.text], counts && !decided)
		if right != 0 || operator.text != "/" && operator.text != "%" {
			left = integerOperators[operator.text](left, right)
		} else if counts {
			c.failf(operator.at, "division by zero")
		}
	}
	return left
}

var integerOperators = map[string]func(a, b int64) int64{
	"||": func(a, b int64) int64 { return truth(a != 0 || b != 0) },
	"&&": func(a, b int64) int64 { return truth(a != 0 && b != 0) },
	"|":  func(a, b int64) int64 { return a | b },
	"^":  func(a, b int64) int64 { return a ^ b },
	"&":  func(a, b int64) int64 { return a & b },
	"==": func(a, b int64) int64 { return truth(a == b) },
	"!=": func(a, b int64) int64 { return truth(a != b) },
	"<":  func(a, b int64) int64 { return truth(a < b) },
	">":  func(a, b int64) int64 { return truth(a > b) },
	"<=": func(a, b int64) int64 { return truth(a <= b) },
	">=": func(a, b int64) int64 { return truth(a >= b) },
	"<<": func(a, b int64) int64 { return a << uint64(b) },
	">>": func(a, b int64) int64 { return a >> uint64(b) },
	"+":  func(a, b int64) int64 { return a + b },
	"-":  func(a, b int64) int64 { return a - b },
	"*":  func(a, b int64) int64 { return a * b },
	"/":  func(a, b int64) int64 { return a / b },
	"%":  func(a, b int64) int64 { return a % b },
}

func (c *condition) unary(counts bool) int64 {
	c.descend()
	defer c.ascend()
	switch {
	case c.accept("+"):
		return c.unary(counts)
	case c.accept("-"):
		return -c.unary(counts)
	case c.accept("~"):
		return ^c.unary(counts)
	case c.accept("!"):
		return truth(c.unary(counts) == 0)
	case c.accept("("):
		value := c.binary(0, counts)
		c.expect(")")
		return value
	case c.peek(0).kind == word:
		if c.es && counts {
			c.expected("a macro that is defined")
		}
		c.next()
		return 0
	}
	t := c.expectKind(number, "an integer")
	value, err := integer(t.text)
	if err != nil {
		c.failf(t.at, "expected an integer, found %v", t)
	}
	return int64(value)
}
