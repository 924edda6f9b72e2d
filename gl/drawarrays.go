package gl

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// maxDrawVertices bounds one array draw, which is converted whole in memory.
const maxDrawVertices = 1 << 27

// resolveArrays finds the memory of some arrays, and checks that it reaches an element, or with a divisor an
// instance. Programs leave stale arrays enabled, so one that falls short is left out if it has no effect.
func (c *Context) resolveArrays(slots vertex.Set, greatest, instances int) bool {
	c.resolved.Enabled = slots
	for slot := range slots.All {
		a := c.arrayAt(slot)
		out := &c.resolved.Slots[slot]
		last := greatest
		out.Type = a.xtype
		out.Size = min(a.size, 4)
		out.Stride = a.stride
		out.Normalized = a.normalized
		out.BGRA = a.size == BGRA
		out.Divisor = 0
		size := out.ElementSize()
		if a.stride == 0 {
			out.Stride = size
		}
		if a.divisor != 0 {
			out.Divisor = int(min(a.divisor, maxDrawVertices))
			last = (instances - 1) / out.Divisor
		}
		out.Bytes, _ = c.memory(a.data, a.buffer)
		out.Resident = a.buffer.residence()
		out.Offset = int(a.data.Uintptr())
		switch {
		case int64(last)*int64(out.Stride) <= int64(len(out.Bytes)-size):
		case c.engine.EffectiveAttributes().Has(slot):
			c.failOrRecord(INVALID_OPERATION)
			return false
		default:
			c.resolved.Enabled &^= 1 << slot
		}
	}
	return true
}

// arrayAt returns the array that gives an attribute. Generic array 0 takes the place of the vertex array.
func (c *Context) arrayAt(slot int) *array {
	if slot == vertex.Position && c.arrays.enabled.Has(vertex.Generic0) {
		slot = vertex.Generic0
	}
	return &c.arrays.slots[slot]
}

// readArrays returns the enabled arrays that a draw reads. A program may leave an array enabled
// that has no effect and no memory.
func (c *Context) readArrays() (slots vertex.Set) {
	slots = c.arrays.enabled & c.arrays.inClient
	for slot := range (c.arrays.enabled &^ slots).All {
		a := &c.arrays.slots[slot]
		hasMemory := a.buffer != nil || a.data.Uintptr() != 0
		if hasMemory || slot == vertex.Position || slot == vertex.Generic0 {
			slots = slots.With(slot)
		}
	}
	if slots.Has(vertex.Generic0) {
		return slots&^(1<<vertex.Generic0) | 1<<vertex.Position
	}
	return slots
}

func (c *Context) arrayElement(i int) {
	if i < 0 {
		c.failOrRecord(INVALID_VALUE)
		return
	}
	if c.resolveArrays(c.readArrays(), i, 1) {
		c.sendElement(i)
	}
}

// sendElement does what the commands for each resolved array would, the position last.
func (c *Context) sendElement(i int) {
	for slot := range (c.resolved.Enabled &^ (1 << vertex.Position)).All {
		value := c.resolved.Slots[slot].FetchVertex(i)
		c.attribute(slot, value[0], value[1], value[2], value[3])
	}
	if c.resolved.Enabled.Has(vertex.Position) {
		value := c.resolved.Slots[vertex.Position].FetchVertex(i)
		c.vertex(value[0], value[1], value[2], value[3])
	}
}

// checkDraw checks the arguments that all array draws have.
func (c *Context) checkDraw(mode Enum, count int) bool {
	switch {
	case c.refusedInList():
	case mode > POLYGON:
		c.failOrRecord(INVALID_ENUM)
	case count < 0:
		c.failOrRecord(INVALID_VALUE)
	case count > maxDrawVertices:
		c.failOrRecord(OUT_OF_MEMORY)
	default:
		return true
	}
	return false
}

func (c *Context) checkDrawArrays(mode Enum, first, count int) bool {
	if first < 0 {
		count = first // both fail in the same way
	}
	return c.checkDraw(mode, count)
}

func (c *Context) checkDrawElements(mode Enum, count int, xtype Enum) bool {
	if xtype != UNSIGNED_BYTE && xtype != UNSIGNED_SHORT && xtype != UNSIGNED_INT {
		c.failOrRecord(INVALID_ENUM)
		return false
	}
	return c.checkDraw(mode, count)
}

func (c *Context) drawArrays(mode Enum, first, count int) {
	if !c.checkDrawArrays(mode, first, count) {
		return
	}
	if count <= 0 {
		return
	}
	c.elements.SetRange(first, count)
	c.drawSelectedElements(mode, 1)
}

func (c *Context) drawElements(mode Enum, count int, xtype Enum, indices Data) {
	if c.selectElements(mode, count, xtype, indices) {
		c.drawSelectedElements(mode, 1)
	}
}

// selectElements reports whether there are any to draw.
func (c *Context) selectElements(mode Enum, count int, xtype Enum, indices Data) bool {
	if !c.checkDrawElements(mode, count, xtype) {
		return false
	}
	if count == 0 {
		return false
	}
	bytes, ok := c.source(indices, c.elementBuffer, count*vertex.TypeSize(xtype))
	if !ok {
		return false
	}
	if !c.require(bytes != nil, INVALID_OPERATION) {
		return false
	}
	c.elements.SetIndices(xtype, bytes, c.elementBuffer.residence(), int(indices.Uintptr()))
	return true
}

// drawRangeElements does not trust the range: programs get it wrong, and the indices are read anyway.
func (c *Context) drawRangeElements(mode Enum, start, end uint32, count int, xtype Enum, indices Data) {
	if end < start {
		c.failOrRecord(INVALID_VALUE)
		return
	}
	c.drawElements(mode, count, xtype, indices)
}

func (c *Context) multiDrawArrays(mode Enum, first, count []int32) {
	if !c.require(len(first) == len(count), INVALID_VALUE) {
		return
	}
	if !c.checkDraw(mode, 0) {
		return
	}
	for i := range count {
		if !c.checkDrawArrays(mode, int(first[i]), int(count[i])) {
			return
		}
	}
	for i := range count {
		c.drawArrays(mode, int(first[i]), int(count[i]))
	}
}

func (c *Context) multiDrawElements(mode Enum, count []int32, xtype Enum, indices []Data) {
	if !c.require(len(indices) == len(count), INVALID_VALUE) {
		return
	}
	if !c.checkDrawElements(mode, 0, xtype) {
		return
	}
	for _, n := range count {
		if !c.checkDraw(mode, int(n)) {
			return
		}
	}
	for i := range count {
		c.drawElements(mode, int(count[i]), xtype, indices[i])
	}
}

func (c *Context) drawSelectedElements(mode Enum, instances int) {
	slots := c.readArrays()
	hasPositions := slots.Has(vertex.Position)
	if !hasPositions && !c.engine.HasProgram(shader.Vertex) {
		if c.recording {
			c.record(func(c *Context) { c.refused() }) // it draws nothing, but is still illegal after Begin
		}
		return
	}
	// Arrays without effect are not read, where that is known: programs leave stale ones enabled.
	switch {
	case c.recording:
	case c.capture.Mode == SELECT && !c.engine.HasProgram(shader.Vertex):
		slots &= 1<<vertex.Position | 1<<vertex.EdgeFlag
	case !c.isRendering():
	case !c.engine.Prepare():
		return
	default:
		slots &= c.engine.Derived().Used
	}
	if !c.resolveArrays(slots, c.elements.Greatest, instances) {
		return
	}
	if !hasPositions { // a vertex program needs none
		c.resolved.Slots[vertex.Position] = vertex.Array{
			Bytes: raw.Bytes(c.state.Current[vertex.Generic0][:]),
			Type:  FLOAT,
			Size:  4,
		}
		c.resolved.Enabled |= 1 << vertex.Position
	}
	if instances > 1 || c.arrays.perInstance != 0 {
		c.drawInstances(mode, instances)
	} else {
		c.drawResolved(mode)
	}
}

func (c *Context) drawResolved(mode Enum) {
	e := &c.elements
	if !c.recording && !c.examinesVertices() {
		c.engine.DrawArrays(vertex.Mode(mode), &c.resolved, e)
		return
	}
	current := c.state.Current
	c.beginSingle(mode)
	for i := range e.Count() {
		c.sendElement(e.At(i))
	}
	c.end()
	c.restoreCurrent(&current)
}
