package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestComparisons(t *testing.T) {
	c := newPicture(t)
	for function := gl.Enum(gl.NEVER); function <= gl.ALWAYS; function++ {
		for capability, draw := range map[gl.Enum]func(int){
			gl.ALPHA_TEST:   func(i int) { c.AlphaFunc(function, 0.4); c.Color4f(1, 1, 1, 0.2*float32(i+1)) },
			gl.STENCIL_TEST: func(i int) { c.StencilFunc(function, i+4, 0xff) },
			gl.DEPTH_TEST:   func(i int) { c.DepthFunc(function); c.DepthRange(0.25*float64(i+1), 0.25*float64(i+1)) },
		} {
			c.ClearStencil(5)
			c.ClearDepth(0.5)
			c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
			c.Enable(capability)
			for i := range 3 { // less, equal, greater
				draw(i)
				c.Rectf(float32(i), 0, float32(i+1), 1)
				if passed, should := c.Pixel(i, 0) != blank, (function-gl.NEVER)>>i&1 != 0; passed != should {
					t.Errorf("test %#x, function %#x, case %d: passed is %v", capability, function, i, passed)
				}
			}
			c.Disable(capability)
		}
	}
}

func TestBlending(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.BLEND)
	c.ClearColor(0.2, 0.4, 0.6, 0.8)
	c.Color4f(0.8, 0.6, 0.2, 0.4)
	c.BlendColor(0.5, 0, 1, 0.25)
	for _, test := range []struct {
		equation, src, dst gl.Enum
		want               rgba
	}{
		{gl.FUNC_ADD, gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, rgba{0.44, 0.48, 0.44, 0.64}},
		{gl.FUNC_ADD, gl.DST_COLOR, gl.ONE_MINUS_DST_ALPHA, rgba{0.2, 0.32, 0.24, 0.48}},
		{gl.FUNC_ADD, gl.SRC_ALPHA_SATURATE, gl.ZERO, rgba{0.16, 0.12, 0.04, 0.4}},
		{gl.FUNC_ADD, gl.CONSTANT_COLOR, gl.CONSTANT_ALPHA, rgba{0.45, 0.1, 0.35, 0.3}},
		{gl.FUNC_SUBTRACT, gl.SRC_COLOR, gl.ONE, rgba{0.44, 0, 0, 0}},
		{gl.FUNC_REVERSE_SUBTRACT, gl.ONE, gl.ONE, rgba{0, 0, 0.4, 0.4}},
		{gl.MIN, gl.ONE, gl.ZERO, rgba{0.2, 0.4, 0.2, 0.4}},
		{gl.MAX, gl.ZERO, gl.ZERO, rgba{0.8, 0.6, 0.6, 0.8}},
	} {
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.BlendEquation(test.equation)
		c.BlendFunc(test.src, test.dst)
		cover(c.Context)
		c.ExpectPixel(5, 5, test.want)
	}
}

func TestLogicOps(t *testing.T) {
	c := newPicture(t)
	const (
		s = 0b0011_0011
		d = 0b0101_0101
	)
	c.Enable(gl.COLOR_LOGIC_OP)
	c.Enable(gl.BLEND) // which a logic operation overrides
	c.BlendFunc(gl.ZERO, gl.ZERO)
	c.ClearColor(d/255.0, 0, 0, 0)
	c.Color4ub(s, 0, 0, 0)
	for op, want := range map[gl.Enum]int{gl.XOR: s ^ d, gl.AND_REVERSE: s &^ d, gl.COPY: s, gl.INVERT: ^d, gl.OR_INVERTED: ^s | d, gl.NOR: ^(s | d)} {
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.LogicOp(op)
		cover(c.Context)
		if got := c.Picture().Pix[0]; got != uint8(want) {
			t.Errorf("operation %#x gives %08b, want %08b", op, got, uint8(want))
		}
	}
}

func TestClearObeysMasksAndScissor(t *testing.T) {
	c := newPicture(t)
	c.ClearColor(1, 0, 0, 1)
	c.ClearStencil(0xf0)
	c.Clear(gl.COLOR_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.Enable(gl.SCISSOR_TEST)
	c.Scissor(-4, 4, 12, 100)
	c.ColorMask(false, true, false, false)
	c.StencilMask(0x3c)
	c.ClearColor(0, 1, 1, 0)
	c.ClearStencil(0x0f)
	c.Clear(gl.COLOR_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.ExpectRect(0, 4, 8, side-4, rgba{1, 1, 0, 1})
	c.ExpectRect(8, 0, 8, side, pureRed)
	var stencil [2]uint8
	c.ReadPixels(7, 4, 2, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, gl.Slice(stencil[:]))
	if stencil != [2]uint8{0xcc, 0xf0} {
		t.Errorf("the stencil values are %x", stencil)
	}
}

func TestTwoSidedStencil(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.STENCIL_TEST)
	c.Enable(gl.STENCIL_TEST_TWO_SIDE_EXT)
	c.StencilOp(gl.KEEP, gl.KEEP, gl.INCR)
	c.ActiveStencilFaceEXT(gl.BACK)
	c.StencilOp(gl.KEEP, gl.KEEP, gl.DECR_WRAP)
	c.Rectf(0, 0, 1, 1)
	c.Rectf(2, 0, 1, 1)
	var stencil [2]uint8
	c.ReadPixels(0, 0, 2, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, gl.Slice(stencil[:]))
	if stencil != [2]uint8{1, 255} {
		t.Errorf("the stencil values are %v", stencil)
	}
}

func TestFrontAndBackGetTheSameFragments(t *testing.T) {
	c := newPicture(t)
	c.DrawBuffer(gl.FRONT_AND_BACK)
	c.Clear(gl.DEPTH_BUFFER_BIT)
	c.Enable(gl.DEPTH_TEST)
	cover(c.Context)
	c.ExpectPixel(5, 5, pureWhite)
	var front [4]uint8
	c.ReadBuffer(gl.FRONT)
	c.ReadPixels(5, 5, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(front[:]))
	if front != [4]uint8{255, 255, 255, 255} {
		t.Errorf("the front buffer has %v", front)
	}
}

func TestSampleCoverage(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{Samples: 4}})
	c.Enable(gl.SAMPLE_COVERAGE)
	c.SampleCoverage(0.25, false)
	c.Color3f(1, 0, 0)
	cover(c.Context)
	c.SampleCoverage(0.25, true)
	c.Color3f(0, 1, 0)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{0.25, 0.75, 0, 1})
}

func TestOcclusionQueryCountsOnlyTheProgramsFragments(t *testing.T) {
	c := newPicture(t)
	c.Rectf(0, 0, 9, 9)
	c.BeginQuery(gl.SAMPLES_PASSED, 3)
	c.Rectf(0, 0, 4, 5)
	c.ColorMask(true, false, false, false)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.Rectf(0, 0, 2, 3)
	samples := make([]uint32, 1)
	c.GetQueryObjectuiv(3, gl.QUERY_RESULT, samples)
	c.ExpectError(gl.INVALID_OPERATION)
	c.EndQuery(gl.SAMPLES_PASSED)
	c.Rectf(0, 0, 9, 9)
	c.GetQueryObjectuiv(3, gl.QUERY_RESULT, samples)
	if samples[0] != 26 {
		t.Errorf("%d samples passed, want 26", samples[0])
	}
}

func TestFogDependsOnThePointAndNotOnItsW(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.FOG)
	c.Fogi(gl.FOG_MODE, gl.LINEAR)
	c.Fogf(gl.FOG_END, 40)
	for _, w := range []float32{1, 2, 0.25} {
		c.Begin(gl.TRIANGLES)
		c.Vertex4f(0, 0, -10*w, w)
		c.Vertex4f(side*w, 0, -10*w, w)
		c.Vertex4f(0, side*w, -10*w, w)
		c.End()
		c.ExpectPixel(4, 4, grey(0.75))
	}
}
