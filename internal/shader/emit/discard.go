package emit

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// OpKill ends a fragment at once, after which its neighbours have no derivatives, and so no level of detail. Where one may
// still be needed, a discarded fragment therefore runs on: as a helper if the device can demote it, and otherwise
// until it is killed at the end.

// discard translates the OpDiscard at an index of the stage's code.
func (f *function) discard(index int) {
	switch {
	case !f.mayTakeDerivativesAfter(index):
		f.terminate(spirv.OpKill)
		return
	case f.layout.Features&gpu.Demote != 0:
		f.demote()
	default:
		if f.discarded == 0 {
			f.discarded = f.declareLocal(f.typeOf(shader.BoolScalar), f.constant(shader.BoolScalar, shader.Vector{0}))
		}
		f.code.add(spirv.OpStore, f.discarded, f.constant(shader.BoolScalar, shader.Vector{1}))
	}
	// The discard may be all that ends a loop.
	hasCost := func(c *construct) bool {
		in := &f.stage.Code[c.index]
		return in.Op == shader.OpLoop && in.Offset > 0
	}
	if slices.ContainsFunc(f.open, hasCost) {
		f.code.add(spirv.OpStore, f.loopBudget, f.integer(0))
	}
}

func (f *function) mayTakeDerivativesAfter(index int) bool {
	for _, c := range f.open {
		if f.stage.Code[c.index].Op == shader.OpLoop {
			index = min(index, c.index)
		}
	}
	return slices.ContainsFunc(f.stage.Code[index:], func(in shader.Instruction) bool {
		return in.Op == shader.OpSample || in.Op == shader.OpDerivativeX || in.Op == shader.OpDerivativeY
	})
}

func (f *function) demote() {
	if !f.hasDemoted {
		f.hasDemoted = true
		f.capabilities.add(spirv.OpCapability, spirv.CapabilityDemoteToHelperInvocation)
		f.extensions.add(spirv.OpExtension, spirv.DemoteExtension...)
	}
	f.code.add(spirv.OpDemoteToHelperInvocation)
}

func (f *function) killIfDiscarded() {
	if f.discarded == 0 || f.terminated {
		return
	}
	merge := f.newID()
	f.beginSelection(f.op(spirv.OpLoad, f.typeOf(shader.BoolScalar), f.discarded), merge, merge)
	f.terminate(spirv.OpKill)
	f.label(merge)
}
