package model

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// testsPerCorner bounds the search for ears, so that time stays in proportion to the file's size
// even for a face that crosses itself thousands of times.
const testsPerCorner = 4096

// mendConcaveFaces triangulates each concave face again, by ear clipping. The number of triangles does not change.
func (b *builder) mendConcaveFaces() {
	frame := b.Bounds.Frame()
	var p polygon
	for run := range b.Faces(Range{0, len(b.Triangles)}) {
		fan := b.Triangles[run.Start:run.End]
		if len(fan) == 1 {
			continue
		}
		p.flatten(fan, b.Positions, frame)
		if !p.findReflexCorners() {
			continue
		}
		isExact := p.clipEars(fan)
		if !isExact {
			b.warn(b.Path, "a concave face is too intricate to cut into triangles exactly, and may look wrong")
		}
	}
}

// A polygon is a face in its own plane, counter-clockwise, as a ring from which ears are clipped.
type polygon struct {
	ring   []ringCorner
	reflex []int // the corners that turn right or go straight, by x: only they can lie inside an ear
	budget int   // how many more tests the search for ears may make
}

type ringCorner struct {
	Corner
	at             Vector // Z is unused once the polygon is flat
	previous, next int
	clipped        bool
}

// flatten recovers the face from its fan, and projects it along the axis that it faces most.
func (p *polygon) flatten(fan []Triangle, positions []Vector, frame Frame) {
	p.ring = append(p.ring[:0], ringCorner{Corner: fan[0][0]}, ringCorner{Corner: fan[0][1]})
	for _, triangle := range fan {
		p.ring = append(p.ring, ringCorner{Corner: triangle[2]})
	}
	origin := frame.Place(positions[fan[0][0].Position])
	n := len(p.ring)
	var facing Vector
	for i := range p.ring {
		c := &p.ring[i]
		c.at = frame.Place(positions[c.Position]).Minus(origin)
		c.previous = (i + n - 1) % n
		c.next = (i + 1) % n
		facing = facing.Plus(p.ring[c.previous].at.Cross(c.at))
	}
	x := math.Abs(facing.X)
	y := math.Abs(facing.Y)
	z := math.Abs(facing.Z)
	for i := range p.ring {
		at := &p.ring[i].at
		switch {
		case x >= y && x >= z:
			at.X, at.Y = at.Y, at.Z*math.Copysign(1, facing.X)
		case y >= z:
			at.X, at.Y = at.Z, at.X*math.Copysign(1, facing.Y)
		default:
			at.Y *= math.Copysign(1, facing.Z)
		}
	}
}

// orientation is positive if the path from a through b to c turns left.
func orientation(a, b, c Vector) float64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }

func samePoint(a, b Vector) bool { return a.X == b.X && a.Y == b.Y }

// findReflexCorners reports whether the polygon may be concave.
func (p *polygon) findReflexCorners() bool {
	p.reflex = p.reflex[:0]
	for i, c := range p.ring {
		if orientation(p.ring[c.previous].at, c.at, p.ring[c.next].at) <= 0 {
			p.reflex = append(p.reflex, i)
		}
	}
	slices.SortFunc(p.reflex, func(i, j int) int { return cmp.Compare(p.ring[i].at.X, p.ring[j].at.X) })
	return len(p.reflex) > 0
}

// clipEars fills triangles, and reports whether the budget sufficed.
func (p *polygon) clipEars(triangles []Triangle) bool {
	p.budget = testsPerCorner * len(p.ring)
	tip := 0
	for i := range triangles {
		// A face that crosses itself may have no ear. After a whole round, any corner has to do.
		for left := len(p.ring) - i; left > 0 && p.budget > 0 && !p.isEar(tip); left-- {
			tip = p.ring[tip].next
		}
		c := &p.ring[tip]
		previous, next := &p.ring[c.previous], &p.ring[c.next]
		triangles[i] = Triangle{previous.Corner, c.Corner, next.Corner}
		previous.next = c.next
		next.previous = c.previous
		c.clipped = true
		tip = next.next // skipping a corner avoids long thin fans
	}
	return p.budget > 0
}

func (p *polygon) isEar(tip int) bool {
	p.budget--
	a := p.ring[p.ring[tip].previous].at
	b := p.ring[tip].at
	c := p.ring[p.ring[tip].next].at
	if area := orientation(a, b, c); area <= 0 {
		isSpike := area == 0 && (b.X-a.X)*(c.X-b.X)+(b.Y-a.Y)*(c.Y-b.Y) <= 0
		return isSpike // a repeated corner or a spike has no area, so it is safe to clip
	}
	left, right := min(a.X, b.X, c.X), max(a.X, b.X, c.X)
	first := sort.Search(len(p.reflex), func(i int) bool { return p.ring[p.reflex[i]].at.X >= left })
	for _, i := range p.reflex[first:] {
		q := p.ring[i].at
		if q.X > right {
			break
		}
		p.budget--
		// A face with a hole passes twice through each end of the cut that joins the hole to the rim.
		if p.ring[i].clipped || samePoint(q, a) || samePoint(q, b) || samePoint(q, c) {
			continue
		}
		if orientation(a, b, q) >= 0 && orientation(b, c, q) >= 0 && orientation(c, a, q) >= 0 {
			return false
		}
	}
	return true
}
