package displaylist

import (
	"slices"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// A Compiler builds a display list. It gathers Begin, End and the vertex commands as steps, and
// at each End moves the primitive into a mesh if it can:
//
//	Normal; Begin; Vertex × 4; End; Normal; Begin; Vertex × 4; End; Color
//
// becomes one mesh with normals, whose colour is the one current at the call, and then two steps that
// leave the last normal and the colour current. A primitive stays as steps if another command comes
// in the middle of it, or if an attribute is first given after its first vertex.
type Compiler[C any] struct {
	list List[C]

	steps     []Step
	begun     bool // the steps have a Begin, and no End after it
	lastBegin Step
	vertices  int // since that
	mesh      *translate.Mesh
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

// Finish returns the list, and starts the next. It reports false for one that has outgrown a 32-bit process.
func (l *Compiler[C]) Finish() (_ List[C], ok bool) {
	const keptSteps = 2 * longestPiece
	const growthFactor = 4 // append has left smaller copies behind
	if l.isTooLarge {
		*l = Compiler[C]{}
		return nil, false
	}
	l.flushSteps()
	done := l.list
	*l = Compiler[C]{steps: l.steps}
	if cap(l.steps) > keptSteps {
		garbage.Note(growthFactor * cap(l.steps) * stepBytes)
		l.steps = nil
	}
	return done, true
}

// Command adds any command but those below.
func (l *Compiler[C]) Command(command func(C)) {
	l.begun = false
	if l.hasRoomForStep() {
		l.flushSteps()
		l.list = append(l.list, Item[C]{Command: command})
	}
}

// Attribute adds a command that sets a current value, or with a position makes a vertex.
func (l *Compiler[C]) Attribute(slot int, value gpu.Vec4) {
	if l.hasRoomForStep() {
		l.steps = append(l.steps, Step{Slot: uint8(slot), Value: value})
	}
	if slot == vertex.Position && l.begun {
		l.vertices++
		l.cutLongPrimitive()
	}
}

// longestPiece is the number of steps after which separate points, lines or polygons go on under a new Begin.
const longestPiece = 1 << 15

// cutLongPrimitive keeps the steps of a huge draw from taking many times the memory of its vertices.
func (l *Compiler[C]) cutLongPrimitive() {
	const wholePrimitives = 12 // vertices, in every mode that is cut
	if len(l.steps) < longestPiece || l.vertices%wholePrimitives != 0 {
		return
	}
	switch begin := l.lastBegin; begin.Mode {
	case vertex.Points, vertex.Lines, vertex.Triangles, vertex.Quads:
		l.End()
		l.Begin(begin.Mode, begin.Single)
	}
}

// Begin adds a Begin. See [Step.Single].
func (l *Compiler[C]) Begin(mode vertex.Mode, single bool) {
	step := Step{Slot: BeginStep, Mode: mode, Single: single}
	l.steps = append(l.steps, step)
	if !l.begun { // otherwise this one will be refused
		l.lastBegin = step
		l.vertices = 0
	}
	l.begun = true
}

// HasBegun reports whether the list is known to be between a Begin and an End.
func (l *Compiler[C]) HasBegun() bool { return l.begun }

// DropUnfinishedCommand removes the steps of an array draw that never reached its End.
func (l *Compiler[C]) DropUnfinishedCommand() {
	for i := len(l.steps) - 1; l.begun && i >= 0; i-- {
		if s := &l.steps[i]; s.Slot == BeginStep {
			if s.Single {
				l.steps = l.steps[:i]
				l.begun = false
			}
			return
		}
	}
}

// flushSteps turns all that has been gathered into items.
func (l *Compiler[C]) flushSteps() {
	l.closeMesh()
	var steps []Step
	l.values[vertex.Normal][vertex.OriginOfNormal] = vertex.Spent // a mesh has had it
	for slot := range l.known.All {
		steps = append(steps, Step{Slot: uint8(slot), Value: l.values[slot]})
	}
	steps = slices.Concat(steps, l.steps)
	if len(steps) > 0 {
		l.list = append(l.list, Item[C]{Steps: steps})
	}
	l.steps = l.steps[:0]
	l.known = 0
}

func (l *Compiler[C]) closeMesh() {
	if mesh := l.mesh; mesh != nil {
		mesh.Finish()
		l.list = append(l.list, Item[C]{Mesh: mesh})
		l.mesh = nil
	}
}

// wholePrimitive reports whether the steps, to which an End is about to be added, are attributes and
// then one primitive whose vertices all have the same attributes.
func (l *Compiler[C]) wholePrimitive() (mode vertex.Mode, given vertex.Set, whole bool) {
	known := l.known.With(vertex.Position)
	for _, s := range l.steps {
		switch {
		case s.Slot == BeginStep && !whole:
			mode = s.Mode
			whole = true
		case s.Slot >= BeginStep:
			return 0, 0, false
		case s.Slot == vertex.Position:
			hasNewAttribute := given != 0 && given != known
			if !whole || hasNewAttribute {
				return 0, 0, false
			}
			given = known
		default:
			known = known.With(int(s.Slot))
		}
	}
	return mode, given, whole && given != 0
}

// End adds an End.
func (l *Compiler[C]) End() {
	l.begun = false
	if l.isTooLarge {
		l.steps = nil
		return
	}
	mode, given, whole := l.wholePrimitive()
	if !whole {
		l.steps = append(l.steps, Step{Slot: EndStep})
		l.flushSteps()
		return
	}
	if l.mesh != nil && !l.mesh.Accepts(mode, given) {
		l.closeMesh()
	}
	if l.mesh == nil {
		l.mesh = translate.NewMesh(mode, given)
	}
	vertices := 0
	single := false
	before := l.attributes
	for _, s := range l.steps {
		switch slot := int(s.Slot); slot {
		case BeginStep:
			before = l.attributes
			single = s.Single
		case vertex.Position:
			l.values[slot] = s.Value
			l.mesh.Vertex(&l.values)
			vertices++
		default:
			l.values[slot] = s.Value
			l.known = l.known.With(slot)
		}
	}
	l.mesh.End(mode, vertices)
	l.steps = l.steps[:0]
	if single {
		l.attributes = before
	}
}

// hasRoomForStep reports whether the open list can take another step, or a command.
func (l *Compiler[C]) hasRoomForStep() bool {
	const (
		stepsPerCheck = 1024
		// A step also becomes a part of a mesh, and a command has its arguments.
		bytesPerStep = 4 * int64(stepBytes)
	)
	l.taken++
	if l.taken%stepsPerCheck == 0 && !l.isTooLarge {
		// The steps of one primitive are copied whole as they grow.
		l.isTooLarge = !room.InHeap(bytesPerStep*stepsPerCheck + int64(len(l.steps))*int64(stepBytes))
	}
	return !l.isTooLarge
}
