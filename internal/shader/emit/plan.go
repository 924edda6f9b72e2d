package emit

// A Plan says where a stage finds its blocks and textures.
type Plan struct {
	// Uniforms is a std140 block of UniformSlots vec4s. Records is a samplerBuffer, which the shell may also declare.
	Uniforms, Records Descriptor
	UniformSlots      int
	// Blocks and Samplers have an entry for each of the stage's.
	Blocks   []Place
	Samplers []SamplerPlan
}

// A Descriptor is a binding of a pipeline's layout.
type Descriptor struct{ Set, Binding uint32 }

// A Place is where a block begins.
type Place struct {
	InRecord bool
	// Offset counts vec4s from the start of the uniforms, or from the object's record.
	Offset int
}

// A SamplerPlan says how to read the texture that a sampler's unit has.
type SamplerPlan struct {
	Descriptor
	// Sampling holds the fields gpu.UnitKind, UnitSwizzle, UnitClamp, UnitLine and UnitScaled, which mean what they do to
	// shaders/texturing.glsl. The kind, and not the sampler's declared type, decides the image's type and whether to compare.
	Sampling uint32
	// Numbers is the place in the uniforms of four vec4s, which only UnitScaled reads: Scale, Offset, Low and High.
	Numbers int
}
