package emit

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
)

var vec3Type = shader.Type{Base: shader.Float, Size: 3}

func (s *SamplerPlan) kind() gpu.SampleKind { return gpu.SampleKind(s.Sampling >> gpu.UnitKind & 7) }

func (s *SamplerPlan) has(field int) bool { return s.Sampling>>field&1 != 0 }

// The components that a swizzle has besides the texel's.
const zero, one = 4, 5

var swizzles = [8][4]uint32{
	gpu.SwizzleRGBA: {0, 1, 2, 3}, gpu.SwizzleRGB1: {0, 1, 2, one}, gpu.SwizzleRRR1: {0, 0, 0, one},
	gpu.SwizzleRRRA: {0, 0, 0, 3}, gpu.SwizzleRRRR: {0, 0, 0, 0},
	gpu.Swizzle000A: {zero, zero, zero, 3}, gpu.Swizzle000R: {zero, zero, zero, 0},
	gpu.SwizzleR001: {0, zero, zero, one},
}

func (f *function) shuffle(a, b id, picks ...uint32) id {
	return f.op(opVectorShuffle, f.typeOf(shader.Type{Base: shader.Float, Size: int8(len(picks))}), append([]id{a, b}, picks...)...)
}

func (f *function) sample(in *shader.Instruction) id {
	s := &f.plan.Samplers[in.Ref]
	args := f.arguments(in)
	if s.kind() == gpu.NoTexture {
		return f.vec4(0, 0, 0, 1)
	}
	op := uint32(opImageSampleImplicitLod)
	result := f.typeOf(shader.Vec4)
	operands := []id{f.texture(s), f.coordinate(s, args[0], false)}
	if s.kind() == gpu.SampleShadow {
		op = opImageSampleDrefImplicitLod
		result = f.typeOf(floatType)
		operands = append(operands, f.standard(stdFClamp, floatType, f.component(args[0], 2), f.float(0), f.float(1)))
	}
	switch {
	case in.Op == shader.OpSampleGrad:
		op++
		operands = append(operands, imageGrad, f.coordinate(s, args[1], true), f.coordinate(s, args[2], true))
	case in.Op == shader.OpSampleLod:
		op++
		operands = append(operands, imageLod, args[1])
	case f.stage.Kind == shader.Vertex:
		op++
		operands = append(operands, imageLod, f.float(0))
	case len(args) > 1:
		operands = append(operands, imageBias, args[1])
	}
	texel := f.op(op, result, operands...)
	if s.kind() == gpu.SampleShadow {
		texel = f.op(opCompositeConstruct, f.typeOf(shader.Vec4), texel, texel, texel, texel)
	}
	return f.shuffle(texel, f.vec4(0, 1, 0, 0), swizzles[s.Sampling>>gpu.UnitSwizzle&7][:]...)
}

// texture loads a sampled image.
func (f *function) texture(s *SamplerPlan) id {
	dimension, depth := uint32(dim2D), uint32(0)
	switch s.kind() {
	case gpu.SampleVolume:
		dimension = dim3D
	case gpu.SampleCube:
		dimension = dimCube
	case gpu.SampleShadow:
		depth = 1
	}
	t := f.declare(opTypeSampledImage, f.declare(opTypeImage, f.typeOf(floatType), dimension, depth, 0, 0, 1, 0))
	if f.textures[s.Descriptor] == 0 {
		f.textures[s.Descriptor] = f.bind(s.Descriptor, storageUniformConstant, t)
	}
	return f.op(opLoad, t, f.textures[s.Descriptor])
}

// coordinate turns GL's vec3, or a gradient of it, into what the image takes.
func (f *function) coordinate(s *SamplerPlan, v id, gradient bool) id {
	if s.kind() == gpu.SampleCube {
		return v
	}
	const (
		scale  = 0
		offset = 1
		low    = 2
		high   = 3
	)
	number := func(i int) id {
		all := f.vec4(0, 0, 0, 0)
		if s.has(gpu.UnitScaled) {
			all = f.uniform(f.integer(s.Numbers + i))
		} else if i == high {
			all = f.vec4(1, 1, 1, 1)
		}
		return f.shuffle(all, all, 0, 1, 2)
	}
	if s.has(gpu.UnitScaled) {
		v = f.op(opFMul, f.typeOf(vec3Type), v, number(scale))
		if !gradient {
			v = f.op(opFAdd, f.typeOf(vec3Type), v, number(offset))
		}
	}
	if s.has(gpu.UnitLine) && gradient {
		v = f.shuffle(v, f.vec4(0, 0, 0, 0), 0, 3, 2)
	} else if s.has(gpu.UnitLine) {
		v = f.shuffle(v, f.vec4(0.5, 0, 0, 0), 0, 3, 2)
	}
	picks := []uint32{0, 1, 2}
	clamped := v
	if clamps := s.Sampling >> gpu.UnitClamp & 7; clamps != 0 && !gradient {
		clamped = f.standard(stdFClamp, vec3Type, v, number(low), number(high))
		for i := range picks {
			picks[i] += 3 * (clamps >> i & 1)
		}
	}
	if s.kind() != gpu.SampleVolume {
		picks = picks[:2]
	}
	return f.shuffle(v, clamped, picks...)
}
