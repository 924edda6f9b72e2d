package shader

import "slices"

// removeDeadCode removes the instructions that cannot run, and those on which no output and no control flow depends.
func (s *Stage) removeDeadCode() {
	reachable := s.markReachable()
	live := s.markLive(reachable)
	s.compact(live)
}

// markReachable marks every instruction, except those between a jump and the end of the branch that contains the jump.
func (s *Stage) markReachable() []bool {
	reachable := make([]bool, len(s.Code))
	skipping := false
	depth := 0 // of the constructs that have opened since the jump
	for i := range s.Code {
		switch op := s.Code[i].Op; {
		case !skipping:
			reachable[i] = true
			skipping = op.isJump()
		case op.opensConstruct():
			depth++
		case op == OpEnd && depth > 0:
			depth--
		case (op == OpEnd || op == OpElse) && depth == 0:
			reachable[i] = true
			skipping = false
		}
	}
	return reachable
}

// markLive marks the outputs and the control flow, and all that they depend on. A load depends on every store to
// its variable.
func (s *Stage) markLive(reachable []bool) []bool {
	live := make([]bool, len(s.Code))
	stores := make([][]Value, len(s.Variables))
	worklist := []Value{None}
	for i := range s.Code {
		switch in := &s.Code[i]; {
		case !reachable[i]:
		case in.Op == OpStore:
			stores[in.Ref] = append(stores[in.Ref], Value(i))
		case !in.Op.HasResult():
			worklist = append(worklist, Value(i))
		}
	}
	for len(worklist) > 0 {
		v := worklist[len(worklist)-1]
		worklist = worklist[:len(worklist)-1]
		if live[v] {
			continue
		}
		live[v] = true
		in := &s.Code[v]
		worklist = append(worklist, in.Args[:]...)
		if in.Op == OpLoad {
			worklist = append(worklist, stores[in.Ref]...)
			stores[in.Ref] = nil
		}
	}
	return live
}

// compact keeps the marked instructions, and renumbers the references to them.
func (s *Stage) compact(keep []bool) {
	newIndex := make([]Value, len(s.Code))
	code := s.Code[:0]
	for i, in := range s.Code {
		if !keep[i] {
			continue
		}
		for k, arg := range in.Args {
			in.Args[k] = newIndex[arg]
		}
		if in.Op == OpBreak || in.Op == OpEnd {
			in.Ref = int32(newIndex[in.Ref])
		}
		newIndex[i] = Value(len(code))
		code = append(code, in)
	}
	s.Code = slices.Clone(code) // lets the builder's larger array be collected
}
