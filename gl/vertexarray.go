package gl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A vertexArrayObject holds the arrays of section 2.8. Each context has its own names for them.
type vertexArrayObject struct {
	name    uint32
	enabled vertex.Set
	// inClient holds the arrays that point to client memory, and perInstance those that have a divisor.
	inClient, perInstance vertex.Set
	slots                 [vertex.Slots]array
	// indices is the element buffer while another object is bound.
	indices *buffer
}

func newVertexArray(name uint32) *vertexArrayObject {
	v := &vertexArrayObject{name: name}
	for i := range v.slots {
		v.slots[i] = array{xtype: FLOAT, size: 4}
	}
	for _, kind := range arrayKinds {
		v.slots[kind.slot].size = kind.sizes[1]
		v.slots[kind.slot].normalized = kind.normalized
	}
	v.slots[vertex.EdgeFlag].xtype = UNSIGNED_BYTE
	return v
}

func (c *Context) genVertexArrays(out []uint32)   { c.vertexArrays.generate(out) }
func (c *Context) isVertexArray(name uint32) bool { return c.vertexArrays.lookUp(name) != nil }

func (c *Context) bindVertexArray(name uint32) {
	v := c.vertexArrays.lookUp(name)
	switch {
	case name == 0:
		v = c.defaultArrays
	case v != nil:
	case !c.vertexArrays.inUse(name):
		c.fail(INVALID_OPERATION)
		return
	default:
		v = newVertexArray(name)
		c.vertexArrays.set(name, v)
	}
	c.arrays.indices = c.elementBuffer
	c.arrays = v
	c.elementBuffer = v.indices
}

func (c *Context) deleteVertexArrays(names []uint32) {
	for _, name := range names {
		if c.vertexArrays.remove(name) == c.arrays {
			c.bindVertexArray(0)
		}
	}
}

var genericArray = arrayKind{sizes: [2]int{1, 4}, types: append([]Enum{FIXED}, colorTypes...), bgra: true}

// genericSlot fails if there is no such generic attribute.
func (c *Context) genericSlot(index uint32) (slot int, ok bool) {
	return vertex.Generic(int(index % limit.VertexAttribs)), c.require(index < limit.VertexAttribs, INVALID_VALUE)
}

// vertexAttrib makes a vertex of attribute 0, as Vertex does.
func (c *Context) vertexAttrib(index uint32, x, y, z, w float32) {
	switch {
	case index >= limit.VertexAttribs:
		c.failOrRecord(INVALID_VALUE)
	case index == 0 && (c.blocked || c.recording):
		c.vertex(x, y, z, w)
	default:
		c.attribute(vertex.Generic(int(index)), x, y, z, w)
	}
}

func (c *Context) vertexAttribPointer(index uint32, size int, xtype Enum, normalized bool, stride int, data Data) {
	if slot, ok := c.genericSlot(index); ok {
		c.setArray(slot, &genericArray, size, xtype, normalized, stride, data)
	}
}

func (c *Context) enableVertexAttribArray(index uint32) {
	if slot, ok := c.genericSlot(index); ok {
		c.arrays.enabled |= 1 << slot
	}
}

func (c *Context) disableVertexAttribArray(index uint32) {
	if slot, ok := c.genericSlot(index); ok {
		c.arrays.enabled &^= 1 << slot
	}
}

func (c *Context) vertexAttribDivisorARB(index, divisor uint32) {
	if slot, ok := c.genericSlot(index); ok {
		c.arrays.slots[slot].divisor = divisor
		c.arrays.perInstance &^= 1 << slot
		if divisor != 0 {
			c.arrays.perInstance |= 1 << slot
		}
	}
}

func (c *Context) getVertexAttribPointerv(index uint32, pname Enum) Data {
	slot, ok := c.genericSlot(index)
	if !ok {
		return Data{}
	}
	if !c.require(pname == VERTEX_ATTRIB_ARRAY_POINTER, INVALID_ENUM) {
		return Data{}
	}
	return c.arrays.slots[slot].data
}

func (c *Context) getVertexAttrib(index uint32, pname Enum) answer {
	slot, ok := c.genericSlot(index)
	if !ok {
		return answer{}
	}
	switch a := &c.arrays.slots[slot]; pname {
	case VERTEX_ATTRIB_ARRAY_ENABLED:
		return c.truth(c.arrays.enabled.Has(slot))
	case VERTEX_ATTRIB_ARRAY_SIZE:
		return answerOf(c, a.size)
	case VERTEX_ATTRIB_ARRAY_STRIDE:
		return answerOf(c, a.stride)
	case VERTEX_ATTRIB_ARRAY_TYPE:
		return answerOf(c, a.xtype)
	case VERTEX_ATTRIB_ARRAY_NORMALIZED:
		return c.truth(a.normalized)
	case VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
		return answerOf(c, a.buffer.nameOrZero())
	case VERTEX_ATTRIB_ARRAY_DIVISOR_ARB:
		return answerOf(c, a.divisor)
	case CURRENT_VERTEX_ATTRIB:
		if index == 0 && !c.profile.AttribZeroIsCurrent {
			return c.invalid(INVALID_OPERATION)
		}
		return answerOf(c, c.state.Current[slot][:]...)
	}
	return c.invalid(INVALID_ENUM)
}
