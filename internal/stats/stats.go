// Package stats holds the counts that package translate keeps and package gl reports.
package stats

// Frame counts the geometry of one frame.
type Frame struct {
	Primitives, Vertices int
	Breaks               Breaks
}

// Breaks counts the reasons for which draws ended. Its fields are those of gl.Breaks.
type Breaks struct {
	Pipeline, Texture, State, Uniforms, Primitive, Large, Full, Flush int
}
