package engine

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

const images = TextureBindings | FramebufferBinding

// Prepare brings the translator up to date for geometry. It reports whether anything can be drawn.
func (e *Engine) Prepare() bool { return e.prepare(gpu.NoPixels) }

// prepare is Prepare for geometry, or for a kind of pixel rectangle.
func (e *Engine) prepare(pixels gpu.PixelKind) bool {
	e.flushIfFull()
	if e.state.Dirty == 0 && e.surroundings.Pixels == pixels {
		return !e.derived.Invisible
	}
	return e.update(pixels)
}

func (e *Engine) flushIfFull() {
	if e.translator.Full() {
		e.translator.Flush()
	}
}

// update is the one place that acts on what has been invalidated.
func (e *Engine) update(pixels gpu.PixelKind) bool {
	if e.surroundings.Pixels != pixels {
		e.surroundings.Pixels = pixels
		e.Invalidate(Programs) // a rectangle has no vertex stage
	}
	if e.isInvalid(images) && !e.findImages() {
		e.Invalidate(images | DrawState)
		return false
	}
	dirty := e.state.Dirty
	e.validate(DrawState | images | Uniforms)
	if e.stages.exist() && e.refreshStages(dirty) {
		dirty |= glstate.DirtyDraw
	}
	switch {
	case dirty&glstate.DirtyDraw != 0:
		e.updateSetup()
	case Change(dirty)&images != 0 && !e.derived.Invisible:
		e.derived.Textures = e.surroundings.Sampled
		e.translator.SetTextures(e.derived.Textures)
	}
	if e.derived.Invisible {
		return false
	}
	e.updateObject()
	return true
}

// findImages finds the framebuffer's images, the programs and the textures. Unless textures have only been exchanged
// for others of their kind, it invalidates the draw state.
func (e *Engine) findImages() bool {
	if !e.bindFramebuffer() || !e.findStages() {
		return false
	}
	e.surroundings.Sampled = e.surroundings.Sampled[:0]
	if e.stages.current[shader.Fragment] == nil {
		e.sampleForFixedFunction()
	}
	if e.stages.exist() && !e.sampleForPrograms() {
		return false
	}
	// Completing a texture can move its levels, and one of them may be attached.
	return e.bindFramebuffer()
}

func (e *Engine) updateSetup() {
	out := &e.derived
	e.surroundings.ES = e.profile.API == profile.OpenGLES
	e.state.Derive(&e.surroundings, out)
	if out.Invisible {
		return
	}
	if e.destination.hidesSamples {
		out.Pipeline.DropCoverage()
	}
	if e.stages.exist() {
		e.stages.addTo(&out.Pipeline, len(e.fixedRecord()))
	}
	if e.surroundings.Pixels == gpu.NoPixels && e.needsBackdrop() {
		e.copyBackdrop(0)
	}
	e.translator.SetSetup(&out.Setup)
	e.translator.SetUniforms(&out.Vertex, &out.Fragment)
}

func (e *Engine) updateObject() {
	record := e.fixedRecord()
	if e.stages.exist() {
		record = e.programRecord(record)
	}
	e.translator.SetObject(record)
}

// fixedRecord returns the part of the object record that fixed function reads.
func (e *Engine) fixedRecord() []gpu.Vec4 {
	if e.surroundings.Pixels != gpu.NoPixels {
		e.toWindow = paint.WindowRecord(e.destination.Width, e.destination.Height)
		return e.toWindow[:]
	}
	return e.state.Object(e.derived.Pipeline.Shader.Features)
}

// Derived returns the state as the last Prepare derived it. The caller does not change it.
func (e *Engine) Derived() *glstate.Derived { return &e.derived }

// EffectiveAttributes returns those that a draw would read under the current state. It prepares nothing.
func (e *Engine) EffectiveAttributes() vertex.Set {
	in := glstate.Surroundings{Info: e.info, Settings: e.settings}
	in.Programs[shader.Vertex], _ = e.codeOf(shader.Vertex)
	in.Programs[shader.Fragment], _ = e.codeOf(shader.Fragment)
	var out glstate.Derived
	e.state.Derive(&in, &out)
	return out.Used
}
