package emit

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// A construct is an open If, Region or Loop. In SPIR-V a Region becomes a loop that runs once.
//
// SPIR-V can break only out of the innermost loop. A Break that goes further therefore stores the index of its target
// in the variable breakTarget, and leaves the innermost loop. After each loop on the way, a test of that variable
// leaves the next one. An outer construct has a lower index than an inner one, so the test is a comparison.
type construct struct {
	index int // of the instruction that opens it

	// The labels. Only a loop has a header and a continue target, and only an If has an else.
	header, continueTarget, otherwise, merge id

	// isCrossed is set if a Break passes through this loop on its way to an outer one.
	isCrossed bool
	// isDistantTarget is set if a Break in an inner loop has this one as its target.
	isDistantTarget bool
}

func (c *construct) isLoop() bool { return c.header != 0 }

// noBreak is the value of breakTarget while no Break is under way.
const noBreak = math.MaxInt32

// terminate ends the current basic block, unless a jump has already ended it.
func (f *function) terminate(op spirv.Op, operands ...uint32) {
	if !f.terminated {
		f.code.add(op, operands...)
	}
	f.terminated = true
}

// branchTo ends the current basic block with a branch, unless a jump has already ended it.
func (f *function) branchTo(label id) { f.terminate(spirv.OpBranch, label) }

// label begins a basic block.
func (f *function) label(label id) {
	f.code.add(spirv.OpLabel, label)
	f.terminated = false
}

// beginSelection branches on a condition, and begins the basic block that runs if it is true.
func (f *function) beginSelection(condition, otherwise, merge id) {
	then := f.newID()
	f.code.add(spirv.OpSelectionMerge, merge, spirv.SelectionControlNone)
	f.terminate(spirv.OpBranchConditional, condition, then, otherwise)
	f.label(then)
}

func (f *function) beginIf(index int, in *shader.Instruction) {
	c := &construct{index: index, merge: f.newID()}
	c.otherwise = c.merge
	if f.stage.Code[in.Ref].Op == shader.OpElse {
		c.otherwise = f.newID()
	}
	f.beginSelection(f.values[in.Args[0]], c.otherwise, c.merge)
	f.open = append(f.open, c)
}

func (f *function) beginElse() {
	c := f.open[len(f.open)-1]
	f.branchTo(c.merge)
	f.label(c.otherwise)
}

// beginLoop opens a Region or a Loop. Each iteration takes its cost, unless that is 0, from the loop budget.
func (f *function) beginLoop(index, cost int) {
	c := &construct{
		index:          index,
		header:         f.newID(),
		continueTarget: f.newID(),
		merge:          f.newID(),
	}
	body := f.newID()
	f.open = append(f.open, c)

	control := uint32(spirv.LoopControlNone)
	if cost > 0 {
		// Mesa's compiler estimates the trip count of such a loop in order to unroll it. Where rounding makes the
		// real count one higher, the unrolled code loses the loop's work.
		control = spirv.LoopControlDontUnroll
	}
	f.branchTo(c.header)
	f.label(c.header)
	f.code.add(spirv.OpLoopMerge, c.merge, c.continueTarget, control)
	f.branchTo(body)
	f.label(body)
	if cost > 0 {
		f.chargeIteration(cost)
	}
}

// chargeIteration takes a cost from the loop budget, or leaves the loop if too little remains.
func (f *function) chargeIteration(cost int) {
	integer := f.typeOf(shader.IntScalar)
	if f.loopBudget == 0 {
		f.loopBudget = f.declareLocal(integer, f.integer(shader.MaxSteps))
	}
	remaining := f.op(spirv.OpLoad, integer, f.loopBudget)
	f.breakIfLess(remaining, cost)
	remaining = f.op(spirv.OpISub, integer, remaining, f.integer(cost))
	f.code.add(spirv.OpStore, f.loopBudget, remaining)
}

func (f *function) innermostLoop() *construct {
	i := len(f.open) - 1
	for !f.open[i].isLoop() {
		i--
	}
	return f.open[i]
}

// breakIfLess leaves the innermost loop if an int is less than a bound.
func (f *function) breakIfLess(v id, bound int) {
	merge := f.newID()
	isLess := f.op(spirv.OpSLessThan, f.typeOf(shader.BoolScalar), v, f.integer(bound))
	f.beginSelection(isLess, merge, merge)
	f.branchTo(f.innermostLoop().merge)
	f.label(merge)
}

// breakOutOf leaves the Region or Loop at an index of the stage's code.
func (f *function) breakOutOf(target int) {
	innermost := f.innermostLoop()
	if innermost.index != target {
		i := len(f.open) - 1
		for ; f.open[i].index != target; i-- {
			f.open[i].isCrossed = f.open[i].isLoop()
		}
		f.open[i].isDistantTarget = true

		if f.breakTarget == 0 {
			f.breakTarget = f.declareLocal(f.typeOf(shader.IntScalar), f.integer(noBreak))
		}
		f.code.add(spirv.OpStore, f.breakTarget, f.integer(target))
	}
	f.branchTo(innermost.merge)
}

func (f *function) endConstruct() {
	c := f.open[len(f.open)-1]
	f.open = f.open[:len(f.open)-1]
	if !c.isLoop() {
		f.branchTo(c.merge)
		f.label(c.merge)
		return
	}
	if f.stage.Code[c.index].Op == shader.OpRegion {
		f.branchTo(c.merge)
	} else {
		f.branchTo(c.continueTarget)
	}
	// SPIR-V requires the back edge even in a Region, which never reaches it.
	f.label(c.continueTarget)
	f.branchTo(c.header)
	f.label(c.merge)
	if c.isCrossed {
		target := f.op(spirv.OpLoad, f.typeOf(shader.IntScalar), f.breakTarget)
		f.breakIfLess(target, c.index)
	}
	if c.isDistantTarget {
		f.code.add(spirv.OpStore, f.breakTarget, f.integer(noBreak))
	}
}
