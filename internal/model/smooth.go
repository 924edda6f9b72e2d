package model

import "math"

// maxSmoothedFaces limits the faces that are smoothed at one vertex, because the cost is quadratic in their
// number. More meet only at the centre of a disc or the tip of a cone, where each face's own normal is right.
const maxSmoothedFaces = 256

// A Smoother computes normals from the shape of a model. At a corner it averages the faces that meet
// there, weighted by their angles, and leaves out those beyond a crease.
type Smoother struct {
	model        *Model
	creaseCosine float64
	faceNormals  []Vector

	welded []int32 // the welded vertex of each position
	first  []int32 // the wedges around vertex i are wedges[first[i]:first[i+1]]
	wedges []wedge
}

// A wedge is a triangle as seen from one of its corners.
type wedge struct {
	triangle int32
	angle    float32
}

// NewSmoother prepares to compute normals. Faces more than creaseDegrees apart keep a sharp edge.
func NewSmoother(m *Model, creaseDegrees float64) *Smoother {
	const slack = 1e-9 // so that rounding does not split faces that are exactly the crease angle apart
	s := &Smoother{model: m, creaseCosine: math.Cos(creaseDegrees*math.Pi/180) - slack}
	var vertices int
	s.welded, vertices = weld(m.Positions)
	s.first = make([]int32, vertices+1)
	s.gatherWedges()
	return s
}

// gatherWedges sorts the wedges by vertex, with a counting sort that fills each run from its end.
func (s *Smoother) gatherWedges() {
	m := s.model
	frame := s.model.Bounds.Frame()
	for i := range m.Triangles {
		for _, corner := range m.Triangles[i] {
			s.first[s.welded[corner.Position]]++
		}
	}
	for i := 1; i < len(s.first); i++ {
		s.first[i] += s.first[i-1]
	}
	s.wedges = make([]wedge, 3*len(m.Triangles))
	s.faceNormals = make([]Vector, len(m.Triangles))
	for i := range m.Triangles {
		u, v := m.edges(frame, i)
		front := u.Cross(v)
		s.faceNormals[i] = front.Unit()
		atFirst := math.Atan2(front.Length(), u.Dot(v))
		atSecond := math.Atan2(front.Length(), u.Dot(u.Minus(v)))
		for j, angle := range [3]float64{atFirst, atSecond, math.Pi - atFirst - atSecond} {
			first := &s.first[s.welded[m.Triangles[i][j].Position]]
			*first--
			s.wedges[*first] = wedge{int32(i), float32(angle)}
		}
	}
}

// Normal returns a unit normal for corner 0, 1 or 2 of a triangle.
func (s *Smoother) Normal(triangle, corner int) Vector {
	own := s.faceNormals[triangle]
	vertex := s.welded[s.model.Triangles[triangle][corner].Position]
	around := s.wedges[s.first[vertex]:s.first[vertex+1]]
	var sum Vector
	if len(around) <= maxSmoothedFaces {
		for _, w := range around {
			if other := s.faceNormals[w.triangle]; other.Dot(own) >= s.creaseCosine || own == (Vector{}) {
				sum = sum.Plus(other.Times(float64(w.angle)))
			}
		}
	}
	const cancelled = 1e-6 // faces back to back sum to nothing
	switch {
	case sum.Length() > cancelled:
		return sum.Unit()
	case own != Vector{}:
		return own
	default:
		return Vector{Z: 1}
	}
}
