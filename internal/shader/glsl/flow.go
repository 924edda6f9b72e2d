package glsl

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

func (b block) lower(l *lowering) {
	l.depth++
	for _, s := range b {
		l.spend(1)
		s.lower(l)
	}
	l.depth--
}

func (e *expression) lower(l *lowering) { l.place(e) }

func (d *declaration) lower(l *lowering) {
	switch v := d.variable; {
	case v.global:
		l.store(l.variable(v), l.value(d.value))
	case d.value == nil:
		l.locals[v] = l.unset(v.sized())
	default:
		l.locals[v] = l.holder(v, l.place(d.value))
	}
}

func (b *branch) lower(l *lowering) {
	condition := l.value(b.condition)[0]
	switch bits, known := l.ConstantValue(condition); {
	case !known:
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
	outerLoop := l.frame.loop
	outerIteration := l.frame.iteration
	l.frame.loop = l.Loop(s.turns(l))
	if !s.testsLast {
		s.test(l)
	}
	if s.continues {
		l.frame.iteration = l.Region()
	}
	s.body.lower(l)
	if s.continues {
		l.End()
	}
	if s.step != nil {
		s.step.lower(l)
	}
	if s.testsLast {
		s.test(l)
	}
	l.End()
	l.frame.loop = outerLoop
	l.frame.iteration = outerIteration
}

func (s *loop) test(l *lowering) {
	if s.condition != nil {
		s.prelude.lower(l)
		l.If(l.Apply(shader.OpNot, l.value(s.condition)[0]))
		l.Break(l.frame.loop)
		l.End()
	}
}

// turns returns the most that a counting loop begins, or 0 for any other loop.
func (s *loop) turns(l *lowering) int {
	if s.start == nil || s.step.operator != "+" && s.step.operator != "-" {
		return 0
	}
	start := l.number(s.start)
	limit := l.number(s.condition.args[1])
	step := l.number(s.step.args[1])
	if s.step.operator == "-" {
		step = -step
	}
	approaches := s.condition.operator[0] == '<' && step > 0 || s.condition.operator[0] == '>' && step < 0
	// Within these bounds an int does not wrap, and a float's step is not lost in rounding. A NaN fails them.
	if reach := max(math.Abs(start), math.Abs(limit), math.Abs(step)); approaches && reach < 1<<30 && reach < math.Abs(step)*(1<<20) &&
		math.Abs(step) > 1e-30 {
		return int(max((limit-start)/step, 0)) + 2
	}
	return 0
}

// number returns the value of a scalar that is constant once calls are inlined, or NaN.
func (l *lowering) number(e *expression) float64 {
	if !e.costly && e.typ.isScalar() {
		if bits, known := l.ConstantValue(l.Convert(l.value(e)[0], shader.Float)); known {
			return float64(bits.Floats()[0])
		}
	}
	return math.NaN()
}

func (j *jump) lower(l *lowering) {
	switch {
	case j.keyword == "discard":
		l.Discard()
	case j.keyword == "break":
		l.Break(l.frame.loop)
	case j.keyword == "continue":
		l.Break(l.frame.iteration)
	case l.frame.function.returnsEarly:
		if j.value != nil {
			l.store(l.frame.result, l.value(j.value))
		}
		l.Break(l.frame.exit)
	case j.value != nil:
		l.frame.result = l.snapshot(l.place(j.value))
	}
}

// call inlines a function.
func (l *lowering) call(f *function, args []*expression) place {
	// An argument may call the same function, so no parameter is bound until all are evaluated.
	targets := make([]place, len(args))
	holders := each(len(args), func(i int) place {
		targets[i] = l.place(args[i])
		if f.parameters[i].copiesIn {
			return l.holder(f.parameters[i], targets[i])
		}
		return l.unset(f.parameters[i].typ)
	})
	for i, v := range f.parameters {
		l.locals[v] = holders[i]
	}
	caller := l.frame
	l.frame = frame{function: f, result: valuesPlace(voidType, nil)}
	if f.returnsEarly {
		l.frame.exit = l.Region()
		if f.result != voidType {
			l.frame.result = l.unset(f.result)
		}
	}
	f.body.lower(l)
	if f.returnsEarly {
		l.End()
	}
	result := l.frame.result
	l.frame = caller
	for i, v := range f.parameters {
		if v.copiesOut {
			values := l.load(holders[i])
			if targets[i].typ.class == numericClass {
				values[0] = l.Convert(values[0], targets[i].typ.base)
			}
			l.store(targets[i], values)
		}
	}
	return result
}
