package model

import (
	"sync"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// A Fault is something that can be wrong with a triangle.
type Fault uint8

// The faults. The first six are of normals as the file gives them, and the rest of the winding.
const (
	Missing   Fault = iota // a corner has no normal
	Zero                   // a normal has no length
	NotFinite              // a normal is NaN or infinite
	NonUnit                // a normal has a direction and the wrong length
	Flipped                // the normals point out of the back
	InPlane                // the normals lie along the surface
	Reversed               // the triangle is wound against most of its body
	InsideOut              // most of its body, which is closed, faces the wrong way

	FaultKinds
)

// Faults is a set of faults.
type Faults uint8

func (f Fault) set() Faults { return 1 << f }

// Has reports whether a fault is in the set.
func (f Faults) Has(fault Fault) bool { return f&fault.set() != 0 }

// OfNormals returns the faults that are not of the winding.
func (f Faults) OfNormals() Faults { return f &^ (Reversed.set() | InsideOut.set()) }

// NeedsTurning reports whether a triangle faces the wrong way. One that goes against a body that is inside out does not.
func (f Faults) NeedsTurning() bool { return f.Has(Reversed) != f.Has(InsideOut) }

var (
	faultsOfClass  = [...]Faults{normals.Zero: Zero.set(), normals.NotFinite: NotFinite.set(), normals.NonUnit: NonUnit.set()}
	faultsOfFacing = [...]Faults{normals.Backward: Flipped.set(), normals.InPlane: InPlane.set()}
)

// facesNamed is how many faces a report names for each fault.
const facesNamed = 5

// A Report says what is wrong with a model.
type Report struct {
	Triangles []Faults
	// Counts are of the triangles, and the points, that have each fault. A point needs no normal.
	Counts [FaultKinds]int
	// First holds the first few faces that have each fault.
	First [FaultKinds][]Origin

	OpenEdges, NonManifoldEdges int // of one triangle, and of more than two
}

// NeedsMending reports whether anything is wrong with the winding, or with normals that the file gives.
func (r *Report) NeedsMending() bool {
	given := r.Counts
	given[Missing] = 0
	return given != [FaultKinds]int{}
}

// Check judges the normals and the winding, in time and memory that grow in step with the model.
func (m *Model) Check() *Report {
	var w *winding
	var beside sync.WaitGroup
	beside.Go(func() { w = judgeWinding(m) })
	r := &Report{Triangles: make([]Faults, len(m.Triangles))}
	m.checkNormals(r)
	beside.Wait()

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

// count adds a triangle, or a point, which has no origin.
func (r *Report) count(faults Faults, origin *Origin) {
	for fault := range FaultKinds {
		if !faults.Has(fault) {
			continue
		}
		r.Counts[fault]++
		if first := r.First[fault]; origin != nil && len(first) < facesNamed && (first == nil || first[len(first)-1] != *origin) {
			r.First[fault] = append(first, *origin)
		}
	}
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

// normalsOf returns zero for a corner that has none.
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
	return [3]Vector{frame.Place(m.Positions[t[0].Position]), frame.Place(m.Positions[t[1].Position]), frame.Place(m.Positions[t[2].Position])}
}

// edges returns the edges from a triangle's first corner to the other two.
func (m *Model) edges(frame Frame, triangle int) (u, v Vector) {
	t := &m.Triangles[triangle]
	origin := frame.Place(m.Positions[t[0].Position])
	return frame.Place(m.Positions[t[1].Position]).Minus(origin), frame.Place(m.Positions[t[2].Position]).Minus(origin)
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
