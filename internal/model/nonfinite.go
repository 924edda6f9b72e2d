package model

import (
	"fmt"
	"slices"
)

// dropNonFinite removes the faces, lines and points that have a vertex whose position is not finite.
func (b *builder) dropNonFinite() {
	isNonFinite := func(c Corner) bool { return !b.Positions[c.Position].IsFinite() }
	hasNonFinite := func(t Triangle) bool { return slices.ContainsFunc(t[:], isNonFinite) }
	// The lists are filtered in place, except for Origins, which Faces reads during the loop.
	kept := Model{Triangles: b.Triangles[:0], FaceColors: b.FaceColors[:0], Lines: b.Lines[:0], Points: b.Points[:0]}
	for i, part := range b.Parts {
		start := Part{
			Triangles: Range{Start: len(kept.Triangles)},
			Lines:     Range{Start: len(kept.Lines)},
			Points:    Range{Start: len(kept.Points)},
		}
		for face := range b.Faces(part.Triangles) {
			if triangles := b.Triangles[face.Start:face.End]; !slices.ContainsFunc(triangles, hasNonFinite) {
				kept.Triangles = append(kept.Triangles, triangles...)
				kept.Origins = append(kept.Origins, b.Origins[face.Start:face.End]...)
				if b.FaceColors != nil {
					kept.FaceColors = append(kept.FaceColors, b.FaceColors[face.Start:face.End]...)
				}
			}
		}
		for _, line := range b.Lines[part.Lines.Start:part.Lines.End] {
			if !slices.ContainsFunc(line[:], isNonFinite) {
				kept.Lines = append(kept.Lines, line)
			}
		}
		for _, point := range b.Points[part.Points.Start:part.Points.End] {
			if !isNonFinite(point) {
				kept.Points = append(kept.Points, point)
			}
		}
		b.Parts[i] = kept.endOf(start)
		b.Parts[i].Material = part.Material
	}
	triangles := len(b.Triangles) - len(kept.Triangles)
	lines := len(b.Lines) - len(kept.Lines)
	points := len(b.Points) - len(kept.Points)
	if triangles+lines+points > 0 {
		b.warn(b.Path, fmt.Sprintf("left out for that: %d triangles, %d lines and %d points", triangles, lines, points))
	}
	b.Triangles = kept.Triangles
	b.Origins = kept.Origins
	b.FaceColors = kept.FaceColors
	b.Lines = kept.Lines
	b.Points = kept.Points
	b.Parts = slices.DeleteFunc(b.Parts, Part.isEmpty)
}

// endOf returns part, extended to the ends of the model's lists.
func (m *Model) endOf(part Part) Part {
	part.Triangles.End = len(m.Triangles)
	part.Lines.End = len(m.Lines)
	part.Points.End = len(m.Points)
	return part
}

func (p Part) isEmpty() bool {
	return p.Triangles.Start == p.Triangles.End && p.Lines.Start == p.Lines.End && p.Points.Start == p.Points.End
}
