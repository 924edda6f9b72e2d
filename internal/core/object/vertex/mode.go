package vertex

import "github.com/glvk/glvk/internal/core/contract/gpu"

// Mode is the argument of Begin, with GL's numbers.
type Mode uint32

// The modes.
const (
	Points Mode = iota
	Lines
	LineLoop
	LineStrip
	Triangles
	TriangleStrip
	TriangleFan
	Quads
	QuadStrip
	Polygon
)

// Topology returns what a mode's primitives are made of.
func (m Mode) Topology() gpu.Topology {
	switch {
	case m == Points:
		return gpu.Points
	case m <= LineStrip:
		return gpu.Lines
	}
	return gpu.Triangles
}

// Primitives returns how many whole points, segments or polygons some vertices make.
func (m Mode) Primitives(vertices int) int {
	switch m {
	case Points:
		return vertices
	case Lines:
		return vertices / 2
	case LineLoop:
		if vertices < 2 {
			return 0
		}
		return vertices
	case LineStrip:
		return max(vertices-1, 0)
	case Triangles:
		return vertices / 3
	case TriangleStrip, TriangleFan:
		return max(vertices-2, 0)
	case Quads:
		return vertices / 4
	case QuadStrip:
		return max(vertices/2-1, 0)
	}
	return min(vertices/3, 1)
}

// Corners appends the vertices of primitive i, in the order that gives its winding, and returns
// the one that colours it under flat shading (table 2.12).
func (m Mode) Corners(corners []int, i, vertices int) (_ []int, provoking int) {
	switch m {
	case Points:
		return append(corners, i), i
	case Lines:
		return append(corners, 2*i, 2*i+1), 2*i + 1
	case LineLoop, LineStrip:
		return append(corners, i, (i+1)%vertices), (i + 1) % vertices
	case Triangles:
		return append(corners, 3*i, 3*i+1, 3*i+2), 3*i + 2
	case TriangleStrip:
		odd := i % 2 // every other triangle is turned round
		return append(corners, i+odd, i+1-odd, i+2), i + 2
	case TriangleFan:
		return append(corners, 0, i+1, i+2), i + 2
	case Quads:
		return append(corners, 4*i, 4*i+1, 4*i+2, 4*i+3), 4*i + 3
	case QuadStrip:
		return append(corners, 2*i, 2*i+1, 2*i+3, 2*i+2), 2*i + 3
	}
	for corner := range vertices {
		corners = append(corners, corner)
	}
	return corners, 0
}

// HasEdgeFlags reports whether edge flags apply. In strips and fans every edge is a boundary.
func (m Mode) HasEdgeFlags() bool { return m == Triangles || m == Quads || m == Polygon }
