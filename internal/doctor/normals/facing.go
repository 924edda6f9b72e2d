package normals

const (
	// Smooth normals on a sharp ridge lie nearly in the plane of their polygon, on either side of it.
	backwardCosine = -0.17 // of 100 degrees
	forwardCosine  = 0.087 // of 85 degrees
	// sliverWidth is the ratio of width to length below which rounding decides a polygon's winding.
	sliverWidth = 1e-4
	// cancelled is the length below which a sum of unit normals has no direction to speak of.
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
type Front struct{ v vector }

// FrontOf returns the side from which the corners run counter-clockwise.
func FrontOf(corners [][3]float32) Front {
	origin := widen(corners[0])
	var sum, previous vector
	var reachSquared float64
	for _, corner := range corners[1:] {
		spoke := widen(corner).plus(origin, -1)
		sum, previous = sum.plus(previous.cross(spoke), 1), spoke
		if squared := spoke.dot(spoke); squared > reachSquared {
			reachSquared = squared
		}
	}
	if sum.dot(sum) > sliverWidth*sliverWidth*reachSquared*reachSquared {
		return Front{sum}
	}
	return Front{}
}

// HasArea is false for slivers, such as those that close the poles of a sphere or join two strips.
func (f Front) HasArea() bool { return f != Front{} }

// Opposite returns the other side.
func (f Front) Opposite() Front { return Front{vector{}.plus(f.v, -1)} }

// Judge says where the polygon's normals point. Those with no direction have no say, and length has none.
func (f Front) Judge(normals [][3]float32) Facing {
	if f.allForward(normals) || !f.HasArea() {
		return Forward
	}
	var mean vector
	for _, n := range normals {
		if Classify(n).HasDirection() {
			mean = mean.plus(widen(n), 1/widen(n).length())
		}
	}
	switch cosine := f.v.dot(mean) / f.v.length() / mean.length(); {
	case mean.length() < cancelled || cosine > forwardCosine:
		return Forward
	case cosine < backwardCosine:
		return Backward
	default:
		return InPlane
	}
}

// allForward settles the common case with no square root.
func (f Front) allForward(normals [][3]float32) bool {
	least := forwardCosine * forwardCosine * f.v.dot(f.v)
	for _, normal := range normals {
		n := widen(normal)
		if along := f.v.dot(n); !(along > 0 && along*along > least*n.dot(n)) {
			return false
		}
	}
	return true
}

// Vector returns a vector out of the side, twice as long as the polygon's area.
func (f Front) Vector() [3]float32 { return [3]float32{float32(f.v.x), float32(f.v.y), float32(f.v.z)} }
