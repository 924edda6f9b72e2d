package model

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

const (
	maxWarnings      = 20
	maxUnread        = 40
	progressInterval = 1 << 20 // bytes
)

var causeTooLarge = fmt.Sprintf("the model exceeds the limit of %d vertices or primitives", MaxElements)

// A builder collects what a reader finds, and does the work that all formats share.
type builder struct {
	Model
	options Options
	files   fileCache

	faces        int32 // how many have been added
	hasNonFinite bool  // some position is not finite
	fileSize     int64
	unpacked     int64 // bytes taken out of archives
	warned       map[string]bool
	nextProgress int
}

func newBuilder(path string, options Options) *builder {
	return &builder{
		Model:   Model{Path: path, Parts: []Part{{}}},
		options: options,
		files:   newFileCache(),
		warned:  map[string]bool{},
	}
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
		b.Warnings = append(b.Warnings, b.Path+": further warnings are left out")
	}
}

// warnAtLine warns about the first line that has this problem.
func (b *builder) warnAtLine(s *scanner, message string) { b.warnAt("line", int(s.line), message) }

// warnAt warns about the first place that has this problem.
func (b *builder) warnAt(unit string, place int, message string) {
	if !b.warned[message] && len(b.Warnings) <= maxWarnings {
		b.warned[message] = true
		b.warn(b.Path, fmt.Sprintf("%s %d: %s", unit, place, message))
	}
}

// mayBeSaved reports whether the model can be saved later. If not, the readers skip the search for comments and
// for unread data, which only saving needs.
func (b *builder) mayBeSaved() bool { return !b.options.SkipTextures }

// noteUnread records in [Model.Unread] something that the file has and a model cannot hold.
func (b *builder) noteUnread(what string) {
	switch {
	case slices.Contains(b.Unread, what):
	case len(b.Unread) < maxUnread:
		b.Unread = append(b.Unread, what)
	case len(b.Unread) == maxUnread:
		b.Unread = append(b.Unread, "more")
	}
}

func (b *builder) noteUnreadIf(condition bool, what string) {
	if condition {
		b.noteUnread(what)
	}
}

const vertexAlpha = "the alpha of vertices"

// addComment keeps a line of the file that is meant for people.
func (b *builder) addComment(text []byte) {
	if line := bytes.Trim(text, " \t\x00"); len(line) > 0 {
		b.Comments = append(b.Comments, string(line))
	}
}

const causeNotFinite = "a vertex whose position is not a finite number is left out, with all that uses it"

// addPosition adds a vertex. Unit and place locate it in the file for a warning, as in "line" and 12.
func (b *builder) addPosition(p Vector, unit string, place int) {
	b.Positions = append(b.Positions, p)
	if !p.IsFinite() {
		b.hasNonFinite = true
		b.warnAt(unit, place, causeNotFinite)
	}
}

func (b *builder) reserveTriangles(more int) {
	b.Triangles = slices.Grow(b.Triangles, more)
	b.Origins = slices.Grow(b.Origins, more)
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
	last := &b.Parts[len(b.Parts)-1]
	*last = b.endOf(*last)
	if last.isEmpty() {
		b.Parts = b.Parts[:len(b.Parts)-1]
	}
}

// addFace adds n corners as n - 2 triangles. Exporters write a loose edge as a face of two corners.
// A face starts as a fan, because its vertices may come later in the file. Concave faces are triangulated in finish.
func (b *builder) addFace(corners []Corner, line int32) {
	b.faces++
	if len(corners) < 3 {
		b.addPolyline(corners)
	}
	for i := 2; i < len(corners); i++ {
		b.Triangles = append(b.Triangles, Triangle{corners[0], corners[i-1], corners[i]})
		b.Origins = append(b.Origins, Origin{Face: b.faces, Line: line})
	}
}

// colorTriangles colours the triangles from start on.
func (b *builder) colorTriangles(start int, color Color) {
	for i := start; i < len(b.Triangles); i++ {
		b.FaceColors = append(padColors(b.FaceColors, i), color)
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
	if b.isEmpty() {
		b.makePointCloud()
	}
	b.endPart()
	if b.isEmpty() {
		return nil, errors.New("the file holds no geometry")
	}
	b.Colors = finishColors(b.Colors, len(b.Positions))
	b.FaceColors = finishColors(b.FaceColors, len(b.Triangles))
	if b.hasNonFinite {
		b.dropNonFinite()
		if b.isEmpty() {
			return nil, errors.New("all its geometry has vertices whose position is not a finite number")
		}
	}
	b.measure()
	b.mendConcaveFaces()
	model := b.Model // a copy, so that the rest of the builder can be collected
	return &model, nil
}

func (m *Model) isEmpty() bool { return len(m.Triangles)+len(m.Lines)+len(m.Points) == 0 }

// makePointCloud shows the vertices of a file that has nothing else.
func (b *builder) makePointCloud() {
	b.Points = make([]Corner, len(b.Positions))
	for i := range b.Points {
		b.Points[i] = parallelCorner(int32(i), len(b.Normals) == len(b.Positions), false)
	}
}

// parallelCorner returns a corner for a format in which one index selects the position and all other attributes.
func parallelCorner(index int32, hasNormal, hasTexCoord bool) Corner {
	corner := Corner{Position: index, Normal: Absent, TexCoord: Absent}
	if hasNormal {
		corner.Normal = index
	}
	if hasTexCoord {
		corner.TexCoord = index
	}
	return corner
}

// EachCorner visits the corners of all triangles, lines and points.
func (m *Model) EachCorner(visit func(*Corner)) {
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

// measure sets the bounds. It leaves out unused vertices, since a stray one would shrink the model to a dot.
func (m *Model) measure() {
	used := make([]bool, len(m.Positions))
	m.EachCorner(func(c *Corner) { used[c.Position] = true })
	m.Bounds = noBounds
	for i, p := range m.Positions {
		if used[i] {
			m.Bounds.include(p)
		}
	}
}
