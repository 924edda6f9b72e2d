package glsl

import "github.com/glvk/glvk/internal/shader"

// compound reads statements in braces. It opens no scope.
func (p *parser) compound() (code statementList) {
	p.expect("{")
	for !p.accept("}") {
		if p.peek(0).kind == endOfText {
			p.expected(`"}"`)
		}
		code = append(code, p.statement()...)
	}
	return code
}

func (p *parser) statement() statementList {
	p.descend()
	defer p.ascend()
	switch p.peek(0).text {
	case "{":
		return statementList{p.scoped(p.compound)}
	case "if":
		return statementList{p.ifStatement()}
	case "for", "while", "do":
		return p.scoped(p.iteration)
	case "break", "continue", "discard", "return":
		return statementList{p.jump()}
	}
	return p.simpleStatement()
}

// simpleStatement reads an empty statement, a declaration or an expression.
func (p *parser) simpleStatement() statementList {
	if p.accept(";") {
		return nil
	}
	if p.seesDeclaration() {
		return p.declaration()
	}
	e := p.expression()
	p.expect(";")
	return statementList{e}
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

func (p *parser) ifStatement() *branch {
	p.expect("if")
	b := &branch{condition: p.parenthesizedCondition()}
	b.then = p.scoped(p.statement)
	if p.accept("else") {
		b.otherwise = p.scoped(p.statement)
	}
	return b
}

// iteration reads a do, while or for loop.
func (p *parser) iteration() (code statementList) {
	outer := p.loop
	l := &loop{at: p.here()}
	p.loop = l
	switch keyword := p.next(); keyword.text {
	case "do":
		l.body = p.scoped(p.statement)
		l.testsLast = true
		p.expect("while")
		l.condition = p.parenthesizedCondition()
		p.expect(";")
	case "while":
		p.expect("(")
		p.loopCondition(l)
		p.expect(")")
		p.loopBody(l)
	default:
		code = p.forLoop(l)
	}
	p.loop = outer
	return append(code, l)
}

// forLoop reads a loop after "for", and returns the code that runs before it.
func (p *parser) forLoop(l *loop) statementList {
	p.expect("(")
	initialization := p.simpleStatement()
	counter, start := lastAssigned(initialization)
	writesBefore := 0
	if counter != nil {
		writesBefore = counter.writes
	}
	if !p.sees(";") {
		p.loopCondition(l)
	}
	p.expect(";")
	if !p.sees(")") {
		l.step = p.expression()
	}
	p.expect(")")
	p.loopBody(l)
	if counter != nil && l.isCountedBy(counter, counter.writes-writesBefore) {
		l.counterStart = start
	}
	return initialization
}

// lastAssigned returns the variable that the last statement of a list declares or assigns, and its value; or nil.
func lastAssigned(list statementList) (*variable, *expression) {
	if len(list) == 0 {
		return nil, nil
	}
	switch s := list[len(list)-1].(type) {
	case *declaration:
		return s.variable, s.value
	case *expression:
		if s.kind == assignmentExpr && s.operator == "" {
			return s.args[0].variable, s.args[1]
		}
	}
	return nil, nil
}

// isCountedBy reports whether a variable is the loop's induction variable, given how many times the loop's text writes it.
func (l *loop) isCountedBy(v *variable, writes int) bool {
	switch {
	case v.global: // a called function might write it
		return false
	case l.condition == nil || l.step == nil:
		return false
	}
	isTested := l.condition.kind == binaryExpr && l.condition.args[0].variable == v
	isStepped := l.step.kind == assignmentExpr && l.step.args[0].variable == v
	return isTested && isStepped && writes == 1
}

// loopCondition reads an expression, or the declaration of a bool.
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
	l.conditionDeclaration = statementList{d}
	l.condition = p.requireBool(p.use(s.at, d.variable))
}

// loopBody reads the body of a for or a while, which shares the scope of the loop's own variables.
func (p *parser) loopBody(l *loop) {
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
		j.value = p.returnValue()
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

// returnValue reads what follows "return". It returns nil in a void function.
func (p *parser) returnValue() *expression {
	wanted := p.function.result
	hasValue := !p.sees(";")
	needsValue := wanted != voidType
	if hasValue != needsValue {
		p.expected("a result of type " + wanted.String())
	}
	if !hasValue {
		return nil
	}
	value := p.preferInts(p.expression(), wanted)
	const mismatch = "expected a result of type %v, found %v"
	switch {
	case value.typ.is(wanted):
		return value
	case value.typ.asFloat() != wanted:
		p.failf(value.at, mismatch, wanted, value.typ)
	}
	p.checkFeaturef(p.infoLog, value.at, convertedResults, mismatch, wanted, value.typ)
	return p.cast(value, wanted)
}
