package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/translate"
)

// drawContext is what the translator was last told.
type drawContext struct {
	destination destination
	// aimed says that the destination and the surroundings are those of the last draw target.
	aimed        bool
	surroundings glstate.Surroundings
	derived      glstate.Derived
	toWindow     [4]gpu.Vec4 // the object record of a rectangle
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
	s := &c.state
	in := &c.surroundings
	out := &c.derived
	if (s.Dirty&dirtyImages != 0 || in.Pixels != pixels) && !c.updateImages(pixels) {
		s.Dirty |= dirtyImages
		return false
	}
	dirty := s.Dirty
	s.Dirty &^= glstate.DirtyDraw | dirtyImages | glstate.DirtyUniforms
	if c.hasStages() && (c.refreshPrograms(dirty) || out.ClipsPosition && dirty&glstate.DirtyProjection != 0) {
		dirty |= glstate.DirtyDraw
	}
	switch {
	case dirty&glstate.DirtyDraw != 0 || in.Pixels != pixels:
		in.Pixels = pixels
		in.ES = c.es
		s.Derive(in, out)
		if out.Invisible {
			return false
		}
		if c.destination.knownSamples == 0 {
			out.Pipeline.DropCoverage() // the samples, if there are any, are forced
		}
		if c.hasStages() {
			c.addPrograms(&out.Pipeline)
		}
		if pixels == gpu.NoPixels && c.needsBackdrop() {
			c.copyBackdrop(0)
		}
		c.translator.SetSetup(&out.Setup)
		c.translator.SetUniforms(&out.Vertex, &out.Fragment)
	case out.Invisible:
		return false
	case dirty&dirtyImages != 0:
		out.Textures = in.Sampled
		c.translator.SetTextures(out.Textures)
	}
	c.updateObject()
	return true
}

func (c *Context) updateObject() {
	record := c.fixedRecord()
	if c.hasStages() {
		record = c.programRecord(record)
	}
	c.translator.SetObject(record)
}

// fixedRecord returns the part of the object record that fixed function reads.
func (c *Context) fixedRecord() []gpu.Vec4 {
	if c.surroundings.Pixels != gpu.NoPixels {
		c.toWindow = paint.WindowRecord(c.destination.Width, c.destination.Height)
		return c.toWindow[:]
	}
	return c.state.Object(c.derived.Pipeline.Shader.Features)
}

// updateImages finds the framebuffer's images, the programs and the textures. Unless textures have only been exchanged
// for others of their kind, the setup is then dirty.
func (c *Context) updateImages(pixels gpu.PixelKind) bool {
	if !c.aimAtFramebuffer() || !c.findStages(pixels) {
		return false
	}
	in := &c.surroundings
	in.Sampled = in.Sampled[:0]
	if in.Programs[shader.Fragment] == nil {
		c.sampleForFixedFunction()
	}
	// Completing a texture can move its levels, and one of them may be attached.
	return (!c.hasStages() || c.sampleForPrograms()) && (c.drawFramebuffer == nil || c.aimAtFramebuffer())
}

// aimAtFramebuffer makes later draws go to the draw framebuffer, unless nothing can be drawn there.
func (c *Context) aimAtFramebuffer() bool {
	if c.aimed && c.lastTargetKey == c.targetKey() {
		return true
	}
	d, ok := c.drawTarget()
	if !ok {
		return false
	}
	c.aimAt(&d)
	in := &c.surroundings
	in.Width = d.Width
	in.Height = d.Height
	in.Samples = d.samples
	in.Color = d.outputs > 0
	in.Alpha = d.alpha
	in.Depth = d.depth
	in.Stencil = d.stencil
	in.Outputs = int(d.outputs)
	c.state.FloatBuffers = d.float
	c.aimed = true
	return true
}

func (c *Context) sampleForFixedFunction() {
	for unit := range min(c.state.UnitsInUse, gpu.TextureUnits) {
		binding := &noTexture
		if target, enabled := objectTarget(c.state.Units[unit].Target()); enabled {
			binding = c.sampleUnit(unit, target, unit)
		}
		if old := &c.surroundings.Textures[unit]; !samplesAlike(binding, old) {
			*old = *binding
			c.state.Dirty |= glstate.DirtyDraw
		}
	}
}

var noTexture texture.Binding

// samplesAlike reports whether one shader, with the same uniforms, samples two textures.
func samplesAlike(a, b *texture.Binding) bool {
	return a.Sampling == b.Sampling && a.Base == b.Base &&
		(a.Sampling>>gpu.UnitScaled&1 == 0 || a.Scale == b.Scale && a.Offset == b.Offset && a.Low == b.Low && a.High == b.High)
}

// aimAt makes later draws go to a destination.
func (c *Context) aimAt(d *destination) {
	if *d != c.destination {
		c.translator.Flush()
		c.destination = *d
		c.aimed = false
		c.state.Dirty |= glstate.DirtyDraw
	}
}

func (c *Context) needsBackdrop() bool { return c.derived.Pipeline.Shader.DoesLogicOp() }

// copyBackdrop lets the shader do logic operations on a device that has none, by giving it a copy
// of the colour buffer before each primitive. It reserves some words more, which that draw can read too.
func (c *Context) copyBackdrop(more int) (position int, _ []uint32) {
	d := &c.destination
	c.translator.Flush()
	size := d.Width * d.Height
	position, words := c.translator.Pixels(more + size)
	// The shader has one result, which the last draw buffer decides.
	if readback, err := c.renderer.StartRead(d.whole(d.Output(int(d.outputs)-1)), gpu.Color); c.check(err) {
		colors := pixel.NewRectangle(pixel.Texels(pixel.Color, gpu.Color), pixel.TightStore(), d.Width, d.Height)
		c.finishRead(&pixelRead{readback: readback, base: RGBA, rectangle: colors}, raw.Bytes(words[more:]), pixel.Operations{})
	}
	c.derived.Fragment.Backdrop = uint32(position + more)
	c.derived.Fragment.BackdropWidth = uint32(d.Width)
	c.state.Dirty |= glstate.DirtyDraw
	return position, words[:more]
}

// sharedGeometry is a context's memory for geometry, whose buffers the other contexts of the group can use at once.
type sharedGeometry Context

func (g *sharedGeometry) NewStream(size int) (gpu.Buffer, []byte, error) {
	return g.renderer.NewStream(size)
}

func (g *sharedGeometry) NewBuffer(data []byte) (gpu.Buffer, error) {
	defer (*Context)(g).flushForSharers()
	return g.renderer.NewBuffer(data)
}

func (g *sharedGeometry) WriteBuffer(b gpu.Buffer, offset int, data []byte) error {
	defer (*Context)(g).flushForSharers()
	return g.renderer.WriteBuffer(b, offset, data)
}

// startTranslator gives the context a translator that knows nothing yet.
func (c *Context) startTranslator() {
	c.placer.Modelview = &c.state.Modelview.Top
	c.placer.Projection = &c.state.Projection.Top
	c.translator = translate.Translator{
		Submit:    c.submit,
		Stats:     &c.counts,
		Current:   &c.state.Current,
		NoMerging: c.settings.NoBatching,
		Device: vertex.Device{
			Geometry:         (*sharedGeometry)(c),
			GeometryFeatures: c.info.Features.GeometryFeatures,
			Placer:           &c.placer,
			Staged:           c.settings.Doctor || c.settings.OnlyStagedVertices,
		},
	}
	c.state.Dirty = glstate.DirtyAll
	c.sent = [2]*program.Stage{}
}
