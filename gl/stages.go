package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// programContext says which programs replace the two stages of fixed function.
type programContext struct {
	program *glslObject
	linked  *program.Linked
	assemblyContext

	// stages holds what draws use, or nil for fixed function. Sent holds those whose uniforms the translator has.
	stages, sent [2]*program.Stage
	wholeRecord  []gpu.Vec4
	placer       program.Placer
}

// programSource is a context as its programs see it.
type programSource Context

func (s *programSource) BuiltIn(name shader.State) gpu.Vec4      { return s.state.BuiltIn(name) }
func (s *programSource) Environment(kind shader.Kind) []gpu.Vec4 { return s.environment[kind][:] }

func (s *programSource) FixedMatrix(name shader.FixedMatrix, columns []gpu.Vec4) {
	s.state.FixedMatrix(name, columns)
}

func (c *Context) programsChanged() { c.state.Dirty |= glstate.DirtyTextures | glstate.DirtyDraw }

func (c *Context) hasStages() bool {
	return c.stages[shader.Vertex] != nil || c.stages[shader.Fragment] != nil
}

func (c *Context) hasProgram(kind shader.Kind) bool {
	return c.linked != nil && c.linked.Stages[kind] != nil || c.state.Programs.Assembly[kind]
}

// codeOf returns the program of a stage, or nil for fixed function. It fails if an assembly program is enabled
// and has no text.
func (c *Context) codeOf(kind shader.Kind) (_ *program.Code, ok bool) {
	switch {
	case c.linked != nil && c.linked.Stages[kind] != nil:
		return c.linked.Stages[kind], true
	case c.state.Programs.Assembly[kind]:
		code := c.assemblyOf(kind).code
		return code, c.require(code != nil, INVALID_OPERATION)
	}
	return nil, true
}

// findStages reports false if the programs cannot draw. Pixel rectangles have no vertices.
func (c *Context) findStages(pixels gpu.PixelKind) bool {
	var codes [2]*program.Code
	for kind := shader.Vertex; kind <= shader.Fragment; kind++ {
		var ok bool
		if kind == shader.Vertex && pixels != gpu.NoPixels {
			continue
		}
		codes[kind], ok = c.codeOf(kind)
		if !ok {
			return false
		}
	}
	if codes != c.surroundings.Programs {
		source := (*programSource)(c)
		c.surroundings.Programs = codes
		c.stages = [2]*program.Stage{codes[0].For(source), codes[1].For(source)}
		c.placer.Stage = c.stages[shader.Vertex]
		c.state.Dirty |= glstate.DirtyDraw
	}
	// OpenGL ES has no fixed function.
	return c.linked == nil && !c.es || c.linked != nil && c.require(!program.SamplersClash(codes), INVALID_OPERATION)
}

var samplerTargets = [...]texture.Target{shader.Texture1D: texture.Line, shader.Texture2D: texture.TwoD, shader.Texture3D: texture.Volume,
	shader.TextureCube: texture.Cube, shader.TextureRectangle: texture.Rectangle}

// sampleForPrograms adds the textures of the programs to those of fixed function. It fails if there are too many.
func (c *Context) sampleForPrograms() bool {
	var taken vertex.Set
	for i := range c.surroundings.Sampled {
		taken = taken.With(c.surroundings.Sampled[i].Binding)
	}
	for _, stage := range c.stages {
		for i := 0; stage != nil && i < len(stage.Samplers); i++ {
			sampler := &stage.Samplers[i]
			binding := stage.Binding(i)
			if !c.require(!taken.Has(binding), INVALID_OPERATION) {
				return false
			}
			taken = taken.With(binding)
			if stage.Sample(i, c.sampleUnit(stage.Unit(sampler), samplerTargets[sampler.Target], binding)) {
				c.state.Dirty |= glstate.DirtyDraw
			}
		}
	}
	return true
}

// refreshPrograms gives the programs the state that has changed. It reports whether one needs another pipeline.
func (c *Context) refreshPrograms(dirty glstate.Dirty) (moved bool) {
	primitives, instances := c.translator.Merging()
	for _, stage := range c.stages {
		if stage == nil {
			continue
		}
		if dirty&glstate.DirtyDraw != 0 {
			stage.RefreshAll()
			continue
		}
		if dirty&(glstate.DirtyModelview|glstate.DirtyProjection|glstate.DirtyMaterial) != 0 {
			stage.RefreshObject()
		}
		if dirty&glstate.DirtyUniforms != 0 {
			stage.RefreshParameters()
		}
		// A record costs each fragment a fetch, which only small primitives are worth.
		if dirty&dirtyImages == 0 && !c.blocked && (primitives || instances && stage.Kind == shader.Vertex) && stage.NoteSmallDraw() {
			moved = true
		}
	}
	return moved
}

// addPrograms puts the programs into a setup that has just been derived.
func (c *Context) addPrograms(pipeline *gpu.Pipeline) {
	at := len(c.fixedRecord())
	for kind, shift := range [2]int{gpu.ModeVertexRecordAt, gpu.ModeFragmentRecordAt} {
		if stage := c.stages[kind]; stage != nil {
			pipeline.Programs[kind] = stage.Variant()
			if len(stage.Record) > 0 {
				pipeline.Shader.Modes |= uint64(at) << shift
			}
			at += len(stage.Record)
		}
	}
}

// programRecord sends the programs' uniforms, and returns the whole object record.
func (c *Context) programRecord(fixed []gpu.Vec4) []gpu.Vec4 {
	if c.state.Lighting.ColorMaterial { // the materials that programs read follow the colour, which marks nothing
		c.state.Dirty |= glstate.DirtyMaterial
	}
	c.wholeRecord = append(c.wholeRecord[:0], fixed...)
	for kind, stage := range c.stages {
		if stage == nil {
			continue
		}
		if uniforms, changed := stage.TakeUniforms(); changed || stage != c.sent[kind] {
			c.translator.SetProgramUniforms(kind, uniforms)
			c.sent[kind] = stage
		}
		c.wholeRecord = append(c.wholeRecord, stage.Record...)
	}
	return c.wholeRecord
}

// vertexProgram returns the program that processes vertices on the CPU, or nil for fixed function.
func (c *Context) vertexProgram() (_ *program.Stage, ok bool) {
	code, ok := c.codeOf(shader.Vertex)
	if code == nil {
		return nil, ok
	}
	stage := code.For((*programSource)(c))
	stage.RefreshAll()
	return stage, true
}

// processByProgram is [glstate.State.Process] under a vertex program. It also returns the fog coordinate.
func (c *Context) processByProgram(stage *program.Stage, position gpu.Vec4) (v clip.Vertex, fog float32) {
	c.state.Current[vertex.Position] = position
	outputs := stage.Run(c.state.Current[:], c.state.Place(position).Clip)
	v = clip.Vertex{
		Eye:  c.state.ProgramEye(stage.Code, position, outputs),
		Clip: outputs[shader.Position],
		Edge: c.state.Current[vertex.EdgeFlag][0] != 0,
	}
	v.Colors[0], v.Secondary = c.state.VertexColor(outputs[shader.FrontColor]), c.state.VertexColor(outputs[shader.FrontSecondary])
	v.Colors[1] = v.Colors[0]
	if c.state.Programs.TwoSide {
		v.Colors[1] = c.state.VertexColor(outputs[shader.BackColor])
	}
	copy(v.TexCoords[:], outputs[shader.TexCoord0:])
	return v, outputs[shader.FogCoord][0]
}
