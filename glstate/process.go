package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// This file is the vertex shader again, on the CPU. Only selection, feedback and the raster
// position use it, because the program reads their results.

// EyeNormal transforms a normal as the lighting will, but never normalizes it.
func (s *State) EyeNormal(normal matrix.Vector) matrix.Vector {
	var columns [3]gpu.Vec4
	rescale := s.normalMatrix(&columns)
	return normal.Times(rescale).By(&columns)
}

// Place transforms a position, and leaves colours and texture coordinates zero.
func (s *State) Place(position gpu.Vec4) clip.Vertex {
	eye := s.Modelview.Top.Apply(position)
	return clip.Vertex{Eye: eye, Clip: s.Projection.Top.Apply(eye), Edge: s.Current[vertex.EdgeFlag][0] != 0}
}

// Process transforms and lights a position with the current values.
func (s *State) Process(position gpu.Vec4, forceNormalize bool) clip.Vertex {
	v := s.Place(position)
	normal := s.EyeNormal(matrix.XYZ(s.Current[vertex.Normal]))
	if s.Normalize || forceNormalize {
		normal = normal.Unit()
	}
	v.Colors[0] = s.Current[vertex.Color]
	v.Secondary = s.Current[vertex.SecondaryColor]
	v.Colors[1] = v.Colors[0]
	if l := &s.Lighting; l.Enabled {
		s.TrackColor()
		v.Colors[0], v.Secondary = l.shade(&l.Materials[0], matrix.Point(v.Eye), normal)
		v.Colors[1] = v.Colors[0]
		if l.TwoSide {
			v.Colors[1], _ = l.shade(&l.Materials[1], matrix.Point(v.Eye), normal.Times(-1))
		}
	}
	v.Colors = [2]gpu.Vec4{s.VertexColor(v.Colors[0]), s.VertexColor(v.Colors[1])}
	v.Secondary = s.VertexColor(v.Secondary)
	for i := range v.TexCoords {
		v.TexCoords[i] = s.Units[i].coordinate(s.Current[vertex.TexCoord[i]], position, v.Eye, normal)
	}
	return v
}

// UserPlanes appends the enabled clip planes.
func (s *State) UserPlanes(planes []gpu.Vec4) []gpu.Vec4 {
	for _, plane := range &s.ClipPlanes {
		if plane.Enabled {
			planes = append(planes, plane.Equation)
		}
	}
	return planes
}

func power(base, exponent float32) float32 {
	return float32(math.Pow(float64(max(base, 0)), float64(exponent)))
}

// shade is the lighting equation of section 2.14.1.
func (l *lighting) shade(m *material, position, normal matrix.Vector) (primary, secondary gpu.Vec4) {
	add := func(sum *gpu.Vec4, weight float32, light, surface gpu.Vec4) {
		for i := range 3 {
			sum[i] += weight * light[i] * surface[i]
		}
	}
	primary = matrix.XYZ(m.Colors[emission]).With(m.Colors[diffuse][3])
	add(&primary, 1, l.Ambient, m.Colors[ambient])
	gloss := &primary
	if l.ColorControl == enum.SEPARATE_SPECULAR_COLOR {
		gloss = &secondary
	}
	toEye := matrix.Vector{0, 0, 1}
	if l.LocalViewer {
		toEye = position.Times(-1).Unit()
	}
	for i := range l.Lights {
		if !l.Lights[i].Enabled {
			continue
		}
		light, kind := l.Lights[i].uniform()
		toLight := matrix.XYZ(light.Position).Minus(position.Times(light.Position[3]))
		distance := toLight.Length()
		toLight = toLight.Unit()
		strength := 1 / matrix.XYZ(light.Attenuation).Dot(matrix.Vector{1, distance, distance * distance})
		if aim := -toLight.Dot(matrix.XYZ(light.Spot)); kind == gpu.SpotLight {
			if aim < light.Spot[3] {
				continue
			}
			strength *= power(aim, light.Attenuation[3])
		}
		add(&primary, strength, light.Ambient, m.Colors[ambient])
		if facing := normal.Dot(toLight); facing > 0 {
			add(&primary, strength*facing, light.Diffuse, m.Colors[diffuse])
			add(gloss, strength*power(normal.Dot(toLight.Plus(toEye).Unit()), m.Shininess), light.Specular, m.Colors[specular])
		}
	}
	secondary[3] = 1
	return primary, secondary
}

// coordinate follows section 2.11.4, then applies the texture matrix.
func (u *unit) coordinate(given, position, eye gpu.Vec4, normal matrix.Vector) gpu.Vec4 {
	incident := matrix.Point(eye).Unit()
	reflection := incident.Minus(normal.Times(2 * normal.Dot(incident)))
	for i := range u.Gen {
		switch source, plane := u.Gen[i].source(); source {
		case gpu.ObjectLinear:
			given[i] = matrix.Dot4(plane, position)
		case gpu.EyeLinear:
			given[i] = matrix.Dot4(plane, eye)
		case gpu.SphereMap:
			given[i] = reflection[i]/max(2*reflection.Plus(matrix.Vector{2: 1}).Length(), math.SmallestNonzeroFloat32) + 0.5
		case gpu.NormalMap:
			given[i] = normal[i]
		case gpu.ReflectionMap:
			given[i] = reflection[i]
		}
	}
	return u.Matrix.Top.Apply(given)
}
