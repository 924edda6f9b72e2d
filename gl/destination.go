package gl

import (
	"cmp"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// A destination is the draw framebuffer, as images.
type destination struct {
	gpu.Target
	// mirror is a second colour buffer that gets the same fragments, as for FRONT_AND_BACK.
	mirror gpu.Plane
	// apart is nil unless the stencil buffer lies in another image than the depth buffer.
	apart *stencilApart
	// These say which parts of the images the GL framebuffer has.
	alpha, depth, stencil bool
	// float says that a colour buffer holds floats. The fine buffers hold more than a pixel of four bytes does.
	float, fineColor, fineDepth bool
	outputs                     uint8
	// samples is the count that the images have, and knownSamples the one that the program knows of.
	samples, knownSamples int
	// front is the drawable whose front buffer is drawn to, if any is.
	front *drawable.Drawable
}

// A canon gives equal values one address, so that a destination stays small and comparable. It remembers
// enough for the framebuffers of a frame.
type canon[T comparable] struct{ kept []*T }

func (c *canon[T]) of(value T) *T {
	const most = 32
	for _, kept := range c.kept {
		if *kept == value {
			return kept
		}
	}
	if len(c.kept) == most {
		c.kept = slices.Delete(c.kept, 0, 1)
	}
	c.kept = append(c.kept, new(value))
	return c.kept[len(c.kept)-1]
}

// drawView returns the draw framebuffer with all its draw buffers, and notes that the attached textures are
// about to change.
func (c *Context) drawView() (framebufferView, bool) {
	f := c.drawFramebuffer
	buffers := &c.buffersOf(c.drawFramebuffer).draw
	v, ok := c.view(f, c.draw, buffers[0])
	if ok && buffers.hasMore() {
		ok = c.addOutputs(&v.destination, buffers)
	}
	if ok && f != nil {
		f.touchImages()
	}
	return v, ok
}

// addOutputs gives a destination the draw buffers after its first.
func (c *Context) addOutputs(d *destination, buffers *drawBuffers) bool {
	var more gpu.MoreColors
	if d.outputs > 0 && !d.alpha {
		more.Opaque = 1
	}
	for i := 1; i < len(buffers); i++ {
		if buffers[i] == NONE {
			continue
		}
		v, ok := c.view(c.drawFramebuffer, c.draw, buffers[i])
		if !ok {
			return false
		}
		if v.outputs == 0 || d.draws(v.Color, &more) {
			continue
		}
		more.Planes[i-1] = v.Color
		d.outputs = uint8(i + 1)
		if !v.alpha {
			more.Opaque |= 1 << i
		}
		d.alpha = d.alpha || v.alpha
		d.float = d.float || v.float
		d.fineColor = d.fineColor || v.fineColor
		d.SRGB = d.SRGB || v.SRGB
		d.front = cmp.Or(d.front, v.front)
	}
	if d.outputs > 1 {
		d.More = c.moreColors.of(more)
	}
	return true
}

// draws reports whether a plane takes an earlier output already. A device draws to each only once.
func (d *destination) draws(plane gpu.Plane, more *gpu.MoreColors) bool {
	return plane == d.Color || slices.Contains(more.Planes[:], plane)
}

func (f *framebuffer) touchImages() {
	f.drawn = f.drawn[:0]
	touch := func(a *attachment) {
		if image := a.image(); image != nil {
			image.Touch()
			f.drawn = append(f.drawn, image)
		}
	}
	for _, buffer := range f.buffers.draw {
		touch(f.color(buffer))
	}
	touch(&f.attachments[depthPoint])
	touch(&f.attachments[stencilPoint])
}

func (f *framebuffer) drawnImages() texture.Drawn {
	if f == nil {
		return nil
	}
	return f.drawn
}

// A targetKey is all that the draw target follows from.
type targetKey struct {
	framebuffer    *framebuffer
	window         *drawable.Drawable
	syncs, version uint64
	srgb           bool
}

func (c *Context) targetKey() targetKey {
	return targetKey{
		framebuffer: c.drawFramebuffer,
		window:      c.draw,
		syncs:       c.syncs,
		version:     c.shared.version,
		srgb:        c.state.Color.SRGB,
	}
}

// drawTarget returns the draw framebuffer, unless it is incomplete or no buffer of it is drawn to. Draws
// ask after every BindTexture, so it keeps its last answer.
func (c *Context) drawTarget() (destination, bool) {
	key := c.targetKey()
	if key == c.lastTargetKey && c.lastTarget.Width > 0 {
		return c.lastTarget, true
	}
	v, ok := c.drawView()
	if ok = ok && (v.outputs > 0 || v.DepthStencil.Image != nil); ok {
		c.lastTarget = v.destination
		c.lastTargetKey = key
		c.aimed = false
	}
	return v.destination, ok
}
