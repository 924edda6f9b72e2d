package engine

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// Blit moves one kind of pixel from the read framebuffer to the draw framebuffer, within the scissor.
// Pixels whose source lies outside the read framebuffer stay as they are.
func (e *Engine) Blit(kind pixel.Kind, b paint.Blit, linear bool) {
	read, isReadable := e.readView()
	draw, isDrawable := e.drawView()
	if !isReadable || !isDrawable {
		return
	}
	hasSeparateStencil := read.separateStencil.Image != nil || draw.separateStencil.Image != nil
	switch {
	case kind == pixel.DepthStencil && hasSeparateStencil:
		e.blitBuffer(&draw, &read, pixel.Depth, b, false)
		e.blitBuffer(&draw, &read, pixel.Stencil, b, false)
	case kind == pixel.Color && draw.More != nil:
		for _, buffer := range e.bound.Draw.Buffers().Draw {
			if one, ok := e.view(&e.bound.Draw, buffer); ok {
				e.blitBuffer(&one, &read, kind, b, linear)
			}
		}
	default:
		e.blitBuffer(&draw, &read, kind, b, linear)
	}
}

func (e *Engine) blitBuffer(draw, read *view, kind pixel.Kind, b paint.Blit, linear bool) {
	source := read.source(kind, b.From.Rect())
	if !draw.buffers.Has(kind) || source.Empty() {
		return
	}
	written := b.Map(source.Rect).Intersect(e.state.ScissorRect(draw.Width, draw.Height))
	if written.Empty() {
		return
	}
	isStencilLeft := kind.HasStencil()
	if b.IsCopy() {
		from := read.source(kind, b.Reversed().Map(written))
		to := draw.region(kind, written)
		if e.canCopyDirectly(draw, to, &from) {
			e.copyDirectly(draw, to, &from)
			return
		}
		if isStencilLeft && draw.samples == 0 {
			e.check(e.changeImages().CopyStencil(to, from.Region))
			isStencilLeft = false
		}
	}
	if isStencilLeft {
		e.stretchStencil(&source, b)
	}
	if kind != pixel.Stencil {
		// A linear filter reaches one pixel past the rectangle, where the buffer has one.
		source = read.source(kind, gpu.RectAt(source.X-1, source.Y-1, source.Width+2, source.Height+2))
		e.stretch(draw, written, &source, b, linear)
	}
}

// canCopyDirectly reports whether a blit can be one copy between images.
func (e *Engine) canCopyDirectly(draw *view, to gpu.Region, source *Source) bool {
	from := source.Image.Spec()
	into := to.Image.Spec()
	isMultisampled := into.Samples > 1
	switch {
	case draw.buffers.Format(source.kind).Base.Kind() != source.kind: // the image also has a part that must stay
		return false
	case source.kind == pixel.Color && (draw.mirror.Image != nil || draw.SRGB != e.decodes(source)):
		return false
	case (isMultisampled || into.Format.IsDepth()) && from.Format != into.Format:
		return false
	case isMultisampled && (from.Samples != into.Samples || from.TopDown != into.TopDown):
		return false
	}
	return to.Plane != source.Plane || to.Intersect(source.Rect).Empty()
}

func (e *Engine) copyDirectly(draw *view, to gpu.Region, source *Source) {
	if !e.check(e.changeImages().Copy(to, source.Region)) {
		return
	}
	e.fillChannels(to, source.strayChannels()&^draw.buffers.Format(source.kind).Base.Missing())
	if draw.front != nil {
		draw.front.TouchFront()
	}
}

// decodes reports whether a blit takes its source from sRGB to linear colours, as in OpenGL 4.4.
func (e *Engine) decodes(source *Source) bool {
	return e.state.Color.SRGB && source.Image.Spec().SRGB
}

// stretch draws colour or depth from a temporary texture.
func (e *Engine) stretch(draw *view, written gpu.Rect, source *Source, b paint.Blit, linear bool) {
	staged, sampling, ok := e.stageForSampling(source, paint.Use{Decoded: e.decodes(source), Filtered: linear})
	if !ok {
		return
	}
	r := b.Stretch(written, source.Rect)
	r.Texture = clampedTexture(staged, linear)
	r.Source.Sampling = sampling
	if source.kind == pixel.Color {
		r.Kind = gpu.ColorPixels
		r.ColorMask = gpu.AllChannels
	} else {
		r.Kind = gpu.DepthPixels
		r.WriteDepth = true
	}
	e.paint(&draw.destination, &r)
}

// stretchStencil goes through host memory, since not every device can sample stencil.
func (e *Engine) stretchStencil(source *Source, b paint.Blit) {
	stencil := *source
	stencil.kind = pixel.Stencil
	r, texels, ok := e.fetch(&stencil, gpu.DepthStencil, pixel.Operations{})
	if !ok {
		return
	}
	at := b.Place(source.Rect)
	for tile := range tiles(r.Width, r.Height, gpu.Color) {
		part := texture.Pixels{Rectangle: r.Part(tile.X, tile.Y, tile.Width, tile.Height), Memory: texels}
		e.writeStencil(&part, at.Skip(tile.X, tile.Y), math.MaxUint8, false)
	}
}
