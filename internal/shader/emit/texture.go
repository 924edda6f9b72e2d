package emit

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// These methods unpack the bit fields of [SamplerLayout.Sampling].

func (s *SamplerLayout) kind() gpu.SampleKind { return gpu.SampleKind(s.Sampling >> gpu.UnitKind & 7) }
func (s *SamplerLayout) swizzle() uint32      { return s.Sampling >> gpu.UnitSwizzle & 7 }
func (s *SamplerLayout) clampedAxes() uint32  { return s.Sampling >> gpu.UnitClamp & 7 }
func (s *SamplerLayout) is1D() bool           { return s.Sampling>>gpu.UnitLine&1 != 0 }
func (s *SamplerLayout) isScaled() bool       { return s.Sampling>>gpu.UnitScaled&1 != 0 }
func (s *SamplerLayout) isBiased() bool       { return s.Sampling>>gpu.UnitBiased&1 != 0 }
func (s *SamplerLayout) comparison() uint32   { return s.Sampling >> gpu.UnitCompare & 15 }

// A texel is swizzled by a shuffle with the vector (0, 1, 0, 0). These indices select that vector's 0 and 1.
const zero, one = 4, 5

var swizzles = [8][4]uint32{
	gpu.SwizzleRGBA: {0, 1, 2, 3},
	gpu.SwizzleRGB1: {0, 1, 2, one},
	gpu.SwizzleRRR1: {0, 0, 0, one},
	gpu.SwizzleRRRA: {0, 0, 0, 3},
	gpu.SwizzleRRRR: {0, 0, 0, 0},
	gpu.Swizzle000A: {zero, zero, zero, 3},
	gpu.Swizzle000R: {zero, zero, zero, 0},
	gpu.SwizzleR001: {0, zero, zero, one},
}

// sample translates OpSample, OpSampleLod and OpSampleGrad.
func (f *function) sample(in *shader.Instruction) id {
	s := &f.layout.Samplers[in.Ref]
	if s.kind() == gpu.NoTexture {
		return f.vec4(0, 0, 0, 1)
	}
	isShadow := s.kind() == gpu.SampleShadow
	args := f.arguments(in)
	resultType := f.typeOf(shader.Vec4)
	operands := []id{f.loadTexture(s), f.coordinate(s, args[0], false)}
	if isShadow {
		resultType = f.typeOf(shader.FloatScalar)
		operands = append(operands, f.referenceDepth(args[0]))
	}
	explicitLod := true
	switch {
	case in.Op == shader.OpSampleGrad:
		operands = append(operands, spirv.ImageOperandGrad, f.coordinate(s, args[1], true), f.coordinate(s, args[2], true))
	case in.Op == shader.OpSampleLod:
		operands = append(operands, spirv.ImageOperandLod, f.biased(s, args[1]))
	case f.stage.Kind == shader.Vertex: // which has no derivatives to choose a level with
		operands = append(operands, spirv.ImageOperandLod, f.biased(s, f.float(0)))
	default:
		explicitLod = false
		if len(args) > 1 {
			operands = append(operands, spirv.ImageOperandBias, f.biased(s, args[1]))
		} else if s.isBiased() {
			operands = append(operands, spirv.ImageOperandBias, f.biased(s, f.float(0)))
		}
	}
	texel := f.op(sampleOpcode(isShadow, explicitLod), resultType, operands...)
	if s.comparison() != 0 {
		texel = f.compare(s.comparison(), f.referenceDepth(args[0]), f.component(texel, 0))
	}
	if isShadow || s.comparison() != 0 {
		texel = f.op(spirv.OpCompositeConstruct, f.typeOf(shader.Vec4), texel, texel, texel, texel)
	}
	return f.shuffle(texel, f.vec4(0, 1, 0, 0), swizzles[s.swizzle()][:]...)
}

func (f *function) referenceDepth(coordinate id) id {
	return f.stdOp(spirv.StdFClamp, shader.FloatScalar, f.component(coordinate, 2), f.float(0), f.float(1))
}

// compare returns 1 or 0. The comparison has a bit each for less, equal and greater.
func (f *function) compare(comparison uint32, a, b id) id {
	float := f.typeOf(shader.FloatScalar)
	boolean := f.typeOf(shader.BoolScalar)
	outcome := func(bit int) id { return f.float(float32(comparison >> bit & 1)) }
	unequal := f.op(spirv.OpSelect, float, f.op(spirv.OpFOrdLessThan, boolean, a, b), outcome(0), outcome(2))
	return f.op(spirv.OpSelect, float, f.op(spirv.OpFOrdEqual, boolean, a, b), outcome(1), unequal)
}

// biased adds a sampler's bias to a level of detail, if that is left to the shader.
func (f *function) biased(s *SamplerLayout, lod id) id {
	if !s.isBiased() {
		return lod
	}
	bias := f.component(f.readUniform(f.integer(s.ParameterOffset+scaleParameter)), 3)
	return f.op(spirv.OpFAdd, f.typeOf(shader.FloatScalar), lod, bias)
}

func sampleOpcode(isShadow, explicitLod bool) spirv.Op {
	switch {
	case isShadow && explicitLod:
		return spirv.OpImageSampleDrefExplicitLod
	case isShadow:
		return spirv.OpImageSampleDrefImplicitLod
	case explicitLod:
		return spirv.OpImageSampleExplicitLod
	}
	return spirv.OpImageSampleImplicitLod
}

// loadTexture returns the sampled image of a sampler.
func (f *function) loadTexture(s *SamplerLayout) id {
	dimensionality := uint32(spirv.Dim2D)
	switch s.kind() {
	case gpu.SampleVolume:
		dimensionality = spirv.Dim3D
	case gpu.SampleCube:
		dimensionality = spirv.DimCube
	}
	t := f.declare(spirv.OpTypeSampledImage, f.imageType(dimensionality, s.kind() == gpu.SampleShadow))
	if f.textures[s.Descriptor] == 0 {
		f.textures[s.Descriptor] = f.declareResource(s.Descriptor, spirv.StorageUniformConstant, t)
	}
	return f.op(spirv.OpLoad, t, f.textures[s.Descriptor])
}

// The parameters of a sampler, in the order that they have at [SamplerLayout.ParameterOffset].
const (
	scaleParameter = iota
	offsetParameter
	lowParameter
	highParameter
)

// samplerParameter returns a parameter as a vec3. A sampler that is not scaled has only the bounds, which are 0 and 1.
func (f *function) samplerParameter(s *SamplerLayout, parameter int) id {
	v := f.vec4(0, 0, 0, 0)
	if s.isScaled() {
		v = f.readUniform(f.integer(s.ParameterOffset + parameter))
	} else if parameter == highParameter {
		v = f.vec4(1, 1, 1, 1)
	}
	return f.shuffle(v, v, 0, 1, 2)
}

// coordinate converts GL's vec3 texture coordinate, or a gradient of it, to the one that the image takes.
func (f *function) coordinate(s *SamplerLayout, v id, isGradient bool) id {
	if s.kind() == gpu.SampleCube {
		return v
	}
	if s.isScaled() {
		v = f.op(spirv.OpFMul, f.typeOf(shader.Vec3), v, f.samplerParameter(s, scaleParameter))
		if !isGradient {
			v = f.op(spirv.OpFAdd, f.typeOf(shader.Vec3), v, f.samplerParameter(s, offsetParameter))
		}
	}
	if s.is1D() {
		// The image is two-dimensional with one row, so t is the constant 0.5, whose gradient is 0.
		t := float32(0.5)
		if isGradient {
			t = 0
		}
		v = f.shuffle(v, f.vec4(t, 0, 0, 0), 0, 3, 2)
	}
	// The final shuffle takes each axis from v or from its clamped copy.
	indices := []uint32{0, 1, 2}
	clamped := v
	if s.clampedAxes() != 0 && !isGradient {
		low := f.samplerParameter(s, lowParameter)
		high := f.samplerParameter(s, highParameter)
		clamped = f.stdOp(spirv.StdFClamp, shader.Vec3, v, low, high)
		for axis := range indices {
			if s.clampedAxes()>>axis&1 != 0 {
				indices[axis] += 3
			}
		}
	}
	if s.kind() != gpu.SampleVolume {
		indices = indices[:2]
	}
	return f.shuffle(v, clamped, indices...)
}
