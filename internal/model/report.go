package model

import "github.com/glvk/glvk/internal/doctor/normals"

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

// NeedsTurning reports whether a triangle faces the wrong way. The two faults of the winding cancel each other:
// a reversed triangle in an inside-out body faces the right way.
func (f Faults) NeedsTurning() bool { return f.Has(Reversed) != f.Has(InsideOut) }

var (
	faultsOfClass  = [...]Faults{normals.Zero: Zero.set(), normals.NotFinite: NotFinite.set(), normals.NonUnit: NonUnit.set()}
	faultsOfFacing = [...]Faults{normals.Backward: Flipped.set(), normals.InPlane: InPlane.set()}
)

// maxFacesNamed is how many faces a report names for each fault.
const maxFacesNamed = 5

// A Report says what is wrong with a model.
type Report struct {
	Triangles []Faults
	// Counts are of the triangles, and the points, that have each fault. A point needs no normal.
	Counts [FaultKinds]int
	// First holds the first few faces that have each fault.
	First [FaultKinds][]Origin

	OpenEdges        int // edges that only one triangle has
	NonManifoldEdges int // edges that more than two triangles share
}

// NeedsMending reports whether anything is wrong with the winding, or with normals that the file gives.
func (r *Report) NeedsMending() bool {
	given := r.Counts
	given[Missing] = 0
	return given != [FaultKinds]int{}
}

// count adds the faults of one triangle or point. A point's origin is nil.
func (r *Report) count(faults Faults, origin *Origin) {
	for fault := range FaultKinds {
		if !faults.Has(fault) {
			continue
		}
		r.Counts[fault]++
		first := r.First[fault]
		if origin == nil || len(first) >= maxFacesNamed {
			continue
		}
		isNewFace := first == nil || first[len(first)-1] != *origin
		if isNewFace {
			r.First[fault] = append(first, *origin)
		}
	}
}
