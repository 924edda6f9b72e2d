package model

import (
	"slices"
	"sync"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// Mended returns a model whose faces are oriented and whose every triangle has good normals. The report is that
// of m, which stays as it is and shares memory with the result.
//
// A good normal is kept, and one of the wrong length keeps its direction. Normals that agreed with a triangle
// turn over with it. The rest are computed, with sharp edges beyond the crease angle, or dropped from points and lines.
func (m *Model) Mended(report *Report, creaseDegrees float64) *Model {
	mended := *m
	mended.Triangles = slices.Clone(m.Triangles)
	mended.Normals = slices.Clone(m.Normals)
	mended.Lines = slices.Clone(m.Lines)
	mended.Points = slices.Clone(m.Points)
	mended.mendLengths()
	opposites := make([]int32, len(m.Normals)) // the index of each normal's opposite, once there is one
	frame := m.Bounds.Frame()
	for i, faults := range report.Triangles {
		if t := &mended.Triangles[i]; faults.NeedsTurning() {
			t[1], t[2] = t[2], t[1]
			if mended.facing(frame, i) == normals.Backward {
				mended.negateNormals(t, opposites)
			}
		}
	}
	mended.computeBadNormals(creaseDegrees)
	return &mended
}

// WithoutNormals returns a model whose triangles have no normals. It shares memory with m.
func (m *Model) WithoutNormals() *Model {
	bare := *m
	bare.Triangles = slices.Clone(m.Triangles)
	for i := range bare.Triangles {
		for j := range 3 {
			bare.Triangles[i][j].Normal = Absent
		}
	}
	return &bare
}

// IsComputed reports whether the normal at a corner comes from the shape, and not from the file.
func (m *Model) IsComputed(corner Corner) bool {
	return int(corner.Normal) >= len(m.Normals)-m.computedNormals
}

func (m *Model) mendLengths() {
	for i, n := range m.Normals {
		if normals.Classify(n) == normals.NonUnit {
			m.Normals[i] = matrix.Widen(n).Unit().Narrow()
		}
	}
	m.EachCorner(func(c *Corner) {
		if _, ok := m.GivenNormal(*c); !ok {
			c.Normal = Absent
		}
	})
}

func (m *Model) negateNormals(t *Triangle, opposites []int32) {
	for i, corner := range t {
		if corner.Normal == Absent {
			continue
		}
		if opposites[corner.Normal] == 0 {
			opposites[corner.Normal] = int32(len(m.Normals))
			m.Normals = append(m.Normals, Vector{}.Minus(matrix.Widen(m.Normals[corner.Normal])).Narrow())
		}
		t[i].Normal = opposites[corner.Normal]
	}
}

func (m *Model) computeBadNormals(creaseDegrees float64) {
	smoother := sync.OnceValue(func() *Smoother { return NewSmoother(m, creaseDegrees) })
	frame := m.Bounds.Frame()
	given := len(m.Normals)
	// latest holds the index of the normal last computed at each position. The next triangle there often shares it.
	latest := make([]int32, len(m.Positions))
	for i := range m.Triangles {
		old := m.normalsOf(i)
		for j, normal := range m.goodNormals(frame, i, old, smoother) {
			corner := &m.Triangles[i][j]
			if normal == old[j] {
				continue
			}
			index := int(latest[corner.Position])
			isComputed := index >= given && index < len(m.Normals)
			if !isComputed || m.Normals[index] != normal {
				latest[corner.Position] = int32(len(m.Normals))
				m.Normals = append(m.Normals, normal)
			}
			corner.Normal = latest[corner.Position]
		}
	}
	m.computedNormals = len(m.Normals) - given
}

// goodNormals returns normals that point out of a triangle's front, and keeps as many of the old ones as it can.
func (m *Model) goodNormals(frame Frame, triangle int, old [3][3]float32, smoother func() *Smoother) [3][3]float32 {
	front := m.front(frame, triangle)
	wanted := old
	for i, corner := range m.Triangles[triangle] {
		if corner.Normal == Absent {
			wanted[i] = smoother().Normal(triangle, i).Narrow()
		}
	}
	if front.Judge(wanted[:]) == normals.Forward {
		return wanted
	}
	for i := range wanted {
		wanted[i] = smoother().Normal(triangle, i).Narrow()
	}
	if front.Judge(wanted[:]) == normals.Forward {
		return wanted
	}
	flat := m.FaceNormal(triangle).Narrow()
	return [3][3]float32{flat, flat, flat}
}
