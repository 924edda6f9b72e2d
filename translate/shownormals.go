package translate

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// shownNormals collects the overlay of normals: a line for each lit vertex. The extra input of its far end is
// 1, and the vertex shader moves that end. The lines wait until the setup changes, so that they break no
// draw, and yet lie under whatever is drawn in another way later. Where no depth buffer keeps the order,
// they follow their primitive at once.
type shownNormals struct {
	vertexList
	setup      Setup
	recordSize int
}

// showNormals adds the deferred vertices.
func (t *Translator) showNormals() {
	n := &t.normals
	s := &t.deferred
	if len(n.vertices) == 0 {
		n.setup = Setup{
			State:     gpu.State{Dynamic: t.setup.Dynamic},
			Used:      1<<vertex.Position | 1<<vertex.Normal,
			LineWidth: 1,
		}
		n.setup.Pipeline.ColorMask = t.setup.Pipeline.ColorMask
		n.setup.Dynamic.StencilTest = false
		n.setup.Pipeline.Shader.Features = gpu.ShowNormal | t.setup.Pipeline.Shader.Features&(gpu.EyePosition|gpu.EyeNormal|gpu.Normalize)
		n.stride = n.setup.Used.Stride()
		n.recordSize = len(t.record)
	}
	if len(t.record) != n.recordSize {
		return
	}
	n.addRecord(t.record) // materials do not matter here, and the matrices are those of every vertex
	for i := range s.count() {
		n.add(s.vertex(i)[vertex.Position], s.vertex(i))
	}
}

// drawShownNormals draws the lines so far, and leaves the translator's state as it was.
func (t *Translator) drawShownNormals() {
	n := &t.normals
	if len(n.vertices) == 0 || t.primitive.begun {
		return
	}
	var record [gpu.ObjectSize]gpu.Vec4
	setup := t.setup
	size := copy(record[:], t.record)
	t.endDraw(&t.Stats.Breaks.Pipeline)
	t.useSetup(&n.setup)
	t.draws.hasTextures = false
	for i := range n.count() {
		v := n.vertex(i)
		t.SetObject(n.recordOf(v, n.recordSize))
		t.widen(vertex.NeedFull(n.setup.Used, v))
		t.emit(shape{gpu.Lines, normalForm}, vertex.Lines, nil, corner{slots: v}, corner{v, [gpu.ExtraInputs]gpu.Vec4{{1}}})
	}
	t.endDraw(&t.Stats.Breaks.Pipeline)
	t.useSetup(&setup)
	t.draws.hasTextures = false
	t.SetObject(record[:size])
	n.vertices = emptied(n.vertices)
	n.records = emptied(n.records)
}
