package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
)

// maxRectangleWords bounds the pixels of one rectangle. Larger images go in strips.
const maxRectangleWords = 1 << 20

// pixelRectangle queues a rectangle whose fragments have the raster position's attributes and go
// through texturing, fog and all tests. It returns the words that the caller must fill, or nil if
// nothing will be drawn.
func (c *Context) pixelRectangle(kind gpu.PixelKind, floats bool, at paint.Placement, width, height int) (words []uint32) {
	set(c, &c.surroundings.Source, gpu.PixelSource{Floats: floats})
	if width <= 0 || height <= 0 || at.IsEmpty() || !c.prepare(kind) {
		return nil
	}
	r := at.Rectangle(kind, width, height)
	r.Depth = c.state.Raster.Position[2]
	if floats && kind == gpu.ColorPixels {
		r.RowWords *= len(gpu.Vec4{})
	}
	if c.needsBackdrop() {
		r.Pixels, words = c.copyBackdrop(r.RowWords * height)
		c.translator.SetUniforms(&c.derived.Vertex, &c.derived.Fragment)
	} else {
		r.Pixels, words = c.translator.Pixels(r.RowWords * height)
	}
	c.translator.DrawRectangle(&r, &c.state.Raster.Attributes)
	return words
}

// stencilRectangle is pixelRectangle for stencil values, which only the scissor and a mask affect.
func (c *Context) stencilRectangle(at paint.Placement, width, height int, writeMask uint8) (words []uint32) {
	d, ok := c.drawTarget()
	if !ok || !d.stencil || width <= 0 || height <= 0 || at.IsEmpty() {
		return nil
	}
	target := c.lendToPainter(&d)
	c.translator.Flush()
	return c.painter.DrawStencil(target, at.Rectangle(gpu.StencilPixels, width, height), c.state.ScissorRect(d.Width, d.Height), writeMask)
}

// paint draws a rectangle that no state affects, into any destination. No occlusion query counts it.
func (c *Context) paint(d *destination, r *paint.Rectangle) {
	target := c.lendToPainter(d)
	if c.translator.Full() || c.activeQuery != nil {
		c.translator.Flush()
	}
	c.painter.Draw(target, r)
	if c.activeQuery != nil {
		c.uncounted(c.translator.Flush)
	}
}

// lendToPainter aims the translator at a destination, until the next draw takes it back.
func (c *Context) lendToPainter(d *destination) paint.Target {
	if c.painter == nil {
		c.painter = paint.New(&c.translator, c.info)
	}
	c.aimAt(d)
	c.state.Dirty |= dirtyImages | glstate.DirtyDraw
	return paint.Target{Width: d.Width, Height: d.Height, Outputs: int(d.outputs), Floats: d.float}
}
