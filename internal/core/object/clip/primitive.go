package clip

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// A Vertex has been transformed and lit.
type Vertex struct {
	Clip, Eye gpu.Vec4
	Colors    [2]gpu.Vec4 // front, back
	Secondary gpu.Vec4
	TexCoords [limit.TextureUnits]gpu.Vec4
	// Edge says that the polygon's edge that starts here is a boundary.
	Edge bool
}

// towards returns the vertex a fraction of the way to another, with all that feedback reports.
func (v Vertex) towards(to *Vertex, t float32) Vertex {
	v.Clip = matrix.Lerp(v.Clip, to.Clip, t)
	v.Eye = matrix.Lerp(v.Eye, to.Eye, t)
	v.Colors = [2]gpu.Vec4{matrix.Lerp(v.Colors[0], to.Colors[0], t), matrix.Lerp(v.Colors[1], to.Colors[1], t)}
	v.TexCoords[0] = matrix.Lerp(v.TexCoords[0], to.TexCoords[0], t)
	return v
}

// A Clipper clips primitives to the view volume and to user planes (section 2.12).
type Clipper struct {
	// UserPlanes are in eye coordinates.
	UserPlanes []gpu.Vec4
	// AnyDepth leaves out the near and the far plane.
	AnyDepth bool
	buffers  [2][]Vertex
}

func (c *Clipper) planes() int { return len(viewVolume) + len(c.UserPlanes) }

// distance is negative outside a plane.
func (c *Clipper) distance(plane int, v *Vertex) float32 {
	if plane < len(viewVolume) {
		if c.AnyDepth && viewVolume[plane][2] != 0 {
			return 0
		}
		return matrix.Dot4(viewVolume[plane], v.Clip)
	}
	return matrix.Dot4(c.UserPlanes[plane-len(viewVolume)], v.Eye)
}

// Point reports whether a point survives.
func (c *Clipper) Point(v *Vertex) bool {
	for plane := range c.planes() {
		if inside := c.distance(plane, v) >= 0; !inside {
			return false
		}
	}
	return true
}

// Segment shortens a segment, and reports whether any of it survives.
func (c *Clipper) Segment(a, b *Vertex) bool {
	for plane := range c.planes() {
		switch da, db := c.distance(plane, a), c.distance(plane, b); {
		case da >= 0 && db >= 0:
		case db >= 0:
			*a = a.towards(b, da/(da-db))
		case da >= 0:
			*b = b.towards(a, db/(db-da))
		default:
			return false
		}
	}
	return true
}

// Polygon returns what survives of a polygon. The result is valid until the next call.
func (c *Clipper) Polygon(corners []Vertex) []Vertex {
	for plane := range c.planes() {
		kept := c.buffers[plane%2][:0]
		for i := range corners {
			a, b := &corners[i], &corners[(i+1)%len(corners)]
			switch da, db := c.distance(plane, a), c.distance(plane, b); {
			case da >= 0 && db >= 0:
				kept = append(kept, *a)
			case da >= 0:
				kept = append(kept, *a, a.towards(b, da/(da-db)))
				kept[len(kept)-1].Edge = true // an edge that clipping makes is a boundary
			case db >= 0:
				kept = append(kept, a.towards(b, da/(da-db)))
			}
		}
		corners, c.buffers[plane%2] = kept, kept
	}
	return corners
}
