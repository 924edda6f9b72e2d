package gl

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// maxDrawVertices bounds one array draw, which is converted whole in memory.
const maxDrawVertices = 1 << 27

// resolveArrays finds the memory of some arrays, and checks that it reaches an element.
func (c *Context) resolveArrays(slots vertex.Set, greatest int) bool {
	c.resolved.Enabled = slots
	for slot := range slots.All {
		a, out := &c.arrays.slots[slot], &c.resolved.Slots[slot]
		size := a.size * vertex.TypeSize(a.xtype)
		out.Type, out.Size, out.Stride, out.Buffer = a.xtype, a.size, a.stride, nil
		if a.stride == 0 {
			out.Stride = size
		}
		out.Bytes, _ = c.memory(a.data, a.buffer)
		if greatest*out.Stride > len(out.Bytes)-size {
			c.failOrRecord(INVALID_OPERATION)
			return false
		}
	}
	return true
}

// readArrays returns the enabled arrays that a draw reads. A program may leave an array enabled
// that has no effect and no memory.
func (c *Context) readArrays() (slots vertex.Set) {
	for slot := range c.arrays.enabled.All {
		if a := &c.arrays.slots[slot]; a.buffer != nil || a.data.Uintptr() != 0 || slot == vertex.Position {
			slots = slots.With(slot)
		}
	}
	return slots
}

func (c *Context) arrayElement(i int) {
	switch {
	case i < 0:
		c.failOrRecord(INVALID_VALUE)
	case c.resolveArrays(c.readArrays(), i):
		c.sendElement(i)
	}
}

// sendElement does what the commands for each resolved array would, the position last.
func (c *Context) sendElement(i int) {
	var value [1]gpu.Vec4
	for slot := range (c.resolved.Enabled &^ (1 << vertex.Position)).All {
		c.resolved.Slots[slot].Fetch(value[:], 1, i)
		c.attribute(slot, value[0][0], value[0][1], value[0][2], value[0][3])
	}
	if c.resolved.Enabled.Has(vertex.Position) {
		c.resolved.Slots[vertex.Position].Fetch(value[:], 1, i)
		c.vertex(value[0][0], value[0][1], value[0][2], value[0][3])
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
		count = first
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
	if c.checkDrawArrays(mode, first, count) && count > 0 {
		c.elements.SetRange(first, count)
		c.drawSelectedElements(mode)
	}
}

func (c *Context) drawElements(mode Enum, count int, xtype Enum, indices Data) {
	if !c.checkDrawElements(mode, count, xtype) || count == 0 {
		return
	}
	if bytes, ok := c.source(indices, c.elementBuffer, count*vertex.TypeSize(xtype)); ok && c.require(bytes != nil, INVALID_OPERATION) {
		c.elements.SetIndices(xtype, bytes)
		c.drawSelectedElements(mode)
	}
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
	if !c.require(len(first) == len(count), INVALID_VALUE) || !c.checkDraw(mode, 0) {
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
	if !c.require(len(indices) == len(count), INVALID_VALUE) || !c.checkDrawElements(mode, 0, xtype) {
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

func (c *Context) drawSelectedElements(mode Enum) {
	slots, e := c.readArrays(), &c.elements
	if !slots.Has(vertex.Position) {
		if c.recording {
			c.record(func(c *Context) { c.refused() }) // it draws nothing, but is still illegal after Begin
		}
		return
	}
	if !c.recording && c.renderingMode == RENDER {
		if !c.prepare(gpu.NoPixels) {
			return
		}
		// Arrays without effect are not read: programs leave stale ones enabled.
		slots &= c.derived.Used
		if c.bulk(vertex.Mode(mode).Topology()) {
			if c.resolveArrays(slots, e.Greatest) {
				c.useDeviceCopies(e.Count())
				c.translator.DrawArrays(vertex.Mode(mode), &c.resolved, e, &c.state.Current)
			}
			return
		}
	}
	if !c.resolveArrays(slots, e.Greatest) {
		return
	}
	current := c.state.Current
	c.beginSingle(mode)
	for i := range e.Count() {
		c.sendElement(e.At(i))
	}
	c.end()
	c.state.Current = current
}

// useDeviceCopies points the resolved arrays at the device's copies of their buffers.
func (c *Context) useDeviceCopies(vertices int) {
	for slot := range c.resolved.Enabled.All {
		if a, out := &c.arrays.slots[slot], &c.resolved.Slots[slot]; a.buffer != nil {
			out.Buffer, out.Offset = c.deviceCopy(a.buffer, vertices*out.Size*vertex.TypeSize(out.Type)), int(a.data.Uintptr())
		}
	}
}
