package program

import (
	"slices"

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

func (s *Stage) placesOffset() int { return s.numbersOf(len(s.Samplers)) }

// Variant returns the program for the present places of the blocks and ways of sampling.
func (s *Stage) Variant() *gpu.Program {
	if s.variant == nil {
		s.variant = s.variants[s.sampling]
	}
	if s.variant != nil {
		return s.variant
	}
	layout := s.layout()
	for _, b := range s.blocks {
		layout.Blocks = append(layout.Blocks, b.BlockLayout)
	}
	s.variant = s.issue(layout)
	s.variant.Flexible = s.flexibleVariant()
	if s.variants == nil {
		s.variants = map[samplings]*gpu.Program{}
	}
	s.variants[s.sampling] = s.variant
	return s.variant
}

// flexibleVariant returns the [gpu.Program.Flexible] for the present ways of sampling.
func (s *Stage) flexibleVariant() *gpu.Program {
	known := s.flexible[s.sampling]
	if known != nil || len(s.places) < len(s.blocks) {
		return known
	}
	layout := s.layout()
	offset := 0
	for _, b := range s.Blocks {
		layout.Blocks = append(layout.Blocks, emit.BlockLayout{Offset: offset, Movable: b.Size <= mostRecord})
		offset += b.Size
	}
	if s.flexible == nil {
		s.flexible = map[samplings]*gpu.Program{}
	}
	s.flexible[s.sampling] = s.issue(layout)
	return s.flexible[s.sampling]
}

func (s *Stage) issue(layout emit.Layout) *gpu.Program {
	code := s.Stage
	p := &gpu.Program{Inputs: uint64(code.Inputs), Centroid: uint64(code.Centroid)}
	if code.Kind == shader.Fragment && !code.Broadcasts {
		p.UnwrittenColors = ^uint8(code.Outputs >> shader.Color0)
	}
	p.Splice = func(wrapper []uint32, features gpu.Feature) []uint32 {
		onDevice := layout
		onDevice.Features = features
		return emit.Splice(wrapper, code, &onDevice)
	}
	if slices.ContainsFunc(layout.Blocks, func(b emit.BlockLayout) bool { return b.InRecord || b.Movable }) {
		p.Inputs |= 1 << shader.InRecord
	}
	s.issued = append(s.issued, p)
	return p
}

// SampleAsDeclared expects each sampler to have a plain texture of its type.
func (s *Stage) SampleAsDeclared() {
	for i, sampler := range s.Samplers {
		kind := gpu.SampleTwoD
		switch {
		case sampler.Shadow:
			kind = gpu.SampleShadow
		case sampler.Target == shader.Texture3D:
			kind = gpu.SampleVolume
		case sampler.Target == shader.TextureCube:
			kind = gpu.SampleCube
		}
		s.sampling[i] = uint32(kind) << gpu.UnitKind
	}
	s.variant = nil
}

func (s *Stage) release(r gpu.Renderer) {
	for _, variant := range s.issued {
		r.DropProgram(variant)
	}
	delete(s.user.stages, s)
}

// layout returns one that has no blocks yet.
func (s *Stage) layout() emit.Layout {
	set := uint32(s.Kind)
	layout := emit.Layout{
		Uniforms:     emit.Descriptor{Set: set, Binding: gpu.ProgramBinding},
		Records:      emit.Descriptor{Set: set, Binding: gpu.RecordBinding},
		UniformSlots: max(len(s.uniforms), 1),
		Places:       s.placesOffset(),
	}
	for i := range s.Samplers {
		layout.Samplers = append(layout.Samplers, emit.SamplerLayout{
			Descriptor:      emit.Descriptor{Set: gpu.TextureSet, Binding: uint32(s.Binding(i))},
			Sampling:        s.sampling[i],
			ParameterOffset: s.numbersOf(i),
		})
	}
	return layout
}
