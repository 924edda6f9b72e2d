package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// primitive is what lies between Begin and End.
type primitive struct {
	begun       bool
	manyObjects bool
	mode        vertex.Mode
	start       int // in the batch's vertices
	// closing is the first vertex of a loop that was split, and goes on as a strip.
	closing *heldVertex
}

// Begin starts a primitive.
func (t *Translator) Begin(mode vertex.Mode) {
	t.storeRecord()
	t.primitive = primitive{begun: true, mode: mode, start: len(t.batch.Vertices)}
}

// Stream says whether Vertex appends to the primitive that has begun. Otherwise it calls Divert.
func (t *Translator) Stream(on bool) {
	t.streaming, t.streamEnd = on, 0
	if on {
		t.streamEnd = cap(t.batch.Vertices) - vertex.Slots
	}
}

// Vertex is the innermost loop of immediate mode. One comparison tells it both that the vertex is
// wanted and that there is room.
func (t *Translator) Vertex(x, y, z, w float32) {
	used := len(t.batch.Vertices)
	if used >= t.streamEnd {
		t.slowVertex(x, y, z, w)
		return
	}
	vertices := t.batch.Vertices[:used+vertex.Slots]
	v, current := (*vertex.Attributes)(vertices[used:]), t.Current
	position := &v[vertex.Position]
	position[0], position[1], position[2], position[3] = x, y, z, w
	copyFresh(&v[vertex.Normal], &current[vertex.Normal], t.object)
	for slot := vertex.Color; slot < t.stride && slot < vertex.Slots; slot++ {
		copyFresh(&v[slot], &current[slot], current[slot][3])
	}
	t.batch.Vertices = t.batch.Vertices[:used+t.stride]
}

// copyFresh copies components one by one, as they were written a moment ago. A wider load would wait
// until those stores had reached the cache.
func copyFresh(to, from *gpu.Vec4, last float32) {
	to[0] = from[0]
	to[1] = from[1]
	to[2] = from[2]
	to[3] = last
}

func (t *Translator) slowVertex(x, y, z, w float32) {
	if !t.streaming {
		t.Divert(x, y, z, w)
		return
	}
	t.Append(gpu.Vec4{x, y, z, w}, t.Current)
	t.Stream(true)
}

// Append adds a vertex to the primitive that has begun: a position, and those attributes that the
// setup uses.
func (t *Translator) Append(position gpu.Vec4, attributes *vertex.Attributes) {
	v := extend(&t.batch.Vertices, t.stride)
	copy(v, attributes[:])
	v[vertex.Position], v[vertex.Normal][3] = position, t.object
}

// Pending returns the vertices since Begin, and the number of slots in each.
func (t *Translator) Pending() (vertices []gpu.Vec4, stride int) {
	return t.batch.Vertices[t.primitive.start:], t.stride
}

// End draws the primitive. Vertices that complete nothing are left out.
func (t *Translator) End() {
	t.Stream(false)
	p := &t.primitive
	if p.closing != nil {
		t.putBack(*p.closing)
	}
	count := int(uint(len(t.batch.Vertices)-p.start) / uint(t.stride))
	if p.mode.Primitives(count) == 0 {
		t.Discard()
		return
	}
	t.count(p.mode, count)
	if t.setup.ShowNormals {
		t.showNormals(t.batch.Vertices[p.start:])
	}
	if topology := p.mode.Topology(); t.direct[topology] {
		base := t.join(kind{topology: topology}, p.start, p.manyObjects)
		t.batch.Indices = appendIndices(t.batch.Indices, p.mode, base, count)
	} else {
		t.drawOutlines(count)
	}
	p.begun = false
}

// Discard ends the primitive without drawing it.
func (t *Translator) Discard() {
	t.Stream(false)
	t.batch.Vertices, t.primitive.begun = t.batch.Vertices[:t.primitive.start], false
}
