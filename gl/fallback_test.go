package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// withAndWithout runs a test on the device as it is, and again with one capability disabled.
func withAndWithout(t *testing.T, capability string, test func(*testing.T, *rendertest.Context)) {
	t.Run("with", func(t *testing.T) { test(t, newPicture(t)) })
	t.Run("without", func(t *testing.T) {
		test(t, newPicture(t, rendertest.Options{Settings: settings.Settings{Disable: []string{capability}}}))
	})
}

func TestDiscardLeavesTheNeighboursDerivatives(t *testing.T) {
	withAndWithout(t, "demote", func(t *testing.T, c *rendertest.Context) {
		useShaders(t, c.Context, passColor, `void main() {
			if (mod(gl_FragCoord.x, 2.0) < 1.0) discard;
			float ramp = gl_FragCoord.x * gl_Color.r;
			gl_FragColor = vec4(dFdx(ramp), 1, 0, 1);
		}`)
		c.Color3f(0.5, 0, 0)
		cover(c.Context)
		c.ExpectPixel(4, 4, rgba{})
		c.ExpectPixel(5, 4, rgba{0.5, 1, 0, 1})
	})
}

func TestBothSidesOfAClipPlaneCoverEachPixelOnce(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{Disable: []string{"clip-distances"}}})
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE, gl.ONE)
	c.Enable(gl.CLIP_PLANE0)
	c.Color4f(0.25, 0.25, 0.25, 0.25)
	for _, sign := range []float64{1, -1} {
		c.ClipPlane(gl.CLIP_PLANE0, [4]float64{sign, 0, 0, -4.5 * sign}) // through the centres of a column
		cover(c.Context)
	}
	c.ExpectRect(0, 0, side, side, rgba{0.25, 0.25, 0.25, 0.25})
}

func TestFloatsAreFilteredAndBlendedOnEveryDevice(t *testing.T) {
	withAndWithout(t, "float-filter", func(t *testing.T, c *rendertest.Context) {
		useFramebuffer(c.Context, gl.RGBA32F_ARB)
		unclamp(c.Context)
		c.ClearColor(8, 8, 8, 8)
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.Enable(gl.BLEND)
		c.BlendFunc(gl.ONE, gl.ONE)
		c.Color4f(4, 4, 4, 4)
		c.Rectf(1, 0, 2, 1)
		c.Disable(gl.BLEND)
		c.BlitFramebuffer(0, 0, 2, 1, 4, 0, 5, 1, gl.COLOR_BUFFER_BIT, gl.LINEAR)
		expectFloats(t, c.Context, 4, 0, 10, 10, 10, 10)
		c.ExpectError(gl.NO_ERROR)
	})
}

func TestStandInOfAProgramFollowsTheState(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{OnlyUbershaders: true}})
	useShaders(t, c.Context, passColor, "void main() { gl_FragColor = gl_Color; }")
	c.Color4f(1, 0, 0, 0.25)
	cover(c.Context)
	c.Enable(gl.ALPHA_TEST)
	c.AlphaFunc(gl.GREATER, 0.5)
	c.Color4f(0, 0, 1, 0.25)
	cover(c.Context)
	c.AlphaFunc(gl.LESS, 0.5)
	c.Color4f(0, 1, 0, 0.25)
	c.Rectf(0, 0, 1, 1)
	c.ExpectPixel(0, 0, rgba{0, 1, 0, 0.25})
	c.ExpectPixel(1, 0, rgba{1, 0, 0, 0.25})
}

// An imageLog is a window that notes the images that it is given.
type imageLog struct {
	shown []gpu.Image
}

func (l *imageLog) Present(r gpu.Renderer, image gpu.Image, _ bool) error {
	l.shown = append(l.shown, image)
	return r.Flush()
}

func TestFramesThatKeepTheirColorsShareOneImage(t *testing.T) {
	const frames = 6
	c := newPicture(t)
	var window imageLog
	c.Drawable.Presenter = &window
	defer func() { c.Drawable.Presenter = nil }()
	for x := range frames {
		c.Clear(gl.DEPTH_BUFFER_BIT)
		c.Recti(int32(x), 0, int32(x+1), 1)
		if err := c.Drawable.Swap(c.Renderer); err != nil {
			t.Fatal(err)
		}
	}
	if window.shown[frames-1] != window.shown[frames-2] {
		t.Error("the picture is copied back after each swap")
	}
	c.ExpectRect(0, 0, frames, 1, grey(1))
	c.ReadBuffer(gl.FRONT)
	expectRead(t, c.Context, frames-1, 0, gl.RED, gl.UNSIGNED_BYTE, byte(255), 0)
}
