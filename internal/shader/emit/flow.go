package emit

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

// A construct is an open If, Block or Loop. A Block becomes a loop that runs once.
//
// SPIR-V can leave only the innermost loop. So an Exit that goes further stores the place of its target in the variable
// "leaving", and after each loop on the way a test of that leaves the next.
type construct struct {
	at                  int // in the stage's code
	header, next, merge id  // next is the else of an If, or what continues a loop
	// crossed says that an Exit passes out of it to an outer one, and reached that one comes from an inner one.
	crossed, reached bool
}

const (
	notLeaving     = math.MaxInt32
	loopDontUnroll = 2
)

// terminate ends the block, unless a jump has done so.
func (f *function) terminate(op uint32, operands ...uint32) {
	if !f.terminated {
		f.code.add(op, operands...)
	}
	f.terminated = true
}

// begin starts a block, to which the one before it may go on.
func (f *function) begin(label, successor id) {
	f.terminate(opBranch, successor)
	f.code.add(opLabel, label)
	f.terminated = false
}

func (f *function) effect(at int, in *shader.Instruction) {
	switch in.Op {
	case shader.OpStore:
		f.code.add(opStore, f.cell(in), f.values[in.Args[1]])
	case shader.OpOutput:
		if f.outputs[in.Ref] != 0 {
			f.code.add(opStore, f.outputs[in.Ref], f.values[in.Args[0]])
		}
	case shader.OpDiscard:
		f.terminate(opKill)
	case shader.OpIf:
		c := &construct{at: at, merge: f.newID()}
		c.next = c.merge
		if f.stage.Code[in.Ref].Op == shader.OpElse {
			c.next = f.newID()
		}
		f.branch(f.values[in.Args[0]], c.next, c.merge)
		f.open = append(f.open, c)
	case shader.OpElse:
		c := f.open[len(f.open)-1]
		f.begin(c.next, c.merge)
	case shader.OpRegion, shader.OpLoop:
		f.beginLoop(at, int(in.Offset))
	case shader.OpBreak:
		f.exit(int(in.Ref))
	case shader.OpEnd:
		f.end()
	}
}

// branch begins the block that runs if a condition holds.
func (f *function) branch(condition, otherwise, merge id) {
	then := f.newID()
	f.code.add(opSelectionMerge, merge, 0)
	f.terminate(opBranchConditional, condition, then, otherwise)
	f.begin(then, 0)
}

// leaveIfBelow leaves the innermost loop if an int is less than a bound.
func (f *function) leaveIfBelow(v id, bound int) {
	merge := f.newID()
	f.branch(f.op(opSLessThan, f.typeOf(boolType), v, f.integer(bound)), merge, merge)
	innermost := len(f.open) - 1
	for f.open[innermost].header == 0 {
		innermost--
	}
	f.begin(merge, f.open[innermost].merge)
}

func (f *function) beginLoop(at, cost int) {
	c := &construct{at: at, header: f.newID(), next: f.newID(), merge: f.newID()}
	body := f.newID()
	f.open = append(f.open, c)
	f.begin(c.header, c.header)
	control := uint32(0)
	if cost > 0 {
		// Mesa's compiler works out the turns of such a loop too, and drops its work where rounding adds one.
		control = loopDontUnroll
	}
	f.code.add(opLoopMerge, c.merge, c.next, control)
	f.begin(body, body)
	if cost == 0 {
		return
	}
	integer := f.typeOf(intType)
	if f.steps == 0 {
		f.steps = f.local(integer, f.integer(shader.MaxSteps))
	}
	left := f.op(opLoad, integer, f.steps)
	f.leaveIfBelow(left, cost)
	f.code.add(opStore, f.steps, f.op(opISub, integer, left, f.integer(cost)))
}

func (f *function) exit(target int) {
	var innermost *construct
	for i := len(f.open) - 1; ; i-- {
		c := f.open[i]
		if c.header == 0 {
			continue
		}
		if innermost == nil {
			innermost = c
		}
		if c.at == target {
			c.reached = c.reached || c != innermost
			break
		}
		c.crossed = true
	}
	if innermost.at != target {
		if f.leaving == 0 {
			f.leaving = f.local(f.typeOf(intType), f.integer(notLeaving))
		}
		f.code.add(opStore, f.leaving, f.integer(target))
	}
	f.terminate(opBranch, innermost.merge)
}

func (f *function) end() {
	c := f.open[len(f.open)-1]
	f.open = f.open[:len(f.open)-1]
	switch f.stage.Code[c.at].Op {
	case shader.OpIf:
		f.begin(c.merge, c.merge)
		return
	case shader.OpRegion:
		f.begin(c.next, c.merge)
	default:
		f.begin(c.next, c.next)
	}
	f.begin(c.merge, c.header)
	if c.crossed {
		f.leaveIfBelow(f.op(opLoad, f.typeOf(intType), f.leaving), c.at)
	}
	if c.reached {
		f.code.add(opStore, f.leaving, f.integer(notLeaving))
	}
}
