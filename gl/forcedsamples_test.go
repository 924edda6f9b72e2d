package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func newForcedPicture(t *testing.T) *rendertest.Context {
	return newPicture(t, rendertest.Options{Settings: settings.Settings{ForcedSamples: 4}})
}

func slantedTriangle(c *gl.Context) { polygon(c, gl.TRIANGLES, 0, 0, side, 0, side, 0.7*side) }

func TestForcedSamplesSmoothThePictureAndNotTheReads(t *testing.T) {
	c := newForcedPicture(t)
	c.Color3ub(200, 0, 0)
	slantedTriangle(c.Context)
	if _, partial := coverage(c); partial == 0 {
		t.Error("the picture has no smooth edge")
	}
	reds := make([]byte, side*side)
	c.ReadPixels(0, 0, side, side, gl.RED, gl.UNSIGNED_BYTE, gl.Slice(reds))
	seen := map[byte]int{}
	for _, value := range reds {
		seen[value]++
	}
	if len(seen) != 2 || seen[0] == 0 || seen[200] == 0 {
		t.Errorf("a program that picks by colour reads these values so often: %v", seen)
	}
}

func TestForcedSamplesAreNotReported(t *testing.T) {
	c := newForcedPicture(t)
	for _, pname := range []gl.Enum{gl.SAMPLES, gl.SAMPLE_BUFFERS} {
		value := []int32{-1}
		c.GetIntegerv(pname, value)
		if value[0] != 0 {
			t.Errorf("%#x is %d", pname, value[0])
		}
	}
}

func TestForcedSamplesAllowAStretchedBlit(t *testing.T) {
	c := newForcedPicture(t)
	useFramebuffer(c.Context, gl.RGBA8)
	c.Color3f(0, 1, 0)
	cover(c.Context)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, 4, 4, 0, 0, side, side, gl.COLOR_BUFFER_BIT, gl.LINEAR)
	c.ExpectError(gl.NO_ERROR)
	c.ExpectRect(0, 0, side, side, pureGreen)
}

func TestForcedSamplesCountAsPixelsAndIgnoreCoverage(t *testing.T) {
	c := newForcedPicture(t)
	c.Enable(gl.SAMPLE_ALPHA_TO_COVERAGE)
	c.Enable(gl.SAMPLE_COVERAGE)
	c.SampleCoverage(0.25, false)
	c.Color4f(1, 1, 1, 0.5)
	c.BeginQuery(gl.SAMPLES_PASSED, 1)
	c.Rectf(0, 0, 10, 10)
	c.EndQuery(gl.SAMPLES_PASSED)
	passed := []uint32{0}
	c.GetQueryObjectuiv(1, gl.QUERY_RESULT, passed)
	if passed[0] != 100 {
		t.Errorf("%d samples passed, want 100", passed[0])
	}
	c.ExpectRect(0, 0, 10, 10, rgba{1, 1, 1, 0.5})
}
