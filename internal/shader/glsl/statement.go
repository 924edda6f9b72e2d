package glsl

import "github.com/glvk/glvk/internal/shader"

// compound reads statements in braces, in the scope that is open.
func (p *parser) compound() (code block) {
	p.expect("{")
	for !p.accept("}") {
		if p.peek(0).kind == endOfText {
			p.expected(`"}"`)
		}
		code = append(code, p.statement()...)
	}
	return code
}

func (p *parser) scoped(read func() block) block {
	p.openScope()
	defer p.closeScope()
	return read()
}

func (p *parser) statement() block {
	p.descend()
	defer p.ascend()
	switch p.peek(0).text {
	case "{":
		return block{p.scoped(p.compound)}
	case "if":
		return block{p.branch()}
	case "for", "while", "do":
		return p.scoped(p.iteration)
	case "break", "continue", "discard", "return":
		return block{p.jump()}
	}
	return p.simpleStatement()
}

func (p *parser) simpleStatement() block {
	if p.accept(";") {
		return nil
	}
	if p.seesDeclaration() {
		return p.declaration()
	}
	e := p.expression()
	p.expect(";")
	return block{e}
}

func (p *parser) requireBool(e *expression) *expression {
	if e.typ != boolType {
		p.failf(e.at, "expected bool, found %v", e.typ)
	}
	return e
}

func (p *parser) parenthesizedCondition() *expression {
	p.expect("(")
	condition := p.requireBool(p.expression())
	p.expect(")")
	return condition
}

func (p *parser) branch() *branch {
	p.expect("if")
	b := &branch{condition: p.parenthesizedCondition()}
	b.then = p.scoped(p.statement)
	if p.accept("else") {
		b.otherwise = p.scoped(p.statement)
	}
	return b
}

func (p *parser) iteration() (code block) {
	l, outer := &loop{at: p.here()}, p.loop
	p.loop = l
	switch p.next().text {
	case "do":
		l.body = p.scoped(p.statement)
		l.testsLast = true
		p.expect("while")
		l.condition = p.parenthesizedCondition()
		p.expect(";")
	case "while":
		p.expect("(")
		p.loopCondition(l)
		p.loopBody(l)
	default:
		code = p.forLoop(l)
	}
	p.loop = outer
	return append(code, l)
}

func (p *parser) forLoop(l *loop) block {
	p.expect("(")
	first := p.simpleStatement()
	counter, start := counterOf(first)
	writes := counter.writes
	if !p.sees(";") {
		p.loopCondition(l)
	}
	p.expect(";")
	if !p.sees(")") {
		l.step = p.expression()
	}
	p.loopBody(l)
	if !counter.global && counter.writes == writes+1 && l.condition.operatesOn(binaryForm, counter) &&
		l.step.operatesOn(assignmentForm, counter) {
		l.start = start
	}
	return first
}

// counterOf returns the variable that the first part of a for sets last, and its value.
func counterOf(first block) (*variable, *expression) {
	if len(first) > 0 {
		switch s := first[len(first)-1].(type) {
		case *declaration:
			return s.variable, s.value
		case *expression:
			if s.form == assignmentForm && s.operator == "" && s.args[0].form == variableForm {
				return s.args[0].variable, s.args[1]
			}
		}
	}
	return &variable{}, nil
}

func (e *expression) operatesOn(f form, v *variable) bool {
	return e != nil && e.form == f && e.args[0].variable == v
}

func (p *parser) loopCondition(l *loop) {
	if !p.seesDeclaration() {
		l.condition = p.requireBool(p.expression())
		return
	}
	s := p.specifier()
	d := p.declarator(&s)
	if d == nil || d.value == nil {
		p.failf(s.at, "expected a plain variable with an initializer as the condition")
	}
	l.prelude = block{d}
	l.condition = p.requireBool(p.use(s.at, d.variable))
}

// loopBody reads a body that shares the scope of the loop's own variables.
func (p *parser) loopBody(l *loop) {
	p.expect(")")
	if p.sees("{") {
		l.body = p.compound()
	} else {
		l.body = p.statement()
	}
}

func (p *parser) jump() *jump {
	keyword := p.next()
	j := &jump{keyword: keyword.text}
	switch {
	case j.keyword == "return":
		p.returns++
		j.value = p.result()
	case j.keyword == "discard":
		if p.kind != shader.Fragment {
			p.failf(keyword.at, "only a fragment shader can discard")
		}
	case p.loop == nil:
		p.failf(keyword.at, "expected %v inside a loop", keyword)
	case j.keyword == "continue":
		p.loop.continues = true
	}
	p.expect(";")
	return j
}

func (p *parser) result() *expression {
	wanted := p.function.result
	if p.sees(";") != (wanted == voidType) {
		p.expected("a result of type " + wanted.String())
	}
	if wanted == voidType {
		return nil
	}
	value := p.preferInts(p.expression(), wanted)
	if !value.typ.is(wanted) {
		p.failf(value.at, "expected a result of type %v, found %v", wanted, value.typ)
	}
	return value
}
