package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A Rectangle is an upright quad in window coordinates: a bitmap, a pixel rectangle, a blit or a
// masked clear. The object record maps the window to clip coordinates.
//
// Its vertices have two extra inputs, from which a fragment finds its pixel:
//
//	shape       the window position of the source's first pixel, and source pixels to a window pixel
//	adjustment  where the pixels are in their stream, the words in a row, the last column, the last row
type Rectangle struct {
	// Bounds holds x and y of the corner at the source's first pixel, then of the opposite corner.
	Bounds [4]float32
	Depth  float32
	// TexCoords, unless zero, holds s and t of unit 0 at those two corners.
	TexCoords [4]float32
	// Pixels is a position from [Translator.Pixels], where Height rows of RowWords words begin.
	Pixels, RowWords, Width, Height int
}

// Pixels reserves words that rectangles can read, until more are reserved or the next Flush. They hold
// anything, and are slow to read back.
func (t *Translator) Pixels(words int) (position int, _ []uint32) {
	offset, bytes := t.reserve(&t.streams.pixels, 4*words)
	return offset / 4, raw.View[uint32](bytes)
}

// DrawRectangle draws a rectangle with the same attributes all over.
func (t *Translator) DrawRectangle(r *Rectangle, attributes *vertex.Attributes) {
	t.count(vertex.Quads, 4)
	b := r.Bounds
	stride := t.setup.Used.Stride()
	var corners [4]corner
	for i, at := range [4][2]int{{0, 1}, {2, 1}, {2, 3}, {0, 3}} {
		c := &corners[i]
		x := at[0]
		y := at[1]
		c.slots = t.scratch.held[i].attributes[:stride]
		copy(c.slots, attributes[:])
		c.slots[vertex.Position] = gpu.Vec4{b[x], b[y], r.Depth, 1}
		if r.TexCoords != [4]float32{} {
			c.slots[vertex.TexCoord0][0] = r.TexCoords[x]
			c.slots[vertex.TexCoord0][1] = r.TexCoords[y]
		}
		c.extra[0] = gpu.Vec4{b[0], b[1], float32(r.Width) / (b[2] - b[0]), float32(r.Height) / (b[3] - b[1])}
		c.extra[1] = gpu.Vec4{float32(r.Pixels), float32(r.RowWords), float32(r.Width - 1), float32(r.Height - 1)}
	}
	t.widen(vertex.NeedFull(t.setup.Used, corners[0].slots))
	t.emit(shape{gpu.Triangles, rectangleForm}, vertex.Quads, nil, corners[:]...)
}
