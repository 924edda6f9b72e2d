package translate

import (
	"slices"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// A shader can reach only so many object records, and a primitive with a material for each vertex can
// have more. It is then drawn in parts.
const mostObjectSlots = 1 << 20

// Overflowing reports whether the primitive that has begun must be split.
func (t *Translator) Overflowing() bool { return len(t.batch.Objects) > mostObjectSlots }

// A heldVertex has been taken out of a batch, with its object record.
type heldVertex struct{ slots, record []gpu.Vec4 }

func (t *Translator) hold(i int) heldVertex {
	slots := t.batch.Vertices[t.primitive.start+i*t.stride:][:t.stride]
	return heldVertex{slices.Clone(slots), slices.Clone(t.batch.Objects[int(slots[vertex.Normal][3]):][:len(t.record)])}
}

func (t *Translator) putBack(v heldVertex) {
	v.slots[vertex.Normal][3] = float32(len(t.batch.Objects))
	t.batch.Vertices, t.batch.Objects = append(t.batch.Vertices, v.slots...), append(t.batch.Objects, v.record...)
}

// Split draws the primitive so far and flushes. It goes on in a new batch, with the vertices that
// later ones need.
func (t *Translator) Split() {
	p, streaming := t.primitive, t.streaming
	count := (len(t.batch.Vertices) - p.start) / t.stride
	if p.mode == vertex.LineLoop && count > 1 {
		p.mode, p.closing = vertex.LineStrip, new(t.hold(0))
	}
	drawn, again := count, count // the part ends before drawn, and the next starts at again
	var held []heldVertex
	switch p.mode {
	case vertex.Lines, vertex.Triangles, vertex.Quads:
		again -= count % map[vertex.Mode]int{vertex.Lines: 2, vertex.Triangles: 3, vertex.Quads: 4}[p.mode]
	case vertex.LineStrip, vertex.LineLoop:
		again--
	case vertex.TriangleStrip, vertex.QuadStrip:
		drawn -= count % 2 // an odd start would reverse the winding
		again = drawn - 2
	case vertex.TriangleFan, vertex.Polygon:
		if again--; again > 0 {
			held = append(held, t.hold(0))
		}
	}
	for i := max(again, 0); i < count; i++ {
		held = append(held, t.hold(i))
	}

	t.batch.Vertices = t.batch.Vertices[:p.start+drawn*t.stride]
	t.primitive.mode, t.primitive.closing = p.mode, nil
	t.End()
	t.Flush()
	t.Begin(p.mode)
	t.primitive.manyObjects, t.primitive.closing = true, p.closing
	for _, v := range held {
		t.putBack(v)
	}
	t.Stream(streaming)
}
