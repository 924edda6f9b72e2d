package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// normal sets the current normal, as given.
func (c *Context) normal(x, y, z float32) { c.attribute(vertex.Normal, x, y, z, vertex.Fresh) }

// attribute is inlined in a Go program. Go's inliner charges less for calling a func parameter than a method, which keeps
// this under its budget.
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
	value := gpu.Vec4{x, y, z, w}
	if !c.recordAttribute(slot, value) {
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
	if unit := target - TEXTURE0; unit < limit.TextureUnits {
		c.attribute(vertex.TexCoord[unit], s, t, r, q)
	} else {
		c.failOrRecord(INVALID_ENUM)
	}
}

// vertex tries the ways to take a position, the fastest first.
func (c *Context) vertex(x, y, z, w float32) {
	n := &c.state.Current[vertex.Normal]
	if w == 1 && c.engine.StreamLitVertex(x, y, z, n[0], n[1], n[2]) {
		return
	}
	if c.engine.IsStreaming() {
		c.engine.StreamVertex(x, y, z, w)
		return
	}
	if c.recording && c.recordAttribute(vertex.Position, gpu.Vec4{x, y, z, w}) {
		return
	}
	c.emit(x, y, z, w)
}

// emit is vertex without recording. Outside Begin and End it does nothing.
func (c *Context) emit(x, y, z, w float32) {
	switch {
	case c.engine.IsDrawing():
		c.engine.Vertex(gpu.Vec4{x, y, z, w})
	case c.hasBegun() && !c.isRendering():
		c.capture.Vertex(x, y, z, w)
	}
}

func (c *Context) hasBegun() bool { return c.blocked && !c.closed }

func (c *Context) begin(mode Enum) {
	if c.recording && c.recordBegin(mode, false) {
		return
	}
	c.beginPrimitive(vertex.Mode(mode))
}

// beginSingle is begin for a command that makes a whole primitive.
func (c *Context) beginSingle(mode Enum) {
	if c.recording && c.recordBegin(mode, true) {
		return
	}
	c.beginPrimitive(vertex.Mode(mode))
}

func (c *Context) end() {
	if c.recording && c.recordEnd() {
		return
	}
	c.endPrimitive()
}

func (c *Context) beginPrimitive(mode vertex.Mode) {
	if c.refused() {
		return
	}
	if !c.require(mode <= vertex.Polygon, INVALID_ENUM) {
		return
	}
	if c.isRendering() {
		c.engine.Begin(mode, !c.recording)
	} else {
		stage, _ := c.engine.VertexStage()
		c.capture.Begin(mode, stage)
	}
	c.mode = mode
	c.blocked = true
	if c.doctor != nil {
		c.doctor.Begin()
	}
}

func (c *Context) endPrimitive() {
	if !c.require(c.hasBegun(), INVALID_OPERATION) {
		return
	}
	if c.doctor != nil {
		c.examinePrimitive()
	}
	if c.isRendering() {
		c.engine.End()
	} else {
		c.capture.End()
	}
	c.blocked = false
}

// examinesVertices reports whether vertices must come one by one, between Begin and End.
func (c *Context) examinesVertices() bool { return !c.isRendering() || c.doctor != nil }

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
