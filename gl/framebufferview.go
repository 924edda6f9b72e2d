package gl

import (
	"errors"
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// A framebufferView is a framebuffer with one choice of colour buffer.
type framebufferView struct {
	destination
	// The formats are zero for a buffer that is not there. The last is also the stencil's, unless that lies apart.
	colorFormat, stencilFormat, depthFormat pixel.Internal
}

func (v *framebufferView) has(kind pixel.Kind) bool {
	return (!kind.IsColor() || v.colorFormat.Base != 0) && (!kind.HasDepth() || v.depth) && (!kind.HasStencil() || v.stencil)
}

func (v *framebufferView) format(kind pixel.Kind) pixel.Internal {
	switch {
	case kind.IsColor():
		return v.colorFormat
	case kind == pixel.Stencil:
		return v.stencilFormat
	}
	return v.depthFormat
}

func (v *framebufferView) region(kind pixel.Kind, rect gpu.Rect) gpu.Region {
	plane := v.DepthStencil
	if kind.IsColor() {
		plane = v.Color
	} else if kind == pixel.Stencil && v.apart != nil {
		plane = v.apart.Plane
	}
	// A program that knows of no samples may pick by colour, and must find no mixture of two.
	return gpu.Region{Plane: plane, Rect: rect, Depth: 1, OneSample: v.knownSamples == 0 && v.samples > 0}
}

func windowColorFormat(window *drawable.Drawable) pixel.Internal {
	if window.Alpha {
		return pixel.Internal{Base: RGBA, SRGB: window.SRGB}
	}
	return pixel.Internal{Base: RGB, SRGB: window.SRGB}
}

func windowDepthStencilFormat(window *drawable.Drawable) pixel.Internal {
	format := pixel.Internal{Storage: gpu.DepthStencil}
	switch {
	case window.Depth && window.Stencil:
		format.Base = DEPTH_STENCIL
	case window.Depth:
		format.Base = DEPTH_COMPONENT
	case window.Stencil:
		format.Base = STENCIL_INDEX
	}
	return format
}

// describeFramebuffer returns a view without its images. The framebuffer need not be complete.
func describeFramebuffer(f *framebuffer, window *drawable.Drawable, buffer Enum) (v framebufferView) {
	switch {
	case f != nil:
		v.Width, v.Height = math.MaxInt32, math.MaxInt32
		for i := range f.attachments {
			if s := f.attachments[i].surface(); s.width > 0 {
				v.Width = min(v.Width, s.width)
				v.Height = min(v.Height, s.height)
				v.samples = s.samples
			}
		}
		v.knownSamples = v.samples
		depth := &f.attachments[depthPoint]
		stencil := &f.attachments[stencilPoint]
		v.colorFormat = f.color(buffer).surface().format
		v.depthFormat = depth.surface().format
		v.stencilFormat = stencil.surface().format
		v.depth = depth.attached()
		v.stencil = stencil.attached()
	case window != nil:
		v.Width, v.Height = window.Size()
		v.samples = window.StoredSamples()
		v.knownSamples = window.Samples
		v.SamplesPerCount = uint8(v.samples / max(v.knownSamples, 1))
		v.depth, v.stencil = window.Depth, window.Stencil
		v.depthFormat = windowDepthStencilFormat(window)
		v.stencilFormat = windowDepthStencilFormat(window)
		if buffer != NONE {
			v.colorFormat = windowColorFormat(window)
		}
	}
	v.alpha = v.has(pixel.Color) && v.colorFormat.Base.Missing()&gpu.AlphaChannel == 0
	v.float = v.colorFormat.IsFloat()
	v.fineColor = v.colorFormat.Storage.Traits().ColorBits > gpu.Color.Traits().ColorBits
	v.fineDepth = v.depthFormat.IsFloat()
	return v
}

// view returns a complete framebuffer with its images.
func (c *Context) view(f *framebuffer, window *drawable.Drawable, buffer Enum) (v framebufferView, ok bool) {
	if !c.requireComplete(f, window) {
		return v, false
	}
	v = describeFramebuffer(f, window, buffer)
	if f != nil {
		ok = c.findAttachments(&v, f, buffer)
	} else {
		ok = c.findWindowBuffers(&v, window, buffer)
	}
	if v.Color.Image != nil {
		v.outputs = 1
		v.SRGB = c.state.Color.SRGB && v.Color.Image.Spec().SRGB && (!c.es || f != nil || window.AlwaysSRGB)
		v.fineColor = v.fineColor || v.SRGB
	}
	return v, ok
}

func (c *Context) findAttachments(v *framebufferView, f *framebuffer, buffer Enum) bool {
	if !c.widen(f.color(buffer).image()) {
		return false
	}
	v.Color = f.color(buffer).plane()
	v.DepthStencil = f.depthStencil().plane()
	if f.hasStencilApart() {
		v.apart = c.stencilsApart.of(stencilApart{f.attachments[stencilPoint].plane(), v.depthFormat.Base.Kind().HasStencil()})
	}
	return true
}

func (c *Context) findWindowBuffers(v *framebufferView, window *drawable.Drawable, buffer Enum) bool {
	var depthErr, backErr, frontErr error
	v.DepthStencil.Image, depthErr = window.DepthStencil(c.renderer)
	front, back := windowSides(buffer)
	if window.DoubleBuffered && buffer != NONE {
		// This also comes before drawing to the front, from which a swapped back buffer is restored.
		v.Color.Image, backErr = window.Back(c.renderer)
	}
	// BACK may be left over from an earlier drawable, and then means the only buffer there is.
	if front || back && !window.DoubleBuffered {
		if back && window.DoubleBuffered {
			v.mirror = v.Color
		}
		v.Color.Image, frontErr = window.Front(c.renderer)
		v.front = window
	}
	return c.check(errors.Join(depthErr, backErr, frontErr))
}

// widen makes an attached image, which may be nil, fit for drawing and copying.
func (c *Context) widen(image *texture.Image) bool {
	c.textureWork = false
	ok := image == nil || c.check(image.Widen(c.textureDevice()))
	if c.textureWork {
		c.flushForSharers()
	}
	return ok
}

func (c *Context) readView() (framebufferView, bool) {
	return c.view(c.readFramebuffer, c.read, c.buffersOf(c.readFramebuffer).read)
}
