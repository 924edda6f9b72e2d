package gl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

func (c *Context) drawArraysInstancedARB(mode Enum, first, count, instances int) {
	if !c.checkInstances(instances) {
		return
	}
	if !c.checkDrawArrays(mode, first, count) {
		return
	}
	if count == 0 || instances == 0 {
		return
	}
	c.elements.SetRange(first, count)
	c.drawSelectedElements(mode, instances)
}

func (c *Context) drawElementsInstancedARB(mode Enum, count int, xtype Enum, indices Data, instances int) {
	if !c.checkInstances(instances) {
		return
	}
	if !c.selectElements(mode, count, xtype, indices) {
		return
	}
	if instances <= 0 {
		return
	}
	c.drawSelectedElements(mode, instances)
}

func (c *Context) checkInstances(instances int) bool {
	if !c.require(!c.recording, INVALID_OPERATION) {
		return false
	}
	if !c.require(instances >= 0, INVALID_VALUE) {
		return false
	}
	return c.require(instances <= maxDrawVertices/limit.VertexAttribs, OUT_OF_MEMORY)
}

// drawInstances draws resolved arrays, some of which may have a divisor.
func (c *Context) drawInstances(mode Enum, instances int) {
	arrays := &c.resolved
	current := &c.state.Current
	var perInstance vertex.Set
	for slot := range arrays.Enabled.All {
		if arrays.Slots[slot].Divisor != 0 {
			perInstance = perInstance.With(slot)
		}
	}
	if !c.recording && !c.examinesVertices() && c.engine.DrawInstances(vertex.Mode(mode), arrays, perInstance, &c.elements, instances) {
		return
	}
	// One by one, an array with a divisor is one whose elements are all the same.
	whole := *arrays
	for instance := range instances {
		for slot := range perInstance.All {
			a := &whole.Slots[slot]
			one := vertex.Array{
				Bytes:      a.Bytes[instance/a.Divisor*a.Stride:],
				Type:       a.Type,
				Size:       a.Size,
				Normalized: a.Normalized,
				BGRA:       a.BGRA,
			}
			arrays.Slots[slot] = one
		}
		current[vertex.Instance][0] = float32(instance)
		c.drawResolved(mode)
	}
	current[vertex.Instance][0] = 0
}
