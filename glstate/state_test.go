package glstate

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/gputest"
)

var device = (&gputest.Renderer{}).Info()

func TestNoNameIsInTheTableTwice(t *testing.T) {
	for i := range table {
		if v := &table[i]; v.name != 0 && lookUp(v.name) != v {
			t.Errorf("%#x has two rows", v.name)
		}
	}
}

func TestStateWithoutEffectLeavesNoTrace(t *testing.T) {
	s := New(device)
	s.Viewport = gpu.Rect{Width: 8, Height: 8}
	in := Surroundings{Info: device, Settings: &settings.Settings{}, Width: 8, Height: 8, Color: true}
	var before, after Derived
	s.Derive(&in, &before)

	s.Normalize = true
	s.Lighting.Lights[2].Enabled = true
	s.Lighting.TwoSide = true // with lighting off
	s.Fog.Density = 3
	s.Color.SrcRGB = enum.SRC_ALPHA
	s.Color.AlphaFunc = enum.LESS                   // each disabled
	s.Depth.Enabled, s.Stencil.Enabled = true, true // with no such buffers
	s.UnitsInUse = 2
	s.Units[1].Gen[0].Enabled = true
	s.Units[1].EnvMode = enum.ADD // with no texture
	s.Derive(&in, &after)
	if !reflect.DeepEqual(before, after) || before.Invisible {
		t.Errorf("the derived state changes from\n%+v to\n%+v", before.Setup, after.Setup)
	}
}

// Under any matrix, a normal stays perpendicular to its surface, and on the same side of it.
func TestNormalsStayPerpendicular(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	vector := func() matrix.Vector {
		return matrix.Vector{random.Float32() - 0.5, random.Float32() - 0.5, random.Float32() - 0.5}
	}
	s := New(device)
	for range 1000 {
		axis, scale := vector(), vector()
		s.Modelview.Top = matrix.Identity
		s.Modelview.Top.Scale(scale[0]+1, scale[1]-1, scale[2]+1)
		s.Modelview.Top.Rotate(360*random.Float32(), axis[0], axis[1], axis[2])
		normal, direction := vector(), vector()
		moved := matrix.XYZ(s.Modelview.Top.Apply(direction.With(0)))
		if got, want := s.EyeNormal(normal).Dot(moved), normal.Dot(direction); math.Abs(float64(got-want)) > 1e-5 {
			t.Fatalf("under %v the product is %v, want %v", s.Modelview.Top, got, want)
		}
	}
}
