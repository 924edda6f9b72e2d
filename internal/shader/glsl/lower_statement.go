package glsl

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

func (list statementList) lower(l *lowering) {
	l.depth++
	for _, s := range list {
		l.countWork(1)
		s.lower(l)
	}
	l.depth--
}

func (e *expression) lower(l *lowering) { l.placeOf(e) }

func (d *declaration) lower(l *lowering) {
	switch v := d.variable; {
	case v.global:
		l.store(l.variable(v), l.valueOf(d.value))
	case d.value == nil:
		l.locals[v] = l.zeroedVariable(v.sizedType())
	default:
		l.locals[v] = l.bindVariable(v, l.placeOf(d.value))
	}
}

func (b *branch) lower(l *lowering) {
	condition := l.valueOf(b.condition)[0]
	switch bits, isConstant := l.ConstantValue(condition); {
	case !isConstant:
		l.If(condition)
		b.then.lower(l)
		if b.otherwise != nil {
			l.Else()
			b.otherwise.lower(l)
		}
		l.End()
	case bits[0] != 0:
		b.then.lower(l)
	default:
		b.otherwise.lower(l)
	}
}

func (s *loop) lower(l *lowering) {
	outerBreak := l.frame.breakTarget
	outerContinue := l.frame.continueTarget
	l.frame.breakTarget = l.Loop(s.maxIterations(l))
	if !s.testsLast {
		s.lowerCondition(l)
	}
	if s.continues {
		l.frame.continueTarget = l.Region()
		s.body.lower(l)
		l.End()
	} else {
		s.body.lower(l)
	}
	if s.step != nil {
		s.step.lower(l)
	}
	if s.testsLast {
		s.lowerCondition(l)
	}
	l.End()
	l.frame.breakTarget = outerBreak
	l.frame.continueTarget = outerContinue
}

// lowerCondition leaves the loop if its condition is false.
func (s *loop) lowerCondition(l *lowering) {
	if s.condition == nil {
		return
	}
	s.conditionDeclaration.lower(l)
	l.If(l.Apply(shader.OpNot, l.valueOf(s.condition)[0]))
	l.Break(l.frame.breakTarget)
	l.End()
}

// maxIterations bounds the iterations that a loop with an induction variable begins. It returns 0 for any other loop.
func (s *loop) maxIterations(l *lowering) int {
	if s.counterStart == nil {
		return 0
	}
	if s.step.operator != "+" && s.step.operator != "-" {
		return 0
	}
	start := l.constantNumber(s.counterStart)
	end := l.constantNumber(s.condition.args[1])
	step := l.constantNumber(s.step.args[1])
	if s.step.operator == "-" {
		step = -step
	}
	// Every comparison below is false for a NaN, which stands for a number that is not constant.
	comparison := s.condition.operator[0]
	approachesEnd := comparison == '<' && step > 0 || comparison == '>' && step < 0
	magnitude := max(math.Abs(start), math.Abs(end), math.Abs(step))
	cannotOverflow := magnitude < 1<<30
	survivesRounding := magnitude < math.Abs(step)*(1<<20) && math.Abs(step) > 1e-30
	if !approachesEnd || !cannotOverflow || !survivesRounding {
		return 0
	}
	// One more iteration has the counter at its end, and another only fails the condition.
	return int(max((end-start)/step, 0)) + 2
}

// constantNumber returns the value of a scalar that is constant once calls are inlined, or else NaN.
func (l *lowering) constantNumber(e *expression) float64 {
	if e.impure || !e.typ.isScalar() {
		return math.NaN()
	}
	bits, isConstant := l.ConstantValue(l.Convert(l.valueOf(e)[0], shader.Float))
	if !isConstant {
		return math.NaN()
	}
	return float64(bits.Floats()[0])
}

func (j *jump) lower(l *lowering) {
	switch {
	case j.keyword == "discard":
		l.Discard()
	case j.keyword == "break":
		l.Break(l.frame.breakTarget)
	case j.keyword == "continue":
		l.Break(l.frame.continueTarget)
	case l.frame.function.returnsEarly:
		if j.value != nil {
			l.store(l.frame.result, l.valueOf(j.value))
		}
		l.Break(l.frame.returnTarget)
	case j.value != nil: // the only return is the last statement, so it needs no variable and no jump
		l.frame.result = l.frozen(l.placeOf(j.value))
	}
}

// inline lowers a call of a user's function, and returns the place of its result.
func (l *lowering) inline(f *function, args []*expression) place {
	// An argument may call the same function, so no parameter enters l.locals until all arguments are evaluated.
	arguments := make([]place, len(args))
	parameters := make([]place, len(args))
	for i, v := range f.parameters {
		arguments[i] = l.placeOf(args[i])
		if v.copiesIn {
			parameters[i] = l.bindVariable(v, arguments[i])
		} else {
			parameters[i] = l.zeroedVariable(v.typ)
		}
	}
	for i, v := range f.parameters {
		l.locals[v] = parameters[i]
	}
	result := l.functionBody(f)
	for i, v := range f.parameters {
		if v.copiesOut {
			l.copyOut(arguments[i], parameters[i])
		}
	}
	return result
}

// functionBody lowers the body of a function in a frame of its own, and returns the place of its result.
func (l *lowering) functionBody(f *function) place {
	caller := l.frame
	l.frame = frame{function: f, result: valuesPlace(voidType, nil)}
	if f.returnsEarly {
		l.frame.returnTarget = l.Region()
		if f.result != voidType {
			l.frame.result = l.zeroedVariable(f.result)
		}
	}
	f.body.lower(l)
	if f.returnsEarly {
		l.End()
	}
	result := l.frame.result
	l.frame = caller
	return result
}

// copyOut copies an out parameter to its argument, which may be of floats where the parameter is of ints.
func (l *lowering) copyOut(argument, parameter place) {
	values := l.load(parameter)
	if argument.typ.class == numericClass {
		values[0] = l.Convert(values[0], argument.typ.base)
	}
	l.store(argument, values)
}
