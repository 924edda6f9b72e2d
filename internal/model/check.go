package model

import "github.com/glvk/glvk/internal/normals"

// NormalFaults counts the triangles and points that have each kind of bad normal. A triangle counts
// once for a kind, however many of its corners share it.
type NormalFaults struct {
	Missing   int `json:"missing"` // triangles only: a point needs no normal
	Zero      int `json:"zero"`
	NotFinite int `json:"notFinite"`
	NonUnit   int `json:"nonUnit"`
	Flipped   int `json:"flipped"` // against the winding
}

// classSet has one bit for each class of normal.
type classSet uint8

func (f *NormalFaults) count(classes classSet) {
	f.Zero += int(classes >> normals.Zero & 1)
	f.NotFinite += int(classes >> normals.NotFinite & 1)
	f.NonUnit += int(classes >> normals.NonUnit & 1)
}

// CheckNormals judges the normals as the file gives them.
func (m *Model) CheckNormals() NormalFaults {
	classes := make([]classSet, len(m.Normals))
	for i, n := range m.Normals {
		classes[i] = 1 << normals.Classify(n)
	}
	var faults NormalFaults
	frame := m.Bounds.Frame()
	for i := range m.Triangles {
		var given [3][3]float32
		var found classSet
		missing := 0
		for j, corner := range &m.Triangles[i] {
			if corner.Normal == Absent {
				missing = 1
				continue
			}
			given[j] = m.Normals[corner.Normal]
			found |= classes[corner.Normal]
		}
		faults.Missing += missing
		if found == 0 {
			continue
		}
		faults.count(found)
		if u, v := m.edges(frame, i); normals.AgainstWinding([3][3]float32{{}, u.narrow(), v.narrow()}, given) {
			faults.Flipped++
		}
	}
	for _, point := range m.Points {
		if point.Normal != Absent {
			faults.count(classes[point.Normal])
		}
	}
	return faults
}

// edges returns the edges from a triangle's first corner to the other two.
func (m *Model) edges(frame Frame, triangle int) (u, v Vector) {
	t := &m.Triangles[triangle]
	origin := frame.Place(m.Positions[t[0].Position])
	return frame.Place(m.Positions[t[1].Position]).Minus(origin), frame.Place(m.Positions[t[2].Position]).Minus(origin)
}

// GivenNormal returns the file's normal at a corner, if it has one with a direction.
func (m *Model) GivenNormal(corner Corner) (normal Vector, ok bool) {
	if corner.Normal == Absent {
		return Vector{}, false
	}
	n := m.Normals[corner.Normal]
	return Vector{float64(n[0]), float64(n[1]), float64(n[2])}, normals.Classify(n).HasDirection()
}

// FaceNormal returns the unit normal of a triangle's front, or zero if it has no area.
func (m *Model) FaceNormal(triangle int) Vector {
	u, v := m.edges(m.Bounds.Frame(), triangle)
	return u.cross(v).unit()
}
