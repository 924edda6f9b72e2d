package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// BuiltIn returns one vec4 of the state that programs can read, for anything but a parameter.
func (s *State) BuiltIn(name shader.State) gpu.Vec4 {
	v := s.builtInVector(name)
	if name.Component != 0 {
		v[0] = v[name.Component]
	}
	return v
}

func (s *State) builtInVector(name shader.State) gpu.Vec4 {
	switch name.Name {
	case shader.StateModelview:
		return matrixColumn(s.Modelview.Top, name)
	case shader.StateProjection:
		return matrixColumn(s.Projection.Top, name)
	case shader.StateModelviewProjection:
		var product matrix.Matrix
		product.SetProduct(&s.Projection.Top, &s.Modelview.Top)
		return matrixColumn(product, name)
	case shader.StateTextureMatrix:
		return matrixColumn(s.Units[name.Index].Matrix.Top, name)
	case shader.StateProgramMatrix:
		return matrixColumn(s.ProgramMatrices[name.Index].Top, name)
	case shader.StateNormalMatrix, shader.StateNormalScale:
		var columns [3]gpu.Vec4
		s.Modelview.Top.NormalMatrix(&columns)
		if name.Name == shader.StateNormalScale {
			return gpu.Vec4{matrix.RescaleFactor(&columns)}
		}
		return columns[name.Part]
	case shader.StateEyePlane:
		return s.Units[name.Index].Gen[name.Part].EyePlane
	case shader.StateObjectPlane:
		return s.Units[name.Index].Gen[name.Part].ObjectPlane
	case shader.StateTextureEnvColor:
		return s.fragmentColor(s.Units[name.Index].EnvColor)
	case shader.StateClipPlane:
		return s.ClipPlanes[name.Index].Equation
	case shader.StateFogColor:
		return s.fragmentColor(s.Fog.Color)
	case shader.StateFog:
		scale := float32(1)
		if s.Fog.End != s.Fog.Start {
			scale /= s.Fog.End - s.Fog.Start
		}
		return gpu.Vec4{s.Fog.Density, s.Fog.Start, s.Fog.End, scale}
	case shader.StatePointSize:
		return gpu.Vec4{s.Point.Size, s.Point.MinSize, s.Point.MaxSize, s.Point.FadeThreshold}
	case shader.StatePointAttenuation:
		return matrix.Vector(s.Point.Attenuation).With(1)
	case shader.StateDepthRange:
		return gpu.Vec4{s.DepthRange[0], s.DepthRange[1], s.DepthRange[1] - s.DepthRange[0], 1}
	case shader.StateConstant:
		return name.Value
	}
	return s.builtInLighting(name)
}

// matrixColumn takes the inverse of a singular matrix to be the identity.
func matrixColumn(m matrix.Matrix, name shader.State) gpu.Vec4 {
	if name.Transpose {
		m = m.Transposed()
	}
	if !name.Inverse {
		return gpu.Vec4(m[4*name.Part:])
	}
	var axis gpu.Vec4
	axis[name.Part] = 1
	if column, ok := m.Solve(axis); ok {
		return column
	}
	return axis
}

func (s *State) builtInLighting(name shader.State) gpu.Vec4 {
	l := &s.Lighting.Lights[name.Index]
	lightColors := [...]*gpu.Vec4{shader.Ambient: &l.Ambient, shader.Diffuse: &l.Diffuse, shader.Specular: &l.Specular}
	switch name.Name {
	case shader.StateMaterial:
		return s.materialColor(name.Side, name.Part)
	case shader.StateShininess:
		return gpu.Vec4{s.Lighting.Materials[name.Side].Shininess, 0, 0, 1}
	case shader.StateLightColor:
		return *lightColors[name.Part]
	case shader.StateLightPosition:
		return l.Position
	case shader.StateLightHalfVector:
		return matrix.XYZ(l.Position).Unit().Plus(matrix.Vector{2: 1}).Unit().With(1)
	case shader.StateSpotDirection:
		return l.SpotDirection.With(float32(math.Cos(float64(l.SpotCutoff) * math.Pi / 180)))
	case shader.StateSpotCutoff:
		return gpu.Vec4{l.SpotCutoff}
	case shader.StateAttenuation:
		return matrix.Vector(l.Attenuation).With(l.SpotExponent)
	case shader.StateLightProduct:
		return lightProduct(*lightColors[name.Part], s.materialColor(name.Side, name.Part))
	case shader.StateSceneColor:
		reflected := lightProduct(s.Lighting.Ambient, s.materialColor(name.Side, ambient))
		emitted := s.materialColor(name.Side, emission)
		alpha := s.materialColor(name.Side, diffuse)[3]
		return matrix.XYZ(reflected).Plus(matrix.XYZ(emitted)).With(alpha)
	}
	return s.Lighting.Ambient
}

// materialColor returns the current colour for one that follows it.
func (s *State) materialColor(side, color uint8) gpu.Vec4 {
	bit := uint8(1) << (4*side + color)
	if s.Lighting.trackedColors()&bit != 0 {
		return s.Current[vertex.Color]
	}
	return s.Lighting.Materials[side].Colors[color]
}

// lightProduct has the material's alpha.
func lightProduct(light, material gpu.Vec4) gpu.Vec4 {
	return gpu.Vec4{light[0] * material[0], light[1] * material[1], light[2] * material[2], material[3]}
}
