package model

import (
	"sync"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// Check finds the faults of the normals and the winding. Its time and memory are linear in the model's size.
func (m *Model) Check() *Report {
	var w *winding
	var background sync.WaitGroup
	background.Go(func() { w = judgeWinding(m) })
	r := &Report{Triangles: make([]Faults, len(m.Triangles))}
	m.checkNormals(r)
	background.Wait()

	r.OpenEdges = w.openEdges
	r.NonManifoldEdges = w.nonManifoldEdges
	for i := range r.Triangles {
		r.Triangles[i] |= w.faults(i)
		if r.Triangles[i] != 0 {
			r.count(r.Triangles[i], &m.Origins[i])
		}
	}
	return r
}

func (m *Model) checkNormals(r *Report) {
	lengths := make([]Faults, len(m.Normals))
	for i, n := range m.Normals {
		lengths[i] = faultsOfClass[normals.Classify(n)]
	}
	frame := m.Bounds.Frame()
	for i := range m.Triangles {
		var faults Faults
		hasAny := false
		for _, corner := range &m.Triangles[i] {
			if corner.Normal == Absent {
				faults |= Missing.set()
			} else {
				faults |= lengths[corner.Normal]
				hasAny = true
			}
		}
		if hasAny {
			faults |= faultsOfFacing[m.facing(frame, i)]
		}
		r.Triangles[i] = faults
	}
	for _, point := range m.Points {
		if point.Normal != Absent {
			r.count(lengths[point.Normal], nil)
		}
	}
}

// facing says where a triangle's normals point.
func (m *Model) facing(frame Frame, triangle int) normals.Facing {
	given := m.normalsOf(triangle)
	return m.front(frame, triangle).Judge(given[:])
}

// normalsOf returns the normals at a triangle's corners, and zero for a corner that has none.
func (m *Model) normalsOf(triangle int) (given [3][3]float32) {
	for i, corner := range &m.Triangles[triangle] {
		if corner.Normal != Absent {
			given[i] = m.Normals[corner.Normal]
		}
	}
	return given
}

func (m *Model) front(frame Frame, triangle int) normals.Front {
	u, v := m.edges(frame, triangle)
	return normals.FrontOf([][3]float32{{}, u.Narrow(), v.Narrow()})
}

func (m *Model) cornersIn(frame Frame, triangle int) [3]Vector {
	t := &m.Triangles[triangle]
	return [3]Vector{
		frame.Place(m.Positions[t[0].Position]),
		frame.Place(m.Positions[t[1].Position]),
		frame.Place(m.Positions[t[2].Position]),
	}
}

// edges returns the edges from a triangle's first corner to the other two.
func (m *Model) edges(frame Frame, triangle int) (u, v Vector) {
	t := &m.Triangles[triangle]
	origin := frame.Place(m.Positions[t[0].Position])
	u = frame.Place(m.Positions[t[1].Position]).Minus(origin)
	v = frame.Place(m.Positions[t[2].Position]).Minus(origin)
	return u, v
}

// GivenNormal returns the model's normal at a corner, if it has one with a direction.
func (m *Model) GivenNormal(corner Corner) (normal Vector, ok bool) {
	if corner.Normal == Absent {
		return Vector{}, false
	}
	n := m.Normals[corner.Normal]
	return matrix.Widen(n), normals.Classify(n).HasDirection()
}

// FaceNormal returns the unit normal of a triangle's front, or zero if it has no area.
func (m *Model) FaceNormal(triangle int) Vector {
	u, v := m.edges(m.Bounds.Frame(), triangle)
	return u.Cross(v).Unit()
}
