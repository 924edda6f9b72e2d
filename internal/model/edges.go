package model

import (
	"iter"
	"slices"
)

// A side is an edge as one triangle has it. From the top bit down it holds the place at the edge's higher end, the
// triangle, and whether the triangle runs along the edge upwards. So sorting brings the sides of an edge together.
type side uint64

func (s side) higherEnd() int32 { return int32(s >> 32) }
func (s side) triangle() int32  { return int32(uint32(s) >> 1) }
func (s side) upwards() bool    { return s&1 != 0 }

// An edgeTable holds the sides of all triangles, by the place at their lower end.
type edgeTable struct {
	model *Model
	place []int32
	first []int32 // those of place i are sides[first[i]:first[i+1]]
	sides []side
}

// newEdgeTable takes linear time: a counting sort, and then a sort of the few sides at each place.
func newEdgeTable(m *Model) *edgeTable {
	place, places := weld(m.Positions)
	t := &edgeTable{model: m, place: place, first: make([]int32, places+1)}
	for i := range m.Triangles {
		if p, ok := t.placesOf(i); ok {
			t.first[min(p[0], p[1])]++
			t.first[min(p[1], p[2])]++
			t.first[min(p[2], p[0])]++
		}
	}
	for i := 1; i < len(t.first); i++ {
		t.first[i] += t.first[i-1]
	}
	t.sides = make([]side, t.first[places])
	for i := range m.Triangles {
		if p, ok := t.placesOf(i); ok {
			t.add(i, p[0], p[1])
			t.add(i, p[1], p[2])
			t.add(i, p[2], p[0])
		}
	}
	for i := range places {
		slices.Sort(t.sides[t.first[i]:t.first[i+1]])
	}
	return t
}

// placesOf returns the places of a triangle's corners, and whether they differ. If not, it has no sides.
func (t *edgeTable) placesOf(triangle int) (p [3]int32, ok bool) {
	corners := &t.model.Triangles[triangle]
	p = [3]int32{t.place[corners[0].Position], t.place[corners[1].Position], t.place[corners[2].Position]}
	return p, p[0] != p[1] && p[1] != p[2] && p[2] != p[0]
}

func (t *edgeTable) add(triangle int, from, to int32) {
	s := side(max(from, to))<<32 | side(triangle)<<1
	if from < to {
		s |= 1
	}
	first := &t.first[min(from, to)]
	*first--
	t.sides[*first] = s
}

// edges yields the sides of each edge.
func (t *edgeTable) edges() iter.Seq[[]side] {
	return func(yield func([]side) bool) {
		for i := range len(t.first) - 1 {
			for rest := t.sides[t.first[i]:t.first[i+1]]; len(rest) > 0; {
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

// coincide reports whether two triangles that share an edge also share their third corner.
func (t *edgeTable) coincide(a, b side) bool {
	p, _ := t.placesOf(int(a.triangle()))
	q, _ := t.placesOf(int(b.triangle()))
	return p[0]^p[1]^p[2] == q[0]^q[1]^q[2]
}

// A forest sorts triangles into bodies, and knows which are wound against each other. Each element holds a
// triangle's parent, shifted up, and in its lowest bit whether the two disagree. A root is its body's first triangle.
type forest []uint32

func newForest(triangles int) forest {
	f := make(forest, triangles)
	for i := range f {
		f[i] = uint32(i) << 1
	}
	return f
}

// root returns the root of a triangle, and 1 if the two disagree. It halves the path on its way.
func (f forest) root(triangle int32) (root int32, disagrees uint32) {
	for {
		link := f[triangle]
		if int32(link>>1) == triangle {
			return triangle, disagrees
		}
		link = f[link>>1] ^ link&1
		f[triangle] = link
		triangle = int32(link >> 1)
		disagrees ^= link & 1
	}
}

// join puts two triangles into one body. It reports false if they are in one already, and that says otherwise.
func (f forest) join(a, b int32, disagree uint32) bool {
	rootA, turnedA := f.root(a)
	rootB, turnedB := f.root(b)
	disagree ^= turnedA ^ turnedB
	if rootA == rootB {
		return disagree == 0
	}
	f[max(rootA, rootB)] = uint32(min(rootA, rootB))<<1 | disagree
	return true
}
