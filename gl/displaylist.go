package gl

import (
	"encoding/binary"
	"math"

	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/draw/displaylist"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// maxListRange bounds one call of GenLists.
const maxListRange = 1 << 22

type list = displaylist.List[*Context]

type listContext struct {
	// The name and the mode of the open list, or zero.
	listName uint32
	listMode Enum
	compiler displaylist.Compiler[*Context]
	nesting  int
}

func (c *Context) isList(name uint32) bool { return c.shared.lists.inUse(name) }
func (c *Context) listBase(base uint32)    { c.state.ListBase = base }

func (c *Context) genLists(count int) uint32 {
	if !c.require(count >= 0, INVALID_VALUE) {
		return 0
	}
	if count == 0 {
		return 0
	}
	if !c.require(count <= maxListRange, OUT_OF_MEMORY) {
		return 0
	}
	return c.shared.lists.reserve(count)
}

func (c *Context) deleteLists(first uint32, count int) {
	if !c.require(count >= 0, INVALID_VALUE) {
		return
	}
	c.shared.lists.removeRange(first, count, c.releaseList)
}

func (c *Context) releaseList(l *list) {
	if l != nil {
		c.engine.ReleaseGeometry(l)
	}
}

func (c *Context) newList(name uint32, mode Enum) {
	if !c.require(name != 0, INVALID_VALUE) {
		return
	}
	if !c.require(mode == COMPILE || mode == COMPILE_AND_EXECUTE, INVALID_ENUM) {
		return
	}
	if !c.require(!c.recording, INVALID_OPERATION) {
		return
	}
	c.listName = name
	c.listMode = mode
	c.recording = true
}

// endList replaces the old list of the name only now, so that the new one may have called it.
func (c *Context) endList() {
	if !c.require(c.recording, INVALID_OPERATION) {
		return
	}
	compiled, fits := c.compiler.Finish()
	if c.require(fits, OUT_OF_MEMORY) {
		c.releaseList(c.shared.lists.lookUp(c.listName))
		c.shared.lists.set(c.listName, &compiled)
	}
	c.listName = 0
	c.listMode = 0
	c.recording = false
}

func (c *Context) callList(name uint32) {
	if c.recording && c.record(func(c *Context) { c.runList(name) }) {
		return
	}
	c.runList(name)
}

// runList executes a list and records none of its commands. Past the limit of nesting, a call is
// ignored, as section 5.4 says.
func (c *Context) runList(name uint32) {
	l := c.shared.lists.lookUp(name)
	if l == nil || c.nesting >= limit.ListNesting {
		return
	}
	recording := c.recording
	c.nesting++
	c.recording = false
	for i := range *l {
		switch item := &(*l)[i]; {
		case item.Command != nil:
			item.Command(c)
		case item.Mesh != nil:
			c.drawMesh(item.Mesh)
		default:
			c.runSteps(item.Steps)
		}
	}
	c.nesting--
	c.recording = recording
	c.engine.AllowStreaming(!recording)
}

func (c *Context) callLists(count int, xtype Enum, lists Data) {
	size := vertex.TypeSize(xtype)
	if xtype >= GL_2_BYTES {
		size = 2 + int(xtype-GL_2_BYTES)
	}
	switch {
	case xtype < BYTE || xtype > GL_4_BYTES:
		c.failOrRecord(INVALID_ENUM)
		return
	case count < 0:
		c.failOrRecord(INVALID_VALUE)
		return
	}
	offsets, _ := c.source(lists, nil, count*size)
	if c.recording {
		saved := append([]byte(nil), offsets...)
		if c.record(func(c *Context) { c.runLists(xtype, size, saved) }) {
			return
		}
	}
	c.runLists(xtype, size, offsets)
}

func (c *Context) runLists(xtype Enum, size int, offsets []byte) {
	base := c.state.ListBase
	for i := 0; i < len(offsets); i += size {
		c.runList(base + listOffset(xtype, offsets[i:i+size]))
	}
}

func listOffset(xtype Enum, bytes []byte) (offset uint32) {
	switch xtype {
	case BYTE:
		return uint32(int8(bytes[0]))
	case SHORT:
		return uint32(int16(binary.NativeEndian.Uint16(bytes)))
	case UNSIGNED_SHORT:
		return uint32(binary.NativeEndian.Uint16(bytes))
	case INT, UNSIGNED_INT:
		return binary.NativeEndian.Uint32(bytes)
	case FLOAT:
		value := math.Float32frombits(binary.NativeEndian.Uint32(bytes))
		return uint32(numeric.Round(math.Floor(float64(value))))
	}
	for _, b := range bytes {
		offset = offset<<8 | uint32(b)
	}
	return offset
}

func (c *Context) drawMesh(mesh *translate.Mesh) {
	if c.refused() {
		return
	}
	if c.isRendering() && !c.engine.Prepare() {
		return
	}
	if !c.examinesVertices() {
		c.engine.DrawMesh(mesh)
		return
	}
	current := c.state.Current
	mesh.Replay(&c.state.Current, c.beginPrimitive, c.emit, c.endPrimitive)
	c.restoreCurrent(&current)
}

func (c *Context) runSteps(steps []displaylist.Step) {
	for i := range steps {
		switch s := &steps[i]; s.Slot {
		case displaylist.BeginStep:
			if s.Single {
				c.runSingle(s.Mode, steps[i+1:])
				return
			}
			c.beginPrimitive(s.Mode)
		case displaylist.EndStep:
			c.endPrimitive()
		case vertex.Position:
			c.emit(s.Value[0], s.Value[1], s.Value[2], s.Value[3])
		default:
			c.state.Current[s.Slot] = s.Value
		}
	}
}

func (c *Context) runSingle(mode vertex.Mode, steps []displaylist.Step) {
	current := c.state.Current
	if c.refused() {
		return
	}
	c.beginPrimitive(mode)
	c.runSteps(steps)
	c.restoreCurrent(&current)
}
