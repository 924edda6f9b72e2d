package glstate

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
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
	Source, Operand [4]uint32
	Scale           float32
}

func initialUnit() unit {
	sources := [4]uint32{enum.TEXTURE, enum.PREVIOUS, enum.CONSTANT, enum.ZERO}
	colorOperands := [4]uint32{enum.SRC_COLOR, enum.SRC_COLOR, enum.SRC_ALPHA, enum.ONE_MINUS_SRC_COLOR}
	alphaOperands := [4]uint32{enum.SRC_ALPHA, enum.SRC_ALPHA, enum.SRC_ALPHA, enum.ONE_MINUS_SRC_ALPHA}
	u := unit{
		Matrix:  newStack(limit.TextureStack, DirtyDraw),
		EnvMode: enum.MODULATE,
		Combine: [2]combiner{
			{Function: enum.MODULATE, Source: sources, Operand: colorOperands, Scale: 1},
			{Function: enum.MODULATE, Source: sources, Operand: alphaOperands, Scale: 1},
		},
	}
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
	gpu.EyeLinear:     gpu.EyePosition,
	gpu.NormalMap:     gpu.EyeNormal,
	gpu.SphereMap:     gpu.EyePosition | gpu.EyeNormal,
	gpu.ReflectionMap: gpu.EyePosition | gpu.EyeNormal,
}

// deriveCoordinates puts the generation and the matrix of unit i into a shader and its uniforms.
func (s *State) deriveCoordinates(i int, shader *gpu.Shader, uniforms *gpu.VertexUniforms) {
	u := &s.Units[i]
	sampling := &shader.Units[i].Sampling
	for coordinate := range u.Gen {
		var source gpu.TexGen
		source, uniforms.Units[i].Planes[coordinate] = u.Gen[coordinate].source()
		*sampling |= uint32(source) << (gpu.UnitTexGen + 3*coordinate)
		shader.Features |= texGenNeeds[source]
	}
	if u.Matrix.Top != matrix.Identity {
		*sampling |= 1 << gpu.UnitMatrix
		uniforms.Units[i].Matrix = u.Matrix.Top
	}
}
