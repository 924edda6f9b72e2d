package glstate

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// deriveEnvironment returns the combiners that do what the environment of unit i says.
func (s *State) deriveEnvironment(i int, textures *[limit.TextureUnits]texture.Binding) (color, alpha uint32) {
	u := &s.Units[i]
	if u.EnvMode != enum.COMBINE && u.EnvMode != enum.COMBINE4_NV {
		return classicEnvironment(u.EnvMode, textures[i].Base, gpu.FromTexture+gpu.Argument(i))
	}
	color, colorOK := u.Combine[0].pack(i, u.EnvMode, textures)
	if u.Combine[0].Function == enum.DOT3_RGBA || u.Combine[0].Function == enum.DOT3_RGBA_EXT {
		return color, 0
	}
	alpha, alphaOK := u.Combine[1].pack(i, u.EnvMode, textures)
	// ARB_texture_env_crossbar turns off a unit that draws on one without a texture.
	if !colorOK || !alphaOK {
		return 0, 0
	}
	return color, alpha
}

// classicEnvironment follows tables 3.22 and 3.23. A texel that lacks alpha has alpha 1.
func classicEnvironment(mode, base uint32, texel gpu.Argument) (color, alpha uint32) {
	const (
		previous = gpu.FromPrevious
		constant = gpu.FromConstant
	)
	hasAlpha := base != enum.LUMINANCE && base != enum.RGB
	alpha = gpu.Combiner(gpu.CombineModulate, 0, previous, texel)
	switch mode {
	case enum.MODULATE:
		color = alpha
	case enum.REPLACE:
		color = gpu.Combiner(gpu.CombineReplace, 0, texel)
		alpha = when(hasAlpha, color)
	case enum.DECAL:
		color = gpu.Combiner(gpu.CombineInterpolate, 0, texel, previous, texel|gpu.FromAlpha)
		return when(base == enum.RGB || base == enum.RGBA, color), 0
	case enum.BLEND:
		color = gpu.Combiner(gpu.CombineInterpolate, 0, constant, previous, texel)
	case enum.ADD:
		color = gpu.Combiner(gpu.CombineAdd, 0, previous, texel)
	}
	if base == enum.INTENSITY {
		alpha = color
	}
	return when(base != enum.ALPHA, color), alpha
}

// combineFunction returns the shader's name for a function, and how many arguments it takes.
func combineFunction(mode, function uint32) (gpu.CombineOp, int) {
	switch {
	case mode == enum.COMBINE4_NV && function == enum.ADD:
		return gpu.CombineAddProducts, 4
	case mode == enum.COMBINE4_NV && function == enum.ADD_SIGNED:
		return gpu.CombineAddProductsSigned, 4
	}
	switch function {
	case enum.MODULATE_ADD_ATI:
		return gpu.CombineAddProducts, 3
	case enum.MODULATE_SIGNED_ADD_ATI:
		return gpu.CombineAddProductsSigned, 3
	case enum.MODULATE_SUBTRACT_ATI:
		return gpu.CombineModulateSubtract, 3
	case enum.REPLACE:
		return gpu.CombineReplace, 1
	case enum.MODULATE:
		return gpu.CombineModulate, 2
	case enum.ADD:
		return gpu.CombineAdd, 2
	case enum.ADD_SIGNED:
		return gpu.CombineAddSigned, 2
	case enum.INTERPOLATE:
		return gpu.CombineInterpolate, 3
	case enum.SUBTRACT:
		return gpu.CombineSubtract, 2
	case enum.DOT3_RGB, enum.DOT3_RGB_EXT:
		return gpu.CombineDot3, 2
	}
	return gpu.CombineDot3Alpha, 2
}

// pack reports false if the combiner draws on a unit without a texture.
func (c *combiner) pack(unit int, mode uint32, textures *[limit.TextureUnits]texture.Binding) (uint32, bool) {
	op, count := combineFunction(mode, c.Function)
	var arguments [4]gpu.Argument
	for i, source := range c.Source[:count] {
		switch source {
		case enum.PREVIOUS:
		case enum.ZERO:
			arguments[i] = gpu.FromZero
		case enum.ONE:
			arguments[i] = gpu.FromZero | gpu.OneMinus
		case enum.PRIMARY_COLOR:
			arguments[i] = gpu.FromPrimary
		case enum.CONSTANT:
			arguments[i] = gpu.FromConstant
		case enum.TEXTURE:
			arguments[i] = gpu.FromTexture + gpu.Argument(unit)
		default:
			if textures[source-enum.TEXTURE0].Sampling == 0 {
				return 0, false
			}
			arguments[i] = gpu.FromTexture + gpu.Argument(source-enum.TEXTURE0)
		}
		operand := c.Operand[i]
		arguments[i] ^= when(operand == enum.SRC_ALPHA || operand == enum.ONE_MINUS_SRC_ALPHA, gpu.FromAlpha) |
			when(operand == enum.ONE_MINUS_SRC_COLOR || operand == enum.ONE_MINUS_SRC_ALPHA, gpu.OneMinus)
	}
	if count == 3 && (op == gpu.CombineAddProducts || op == gpu.CombineAddProductsSigned) { // a*c + b is a*c + b*1
		arguments = [4]gpu.Argument{arguments[0], arguments[2], arguments[1], gpu.FromZero | gpu.OneMinus}
		count = 4
	}
	// The functions of EXT_texture_env_dot3, unlike the core's, are never scaled.
	scaled := c.Function != enum.DOT3_RGB_EXT && c.Function != enum.DOT3_RGBA_EXT
	return gpu.Combiner(op, when(scaled, uint32(c.Scale)/2), arguments[:count]...), true
}
