package engine

import (
	"iter"
	"math"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// maxRectangleWords bounds the pixels of one rectangle. Larger images go in strips.
const maxRectangleWords = 1 << 20

// tiles cuts an image whose pixels travel in a format into parts that each fit one rectangle of a batch.
func tiles(width, height int, format gpu.Format) iter.Seq[gpu.Rect] {
	return func(yield func(gpu.Rect) bool) {
		mostPixels := maxRectangleWords * pixel.TexelSize / format.RowSize(1)
		columns := min(width, mostPixels)
		for x := 0; x < width; x += columns {
			rows := mostPixels / columns
			for y := 0; y < height; y += rows {
				if !yield(gpu.RectAt(x, y, min(columns, width-x), min(rows, height-y))) {
					return
				}
			}
		}
	}
}

// DrawBitmap draws the bits of a rectangle whose origin is at the raster position.
func (e *Engine) DrawBitmap(r pixel.Rectangle, memory []byte, xOrigin, yOrigin float32) {
	position := &e.state.Raster.Position
	at := paint.At(pixelBelow(position[0]-xOrigin), pixelBelow(position[1]-yOrigin))
	for tile := range tiles(r.Width, r.Height, gpu.Color) {
		words := e.queueRectangle(gpu.BitmapPixels, false, at.Skip(tile.X, tile.Y), tile.Width, tile.Height)
		if words != nil {
			r.Part(tile.X, tile.Y, tile.Width, tile.Height).UnpackBitmap(words, memory)
		}
	}
}

// pixelBelow is the floor of a window coordinate. It forgives a position that was meant to be whole, and has left the
// transformation just short of that.
func pixelBelow(coordinate float32) float32 {
	return float32(math.Floor(float64(coordinate) + 1.0/512))
}

// rasterPlacement moves a rectangle with a whole zoom to the pixel grid. It covers the same pixel centres there, and
// no device has a tie to break.
func (e *Engine) rasterPlacement() paint.Placement {
	snap := func(position, zoom float32) float32 {
		if zoom == float32(int32(zoom)) {
			return float32(math.Ceil(float64(position) - 0.5))
		}
		return position
	}
	s := e.state
	return paint.Placement{
		X:     snap(s.Raster.Position[0], s.ZoomX),
		Y:     snap(s.Raster.Position[1], s.ZoomY),
		ZoomX: s.ZoomX,
		ZoomY: s.ZoomY,
	}
}

// DrawPixels draws at the raster position.
func (e *Engine) DrawPixels(p *texture.Pixels) { e.drawPixels(p, e.rasterPlacement()) }

// drawPixels unpacks pixels straight into the batch.
func (e *Engine) drawPixels(p *texture.Pixels, at paint.Placement) {
	if !e.bindFramebuffer() {
		return
	}
	part := *p
	part.Operations.Unclamped = !glstate.Clamps(e.state.Color.ClampFragment, e.destination.hasFloats)
	kind, format := e.destination.carrier(&part)
	for tile := range tiles(p.Width, p.Height, format) {
		part.Rectangle = p.Part(tile.X, tile.Y, tile.Width, tile.Height)
		tileAt := at.Skip(tile.X, tile.Y)
		if p.Kind().HasStencil() {
			writesDepth := p.Kind().HasDepth() && e.state.Depth.Mask
			e.writeStencil(&part, tileAt, uint8(e.state.Stencil.Faces[0].WriteMask), writesDepth)
			continue
		}
		words := e.queueRectangle(kind, format.Traits().Float, tileAt, tile.Width, tile.Height)
		if words != nil {
			part.UnpackAs(format, raw.Bytes(words), format.RowSize(tile.Width), part.Memory, part.Operations)
		}
	}
}

// carrier returns the form in which the colours, or else the depths, of some pixels travel to the destination.
func (d *destination) carrier(p *texture.Pixels) (gpu.PixelKind, gpu.Format) {
	_, isExact := p.Native(p.Operations)
	switch {
	case !p.Kind().IsColor() && d.hasFineDepth:
		return gpu.DepthPixels, gpu.RedFloat
	case !p.Kind().IsColor():
		return gpu.DepthPixels, gpu.DepthStencil
	case !isExact && (d.hasFineColor || p.Operations.Unclamped):
		return gpu.ColorPixels, gpu.RGBAFloat
	}
	return gpu.ColorPixels, gpu.Color
}

func (e *Engine) setPixelSource(source gpu.PixelSource) {
	if e.surroundings.Source != source {
		e.surroundings.Source = source
		e.Invalidate(DrawState)
	}
}

// queueRectangle queues a rectangle whose fragments have the raster position's attributes, and go through texturing,
// fog and all tests. It returns the words that the caller must fill, or nil if nothing will be drawn.
func (e *Engine) queueRectangle(kind gpu.PixelKind, floats bool, at paint.Placement, width, height int) (words []uint32) {
	e.setPixelSource(gpu.PixelSource{Floats: floats})
	if width <= 0 || height <= 0 || at.IsEmpty() || !e.prepare(kind) {
		return nil
	}
	r := at.Rectangle(kind, width, height)
	r.Depth = e.state.Raster.Position[2]
	if floats && kind == gpu.ColorPixels {
		r.RowWords *= len(gpu.Vec4{})
	}
	if e.needsBackdrop() {
		r.Pixels, words = e.copyBackdrop(r.RowWords * height)
		e.translator.SetUniforms(&e.derived.Vertex, &e.derived.Fragment)
	} else {
		r.Pixels, words = e.translator.Pixels(r.RowWords * height)
	}
	e.translator.DrawRectangle(&r, &e.state.Raster.Attributes)
	return words
}

// writeStencil writes one tile of stencil, and perhaps of depth, past every test but the scissor's.
func (e *Engine) writeStencil(p *texture.Pixels, at paint.Placement, mask uint8, writesDepth bool) {
	d := &e.destination
	if !e.bindFramebuffer() || !d.hasStencil || p.Width <= 0 || p.Height <= 0 || at.IsEmpty() {
		return
	}
	scissor := e.state.ScissorRect(d.Width, d.Height)
	target := e.lendToPainter(d)
	e.translator.Flush()
	words := e.painter.DrawStencil(target, at.Rectangle(gpu.StencilPixels, p.Width, p.Height), scissor, mask)
	p.Unpack(raw.Bytes(words), p.Memory, p.Operations)
	e.flushUncounted()
	if !writesDepth {
		return
	}
	// The batch's words are not for reading. The pixels may be in this same scratch, but lie no earlier in it.
	words = e.scratch.Words(p.Width * p.Height)
	kind, format := d.carrier(p)
	p.UnpackAs(format, raw.Bytes(words), format.RowSize(p.Width), p.Memory, p.Operations)
	e.paint(d, &paint.Rectangle{
		Rectangle:  at.Rectangle(kind, p.Width, p.Height),
		Scissor:    scissor,
		Kind:       kind,
		Source:     gpu.PixelSource{Floats: format.Traits().Float},
		Words:      words,
		WriteDepth: true,
	})
}

func (e *Engine) needsBackdrop() bool { return e.derived.Pipeline.Shader.DoesLogicOp() }

// copyBackdrop lets the shader do logic operations on a device that has none, by giving it a copy of the colour buffer
// before each primitive. It also reserves some words that the same draw can read.
func (e *Engine) copyBackdrop(moreWords int) (position int, _ []uint32) {
	d := &e.destination
	e.translator.Flush()
	position, words := e.translator.Pixels(moreWords + d.Width*d.Height)
	// The shader has one result, which the last draw buffer decides.
	readback, err := e.renderer.StartRead(d.whole(d.Output(int(d.outputs)-1)), gpu.Color)
	if e.check(err) {
		colors := pixel.NewRectangle(pixel.Texels(pixel.Color, gpu.Color), pixel.TightStore(), d.Width, d.Height)
		read := Read{Rectangle: colors, readback: readback, base: enum.RGBA}
		e.FinishRead(&read, raw.Bytes(words[moreWords:]), pixel.Operations{})
	}
	e.derived.Fragment.Backdrop = uint32(position + moreWords)
	e.derived.Fragment.BackdropWidth = uint32(d.Width)
	e.Invalidate(DrawState)
	return position, words[:moreWords]
}
