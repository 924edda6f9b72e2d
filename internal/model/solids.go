package model

import (
	"cmp"
	"math"
	"slices"
)

// A solid is a closed body, measured in the model's frame.
type solid struct {
	*body
	members      []int32 // its triangles
	origin       Vector  // a corner, from which the volume is summed
	volume, area float64 // the volume is positive if the first triangle faces outwards
	bounds       Bounds

	container *solid // the smallest solid around this one
	isCavity  bool
}

func (s *solid) include(triangle int, corners [3]Vector, turned bool) {
	if s.members == nil {
		s.members = make([]int32, 0, s.triangles)
		s.origin = corners[0]
		s.bounds = noBounds
	}
	s.members = append(s.members, int32(triangle))
	front := corners[1].Minus(corners[0]).Cross(corners[2].Minus(corners[0]))
	if turned {
		front = front.Times(-1)
	}
	s.volume += corners[0].Minus(s.origin).Dot(front) / 6
	s.area += front.Length() / 2
	for _, corner := range corners {
		if !s.bounds.Contains(corner) {
			s.bounds.include(corner)
		}
	}
}

// facesInwards is about most of the solid's triangles.
func (s *solid) facesInwards() bool { return s.volume < 0 != s.firstIsReversed }

// findInsideOut marks the solids that face the wrong way. One that faces inwards is a cavity if matter surrounds it.
// One that faces outwards there is a part within a part, unless its container is inside out, cavities and all.
func (w *winding) findInsideOut(solids []solid) {
	if !slices.ContainsFunc(solids, func(s solid) bool { return s.facesInwards() }) {
		return
	}
	bySize := make([]*solid, len(solids))
	for i := range solids {
		bySize[i] = &solids[i]
	}
	slices.SortStableFunc(bySize, func(a, b *solid) int { return cmp.Compare(math.Abs(a.volume), math.Abs(b.volume)) })
	w.findContainers(bySize)
	for _, s := range slices.Backward(bySize) {
		inMatter := s.container != nil && !s.container.isCavity
		s.isCavity = inMatter && (s.facesInwards() || s.container.insideOut)
		s.insideOut = s.facesInwards() != s.isCavity
	}
}

// findContainers takes the solids from the smallest up, so that the first to surround another is its container.
func (w *winding) findContainers(bySize []*solid) {
	centers := make([]Vector, len(bySize))
	for i, s := range bySize {
		centers[i] = s.bounds.Center()
	}
	tree := newPointTree(centers)
	var candidates []*solid
	for _, outer := range bySize {
		candidates = candidates[:0]
		tree.search(&outer.bounds, func(i int, _ Vector) {
			inner := bySize[i]
			if inner.container == nil && math.Abs(inner.volume) < math.Abs(outer.volume) &&
				outer.bounds.Contains(inner.bounds.Min) && outer.bounds.Contains(inner.bounds.Max) {
				candidates = append(candidates, inner)
			}
		})
		if len(candidates) > 0 {
			w.adoptSurrounded(outer, candidates)
		}
	}
}

// probesPerSolid is how many points stand for a solid: its furthest in each direction of each axis.
const probesPerSolid = 6

// adoptSurrounded casts a ray along x from each probe, and counts how often it passes through outer.
func (w *winding) adoptSurrounded(outer *solid, candidates []*solid) {
	frame := w.model.Bounds.Frame()
	var probes []Vector
	for _, inner := range candidates {
		probes = append(probes, w.probesOf(frame, inner)...)
	}
	tree := newPointTree(probes)
	inside := make([]bool, len(probes))
	for _, triangle := range outer.members {
		corners := w.model.cornersIn(frame, int(triangle))
		shadow := noBounds
		for _, corner := range corners {
			shadow.include(corner)
		}
		shadow.Min.X = math.Inf(-1)
		tree.search(&shadow, func(i int, probe Vector) { inside[i] = inside[i] != rayHits(probe, &corners) })
	}
	for i, inner := range candidates {
		if !slices.Contains(inside[i*probesPerSolid:][:probesPerSolid], false) {
			inner.container = outer
		}
	}
}

func (w *winding) probesOf(frame Frame, s *solid) []Vector {
	probes := make([]Vector, probesPerSolid)
	center := s.bounds.Center()
	low, high := s.bounds.Min.Array(), s.bounds.Max.Array()
	for _, triangle := range s.members {
		for _, corner := range w.model.cornersIn(frame, int(triangle)) {
			const inset = 1e-6 // for a cavity that touches the wall
			for axis, coordinate := range corner.Array() {
				if side := slices.Index([]float64{low[axis], high[axis]}, coordinate); side >= 0 {
					probes[2*axis+side] = corner.Plus(center.Minus(corner).Times(inset))
				}
			}
		}
	}
	return probes
}

// rayHits reports whether the ray from start along x passes through a triangle. Each edge is worked out the same
// way for both of its triangles, so a ray through an edge hits exactly one of them.
func rayHits(start Vector, corners *[3]Vector) bool {
	within := false
	for i, a := range corners {
		b := corners[(i+1)%3]
		if a.Z > b.Z {
			a, b = b, a
		}
		if a.Z <= start.Z && start.Z < b.Z && (b.Y-a.Y)*(start.Z-a.Z) > (start.Y-a.Y)*(b.Z-a.Z) {
			within = !within
		}
	}
	front := corners[1].Minus(corners[0]).Cross(corners[2].Minus(corners[0]))
	return within && front.Dot(corners[0].Minus(start)) > 0 == (front.X > 0)
}
