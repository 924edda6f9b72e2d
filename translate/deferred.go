package translate

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A vertexList is the slow way that suits any primitive: a whole primitive in host memory, with four floats for each attribute. It serves
// what must be looked at before it is drawn: outlines, shown normals, the doctor, and vertices that turn out
// to need a wider layout.
type vertexList struct {
	vertices []gpu.Vec4
	stride   int
	records  []gpu.Vec4
	last     float32 // the position of the last record
	// hasSeenEdgeFlags says that a program hides edges, so its unfilled polygons are deferred from their start.
	hasSeenEdgeFlags bool
}

func (s *vertexList) reset(used vertex.Set, record []gpu.Vec4) {
	s.vertices = emptied(s.vertices)
	s.records = emptied(s.records)
	s.stride = used.Stride()
	s.addRecord(record)
}

func (s *vertexList) addRecord(record []gpu.Vec4) {
	// A position is a float, which stays exact as a number of records.
	s.last = float32(len(s.records) / max(len(record), 1))
	copy(extend(&s.records, len(record)), record)
}

func (s *vertexList) add(position gpu.Vec4, attributes []gpu.Vec4) {
	v := extend(&s.vertices, s.stride)
	copy(v, attributes)
	v[vertex.Normal][vertex.RecordOfVertex] = s.last
	v[vertex.Position] = position
}

func (s *vertexList) count() int              { return len(s.vertices) / s.stride }
func (s *vertexList) vertex(i int) []gpu.Vec4 { return s.vertices[i*s.stride:][:s.stride] }

func (s *vertexList) recordOf(v []gpu.Vec4, size int) []gpu.Vec4 {
	return s.records[int(v[vertex.Normal][vertex.RecordOfVertex])*size:][:size]
}

func (t *Translator) defersAll() bool { return t.Device.DefersAll || t.setup.ShowNormals }

// deferPending takes the pending vertices back from the stream.
func (t *Translator) deferPending() {
	p := &t.primitive
	s := &t.deferred
	if p.isDeferred {
		return
	}
	s.reset(t.setup.Used, t.record)
	for i := range t.pending() {
		v := &t.scratch.held[0]
		t.readBack(i, v)
		if p.manyObjects {
			s.addRecord(v.record[:len(t.record)])
		}
		s.add(v.attributes[vertex.Position], v.attributes[:])
	}
	if p.manyObjects {
		s.addRecord(t.record)
	}
	t.packer.next = p.start
	t.packer.limit = 0
	p.isDeferred = true
}

// deferArrays draws elements as a deferred primitive.
func (t *Translator) deferArrays(mode vertex.Mode, arrays *vertex.Arrays, given vertex.Set, e *vertex.Elements, current *vertex.Attributes) {
	s := &t.deferred
	count := e.Count()
	s.reset(t.setup.Used, t.record)
	floats := floatsOf(extend(&s.vertices, count*s.stride))
	for slot := range s.stride {
		column := vertex.Column{Floats: floats[4*slot:], Size: 4, Step: 4 * s.stride}
		if given.Has(slot) {
			arrays.Slots[slot].Gather(column, e)
		} else {
			column.Fill(&current[slot], count)
		}
	}
	vertex.Column{
		Floats: floats[4*vertex.Normal+vertex.RecordOfVertex:],
		Size:   1,
		Step:   4 * s.stride,
	}.Fill(&gpu.Vec4{}, count)
	t.primitive = primitive{begun: true, isDeferred: true, given: mode, mode: mode}
	t.endDeferred()
}

// endDeferred draws the deferred primitive, and ends it.
func (t *Translator) endDeferred() {
	t.drawDeferred()
	t.primitive.begun = false
	if !t.setup.Dynamic.DepthTest || !t.setup.Dynamic.DepthWrite {
		t.drawShownNormals()
	}
}

// drawDeferred draws the deferred vertices as the primitive.
func (t *Translator) drawDeferred() {
	p := &t.primitive
	s := &t.deferred
	count := s.count()
	if p.mode.Primitives(count) == 0 {
		return
	}
	var full vertex.Set
	var hidesEdges bool
	for i := range count {
		v := s.vertex(i)
		full |= vertex.NeedFull(t.setup.Used, v)
		hidesEdges = hidesEdges || t.setup.Used.Has(vertex.EdgeFlag) && v[vertex.EdgeFlag][0] == 0
	}
	t.widen(full)
	s.hasSeenEdgeFlags = s.hasSeenEdgeFlags || hidesEdges
	if t.setup.ShowNormals {
		t.showNormals()
	}
	// A polygon's edges cannot be drawn in parts, so one that might not fit takes the outlines' way.
	const hugePolygon = 256
	r, direct := t.routes.of(p.mode, hidesEdges)
	mayNotFit := p.mode == vertex.Polygon && (count >= hugePolygon || p.manyObjects)
	if r.unfilled && (t.Device.DefersAll || mayNotFit) {
		direct = false
	}
	if direct {
		t.replay(r)
	} else {
		t.drawOutlines(count)
	}
}

// replay packs the deferred vertices.
func (t *Translator) replay(r route) {
	p := &t.primitive
	s := &t.deferred
	size := len(t.record)
	many := p.manyObjects
	count := s.count()
	if p.mode == vertex.Polygon && r.unfilled {
		t.prepareVertices(int(t.packer.layout.Floats), count+1)
	}
	t.beginPacked(r)
	for i := range count {
		v := s.vertex(i)
		if many {
			t.SetObject(s.recordOf(v, size))
		}
		if t.packer.next >= t.packer.room() {
			t.Split()
		}
		t.pack(v)
	}
	if many {
		t.SetObject(s.records[len(s.records)-size:])
	}
	t.endPacked(t.pending())
}

// A corner is a deferred vertex with the extra inputs of its form.
type corner struct {
	slots []gpu.Vec4
	extra [gpu.ExtraInputs]gpu.Vec4
}

// emit draws a few corners as one small primitive. Unless from is nil, they name records that it has.
func (t *Translator) emit(s shape, mode vertex.Mode, from *vertexList, corners ...corner) {
	p := &t.packer
	extras := extraInputs[s.form]
	t.prepareData(nil)
	t.prepareVertices(int(p.layout.Floats)+4*extras, len(corners))
	for i := range corners {
		c := &corners[i]
		if from != nil {
			t.appendRecord(from.recordOf(c.slots, len(t.record)), nil)
		}
		extra := p.floats[p.next+int(p.layout.Floats):]
		t.pack(c.slots)
		copy(extra, floatsOf(c.extra[:extras]))
	}
	pattern := mode.Pattern(t.routes.filled)
	indices := pattern.Count(len(corners))
	out, base := t.join(s, len(corners), indices, from != nil)
	pattern.Fill16(out, indices, base)
}
