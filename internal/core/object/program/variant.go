package program

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/emit"
)

// Unit returns the texture unit that a sampler reads.
func (c *Code) Unit(sampler *shader.Sampler) int {
	if sampler.Uniform < 0 {
		return sampler.Unit
	}
	return int(c.Values[sampler.Uniform][0])
}

// Binding returns the binding of a sampler. A vertex stage takes the last ones, and leaves the first to the
// fragment stage, fixed or not.
func (c *Code) Binding(sampler int) int {
	if c.Kind == shader.Vertex {
		return limit.TextureImageUnits - 1 - sampler
	}
	return sampler
}

// Sample says how a sampler's texture is read. It reports whether that gives the stage a new Variant.
func (s *Stage) Sample(sampler int, b *texture.Binding) (changed bool) {
	if b.Sampling>>gpu.UnitScaled&1 != 0 {
		numbers := [limit.SamplerVectors]gpu.Vec4{b.Scale, b.Offset, b.Low, b.High}
		place := s.uniforms[s.numbersOf(sampler):][:limit.SamplerVectors]
		if !raw.EqualSlices(place, numbers[:]) {
			copy(place, numbers[:])
			s.uniformsNew = true
		}
	}
	sampling := b.Sampling &^ (1 << gpu.UnitUnbounded)
	changed = s.sampling[sampler] != sampling
	if changed {
		s.sampling[sampler] = sampling
		s.variant = nil
	}
	return changed
}

func (s *Stage) numbersOf(sampler int) int { return s.blocksEnd + limit.SamplerVectors*sampler }

// Variant returns the program for the present places of the blocks and ways of sampling.
func (s *Stage) Variant() *gpu.Program {
	if s.variant == nil {
		s.variant = s.variants[s.sampling]
	}
	if s.variant == nil {
		if s.variants == nil {
			s.variants = map[[limit.TextureImageUnits]uint32]*gpu.Program{}
		}
		code := s.Stage
		plan := s.plan()
		s.variant = &gpu.Program{
			Inputs:   uint64(code.Inputs),
			Centroid: uint64(code.Centroid),
			Splice:   func(shell []uint32) []uint32 { return emit.Splice(shell, code, plan) },
		}
		if len(s.Record) > 0 {
			s.variant.Inputs |= 1 << shader.InRecord
		}
		s.variants[s.sampling] = s.variant
		s.issued = append(s.issued, s.variant)
	}
	return s.variant
}

func (s *Stage) release(r gpu.Renderer) {
	for _, variant := range s.issued {
		r.DropProgram(variant)
	}
	delete(s.user.stages, s)
}

func (s *Stage) plan() *emit.Layout {
	set := uint32(s.Kind)
	plan := &emit.Layout{
		Uniforms:     emit.Descriptor{Set: set, Binding: gpu.ProgramBinding},
		Records:      emit.Descriptor{Set: set, Binding: gpu.RecordBinding},
		UniformSlots: max(len(s.uniforms), 1),
	}
	for _, b := range s.blocks {
		plan.Blocks = append(plan.Blocks, b.BlockLayout)
	}
	for i := range s.Samplers {
		plan.Samplers = append(plan.Samplers, emit.SamplerLayout{
			Descriptor:      emit.Descriptor{Set: gpu.TextureSet, Binding: uint32(s.Binding(i))},
			Sampling:        s.sampling[i],
			ParameterOffset: s.numbersOf(i),
		})
	}
	return plan
}
