package gl

import (
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

func (c *Context) blitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1 int, mask, filter Enum) {
	const depthAndStencil = DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT
	if !c.require(mask&^(COLOR_BUFFER_BIT|depthAndStencil) == 0, INVALID_VALUE) {
		return
	}
	if !c.require(filter == NEAREST || filter == LINEAR, INVALID_ENUM) {
		return
	}
	if !c.require(filter == NEAREST || mask&depthAndStencil == 0, INVALID_OPERATION) {
		return
	}
	if !c.requireComplete(&c.bound.Read) || !c.requireComplete(&c.bound.Draw) {
		return
	}
	b := paint.Blit{
		From: paint.Spans{{Start: srcX0, End: srcX1}, {Start: srcY0, End: srcY1}},
		To:   paint.Spans{{Start: dstX0, End: dstX1}, {Start: dstY0, End: dstY1}},
	}
	read := c.bound.Read.Describe(c.bound.Read.Buffers().Read)
	draw := c.bound.Draw.Describe(NONE)
	if !c.require(read.Samples == draw.Samples || read.Samples == 0 || draw.Samples == 0, INVALID_OPERATION) {
		return
	}
	from, to := b.From.Rect(), b.To.Rect()
	isScaled := from.Width != to.Width || from.Height != to.Height
	if !c.require(!isScaled || read.Samples == 0 && draw.Samples == 0, INVALID_OPERATION) {
		return
	}

	// A buffer that either framebuffer lacks is passed over.
	if mask&COLOR_BUFFER_BIT != 0 && read.Has(pixel.Color) {
		c.engine.Blit(pixel.Color, b, filter == LINEAR)
	}
	movesDepth := mask&DEPTH_BUFFER_BIT != 0 && read.HasDepth && draw.HasDepth
	movesStencil := mask&STENCIL_BUFFER_BIT != 0 && read.HasStencil && draw.HasStencil
	switch {
	case movesDepth && movesStencil:
		c.engine.Blit(pixel.DepthStencil, b, false)
	case movesDepth:
		c.engine.Blit(pixel.Depth, b, false)
	case movesStencil:
		c.engine.Blit(pixel.Stencil, b, false)
	}
}
