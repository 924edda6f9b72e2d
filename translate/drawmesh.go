package translate

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// An indexList is a mesh in one style: its indices, or its faces. Most meshes need only one.
type indexList struct {
	key indexListKey
	// buffer has the vertices, and after them any indices.
	buffer gpu.Buffer
	count  int // of indices, or of the faces' vertices
	// indices has 16 bits for each if that is enough. It is kept only while the mesh may be copied.
	indices []byte
}

type indexListKey struct {
	style       vertex.Style
	faces, flat bool
}

// indexList returns an index list, and whether it has been asked for before.
func (m *Mesh) indexList(key indexListKey) (_ *indexList, seen bool) {
	for i := range m.indexLists {
		if m.indexLists[i].key == key {
			return &m.indexLists[i], true
		}
	}
	m.indexLists = append(m.indexLists, indexList{key: key})
	return &m.indexLists[len(m.indexLists)-1], false
}

func (m *Mesh) indexSize() int {
	if len(m.vertices) > math.MaxUint16*int(m.layout.Floats) {
		return 4
	}
	return 2
}

func (t *Translator) listIndices(m *Mesh, l *indexList) {
	size := m.indexSize()
	for mode, e := range m.eachRun {
		positions := t.positions(mode.Pattern(l.key.style), e.Count())
		out := extend(&l.indices, size*len(positions))
		if size == 2 {
			vertex.Pick(raw.View[uint16](out), positions, &e, 0)
		} else {
			vertex.Pick(raw.View[uint32](out), positions, &e, 0)
		}
	}
	l.count = len(l.indices) / size
}

// arraysOf describes a mesh's vertices as arrays, which are valid until the next call.
func (t *Translator) arraysOf(m *Mesh) *vertex.Arrays {
	arrays := &t.scratch.arrays
	l := &m.layout
	for slot := range m.given.All {
		a := &arrays.Slots[slot]
		a.Bytes = raw.Bytes(m.vertices[l.Offsets[slot]:])
		a.Type = enum.FLOAT
		a.Size = int(l.Sizes[slot])
		a.Stride = 4 * int(l.Floats)
	}
	return arrays
}

// DrawMesh draws a mesh. The renderer is not used, and may be nil.
func (t *Translator) DrawMesh(m *Mesh, current *vertex.Attributes, _ gpu.Renderer) {
	m.Finish()
	if m.primitives == 0 {
		return
	}
	t.Stats.Primitives += m.primitives
	t.Stats.Vertices += len(m.order)
	hidesEdges := m.hidesEdges || !m.given.Has(vertex.EdgeFlag) && current[vertex.EdgeFlag][0] == 0
	if t.draws.mesh == m && !hidesEdges && t.repeatMesh(current) {
		return
	}
	route, direct := t.routes.of(m.greatest, false)
	switch {
	case t.defersAll():
	case direct && (!hidesEdges || !route.unfilled):
		t.drawIndexList(m, route, current)
		return
	case t.drawsFaces(m.topology, m.given, current) && t.drawMeshFaces(m, current):
		return
	}
	for mode, e := range m.eachRun {
		if e.Count() > 0 {
			t.deferArrays(mode, t.arraysOf(m), m.given, &e, current)
		}
	}
}

func (t *Translator) drawIndexList(m *Mesh, route route, current *vertex.Attributes) {
	l, seen := m.indexList(indexListKey{style: route.style})
	if !seen {
		t.listIndices(m, l)
	}
	given := m.given & t.setup.Used & vertex.Shaded
	size := m.indexSize()
	vertices := m.vertexCount()
	if t.merges(vertices, l.count, seen) {
		t.packArrays(t.arraysOf(m), given, &vertex.Elements{Greatest: vertices - 1}, current)
		out, base := t.join(route.shape, vertices, l.count, false)
		moved := raw.View[uint16](out)[:l.count]
		for i, index := range raw.View[uint16](l.indices)[:l.count] {
			moved[i] = index + uint16(base)
		}
		return
	}
	if l.buffer == nil && seen {
		// If the device has no room, the mesh is streamed.
		joined := slices.Concat(raw.Bytes(m.vertices), l.indices)
		l.buffer = t.Device.Keep(joined)
		garbage.Note(len(joined))
		if l.buffer != nil && vertices >= ownDrawVertices {
			l.indices = nil
		}
	}
	t.endOpenDraw()
	buffer := l.buffer
	start := 0
	if buffer == nil {
		var out []byte
		start, out = t.reserve(&t.streams.arrays, 4*len(m.vertices)+len(l.indices))
		vertexBytes := copy(out, raw.Bytes(m.vertices))
		copy(out[vertexBytes:], l.indices)
		buffer = t.streams.arrays.buffer
	}
	in := t.newInputs(route.shape)
	in.setPacked(&m.layout, given, gpu.Input{Buffer: buffer, Offset: start, Stride: 4 * int(m.layout.Floats)})
	indices := gpu.Range{
		Indices:     buffer,
		WideIndices: size == 4,
		First:       int32((start + 4*len(m.vertices)) / size),
		Count:       int32(l.count),
	}
	t.drawRange(in, given, &indices, current)
	if l.buffer != nil && in.features&gpu.ManyObjects != 0 && !t.NoMerging && t.lastDraw().Range == indices {
		t.draws.mesh = m
	}
}

func (t *Translator) drawMeshFaces(m *Mesh, current *vertex.Attributes) bool {
	f := t.newFaces(m.given)
	l, seen := m.indexList(indexListKey{style: f.style, faces: true, flat: f.flat})
	if l.buffer == nil && seen {
		built := f
		for mode, e := range m.eachRun {
			built.add(mode, t.arraysOf(m), m.given, &e)
		}
		data, vertices := built.result()
		l.buffer = t.Device.Keep(data)
		l.count = vertices
	}
	if l.buffer != nil {
		t.drawFaces(&f, l.buffer, l.count, current)
	}
	return l.buffer != nil
}
