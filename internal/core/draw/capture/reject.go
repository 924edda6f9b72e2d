package capture

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// candidates holds the vertices of a primitive in selection mode, for trivial rejection. Nearly all primitives lie
// wholly to one side of the few pixels that are picked, and those need no clipping.
type candidates struct {
	toClip   matrix.Matrix
	vertices []candidate
	// outcode has a bit for each side of the view volume that all the vertices are beyond.
	outcode uint8
}

type candidate struct {
	position gpu.Vec4
	edge     bool
}

func (c *candidates) begin(projection, modelview *matrix.Matrix) {
	const everySide = 0b1111
	c.toClip.SetProduct(projection, modelview)
	c.vertices = c.vertices[:0]
	c.outcode = everySide
}

func (c *candidates) add(x, y, z, w float32, current *vertex.Attributes) {
	c.vertices = append(c.vertices, candidate{})
	v := &c.vertices[len(c.vertices)-1]
	v.position[0], v.position[1], v.position[2], v.position[3] = x, y, z, w
	v.edge = current[vertex.EdgeFlag][0] != 0
	if c.outcode == 0 {
		return
	}
	m := &c.toClip
	clipX := m[0]*x + m[4]*y + m[8]*z + m[12]*w
	clipY := m[1]*x + m[5]*y + m[9]*z + m[13]*w
	clipW := m[3]*x + m[7]*y + m[11]*z + m[15]*w
	// The margin leaves to the clipper what rounding might decide.
	reach := clipW + max(clipW, -clipW)/8
	c.outcode &= sideBit(clipX > reach, 0) | sideBit(clipX < -reach, 1) | sideBit(clipY > reach, 2) | sideBit(clipY < -reach, 3)
}

func sideBit(isBeyond bool, side int) uint8 {
	if isBeyond {
		return 1 << side
	}
	return 0
}

// placeCandidates makes vertices of the candidates, unless they are rejected.
func (p *Processor) placeCandidates() {
	if p.candidates.outcode != 0 {
		return
	}
	for i := range p.candidates.vertices {
		c := &p.candidates.vertices[i]
		p.vertices = append(p.vertices, p.state.Place(c.position))
		p.vertices[i].Edge = c.edge
	}
}
