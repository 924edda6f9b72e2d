package glstate

import (
	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/limit"
	"github.com/glvk/glvk/internal/matrix"
	"github.com/glvk/glvk/internal/texture"
)

// textureTargets lists the targets from the one that yields to all others to the one that prevails.
var textureTargets = [...]uint32{enum.TEXTURE_1D, enum.TEXTURE_2D, enum.TEXTURE_RECTANGLE_ARB, enum.TEXTURE_3D, enum.TEXTURE_CUBE_MAP}

// A unit is the state of a texture unit, but for its bindings.
type unit struct {
	Enabled      [len(textureTargets)]bool
	Matrix       Stack
	Gen          [4]texGen
	EnvMode      uint32
	EnvColor     gpu.Vec4
	Combine      [2]combiner // RGB, alpha
	LODBias      float32
	CoordReplace bool
}

type texGen struct {
	Enabled               bool
	Mode                  uint32
	ObjectPlane, EyePlane gpu.Vec4
}

type combiner struct {
	Function        uint32
	Source, Operand [3]uint32
	Scale           float32
}

func initialUnit() unit {
	sources := [3]uint32{enum.TEXTURE, enum.PREVIOUS, enum.CONSTANT}
	u := unit{Matrix: newStack(limit.TextureStack, DirtyDraw), EnvMode: enum.MODULATE, Combine: [2]combiner{
		{enum.MODULATE, sources, [3]uint32{enum.SRC_COLOR, enum.SRC_COLOR, enum.SRC_ALPHA}, 1},
		{enum.MODULATE, sources, [3]uint32{enum.SRC_ALPHA, enum.SRC_ALPHA, enum.SRC_ALPHA}, 1},
	}}
	for i := range u.Gen {
		u.Gen[i].Mode = enum.EYE_LINEAR
	}
	for i := range 2 {
		u.Gen[i].ObjectPlane[i], u.Gen[i].EyePlane[i] = 1, 1
	}
	return u
}

// Unit returns the active texture unit.
func (s *State) Unit() *unit { return &s.Units[s.ActiveUnit] } //nolint:revive // Callers use the fields, and never name the type.

// Target returns the enabled target that prevails, or 0 if none is enabled.
func (u *unit) Target() uint32 {
	for i := len(u.Enabled) - 1; i >= 0; i-- {
		if u.Enabled[i] {
			return textureTargets[i]
		}
	}
	return 0
}

// source returns how a coordinate is generated, and the plane that this uses.
func (g *texGen) source() (gpu.TexGen, gpu.Vec4) {
	switch {
	case !g.Enabled:
		return gpu.GivenCoordinate, gpu.Vec4{}
	case g.Mode == enum.OBJECT_LINEAR:
		return gpu.ObjectLinear, g.ObjectPlane
	case g.Mode == enum.EYE_LINEAR:
		return gpu.EyeLinear, g.EyePlane
	case g.Mode == enum.SPHERE_MAP:
		return gpu.SphereMap, gpu.Vec4{}
	case g.Mode == enum.NORMAL_MAP:
		return gpu.NormalMap, gpu.Vec4{}
	}
	return gpu.ReflectionMap, gpu.Vec4{}
}

var texGenNeeds = [...]gpu.Feature{
	gpu.EyeLinear: gpu.EyePosition, gpu.NormalMap: gpu.EyeNormal,
	gpu.SphereMap: gpu.EyePosition | gpu.EyeNormal, gpu.ReflectionMap: gpu.EyePosition | gpu.EyeNormal,
}

// deriveCoordinates puts the generation and the matrix of unit i into a shader and its uniforms.
func (s *State) deriveCoordinates(i int, shader *gpu.Shader, uniforms *gpu.VertexUniforms) {
	u, sampling := &s.Units[i], &shader.Units[i].Sampling
	for coordinate := range u.Gen {
		var source gpu.TexGen
		source, uniforms.TexGenPlanes[i][coordinate] = u.Gen[coordinate].source()
		*sampling |= uint32(source) << (gpu.UnitTexGen + 3*coordinate)
		shader.Features |= texGenNeeds[source]
	}
	if u.Matrix.Top != matrix.Identity {
		*sampling |= 1 << gpu.UnitMatrix
		uniforms.TextureMatrix[i] = u.Matrix.Top
	}
}

// deriveEnvironment returns the combiners that do what the environment of unit i says.
func (s *State) deriveEnvironment(i int, textures *[gpu.TextureUnits]texture.Binding) (color, alpha uint32) {
	u := &s.Units[i]
	if u.EnvMode != enum.COMBINE {
		return classicEnvironment(u.EnvMode, textures[i].Base, gpu.FromTexture+gpu.Argument(i))
	}
	color, colorOK := u.Combine[0].pack(i, textures)
	if u.Combine[0].Function == enum.DOT3_RGBA || u.Combine[0].Function == enum.DOT3_RGBA_EXT {
		return color, 0
	}
	alpha, alphaOK := u.Combine[1].pack(i, textures)
	// ARB_texture_env_crossbar turns off a unit that draws on one without a texture.
	return when(colorOK && alphaOK, color), when(colorOK && alphaOK, alpha)
}

// classicEnvironment follows tables 3.22 and 3.23. A texel that lacks alpha has alpha 1.
func classicEnvironment(mode, base uint32, texel gpu.Argument) (color, alpha uint32) {
	const previous, constant = gpu.FromPrevious, gpu.FromConstant
	hasAlpha := base != enum.LUMINANCE && base != enum.RGB
	alpha = gpu.Combiner(gpu.CombineModulate, 0, previous, texel)
	switch mode {
	case enum.MODULATE:
		color = alpha
	case enum.REPLACE:
		color = gpu.Combiner(gpu.CombineReplace, 0, texel)
		alpha = when(hasAlpha, color)
	case enum.DECAL:
		return when(base == enum.RGB || base == enum.RGBA, gpu.Combiner(gpu.CombineInterpolate, 0, texel, previous, texel|gpu.FromAlpha)), 0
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
func combineFunction(function uint32) (gpu.CombineOp, int) {
	switch function {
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
func (c *combiner) pack(unit int, textures *[gpu.TextureUnits]texture.Binding) (uint32, bool) {
	op, count := combineFunction(c.Function)
	var arguments [3]gpu.Argument
	for i, source := range c.Source[:count] {
		switch source {
		case enum.PREVIOUS:
		case enum.PRIMARY_COLOR:
			arguments[i] = gpu.FromPrimary
		case enum.CONSTANT:
			arguments[i] = gpu.FromConstant
		case enum.TEXTURE:
			arguments[i] = gpu.FromTexture + gpu.Argument(unit)
		default:
			if textures[source-enum.TEXTURE0].Texture.Image == nil {
				return 0, false
			}
			arguments[i] = gpu.FromTexture + gpu.Argument(source-enum.TEXTURE0)
		}
		operand := c.Operand[i]
		arguments[i] |= when(operand == enum.SRC_ALPHA || operand == enum.ONE_MINUS_SRC_ALPHA, gpu.FromAlpha) |
			when(operand == enum.ONE_MINUS_SRC_COLOR || operand == enum.ONE_MINUS_SRC_ALPHA, gpu.OneMinus)
	}
	// The functions of EXT_texture_env_dot3, unlike the core's, are never scaled.
	scaled := c.Function != enum.DOT3_RGB_EXT && c.Function != enum.DOT3_RGBA_EXT
	return gpu.Combiner(op, when(scaled, uint32(c.Scale)/2), arguments[:count]...), true
}
