package translate

import (
	"hash/maphash"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/base/recent"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A vertexSet finds the vertices that a mesh already has. Immediate mode repeats a vertex for every
// face that meets there, and a device shades a shared index only once.
//
// It remembers one vertex for each hash value. Forgetting the others costs only a duplicate.
type vertexSet struct {
	numbers recent.Cache[uint32] // one more than a vertex's number, or 0
}

var hashSeed = maphash.MakeSeed()

// number returns the number of a vertex, which it appends if it is new.
func (s *vertexSet) number(vertices *[]gpu.Vec4, v []gpu.Vec4) uint32 {
	const (
		leastSize    = 64
		greatestSize = 1 << 16
	)
	count := len(*vertices) / len(v)
	if 4*count >= len(s.numbers) && len(s.numbers) < greatestSize {
		s.numbers = make(recent.Cache[uint32], max(4*len(s.numbers), leastSize))
		for i := range count {
			*s.place((*vertices)[i*len(v):][:len(v)]) = uint32(i + 1)
		}
	}
	place := s.place(v)
	if *place == 0 || !raw.EqualSlices(v, (*vertices)[int(*place-1)*len(v):][:len(v)]) {
		copy(extend(vertices, len(v)), v)
		*place = uint32(count + 1)
	}
	return *place - 1
}

func (s *vertexSet) place(v []gpu.Vec4) *uint32 {
	return s.numbers.Slot(recent.Hash(maphash.Bytes(hashSeed, raw.Bytes(v))))
}
