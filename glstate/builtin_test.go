package glstate

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

func TestBuiltInStateHasTheSpecificationsValues(t *testing.T) {
	s := New(device)
	s.Modelview.Top.Translate(1, 2, 3)
	s.Modelview.Top.Scale(2, 4, 8)
	s.Projection.Top.Scale(10, 1, 1)
	s.Fog.Start, s.Fog.End = 2, 6
	s.Lighting.Lights[3] = light{Diffuse: gpu.Vec4{1, 0.5, 0, 0}, Position: gpu.Vec4{0, 5}, SpotCutoff: 60, SpotExponent: 7}
	s.Lighting.ColorMaterial = true
	s.Lighting.ColorMaterialFace = enum.BACK
	s.Current[vertex.Color] = gpu.Vec4{0.5, 0.5, 1, 0.25}
	for name, want := range map[shader.State]gpu.Vec4{
		{Name: shader.StateModelviewProjection, Part: 3}:                          {10, 2, 3, 1},
		{Name: shader.StateModelview, Part: 1, Transpose: true}:                   {0, 4, 0, 2},
		{Name: shader.StateModelview, Part: 3, Inverse: true}:                     {-0.5, -0.5, -0.375, 1},
		{Name: shader.StateModelview, Inverse: true, Transpose: true}:             {0.5, 0, 0, -0.5},
		{Name: shader.StateNormalMatrix, Part: 1}:                                 {0, 0.25},
		{Name: shader.StateNormalScale}:                                           {8},
		{Name: shader.StateFog, Component: 3}:                                     {0.25, 2, 6, 0.25},
		{Name: shader.StateLightHalfVector, Index: 3}:                             {0, 0.707107, 0.707107, 1},
		{Name: shader.StateSpotDirection, Index: 3}:                               {3: 0.5},
		{Name: shader.StateAttenuation, Index: 3}:                                 {3: 7},
		{Name: shader.StateLightProduct, Index: 3, Part: shader.Diffuse}:          {0.8, 0.4, 0, 1},
		{Name: shader.StateLightProduct, Index: 3, Part: shader.Diffuse, Side: 1}: {0.5, 0.25, 0, 0.25},
		{Name: shader.StateSceneColor, Side: 1}:                                   {0.1, 0.1, 0.2, 0.25},
	} {
		if got := s.BuiltIn(name); !cmp.Equal(got, want, cmpopts.EquateApprox(0, 1e-5)) {
			t.Errorf("%+v is %v, want %v", name, got, want)
		}
	}
}
