package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) bitmap(width, height int, xOrigin, yOrigin, xMove, yMove float32, data Data) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	if !c.requireComplete(&c.bound.Draw) {
		return
	}
	r := pixel.NewRectangle(pixel.Bitmap, c.state.Unpack, width, height)
	memory, ok := c.unpackMemory(r, data)
	if !ok {
		return
	}
	if c.capture.Pixels(BITMAP_TOKEN) && len(memory) > 0 {
		c.engine.DrawBitmap(r, memory, xOrigin, yOrigin)
	}
	if raster := &c.state.Raster; raster.Valid {
		raster.Position[0] += xMove
		raster.Position[1] += yMove
	}
}

// requireDestination checks that the draw framebuffer is complete and, unless the pixels are plain
// fragments, that it has their buffers.
func (c *Context) requireDestination(kind pixel.Kind, areFragments bool) bool {
	if !c.requireComplete(&c.bound.Draw) {
		return false
	}
	buffers := c.bound.Draw.Describe(NONE)
	return c.require(areFragments || buffers.Has(kind), INVALID_OPERATION)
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
	memory, ok := c.unpackMemory(r, pixels)
	if !ok {
		return
	}
	if c.capture.Pixels(DRAW_PIXEL_TOKEN) && memory != nil {
		c.engine.DrawPixels(&texture.Pixels{Rectangle: r, Memory: memory, Operations: c.transfer()})
	}
}

var copiedKinds = map[Enum]pixel.Kind{
	COLOR:         pixel.Color,
	DEPTH:         pixel.Depth,
	STENCIL:       pixel.Stencil,
	DEPTH_STENCIL: pixel.DepthStencil,
}

func (c *Context) copyPixels(x, y, width, height int, xtype Enum) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	kind, isKnown := copiedKinds[xtype]
	if !c.require(isKnown, INVALID_ENUM) {
		return
	}
	if !c.requireDestination(kind, kind == pixel.Color) {
		return
	}
	source, ok := c.engine.ReadSource(kind, gpu.RectAt(x, y, width, height))
	if !ok {
		return
	}
	if c.capture.Pixels(COPY_PIXEL_TOKEN) && !source.Empty() {
		c.engine.CopyPixels(&source, c.transfer())
	}
}
