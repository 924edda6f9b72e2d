package capture

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// Selection is the state of section 5.2.
type Selection struct {
	Output[uint32]
	// Names is the name stack. WriteRecord precedes each change of it.
	Names []uint32

	records           int
	wasHit            bool
	nearest, farthest float32
}

func (s *Selection) hit(depth float32) {
	if !s.wasHit {
		s.wasHit = true
		s.nearest, s.farthest = depth, depth
	}
	s.nearest = min(s.nearest, depth)
	s.farthest = max(s.farthest, depth)
}

// WriteRecord writes the hit record of the names as they are, if something has hit since they last changed.
func (s *Selection) WriteRecord() {
	if !s.wasHit {
		return
	}
	s.write(uint32(len(s.Names)), scaleDepth(s.nearest), scaleDepth(s.farthest))
	s.write(s.Names...)
	s.records++
	s.wasHit = false
}

func scaleDepth(depth float32) uint32 {
	return uint32(math.Round(matrix.Clamp01(float64(depth)) * math.MaxUint32))
}

func (s *Selection) finish() int {
	s.WriteRecord()
	records := s.rewind(s.records)
	s.records = 0
	s.Names = s.Names[:0]
	return records
}
