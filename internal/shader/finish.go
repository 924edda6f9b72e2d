package shader

import (
	"cmp"
	"slices"
)

// Finish returns the stage, without what cannot run or cannot affect its outputs. The builder is then spent.
func (b *Builder) Finish() *Stage {
	s := b.stage
	s.compact(s.live(s.reachable()))
	s.pairBrackets()
	s.meterLoops()
	s.mergeBlocks()
	s.Blocks = keepUsed(s.Code, s.Blocks, OpRead, OpRead)
	s.Samplers = keepUsed(s.Code, s.Samplers, OpSample, OpSampleGrad)
	for i := range s.Code {
		switch in := &s.Code[i]; in.Op {
		case OpInput:
			s.Inputs |= 1 << in.Place
		case OpOutput:
			s.Outputs |= 1 << in.Place
		case OpDiscard:
			s.Discards = true
		}
	}
	s.keepUsedVariables()
	return &s
}

// reachable marks all but what follows an Exit or a Discard in the same brackets.
func (s *Stage) reachable() []bool {
	reached := make([]bool, len(s.Code))
	skipped := 0 // one more than the brackets that have been opened since the jump
	for i := range s.Code {
		switch op := s.Code[i].Op; {
		case skipped == 0:
			reached[i] = true
			if op == OpExit || op == OpDiscard {
				skipped = 1
			}
		case op == OpIf || op == OpBlock || op == OpLoop:
			skipped++
		case op == OpEnd || op == OpElse && skipped == 1:
			skipped--
			reached[i] = skipped == 0
		}
	}
	return reached
}

// live marks outputs and control flow, and all that they depend on.
func (s *Stage) live(reached []bool) []bool {
	live := make([]bool, len(s.Code))
	stores := make([][]Value, len(s.Variables))
	pending := []Value{None}
	for i := range s.Code {
		switch in := &s.Code[i]; {
		case !reached[i]:
		case in.Op == OpStore:
			stores[in.Place] = append(stores[in.Place], Value(i))
		case in.Op > OpStore:
			pending = append(pending, Value(i))
		}
	}
	for len(pending) > 0 {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if live[v] {
			continue
		}
		live[v] = true
		in := &s.Code[v]
		pending = append(pending, in.Args[:]...)
		if in.Op == OpLoad {
			pending = append(pending, stores[in.Place]...)
			stores[in.Place] = nil
		}
	}
	return live
}

func (s *Stage) compact(keep []bool) {
	moved := make([]Value, len(s.Code))
	code := s.Code[:0]
	for i, in := range s.Code {
		if !keep[i] {
			continue
		}
		for k, arg := range in.Args {
			in.Args[k] = moved[arg]
		}
		if in.Op == OpExit || in.Op == OpEnd {
			in.Place = int32(moved[in.Place])
		}
		moved[i] = Value(len(code))
		code = append(code, in)
	}
	s.Code = slices.Clone(code)
}

// pairBrackets tells each opening bracket and each Else where its branch ends.
func (s *Stage) pairBrackets() {
	var open []*Instruction
	for i := range s.Code {
		switch in := &s.Code[i]; in.Op {
		case OpIf, OpBlock, OpLoop:
			open = append(open, in)
		case OpElse:
			open[len(open)-1].Place, open[len(open)-1] = int32(i), in
		case OpEnd:
			open[len(open)-1].Place, open = int32(i), open[:len(open)-1]
		}
	}
}

// meterLoops replaces each loop's number of turns by what one turn costs. Loops that are known to end are free, so that
// a driver can unroll them, for as long as they add up to no more than MaxSteps.
func (s *Stage) meterLoops() {
	var steps int64    // of the code so far, with each free loop counted in full
	var before []int64 // the same, at the start of each open loop
	for i := range s.Code {
		steps++
		switch in := &s.Code[i]; {
		case in.Op == OpLoop:
			before = append(before, steps-1)
		case in.Op == OpEnd && s.Code[in.Place].Op == OpLoop:
			loop := &s.Code[in.Place]
			start := before[len(before)-1]
			before = before[:len(before)-1]
			if total := start + int64(loop.Offset)*(steps-start); loop.Offset > 0 && total <= MaxSteps {
				loop.Offset = 0
				steps = total
			} else {
				loop.Offset = int32(steps - start)
			}
		}
	}
}

// mergeBlocks makes each read of a uniform use the largest block that is read and holds it.
func (s *Stage) mergeBlocks() {
	var reads []*Instruction
	for i := range s.Code {
		if in := &s.Code[i]; in.Op == OpRead && s.Blocks[in.Place].State == nil {
			reads = append(reads, in)
		}
	}
	slices.SortStableFunc(reads, func(a, b *Instruction) int {
		x, y := &s.Blocks[a.Place], &s.Blocks[b.Place]
		return cmp.Or(x.Uniform-y.Uniform, y.Size-x.Size)
	})
	for i := 1; i < len(reads); i++ {
		outer := &s.Blocks[reads[i-1].Place]
		inner := &s.Blocks[reads[i].Place]
		if inner.Uniform+inner.Size <= outer.Uniform+outer.Size {
			reads[i].Place = reads[i-1].Place
			reads[i].Offset += int32(inner.Uniform - outer.Uniform)
		}
	}
}

func (s *Stage) keepUsedVariables() {
	s.Variables = keepUsed(s.Code, s.Variables, OpLoad, OpStore)
	for i := range s.Code {
		if in := &s.Code[i]; (in.Op == OpLoad || in.Op == OpStore) && in.Args[0] != None {
			s.Variables[in.Place].Indexed = true
		}
	}
}

// keepUsed returns the things that a range of operations name, and renumbers them in the code.
func keepUsed[T any](code []Instruction, things []T, first, last Op) (used []T) {
	moved := make([]int32, len(things)) // one more than the new place
	for i := range code {
		if in := &code[i]; in.Op >= first && in.Op <= last {
			if moved[in.Place] == 0 {
				used = append(used, things[in.Place])
				moved[in.Place] = int32(len(used))
			}
			in.Place = moved[in.Place] - 1
		}
	}
	return used
}
