package program

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/emit"
	"github.com/glvk/glvk/internal/shader/interp"
)

// A Stage is code, and all that it reads in one context.
type Stage struct {
	*Code
	// Record is the stage's part of the object record.
	Record []gpu.Vec4

	user   *User
	blocks []block
	// uniforms has room for every block, then for the numbers of every sampler, and then for places.
	uniforms []gpu.Vec4
	// places is that of [emit.Layout]. It is empty if a device might have no room for it.
	places       []float32
	blocksEnd    int
	uniformsNew  bool
	smallChanges int

	sampling samplings
	variant  *gpu.Program // nil until it is asked for
	variants map[samplings]*gpu.Program
	flexible map[samplings]*gpu.Program
	issued   []*gpu.Program // every variant so far, also those of earlier places of the blocks
	machine  *interp.Machine
	scratch  [4]gpu.Vec4
}

// samplings holds a [gpu.Unit.Sampling] for each sampler.
type samplings [limit.TextureImageUnits]uint32

type block struct {
	emit.BlockLayout
	values []gpu.Vec4 // in the uniforms or in the record
	// changes counts those that ended a small draw. Changed says that one is still to be counted.
	changes int
	changed bool
}

func newStage(code *Code, user *User) *Stage {
	s := &Stage{Code: code, user: user, blocks: make([]block, len(code.Blocks)), uniformsNew: true}
	for i, b := range code.Blocks {
		s.blocks[i].Offset = s.blocksEnd
		s.blocksEnd += b.Size
	}
	s.allocateUniforms()
	s.Record = make([]gpu.Vec4, 0, mostRecord)
	for i, b := range code.Blocks {
		s.blocks[i].values = s.uniforms[s.blocks[i].Offset:][:b.Size]
		if b.State == nil {
			copy(s.blocks[i].values, code.Values[b.Uniform:])
		}
	}
	return s
}

func (s *Stage) allocateUniforms() {
	const leastUniforms = 1024 // of any device
	end := s.placesOffset()
	size := end + (len(s.blocks)+3)/4
	if size > leastUniforms {
		s.uniforms = make([]gpu.Vec4, end)
		return
	}
	s.uniforms = make([]gpu.Vec4, size)
	s.places = raw.View[float32](raw.Bytes(s.uniforms[end:]))
	for i := range s.places {
		s.places[i] = -1
	}
}

func (s *Stage) noteChange(b *block) {
	if !b.InRecord {
		b.changed, s.uniformsNew = true, true
	}
}

// RefreshAll reads all the built-in state and all the parameters again.
func (s *Stage) RefreshAll() { s.refresh(s.state) }

// RefreshObject reads what depends on the modelview, the projection or a material.
func (s *Stage) RefreshObject() { s.refresh(s.varying) }

// RefreshParameters reads those of an assembly program.
func (s *Stage) RefreshParameters() { s.refresh(s.parameters) }

func (s *Stage) refresh(blocks []int32) {
	for _, i := range blocks {
		b := &s.blocks[i]
		switch matrix := s.matrices[i]; {
		case matrix == shader.NoFixedMatrix:
			s.refreshStates(b, s.Blocks[i].State)
		case b.InRecord:
			s.user.State.FixedMatrix(matrix, b.values)
		default:
			columns := s.scratch[:len(b.values)]
			s.user.State.FixedMatrix(matrix, columns)
			s.set(b, 0, columns...)
		}
	}
}

func (s *Stage) refreshStates(b *block, states []shader.State) {
	environment := s.user.Environment[s.Kind][:]
	for i := range states {
		switch index, local, isParameter := states[i].Parameter(); {
		case !isParameter:
			s.set(b, i, s.user.State.BuiltIn(states[i]))
		case local:
			s.set(b, i, s.Values[index:index+1]...)
		default:
			s.set(b, i, environment[index:index+1]...)
		}
	}
}

func (s *Stage) set(b *block, at int, values ...gpu.Vec4) {
	if place := b.values[at:][:len(values)]; !raw.EqualSlices(place, values) {
		copy(place, values)
		s.noteChange(b)
	}
}

// ResendUniforms makes the next TakeUniforms report a change.
func (s *Stage) ResendUniforms() { s.uniformsNew = true }

// TakeUniforms returns the block of uniforms, and whether it has changed since the last call.
func (s *Stage) TakeUniforms() (uniforms []gpu.Vec4, changed bool) {
	changed = s.uniformsNew
	s.uniformsNew = false
	return s.uniforms, changed
}

const (
	// mostRecord is each stage's half of what fixed function and a colour leave of a record.
	mostRecord = (gpu.ObjectSize - gpu.FixedObjectSize - 1) / 2
	// Blocks move to the record once changes of uniforms have ended this many small draws.
	smallDrawsBeforeMoving = 8
	// Those blocks move that have ended at least this many of them.
	drawsEndedByABlock = 2
)

// NoteSmallDraw says that the last draw is small, and could take more primitives. It reports whether blocks have
// moved to the record, so that the stage has a new Variant.
func (s *Stage) NoteSmallDraw() (moved bool) {
	if !s.uniformsNew {
		return false
	}
	for i := range s.blocks {
		if b := &s.blocks[i]; b.changed {
			b.changes++
			b.changed = false
		}
	}
	s.smallChanges++
	if s.smallChanges < smallDrawsBeforeMoving {
		return false
	}
	// Moving some would gain nothing while another still ends each draw.
	size := len(s.Record)
	for _, b := range s.blocks {
		if b.changes >= drawsEndedByABlock {
			size += len(b.values)
		}
	}
	for i := range s.blocks {
		b := &s.blocks[i]
		if at := len(s.Record); b.changes >= drawsEndedByABlock && size <= mostRecord {
			s.Record = append(s.Record, b.values...)
			b.BlockLayout = emit.BlockLayout{InRecord: true, Offset: at}
			b.values = s.Record[at:]
			if len(s.places) > 0 {
				s.places[i] = float32(at)
			}
			moved = true
			s.variant = nil
			s.variants = nil
		}
		b.changes = 0
	}
	s.smallChanges = 0
	return moved
}
