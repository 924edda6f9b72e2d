package engine

import (
	"cmp"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
)

// A destination is the images that draws go to.
type destination struct {
	gpu.Target
	// mirror is a second colour buffer that gets the same fragments, as for FRONT_AND_BACK.
	mirror gpu.Plane
	// separateStencil has an image only if the stencil buffer lies in another than the depth buffer.
	separateStencil gpu.Plane
	// front is the drawable whose front buffer is drawn to, if any is.
	front *drawable.Drawable

	// These say which parts of the images the GL framebuffer has.
	hasAlpha, hasDepth, hasStencil bool
	// depthHasOwnStencil says that the depth buffer's image has stencil besides the separate one.
	depthHasOwnStencil bool
	hasFloats          bool
	// A fine buffer holds more than a pixel of four bytes does.
	hasFineColor, hasFineDepth bool
	// hidesSamples says that the images have samples, and that the program knows of none.
	hidesSamples     bool
	outputs, samples uint8
}

// whole returns all that the destination covers of a plane.
func (d *destination) whole(plane gpu.Plane) gpu.Region {
	return gpu.Region{Plane: plane, Rect: gpu.Rect{Width: d.Width, Height: d.Height}, Depth: 1}
}

// bindFramebuffer makes the draw framebuffer the destination. It reports false if that is incomplete, or has no buffer
// that is drawn to.
func (e *Engine) bindFramebuffer() bool {
	return !e.isInvalid(FramebufferBinding) || e.rebindFramebuffer()
}

func (e *Engine) rebindFramebuffer() bool {
	v, ok := e.drawView()
	if !ok || v.outputs == 0 && v.DepthStencil.Image == nil {
		return false
	}
	e.setDestination(&v.destination)
	in := &e.surroundings
	in.Width, in.Height = v.Width, v.Height
	in.Samples = int(v.samples)
	in.Outputs = int(v.outputs)
	in.Color = v.outputs > 0
	in.Alpha = v.hasAlpha
	in.Depth = v.hasDepth
	in.Stencil = v.hasStencil
	e.state.FloatBuffers = v.hasFloats
	e.validate(FramebufferBinding)
	e.Invalidate(TextureBindings) // one that is attached is sampled from a copy
	return true
}

// setDestination makes later draws go to a destination, until the framebuffer is next bound.
func (e *Engine) setDestination(d *destination) {
	if *d != e.destination {
		e.translator.Flush()
		e.destination = *d
		e.Invalidate(FramebufferBinding | DrawState)
	}
}

// drawView returns the draw framebuffer with all its draw buffers, and notes that the attached textures are about to change.
func (e *Engine) drawView() (view, bool) {
	binding := &e.bound.Draw
	buffers := &binding.Buffers().Draw
	v, ok := e.view(binding, buffers[0])
	if ok && buffers.HasSeveral() {
		ok = e.addOutputs(&v.destination, buffers)
	}
	e.drawnImages = e.drawnImages[:0]
	if ok && binding.Object != nil {
		e.touchAttachments(binding.Object)
	}
	return v, ok
}

// addOutputs gives a destination the draw buffers after its first.
func (e *Engine) addOutputs(d *destination, buffers *framebuffer.DrawBuffers) bool {
	var more gpu.MoreColors
	if d.outputs > 0 && !d.hasAlpha {
		more.Opaque = 1
	}
	for i := 1; i < len(buffers); i++ {
		if buffers[i] == enum.NONE {
			continue
		}
		v, ok := e.view(&e.bound.Draw, buffers[i])
		if !ok {
			return false
		}
		// A device draws to each plane only once.
		isTaken := v.Color == d.Color || slices.Contains(more.Planes[:], v.Color)
		if v.outputs == 0 || isTaken {
			continue
		}
		more.Planes[i-1] = v.Color
		if !v.hasAlpha {
			more.Opaque |= 1 << i
		}
		d.outputs = uint8(i + 1)
		d.hasAlpha = d.hasAlpha || v.hasAlpha
		d.hasFloats = d.hasFloats || v.hasFloats
		d.hasFineColor = d.hasFineColor || v.hasFineColor
		d.SRGB = d.SRGB || v.SRGB
		d.front = cmp.Or(d.front, v.front)
	}
	if d.outputs > 1 {
		d.More = e.moreColors.intern(more)
	}
	return true
}

func (e *Engine) touchAttachments(f *framebuffer.Object) {
	touch := func(a *framebuffer.Attachment) {
		if image := a.Image(); image != nil {
			image.Touch()
			e.drawnImages = append(e.drawnImages, image)
		}
	}
	for _, buffer := range f.Buffers.Draw {
		touch(f.Color(buffer))
	}
	touch(&f.Attachments[framebuffer.DepthPoint])
	touch(&f.Attachments[framebuffer.StencilPoint])
}

// An internTable gives equal values one address, so that they compare quickly. It remembers enough for the
// framebuffers of a frame.
type internTable[T comparable] struct{ values []*T }

func (t *internTable[T]) intern(value T) *T {
	const mostValues = 32
	for _, known := range t.values {
		if *known == value {
			return known
		}
	}
	if len(t.values) == mostValues {
		t.values = slices.Delete(t.values, 0, 1)
	}
	t.values = append(t.values, new(value))
	return t.values[len(t.values)-1]
}
