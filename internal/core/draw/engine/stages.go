package engine

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/shader"
)

// stages holds the programs that replace the two stages of fixed function.
type stages struct {
	user program.User
	// current holds the vertex and the fragment stage that draws use, or nil for fixed function.
	current [2]*program.Stage
	record  []gpu.Vec4 // the whole object record
	placer  program.Placer
}

func (s *stages) reset(state *glstate.State) {
	s.current = [2]*program.Stage{}
	s.placer = program.Placer{Modelview: &state.Modelview.Top, Projection: &state.Projection.Top}
}

func (s *stages) exist() bool {
	return s.current[shader.Vertex] != nil || s.current[shader.Fragment] != nil
}

func (s *stages) use(codes [2]*program.Code) {
	for kind, code := range codes {
		stage := s.user.Stage(code)
		if stage != nil && stage != s.current[kind] {
			stage.ResendUniforms() // the translator has those of another stage
		}
		s.current[kind] = stage
	}
	s.placer.Stage = s.current[shader.Vertex]
}

// addTo puts the programs into a pipeline that has just been derived. Their parts of a record follow fixed function's.
func (s *stages) addTo(pipeline *gpu.Pipeline, fixedRecordSize int) {
	offset := fixedRecordSize
	for kind, field := range [2]int{gpu.ModeVertexRecordAt, gpu.ModeFragmentRecordAt} {
		stage := s.current[kind]
		if stage == nil {
			continue
		}
		pipeline.Programs[kind] = stage.Variant()
		if len(stage.Record) > 0 {
			pipeline.Shader.Modes |= uint64(offset) << field
		}
		offset += len(stage.Record)
	}
}

// HasProgram reports whether a program is enabled in place of a stage of fixed function.
func (e *Engine) HasProgram(kind shader.Kind) bool {
	_, isEnabled := e.enabledCode(kind)
	return isEnabled
}

func (e *Engine) enabledCode(kind shader.Kind) (*program.Code, bool) {
	for _, source := range e.bound.Sources {
		if code, isEnabled := source.Enabled(kind); isEnabled {
			return code, true
		}
	}
	return nil, false
}

// codeOf returns the program of a stage, or nil for fixed function. It refuses a source that is enabled and has no code.
func (e *Engine) codeOf(kind shader.Kind) (_ *program.Code, ok bool) {
	code, isEnabled := e.enabledCode(kind)
	if isEnabled && code == nil {
		e.onError(Refusal(enum.INVALID_OPERATION))
		return nil, false
	}
	return code, true
}

// findStages reports false if the programs cannot draw.
func (e *Engine) findStages() bool {
	if e.isInvalid(DrawState) && !e.chooseStages() {
		return false
	}
	if !e.stages.exist() {
		return !e.profile.NoFixedFunction
	}
	// Games leave a sampler that they do not need at unit 0. Each then reads the unit's texture of its own kind.
	if e.profile.Strict && program.SamplersClash(e.surroundings.Programs) {
		e.onError(Refusal(enum.INVALID_OPERATION))
		return false
	}
	return true
}

func (e *Engine) chooseStages() (ok bool) {
	var codes [2]*program.Code
	if e.surroundings.Pixels == gpu.NoPixels {
		codes[shader.Vertex], ok = e.codeOf(shader.Vertex)
		if !ok {
			return false
		}
	}
	codes[shader.Fragment], ok = e.codeOf(shader.Fragment)
	if ok && codes != e.surroundings.Programs {
		e.surroundings.Programs = codes
		e.stages.use(codes)
	}
	return ok
}

// refreshStages gives the programs the state that has changed. It reports whether the setup must be derived again.
func (e *Engine) refreshStages(dirty glstate.Dirty) (isSetupStale bool) {
	const objectState = glstate.DirtyModelview | glstate.DirtyProjection | glstate.DirtyMaterial
	mergesPrimitives, mergesInstances := e.translator.Merging()
	couldMerge := Change(dirty)&images == 0 && !e.primitive.isDrawn
	for _, stage := range e.stages.current {
		if stage == nil {
			continue
		}
		if dirty&glstate.DirtyDraw != 0 {
			stage.RefreshAll()
			continue
		}
		if dirty&objectState != 0 {
			stage.RefreshObject()
		}
		if dirty&glstate.DirtyUniforms != 0 {
			stage.RefreshParameters()
		}
		// A record costs each fragment a fetch, which only small primitives are worth.
		isSmall := mergesPrimitives || mergesInstances && stage.Kind == shader.Vertex
		if couldMerge && isSmall && stage.NoteSmallDraw() {
			isSetupStale = true
		}
	}
	return isSetupStale || e.derived.ClipsPosition && dirty&glstate.DirtyProjection != 0
}

// programRecord sends the programs' uniforms, and returns the whole object record.
func (e *Engine) programRecord(fixed []gpu.Vec4) []gpu.Vec4 {
	if e.state.Lighting.ColorMaterial {
		// The materials that programs read follow the colour, which marks nothing.
		e.Invalidate(Material)
	}
	s := &e.stages
	s.record = append(s.record[:0], fixed...)
	for kind, stage := range s.current {
		if stage == nil {
			continue
		}
		if uniforms, changed := stage.TakeUniforms(); changed {
			e.translator.SetProgramUniforms(kind, uniforms)
		}
		s.record = append(s.record, stage.Record...)
	}
	return s.record
}

// VertexStage returns the program that processes vertices on the CPU, or nil for fixed function.
func (e *Engine) VertexStage() (_ *program.Stage, ok bool) {
	code, ok := e.codeOf(shader.Vertex)
	if code == nil {
		return nil, ok
	}
	stage := e.stages.user.Stage(code)
	stage.RefreshAll()
	return stage, true
}

// Retire takes code whose object is deleted or has new code. Any may be nil. Its pipelines are freed once no context
// of the group can draw with it.
func (e *Engine) Retire(codes ...*program.Code) {
	for _, code := range codes {
		if code != nil {
			e.group.retired = append(e.group.retired, code)
		}
	}
	e.releaseRetired()
}

func (e *Engine) releaseRetired() {
	g := e.group
	if len(g.retired) == 0 {
		return
	}
	g.retired = slices.DeleteFunc(g.retired, func(code *program.Code) bool {
		if g.holds(code) {
			return false
		}
		if code.HasDrawn() {
			g.handOver()
		}
		code.Release(e.renderer)
		return true
	})
}

func (g *group) holds(code *program.Code) bool {
	for _, member := range g.members {
		for _, source := range member.bound.Sources {
			if source.Holds(code) {
				return true
			}
		}
	}
	return false
}
