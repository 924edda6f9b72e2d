package glsl

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// linkVaryings matches the inputs of the fragment stage with the outputs of the vertex stage, which may be nil,
// and assigns their offsets.
func (k *linker) linkVaryings(vertex, fragment *stageSource) {
	var used []*variable
	for _, v := range fragment.globals.list {
		switch {
		case v.storage != varying:
		case v.builtIn != nil:
			if v.centroid {
				k.centroid |= v.slotsAt(v.builtIn.slot)
			}
			k.matchBuiltInInvariance(vertex, v)
		case vertex != nil:
			k.matchVarying(vertex, fragment, v)
			if v.used {
				used = append(used, v)
			}
		}
	}
	live := k.liveVaryings(fragment, used)
	for _, v := range live {
		switch out := vertex.varyingNamed(v.name); {
		case out == nil:
			k.refusef("the fragment shader reads the varying %s, which the vertex shader does not declare", v.name)
		case out.writes == 0:
			vertex.checkFeaturef(k.infoLog, position{}, unwrittenVaryings, "the fragment shader reads the varying %s, which the vertex shader does not write", v.name)
		}
	}
	k.packVaryings(live)
}

// varyingNamed returns one of the stage's varyings, or nil.
func (s *stageSource) varyingNamed(name string) *variable {
	v := s.globals.named[name]
	if v == nil || v.storage != varying {
		return nil
	}
	return v
}

// matchVarying checks an input against the vertex stage's declaration, if there is one, and gives both the same size.
func (k *linker) matchVarying(vertex, fragment *stageSource, in *variable) {
	out := vertex.varyingNamed(in.name)
	if out == nil {
		return
	}
	in.typ = k.commonType(in, out)
	in.minLength = max(in.minLength, out.minLength)
	out.typ = in.typ
	out.minLength = in.minLength
	switch {
	case in.invariant != out.invariant && !vertex.allInvariant && !fragment.allInvariant:
		k.refusef("the varying %s is invariant in only one stage", in.name)
	case in.centroid != out.centroid:
		k.refusef("the varying %s is centroid in only one stage", in.name)
	}
}

// invariantSources holds the output that must be invariant for a built-in input to be so (GLSL ES, section 4.6.4).
var invariantSources = map[string]string{"gl_FragCoord": "gl_Position", "gl_PointCoord": "gl_PointSize"}

func (k *linker) matchBuiltInInvariance(vertex *stageSource, in *variable) {
	if vertex == nil || !vertex.has(builtInInvarianceChecks) || vertex.allInvariant {
		return
	}
	name, hasSource := invariantSources[in.name]
	if !in.invariant || !hasSource {
		return
	}
	if out := vertex.globals.named[name]; out == nil || !out.invariant {
		k.refusef("%s is invariant, but %s is not", in.name, name)
	}
}

// liveVaryings returns the varyings that the fragment stage's outputs depend on. A text often names many more, in
// library code that never runs, and those must not count against the limit.
//
// To find them it lowers the stage once with a probe in place of each varying, and sees which probes survive the
// removal of dead code. A probe is a block at a negative uniform slot, because there may be more varyings than input slots.
func (k *linker) liveVaryings(fragment *stageSource, used []*variable) []*variable {
	if used == nil {
		return nil
	}
	k.probes = map[*variable]int{}
	for i, v := range used {
		k.probes[v] = -1 - i
	}
	survives := map[int]bool{}
	for _, block := range k.lower(fragment).Blocks {
		survives[block.Uniform] = true
	}
	live := slices.DeleteFunc(used, func(v *variable) bool { return !survives[k.probes[v]] })
	k.probes = nil
	return live
}

// componentCount returns the number of floats in a varying.
func (v *variable) componentCount() int { return v.sizedType().cells * v.typ.withoutArray().rows }

// packingOrder ranks the sizes of vector so that few vectors straddle two slots.
var packingOrder = [...]int{4: 0, 2: 1, 3: 2, 1: 3}

// packVaryings lays varyings out with no gaps between their components. Centroid applies to a whole slot, so the
// centroid varyings come last, and begin a new slot.
func (k *linker) packVaryings(varyings []*variable) {
	slices.SortStableFunc(varyings, func(a, b *variable) int {
		byCentroid := cmp.Compare(boolToInt(a.centroid), boolToInt(b.centroid))
		bySize := cmp.Compare(packingOrder[a.typ.withoutArray().rows], packingOrder[b.typ.withoutArray().rows])
		return cmp.Or(byCentroid, bySize)
	})
	end := 0
	for i, v := range varyings {
		offset := end
		if v.centroid && i > 0 && !varyings[i-1].centroid {
			offset = (offset + 3) / 4 * 4
		}
		end = offset + v.componentCount()
		if end > limit.VaryingFloats {
			k.refusef("the varyings need more than the limit of %d floats", limit.VaryingFloats)
		}
		k.varyingOffsets[v.name] = offset
		if v.centroid {
			for slot := offset / 4; slot*4 < end; slot++ {
				k.centroid |= 1 << slot
			}
		}
	}
}

// checkVaryingSlots refuses a fragment stage that reads more than a small device can interpolate.
func (k *linker) checkVaryingSlots() {
	const fromRasterizer = 1<<shader.Position | 1<<shader.Facing | 1<<shader.PointSize
	slots := bits.OnesCount64(uint64(k.Fragment.Inputs &^ fromRasterizer))
	if k.VaryingSlots > 0 && slots > k.VaryingSlots {
		k.refusef("the varyings, with the built-in ones, need %d vectors, and the device has %d", slots, k.VaryingSlots)
	}
}
