package glstate

import (
	"bytes"
	"cmp"
	"math/bits"
	"slices"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// The attribute groups are copied as runs of bytes, which the table gives. Scene graphs push and pop for each node.

// A span is a run of a State's bytes that holds no pointer.
type span struct{ start, end uintptr }

// A group lists what one bit of PushAttrib saves: of the state as a whole, and of texture unit 0.
type group struct{ whole, unit []span }

var initial = New(&gpu.Info{})

var groups = func() (groups [32]group) {
	for _, v := range table {
		for bit := range groups {
			if v.groups>>bit&1 == 0 {
				continue
			}
			field := v.memory(&initial)
			list := &groups[bit].whole
			if v.inEachUnit {
				list = &groups[bit].unit
			}
			start := raw.Distance(raw.Of(&initial), field)
			*list = append(*list, span{start, start + uintptr(len(field))})
		}
	}
	for bit := range groups {
		groups[bit] = group{joined(groups[bit].whole), joined(groups[bit].unit)}
	}
	return groups
}()

func joined(spans []span) (fewer []span) {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.start, b.start) })
	for _, s := range spans {
		if last := len(fewer) - 1; last >= 0 && s.start <= fewer[last].end {
			fewer[last].end = max(fewer[last].end, s.end)
		} else {
			fewer = append(fewer, s)
		}
	}
	return fewer
}

// Save copies the attribute groups in a mask to another state, which is then good for nothing but Restore.
func (s *State) Save(to *State, mask uint32) {
	s.TrackColor()
	to.UnitsInUse = s.UnitsInUse
	to.copyGroups(s, mask)
}

// Restore copies the attribute groups in a mask from another state.
func (s *State) Restore(from *State, mask uint32) {
	s.TrackColor()
	s.UnitsInUse = max(s.UnitsInUse, from.UnitsInUse)
	if s.copyGroups(from, mask)&^enum.CURRENT_BIT != 0 {
		s.Dirty = DirtyAll
	}
}

// copyGroups returns the groups in which something has changed.
func (s *State) copyGroups(from *State, mask uint32) (changed uint32) {
	out, in := raw.Of(s), raw.Of(from)
	for ; mask != 0; mask &= mask - 1 {
		bit := bits.TrailingZeros32(mask)
		g := &groups[bit]
		differs := copySpans(out, in, g.whole)
		for i := 0; i < s.UnitsInUse && len(g.unit) > 0; i++ {
			source := in
			offset := uintptr(i) * unsafe.Sizeof(unit{})
			if i >= from.UnitsInUse {
				source = raw.Of(&initial)
			}
			differs = copySpans(out[offset:], source[offset:], g.unit) || differs
		}
		if differs {
			changed |= 1 << bit
		}
	}
	return changed
}

func copySpans(out, in []byte, spans []span) (differs bool) {
	for _, s := range spans {
		switch {
		case s.end == s.start+1:
			differs = differs || out[s.start] != in[s.start]
			out[s.start] = in[s.start]
		case !bytes.Equal(out[s.start:s.end], in[s.start:s.end]):
			differs = true
			copy(out[s.start:s.end], in[s.start:s.end])
		}
	}
	return differs
}
