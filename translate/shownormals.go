package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// shownNormals collects the overlay of normals: a line for each lit vertex, whose far end the vertex
// shader moves. The lines wait until the batch ends, so that they break no draw.
type shownNormals struct {
	vertices []gpu.Vec4 // position and normal
	draws    []gpu.Draw // FirstIndex and IndexCount count the vertices above
}

const shownStride = vertex.Normal + 1

func (t *Translator) showNormals(vertices []gpu.Vec4) {
	n := &t.normals
	state := gpu.State{Dynamic: t.setup.Dynamic}
	state.Pipeline.Topology, state.Pipeline.ColorMask = gpu.Lines, t.setup.Pipeline.ColorMask
	state.Pipeline.Shader.Features = gpu.ShowNormal | t.setup.Pipeline.Shader.Features&(gpu.EyePosition|gpu.EyeNormal|gpu.Normalize)
	state.Dynamic.StencilTest, state.Dynamic.LineWidth = false, 1
	t.storeVertexUniforms()
	if len(n.draws) == 0 || n.draws[len(n.draws)-1].State != state {
		n.draws = append(n.draws, gpu.Draw{State: state, VertexUniforms: len(t.batch.VertexUniforms) - 1,
			FirstIndex: len(n.vertices) / shownStride})
	}
	for ; len(vertices) > 0; vertices = vertices[t.stride:] {
		n.vertices = append(append(n.vertices, vertices[:shownStride]...), vertices[:shownStride]...)
		n.draws[len(n.draws)-1].IndexCount += 2
	}
}

// appendTo adds the lines to a batch that has no open draw.
func (n *shownNormals) appendTo(b *gpu.Batch) {
	if len(n.draws) == 0 {
		return
	}
	if len(b.FragmentUniforms) == 0 {
		b.FragmentUniforms = append(b.FragmentUniforms, gpu.FragmentUniforms{})
	}
	for i := range n.draws {
		draw := &n.draws[i]
		for slot := range shownStride {
			setInput(draw, slot, gpu.Input{Offset: (len(b.Vertices) + slot) * slotBytes, Stride: shownStride * slotBytes})
		}
		nameObjectsByVertex(draw)
		draw.FirstIndex += len(b.Indices)
	}
	b.Indices = appendIndices(b.Indices, vertex.Lines, 0, len(n.vertices)/shownStride)
	b.Vertices, b.Draws = append(b.Vertices, n.vertices...), append(b.Draws, n.draws...)
}

// reset forgets the lines, and returns how many slots they took.
func (n *shownNormals) reset() (slots int) {
	slots = len(n.vertices)
	n.vertices, n.draws = emptied(n.vertices), n.draws[:0]
	return slots
}
