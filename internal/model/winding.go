package model

import (
	"cmp"
	"math"
	"slices"

	"github.com/glvk/glvk/internal/doctor/normals"
)

// A body is a connected component: triangles that are joined by edges which exactly two of them share.
type body struct {
	triangles int32
	turned    int32 // how many of them are wound against the first
	votes     int32 // breaks a tie: positive if the first triangle's winding is right, and negative if not
	solid     int32 // its index among the solids, or Absent if it is open

	firstIsReversed, insideOut bool
}

// winding is the analysis of which way each triangle faces.
type winding struct {
	model                       *Model
	openEdges, nonManifoldEdges int
	// members holds each triangle's body in the upper 31 bits. The lowest bit is set if the triangle is wound
	// against the body's first one.
	members []uint32
	bodies  []body
}

func judgeWinding(m *Model) *winding {
	w := &winding{model: m}
	bodies, boundary, nonManifold := w.connect(newEdgeTable(m))
	w.numberBodies(bodies)
	for _, triangle := range boundary {
		w.bodyOf(int(triangle)).solid = Absent
	}
	for _, halfEdges := range nonManifold {
		w.openUnbalanced(halfEdges)
	}
	w.voteInTies()
	solids := w.measureSolids()
	for i := range w.bodies {
		b := &w.bodies[i]
		if b.isTied() {
			b.firstIsReversed = b.votes < 0
		} else {
			b.firstIsReversed = 2*b.turned > b.triangles
		}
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

// connect joins triangles into bodies across their edges. It also returns the boundary triangles, each of which
// makes its body open, and the edges that more than two triangles share.
func (w *winding) connect(table *edgeTable) (bodies unionFind, boundary []int32, nonManifold [][]halfEdge) {
	bodies = newUnionFind(len(w.model.Triangles))
	var conflicts [][2]halfEdge // edges between triangles of opposite windings
	for halfEdges := range table.edges() {
		switch {
		case len(halfEdges) == 1:
			w.openEdges++
			boundary = append(boundary, halfEdges[0].triangle())
		case len(halfEdges) > 2:
			w.nonManifoldEdges++
			nonManifold = append(nonManifold, halfEdges)
		case halfEdges[0].ascends() != halfEdges[1].ascends():
			bodies.join(halfEdges[0].triangle(), halfEdges[1].triangle(), 0)
		case table.coincide(halfEdges[0], halfEdges[1]): // a face that is given twice is not its own back
			boundary = append(boundary, halfEdges[0].triangle(), halfEdges[1].triangle())
		default:
			conflicts = append(conflicts, [2]halfEdge(halfEdges))
		}
	}
	// A non-orientable surface, such as a Möbius strip, must have a conflict somewhere. Joining the conflicts last
	// leaves that one where the file has it.
	for _, conflict := range conflicts {
		if !bodies.join(conflict[0].triangle(), conflict[1].triangle(), 1) {
			boundary = append(boundary, conflict[0].triangle())
		}
	}
	return bodies, boundary, nonManifold
}

// numberBodies turns the union-find into members, in place. A parent always comes before its children.
func (w *winding) numberBodies(f unionFind) {
	w.members = f
	for i, link := range f {
		parent := link >> 1
		if int(parent) == i {
			w.members[i] = uint32(len(w.bodies)) << 1
			w.bodies = append(w.bodies, body{})
		} else {
			w.members[i] = w.members[parent] ^ (link & 1)
		}
		b := w.bodyOf(i)
		b.triangles++
		b.turned += int32(w.members[i] & 1)
	}
}

// openUnbalanced marks the bodies that are open at a non-manifold edge. A body is closed there if it has as many
// half-edges in one direction as in the other, like each of two cubes that touch along an edge.
func (w *winding) openUnbalanced(halfEdges []halfEdge) {
	bodyOf := func(s halfEdge) uint32 { return w.members[s.triangle()] >> 1 }
	slices.SortFunc(halfEdges, func(a, b halfEdge) int { return cmp.Compare(bodyOf(a), bodyOf(b)) })
	balance := 0
	for i, s := range halfEdges {
		if s.ascends() != w.isTurned(int(s.triangle())) {
			balance++
		} else {
			balance--
		}
		isLastOfBody := i+1 == len(halfEdges) || bodyOf(halfEdges[i+1]) != bodyOf(s)
		if isLastOfBody && balance != 0 {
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
			isBackward := w.model.facing(frame, i) == normals.Backward
			if isBackward == w.isTurned(i) {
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
			b.solid = int32(len(solids))
			solids = append(solids, solid{body: b})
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
