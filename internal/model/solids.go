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

// facesInwards reports whether most of the solid's triangles face inwards.
func (s *solid) facesInwards() bool {
	firstFacesInwards := s.volume < 0
	return firstFacesInwards != s.firstIsReversed
}

// findInsideOut marks the solids that face the wrong way. A cavity should face inwards, and all others outwards.
//
// A solid can be a cavity only if its container is not one. It is then a cavity if it faces inwards, or if the
// container is inside out, which reverses its cavities too. Otherwise it is a separate part inside another.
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
			isSmaller := math.Abs(inner.volume) < math.Abs(outer.volume)
			if inner.container != nil || !isSmaller {
				return
			}
			if outer.bounds.Contains(inner.bounds.Min) && outer.bounds.Contains(inner.bounds.Max) {
				candidates = append(candidates, inner)
			}
		})
		if len(candidates) > 0 {
			w.assignContainer(outer, candidates)
		}
	}
}

// probesPerSolid is how many points stand for a solid: its furthest in each direction of each axis.
const probesPerSolid = 6

// assignContainer makes outer the container of each candidate whose probes all lie inside it. A probe is
// inside if a ray from it along x crosses outer an odd number of times.
func (w *winding) assignContainer(outer *solid, candidates []*solid) {
	frame := w.model.Bounds.Frame()
	var probes []Vector
	for _, inner := range candidates {
		probes = append(probes, w.probesOf(frame, inner)...)
	}
	tree := newPointTree(probes)
	inside := make([]bool, len(probes))
	for _, triangle := range outer.members {
		corners := w.model.cornersIn(frame, int(triangle))
		rayOrigins := noBounds
		for _, corner := range corners {
			rayOrigins.include(corner)
		}
		rayOrigins.Min.X = math.Inf(-1)
		tree.search(&rayOrigins, func(i int, probe Vector) {
			if rayHits(probe, &corners) {
				inside[i] = !inside[i]
			}
		})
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
		spansStart := a.Z <= start.Z && start.Z < b.Z
		if spansStart && (b.Y-a.Y)*(start.Z-a.Z) > (start.Y-a.Y)*(b.Z-a.Z) {
			within = !within
		}
	}
	front := corners[1].Minus(corners[0]).Cross(corners[2].Minus(corners[0]))
	// The plane lies ahead if the offset to it and the ray's direction are on the same side of it.
	offset := corners[0].Minus(start)
	isAhead := (front.Dot(offset) > 0) == (front.X > 0)
	return within && isAhead
}
