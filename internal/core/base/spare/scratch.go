package spare

import "github.com/glvk/glvk/internal/core/base/garbage"

// Scratch is host memory that one task at a time fills and then forgets. The zero value is ready.
type Scratch struct{ words []uint32 }

// Words returns memory that holds anything, and is valid until the next call.
func (s *Scratch) Words(count int) []uint32 {
	const (
		mostKept  = 1 << 23
		wordBytes = 4
	)
	if count > mostKept {
		garbage.Note(count * wordBytes)
		return make([]uint32, count)
	}
	if count > len(s.words) {
		s.words = make([]uint32, count)
	}
	return s.words[:count]
}

// Trim is the function of that name for the scratch memory.
func (s *Scratch) Trim() { Trim(&s.words) }
