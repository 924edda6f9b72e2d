package model

import (
	"iter"
	"slices"
)

// A halfEdge is an edge as one triangle uses it. Its ends are welded vertices (see weld).
//
//	bits 32 to 63  the higher-numbered end
//	bits 1 to 31   the triangle
//	bit 0          set if the triangle runs from the lower end to the higher
//
// So among those with the same lower end, sorting makes the half-edges of one edge adjacent.
type halfEdge uint64

func (h halfEdge) higherEnd() int32 { return int32(h >> 32) }
func (h halfEdge) triangle() int32  { return int32(uint32(h) >> 1) }
func (h halfEdge) ascends() bool    { return h&1 != 0 }

// An edgeTable holds the half-edges of all triangles, grouped by their lower end.
type edgeTable struct {
	model     *Model
	welded    []int32 // the welded vertex of each position
	first     []int32 // the group of vertex i is halfEdges[first[i]:first[i+1]]
	halfEdges []halfEdge
}

// newEdgeTable takes linear time: a counting sort, and then a sort of the few half-edges at each vertex.
func newEdgeTable(m *Model) *edgeTable {
	welded, vertices := weld(m.Positions)
	t := &edgeTable{model: m, welded: welded, first: make([]int32, vertices+1)}
	for i := range m.Triangles {
		if v, ok := t.verticesOf(i); ok {
			t.first[min(v[0], v[1])]++
			t.first[min(v[1], v[2])]++
			t.first[min(v[2], v[0])]++
		}
	}
	for i := 1; i < len(t.first); i++ {
		t.first[i] += t.first[i-1]
	}
	t.halfEdges = make([]halfEdge, t.first[vertices])
	for i := range m.Triangles {
		if v, ok := t.verticesOf(i); ok {
			t.add(i, v[0], v[1])
			t.add(i, v[1], v[2])
			t.add(i, v[2], v[0])
		}
	}
	for i := range vertices {
		slices.Sort(t.halfEdges[t.first[i]:t.first[i+1]])
	}
	return t
}

// verticesOf returns the welded vertices of a triangle, and whether all three differ. A degenerate triangle
// has no half-edges.
func (t *edgeTable) verticesOf(triangle int) (v [3]int32, ok bool) {
	corners := &t.model.Triangles[triangle]
	v = [3]int32{t.welded[corners[0].Position], t.welded[corners[1].Position], t.welded[corners[2].Position]}
	return v, v[0] != v[1] && v[1] != v[2] && v[2] != v[0]
}

// add fills a group from its end, so first points to the group's start once it is full.
func (t *edgeTable) add(triangle int, from, to int32) {
	h := halfEdge(max(from, to))<<32 | halfEdge(triangle)<<1
	if from < to {
		h |= 1
	}
	first := &t.first[min(from, to)]
	*first--
	t.halfEdges[*first] = h
}

// edges yields the half-edges of each edge.
func (t *edgeTable) edges() iter.Seq[[]halfEdge] {
	return func(yield func([]halfEdge) bool) {
		for i := range len(t.first) - 1 {
			rest := t.halfEdges[t.first[i]:t.first[i+1]]
			for len(rest) > 0 {
				count := 1
				for count < len(rest) && rest[count].higherEnd() == rest[0].higherEnd() {
					count++
				}
				if !yield(rest[:count]) {
					return
				}
				rest = rest[count:]
			}
		}
	}
}

// coincide reports whether two triangles that share an edge also share their third vertex.
func (t *edgeTable) coincide(a, b halfEdge) bool {
	p, _ := t.verticesOf(int(a.triangle()))
	q, _ := t.verticesOf(int(b.triangle()))
	// The two shared vertices contribute equally to both sides, whatever their order.
	return p[0]^p[1]^p[2] == q[0]^q[1]^q[2]
}
