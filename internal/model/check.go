package model

import (
	"runtime"
	"sync"

	"github.com/glvk/glvk/internal/normals"
)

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
	shares := make([]NormalFaults, runtime.GOMAXPROCS(0))
	var workers sync.WaitGroup
	for i := range shares {
		run := Range{len(m.Triangles) * i / len(shares), len(m.Triangles) * (i + 1) / len(shares)}
		workers.Go(func() { shares[i] = m.checkTriangles(run, classes) })
	}
	workers.Wait()
	var f NormalFaults
	for _, s := range shares {
		f = NormalFaults{f.Missing + s.Missing, f.Zero + s.Zero, f.NotFinite + s.NotFinite, f.NonUnit + s.NonUnit, f.Flipped + s.Flipped}
	}
	for _, point := range m.Points {
		if point.Normal != Absent {
			f.count(classes[point.Normal])
		}
	}
	return f
}

func (m *Model) checkTriangles(run Range, classes []classSet) (faults NormalFaults) {
	frame := m.Bounds.Frame()
	for i := run.Start; i < run.End; i++ {
		var found classSet
		missing := 0
		for _, corner := range &m.Triangles[i] {
			if corner.Normal == Absent {
				missing = 1
			} else {
				found |= classes[corner.Normal]
			}
		}
		faults.Missing += missing
		faults.count(found)
		if found != 0 && m.isFlipped(frame, i) {
			faults.Flipped++
		}
	}
	return faults
}

// IsFlipped reports whether a triangle's normals go against its winding.
func (m *Model) IsFlipped(triangle int) bool { return m.isFlipped(m.Bounds.Frame(), triangle) }

func (m *Model) isFlipped(frame Frame, triangle int) bool {
	var given [3][3]float32
	for i, corner := range &m.Triangles[triangle] {
		if corner.Normal != Absent {
			given[i] = m.Normals[corner.Normal]
		}
	}
	u, v := m.edges(frame, triangle)
	return normals.AgainstWinding([3][3]float32{{}, u.narrow(), v.narrow()}, given)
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
