package vertex

// Counts describes the geometry of one frame. Package translate keeps it, and package gl reports it.
type Counts struct {
	Primitives, Vertices int
	Breaks               Breaks
}

// Breaks counts the reasons for which draws ended, which gl.Breaks explains.
type Breaks struct {
	Pipeline, Texture, State, Uniforms, Primitive, Large, Full, Flush int
}
