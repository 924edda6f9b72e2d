package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// ARB_color_buffer_float keeps colours as they are given, and clamps them where they are used or asked for.

func (c *Context) clampColorARB(target, clamp Enum) {
	s := &c.state
	var mode *Enum
	switch target {
	case CLAMP_VERTEX_COLOR_ARB:
		mode = &s.ClampVertex
	case CLAMP_FRAGMENT_COLOR_ARB:
		mode = &s.Color.ClampFragment
	case CLAMP_READ_COLOR_ARB:
		mode = &s.Color.ClampRead
	}
	c.setEnum(mode, clamp, mode != nil && (clamp == TRUE || clamp == FALSE || clamp == FIXED_ONLY_ARB))
}

// clampedAsFragments clamps the answer to a query if fragments' colours are clamped.
func (c *Context) clampedAsFragments(a answer) answer {
	if glstate.Clamps(c.state.Color.ClampFragment, c.bound.Draw.DrawsFloats()) {
		for i, value := range a.values {
			a.values[i] = matrix.Clamp01(value)
		}
	}
	return a
}

func (c *Context) fragmentColorAnswer(color gpu.Vec4) answer {
	return c.clampedAsFragments(c.colorAnswer(color))
}

// isFragmentColor reports whether Get clamps a variable as it does fragments.
func isFragmentColor(pname Enum) bool {
	return pname == COLOR_CLEAR_VALUE || pname == BLEND_COLOR || pname == FOG_COLOR || pname == ALPHA_TEST_REF
}
