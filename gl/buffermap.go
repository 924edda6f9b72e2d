package gl

import "slices"

// A mapping is the part of a buffer that a program has, and the bits with which it asked.
type mapping struct {
	offset, length int
	flags          Enum
}

// These pnames describe a mapping. Programs ask for them with the extension, though only OpenGL 3.0 names them.
const (
	bufferAccessFlags = 0x911F
	bufferMapLength   = 0x9120
	bufferMapOffset   = 0x9121
)

const mapReadWrite = MAP_READ_BIT | MAP_WRITE_BIT

// accessFlags holds the bits for READ_ONLY, WRITE_ONLY and READ_WRITE.
var accessFlags = [...]Enum{MAP_READ_BIT, MAP_WRITE_BIT, mapReadWrite}

func (c *Context) mapBuffer(target, access Enum) []byte {
	if !c.require(access >= READ_ONLY && access <= READ_WRITE, INVALID_ENUM) {
		return nil
	}
	b := c.boundBuffer(target)
	if b == nil {
		return nil
	}
	if !c.require(!b.mapped, INVALID_OPERATION) {
		return nil
	}
	return c.startMapping(b, mapping{offset: 0, length: len(b.data), flags: accessFlags[access-READ_ONLY]})
}

// mapBufferRange has nothing to wait for, since draws have copied what they need from a buffer.
func (c *Context) mapBufferRange(target Enum, offset, length int, flags Enum) []byte {
	const notForReading = MAP_INVALIDATE_RANGE_BIT | MAP_INVALIDATE_BUFFER_BIT | MAP_UNSYNCHRONIZED_BIT
	b := c.boundBuffer(target)
	if b == nil {
		return nil
	}
	if !c.require(offset >= 0 && length >= 0 && length <= len(b.data)-offset, INVALID_VALUE) {
		return nil
	}
	if !c.require(flags&^(mapReadWrite|notForReading|MAP_FLUSH_EXPLICIT_BIT) == 0, INVALID_VALUE) {
		return nil
	}
	reads := flags&MAP_READ_BIT != 0
	writes := flags&MAP_WRITE_BIT != 0
	if !c.require(reads || writes, INVALID_OPERATION) {
		return nil
	}
	if !c.require(!reads || flags&notForReading == 0, INVALID_OPERATION) {
		return nil
	}
	if !c.require(writes || flags&MAP_FLUSH_EXPLICIT_BIT == 0, INVALID_OPERATION) {
		return nil
	}
	if !c.require(length > 0 && !b.mapped, INVALID_OPERATION) {
		return nil
	}
	if flags&MAP_INVALIDATE_BUFFER_BIT != 0 {
		b.dropReads()
	}
	return c.startMapping(b, mapping{offset: offset, length: length, flags: flags})
}

func (c *Context) startMapping(b *buffer, m mapping) []byte {
	if b.data == nil {
		b.data = []byte{} // only a failure is NULL
	}
	c.contents(b)
	b.mapped = true
	b.mapping = m
	b.access = READ_ONLY + Enum(slices.Index(accessFlags[:], m.flags&mapReadWrite))
	return b.mappedBytes()
}

func (b *buffer) mappedBytes() []byte {
	end := b.mapping.offset + b.mapping.length
	return b.data[b.mapping.offset:end:end]
}

// flushMappedBufferRange only checks: the device gets all of a mapping when that ends.
func (c *Context) flushMappedBufferRange(target Enum, offset, length int) {
	b := c.boundBuffer(target)
	if b == nil {
		return
	}
	if !c.require(offset >= 0 && length >= 0, INVALID_VALUE) {
		return
	}
	if !c.require(b.mapping.flags&MAP_FLUSH_EXPLICIT_BIT != 0, INVALID_OPERATION) {
		return
	}
	c.require(length <= b.mapping.length-offset, INVALID_VALUE)
}

func (c *Context) unmapBuffer(target Enum) bool {
	b := c.boundBuffer(target)
	if b == nil {
		return false
	}
	if !c.require(b.mapped, INVALID_OPERATION) {
		return false
	}
	m := b.mapping
	b.mapped = false
	b.mapping = mapping{}
	switch {
	case m.flags&MAP_WRITE_BIT == 0:
	case m.length == len(b.data) || m.flags&MAP_INVALIDATE_BUFFER_BIT != 0:
		c.dropDeviceCopy(b)
	default:
		c.engine.WriteBuffer(&b.resident, m.offset, m.length)
	}
	return true
}

func (c *Context) getBufferPointerv(target, pname Enum) []byte {
	b := c.boundBuffer(target)
	if b == nil {
		return nil
	}
	if !c.require(pname == BUFFER_MAP_POINTER, INVALID_ENUM) {
		return nil
	}
	if !b.mapped {
		return nil
	}
	return b.mappedBytes()
}
