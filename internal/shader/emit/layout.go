package emit

import "github.com/glvk/glvk/internal/core/contract/gpu"

// A Layout says where the resources of a stage are bound, and what kind of texture each sampler has.
type Layout struct {
	// Uniforms is a uniform buffer of UniformSlots vec4s.
	Uniforms     Descriptor
	UniformSlots int
	// Records is the buffer that holds the object records. The wrapper may declare it too.
	Records Descriptor
	// Blocks and Samplers have an entry for each block and sampler of the stage.
	Blocks   []BlockLayout
	Samplers []SamplerLayout
	// Places is the offset in the uniform buffer of a float for each block, which only one that is Movable needs.
	// It is the block's offset in the record, or negative if the block is not there.
	Places int
	// Features holds those of the wrapper. Only gpu.Demote and gpu.StorageRecords matter.
	Features gpu.Feature
}

// A Descriptor names a binding in a descriptor set.
type Descriptor struct{ Set, Binding uint32 }

// A BlockLayout says where a block begins.
type BlockLayout struct {
	// InRecord is set if the block is in the object record, and not in the uniform buffer.
	InRecord bool
	// Movable is set if the block may be in the record instead, as [Layout.Places] tells for each draw.
	Movable bool
	// Offset counts vec4s from the start of the record or the buffer.
	Offset int
}

// A SamplerLayout says how to read the texture that is bound to a sampler's unit.
type SamplerLayout struct {
	Descriptor
	// Sampling holds the bit fields gpu.UnitKind, UnitSwizzle, UnitClamp, UnitLine, UnitScaled, UnitBiased and
	// UnitCompare, which have the same meaning in shaders/texturing.glsl. They decide the image's type and whether
	// depth is compared; the type that the program declares does not.
	Sampling uint32
	// ParameterOffset is the offset in the uniform buffer of four vec4s: the Scale, Offset, Low and High of
	// [gpu.UnitUniforms]. They are read only under UnitScaled.
	ParameterOffset int
}
