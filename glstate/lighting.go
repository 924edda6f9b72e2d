package glstate

import (
	"bytes"
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

type lighting struct {
	Enabled, LocalViewer, TwoSide bool
	ColorControl                  uint32
	Ambient                       gpu.Vec4
	Lights                        [limit.Lights]light
	// Materials holds the front and the back. The colours that follow the current colour are stale
	// here until [State.TrackColor].
	Materials [2]material

	ColorMaterial                        bool
	ColorMaterialFace, ColorMaterialMode uint32
}

type light struct {
	Enabled                    bool
	Ambient, Diffuse, Specular gpu.Vec4
	Position                   gpu.Vec4      // in eye coordinates
	SpotDirection              matrix.Vector // in eye coordinates
	SpotExponent, SpotCutoff   float32
	Attenuation                [3]float32
}

type material struct {
	Colors       [4]gpu.Vec4
	Shininess    float32
	ColorIndexes [3]float32
}

// The colours of a material, in the order of an object record.
const (
	ambient = iota
	diffuse
	specular
	emission
)

// Sets of the bits that [MaterialColors] returns.
const (
	frontColors    = 0xf
	specularColors = 1<<specular | 1<<(4+specular)
)

func initialLighting() lighting {
	black, white := gpu.Vec4{3: 1}, gpu.Vec4{1, 1, 1, 1}
	m := material{
		Colors:       [4]gpu.Vec4{ambient: {0.2, 0.2, 0.2, 1}, diffuse: {0.8, 0.8, 0.8, 1}, specular: black, emission: black},
		ColorIndexes: [3]float32{0, 1, 1},
	}
	l := lighting{
		ColorControl:      enum.SINGLE_COLOR,
		Ambient:           gpu.Vec4{0.2, 0.2, 0.2, 1},
		Materials:         [2]material{m, m},
		ColorMaterialFace: enum.FRONT_AND_BACK,
		ColorMaterialMode: enum.AMBIENT_AND_DIFFUSE,
	}
	for i := range l.Lights {
		l.Lights[i] = light{
			Ambient:       black,
			Diffuse:       black,
			Specular:      black,
			Position:      gpu.Vec4{2: 1},
			SpotDirection: matrix.Vector{2: -1},
			SpotCutoff:    180,
			Attenuation:   [3]float32{1},
		}
	}
	l.Lights[0].Diffuse, l.Lights[0].Specular = white, white
	return l
}

// MaterialColors returns the colours that a face and a property name, as bits: ambient, diffuse,
// specular and emission of the front, then of the back. It is 0 if either enum names none.
func MaterialColors(face, property uint32) (colors uint8) {
	switch property {
	case enum.AMBIENT:
		colors = 1 << ambient
	case enum.DIFFUSE:
		colors = 1 << diffuse
	case enum.AMBIENT_AND_DIFFUSE:
		colors = 1<<ambient | 1<<diffuse
	case enum.SPECULAR:
		colors = 1 << specular
	case enum.EMISSION:
		colors = 1 << emission
	}
	switch face {
	case enum.FRONT:
		return colors
	case enum.BACK:
		return colors << 4
	case enum.FRONT_AND_BACK:
		return colors | colors<<4
	}
	return 0
}

// SetMaterialColors writes the colours that [MaterialColors] returned.
func (s *State) SetMaterialColors(colors uint8, value gpu.Vec4) {
	for bit := range vertex.Set(colors).All {
		s.Lighting.Materials[bit>>2&1].Colors[bit&3] = value
	}
	s.Dirty |= DirtyMaterial
	if !s.glossy && colors&specularColors != 0 && matrix.XYZ(value) != (matrix.Vector{}) {
		s.Dirty |= DirtyDraw
	}
}

// trackedColors returns the material colours that follow the current colour.
func (l *lighting) trackedColors() uint8 {
	if !l.ColorMaterial {
		return 0
	}
	return MaterialColors(l.ColorMaterialFace, l.ColorMaterialMode)
}

// TrackColor brings the materials up to date with the current colour. The shader takes a tracked
// colour from the vertex, so Color need not do this; whoever reads the materials or changes what
// is tracked does.
func (s *State) TrackColor() {
	if tracked := s.Lighting.trackedColors(); tracked != 0 {
		s.SetMaterialColors(tracked, s.Current[vertex.Color])
	}
}

// uniform returns the light as the lighting equation uses it.
func (l *light) uniform() (gpu.Light, gpu.LightKind) {
	u := gpu.Light{
		Ambient:     l.Ambient,
		Diffuse:     l.Diffuse,
		Specular:    l.Specular,
		Position:    matrix.XYZ(l.Position).Unit().With(0),
		Attenuation: gpu.Vec4{1},
	}
	kind := gpu.DirectionalLight
	if l.Position[3] != 0 {
		kind = gpu.PositionalLight
		u.Position = matrix.Point(l.Position).With(1)
		u.Attenuation = matrix.Vector(l.Attenuation).With(0)
	}
	if l.SpotCutoff != 180 {
		cosine := float32(math.Cos(float64(l.SpotCutoff) * math.Pi / 180))
		kind = gpu.SpotLight
		u.Spot = l.SpotDirection.Unit().With(cosine)
		u.Attenuation[3] = l.SpotExponent
	}
	return u, kind
}

// A knownLight is a light as it was last derived, with the result.
type knownLight struct {
	light   light
	uniform gpu.Light
	kind    gpu.LightKind
}

func (k *knownLight) derive(l *light, out *gpu.Light) gpu.LightKind {
	if !bytes.Equal(raw.Of(&k.light), raw.Of(l)) {
		k.light = *l
		k.uniform, k.kind = l.uniform()
	}
	*out = k.uniform
	return k.kind
}

// deriveLighting puts the lighting model and the enabled lights into a shader and its uniforms.
func (s *State) deriveLighting(shader *gpu.Shader, u *gpu.VertexUniforms) {
	l := &s.Lighting
	tracked := l.trackedColors()
	if !l.TwoSide {
		tracked &= frontColors
	}
	for i := range l.Materials {
		isSpecular := matrix.XYZ(l.Materials[i].Colors[specular]) != matrix.Vector{}
		if isSpecular || tracked&specularColors != 0 {
			s.glossy = true
		}
	}
	shader.Features |= when(s.glossy, gpu.Specular)
	shader.Modes |= uint64(tracked) << gpu.ModeColorMaterial
	shader.Features |= gpu.Lighting | gpu.EyeNormal
	shader.Features |= when(l.TwoSide, gpu.TwoSide)
	shader.Features |= when(l.LocalViewer, gpu.LocalViewer|gpu.EyePosition)
	shader.Features |= when(l.ColorControl == enum.SEPARATE_SPECULAR_COLOR, gpu.SeparateSpecular|gpu.ColorSum)
	u.SceneAmbient = l.Ambient
	count := 0
	for i := range l.Lights {
		if !l.Lights[i].Enabled {
			continue
		}
		kind := s.knownLights[i].derive(&l.Lights[i], &u.Lights[count])
		shader.Lights |= uint32(kind) << (2 * count)
		shader.Features |= when(kind != gpu.DirectionalLight, gpu.EyePosition)
		count++
	}
	shader.Lights |= uint32(count) << gpu.LightCount
}

// when returns some bits if a condition holds, and otherwise none.
func when[T ~uint8 | ~uint16 | ~uint32 | ~uint64](condition bool, bits T) T {
	if condition {
		return bits
	}
	return 0
}
