package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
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
	if !c.requireComplete(c.readFramebuffer, c.read) {
		return
	}
	if !c.requireComplete(c.drawFramebuffer, c.draw) {
		return
	}
	b := paint.Blit{
		From: paint.Spans{{Start: srcX0, End: srcX1}, {Start: srcY0, End: srcY1}},
		To:   paint.Spans{{Start: dstX0, End: dstX1}, {Start: dstY0, End: dstY1}},
	}
	read := describeFramebuffer(c.readFramebuffer, c.read, c.buffersOf(c.readFramebuffer).read)
	draw := describeFramebuffer(c.drawFramebuffer, c.draw, NONE)
	sameSize := b.From.Rect().Width == b.To.Rect().Width && b.From.Rect().Height == b.To.Rect().Height
	samplesAgree := read.knownSamples == draw.knownSamples || min(read.knownSamples, draw.knownSamples) == 0
	if !c.require(samplesAgree && (sameSize || max(read.knownSamples, draw.knownSamples) == 0), INVALID_OPERATION) {
		return
	}
	// A buffer that either framebuffer lacks is passed over.
	wanted := func(kind pixel.Kind, bits Enum) bool { return mask&bits == bits && read.has(kind) && draw.has(kind) }
	if mask&COLOR_BUFFER_BIT != 0 && read.has(pixel.Color) {
		c.blit(pixel.Color, b, filter == LINEAR)
	}
	switch {
	case wanted(pixel.DepthStencil, depthAndStencil):
		c.blit(pixel.DepthStencil, b, false)
	case wanted(pixel.Depth, DEPTH_BUFFER_BIT):
		c.blit(pixel.Depth, b, false)
	case wanted(pixel.Stencil, STENCIL_BUFFER_BIT):
		c.blit(pixel.Stencil, b, false)
	}
}

// blit moves one kind of pixel from the read framebuffer to the draw framebuffer, within the scissor.
// Pixels whose source lies outside the read framebuffer stay as they are.
func (c *Context) blit(kind pixel.Kind, b paint.Blit, linear bool) {
	read, readOK := c.readView()
	draw, drawOK := c.drawView()
	switch {
	case !readOK || !drawOK:
	case kind == pixel.DepthStencil && (read.apart != nil || draw.apart != nil):
		c.blitBuffer(&draw, &read, pixel.Depth, b, false)
		c.blitBuffer(&draw, &read, pixel.Stencil, b, false)
	case kind == pixel.Color && draw.More != nil:
		for _, buffer := range c.buffersOf(c.drawFramebuffer).draw {
			if one, ok := c.view(c.drawFramebuffer, c.draw, buffer); ok {
				c.blitBuffer(&one, &read, kind, b, linear)
			}
		}
	default:
		c.blitBuffer(&draw, &read, kind, b, linear)
	}
}

func (c *Context) blitBuffer(draw, read *framebufferView, kind pixel.Kind, b paint.Blit, linear bool) {
	source := read.source(kind, b.From.Rect())
	if !draw.has(kind) || source.Empty() {
		return
	}
	written := b.Map(source.Rect).Intersect(c.state.ScissorRect(draw.Width, draw.Height))
	if written.Empty() {
		return
	}
	stencilLeft := kind.HasStencil()
	if b.IsCopy() {
		exact := read.source(kind, b.Reversed().Map(written))
		if c.copyDirectly(draw, draw.region(kind, written), &exact) {
			return
		}
		if stencilLeft && draw.samples == 0 {
			c.check(c.device().CopyStencil(draw.region(kind, written), exact.Region))
			stencilLeft = false
		}
	}
	if stencilLeft {
		c.stretchStencil(&source, b)
	}
	if kind != pixel.Stencil {
		// A linear filter reaches one pixel past the rectangle, where the buffer has one.
		source = read.source(kind, rectAt(source.X-1, source.Y-1, source.Width+2, source.Height+2))
		c.stretch(draw, written, &source, b, linear)
	}
}

// copyDirectly does a blit as a copy between images, and reports false if it cannot be one.
func (c *Context) copyDirectly(draw *framebufferView, to gpu.Region, source *pixelSource) bool {
	from, into := source.Image.Spec(), to.Image.Spec()
	format := draw.format(source.kind)
	if format.Base.Kind() != source.kind || source.kind == pixel.Color && (draw.mirror.Image != nil || draw.SRGB != c.decodes(source)) ||
		(into.Samples > 1 || into.Format.IsDepth()) && from.Format != into.Format ||
		into.Samples > 1 && (from.Samples != into.Samples || from.TopDown != into.TopDown) ||
		to.Plane == source.Plane && !to.Intersect(source.Rect).Empty() {
		return false
	}
	if c.check(c.device().Copy(to, source.Region)) {
		c.fillChannels(to, source.stray()&^format.Base.Missing())
		if draw.front != nil {
			draw.front.TouchFront()
		}
	}
	return true
}

// decodes reports whether a blit takes its source from sRGB to linear colours, as in OpenGL 4.4.
func (c *Context) decodes(source *pixelSource) bool {
	return c.state.Color.SRGB && source.Image.Spec().SRGB
}

// stretch draws colour or depth from a temporary texture.
func (c *Context) stretch(draw *framebufferView, written gpu.Rect, source *pixelSource, b paint.Blit, linear bool) {
	staged, sampling, ok := c.stageForSampling(source, c.decodes(source))
	if !ok {
		return
	}
	r := b.Stretch(written, source.Rect)
	r.Kind = gpu.ColorPixels
	r.ColorMask = gpu.AllChannels
	r.Texture = clampedTexture(staged, linear)
	r.Source.Sampling = sampling
	if source.kind != pixel.Color {
		r.Kind = gpu.DepthPixels
		r.ColorMask = 0
		r.WriteDepth = true
	}
	c.paint(&draw.destination, &r)
}

// stretchStencil goes through host memory, since not every device can sample stencil.
func (c *Context) stretchStencil(source *pixelSource, b paint.Blit) {
	stencil := *source
	stencil.kind = pixel.Stencil
	r, texels, ok := c.fetch(&stencil, gpu.DepthStencil, pixel.Operations{})
	if !ok {
		return
	}
	at := b.Place(source.Rect)
	for tile := range tiles(r.Width, r.Height) {
		c.writeStencil(r.Part(tile.X, tile.Y, tile.Width, tile.Height), texels, pixel.Operations{}, at.Skip(tile.X, tile.Y), math.MaxUint8, false)
	}
}

// fillChannels gives channels that a copy's source lacks their defined values: 0, or 1 for alpha.
func (c *Context) fillChannels(region gpu.Region, channels uint8) {
	if channels == 0 {
		return
	}
	spec := region.Image.Spec()
	d := destination{
		outputs: 1,
		Target: gpu.Target{
			Color:  region.Plane,
			Width:  max(spec.Width>>region.Level, 1),
			Height: max(spec.Height>>region.Level, 1),
		},
	}
	r := paint.Fill(region.Rect, gpu.Vec4{3: 1})
	r.ColorMask = channels
	c.paint(&d, &r)
}
