package shader

import (
	"cmp"
	"slices"
)

// Finish removes dead code, completes the stage's lists and returns it. The builder must not be used afterwards.
func (b *Builder) Finish() *Stage {
	s := b.stage
	s.removeDeadCode()
	s.linkConstructs()
	s.assignLoopCosts()
	s.mergeBlocks()
	s.Blocks = keepUsed(s.Code, s.Blocks, Op.usesBlock)
	s.Samplers = keepUsed(s.Code, s.Samplers, Op.usesSampler)
	s.Variables = keepUsed(s.Code, s.Variables, Op.usesVariable)
	s.recordUsage()
	return &s
}

// linkConstructs points the Ref of each If, Else, Region and Loop at the Else or End that follows its body.
func (s *Stage) linkConstructs() {
	var open []*Instruction
	for i := range s.Code {
		innermost := len(open) - 1
		switch in := &s.Code[i]; in.Op {
		case OpIf, OpRegion, OpLoop:
			open = append(open, in)
		case OpElse:
			open[innermost].Ref = int32(i)
			open[innermost] = in
		case OpEnd:
			open[innermost].Ref = int32(i)
			open = open[:innermost]
		}
	}
}

// assignLoopCosts replaces the Offset of each loop, so far a bound on its iterations, with the cost of one iteration.
// A loop with a known bound costs 0 if all the code up to its end stays within [MaxSteps]. Such a loop needs no
// check at run time, so a driver can unroll it.
func (s *Stage) assignLoopCosts() {
	var steps int64         // in the code so far, counting every iteration of the loops that cost 0
	var stepsBefore []int64 // the same count at the start of each open loop
	for i := range s.Code {
		steps++
		switch in := &s.Code[i]; {
		case in.Op == OpLoop:
			stepsBefore = append(stepsBefore, steps-1)
		case in.Op == OpEnd && s.Code[in.Ref].Op == OpLoop:
			start := stepsBefore[len(stepsBefore)-1]
			stepsBefore = stepsBefore[:len(stepsBefore)-1]

			loop := &s.Code[in.Ref]
			maxIterations := int64(loop.Offset)
			cost := steps - start
			total := start + maxIterations*cost
			if maxIterations > 0 && total <= MaxSteps {
				loop.Offset = 0
				steps = total
			} else {
				loop.Offset = int32(cost)
			}
		}
	}
}

// mergeBlocks redirects each read of a uniform to the largest block that contains it, among those that the code reads.
func (s *Stage) mergeBlocks() {
	var reads []*Instruction
	for i := range s.Code {
		if in := &s.Code[i]; in.Op == OpRead && s.Blocks[in.Ref].State == nil {
			reads = append(reads, in)
		}
	}
	// In this order a block comes before those that it contains.
	slices.SortStableFunc(reads, func(a, b *Instruction) int {
		x := &s.Blocks[a.Ref]
		y := &s.Blocks[b.Ref]
		return cmp.Or(x.Uniform-y.Uniform, y.Size-x.Size)
	})
	for i := 1; i < len(reads); i++ {
		outer := &s.Blocks[reads[i-1].Ref]
		inner := &s.Blocks[reads[i].Ref]
		if inner.Uniform+inner.Size <= outer.Uniform+outer.Size {
			reads[i].Ref = reads[i-1].Ref
			reads[i].Offset += int32(inner.Uniform - outer.Uniform)
		}
	}
}

// keepUsed returns the entries of a list that the code refers to, in the order of their first use, and renumbers the
// references. usesList says which operations have a Ref into this list.
func keepUsed[T Block | Sampler | Variable](code []Instruction, list []T, usesList func(Op) bool) (used []T) {
	const unused = -1
	newNumber := slices.Repeat([]int32{unused}, len(list))
	for i := range code {
		in := &code[i]
		if !usesList(in.Op) {
			continue
		}
		if newNumber[in.Ref] == unused {
			newNumber[in.Ref] = int32(len(used))
			used = append(used, list[in.Ref])
		}
		in.Ref = newNumber[in.Ref]
	}
	return used
}

// recordUsage sets the fields that summarize the code: Inputs, Outputs, Discards, and each variable's Indexed.
func (s *Stage) recordUsage() {
	for i := range s.Code {
		switch in := &s.Code[i]; in.Op {
		case OpInput:
			s.Inputs |= 1 << in.Ref
		case OpOutput:
			s.Outputs |= 1 << in.Ref
		case OpDiscard:
			s.Discards = true
		case OpLoad, OpStore:
			if in.Args[0] != None {
				s.Variables[in.Ref].Indexed = true
			}
		}
	}
}
