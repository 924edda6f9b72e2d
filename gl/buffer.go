package gl

import (
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// maxBufferSize is the size of the largest buffer object, whose BUFFER_SIZE must fit a GLint.
const maxBufferSize = 1<<31 - 1

// A buffer is a buffer object. Its bytes live in host memory, so mapping and reading it wait only
// for pixels that were read into it. Vertex data that stays unchanged gets a copy on the device.
type buffer struct {
	name          uint32
	data          []byte // the bytes are reached through [Context.contents]
	reads         []pendingRead
	usage, access Enum
	mapped        bool
	mapping       mapping // zero unless mapped
	deleted       bool

	resident vertex.Resident
}

type bufferBindings struct {
	arrayBuffer, elementBuffer, packBuffer, unpackBuffer *buffer
	copyReadBuffer, copyWriteBuffer                      *buffer
}

func (b *buffer) nameOrZero() uint32 {
	if b == nil {
		return 0
	}
	return b.name
}

// holds reports whether a range of bytes lies within the buffer.
func (b *buffer) holds(offset, size int) bool {
	return offset >= 0 && size >= 0 && size <= len(b.data)-offset
}

// residence returns the device's side of a buffer, or nil if it is to have none.
func (b *buffer) residence() *vertex.Resident {
	if b == nil || b.deleted {
		return nil
	}
	return &b.resident
}

// dropDeviceCopy goes with every change of a buffer's bytes, unless the part that has changed is known.
func (c *Context) dropDeviceCopy(b *buffer) {
	c.engine.ReplaceBuffer(&b.resident, b.data, b.usage == STATIC_DRAW)
}

func (c *Context) bufferBinding(target Enum) **buffer {
	switch target {
	case ARRAY_BUFFER:
		return &c.arrayBuffer
	case ELEMENT_ARRAY_BUFFER:
		return &c.elementBuffer
	case PIXEL_PACK_BUFFER_ARB:
		return &c.packBuffer
	case PIXEL_UNPACK_BUFFER_ARB:
		return &c.unpackBuffer
	case COPY_READ_BUFFER:
		return &c.copyReadBuffer
	case COPY_WRITE_BUFFER:
		return &c.copyWriteBuffer
	}
	c.fail(INVALID_ENUM)
	return nil
}

// boundBuffer fails, and returns nil, if the target has no buffer.
func (c *Context) boundBuffer(target Enum) *buffer {
	binding := c.bufferBinding(target)
	if binding == nil {
		return nil
	}
	if !c.require(*binding != nil, INVALID_OPERATION) {
		return nil
	}
	return *binding
}

func (c *Context) genBuffers(out []uint32)   { c.shared.buffers.generate(out) }
func (c *Context) isBuffer(name uint32) bool { return c.shared.buffers.lookUp(name) != nil }

func (c *Context) bindBuffer(target Enum, name uint32) {
	binding := c.bufferBinding(target)
	if binding == nil {
		return
	}
	*binding = c.shared.buffers.lookUp(name)
	if *binding == nil && name != 0 {
		*binding = &buffer{name: name, usage: STATIC_DRAW, access: READ_WRITE}
		c.shared.buffers.set(name, *binding)
	}
}

func (c *Context) deleteBuffers(buffers []uint32) {
	for _, name := range buffers {
		if b := c.shared.buffers.remove(name); b != nil {
			c.dropDeviceCopy(b)
			b.dropReads()
			garbage.Note(cap(b.data))
			b.mapped = false
			b.mapping = mapping{}
			b.deleted = true
			c.unbindBuffer(b)
		}
	}
}

func (c *Context) unbindBuffer(b *buffer) {
	for _, binding := range []**buffer{&c.arrayBuffer, &c.elementBuffer, &c.packBuffer, &c.unpackBuffer, &c.copyReadBuffer, &c.copyWriteBuffer} {
		if *binding == b {
			*binding = nil
		}
	}
	for i := range c.arrays.slots {
		if a := &c.arrays.slots[i]; a.buffer == b {
			a.buffer = nil
			a.data = Offset(int(a.data.Uintptr())) // an offset must never be taken for an address
		}
	}
}

func (c *Context) bufferData(target Enum, size int, data Data, usage Enum) {
	// The usages come in three groups of three, four apart.
	validUsage := usage >= STREAM_DRAW && usage <= DYNAMIC_COPY && (usage-STREAM_DRAW)%4 != 3
	if !c.require(validUsage, INVALID_ENUM) {
		return
	}
	if !c.require(size >= 0, INVALID_VALUE) {
		return
	}
	b := c.boundBuffer(target)
	if b == nil {
		return
	}
	// Draws have copied what they need, so reuse the allocation.
	fits := size <= cap(b.data) && size >= cap(b.data)/4
	if !c.require(size <= maxBufferSize && (fits || room.InHeap(int64(size))), OUT_OF_MEMORY) {
		return
	}
	bytes, ok := c.source(data, nil, size)
	if !ok {
		return
	}
	b.dropReads()
	if !fits {
		garbage.Note(cap(b.data))
		b.data = make([]byte, size)
	}
	b.data = b.data[:size]
	b.usage = usage
	b.access = READ_WRITE
	b.mapped = false
	b.mapping = mapping{}
	c.dropDeviceCopy(b)
	copy(b.data, bytes)
}

// bufferRange returns a part of a bound buffer and the client memory that matches it.
func (c *Context) bufferRange(target Enum, offset, size int, data Data) (b *buffer, client []byte) {
	b = c.boundBuffer(target)
	if b == nil {
		return nil, nil
	}
	if !c.require(b.holds(offset, size), INVALID_VALUE) {
		return nil, nil
	}
	if !c.require(!b.mapped, INVALID_OPERATION) {
		return nil, nil
	}
	client, _ = c.source(data, nil, size)
	return b, client
}

func (c *Context) bufferSubData(target Enum, offset, size int, data Data) {
	if b, client := c.bufferRange(target, offset, size, data); client != nil {
		copy(c.contents(b)[offset:], client)
		c.engine.WriteBuffer(&b.resident, offset, size)
	}
}

func (c *Context) getBufferSubData(target Enum, offset, size int, data Data) {
	if b, client := c.bufferRange(target, offset, size, data); client != nil {
		copy(client, c.contents(b)[offset:])
	}
}

func (c *Context) copyBufferSubData(readTarget, writeTarget Enum, readOffset, writeOffset, size int) {
	from := c.boundBuffer(readTarget)
	if from == nil {
		return
	}
	to := c.boundBuffer(writeTarget)
	if to == nil {
		return
	}
	if !c.require(!from.mapped && !to.mapped, INVALID_OPERATION) {
		return
	}
	if !c.require(from.holds(readOffset, size) && to.holds(writeOffset, size), INVALID_VALUE) {
		return
	}
	overlaps := from == to && readOffset < writeOffset+size && writeOffset < readOffset+size
	if !c.require(!overlaps, INVALID_VALUE) {
		return
	}
	source := c.contents(from)[readOffset:][:size]
	copy(c.contents(to)[writeOffset:], source)
	c.engine.WriteBuffer(&to.resident, writeOffset, size)
}

func (c *Context) getBufferParameter(target, pname Enum) answer {
	b := c.boundBuffer(target)
	if b == nil {
		return answer{}
	}
	switch pname {
	case BUFFER_SIZE:
		return answerOf(c, len(b.data))
	case BUFFER_USAGE:
		return answerOf(c, b.usage)
	case BUFFER_ACCESS:
		return answerOf(c, b.access)
	case BUFFER_MAPPED:
		return c.truth(b.mapped)
	case bufferAccessFlags:
		return answerOf(c, b.mapping.flags)
	case bufferMapOffset:
		return answerOf(c, b.mapping.offset)
	case bufferMapLength:
		return answerOf(c, b.mapping.length)
	}
	return c.invalid(INVALID_ENUM)
}
