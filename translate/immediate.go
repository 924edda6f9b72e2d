package translate

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// primitive is what lies between Begin and End. Its vertices are packed for the device as they come, unless
// it is deferred.
type primitive struct {
	begun, streaming, isDeferred bool
	manyObjects                  bool
	// drawsAllEdges says that the route ignores edge flags that count. needsCheck says that this, or a short
	// texture coordinate, makes each vertex need a check.
	drawsAllEdges, needsCheck bool
	// given is the mode of Begin. A loop that was split goes on as a strip.
	given, mode vertex.Mode
	route       route
	start       int // in the packer's floats
	// finished counts the vertices that splits have left behind.
	finished int
}

// Begin starts a primitive.
func (t *Translator) Begin(mode vertex.Mode) {
	p := &t.primitive
	*p = primitive{begun: true, given: mode, mode: mode}
	route, direct := t.routes.of(mode, t.deferred.hasSeenEdgeFlags)
	if !direct || t.defersAll() {
		p.isDeferred = true
		t.deferred.reset(t.setup.Used, t.record)
		return
	}
	t.beginPacked(route)
}

func (t *Translator) beginPacked(r route) {
	const firstVertices = 8
	p := &t.primitive
	layout := &t.packer.layout
	t.prepareData(nil)
	t.prepareVertices(int(layout.Floats), firstVertices)
	p.isDeferred = false
	p.route = r
	p.start = t.packer.next
	p.drawsAllEdges = r.unfilled && p.mode.HasEdgeFlags()
	p.needsCheck = p.drawsAllEdges || layout.Short&^(1<<vertex.Position) != 0
	t.packer.isLit = t.packer.stride == litVertex && t.packer.normal == 4 && !p.needsCheck
}

// Stream says whether Vertex and Run may append to the primitive that has begun.
func (t *Translator) Stream(on bool) {
	t.primitive.streaming = on
	t.packer.limit = 0
	if on && !t.primitive.isDeferred {
		t.packer.limit = t.packer.stretchEnd
	}
}

func (t *Translator) slowVertex(x, y, z, w float32) {
	if p := &t.packer; p.limit != 0 && p.next >= p.limit && p.next < p.room() {
		p.beginStretch()
		p.limit = p.stretchEnd
		t.Vertex(x, y, z, w)
	} else if !t.primitive.streaming && t.Divert != nil {
		t.Divert(x, y, z, w)
	} else if t.primitive.begun {
		t.Append(gpu.Vec4{x, y, z, w}, t.Current)
	}
}

// Append adds a vertex to the primitive that has begun: a position, and those attributes that the
// setup uses.
func (t *Translator) Append(position gpu.Vec4, attributes *vertex.Attributes) {
	p := &t.primitive
	needsW := position[3] != 1 && t.packer.layout.Short.Has(vertex.Position)
	if !p.isDeferred && (needsW || !t.fits(attributes)) {
		t.deferPending()
	}
	if !p.isDeferred && t.packer.next >= t.packer.room() {
		t.Split()
	}
	if p.isDeferred {
		t.deferred.add(position, attributes[:])
		return
	}
	v := *attributes
	v[vertex.Position] = position
	t.pack(v[:])
}

// pack appends a vertex for which there is room.
func (t *Translator) pack(v []gpu.Vec4) {
	p := &t.packer
	p.layout.Pack(p.floats[p.next:], v, t.streams.data.position)
	p.next += p.stride
}

// pending returns the number of vertices in the primitive's current part.
func (t *Translator) pending() int {
	if t.primitive.isDeferred {
		return t.deferred.count()
	}
	return int(uint32(t.packer.next-t.primitive.start) / uint32(t.packer.stride))
}

// Pending returns the vertices since Begin, and the number of slots in each. The primitive is deferred from
// then on. Of one that was not before, a part may have been drawn already.
func (t *Translator) Pending() (vertices []gpu.Vec4, stride int) {
	t.deferPending()
	return t.deferred.vertices, t.deferred.stride
}

// End draws the primitive. Vertices that complete nothing are left out.
func (t *Translator) End() {
	p := &t.primitive
	t.Stream(false)
	count := t.pending()
	if all := p.finished + count; p.given.Primitives(all) > 0 {
		t.count(p.given, all)
	}
	if p.isDeferred {
		t.closeLoop()
		t.endDeferred()
		return
	}
	t.endPacked(count)
	p.begun = false
}

func (t *Translator) endPacked(count int) {
	if t.primitive.mode != t.primitive.given {
		t.closeLoop()
		if t.primitive.isDeferred {
			t.drawDeferred()
			return
		}
		count = t.pending()
	}
	t.drawPacked(count)
}

// drawPacked draws the first of the pending vertices, and forgets the others.
func (t *Translator) drawPacked(count int) {
	p := &t.primitive
	pattern := p.mode.Pattern(p.route.style)
	indices := pattern.Count(count)
	if indices == 0 {
		t.packer.next = p.start
		return
	}
	t.packer.next = p.start + count*t.packer.stride
	out, base := t.join(p.route.shape, count, indices, p.manyObjects)
	pattern.Fill16(out, indices, base)
}

// Discard ends the primitive without drawing the rest of it.
func (t *Translator) Discard() {
	t.Stream(false)
	if p := &t.primitive; p.begun && !p.isDeferred {
		t.packer.next = p.start
	}
	t.primitive.begun = false
}
