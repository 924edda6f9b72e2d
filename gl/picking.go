package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A sieve holds the vertices of a primitive in selection mode. Nearly all primitives lie wholly to one side of the
// few pixels that are picked, and those need no clipping.
type sieve struct {
	toClip   matrix.Matrix
	vertices []sifted
	// beyond has a bit for each side of the view volume that all the vertices are past.
	beyond uint8
}

type sifted struct {
	position gpu.Vec4
	edge     bool
}

func (s *sieve) begin(projection, modelview *matrix.Matrix) {
	s.toClip.SetProduct(projection, modelview)
	s.vertices = s.vertices[:0]
	s.beyond = 0b1111
}

func (s *sieve) add(x, y, z, w float32, current *vertex.Attributes) {
	s.vertices = append(s.vertices, sifted{})
	v := &s.vertices[len(s.vertices)-1]
	v.position[0] = x
	v.position[1] = y
	v.position[2] = z
	v.position[3] = w
	v.edge = current[vertex.EdgeFlag][0] != 0
	if s.beyond == 0 {
		return
	}
	m := &s.toClip
	across := m[0]*x + m[4]*y + m[8]*z + m[12]*w
	up := m[1]*x + m[5]*y + m[9]*z + m[13]*w
	// The margin leaves to the clipper what rounding might decide.
	reach := m[3]*x + m[7]*y + m[11]*z + m[15]*w
	reach += max(reach, -reach) / 8
	s.beyond &= sideBit(across > reach, 0) | sideBit(across < -reach, 1) | sideBit(up > reach, 2) | sideBit(up < -reach, 3)
}

func sideBit(past bool, side int) uint8 {
	if past {
		return 1 << side
	}
	return 0
}

// captureSifted captures the vertices that the sieve has held, if they may hit.
func (c *Context) captureSifted() {
	for i := 0; c.sieve.beyond == 0 && i < len(c.sieve.vertices); i++ {
		v := &c.sieve.vertices[i]
		c.captured = append(c.captured, c.state.Place(v.position))
		c.captured[i].Edge = v.edge
	}
	c.sieve.vertices = c.sieve.vertices[:0]
}
