package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	maxWarnings      = 20
	progressInterval = 1 << 20 // bytes
)

var causeTooLarge = fmt.Sprintf("the model exceeds the limit of %d vertices or primitives", MaxElements)

// A builder collects what a reader finds, and does the work that all formats share.
type builder struct {
	Model
	path    string
	options Options
	files   fileCache

	// polygons are the runs of triangles that came from one face. They start out as fans, since a
	// face may come before its vertices, and finish mends the concave ones.
	polygons     []Range
	warned       map[string]bool
	nextProgress int
}

func newBuilder(path string, options Options) *builder {
	return &builder{Model: Model{Parts: []Part{{}}}, path: path, options: options, files: newFileCache(), warned: map[string]bool{}}
}

// warn records a warning about a file, unless it repeats one.
func (b *builder) warn(path, message string) {
	line := path + ": " + message
	switch {
	case b.warned[line]:
	case len(b.Warnings) < maxWarnings:
		b.warned[line] = true
		b.Warnings = append(b.Warnings, line)
	case len(b.Warnings) == maxWarnings:
		b.Warnings = append(b.Warnings, b.path+": further warnings are left out")
	}
}

// warnAtLine warns about the first line that has this problem.
func (b *builder) warnAtLine(s *scanner, message string) {
	if !b.warned[message] && len(b.Warnings) <= maxWarnings {
		b.warned[message] = true
		b.warn(b.path, fmt.Sprintf("line %d: %s", s.lineAt(s.offset), message))
	}
}

func (b *builder) progress(offset, size int) {
	if offset >= b.nextProgress && b.options.Progress != nil {
		b.nextProgress = offset + progressInterval
		b.options.Progress(float64(offset) / float64(size))
	}
}

// exceedsLimit reports whether the model would be too large with more primitives.
func (b *builder) exceedsLimit(more int) bool {
	return len(b.Triangles)+len(b.Lines)+len(b.Points)+more > MaxElements ||
		max(len(b.Positions), len(b.Normals), len(b.TexCoords)) > MaxElements
}

// useMaterial gives material to the geometry that follows.
func (b *builder) useMaterial(material *Material) {
	if b.Parts[len(b.Parts)-1].Material != material {
		b.endPart()
		b.Parts = append(b.Parts, Part{
			Material:  material,
			Triangles: Range{Start: len(b.Triangles)},
			Lines:     Range{Start: len(b.Lines)},
			Points:    Range{Start: len(b.Points)},
		})
	}
}

// endPart completes the last part, or removes it if it is empty.
func (b *builder) endPart() {
	part := &b.Parts[len(b.Parts)-1]
	part.Triangles.End, part.Lines.End, part.Points.End = len(b.Triangles), len(b.Lines), len(b.Points)
	if part.Triangles.Start == part.Triangles.End && part.Lines.Start == part.Lines.End && part.Points.Start == part.Points.End {
		b.Parts = b.Parts[:len(b.Parts)-1]
	}
}

// addFace adds n corners as n - 2 triangles. Exporters write a loose edge as a face of two corners.
func (b *builder) addFace(corners []Corner) {
	if len(corners) < 3 {
		b.addPolyline(corners)
		return
	}
	start := len(b.Triangles)
	for i := 2; i < len(corners); i++ {
		b.Triangles = append(b.Triangles, Triangle{corners[0], corners[i-1], corners[i]})
	}
	if len(corners) > 3 {
		b.polygons = append(b.polygons, Range{start, len(b.Triangles)})
	}
}

func (b *builder) addPolyline(corners []Corner) {
	if len(corners) == 1 {
		b.Points = append(b.Points, corners[0])
	}
	for i := 1; i < len(corners); i++ {
		b.Lines = append(b.Lines, [2]Corner{corners[i-1], corners[i]})
	}
}

// padColors fills colors up to length with gray, for files that colour only some elements.
func padColors(colors []Color, length int) []Color {
	for len(colors) < length {
		colors = append(colors, Gray)
	}
	return colors
}

// finishColors pads colors, and scales them down if the file counts from 0 to 255.
func finishColors(colors []Color, length int) []Color {
	if colors == nil {
		return nil
	}
	if slices.ContainsFunc(colors, func(c Color) bool { return max(c[0], c[1], c[2]) > 2 }) {
		for i, c := range colors {
			if c != Gray {
				colors[i] = Color{c[0] / 255, c[1] / 255, c[2] / 255, 1}
			}
		}
	}
	return padColors(colors, length)
}

func (b *builder) finish() (*Model, error) {
	if len(b.Triangles)+len(b.Lines)+len(b.Points) == 0 {
		b.makePointCloud()
	}
	if b.endPart(); len(b.Parts) == 0 {
		return nil, errors.New("the file holds no geometry")
	}
	b.Colors = finishColors(b.Colors, len(b.Positions))
	b.FaceColors = finishColors(b.FaceColors, len(b.Triangles))
	b.measure()
	b.mendConcaveFaces()
	model := b.Model // a copy, so that the rest of the builder can be collected
	return &model, nil
}

// makePointCloud shows the vertices of a file that has nothing else.
func (b *builder) makePointCloud() {
	b.Points = make([]Corner, 0, len(b.Positions))
	for i, p := range b.Positions {
		point := Corner{Position: int32(i), Normal: Absent, TexCoord: Absent}
		if len(b.Normals) == len(b.Positions) {
			point.Normal = point.Position
		}
		if p.isFinite() {
			b.Points = append(b.Points, point)
		}
	}
	if holes := len(b.Positions) - len(b.Points); holes > 0 {
		b.warn(b.path, fmt.Sprintf("points left out because their position is not a number: %d", holes))
	}
}

// eachCorner visits the corners of all triangles, lines and points.
func (m *Model) eachCorner(visit func(*Corner)) {
	for i := range m.Triangles {
		for j := range 3 {
			visit(&m.Triangles[i][j])
		}
	}
	for i := range m.Lines {
		visit(&m.Lines[i][0])
		visit(&m.Lines[i][1])
	}
	for i := range m.Points {
		visit(&m.Points[i])
	}
}

// measure leaves out unused vertices, since a stray one would shrink the model to a dot.
func (m *Model) measure() {
	used := make([]bool, len(m.Positions))
	m.eachCorner(func(c *Corner) { used[c.Position] = true })
	far := Vector{math.Inf(1), math.Inf(1), math.Inf(1)}
	m.Bounds = Bounds{Min: far, Max: far.Times(-1)}
	for i, p := range m.Positions {
		if used[i] {
			m.Bounds.include(p)
		}
	}
}
