package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// primitiveContext is the state between Begin and End.
type primitiveContext struct {
	mode vertex.Mode
	// translating says that the translator has the primitive. If not, nothing can show, or the
	// render mode takes it.
	translating bool
	// interrupted says that the setup must be derived again before the primitive goes on: a material has
	// made it glossy, or another context may have changed its images.
	interrupted bool
}

// normal sets the current normal, as given.
func (c *Context) normal(x, y, z float32) { c.attribute(vertex.Normal, x, y, z, vertex.Fresh) }

// attribute is inlined in a Go program, because the compiler counts little for the call of a parameter.
func (c *Context) attribute(slot int, x, y, z, w float32) {
	c.setCurrentOr((*Context).recordCurrent, slot, x, y, z, w)
}

func (c *Context) setCurrentOr(record func(c *Context, slot int, x, y, z, w float32), slot int, x, y, z, w float32) {
	if c.recording {
		record(c, slot, x, y, z, w)
	} else {
		c.state.Current[slot] = gpu.Vec4{x, y, z, w}
	}
}

func (c *Context) recordCurrent(slot int, x, y, z, w float32) {
	if value := (gpu.Vec4{x, y, z, w}); !c.recordAttribute(slot, value) {
		c.state.Current[slot] = value
	}
}

func (c *Context) color(r, g, b, a float32)       { c.attribute(vertex.Color, r, g, b, a) }
func (c *Context) secondaryColor(r, g, b float32) { c.attribute(vertex.SecondaryColor, r, g, b, 1) }
func (c *Context) texCoord(s, t, r, q float32)    { c.attribute(vertex.TexCoord0, s, t, r, q) }
func (c *Context) fogCoord(coord float32)         { c.attribute(vertex.FogCoord, coord, 0, 0, 1) }
func (c *Context) index(index float32)            { c.attribute(vertex.ColorIndex, index, 0, 0, 1) }

func (c *Context) edgeFlag(flag bool) {
	var value float32
	if flag {
		value = 1
	}
	c.attribute(vertex.EdgeFlag, value, 0, 0, 1)
}

func (c *Context) multiTexCoord(target Enum, s, t, r, q float32) {
	if unit := target - TEXTURE0; unit < gpu.TextureUnits {
		c.attribute(vertex.TexCoord[unit], s, t, r, q)
	} else {
		c.failOrRecord(INVALID_ENUM)
	}
}

func (c *Context) vertex(x, y, z, w float32) {
	switch n := &c.state.Current[vertex.Normal]; {
	case w == 1 && c.translator.LitVertex(x, y, z, n[0], n[1], n[2]):
	case c.streams():
		c.translator.Vertex(x, y, z, w)
	case !c.recording || !c.recordAttribute(vertex.Position, gpu.Vec4{x, y, z, w}):
		c.emit(x, y, z, w)
	}
}

// emit is vertex without recording. Outside Begin and End it does nothing.
func (c *Context) emit(x, y, z, w float32) {
	switch {
	case c.translating && c.resume():
		c.translator.Append(gpu.Vec4{x, y, z, w}, &c.state.Current)
	case c.blocked && !c.closed && c.renderingMode != RENDER:
		c.capture(x, y, z, w)
	}
}

func (c *Context) begin(mode Enum) {
	if !c.recording || !c.recordBegin(mode, false) {
		c.beginPrimitive(vertex.Mode(mode))
	}
}

// beginSingle is begin for a command that makes a whole primitive.
func (c *Context) beginSingle(mode Enum) {
	if !c.recording || !c.recordBegin(mode, true) {
		c.beginPrimitive(vertex.Mode(mode))
	}
}

func (c *Context) end() {
	if !c.recording || !c.recordEnd() {
		c.endPrimitive()
	}
}

func (c *Context) beginPrimitive(mode vertex.Mode) {
	if c.refused() {
		return
	}
	if !c.require(mode <= vertex.Polygon, INVALID_ENUM) {
		return
	}
	c.translating = c.renderingMode == RENDER && c.prepare(gpu.NoPixels)
	if c.renderingMode != RENDER {
		c.beginCapture()
	}
	c.mode = mode
	c.blocked = true
	c.interrupted = false
	if c.doctor != nil {
		c.doctor.Begin()
	}
	if c.translating {
		c.translator.Begin(mode)
		c.translator.Stream(!c.recording)
	}
}

func (c *Context) endPrimitive() {
	if !c.require(c.blocked && !c.closed, INVALID_OPERATION) {
		return
	}
	switch {
	case !c.translating:
		c.renderCaptured()
	case !c.resume():
	default:
		if c.doctor != nil {
			c.examinePrimitive()
		}
		c.translator.End()
	}
	c.blocked, c.translating = false, false
}

// resume brings the setup of an interrupted primitive up to date. If nothing can be drawn any more,
// it drops the primitive and reports false.
func (c *Context) resume() bool {
	if !c.interrupted {
		return true
	}
	c.translating = c.update(gpu.NoPixels)
	if !c.translating {
		c.translator.Discard()
	}
	c.interrupted = false
	c.translator.Stream(c.streams())
	return c.translating
}

// streams reports whether vertices can go straight to the translator.
func (c *Context) streams() bool { return c.translating && !c.recording && !c.interrupted }

// changeMaterialBetweenVertices reaches fixed lighting at once, and programs after End (section 2.14.2).
func (c *Context) changeMaterialBetweenVertices() {
	if c.stages[shader.Vertex] != nil {
		return
	}
	c.interrupted = c.interrupted || c.state.Dirty&glstate.DirtyDraw != 0
	if c.resume() {
		c.updateObject()
		c.state.Dirty |= glstate.DirtyMaterial
	}
}

// examinesVertices reports whether vertices must come one by one, between Begin and End.
func (c *Context) examinesVertices() bool { return c.renderingMode != RENDER || c.doctor != nil }

func (c *Context) rect(x1, y1, x2, y2 float32) {
	if c.refusedInList() {
		return
	}
	c.beginSingle(POLYGON)
	c.vertex(x1, y1, 0, 1)
	c.vertex(x2, y1, 0, 1)
	c.vertex(x2, y2, 0, 1)
	c.vertex(x1, y2, 0, 1)
	c.end()
}
