package translate

import (
	"slices"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/internal/vertex"
)

// A Mesh is a run of whole primitives from a display list. They have one topology, and all their
// vertices were given the same attributes; the others take the values current at the call.
//
// A small mesh is copied into the open draw. A large one moves to the device at its second call, so
// that a list that is compiled for one use costs no buffer.
type Mesh struct {
	given    vertex.Set
	topology gpu.Topology
	stride   int

	vertices []gpu.Vec4 // each distinct one once
	order    []uint32   // the vertices as they were given
	runs     []run
	indices  []uint32
	distinct vertexSet

	primitives                int
	called                    bool
	vertexBuffer, indexBuffer gpu.Buffer
}

// A run is one Begin and End.
type run struct {
	mode  vertex.Mode
	count uint32
}

// NewMesh returns an empty mesh for the primitives that Accepts allows with the same arguments.
func NewMesh(mode vertex.Mode, given vertex.Set) *Mesh {
	return &Mesh{given: given, topology: mode.Topology(), stride: given.Stride()}
}

// Accepts reports whether a primitive with these attributes can be added.
func (m *Mesh) Accepts(mode vertex.Mode, given vertex.Set) bool {
	// Beyond this a mesh gains nothing, and growing it would copy too much.
	const enoughVertices = 1 << 20
	return given == m.given && mode.Topology() == m.topology && len(m.order) < enoughVertices
}

// Vertex adds a vertex to the primitive that the next End completes.
func (m *Mesh) Vertex(v *vertex.Attributes) {
	m.order = append(m.order, m.distinct.number(&m.vertices, v[:m.stride]))
}

// End makes a primitive of the last count vertices.
func (m *Mesh) End(mode vertex.Mode, count int) {
	m.runs = append(m.runs, run{mode, uint32(count)})
	m.primitives += mode.Primitives(count)
	first := len(m.indices)
	m.indices = appendIndices(m.indices, mode, uint32(len(m.order)-count), count)
	for i, position := range m.indices[first:] {
		m.indices[first+i] = m.order[position]
	}
}

// Finish gives back the memory that only building needs.
func (m *Mesh) Finish() {
	m.vertices, m.order, m.indices = slices.Clone(m.vertices), slices.Clone(m.order), slices.Clone(m.indices)
	m.distinct = vertexSet{}
}

// Topology returns what the mesh is made of.
func (m *Mesh) Topology() gpu.Topology { return m.topology }

// Replay goes through the mesh as it was given, setting current values on the way.
func (m *Mesh) Replay(current *vertex.Attributes, begin func(vertex.Mode), emit func(x, y, z, w float32), end func()) {
	order := m.order
	for _, run := range m.runs {
		begin(run.mode)
		for _, number := range order[:run.count] {
			v := m.vertices[int(number)*m.stride:]
			for slot := range m.given.All {
				current[slot] = v[slot]
			}
			emit(v[0][0], v[0][1], v[0][2], v[0][3])
		}
		end()
		order = order[run.count:]
	}
}

// Release frees the mesh's device buffers. No batch may hold them.
func (m *Mesh) Release() {
	for _, buffer := range []gpu.Buffer{m.vertexBuffer, m.indexBuffer} {
		if buffer != nil {
			buffer.Release()
		}
	}
	m.vertexBuffer, m.indexBuffer = nil, nil
}

// OnDevice reports whether the mesh has device buffers.
func (m *Mesh) OnDevice() bool { return m.indexBuffer != nil }

// upload leaves the mesh as it is if the device has no room: it can still be copied.
func (m *Mesh) upload(r gpu.Renderer) {
	var err error
	if m.vertexBuffer, err = r.NewBuffer(raw.Bytes(m.vertices)); err != nil {
		m.vertexBuffer = nil
	} else if m.indexBuffer, err = r.NewBuffer(raw.Bytes(m.indices)); err != nil {
		m.indexBuffer = nil
		m.Release()
	}
}

// DrawMesh draws a mesh of a Direct topology.
func (t *Translator) DrawMesh(m *Mesh, current *vertex.Attributes, r gpu.Renderer) {
	if len(m.indices) == 0 {
		return
	}
	t.Stats.Primitives += m.primitives
	t.Stats.Vertices += len(m.order)
	if m.called && !m.OnDevice() && len(m.vertices) >= ownDrawVertices*m.stride {
		m.upload(r)
	}
	m.called = true
	if !m.OnDevice() {
		t.copyMesh(m, current)
		return
	}
	draw := t.newDeviceDraw(m.topology, m.given, current)
	for slot := range (m.given & t.setup.shaded()).All {
		setInput(draw, slot, gpu.Input{Buffer: m.vertexBuffer, Offset: slot * slotBytes, Stride: m.stride * slotBytes})
	}
	draw.IndexBuffer, draw.FirstIndex, draw.IndexCount = m.indexBuffer, 0, len(m.indices)
}

func (t *Translator) copyMesh(m *Mesh, current *vertex.Attributes) {
	t.storeRecord()
	start := len(t.batch.Vertices)
	vertices := extend(&t.batch.Vertices, len(m.vertices)/m.stride*t.stride)
	if m.stride == t.stride {
		copy(vertices, m.vertices)
	} else {
		for slot := range (m.given & t.setup.Used).All {
			for to, from := slot, slot; to < len(vertices); to, from = to+t.stride, from+m.stride {
				vertices[to] = m.vertices[from]
			}
		}
	}
	t.complete(vertices, m.given, current)
	base := t.join(kind{topology: m.topology}, start, false)
	indices := extend(&t.batch.Indices, len(m.indices))
	for i, index := range m.indices {
		indices[i] = base + index
	}
}
