package gl_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/test/gputest"
	"github.com/glvk/glvk/internal/test/rendertest"
)

type rgba = rendertest.Color

var (
	blank     = rgba{}
	pureRed   = rgba{1, 0, 0, 1}
	pureGreen = rgba{0, 1, 0, 1}
	pureBlue  = rgba{0, 0, 1, 1}
	pureWhite = rgba{1, 1, 1, 1}
)

func grey(level float64) rgba { return rgba{level, level, level, 1} }

// side is the width and height of most test pictures.
const side = 32

// newPicture opens a context on the device, in which x and y count pixels.
func newPicture(t *testing.T, options ...rendertest.Options) *rendertest.Context {
	t.Helper()
	c := rendertest.New(t, side, side, options...)
	usePixelCoordinates(c.Context)
	return c
}

func usePixelCoordinates(c *gl.Context) {
	c.MatrixMode(gl.PROJECTION)
	c.Ortho(0, side, 0, side, -100, 100)
	c.MatrixMode(gl.MODELVIEW)
}

// A dryContext has no device.
type dryContext struct {
	*gl.Context
	driver   *gl.Driver
	renderer *gputest.Renderer
	tb       testing.TB
}

func newDry(tb testing.TB, s ...settings.Settings) *dryContext {
	c := &dryContext{renderer: &gputest.Renderer{}, tb: tb}
	c.driver = gl.NewDriver(c.renderer, nil, append(s, settings.Settings{})[0])
	window := drawable.New(drawable.Config{DoubleBuffered: true, Alpha: true, Depth: true, Stencil: true}, side, side)
	c.driver.Bind(window, window)
	c.Context = c.driver.Context()
	tb.Cleanup(func() {
		c.driver.Close()
		window.Release()
		if c.renderer.Live != 0 {
			tb.Errorf("%d device objects outlive the context", c.renderer.Live)
		}
	})
	return c
}

func (c *dryContext) expectError(want gl.Enum) {
	c.tb.Helper()
	if got := c.GetError(); got != want {
		c.tb.Errorf("GetError is %#x, want %#x", got, want)
	}
}

func (c *dryContext) expectState(pname gl.Enum, want ...float32) {
	c.tb.Helper()
	got := make([]float32, len(want))
	c.GetFloatv(pname, got)
	expectNumbers(c.tb, got, want)
}

func expectNumbers(tb testing.TB, got, want []float32) {
	tb.Helper()
	if difference := cmp.Diff(want, got, cmpopts.EquateApprox(1e-6, 1e-6)); difference != "" {
		tb.Errorf("(-want +got)\n%s", difference)
	}
}

// polygon draws vertices given as x, y, x, y and so on.
func polygon(c *gl.Context, mode gl.Enum, xy ...float32) {
	c.Begin(mode)
	for ; len(xy) > 0; xy = xy[2:] {
		c.Vertex2f(xy[0], xy[1])
	}
	c.End()
}

func cover(c *gl.Context) { c.Rectf(0, 0, side, side) }

// countLit returns the number of pixels that are not blank.
func countLit(c *rendertest.Context) (count int) {
	pixels := c.Picture().Pix
	for i := 0; i < len(pixels); i += 4 {
		if [4]byte(pixels[i:]) != [4]byte{} {
			count++
		}
	}
	return count
}

// lightFrom makes a pixel's grey level the product of its normal with a direction.
func lightFrom(c *gl.Context, x, y, z float32) {
	c.Enable(gl.LIGHTING)
	c.Enable(gl.LIGHT0)
	c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{x, y, z, 0})
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0, 0, 0, 1})
	c.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, []float32{1, 1, 1, 1})
}
