package normals

import "github.com/glvk/glvk/internal/core/base/matrix"

const (
	// Smooth normals on a sharp ridge lie nearly in the plane of their polygon, on either side of it.
	backwardCosine = -0.17 // of 100 degrees
	forwardCosine  = 0.087 // of 85 degrees
	// sliverWidth is the ratio of width to length below which rounding decides a polygon's winding.
	sliverWidth = 1e-4
	// cancelled is the length below which a sum of unit normals has no reliable direction.
	cancelled = 0.01
)

// Facing is where a polygon's normals point, taken together.
type Facing uint8

// The facings, by the angle between the mean direction of the normals and the polygon's front.
const (
	Forward  Facing = iota // under 85 degrees, or there is nothing to judge
	InPlane                // from 85 to 100 degrees
	Backward               // over 100 degrees
)

// A Front points out of one side of a polygon. It is zero if the polygon has no area.
type Front struct{ v matrix.Wide }

// FrontOf returns the side from which the corners run counter-clockwise.
func FrontOf(corners [][3]float32) Front {
	origin := matrix.Widen(corners[0])
	var sum, previous matrix.Wide
	var radiusSquared float64
	for _, corner := range corners[1:] {
		edge := matrix.Widen(corner).Minus(origin)
		sum = sum.Plus(previous.Cross(edge))
		previous = edge
		if squared := edge.Dot(edge); squared > radiusSquared {
			radiusSquared = squared
		}
	}
	if sum.Dot(sum) > sliverWidth*sliverWidth*radiusSquared*radiusSquared {
		return Front{sum}
	}
	return Front{}
}

// HasArea is false for slivers, such as those that close the poles of a sphere or join two strips.
func (f Front) HasArea() bool { return f != Front{} }

// Opposite returns the other side.
func (f Front) Opposite() Front { return Front{f.v.Times(-1)} }

// Judge says where the polygon's normals point. It ignores their lengths, and those with no direction.
func (f Front) Judge(normals [][3]float32) Facing {
	if f.allForward(normals) || !f.HasArea() {
		return Forward
	}
	var mean matrix.Wide
	for _, n := range normals {
		if Classify(n).HasDirection() {
			mean = mean.Plus(matrix.Widen(n).Unit())
		}
	}
	switch cosine := f.v.Dot(mean) / f.v.Length() / mean.Length(); {
	case mean.Length() < cancelled || cosine > forwardCosine:
		return Forward
	case cosine < backwardCosine:
		return Backward
	default:
		return InPlane
	}
}

// allForward is the fast path for the common case. It compares squares, to avoid square roots.
func (f Front) allForward(normals [][3]float32) bool {
	least := forwardCosine * forwardCosine * f.v.Dot(f.v)
	for _, normal := range normals {
		n := matrix.Widen(normal)
		along := f.v.Dot(n)
		isForward := along > 0 && along*along > least*n.Dot(n) // false for NaN
		if !isForward {
			return false
		}
	}
	return true
}

// Vector returns a vector out of the side, twice as long as the polygon's area.
func (f Front) Vector() [3]float32 { return [3]float32{float32(f.v.X), float32(f.v.Y), float32(f.v.Z)} }
