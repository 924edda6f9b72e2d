package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// record adds a command to the open list. Like the functions below, it reports true if the list is only compiled,
// so that the caller must not execute the command.
func (c *Context) record(command func(*Context)) bool {
	c.compiler.Command(command)
	return c.listMode == COMPILE
}

// Keeping recordAttribute out of line keeps the vertex commands short.
//
//go:noinline
func (c *Context) recordAttribute(slot int, value gpu.Vec4) bool {
	c.compiler.Attribute(slot, value)
	return c.listMode == COMPILE
}

func (c *Context) recordBegin(mode Enum, single bool) bool {
	if mode > POLYGON {
		return c.record(func(c *Context) { c.beginPrimitive(vertex.Mode(mode)) })
	}
	c.compiler.Begin(vertex.Mode(mode), single)
	return c.listMode == COMPILE
}

func (c *Context) recordEnd() bool {
	c.compiler.End()
	return c.listMode == COMPILE
}

// failOrRecord fails a command that records itself. In a list, the error comes at each call.
func (c *Context) failOrRecord(code Enum) {
	if c.recording && c.recordFailure(c.command, code) {
		return
	}
	c.fail(code)
}

func (c *Context) recordFailure(failing command, code Enum) bool {
	return c.record(func(c *Context) {
		c.command = failing
		c.fail(code)
	})
}

// refusedInList fails a command that makes a whole primitive, if the open list is in the middle of one.
func (c *Context) refusedInList() bool {
	if c.recording && (c.compiler.HasBegun() || c.blocked) {
		c.failOrRecord(INVALID_OPERATION)
		return true
	}
	return false
}
