package gl

import "github.com/glvk/glvk/internal/gpu"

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
	deleted       bool

	deviceCopy gpu.Buffer
	streamed   int // bytes drawn from data since it last changed
}

type bufferBindings struct {
	arrayBuffer, elementBuffer, packBuffer, unpackBuffer *buffer
}

func (b *buffer) nameOrZero() uint32 {
	if b == nil {
		return 0
	}
	return b.name
}

// deviceCopy returns the device's copy of a buffer, or nil if a draw of some bytes is to be streamed.
// The copy is made once streaming has cost more than it would.
func (c *Context) deviceCopy(b *buffer, bytes int) gpu.Buffer {
	if b.deviceCopy == nil && !b.deleted {
		if b.streamed > len(b.data) {
			b.streamed = 0
			if copied, err := c.renderer.NewBuffer(c.contents(b)); err == nil {
				b.deviceCopy = copied
				c.publish()
			}
		}
		b.streamed += bytes
	}
	return b.deviceCopy
}

// publish lets the other contexts of the group use a device buffer that this one made unasked.
func (c *Context) publish() {
	if len(c.shared.contexts) > 1 {
		c.check(c.renderer.Flush())
	}
}

// dropDeviceCopy precedes every change of a buffer's bytes.
func (c *Context) dropDeviceCopy(b *buffer) {
	if b.deviceCopy != nil {
		c.shared.sync()
		b.deviceCopy.Release()
	}
	b.deviceCopy, b.streamed = nil, 0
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
	}
	c.fail(INVALID_ENUM)
	return nil
}

// boundBuffer fails, and returns nil, if the target has no buffer.
func (c *Context) boundBuffer(target Enum) *buffer {
	if binding := c.bufferBinding(target); binding != nil && c.require(*binding != nil, INVALID_OPERATION) {
		return *binding
	}
	return nil
}

func (c *Context) genBuffers(out []uint32)   { c.shared.buffers.generate(out) }
func (c *Context) isBuffer(name uint32) bool { return c.shared.buffers.lookUp(name) != nil }

func (c *Context) bindBuffer(target Enum, name uint32) {
	binding := c.bufferBinding(target)
	if binding == nil {
		return
	}
	if *binding = c.shared.buffers.lookUp(name); *binding == nil && name != 0 {
		*binding = &buffer{name: name, usage: STATIC_DRAW, access: READ_WRITE}
		c.shared.buffers.set(name, *binding)
	}
}

func (c *Context) deleteBuffers(buffers []uint32) {
	for _, name := range buffers {
		if b := c.shared.buffers.remove(name); b != nil {
			c.dropDeviceCopy(b)
			b.dropReads()
			b.mapped, b.deleted = false, true
			c.unbindBuffer(b)
		}
	}
}

func (c *Context) unbindBuffer(b *buffer) {
	for _, binding := range []**buffer{&c.arrayBuffer, &c.elementBuffer, &c.packBuffer, &c.unpackBuffer} {
		if *binding == b {
			*binding = nil
		}
	}
	for i := range c.arrays.slots {
		if a := &c.arrays.slots[i]; a.buffer == b {
			a.buffer, a.data = nil, Offset(int(a.data.Uintptr())) // an offset must never be taken for an address
		}
	}
}

func (c *Context) bufferData(target Enum, size int, data Data, usage Enum) {
	// The usages come in three groups of three, four apart.
	validUsage := usage >= STREAM_DRAW && usage <= DYNAMIC_COPY && (usage-STREAM_DRAW)%4 != 3
	if !c.require(validUsage, INVALID_ENUM) || !c.require(size >= 0, INVALID_VALUE) {
		return
	}
	b := c.boundBuffer(target)
	if b == nil || !c.require(size <= maxBufferSize, OUT_OF_MEMORY) {
		return
	}
	bytes, ok := c.source(data, nil, size)
	if !ok {
		return
	}
	c.dropDeviceCopy(b)
	b.dropReads()
	// Draws have taken what they need, so the memory serves again.
	if size > cap(b.data) || size < cap(b.data)/4 {
		b.data = make([]byte, size)
	}
	b.data, b.usage, b.access, b.mapped = b.data[:size], usage, READ_WRITE, false
	copy(b.data, bytes)
}

// bufferRange returns a part of a bound buffer and the client memory that matches it.
func (c *Context) bufferRange(target Enum, offset, size int, data Data) (b *buffer, client []byte) {
	b = c.boundBuffer(target)
	if b == nil || !c.require(offset >= 0 && size >= 0 && size <= len(b.data)-offset, INVALID_VALUE) ||
		!c.require(!b.mapped, INVALID_OPERATION) {
		return nil, nil
	}
	client, _ = c.source(data, nil, size)
	return b, client
}

func (c *Context) bufferSubData(target Enum, offset, size int, data Data) {
	if b, client := c.bufferRange(target, offset, size, data); client != nil {
		c.dropDeviceCopy(b)
		copy(c.contents(b)[offset:], client)
	}
}

func (c *Context) getBufferSubData(target Enum, offset, size int, data Data) {
	if b, client := c.bufferRange(target, offset, size, data); client != nil {
		copy(client, c.contents(b)[offset:])
	}
}

func (c *Context) mapBuffer(target, access Enum) []byte {
	if !c.require(access >= READ_ONLY && access <= READ_WRITE, INVALID_ENUM) {
		return nil
	}
	b := c.boundBuffer(target)
	if b == nil || !c.require(!b.mapped, INVALID_OPERATION) {
		return nil
	}
	if access != READ_ONLY {
		c.dropDeviceCopy(b)
	}
	if b.data == nil {
		b.data = []byte{} // only a failure is NULL
	}
	b.mapped, b.access = true, access
	return c.contents(b)
}

func (c *Context) unmapBuffer(target Enum) bool {
	b := c.boundBuffer(target)
	if b == nil || !c.require(b.mapped, INVALID_OPERATION) {
		return false
	}
	b.mapped = false
	return true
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
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) getBufferPointerv(target, pname Enum) []byte {
	if b := c.boundBuffer(target); b != nil && c.require(pname == BUFFER_MAP_POINTER, INVALID_ENUM) && b.mapped {
		return b.data
	}
	return nil
}
