package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// A Rectangle is an upright quad in window coordinates: a bitmap, a pixel rectangle, a blit or a
// masked clear. The object record maps the window to clip coordinates.
//
// Its vertices have two extra inputs, from which a fragment finds its pixel:
//
//	shape       the window position of the source's first pixel, and source pixels to a window pixel
//	adjustment  where the pixels are in the batch, the words in a row, the last column, the last row
type Rectangle struct {
	// Bounds holds x and y of the corner at the source's first pixel, then of the opposite corner.
	Bounds [4]float32
	Depth  float32
	// TexCoords, unless zero, holds s and t of unit 0 at those two corners.
	TexCoords [4]float32
	// Pixels is a position from [Translator.Pixels], where Height rows of RowWords words begin.
	Pixels, RowWords, Width, Height int
}

// Pixels reserves words that rectangles can read until the next Flush. They hold anything.
func (t *Translator) Pixels(words int) (position int, _ []uint32) {
	position = len(t.batch.Pixels)
	return position, extend(&t.batch.Pixels, words)
}

// DrawRectangle draws a rectangle with the same attributes all over.
func (t *Translator) DrawRectangle(r *Rectangle, attributes *vertex.Attributes) {
	t.count(vertex.Quads, 4)
	t.storeRecord()
	start, b := len(t.batch.Vertices), r.Bounds
	shape := gpu.Vec4{b[0], b[1], float32(r.Width) / (b[2] - b[0]), float32(r.Height) / (b[3] - b[1])}
	adjustment := gpu.Vec4{float32(r.Pixels), float32(r.RowWords), float32(r.Width - 1), float32(r.Height - 1)}
	for _, corner := range [4][2]int{{0, 1}, {2, 1}, {2, 3}, {0, 3}} {
		x, y := corner[0], corner[1]
		t.Append(gpu.Vec4{b[x], b[y], r.Depth, 1}, attributes)
		if r.TexCoords != [4]float32{} {
			coordinate := &t.batch.Vertices[len(t.batch.Vertices)-t.stride+vertex.TexCoord0]
			coordinate[0], coordinate[1] = r.TexCoords[x], r.TexCoords[y]
		}
		t.batch.Vertices = append(t.batch.Vertices, shape, adjustment)
	}
	base := t.join(kind{gpu.Triangles, rectangleLayout}, start, false)
	t.batch.Indices = appendIndices(t.batch.Indices, vertex.Quads, base, 4)
}
