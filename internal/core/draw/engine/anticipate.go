package engine

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// Anticipate lets the device start to compile a program that has just linked. It guesses that the first draw will be of
// filled triangles, under the present state. A wrong guess costs only the time of another thread.
func (e *Engine) Anticipate(codes [2]*program.Code) {
	if !e.info.Features.Anticipates || codes == [2]*program.Code{} {
		return
	}
	if e.bound.Draw.Status(&e.profile.Rules) != enum.FRAMEBUFFER_COMPLETE || !e.bindFramebuffer() {
		return
	}
	in := e.surroundings
	in.Programs = codes
	in.Pixels = gpu.NoPixels
	in.ES = e.profile.API == profile.OpenGLES
	var out glstate.Derived
	e.state.Derive(&in, &out)

	pipeline := &out.Pipeline
	pipeline.Topology = gpu.Triangles
	pipeline.Multisample = false
	for slot := range (out.Used & vertex.Shaded).All {
		pipeline.Inputs[vertex.InputOf[slot]] = gpu.Float4
	}
	for kind, code := range codes {
		if stage := e.stages.user.Stage(code); stage != nil {
			stage.SampleAsDeclared()
			pipeline.Programs[kind] = stage.Variant()
		}
	}
	e.renderer.Anticipate(&e.destination.Target, pipeline)
}
