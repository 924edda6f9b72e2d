package program

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// A ClipSpace is where the user's planes meet a vertex.
type ClipSpace uint8

// The spaces.
const (
	EyePosition ClipSpace = iota
	ClipVertex
	// OwnPosition is for a program that gives neither. The specification leaves that open, and programs expect it.
	OwnPosition
)

// ClipSpace returns that of a vertex stage, or for nil that of fixed function.
func (c *Code) ClipSpace() ClipSpace {
	switch {
	case c == nil:
	case c.Outputs.Has(shader.ClipVertex):
		return ClipVertex
	case !c.Inputs.Has(shader.InFixedPosition):
		return OwnPosition
	}
	return EyePosition
}

// A Placer is a [vertex.Placer] that runs a vertex stage on the CPU.
type Placer struct {
	Stage                 *Stage
	Modelview, Projection *matrix.Matrix
}

// Place implements [vertex.Placer].
func (p *Placer) Place(attributes []gpu.Vec4) (clip, planes gpu.Vec4) {
	planes = p.Modelview.Apply(attributes[vertex.Position])
	outputs := p.Stage.Run(attributes, p.Projection.Apply(planes))
	switch p.Stage.ClipSpace() {
	case ClipVertex:
		planes = outputs[shader.ClipVertex]
	case OwnPosition:
		planes = outputs[shader.Position]
	}
	return outputs[shader.Position], planes
}
