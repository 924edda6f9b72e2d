// Package capture transforms, lights and clips vertices on the CPU, for the results that a program reads: selection,
// feedback and the raster position.
//
// Vertices enter with the current values of a state. Hit records, feedback tokens and a new raster position leave.
// The package raises no GL error and touches no device.
package capture

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// A Processor serves one context.
type Processor struct {
	// Mode is the render mode: RENDER, SELECT or FEEDBACK.
	Mode      uint32
	Selection Selection
	Feedback  Feedback

	state          *glstate.State
	forceNormalize bool

	primitive         vertex.Mode
	stage             *program.Stage // nil for fixed function
	candidates        candidates
	vertices, polygon []clip.Vertex
	corners           []int
	clipper           clip.Clipper
}

// New returns a processor in its initial state.
func New(state *glstate.State, forceNormalize bool) Processor {
	return Processor{
		Mode:           enum.RENDER,
		Feedback:       Feedback{Type: enum.GL_2D},
		state:          state,
		forceNormalize: forceNormalize,
	}
}

// SetMode is glRenderMode.
func (p *Processor) SetMode(mode uint32) (result int) {
	switch p.Mode {
	case enum.SELECT:
		result = p.Selection.finish()
	case enum.FEEDBACK:
		result = p.Feedback.finish()
	}
	p.Mode = mode
	return result
}

// Begin starts a primitive in selection or feedback mode. The stage is nil for fixed function.
func (p *Processor) Begin(mode vertex.Mode, stage *program.Stage) {
	p.primitive = mode
	p.stage = stage
	p.vertices = p.vertices[:0]
	p.candidates.begin(&p.state.Projection.Top, &p.state.Modelview.Top)
}

// Vertex adds a position with the current values.
func (p *Processor) Vertex(x, y, z, w float32) {
	if p.Mode == enum.SELECT && p.stage == nil {
		p.candidates.add(x, y, z, w, &p.state.Current)
		return
	}
	v, _ := p.process(p.stage, gpu.Vec4{x, y, z, w})
	p.vertices = append(p.vertices, v)
}

// process does the work of a vertex stage, or for nil that of fixed function. Only a stage gives a fog coordinate.
func (p *Processor) process(stage *program.Stage, position gpu.Vec4) (v clip.Vertex, fog float32) {
	s := p.state
	if stage == nil {
		return s.Process(position, p.forceNormalize), 0
	}
	s.Current[vertex.Position] = position
	outputs := stage.Run(s.Current[:], s.Place(position).Clip)
	color := s.VertexColor(outputs[shader.FrontColor])
	v = clip.Vertex{
		Eye:       s.ProgramEye(stage.Code, position, outputs),
		Clip:      outputs[shader.Position],
		Colors:    [2]gpu.Vec4{color, color},
		Secondary: s.VertexColor(outputs[shader.FrontSecondary]),
		Edge:      s.Current[vertex.EdgeFlag][0] != 0,
	}
	if s.Programs.TwoSide {
		v.Colors[back] = s.VertexColor(outputs[shader.BackColor])
	}
	copy(v.TexCoords[:], outputs[shader.TexCoord0:])
	return v, outputs[shader.FogCoord][0]
}

func (p *Processor) currentClipper() *clip.Clipper {
	p.clipper.AnyDepth = p.state.DepthClamp
	p.clipper.UserPlanes = p.state.UserPlanes(p.clipper.UserPlanes[:0])
	return &p.clipper
}

// Window applies the viewport and the depth range to a point in clip coordinates.
func Window(s *glstate.State, point gpu.Vec4) gpu.Vec4 {
	near, far := s.DepthRange[0], s.DepthRange[1]
	window := clip.Window(point, s.Viewport, near, far)
	if s.DepthClamp {
		window[2] = min(max(window[2], min(near, far)), max(near, far))
	}
	return window
}

// Trim drops the memory that only a huge primitive has needed. No primitive has begun.
func (p *Processor) Trim() {
	spare.Trim(&p.vertices)
	spare.Trim(&p.polygon)
	spare.Trim(&p.corners)
	spare.Trim(&p.candidates.vertices)
}
