package engine

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// primitive is the state between Begin and End.
type primitive struct {
	// isDrawn says that the translator has the primitive. If not, nothing of it can show.
	isDrawn bool
	// mayStream says that the context has nothing else to do with a vertex, such as to record it.
	mayStream bool
	// isStreaming says that vertices go straight to the translator.
	isStreaming bool
}

// Begin starts a primitive, unless nothing can be drawn.
func (e *Engine) Begin(mode vertex.Mode, mayStream bool) {
	if !e.prepare(gpu.NoPixels) {
		return
	}
	e.primitive.isDrawn = true
	e.primitive.mayStream = mayStream
	e.translator.Begin(mode)
	e.setStreaming(mayStream)
}

// IsDrawing reports whether a primitive has begun, and can show.
func (e *Engine) IsDrawing() bool { return e.primitive.isDrawn }

// AllowStreaming changes the choice that Begin took.
func (e *Engine) AllowStreaming(mayStream bool) {
	if e.primitive.isDrawn {
		e.primitive.mayStream = mayStream
		e.setStreaming(mayStream && !e.isInvalid(images))
	}
}

func (e *Engine) setStreaming(on bool) {
	e.primitive.isStreaming = on
	e.translator.Stream(on)
}

// IsStreaming reports whether StreamVertex may be called.
func (e *Engine) IsStreaming() bool { return e.primitive.isStreaming }

// StreamVertex adds a position with the current values.
func (e *Engine) StreamVertex(x, y, z, w float32) { e.translator.Vertex(x, y, z, w) }

// StreamLitVertex is StreamVertex for a vertex that has nothing but a normal. It reports false, and does nothing, in any
// other case. It may be called at any time.
func (e *Engine) StreamLitVertex(x, y, z, nx, ny, nz float32) bool {
	return e.translator.LitVertex(x, y, z, nx, ny, nz)
}

// StreamCommands runs the vertex commands at the start of a C program's stream, and returns the rest.
func (e *Engine) StreamCommands(commands vertex.Commands) (rest vertex.Commands) {
	return e.translator.Run(commands)
}

// Vertex adds a position with the current values to a primitive that is being drawn.
func (e *Engine) Vertex(position gpu.Vec4) {
	if e.resume() {
		e.translator.Append(position, &e.state.Current)
	}
}

// ChangeMaterial follows a Material between two vertices. That reaches fixed lighting at once, and a program only
// after End (section 2.14.2).
func (e *Engine) ChangeMaterial() {
	if e.stages.current[shader.Vertex] != nil {
		return
	}
	if e.isInvalid(DrawState) { // the first specular colour needs another shader
		e.Invalidate(images)
	}
	if e.resume() {
		e.updateObject()
		e.Invalidate(Material)
	}
}

// PendingVertices returns the vertices since Begin, and the number of slots in each. It reports false if they cannot show.
func (e *Engine) PendingVertices() (vertices []gpu.Vec4, stride int, ok bool) {
	if !e.primitive.isDrawn || !e.resume() {
		return nil, 0, false
	}
	vertices, stride = e.translator.Pending()
	return vertices, stride, true
}

// End draws the primitive, if it can show.
func (e *Engine) End() {
	if e.primitive.isDrawn && e.resume() {
		e.translator.End()
	}
	e.primitive = primitive{}
}

// resume finds the images again if that is due in the middle of a primitive. If nothing can be drawn any more, it
// drops the primitive and reports false.
func (e *Engine) resume() bool {
	return !e.isInvalid(images) || e.resumeAfterUpdate()
}

func (e *Engine) resumeAfterUpdate() bool {
	if !e.update(gpu.NoPixels) {
		e.translator.Discard()
		e.primitive = primitive{}
		return false
	}
	e.setStreaming(e.primitive.mayStream)
	return true
}
