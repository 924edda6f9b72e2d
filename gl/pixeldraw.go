package gl

import (
	"iter"
	"math"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// tiles cuts an image into parts that each fit one rectangle of a batch.
func tiles(width, height int) iter.Seq[gpu.Rect] { return tilesOf(width, height, gpu.Color) }

// tilesOf is tiles for pixels that travel in any format.
func tilesOf(width, height int, format gpu.Format) iter.Seq[gpu.Rect] {
	return func(yield func(gpu.Rect) bool) {
		most := maxRectangleWords * pixel.TexelSize / format.RowSize(1)
		columns := min(width, most)
		for x := 0; x < width; x += columns {
			for y, rows := 0, most/columns; y < height; y += rows {
				if !yield(rectAt(x, y, min(columns, width-x), min(rows, height-y))) {
					return
				}
			}
		}
	}
}

func (c *Context) bitmap(width, height int, xOrigin, yOrigin, xMove, yMove float32, data Data) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	if !c.requireComplete(c.drawFramebuffer, c.draw) {
		return
	}
	r := pixel.NewRectangle(pixel.Bitmap, c.state.Unpack, width, height)
	memory, ok := c.unpackMemory(r, data)
	if !ok {
		return
	}
	position := &c.state.Raster.Position
	if c.canDrawPixels(BITMAP_TOKEN) && len(memory) > 0 {
		x := pixelBelow(position[0] - xOrigin)
		y := pixelBelow(position[1] - yOrigin)
		for tile := range tiles(width, height) {
			if words := c.pixelRectangle(gpu.BitmapPixels, false, paint.At(x, y).Skip(tile.X, tile.Y), tile.Width, tile.Height); words != nil {
				r.Part(tile.X, tile.Y, tile.Width, tile.Height).UnpackBitmap(words, memory)
			}
		}
	}
	if c.state.Raster.Valid {
		position[0] += xMove
		position[1] += yMove
	}
}

// pixelBelow is the floor of a window coordinate. A position that was meant to be whole often leaves
// the transformation just short of that, and is forgiven.
func pixelBelow(coordinate float32) float32 {
	return float32(math.Floor(float64(coordinate) + 1.0/512))
}

// rasterPlacement moves a rectangle with a whole zoom to the pixel grid. It covers the same pixel
// centres there, and no device has a tie to break.
func (c *Context) rasterPlacement() paint.Placement {
	snap := func(position, zoom float32) float32 {
		if zoom == float32(int32(zoom)) {
			return float32(math.Ceil(float64(position) - 0.5))
		}
		return position
	}
	s := &c.state
	return paint.Placement{
		X:     snap(s.Raster.Position[0], s.ZoomX),
		Y:     snap(s.Raster.Position[1], s.ZoomY),
		ZoomX: s.ZoomX,
		ZoomY: s.ZoomY,
	}
}

// requireDestination checks that the draw framebuffer is complete and, unless the pixels are plain
// fragments, that it has their buffers.
func (c *Context) requireDestination(kind pixel.Kind, fragments bool) bool {
	if !c.requireComplete(c.drawFramebuffer, c.draw) {
		return false
	}
	v := describeFramebuffer(c.drawFramebuffer, c.draw, NONE)
	return c.require(fragments || v.has(kind), INVALID_OPERATION)
}

func (c *Context) drawPixels(width, height int, format, xtype Enum, pixels Data) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	layout, ok := c.pixelLayout(format, xtype)
	if !ok {
		return
	}
	if !c.requireDestination(layout.Kind(), !layout.Kind().HasStencil()) {
		return
	}
	r := pixel.NewRectangle(layout, c.state.Unpack, width, height)
	if memory, ok := c.unpackMemory(r, pixels); ok && c.canDrawPixels(DRAW_PIXEL_TOKEN) && memory != nil {
		c.drawRectangle(r, memory, c.rasterPlacement())
	}
}

// drawRectangle unpacks pixels straight into the batch.
func (c *Context) drawRectangle(r pixel.Rectangle, memory []byte, at paint.Placement) {
	d, ok := c.drawTarget()
	if !ok {
		return
	}
	operations := c.transfer()
	operations.Unclamped = !glstate.Clamps(c.state.Color.ClampFragment, d.float)
	kind, format := d.carrier(r, operations)
	for tile := range tilesOf(r.Width, r.Height, format) {
		part := r.Part(tile.X, tile.Y, tile.Width, tile.Height)
		at := at.Skip(tile.X, tile.Y)
		if r.Kind().HasStencil() {
			writeDepth := r.Kind().HasDepth() && c.state.Depth.Mask
			c.writeStencil(part, memory, operations, at, uint8(c.state.Stencil.Faces[0].WriteMask), writeDepth)
		} else if words := c.pixelRectangle(kind, format.Traits().Float, at, tile.Width, tile.Height); words != nil {
			part.UnpackAs(format, raw.Bytes(words), format.RowSize(tile.Width), memory, operations)
		}
	}
}

// carrier returns the form in which the colours, or else the depths, of some pixels travel to the destination.
func (d *destination) carrier(r pixel.Rectangle, operations pixel.Operations) (gpu.PixelKind, gpu.Format) {
	switch _, exact := r.Native(operations); {
	case !r.Kind().IsColor() && d.fineDepth:
		return gpu.DepthPixels, gpu.RedFloat
	case !r.Kind().IsColor():
		return gpu.DepthPixels, gpu.DepthStencil
	case !exact && (d.fineColor || operations.Unclamped):
		return gpu.ColorPixels, gpu.RGBAFloat
	}
	return gpu.ColorPixels, gpu.Color
}

// writeStencil writes one tile of stencil, and perhaps of depth, past every test but the scissor's.
func (c *Context) writeStencil(r pixel.Rectangle, memory []byte, operations pixel.Operations, at paint.Placement, mask uint8, writeDepth bool) {
	words := c.stencilRectangle(at, r.Width, r.Height, mask)
	if words == nil {
		return
	}
	r.Unpack(raw.Bytes(words), memory, operations)
	if c.activeQuery != nil {
		c.uncounted(c.translator.Flush)
	}
	if d := c.destination; writeDepth {
		// The batch's words are not for reading. The memory may be this same scratch, but lies no earlier in it.
		words = c.scratch(r.Width * r.Height)
		kind, format := d.carrier(r, operations)
		r.UnpackAs(format, raw.Bytes(words), format.RowSize(r.Width), memory, operations)
		c.paint(&d, &paint.Rectangle{
			Rectangle:  at.Rectangle(kind, r.Width, r.Height),
			Scissor:    c.state.ScissorRect(d.Width, d.Height),
			Kind:       kind,
			Source:     gpu.PixelSource{Floats: format.Traits().Float},
			Words:      words,
			WriteDepth: true,
		})
	}
}
