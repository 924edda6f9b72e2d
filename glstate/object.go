package glstate

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// object keeps the current object record, so that a change recomputes only its own part.
// shaders/uniforms.glsl gives the layout.
type object struct {
	record   [gpu.ObjectSize]gpu.Vec4
	features gpu.Feature
	rescale  bool
}

// Object returns the object record for a shader with some features: the matrices and materials
// that can change without ending a draw. It is valid until the next call.
func (s *State) Object(features gpu.Feature) []gpu.Vec4 {
	o := &s.object
	dirty := s.Dirty
	features &= gpu.EyePosition | gpu.EyeNormal | gpu.Lighting | gpu.TwoSide
	if features != o.features || s.RescaleNormal != o.rescale {
		o.features = features
		o.rescale = s.RescaleNormal
		dirty = DirtyAll
	}
	s.Dirty &^= DirtyModelview | DirtyProjection | DirtyMaterial

	if dirty&(DirtyModelview|DirtyProjection) != 0 {
		(*matrix.Matrix)(raw.Flatten((*[4]gpu.Vec4)(o.record[:4]))).SetProduct(&s.Projection.Top, &s.Modelview.Top)
	}
	size := 4
	if features&gpu.EyePosition != 0 {
		*raw.Flatten((*[4]gpu.Vec4)(o.record[4:])) = s.Modelview.Top
		size += 4
	}
	if features&gpu.EyeNormal == 0 {
		return o.record[:size]
	}
	normal := (*[3]gpu.Vec4)(o.record[size:])
	if dirty&DirtyModelview != 0 {
		normal[2][3] = s.normalMatrix(normal)
	}
	size += 3
	for side, feature := range [2]gpu.Feature{gpu.Lighting, gpu.TwoSide} {
		if features&feature != 0 {
			m := &s.Lighting.Materials[side]
			normal[side][3] = m.Shininess
			*(*[4]gpu.Vec4)(o.record[size:]) = m.Colors
			size += 4
		}
	}
	return o.record[:size]
}

// normalMatrix sets the columns of the normal matrix, and returns what the result is rescaled by.
func (s *State) normalMatrix(columns *[3]gpu.Vec4) float32 {
	s.Modelview.Top.NormalMatrix(columns)
	if s.RescaleNormal {
		return matrix.RescaleFactor(columns)
	}
	return 1
}
