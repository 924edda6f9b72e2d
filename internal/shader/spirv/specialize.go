package spirv

import "slices"

// A specializer propagates constants through a function in one pass. One pass is enough because each basic block comes
// after its predecessors, apart from the back edges of loops.
type specializer struct {
	values    values
	reachable []bool // by label
	edges     map[edge]bool
	// merges holds the merge blocks of the constructs that remain. SPIR-V needs them even if they are unreachable.
	merges map[uint32]bool
	output []Instruction
}

// An edge is a branch that can be taken, between two labels.
type edge struct{ from, to uint32 }

// Specialize resolves the branches and selections that the specialization constants decide, and removes the
// basic blocks that become unreachable.
func (m *Module) Specialize(constants []uint32) {
	s := specializer{
		values:    m.globalValues(constants),
		reachable: zeroed(&m.scratch.reachable, m.idBound()),
		edges:     map[edge]bool{},
		merges:    map[uint32]bool{},
	}
	starts := make([]int, 0, 1024) // of each basic block, and then the end of the last
	for at, i := range m.body {
		if i.Op() == OpLabel || i.Op() == OpFunctionEnd {
			starts = append(starts, at)
		}
	}
	s.output = append(m.scratch.body[:0], m.body[:starts[0]]...)
	s.reachable[labelOf(m.body[starts[0]:])] = true
	for n := range len(starts) - 1 {
		switch block := m.body[starts[n]:starts[n+1]]; {
		case s.reachable[labelOf(block)]:
			s.visit(block)
		case s.merges[labelOf(block)]:
			s.output = append(s.output, block[0], newInstruction(OpUnreachable))
		}
	}
	functionEnd := m.body[len(m.body)-1]
	m.scratch.body = m.body
	m.body = append(s.output, functionEnd)
}

func labelOf(block []Instruction) uint32 { return block[0][1] }

// visit simplifies a reachable basic block, appends it to the output, and marks its successors as reachable.
func (s *specializer) visit(block []Instruction) {
	label := labelOf(block)
	isLoopHeader := slices.ContainsFunc(block, func(i Instruction) bool { return i.Op() == OpLoopMerge })
	for _, i := range block {
		switch i.Op() {
		case OpPhi:
			if !isLoopHeader { // whose back edge has not been visited yet
				i = s.prunePhi(i, label)
			}
		case OpSelect:
			i = s.foldSelect(i)
		case OpBranchConditional:
			i = s.foldBranch(i)
		case OpSelectionMerge, OpLoopMerge:
			s.merges[i[1]] = true
		}
		if i.isPure() && i.Op() != OpPhi {
			s.values[i.result()] = s.values.evaluate(i.Op(), i.operands())
		}
		for _, next := range successors(i) {
			s.reachable[next] = true
			s.edges[edge{from: label, to: next}] = true
		}
		s.output = append(s.output, i)
	}
}

// foldSelect replaces an OpSelect whose condition is known with a copy of the chosen operand.
func (s *specializer) foldSelect(i Instruction) Instruction {
	chosen, known := s.values.choose(i.operands())
	if !known {
		return i
	}
	return newInstruction(OpCopyObject, i.resultType(), i.result(), chosen)
}

// foldBranch replaces a selection whose condition is known with a plain branch, and drops its OpSelectionMerge.
func (s *specializer) foldBranch(i Instruction) Instruction {
	last := len(s.output) - 1
	merge := s.output[last]
	target, known := s.values.choose(i[1:])
	if !known || merge.Op() != OpSelectionMerge {
		return i
	}
	delete(s.merges, merge[1])
	s.output = s.output[:last]
	return newInstruction(OpBranch, target)
}

// prunePhi drops the values that arrive by edges that are never taken.
func (s *specializer) prunePhi(phi Instruction, label uint32) Instruction {
	words := []uint32{phi.resultType(), phi.result()}
	var incoming []uint32
	for pair := range slices.Chunk(phi.operands(), 2) {
		id, predecessor := pair[0], pair[1]
		if s.edges[edge{from: predecessor, to: label}] {
			words = append(words, id, predecessor)
			incoming = append(incoming, id)
		}
	}
	s.values[phi.result()] = s.values.common(incoming)
	return newInstruction(OpPhi, words...)
}

// successors returns the labels to which an instruction can branch.
func successors(i Instruction) (labels []uint32) {
	switch i.Op() {
	case OpBranch:
		return i[1:]
	case OpBranchConditional:
		return i[2:4]
	case OpSwitch: // the selector, the default label, and then pairs of a literal and a label
		for at := 2; at < len(i); at += 2 {
			labels = append(labels, i[at])
		}
	}
	return labels
}
