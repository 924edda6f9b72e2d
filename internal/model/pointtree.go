package model

import (
	"cmp"
	"slices"
)

// A pointTree finds the points in a box. It is a k-d tree in a slice: the middle element splits the rest along
// an axis, and each half is again such a tree.
type pointTree []treePoint

type treePoint struct {
	at    [3]float64
	index int32
	axis  uint8
}

func newPointTree(points []Vector) pointTree {
	t := make(pointTree, len(points))
	for i, p := range points {
		t[i] = treePoint{at: p.Array(), index: int32(i)}
	}
	t.split(0)
	return t
}

func (t pointTree) split(axis uint8) {
	if len(t) < 2 {
		return
	}
	// Skip up to two axes along which all points are equal, since they would split nothing.
	for range 2 {
		differs := func(p treePoint) bool { return p.at[axis] != t[0].at[axis] }
		if slices.ContainsFunc(t, differs) {
			break
		}
		axis = (axis + 1) % 3
	}
	slices.SortFunc(t, func(a, b treePoint) int { return cmp.Compare(a.at[axis], b.at[axis]) })
	middle := len(t) / 2
	t[middle].axis = axis
	t[:middle].split((axis + 1) % 3)
	t[middle+1:].split((axis + 1) % 3)
}

// search visits the points in a box, each with its index among those that the tree was made from.
func (t pointTree) search(box *Bounds, visit func(index int, point Vector)) {
	if len(t) == 0 {
		return
	}
	middle := len(t) / 2
	p := &t[middle]
	if point := (Vector{X: p.at[0], Y: p.at[1], Z: p.at[2]}); box.Contains(point) {
		visit(int(p.index), point)
	}
	if box.Min.Array()[p.axis] <= p.at[p.axis] {
		t[:middle].search(box, visit)
	}
	if box.Max.Array()[p.axis] >= p.at[p.axis] {
		t[middle+1:].search(box, visit)
	}
}
