package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/drawable"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/internal/texture"
)

// A destination is the draw framebuffer, as images.
type destination struct {
	gpu.Target
	// mirror is a second colour buffer that gets the same fragments, as for FRONT_AND_BACK.
	mirror gpu.Plane
	// These say which parts of the images the GL framebuffer has.
	alpha, depth, stencil bool
	samples               int
	// front is the drawable whose front buffer is drawn to, if any is.
	front *drawable.Drawable
}

// drawContext is what the translator was last told.
type drawContext struct {
	destination  destination
	mirror       gpu.Target // kept here so that using it allocates nothing
	surroundings glstate.Surroundings
	derived      glstate.Derived
}

// prepare brings the translator up to date for geometry, or for a kind of pixel rectangle. It
// reports whether anything can be drawn.
func (c *Context) prepare(pixels gpu.PixelKind) bool {
	if c.translator.Full() {
		c.translator.Flush()
	}
	if c.state.Dirty == 0 && c.surroundings.Pixels == pixels {
		return !c.derived.Invisible
	}
	return c.update(pixels)
}

func (c *Context) update(pixels gpu.PixelKind) bool {
	s, in := &c.state, &c.surroundings
	if s.Dirty&glstate.DirtyTextures != 0 && !c.updateImages() {
		return false
	}
	if s.Dirty&(glstate.DirtyDraw|glstate.DirtyTextures) != 0 || in.Pixels != pixels {
		in.Pixels = pixels
		s.Derive(in, &c.derived)
		s.Dirty &^= glstate.DirtyDraw | glstate.DirtyTextures
		if c.derived.Invisible {
			return false
		}
		if c.derived.Pipeline.Shader.Modes>>gpu.ModeLogicOp != 0 {
			c.copyBackdrop()
		}
		c.translator.SetSetup(&c.derived.Setup)
		c.translator.SetUniforms(&c.derived.Vertex, &c.derived.Fragment)
	}
	if c.derived.Invisible {
		return false
	}
	if pixels == gpu.NoPixels {
		c.updateObject()
	} else {
		c.useWindowCoordinates(&c.destination.Target)
	}
	return true
}

func (c *Context) updateObject() {
	c.translator.SetObject(c.state.Object(c.derived.Pipeline.Shader.Features))
}

// updateImages finds the framebuffer's images and the textures'.
func (c *Context) updateImages() bool {
	d, ok := c.drawTarget()
	if !ok {
		return false
	}
	in, sampled := &c.surroundings, false
	for i := range in.Textures {
		in.Textures[i] = texture.Binding{}
		if c.state.Units[i].Target() != 0 {
			in.Textures[i], sampled = c.sampleUnit(i), true
		}
	}
	// Completing a texture can move its levels, and one of them may be attached.
	if sampled {
		if d, ok = c.drawTarget(); !ok {
			return false
		}
	}
	c.aimAt(&d)
	in.Width, in.Height, in.Samples = d.Width, d.Height, d.samples
	in.Color, in.Alpha, in.Depth, in.Stencil = d.Color.Image != nil, d.alpha, d.depth, d.stencil
	return true
}

// aimAt makes later draws go to a destination.
func (c *Context) aimAt(d *destination) {
	if *d != c.destination {
		c.translator.Flush()
		c.destination = *d
	}
}

// copyBackdrop lets the shader do logic operations on a device that has none, by giving it a copy
// of the colour buffer before each primitive.
func (c *Context) copyBackdrop() {
	d := &c.destination
	c.translator.Flush()
	position, words := c.translator.Pixels(d.Width * d.Height)
	c.check(c.renderer.Read(gpu.Region{Plane: d.Color, Rect: gpu.Rect{Width: d.Width, Height: d.Height}, Depth: 1}, raw.Bytes(words)))
	c.derived.Fragment.Backdrop, c.derived.Fragment.BackdropWidth = uint32(position), uint32(d.Width)
	c.state.Dirty |= glstate.DirtyDraw
}

// submit runs a batch.
func (c *Context) submit(batch *gpu.Batch) {
	d := &c.destination
	if d.mirror.Image != nil {
		c.uncounted(func() { c.check(c.drawMirror(batch)) })
	}
	c.check(c.renderer.Draw(&d.Target, batch))
	if d.front != nil {
		d.front.TouchFront()
	}
}

// drawMirror draws into the second colour buffer, against a copy of the depth and stencil so that
// the same fragments pass in both.
func (c *Context) drawMirror(batch *gpu.Batch) error {
	target := c.mirrorTarget(c.destination.DepthStencil)
	if original := target.DepthStencil; original.Image != nil {
		spare, err := c.renderer.NewImage(original.Image.Spec())
		if err != nil {
			return err
		}
		defer spare.Release()
		target.DepthStencil.Image = spare
		whole := gpu.Rect{Width: target.Width, Height: target.Height}
		err = c.renderer.Copy(gpu.Region{Plane: target.DepthStencil, Rect: whole, Depth: 1}, gpu.Region{Plane: original, Rect: whole, Depth: 1})
		if err != nil {
			return err
		}
	}
	return c.renderer.Draw(target, batch)
}

func (c *Context) mirrorTarget(depthStencil gpu.Plane) *gpu.Target {
	d := &c.destination
	c.mirror = gpu.Target{Color: d.mirror, DepthStencil: depthStencil, Width: d.Width, Height: d.Height}
	return &c.mirror
}
