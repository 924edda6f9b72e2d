package engine

import (
	"cmp"
	"errors"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// A view is a complete framebuffer with one choice of colour buffer, and its images.
type view struct {
	destination
	buffers framebuffer.Description
}

// region returns a rectangle of the buffer that holds a kind of pixel.
func (v *view) region(kind pixel.Kind, rect gpu.Rect) gpu.Region {
	plane := v.DepthStencil
	if kind.IsColor() {
		plane = v.Color
	} else if kind == pixel.Stencil && v.separateStencil.Image != nil {
		plane = v.separateStencil
	}
	// A program that knows of no samples may pick by colour, and must find no mixture of two.
	return gpu.Region{Plane: plane, Rect: rect, Depth: 1, OneSample: v.hidesSamples}
}

func (e *Engine) readView() (view, bool) {
	return e.view(&e.bound.Read, e.bound.Read.Buffers().Read)
}

// view refuses a framebuffer that is not complete.
func (e *Engine) view(binding *framebuffer.Binding, buffer uint32) (v view, ok bool) {
	if binding.Status(&e.profile.Rules) != enum.FRAMEBUFFER_COMPLETE {
		e.onError(Refusal(enum.INVALID_FRAMEBUFFER_OPERATION))
		return v, false
	}
	v.buffers = binding.Describe(buffer)
	v.describe()
	mayEncode := e.state.Color.SRGB
	if binding.Object != nil {
		ok = e.findAttachments(&v, binding.Object, buffer)
	} else {
		ok = e.findWindowBuffers(&v, binding.Window, buffer)
		mayEncode = mayEncode && (!e.profile.SurfaceChoosesSRGB || binding.Window.AlwaysSRGB)
	}
	if v.Color.Image != nil {
		v.outputs = 1
		v.SRGB = mayEncode && v.Color.Image.Spec().SRGB
		v.hasFineColor = v.hasFineColor || v.SRGB
	}
	return v, ok
}

// describe fills in the part of the destination that follows from the buffers' formats.
func (v *view) describe() {
	b := &v.buffers
	v.Width, v.Height = b.Width, b.Height
	v.hasAlpha = b.HasAlpha()
	v.hasDepth = b.HasDepth
	v.hasStencil = b.HasStencil
	v.hasFloats = b.ColorFormat.IsFloat()
	v.hasFineColor = b.ColorFormat.Storage.Traits().ColorBits > gpu.Color.Traits().ColorBits
	v.hasFineDepth = b.DepthFormat.IsFloat()
	v.samples = uint8(b.StoredSamples)
	v.hidesSamples = b.StoredSamples > 0 && b.Samples == 0
	v.SamplesPerCount = uint8(b.StoredSamples / max(b.Samples, 1))
}

func (e *Engine) findAttachments(v *view, f *framebuffer.Object, buffer uint32) bool {
	if image := f.Color(buffer).Image(); image != nil {
		e.hasTextureWork = false
		err := image.Widen(e.textures)
		e.publishTextureWork()
		if !e.check(err) {
			return false
		}
	}
	v.Color = f.Color(buffer).Plane()
	v.DepthStencil = f.DepthStencil().Plane()
	if f.HasSeparateStencil() {
		v.separateStencil = f.Attachments[framebuffer.StencilPoint].Plane()
		v.depthHasOwnStencil = v.buffers.DepthFormat.Base.Kind().HasStencil()
	}
	return true
}

func (e *Engine) findWindowBuffers(v *view, window *drawable.Drawable, buffer uint32) bool {
	var frontPlane, backPlane gpu.Plane
	var depthErr, backErr, frontErr error
	v.DepthStencil.Image, depthErr = window.DepthStencil(e.renderer)
	front, back := framebuffer.WindowSides(buffer)
	// BACK may be left over from an earlier drawable, and then means the only buffer there is.
	if front || back && !window.DoubleBuffered {
		frontPlane.Image, frontErr = window.Front(e.renderer)
		v.front = window
	}
	if window.DoubleBuffered && buffer != enum.NONE {
		// This also comes before drawing to the front, from which a swapped back buffer is restored.
		backPlane.Image, backErr = window.Back(e.renderer)
	}
	v.Color = cmp.Or(frontPlane, backPlane)
	if front && back {
		v.mirror = backPlane
	}
	return e.check(errors.Join(depthErr, backErr, frontErr))
}

// AllocateRenderbuffer gives a renderbuffer a new, empty image. If that fails, it keeps the old one.
func (e *Engine) AllocateRenderbuffer(r *framebuffer.Renderbuffer, wanted framebuffer.Surface) {
	renderer := e.changeImages()
	var image gpu.Image
	if wanted.Width > 0 && wanted.Height > 0 {
		var err error
		image, err = renderer.NewImage(gpu.ImageSpec{
			Format:  wanted.Format.Storage,
			SRGB:    wanted.Format.SRGB,
			Width:   wanted.Width,
			Height:  wanted.Height,
			Depth:   1,
			Levels:  1,
			Samples: max(wanted.Samples, 1),
		})
		if !e.check(err) {
			return
		}
	}
	r.Release(e.textures)
	r.Surface = wanted
	r.Image = image
}
