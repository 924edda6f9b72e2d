// Package limit states glvk's own limits, once for Go, the shaders and the shader compiler. Those of textures and
// framebuffers are the device's.
package limit

// The limits that Get commands and GLSL's built-in constants report.
const (
	Lights     = 8
	ClipPlanes = 6
	// TextureUnits is the number of textures that fixed function samples, and of sets of texture coordinates.
	TextureUnits = 8
	// TextureImageUnits is the number of textures that one draw samples, in both stages together.
	TextureImageUnits = 16
	VertexAttribs     = 16
	// VaryingFloats leaves out the built-in varyings.
	VaryingFloats   = 64
	DrawBuffers     = 8
	ProgramMatrices = 8

	ModelviewStack     = 64
	ProjectionStack    = 32
	TextureStack       = 16
	ProgramMatrixStack = 4
	AttribStack        = 32
	NameStack          = 128
	ListNesting        = 64
	EvalOrder          = 30
)

// UniformVectors is the greatest length of a stage's block of uniforms, which is 64 KiB. A device may allow less.
const UniformVectors = 4096

// SamplerVectors is the part of that block which glvk keeps for each sampler.
const SamplerVectors = 4

// SamplerUniformVectors is the part that it keeps for them all.
const SamplerUniformVectors = SamplerVectors * TextureImageUnits

// UniformComponents is what a program may use of the block. Each component may take a whole vector.
const UniformComponents = UniformVectors - SamplerUniformVectors

// EvalMaps is the number of evaluator maps of each dimension.
const EvalMaps = 9
