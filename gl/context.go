package gl

import (
	"errors"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/draw/capture"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor"
)

// Enum is a GL constant, or a set of GL bits.
type Enum = uint32

// A Context is one OpenGL context. Its methods are the GL commands.
type Context struct {
	// recording says that commands go into a display list.
	recording bool
	// blocked says that most commands are refused: a primitive has begun, or the context is closed.
	blocked bool
	closed  bool
	command command     // the latest
	mode    vertex.Mode // of the primitive that has begun

	state  glstate.State
	engine engine.Engine
	// bound holds the objects that the engine draws with.
	bound   engine.Bindings
	capture capture.Processor

	errorCode  Enum
	answers    []float64
	profile    profile.Profile
	settings   settings.Settings
	shared     *shareGroup
	onViewport func()
	deviceErr  error
	doctor     *doctor.Doctor // nil unless asked for
	glsl       glslBinding
	assembly   assemblyBindings
	pixelMaps  pixel.Maps

	// Each topic of the specification keeps its part in its own file.
	arrayContext
	bufferBindings
	textureContext
	framebufferContext
	listContext
	evalContext
	queryContext
	attribStacks
	frameContext
	debugContext
}

// fail sets the error flag, unless it already holds an error. Keeping it out of line makes require small enough to inline.
//
//go:noinline
func (c *Context) fail(code Enum) {
	if c.errorCode == NO_ERROR {
		c.errorCode = code
	}
	if c.doctor != nil || c.state.DebugOutput {
		c.reportError(code)
	}
}

// require fails with a code unless a condition holds, and returns the condition.
func (c *Context) require(condition bool, code Enum) bool {
	if !condition {
		c.fail(code)
	}
	return condition
}

// refused fails a command that came between Begin and End, or after the context was closed.
func (c *Context) refused() bool {
	if c.blocked {
		c.fail(INVALID_OPERATION)
	}
	return c.blocked
}

// check turns an error of the device into a GL error, and reports whether there was none.
func (c *Context) check(err error) bool {
	if err == nil {
		return true
	}
	if c.deviceErr == nil && !errors.Is(err, gpu.ErrOutOfMemory) {
		c.deviceErr = err
	}
	c.postMessage(DEBUG_SOURCE_API, DEBUG_TYPE_OTHER, deviceMessage, DEBUG_SEVERITY_HIGH, err.Error())
	c.fail(OUT_OF_MEMORY)
	return false
}

// failFromEngine takes what the engine reports.
func (c *Context) failFromEngine(err error) {
	if code, isRefusal := errors.AsType[engine.Refusal](err); isRefusal {
		c.fail(Enum(code))
		return
	}
	c.check(err)
}

func (c *Context) getError() Enum {
	if !c.closed && c.refused() {
		return NO_ERROR
	}
	code := c.errorCode
	c.errorCode = NO_ERROR
	if code != NO_ERROR {
		c.doctor.Report() // a program often ends when it sees an error
	}
	return code
}

// set changes state on which draws depend. Setting what is already there costs nothing.
func set[T comparable](c *Context, field *T, value T) {
	if *field != value {
		*field = value
		c.engine.Invalidate(engine.DrawState)
	}
}

// setEnum is set for an enum that must be valid.
func (c *Context) setEnum(field *Enum, value Enum, valid bool) {
	if !c.require(valid, INVALID_ENUM) {
		return
	}
	set(c, field, value)
}

// setNumber is set for a number that must be valid.
func (c *Context) setNumber(field *float32, value float32, valid bool) {
	if !c.require(valid, INVALID_VALUE) {
		return
	}
	set(c, field, value)
}

func (c *Context) enable(capability Enum)  { c.setCapability(capability, true) }
func (c *Context) disable(capability Enum) { c.setCapability(capability, false) }

func (c *Context) setCapability(capability Enum, on bool) {
	if !c.require(c.profile.HasCapability(capability), INVALID_ENUM) {
		return
	}
	flag := c.state.Capability(capability)
	if flag == nil {
		c.setClientState(capability, on) // as EXT_vertex_array allows
		return
	}
	if *flag == on {
		return
	}
	switch capability {
	case COLOR_MATERIAL:
		c.state.TrackColor()
	case TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_CUBE_MAP, TEXTURE_RECTANGLE_ARB, TEXTURE_GEN_S, TEXTURE_GEN_T, TEXTURE_GEN_R, TEXTURE_GEN_Q:
		if !c.requireCoordinateUnit() {
			return
		}
		c.engine.Invalidate(engine.TextureBindings)
	case FRAMEBUFFER_SRGB:
		c.engine.Invalidate(engine.FramebufferBinding)
	case VERTEX_PROGRAM_ARB, FRAGMENT_PROGRAM_ARB:
		c.engine.Invalidate(engine.Programs)
	}
	set(c, flag, on)
}

func (c *Context) isEnabled(capability Enum) bool {
	if !c.require(c.profile.HasCapability(capability), INVALID_ENUM) {
		return false
	}
	if flag := c.state.Capability(capability); flag != nil {
		return *flag
	}
	slot, found := c.arraySlot(capability)
	return c.require(found, INVALID_ENUM) && c.arrays.enabled.Has(slot)
}

func (c *Context) hint(target, mode Enum) {
	hint := c.state.Hint(target)
	if !c.require(hint != nil && mode >= DONT_CARE && mode <= NICEST, INVALID_ENUM) {
		return
	}
	*hint = mode
}

func (c *Context) flush() {
	c.engine.Flush()
	c.reportAtFlush()
}

func (c *Context) finish() {
	c.flush()
	c.engine.Finish()
}
