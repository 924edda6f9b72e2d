package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/pixel"
	"github.com/glvk/glvk/translate"
)

// A span is a range of pixels along one axis. It runs backwards if its end is before its start.
type span struct{ start, end int }

func (s span) length() int { return s.end - s.start }

// onto maps a position along the span to the same place along another.
func (s span) onto(other span, position float64) float64 {
	return float64(other.start) + (position-float64(s.start))*float64(other.length())/float64(s.length())
}

// spans holds a span of x and one of y.
type spans [2]span

func spansOf(r gpu.Rect) spans { return spans{{r.X, r.X + r.Width}, {r.Y, r.Y + r.Height}} }

func (s spans) rect() gpu.Rect {
	x, y := min(s[0].start, s[0].end), min(s[1].start, s[1].end)
	return rectAt(x, y, max(s[0].start, s[0].end)-x, max(s[1].start, s[1].end)-y)
}

// onto returns the pixels whose centres a rectangle covers when the spans are mapped onto others.
func (s spans) onto(other spans, r gpu.Rect) gpu.Rect {
	mapped := spansOf(r)
	for axis, edges := range mapped {
		edge := func(position int) int { return int(math.Ceil(s[axis].onto(other[axis], float64(position)) - 0.5)) }
		mapped[axis] = span{edge(edges.start), edge(edges.end)}
	}
	return mapped.rect()
}

func (c *Context) blitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1 int, mask, filter Enum) {
	const depthAndStencil = DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT
	if !c.require(mask&^(COLOR_BUFFER_BIT|depthAndStencil) == 0, INVALID_VALUE) ||
		!c.require(filter == NEAREST || filter == LINEAR, INVALID_ENUM) ||
		!c.require(filter == NEAREST || mask&depthAndStencil == 0, INVALID_OPERATION) ||
		!c.requireComplete(c.readFramebuffer, c.read) || !c.requireComplete(c.drawFramebuffer, c.draw) {
		return
	}
	from, to := spans{{srcX0, srcX1}, {srcY0, srcY1}}, spans{{dstX0, dstX1}, {dstY0, dstY1}}
	read := describeFramebuffer(c.readFramebuffer, c.read, c.buffersOf(c.readFramebuffer).read)
	draw := describeFramebuffer(c.drawFramebuffer, c.draw, NONE)
	sameSize := from.rect().Width == to.rect().Width && from.rect().Height == to.rect().Height
	samplesAgree := read.samples == draw.samples || min(read.samples, draw.samples) == 0
	if !c.require(samplesAgree && (sameSize || max(read.samples, draw.samples) == 0), INVALID_OPERATION) {
		return
	}
	// A buffer that either framebuffer lacks is passed over.
	wanted := func(kind pixel.Kind, bits Enum) bool { return mask&bits == bits && read.has(kind) && draw.has(kind) }
	if mask&COLOR_BUFFER_BIT != 0 && read.has(pixel.Color) {
		c.blit(pixel.Color, from, to, filter == LINEAR)
	}
	switch {
	case wanted(pixel.DepthStencil, depthAndStencil):
		c.blit(pixel.DepthStencil, from, to, false)
	case wanted(pixel.Depth, DEPTH_BUFFER_BIT):
		c.blit(pixel.Depth, from, to, false)
	case wanted(pixel.Stencil, STENCIL_BUFFER_BIT):
		c.blit(pixel.Stencil, from, to, false)
	}
}

// blit moves one kind of pixel from the read framebuffer to the draw framebuffer, within the scissor.
// Pixels whose source lies outside the read framebuffer stay as they are.
func (c *Context) blit(kind pixel.Kind, from, to spans, linear bool) {
	read, readOK := c.readView()
	draw, drawOK := c.drawView()
	switch {
	case !readOK || !drawOK:
	case kind == pixel.DepthStencil && (read.apart != nil || draw.apart != nil):
		c.blitBuffer(&draw, &read, pixel.Depth, from, to, false)
		c.blitBuffer(&draw, &read, pixel.Stencil, from, to, false)
	case kind == pixel.Color && draw.More != nil:
		for _, buffer := range c.buffersOf(c.drawFramebuffer).draw {
			if one, ok := c.view(c.drawFramebuffer, c.draw, buffer); ok {
				c.blitBuffer(&one, &read, kind, from, to, linear)
			}
		}
	default:
		c.blitBuffer(&draw, &read, kind, from, to, linear)
	}
}

func (c *Context) blitBuffer(draw, read *framebufferView, kind pixel.Kind, from, to spans, linear bool) {
	source := read.source(kind, from.rect())
	if !draw.has(kind) || source.Empty() {
		return
	}
	written := from.onto(to, source.Rect).Intersect(c.state.ScissorRect(draw.Width, draw.Height))
	if written.Empty() {
		return
	}
	stencilLeft := kind.HasStencil()
	if from[0].length() == to[0].length() && from[1].length() == to[1].length() {
		exact := read.source(kind, to.onto(from, written))
		if c.copyDirectly(draw, draw.region(kind, written), &exact) {
			return
		}
		if stencilLeft && draw.samples == 0 {
			c.check(c.device().CopyStencil(draw.region(kind, written), exact.Region))
			stencilLeft = false
		}
	}
	if stencilLeft {
		c.stretchStencil(&source, from, to)
	}
	if kind != pixel.Stencil {
		// A linear filter reaches one pixel past the rectangle, where the buffer has one.
		source = read.source(kind, rectAt(source.X-1, source.Y-1, source.Width+2, source.Height+2))
		c.stretch(draw, written, &source, from, to, linear)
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
func (c *Context) stretch(draw *framebufferView, written gpu.Rect, source *pixelSource, from, to spans, linear bool) {
	staged, sampling, ok := c.stageForSampling(source, c.decodes(source))
	if !ok {
		return
	}
	p := plainDraw{scissor: written, colorMask: allChannels, texture: clampedTexture(staged, linear), sampling: sampling}
	if source.kind != pixel.Color {
		p.colorMask, p.pixels, p.writeDepth = 0, gpu.TextureDepth, true
	}
	held := spansOf(source.Rect)
	for axis, edges := range spansOf(written) {
		for i, edge := range [2]int{edges.start, edges.end} {
			p.Bounds[2*i+axis] = float32(edge)
			p.TexCoords[2*i+axis] = float32(held[axis].onto(span{0, 1}, to[axis].onto(from[axis], float64(edge))))
		}
	}
	c.drawPlain(&draw.destination, &p)
}

// stretchStencil goes through host memory, since not every device can sample stencil.
func (c *Context) stretchStencil(source *pixelSource, from, to spans) {
	stencil := *source
	stencil.kind = pixel.Stencil
	r, texels, ok := c.fetch(&stencil, gpu.DepthStencil, pixel.Operations{})
	if !ok {
		return
	}
	at := placement{
		x: float32(from[0].onto(to[0], float64(source.X))), zoomX: float32(to[0].length()) / float32(from[0].length()),
		y: float32(from[1].onto(to[1], float64(source.Y))), zoomY: float32(to[1].length()) / float32(from[1].length()),
	}
	for tile := range tiles(r.Width, r.Height) {
		c.writeStencil(r.Part(tile.X, tile.Y, tile.Width, tile.Height), texels, pixel.Operations{}, at.skip(tile.X, tile.Y), math.MaxUint8, false)
	}
}

// fillChannels gives channels that a copy's source lacks their defined values: 0, or 1 for alpha.
func (c *Context) fillChannels(region gpu.Region, channels uint8) {
	if channels == 0 {
		return
	}
	spec := region.Image.Spec()
	d := destination{outputs: 1, Target: gpu.Target{Color: region.Plane, Width: max(spec.Width>>region.Level, 1), Height: max(spec.Height>>region.Level, 1)}}
	c.drawPlain(&d, &plainDraw{Rectangle: translate.Rectangle{Bounds: [4]float32{2: float32(d.Width), 3: float32(d.Height)}},
		scissor: region.Rect, color: gpu.Vec4{3: 1}, colorMask: channels})
}
