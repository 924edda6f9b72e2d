package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

type attribStacks struct {
	serverStack []savedAttributes
	clientStack []savedClientAttributes
}

// savedAttributes holds some groups of the state.
type savedAttributes struct {
	groups Enum
	state  glstate.State
	pixels savedPixelState
}

type savedClientAttributes struct {
	groups       Enum
	pack, unpack pixel.Store
	arrays       vertexArrayObject
	bound        *vertexArrayObject
	options      arrayOptions
	buffers      bufferBindings
}

func (c *Context) saveAttributes(saved *savedAttributes, groups Enum) {
	saved.groups = groups
	c.state.Save(&saved.state, groups)
	c.savePixelState(&saved.pixels, groups)
}

func (c *Context) restoreAttributes(saved *savedAttributes) {
	c.state.Restore(&saved.state, saved.groups)
	c.restorePixelState(saved.groups, &saved.pixels)
}

func (c *Context) pushAttrib(groups Enum) {
	if !c.require(len(c.serverStack) < limit.AttribStack, STACK_OVERFLOW) {
		return
	}
	top := len(c.serverStack)
	c.serverStack = slices.Grow(c.serverStack, 1)[:top+1]
	c.saveAttributes(&c.serverStack[top], groups)
}

func (c *Context) popAttrib() {
	top := len(c.serverStack) - 1
	if !c.require(top >= 0, STACK_UNDERFLOW) {
		return
	}
	c.restoreAttributes(&c.serverStack[top])
	c.serverStack = c.serverStack[:top]
}

func (c *Context) pushClientAttrib(groups Enum) {
	if !c.require(len(c.clientStack) < limit.AttribStack, STACK_OVERFLOW) {
		return
	}
	c.clientStack = append(c.clientStack, savedClientAttributes{
		groups:  groups,
		pack:    c.state.Pack,
		unpack:  c.state.Unpack,
		arrays:  *c.arrays,
		bound:   c.arrays,
		options: c.arrayOptions,
		buffers: c.bufferBindings,
	})
}

func (c *Context) popClientAttrib() {
	top := len(c.clientStack) - 1
	if !c.require(top >= 0, STACK_UNDERFLOW) {
		return
	}
	saved := &c.clientStack[top]
	if saved.groups&CLIENT_PIXEL_STORE_BIT != 0 {
		c.state.Pack, c.state.Unpack = saved.pack, saved.unpack
		c.packBuffer = saved.buffers.packBuffer
		c.unpackBuffer = saved.buffers.unpackBuffer
	}
	if saved.groups&CLIENT_VERTEX_ARRAY_BIT != 0 {
		c.arrayOptions = saved.options
		c.arrayBuffer = saved.buffers.arrayBuffer
		if name := saved.bound.name; name == 0 || c.vertexArrays.lookUp(name) == saved.bound {
			c.bindVertexArray(name)
			*c.arrays = saved.arrays
			c.elementBuffer = saved.buffers.elementBuffer
		}
	}
	// A buffer that was deleted meanwhile does not come back.
	unbindIfDeleted := func(b *buffer) {
		if b != nil && b.deleted {
			c.unbindBuffer(b)
		}
	}
	for _, b := range []*buffer{c.arrayBuffer, c.elementBuffer, c.packBuffer, c.unpackBuffer} {
		unbindIfDeleted(b)
	}
	for i := range c.arrays.slots {
		unbindIfDeleted(c.arrays.slots[i].buffer)
	}
	*saved = savedClientAttributes{}
	c.clientStack = c.clientStack[:top]
}
