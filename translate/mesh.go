package translate

import (
	"slices"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A Mesh is a run of whole primitives from a display list. They have one topology, and all their
// vertices were given the same attributes; the others take the values current at the call.
//
// A mesh moves to the device at its second call, so that a list that is compiled for one use costs no buffer.
type Mesh struct {
	given    vertex.Set
	topology gpu.Topology
	// greatest is the greatest of the runs' modes, which has a route only if all have.
	greatest   vertex.Mode
	hidesEdges bool // by an edge flag of its own
	primitives int

	layout     vertex.Layout
	vertices   []float32 // each distinct one once
	order      []uint32  // the vertices as they were given
	runs       []run
	indexLists []indexList

	building *meshBuilder // nil after Finish
}

type meshBuilder struct {
	vertices []gpu.Vec4
	distinct vertexSet
}

// A run is one Begin and End.
type run struct {
	mode  vertex.Mode
	count uint32
}

// NewMesh returns an empty mesh for the primitives that Accepts allows with the same arguments.
func NewMesh(mode vertex.Mode, given vertex.Set) *Mesh {
	return &Mesh{given: given, topology: mode.Topology(), greatest: mode, building: &meshBuilder{}}
}

// Accepts reports whether a primitive with these attributes can be added.
func (m *Mesh) Accepts(mode vertex.Mode, given vertex.Set) bool {
	// Beyond this a mesh gains nothing, and growing it would copy too much.
	const enoughVertices = 1 << 17
	return given == m.given && mode.Topology() == m.topology && len(m.order) < enoughVertices
}

// Vertex adds a vertex to the primitive that the next End completes.
func (m *Mesh) Vertex(v *vertex.Attributes) {
	b := m.building
	m.order = append(m.order, b.distinct.number(&b.vertices, v[:m.given.Stride()]))
	m.hidesEdges = m.hidesEdges || m.given.Has(vertex.EdgeFlag) && v[vertex.EdgeFlag][0] == 0
}

// End makes a primitive of the last count vertices.
func (m *Mesh) End(mode vertex.Mode, count int) {
	m.runs = append(m.runs, run{mode, uint32(count)})
	m.primitives += mode.Primitives(count)
	m.greatest = max(m.greatest, mode)
}

// Finish packs the vertices, and gives back the memory that only building needs.
func (m *Mesh) Finish() {
	if m.building == nil {
		return
	}
	vertices := m.building.vertices
	stride := m.given.Stride()
	full := vertex.Set(0)
	for v := range slices.Chunk(vertices, stride) {
		full |= vertex.NeedFull(m.given, v)
	}
	m.layout = vertex.NewLayout(m.given, full)
	m.vertices = make([]float32, len(vertices)/stride*int(m.layout.Floats))
	out := m.vertices
	for v := range slices.Chunk(vertices, stride) {
		m.layout.Pack(out, v, 0)
		out = out[m.layout.Floats:]
	}
	garbage.Note(2 * cap(vertices) * vec4Bytes) // with the smaller copies that growing has left
	m.order = slices.Clone(m.order)
	m.building = nil
}

// Topology returns what the mesh is made of.
func (m *Mesh) Topology() gpu.Topology { return m.topology }

func (m *Mesh) vertexCount() int { return len(m.vertices) / int(m.layout.Floats) }

// Replay goes through the mesh as it was given, setting current values on the way.
func (m *Mesh) Replay(current *vertex.Attributes, begin func(vertex.Mode), emit func(x, y, z, w float32), end func()) {
	m.Finish()
	l := &m.layout
	for mode, elements := range m.eachRun {
		begin(mode)
		for i := range elements.Count() {
			in := m.vertices[elements.At(i)*int(l.Floats):]
			for slot := range m.given.All {
				v := &current[slot]
				v[2], v[3] = 0, 1
				for k, component := range in[l.Offsets[slot]:][:l.Sizes[slot]] {
					v[k&3] = component
				}
			}
			position := &current[vertex.Position]
			emit(position[0], position[1], position[2], position[3])
		}
		end()
	}
}

func (m *Mesh) eachRun(yield func(vertex.Mode, vertex.Elements) bool) {
	order := m.order
	for _, run := range m.runs {
		elements := vertex.Elements{Indices: raw.Bytes(order[:run.count]), Size: 4, Greatest: m.vertexCount() - 1}
		if !yield(run.mode, elements) {
			return
		}
		order = order[run.count:]
	}
}

// Release frees the mesh's device buffers. No batch may hold them.
func (m *Mesh) Release() {
	for i := range m.indexLists {
		if buffer := m.indexLists[i].buffer; buffer != nil {
			buffer.Release()
		}
	}
	m.indexLists = nil
	garbage.Note(4 * (len(m.vertices) + len(m.order)))
}

// OnDevice reports whether the mesh has device buffers.
func (m *Mesh) OnDevice() bool {
	return slices.ContainsFunc(m.indexLists, func(l indexList) bool { return l.buffer != nil })
}
