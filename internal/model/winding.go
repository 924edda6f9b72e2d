package model

import (
	"cmp"
	"math"
	"slices"

	"github.com/glvk/glvk/internal/doctor/normals"
)

// A body is the triangles that are joined by edges which exactly two of them share.
type body struct {
	triangles int32
	turned    int32 // how many of them disagree with the first
	votes     int32 // the normals for the first one's winding, less those against it; counted only in a tie
	solid     int32 // its index among the solids, or Absent if it is open

	firstIsReversed, insideOut bool
}

// winding is the verdict on which way each triangle faces.
type winding struct {
	model                       *Model
	openEdges, nonManifoldEdges int
	// members holds each triangle's body, shifted up, and in its lowest bit whether it disagrees with the body's first.
	members []uint32
	bodies  []body
}

func judgeWinding(m *Model) *winding {
	w := &winding{model: m}
	bodies, rim, crowded := w.connect(newEdgeTable(m))
	w.number(bodies)
	for _, triangle := range rim {
		w.bodyOf(int(triangle)).solid = Absent
	}
	for _, sides := range crowded {
		w.openUnbalanced(sides)
	}
	w.voteInTies()
	solids := w.measureSolids()
	for i := range w.bodies {
		b := &w.bodies[i]
		b.firstIsReversed = 2*b.turned > b.triangles || b.isTied() && b.votes < 0
	}
	w.findInsideOut(solids)
	return w
}

func (b *body) isTied() bool { return 2*b.turned == b.triangles }

func (w *winding) bodyOf(triangle int) *body  { return &w.bodies[w.members[triangle]>>1] }
func (w *winding) isTurned(triangle int) bool { return w.members[triangle]&1 != 0 }

func (w *winding) faults(triangle int) (faults Faults) {
	b := w.bodyOf(triangle)
	if w.isTurned(triangle) != b.firstIsReversed {
		faults |= Reversed.set()
	}
	if b.insideOut {
		faults |= InsideOut.set()
	}
	return faults
}

// connect joins triangles across their edges. It also returns triangles whose bodies enclose nothing, and the
// edges that more than two triangles share.
func (w *winding) connect(table *edgeTable) (bodies forest, rim []int32, crowded [][]side) {
	bodies = newForest(len(w.model.Triangles))
	var seams [][2]side
	for sides := range table.edges() {
		switch {
		case len(sides) == 1:
			w.openEdges++
			rim = append(rim, sides[0].triangle())
		case len(sides) > 2:
			w.nonManifoldEdges++
			crowded = append(crowded, sides)
		case sides[0].upwards() != sides[1].upwards():
			bodies.join(sides[0].triangle(), sides[1].triangle(), 0)
		case table.coincide(sides[0], sides[1]): // a face that is given twice is not its own back
			rim = append(rim, sides[0].triangle(), sides[1].triangle())
		default:
			seams = append(seams, [2]side(sides))
		}
	}
	// Seams come last, so that a one-sided surface keeps the seam that it must have somewhere.
	for _, seam := range seams {
		if !bodies.join(seam[0].triangle(), seam[1].triangle(), 1) {
			rim = append(rim, seam[0].triangle())
		}
	}
	return bodies, rim, crowded
}

// number turns the forest into members, in place. A parent always comes before its children.
func (w *winding) number(f forest) {
	w.members = f
	for i, link := range f {
		if int(link>>1) == i {
			w.members[i] = uint32(len(w.bodies)) << 1
			w.bodies = append(w.bodies, body{})
		} else {
			w.members[i] = w.members[link>>1] ^ link&1
		}
		b := w.bodyOf(i)
		b.triangles++
		b.turned += int32(w.members[i] & 1)
	}
}

// openUnbalanced looks at an edge of many triangles. A body is closed there if it runs along the edge as often
// in one direction as in the other, as each of two cubes does that touch.
func (w *winding) openUnbalanced(sides []side) {
	bodyOf := func(s side) uint32 { return w.members[s.triangle()] >> 1 }
	slices.SortFunc(sides, func(a, b side) int { return cmp.Compare(bodyOf(a), bodyOf(b)) })
	balance := 0
	for i, s := range sides {
		if s.upwards() != w.isTurned(int(s.triangle())) {
			balance++
		} else {
			balance--
		}
		if isLast := i+1 == len(sides) || bodyOf(sides[i+1]) != bodyOf(s); isLast && balance != 0 {
			w.bodies[bodyOf(s)].solid = Absent
			balance = 0
		}
	}
}

// voteInTies lets the file's normals decide for the bodies that are wound half one way and half the other.
func (w *winding) voteInTies() {
	frame := w.model.Bounds.Frame()
	for i := range w.members {
		if b := w.bodyOf(i); b.isTied() {
			if isBackward := w.model.facing(frame, i) == normals.Backward; isBackward == w.isTurned(i) {
				b.votes++
			} else {
				b.votes--
			}
		}
	}
}

// measureSolids returns the closed bodies that have a volume.
func (w *winding) measureSolids() []solid {
	const fewestTriangles = 4
	var solids []solid
	for i := range w.bodies {
		if b := &w.bodies[i]; b.solid == Absent || b.triangles < fewestTriangles {
			b.solid = Absent
		} else {
			b.solid, solids = int32(len(solids)), append(solids, solid{body: b})
		}
	}
	frame := w.model.Bounds.Frame()
	for i := range w.members {
		if b := w.bodyOf(i); b.solid != Absent {
			solids[b.solid].include(i, w.model.cornersIn(frame, i), w.isTurned(i))
		}
	}
	// Two sheets back to back are closed, and the sign of their volume is noise.
	const flattest = 1e-6
	solids = slices.DeleteFunc(solids, func(s solid) bool { return math.Abs(s.volume) <= flattest*s.area*math.Sqrt(s.area) })
	for _, s := range solids {
		s.votes = int32(math.Copysign(1, s.volume)) // in a tie, the half that faces outwards is right
	}
	return solids
}
