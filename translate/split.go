package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A packed primitive lies in one stream of vertices and names records in one stream of data. When either is
// full, the primitive is drawn in parts.

// Overflowing reports whether the primitive that has begun must be split before its object can change.
func (t *Translator) Overflowing() bool {
	return t.primitive.begun && !t.primitive.isDeferred && t.streams.data.room() < t.headroom()
}

// A heldVertex has been read back from the streams, with its object record.
type heldVertex struct {
	attributes vertex.Attributes
	record     [gpu.ObjectSize]gpu.Vec4
}

// readBack is slow on a device with memory of its own.
func (t *Translator) readBack(i int, v *heldVertex) {
	p := &t.packer
	var object float32
	v.attributes, object = p.layout.Unpack(p.floats[t.primitive.start+i*p.stride:])
	record := t.record
	if t.primitive.manyObjects {
		record = raw.View[gpu.Vec4](t.streams.data.bytes)[int(object):][:len(record)]
	}
	copy(v.record[:], record)
}

// Split draws the primitive so far. It goes on in streams with room, with the vertices that later ones need.
func (t *Translator) Split() {
	p := &t.primitive
	count := t.pending()
	if p.isDeferred || p.mode == vertex.Polygon && p.route.unfilled { // parts would show their seams
		t.deferPending()
		return
	}
	if p.mode == vertex.LineLoop && count > 1 {
		p.mode = vertex.LineStrip
		t.readBack(0, &t.scratch.closing)
	}
	drawn, again := overlap(p.mode, count)
	held := t.scratch.held[:0]
	for i := range count {
		if i >= again || i == 0 && (p.mode == vertex.TriangleFan || p.mode == vertex.Polygon) {
			held = held[:len(held)+1]
			t.readBack(i, &held[len(held)-1])
		}
	}
	p.finished += count - len(held)
	t.drawPacked(drawn)
	if t.Full() {
		t.Flush()
	}

	if t.streams.data.room() < 2*t.headroom() {
		t.replaceDataStream()
	}
	t.beginPacked(p.route)
	for i := range held {
		if p.manyObjects {
			t.appendRecord(held[i].record[:len(t.record)], nil)
		}
		t.pack(held[i].attributes[:])
	}
	if p.manyObjects {
		t.storeRecord(nil)
	}
	t.Stream(p.streaming)
}

// overlap cuts some vertices in two. The first part ends before drawn, and the second starts at again.
func overlap(mode vertex.Mode, count int) (drawn, again int) {
	switch mode {
	case vertex.Points:
		return count, count
	case vertex.Lines:
		return count, count - count%2
	case vertex.Triangles:
		return count, count - count%3
	case vertex.Quads:
		return count, count - count%4
	case vertex.TriangleStrip, vertex.QuadStrip:
		even := count - count%2 // an odd start would reverse the winding
		return even, even - 2
	}
	return count, count - 1
}

// closeLoop ends a loop that was split with its first vertex.
func (t *Translator) closeLoop() {
	p := &t.primitive
	first := &t.scratch.closing
	if p.mode == p.given {
		return
	}
	var current [gpu.ObjectSize]gpu.Vec4
	size := copy(current[:], t.record)
	t.SetObject(first.record[:size])
	t.Append(first.attributes[vertex.Position], &first.attributes)
	t.SetObject(current[:size])
	p.given = p.mode
}
