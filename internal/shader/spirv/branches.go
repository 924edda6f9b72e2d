package spirv

import "slices"

// flow follows control through a function, whose blocks come after those that lead to them, but for
// the ends of loops.
type flow struct {
	values
	reached []bool
	taken   map[[2]uint32]bool // from a block to a block
	// merges holds the blocks that end live constructs. They must stay, even if never reached.
	merges map[uint32]bool
	kept   []instruction
}

// Specialize takes the branches and selections that the specialization constants decide.
func (m *Module) Specialize(constants []uint32) {
	f := flow{
		values:  m.constants(constants),
		reached: zeroed(&m.marks[0], m.ids()),
		taken:   map[[2]uint32]bool{},
		merges:  map[uint32]bool{},
	}
	starts := make([]int, 0, 1024)
	for at, i := range m.body {
		if i.op() == opLabel || i.op() == opFunctionEnd {
			starts = append(starts, at)
		}
	}
	f.kept = append(m.spare[:0], m.body[:starts[0]]...)
	f.reached[m.body[starts[0]][1]] = true
	for n := range len(starts) - 1 {
		switch block := m.body[starts[n]:starts[n+1]]; {
		case f.reached[block[0][1]]:
			f.follow(block)
		case f.merges[block[0][1]]:
			f.kept = append(f.kept, block[0], newInstruction(opUnreachable))
		}
	}
	m.spare = m.body
	m.body = append(f.kept, m.body[len(m.body)-1])
}

// follow keeps a block that is reached, and finds the blocks that it reaches.
func (f *flow) follow(block []instruction) {
	label := block[0][1]
	isLoop := slices.ContainsFunc(block, func(i instruction) bool { return i.op() == opLoopMerge })
	for _, i := range block {
		switch op := i.op(); {
		case op == opPhi && !isLoop:
			i = f.prunePhi(i, label)
		case op == opSelect && f.values[i[3]].known:
			i = newInstruction(opCopyObject, i[1], i[2], i[5-f.values[i[3]].number])
		case op == opBranchConditional && f.values[i[1]].known && f.kept[len(f.kept)-1].op() == opSelectionMerge:
			delete(f.merges, f.kept[len(f.kept)-1][1])
			f.kept = f.kept[:len(f.kept)-1]
			i = newInstruction(opBranch, i[3-f.values[i[1]].number])
		case op == opSelectionMerge, op == opLoopMerge:
			f.merges[i[1]] = true
		}
		if hasResult(i) && i.op() != opPhi {
			f.values[i[2]] = f.evaluate(i.op(), i[3:])
		}
		for _, next := range successors(i) {
			f.reached[next] = true
			f.taken[[2]uint32{label, next}] = true
		}
		f.kept = append(f.kept, i)
	}
}

// prunePhi drops the values that come from branches not taken.
func (f *flow) prunePhi(phi instruction, block uint32) instruction {
	operands := slices.Clone(phi[1:3])
	sources := []uint32{}
	for pair := range slices.Chunk(phi[3:], 2) {
		if f.taken[[2]uint32{pair[1], block}] {
			operands = append(operands, pair...)
			sources = append(sources, pair[0])
		}
	}
	f.values[phi[2]] = f.common(sources)
	return newInstruction(opPhi, operands...)
}

func successors(i instruction) (labels []uint32) {
	switch i.op() {
	case opBranch:
		return i[1:]
	case opBranchConditional:
		return i[2:4]
	case opSwitch:
		for at := 2; at < len(i); at += 2 {
			labels = append(labels, i[at])
		}
	}
	return labels
}

// hasResult reports whether an instruction of a function computes a value, and does nothing else.
func hasResult(i instruction) bool {
	op := i.op()
	return op != opFunction && op != opFunctionEnd && op != opStore && (op < opLoopMerge || op > opUnreachable)
}
