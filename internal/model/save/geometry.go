package save

import (
	"encoding/binary"
	"iter"
	"math"

	"github.com/glvk/glvk/internal/model"
)

// polygons yields each face in a range: the index of its first triangle, and its corners, which are valid until
// the next. A face that is a fan of at most maxCorners comes as one polygon, and any other as its triangles.
func (w *writer) polygons(within model.Range, maxCorners int) iter.Seq2[int, []model.Corner] {
	return func(yield func(int, []model.Corner) bool) {
		var corners []model.Corner
		for face := range w.Faces(within) {
			triangles := w.Triangles[face.Start:face.End]
			corners = joinFan(corners[:0], triangles)
			if corners != nil && len(corners) <= maxCorners {
				if !yield(face.Start, corners) {
					return
				}
				continue
			}
			w.noteLostIf(true, "some faces, which become triangles")
			for i := range triangles {
				if !yield(face.Start+i, triangles[i][:]) {
					return
				}
			}
		}
	}
}

// noteUnusedVertices is for the formats that hold only the vertices of faces, lines and points.
func (w *writer) noteUnusedVertices() {
	used := make([]bool, len(w.Positions))
	w.EachCorner(func(c *model.Corner) { used[c.Position] = true })
	for i, position := range w.Positions {
		w.noteLostIf(!used[i] && position.IsFinite(), "vertices that nothing uses")
	}
}

// noteQuantizedColors is for the formats whose channels are whole numbers up to white.
func (w *writer) noteQuantizedColors(colors []model.Color, white float32) {
	const noise = 1e-4
	for _, color := range colors {
		for _, channel := range color[:3] {
			rounded := float32(quantize(channel, white)) / white
			w.noteLostIf(color != model.Gray && math.Abs(float64(rounded-channel)) > noise, "the last digits of colours")
		}
	}
}

// joinFan appends the outline of a fan, or returns nil. In a fan that has been turned over, the last triangle comes first.
func joinFan(corners []model.Corner, fan []model.Triangle) []model.Corner {
	at := func(i int) *model.Triangle { return &fan[i] }
	if len(fan) > 1 && fan[0][2] != fan[1][1] {
		at = func(i int) *model.Triangle { return &fan[len(fan)-1-i] }
	}
	corners = append(corners, at(0)[:]...)
	for i := 1; i < len(fan); i++ {
		if at(i)[0] != corners[0] || at(i)[1] != corners[len(corners)-1] {
			return nil
		}
		corners = append(corners, at(i)[2])
	}
	return corners
}

// A vertex is a corner in a format that has one index for all of its attributes.
type vertex struct {
	model.Corner
	color model.Color
}

// A vertexList numbers distinct vertices. Those at one position form a linked list, which is faster than a map.
type vertexList struct {
	model    *model.Model
	vertices []vertex
	// A link is the index of a vertex plus one, and 0 ends a list.
	earlier []int32 // links each vertex to the one before it at its position
	latest  []int32 // links each position to its last vertex
}

func newVertexList(m *model.Model) *vertexList {
	return &vertexList{model: m, latest: make([]int32, len(m.Positions))}
}

func (l *vertexList) index(v vertex) int32 {
	const longestSearch = 16 // the tip of a cone has as many vertices as triangles
	link := l.latest[v.Position]
	for steps := 0; link > 0 && steps < longestSearch; steps++ {
		if l.haveSameAttributes(&l.vertices[link-1], &v) {
			return link - 1
		}
		link = l.earlier[link-1]
	}
	l.vertices = append(l.vertices, v)
	l.earlier = append(l.earlier, l.latest[v.Position])
	l.latest[v.Position] = int32(len(l.vertices))
	return l.latest[v.Position] - 1
}

func (l *vertexList) haveSameAttributes(a, b *vertex) bool {
	return a.color == b.color &&
		normalAt(l.model, a.Corner) == normalAt(l.model, b.Corner) &&
		texCoordAt(l.model, a.Corner) == texCoordAt(l.model, b.Corner)
}

// reset empties the list, in time proportional to its length and not to the model's size.
func (l *vertexList) reset() {
	for _, v := range l.vertices {
		l.latest[v.Position] = 0
	}
	l.vertices = l.vertices[:0]
	l.earlier = l.earlier[:0]
}

func normalAt(m *model.Model, c model.Corner) (normal [3]float32) {
	if c.Normal != model.Absent {
		normal = m.Normals[c.Normal]
	}
	return normal
}

func texCoordAt(m *model.Model, c model.Corner) (coordinate [2]float32) {
	if c.TexCoord != model.Absent {
		coordinate = m.TexCoords[c.TexCoord]
	}
	return coordinate
}

// placedTexCoord applies the material's texture scale and offset, for formats that cannot store those.
func placedTexCoord(m *model.Model, c model.Corner, material *model.Material) [2]float32 {
	t := texCoordAt(m, c)
	if material == nil || material.Texture == nil {
		return t
	}
	return [2]float32{
		t[0]*material.TextureScale[0] + material.TextureOffset[0],
		t[1]*material.TextureScale[1] + material.TextureOffset[1],
	}
}

// noTriangle stands for the triangle of a corner that belongs to a line or a point.
const noTriangle = -1

// colorAt returns the colour in which a corner is drawn.
func (w *writer) colorAt(c model.Corner, triangle int, material *model.Material) model.Color {
	switch {
	case w.Colors != nil:
		return w.Colors[c.Position]
	case w.FaceColors != nil && triangle != noTriangle:
		return w.FaceColors[triangle]
	case material != nil:
		return material.Diffuse
	default:
		return model.Gray
	}
}

// narrowingError returns the largest error of storing positions as float32 offsets from origin, as a fraction of
// the model's size.
func (w *writer) narrowingError(origin model.Vector) (worst float64) {
	for _, p := range w.Positions {
		for _, coordinate := range p.Minus(origin).Array() {
			if moved := math.Abs(float64(float32(coordinate)) - coordinate); moved > worst && w.Bounds.Contains(p) {
				worst = moved
			}
		}
	}
	if worst > 0 {
		size := w.Bounds.Max.Minus(w.Bounds.Min)
		return min(worst/max(size.X, size.Y, size.Z), 1)
	}
	return 0
}

// harmlessError is what rounding to float32 does to a model that lies near the origin.
const harmlessError = 1e-6

// fitsFloat32 reports whether no offset from origin overflows.
func (w *writer) fitsFloat32(origin model.Vector) bool {
	low := w.Bounds.Min.Minus(origin)
	high := w.Bounds.Max.Minus(origin)
	return max(-low.X, -low.Y, -low.Z, high.X, high.Y, high.Z) <= math.MaxFloat32
}

func appendFloats(data []byte, values ...float32) []byte {
	for _, value := range values {
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(value))
	}
	return data
}

func appendVector(data []byte, v model.Vector) []byte {
	return appendFloats(data, float32(v.X), float32(v.Y), float32(v.Z))
}

// quantize turns a channel into a whole number up to white.
func quantize(channel, white float32) uint8 { return uint8(min(max(channel, 0), 1)*white + 0.5) }
