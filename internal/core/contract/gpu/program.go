package gpu

// A Program is a stage that a user wrote, in one arrangement of its uniforms and textures. It takes the place of the
// fixed function in the middle of a precompiled shader, its wrapper. It never changes, and is told by its address.
type Program struct {
	// Inputs has a bit for each slot of package shader that it reads, and Centroid for those that it reads there.
	Inputs, Centroid uint64
	// UnwrittenColors has a bit for each colour output that a fragment stage leaves alone.
	UnwrittenColors uint8
	// Splice returns a wrapper that has some features, with the program in it. Any goroutine may call it.
	Splice func(wrapper []uint32, features Feature) []uint32
	// Flexible, unless it is nil, does the same wherever the uniforms lie, but more slowly. It stays the same when they move.
	Flexible *Program
}

// The descriptors that a program reads. The set of a stage's uniforms and records is its number: 0 for the vertex
// stage, and 1 for the fragment stage.
const (
	RecordBinding  = 1
	ProgramBinding = 3
	TextureSet     = 3
)
