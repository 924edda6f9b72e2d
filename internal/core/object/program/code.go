package program

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
)

// Code is a compiled stage with the values that belong to it. Contexts share it.
type Code struct {
	*shader.Stage
	// Values holds the uniforms of a GLSL program, or the local parameters of an assembly program.
	Values []gpu.Vec4
	// Assembly says which of the two it is.
	Assembly bool

	// readers lists the blocks that hold each slot of the uniforms.
	readers [][]int32
	// These list the blocks of state: all of them, those that [shader.State.Varies], and those with a parameter.
	state, varying, parameters []int32
	matrices                   []shader.FixedMatrix
	stages                     []*Stage // one for each user
}

// NewCode returns nil for a nil stage.
func NewCode(stage *shader.Stage, values []gpu.Vec4, assembly bool) *Code {
	if stage == nil {
		return nil
	}
	c := &Code{Stage: stage, Values: values, Assembly: assembly, readers: make([][]int32, len(values))}
	for i := range int32(len(stage.Blocks)) {
		b := &stage.Blocks[i]
		c.matrices = append(c.matrices, b.Matrix())
		if b.State == nil {
			for slot := b.Uniform; slot < b.Uniform+b.Size; slot++ {
				c.readers[slot] = append(c.readers[slot], i)
			}
			continue
		}
		var varies, hasParameter bool
		for _, state := range b.State {
			_, _, isParameter := state.Parameter()
			varies = varies || state.Varies()
			hasParameter = hasParameter || isParameter
		}
		c.state = append(c.state, i)
		if varies {
			c.varying = append(c.varying, i)
		}
		if hasParameter {
			c.parameters = append(c.parameters, i)
		}
	}
	return c
}

// Changed says that a slot of the uniforms has a new value.
func (c *Code) Changed(slot int) {
	if c == nil {
		return
	}
	for _, i := range c.readers[slot] {
		for _, s := range c.stages {
			b := &s.blocks[i]
			b.values[slot-c.Blocks[i].Uniform] = c.Values[slot]
			s.noteChange(b)
		}
	}
}

// HasDrawn reports whether a device may have pipelines for the code.
func (c *Code) HasDrawn() bool {
	return slices.ContainsFunc(c.stages, func(s *Stage) bool { return len(s.issued) > 0 })
}

// Release frees the pipelines of code that nothing draws with any more. No draw may be pending.
func (c *Code) Release(r gpu.Renderer) {
	for _, s := range c.stages {
		s.release(r)
	}
	c.stages = nil
}
