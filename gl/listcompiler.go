package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/vertex"
	"github.com/glvk/glvk/translate"
)

// A listCompiler builds a display list. It gathers Begin, End and the vertex commands as steps, and
// at each End moves the primitive into a mesh if it can:
//
//	Normal; Begin; Vertex × 4; End; Normal; Begin; Vertex × 4; End; Color
//
// becomes one mesh with normals, whose colour is the one current at the call, and then two steps that
// leave the last normal and the colour current. A primitive stays as steps if another command comes
// in the middle of it, or if an attribute is first given after its first vertex.
type listCompiler struct {
	name uint32
	mode Enum
	list list

	steps []step
	begun bool // the steps have a Begin, and no End after it
	mesh  *translate.Mesh
	attributes

	taken      uint // steps and commands
	isTooLarge bool
}

// attributes holds those that were set since the last other command, and have gone into meshes. They
// are still to be made current.
type attributes struct {
	values vertex.Attributes
	known  vertex.Set
}

// A step sets the attribute in a slot, where a position makes a vertex, or is a Begin or an End.
type step struct {
	slot uint8
	mode uint8
	// single marks a Begin that starts the steps of one command, such as Rect or DrawArrays. That
	// fails as a whole, and leaves the current values as they were.
	single bool
	value  gpu.Vec4
}

const beginStep, endStep = vertex.Slots, vertex.Slots + 1

func (l *listCompiler) start(name uint32, mode Enum) {
	*l = listCompiler{name: name, mode: mode, steps: l.steps[:0]}
}

func (l *listCompiler) finish() *list {
	const keptSteps = 1 << 16
	l.settle()
	done := l.list
	l.start(0, 0)
	if cap(l.steps) > keptSteps {
		l.steps = nil
	}
	return &done
}

// settle turns all that has been gathered into commands.
func (l *listCompiler) settle() {
	l.closeMesh()
	var steps []step
	l.values[vertex.Normal][vertex.OriginOfNormal] = vertex.Spent // a mesh has had it
	for slot := range l.known.All {
		steps = append(steps, step{slot: uint8(slot), value: l.values[slot]})
	}
	if steps = slices.Concat(steps, l.steps); len(steps) > 0 {
		l.list.commands = append(l.list.commands, func(c *Context) { c.runSteps(steps) })
	}
	l.steps, l.known = l.steps[:0], 0
}

func (l *listCompiler) closeMesh() {
	if mesh := l.mesh; mesh != nil {
		mesh.Finish()
		l.list.meshes, l.mesh = append(l.list.meshes, mesh), nil
		l.list.commands = append(l.list.commands, func(c *Context) { c.drawMesh(mesh) })
	}
}

// wholePrimitive reports whether the steps, to which an End is about to be added, are attributes and
// then one primitive whose vertices all have the same attributes.
func (l *listCompiler) wholePrimitive() (mode vertex.Mode, given vertex.Set, whole bool) {
	known := l.known.With(vertex.Position)
	for _, s := range l.steps {
		switch {
		case s.slot == beginStep && !whole:
			mode, whole = vertex.Mode(s.mode), true
		case s.slot >= beginStep, s.slot == vertex.Position && (!whole || given != 0 && given != known):
			return 0, 0, false
		case s.slot == vertex.Position:
			given = known
		default:
			known = known.With(int(s.slot))
		}
	}
	return mode, given, whole && given != 0
}

func (l *listCompiler) end() {
	l.begun = false
	mode, given, whole := l.wholePrimitive()
	if l.isTooLarge {
		return
	}
	if !whole {
		l.steps = append(l.steps, step{slot: endStep})
		l.settle()
		return
	}
	if l.mesh != nil && !l.mesh.Accepts(mode, given) {
		l.closeMesh()
	}
	if l.mesh == nil {
		l.mesh = translate.NewMesh(mode, given)
	}
	vertices, single, before := 0, false, l.attributes
	for _, s := range l.steps {
		switch slot := int(s.slot); slot {
		case beginStep:
			before, single = l.attributes, s.single
		case vertex.Position:
			l.values[slot] = s.value
			l.mesh.Vertex(&l.values)
			vertices++
		default:
			l.values[slot], l.known = s.value, l.known.With(slot)
		}
	}
	l.mesh.End(mode, vertices)
	l.steps = l.steps[:0]
	if single {
		l.attributes = before
	}
}

func (c *Context) runSteps(steps []step) {
	for i := range steps {
		switch s := &steps[i]; s.slot {
		case beginStep:
			if s.single {
				c.runSingle(vertex.Mode(s.mode), steps[i+1:]) // its End is the last step
				return
			}
			c.beginPrimitive(vertex.Mode(s.mode))
		case endStep:
			c.endPrimitive()
		case vertex.Position:
			c.emit(s.value[0], s.value[1], s.value[2], s.value[3])
		default:
			c.state.Current[s.slot] = s.value
		}
	}
}

func (c *Context) runSingle(mode vertex.Mode, steps []step) {
	if current := c.state.Current; !c.refused() {
		c.beginPrimitive(mode)
		c.runSteps(steps)
		c.restoreCurrent(&current)
	}
}

// record adds a command to the open list. Like the functions below, it reports whether that is all:
// whether the command is not also to be executed.
func (c *Context) record(command func(*Context)) bool {
	l := &c.compiler
	if l.begun = false; l.hasRoomForStep() {
		l.settle()
		l.list.commands = append(l.list.commands, command)
	}
	return l.mode == COMPILE
}

func (c *Context) recordAttribute(slot int, value gpu.Vec4) bool {
	if c.compiler.hasRoomForStep() {
		c.compiler.steps = append(c.compiler.steps, step{slot: uint8(slot), value: value})
	}
	return c.compiler.mode == COMPILE
}

func (c *Context) recordBegin(mode Enum, single bool) bool {
	if mode > POLYGON {
		return c.record(func(c *Context) { c.beginPrimitive(vertex.Mode(mode)) })
	}
	c.compiler.steps, c.compiler.begun = append(c.compiler.steps, step{slot: beginStep, mode: uint8(mode), single: single}), true
	return c.compiler.mode == COMPILE
}

func (c *Context) recordEnd() bool {
	if c.compiler.isTooLarge {
		c.compiler.steps = nil
	}
	c.compiler.end()
	return c.compiler.mode == COMPILE
}

// failOrRecord fails a command that records itself. In a list, the error comes at each call.
func (c *Context) failOrRecord(code Enum) {
	failing := c.command
	if !c.recording || !c.record(func(c *Context) { c.command = failing; c.fail(code) }) {
		c.fail(code)
	}
}

// refusedInList fails a command that makes a whole primitive, if the open list is in the middle of one.
func (c *Context) refusedInList() bool {
	if c.recording && (c.compiler.begun || c.blocked) {
		c.failOrRecord(INVALID_OPERATION)
		return true
	}
	return false
}
