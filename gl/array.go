package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

type array struct {
	data   Data
	buffer *buffer
	xtype  Enum
	// size may be BGRA.
	size, stride int
	divisor      uint32
	normalized   bool
}

type arrayContext struct {
	arrays, defaultArrays *vertexArrayObject
	vertexArrays          names[vertexArrayObject]
	arrayOptions

	resolved vertex.Arrays
	elements vertex.Elements
}

// arrayOptions is the state of section 2.8 that is in no object.
type arrayOptions struct {
	clientUnit int
	// EXT_compiled_vertex_array allows a driver to keep locked elements, and glvk has no need to.
	lockFirst, lockCount int
}

func (c *Context) initArrays() {
	c.defaultArrays = newVertexArray(0)
	c.arrays = c.defaultArrays
}

func (c *Context) slotOf(kind *arrayKind) int {
	if kind == &texCoordArray {
		return vertex.TexCoord[c.clientUnit]
	}
	return kind.slot
}

func (c *Context) arraySlot(capability Enum) (slot int, found bool) {
	for _, kind := range arrayKinds {
		if kind.capability == capability {
			return c.slotOf(kind), true
		}
	}
	return 0, false
}

func (c *Context) isArray(capability Enum) bool {
	_, found := c.arraySlot(capability)
	return found
}

func (c *Context) enableClientState(capability Enum)  { c.setClientState(capability, true) }
func (c *Context) disableClientState(capability Enum) { c.setClientState(capability, false) }

func (c *Context) setClientState(capability Enum, on bool) {
	slot, found := c.arraySlot(capability)
	if !c.require(found, INVALID_ENUM) {
		return
	}
	c.arrays.enabled &^= 1 << slot
	if on {
		c.arrays.enabled |= 1 << slot
	}
}

func (c *Context) clientActiveTexture(unit Enum) {
	if !c.require(unit-TEXTURE0 < limit.TextureUnits, INVALID_ENUM) {
		return
	}
	c.clientUnit = int(unit - TEXTURE0)
}

func (c *Context) setPointer(kind *arrayKind, size int, xtype Enum, stride int, data Data) {
	c.setArray(c.slotOf(kind), kind, size, xtype, kind.normalized, stride, data)
}

func (c *Context) setArray(slot int, kind *arrayKind, size int, xtype Enum, normalized bool, stride int, data Data) {
	switch {
	case stride < 0, !kind.allowsSize(size):
		c.fail(INVALID_VALUE)
	case !slices.Contains(kind.types, xtype):
		c.fail(INVALID_ENUM)
	case size == BGRA && (xtype != UNSIGNED_BYTE || !normalized):
		c.fail(INVALID_OPERATION)
	case c.arrays.name != 0 && c.arrayBuffer == nil && data.Uintptr() != 0: // ARB_vertex_array_object has no client memory
		c.fail(INVALID_OPERATION)
	default:
		a := &c.arrays.slots[slot]
		a.data = data
		a.buffer = c.arrayBuffer
		a.xtype = xtype
		a.size = size
		a.stride = stride
		a.normalized = normalized
		c.arrays.inClient &^= 1 << slot
		if a.buffer == nil && data.Uintptr() != 0 {
			c.arrays.inClient |= 1 << slot
		}
	}
}

func (c *Context) arraySources() (sources vertex.Sources) {
	if c.blocked {
		return 0
	}
	if c.arrayBuffer != nil {
		sources |= vertex.ArrayBufferBound
	}
	if c.elementBuffer != nil {
		sources |= vertex.ElementBufferBound
	}
	if c.arrays.inClient&c.arrays.enabled == 0 {
		sources |= vertex.EnabledInBuffers
	}
	if c.arrays.inClient == 0 {
		sources |= vertex.AllInBuffers
	}
	return sources
}

func (c *Context) vertexPointer(size int, xtype Enum, stride int, data Data) {
	c.setPointer(&vertexArray, size, xtype, stride, data)
}

func (c *Context) normalPointer(xtype Enum, stride int, data Data) {
	c.setPointer(&normalArray, 3, xtype, stride, data)
}

func (c *Context) colorPointer(size int, xtype Enum, stride int, data Data) {
	c.setPointer(&colorArray, size, xtype, stride, data)
}

func (c *Context) secondaryColorPointer(size int, xtype Enum, stride int, data Data) {
	c.setPointer(&secondaryColorArray, size, xtype, stride, data)
}

func (c *Context) indexPointer(xtype Enum, stride int, data Data) {
	c.setPointer(&indexArray, 1, xtype, stride, data)
}

func (c *Context) fogCoordPointer(xtype Enum, stride int, data Data) {
	c.setPointer(&fogCoordArray, 1, xtype, stride, data)
}

func (c *Context) texCoordPointer(size int, xtype Enum, stride int, data Data) {
	c.setPointer(&texCoordArray, size, xtype, stride, data)
}

func (c *Context) edgeFlagPointer(stride int, data Data) {
	c.setPointer(&edgeFlagArray, 1, UNSIGNED_BYTE, stride, data)
}

// interleavedLayouts is table 2.5: the sizes of texture coordinates, colour, normal and position.
var interleavedLayouts = map[Enum][4]int{
	V2F:             {0, 0, 0, 2},
	V3F:             {0, 0, 0, 3},
	C4UB_V2F:        {0, 4, 0, 2},
	C4UB_V3F:        {0, 4, 0, 3},
	C3F_V3F:         {0, 3, 0, 3},
	N3F_V3F:         {0, 0, 3, 3},
	C4F_N3F_V3F:     {0, 4, 3, 3},
	T2F_V3F:         {2, 0, 0, 3},
	T4F_V4F:         {4, 0, 0, 4},
	T2F_C4UB_V3F:    {2, 4, 0, 3},
	T2F_C3F_V3F:     {2, 3, 0, 3},
	T2F_N3F_V3F:     {2, 0, 3, 3},
	T2F_C4F_N3F_V3F: {2, 4, 3, 3},
	T4F_C4F_N3F_V4F: {4, 4, 3, 4},
}

func (c *Context) interleavedArrays(format Enum, stride int, data Data) {
	if !c.require(stride >= 0, INVALID_VALUE) {
		return
	}
	sizes, isKnown := interleavedLayouts[format]
	if !c.require(isKnown, INVALID_ENUM) {
		return
	}
	types := [4]Enum{FLOAT, FLOAT, FLOAT, FLOAT}
	if format == C4UB_V2F || format == C4UB_V3F || format == T2F_C4UB_V3F {
		types[1] = UNSIGNED_BYTE
	}
	var offsets [5]int
	for i, size := range sizes {
		offsets[i+1] = offsets[i] + size*vertex.TypeSize(types[i])
	}
	if stride == 0 {
		stride = offsets[4]
	}
	c.arrays.enabled &^= 1<<vertex.EdgeFlag | 1<<vertex.ColorIndex | 1<<vertex.SecondaryColor | 1<<vertex.FogCoord
	for i, kind := range [4]*arrayKind{&texCoordArray, &colorArray, &normalArray, &vertexArray} {
		c.setClientState(kind.capability, sizes[i] > 0)
		if sizes[i] > 0 {
			c.setPointer(kind, sizes[i], types[i], stride, data.plus(offsets[i]))
		}
	}
}

func (c *Context) lockArrays(first, count int) {
	if !c.require(first >= 0 && count > 0, INVALID_VALUE) {
		return
	}
	if !c.require(c.lockCount == 0, INVALID_OPERATION) {
		return
	}
	c.lockFirst, c.lockCount = first, count
}

func (c *Context) unlockArrays() {
	if !c.require(c.lockCount > 0, INVALID_OPERATION) {
		return
	}
	c.lockFirst, c.lockCount = 0, 0
}

func (c *Context) getPointerv(pname Enum) Data {
	if pointer, found := c.getCallbackPointer(pname); found {
		return pointer
	}
	switch pname {
	case SELECTION_BUFFER_POINTER:
		return Slice(c.capture.Selection.Buffer)
	case FEEDBACK_BUFFER_POINTER:
		return Slice(c.capture.Feedback.Buffer)
	}
	for _, kind := range arrayKinds {
		if kind.pointer == pname {
			return c.arrays.slots[c.slotOf(kind)].data
		}
	}
	c.fail(INVALID_ENUM)
	return Data{}
}

func (c *Context) getArrayState(pname Enum) (answer, bool) {
	switch pname {
	case 0: // stands for a query that an array lacks
		return answer{}, false
	case VERTEX_ARRAY_BINDING:
		return answerOf(c, c.arrays.name), true
	case CLIENT_ACTIVE_TEXTURE:
		return answerOf(c, TEXTURE0+c.clientUnit), true
	case ARRAY_ELEMENT_LOCK_FIRST_EXT:
		return answerOf(c, c.lockFirst), true
	case ARRAY_ELEMENT_LOCK_COUNT_EXT:
		return answerOf(c, c.lockCount), true
	case VERTEX_ARRAY_COUNT_EXT, NORMAL_ARRAY_COUNT_EXT, COLOR_ARRAY_COUNT_EXT, INDEX_ARRAY_COUNT_EXT,
		TEXTURE_COORD_ARRAY_COUNT_EXT, EDGE_FLAG_ARRAY_COUNT_EXT:
		return c.numbers(0), true // no element is taken to be static
	}
	for _, kind := range arrayKinds {
		switch a := &c.arrays.slots[c.slotOf(kind)]; pname {
		case kind.capability:
			return c.truth(c.arrays.enabled.Has(c.slotOf(kind))), true
		case kind.xtype:
			return answerOf(c, a.xtype), true
		case kind.size:
			return answerOf(c, a.size), true
		case kind.stride:
			return answerOf(c, a.stride), true
		case kind.binding:
			return answerOf(c, a.buffer.nameOrZero()), true
		}
	}
	return answer{}, false
}
