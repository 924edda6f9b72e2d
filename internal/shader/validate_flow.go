package shader

import (
	"errors"
	"slices"
)

// A branch is the body of a Region or a Loop, or one side of an If. Both fields are indices of instructions.
type branch struct {
	construct int // the If, Region or Loop
	start     int // the same, or the Else
}

// checkFlow checks that control flow is structured, and tracks the open branches.
func (v *validator) checkFlow(in *Instruction) error {
	if in.Op == OpConstant { // which stands outside control flow
		return nil
	}
	endsBranch := in.Op == OpElse || in.Op == OpEnd
	if v.afterJump && !endsBranch {
		return errors.New("a Break or a Discard must be the last instruction of its branch")
	}
	v.afterJump = in.Op.isJump()

	switch {
	case in.Op == OpLoop && in.Offset < 0:
		return errors.New("the cost of an iteration must not be negative")
	case in.Op.opensConstruct():
		v.branches = append(v.branches, branch{construct: v.index, start: v.index})
	case in.Op == OpBreak:
		return v.checkBreak(in)
	case endsBranch:
		return v.endBranch(in)
	}
	return nil
}

func (v *validator) checkBreak(in *Instruction) error {
	isTarget := func(b branch) bool { return b.construct == int(in.Ref) && v.Code[b.construct].Op != OpIf }
	if !slices.ContainsFunc(v.branches, isTarget) {
		return errors.New("a Break must refer to an enclosing Region or Loop")
	}
	return nil
}

// endBranch checks an Else or an End, and takes the values of the branch out of scope.
func (v *validator) endBranch(in *Instruction) error {
	if len(v.branches) == 0 {
		return errors.New("an Else or an End must be inside a construct")
	}
	ended := v.branches[len(v.branches)-1]
	switch start := &v.Code[ended.start]; {
	case in.Op == OpElse && start.Op != OpIf:
		return errors.New("an Else must end the first branch of an If")
	case in.Op == OpEnd && int(in.Ref) != ended.construct:
		return errors.New("an End must refer to the innermost open construct")
	case int(start.Ref) != v.index:
		return errors.New("the instruction that begins a branch must refer to the one that ends it")
	}

	for i := ended.start; i < v.index; i++ {
		v.outOfScope[i] = true
	}
	v.branches = v.branches[:len(v.branches)-1]
	if in.Op == OpElse {
		v.branches = append(v.branches, branch{construct: ended.construct, start: v.index})
	}
	return nil
}
