package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestEnablingColorMaterialWritesAtOnce(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{1, 1, 1, 1})
	c.Color3f(0.5, 0, 0)
	c.Enable(gl.COLOR_MATERIAL)
	c.ColorMaterial(gl.FRONT_AND_BACK, gl.DIFFUSE)
	c.Color3f(0, 0.25, 0)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{0.5, 0.25, 0, 1})

	c.Disable(gl.COLOR_MATERIAL)
	c.Color3f(0, 0, 1)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{0.5, 0.25, 0, 1})
}

func TestMaterialBetweenVertices(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Begin(gl.QUADS)
	c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{1, 0, 0, 1})
	c.Vertex2f(0, side)
	c.Vertex2f(0, 0)
	c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{0, 0, 1, 1})
	c.Vertex2f(side, 0)
	c.Vertex2f(side, side)
	c.End()
	c.ExpectError(gl.NO_ERROR)
	c.ExpectPixel(8, 5, rgba{1 - 8.5/side, 0, 8.5 / side, 1})
	cover(c.Context)
	c.ExpectRect(0, 0, side, side, pureBlue)
}

func TestAMillionMaterialsInOnePrimitive(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	const vertices = 1 << 20
	c.Begin(gl.POINTS)
	for i := range vertices {
		c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{float32(i) / vertices, 0, 0, 1})
		c.Vertex2f(float32(i/(vertices/side)), float32(-(i % (vertices / side))))
	}
	c.End()
	for x := range side {
		c.ExpectPixel(x, 0, rgba{float64(x) / side, 0, 0, 1})
	}
}

func TestFirstSpecularColourBetweenVertices(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0, 0.25)
	c.Begin(gl.POINTS)
	c.Vertex2f(0, 0)
	c.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.5, 0.5, 0.5, 1})
	c.Vertex2f(1, 0)
	c.End()
	c.ExpectPixel(0, 0, grey(0.25))
	c.ExpectPixel(1, 0, grey(0.75))
}

func TestTwoSidedLighting(t *testing.T) {
	for _, shading := range []gl.Enum{gl.SMOOTH, gl.FLAT} {
		c := newPicture(t)
		c.ShadeModel(shading)
		lightFrom(c.Context, 0, 0, 1)
		c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
		c.Materialfv(gl.FRONT, gl.EMISSION, []float32{1, 0, 0, 1})
		c.Materialfv(gl.BACK, gl.DIFFUSE, []float32{0, 1, 0, 1})
		c.Normal3f(0, 0, -0.5)
		c.Rectf(0, 0, 8, 8)
		c.Rectf(16, 0, 8, 8)
		polygon(c.Context, gl.LINES, 0, 10.5, 8, 10.5)
		polygon(c.Context, gl.POINTS, 0.5, 12.5)
		c.PolygonMode(gl.BACK, gl.LINE)
		c.Rectf(16.5, 20.5, 8.5, 28.5)
		c.ExpectPixel(4, 4, pureRed)
		c.ExpectPixel(12, 4, rgba{0, 0.5, 0, 1})
		c.ExpectPixel(4, 10, pureRed)
		c.ExpectPixel(0, 12, pureRed)
		c.ExpectPixel(12, 20, rgba{0, 0.5, 0, 1})
	}
}

func TestLitAlphaIsTheDiffuseAlpha(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{1, 1, 1, 0.5})
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{0.5, 0.5, 0.5, 0.25})
}

func TestShininessZero(t *testing.T) {
	c := newPicture(t)
	// The normal faces this light, but not the direction halfway to the eye.
	lightFrom(c.Context, 1, 0, 0)
	c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{0, 0, 0, 1})
	c.Materialfv(gl.FRONT, gl.SPECULAR, []float32{1, 1, 1, 1})
	c.Normal3f(0.6, 0, -0.8)
	cover(c.Context)
	c.ExpectPixel(5, 5, grey(1))
	c.Normal3f(-0.6, 0, 0.8)
	cover(c.Context)
	c.ExpectPixel(5, 5, grey(0))
}

func TestSeparateSpecularIsAddedAfterTexturing(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0, 0.5, 0, 1})
	bindTexel(c.Context, 1, gl.RGB, 255, 0, 0, 255)
	cover(c.Context)
	c.ExpectPixel(5, 5, pureRed)
	c.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{1, 0.5, 0, 1})
}

func TestPerPixelLightingFindsAHighlightBetweenVertices(t *testing.T) {
	for perPixel, want := range map[bool]float64{false: 0, true: 1} {
		c := newPicture(t, rendertest.Options{Settings: settings.Settings{PerPixel: perPixel}})
		lightFrom(c.Context, 0, 0, 1)
		c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{16.5, 16.5, 10, 1})
		c.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 20)
		cover(c.Context)
		c.ExpectPixel(16, 16, grey(want))
		c.ExpectPixel(2, 2, grey(0))
	}
}

func TestBadLightingArgumentsChangeNothing(t *testing.T) {
	c := newDry(t)
	for _, test := range []struct {
		call func()
		want gl.Enum
	}{
		{func() { c.Lightf(gl.LIGHT0+8, gl.SPOT_CUTOFF, 1) }, gl.INVALID_ENUM},
		{func() { c.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 91) }, gl.INVALID_VALUE},
		{func() { c.Lightf(gl.LIGHT0, gl.POSITION, 1) }, gl.INVALID_ENUM},
		{func() { c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{1, 2, 3}) }, gl.INVALID_VALUE},
		{func() { c.Materialf(gl.FRONT, gl.SHININESS, 129) }, gl.INVALID_VALUE},
		{func() { c.Materialf(gl.LEFT, gl.SHININESS, 1) }, gl.INVALID_ENUM},
		{func() { c.ColorMaterial(gl.FRONT, gl.SHININESS) }, gl.INVALID_ENUM},
	} {
		test.call()
		c.expectError(test.want)
	}
	got := make([]float32, 6)
	c.GetLightfv(gl.LIGHT0, gl.POSITION, got)
	c.GetLightfv(gl.LIGHT0, gl.SPOT_CUTOFF, got[4:])
	c.GetMaterialfv(gl.FRONT, gl.SHININESS, got[5:])
	expectNumbers(t, got, []float32{0, 0, 1, 0, 180, 0})
}
