package program

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/interp"
)

// attributeOf gives the attribute that each input of a vertex stage is.
var attributeOf = func() (slots [shader.InInstance + 1]int) {
	for i := 1; i < limit.VertexAttribs; i++ {
		slots[shader.Generic0+i] = vertex.Generic(i)
	}
	for unit, slot := range vertex.TexCoord {
		slots[shader.InTexCoord0+unit] = slot
	}
	slots[shader.InNormal] = vertex.Normal
	slots[shader.InColor] = vertex.Color
	slots[shader.InSecondaryColor] = vertex.SecondaryColor
	slots[shader.InFogCoord] = vertex.FogCoord
	slots[shader.InInstance] = vertex.Instance
	return slots
}()

// Attributes returns those that a vertex stage reads.
func Attributes(stage *shader.Stage) (attributes vertex.Set) {
	for input := range (stage.Inputs & (1<<len(attributeOf) - 1)).All {
		attributes = attributes.With(attributeOf[input])
	}
	return attributes
}

// Run runs a vertex stage on the CPU, and returns its outputs by slot. They are valid until the next call.
// Fixed is the vertex's position in clip coordinates by fixed function. Every texture reads as black.
func (s *Stage) Run(attributes []gpu.Vec4, fixed gpu.Vec4) []gpu.Vec4 {
	if s.machine == nil {
		s.machine = interp.New(s.Stage)
		s.machine.Blocks = make([][]gpu.Vec4, len(s.blocks))
	}
	m := s.machine
	for i := range s.blocks {
		m.Blocks[i] = s.blocks[i].values
	}
	for input := range (s.Inputs & (1<<len(attributeOf) - 1)).All {
		m.In[input] = attributes[attributeOf[input]]
	}
	m.In[shader.InNormal][3] = 1
	m.In[shader.InFixedPosition] = fixed
	m.Run()
	return m.Out[:]
}
