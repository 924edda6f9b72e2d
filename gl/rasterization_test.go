package gl_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// Each vertex has its number in its red channel, and culling shows a wrong winding.
func TestFlatShadingTakesTheProvokingVertex(t *testing.T) {
	c := newPicture(t)
	c.ShadeModel(gl.FLAT)
	c.Enable(gl.CULL_FACE)
	square := []float32{0.5, 0.5, 20.5, 0.5, 20.5, 20.5, 0.5, 20.5}
	zigzag := []float32{0, 0, 20, 0, 0, 20, 20, 20}
	for _, test := range []struct {
		mode   gl.Enum
		xy     []float32
		pixels [][3]int // x, y and the vertex, or -1 for none
	}{
		{gl.POINTS, square, [][3]int{{0, 0, 0}, {20, 20, 2}, {10, 0, -1}}},
		{gl.LINES, square, [][3]int{{10, 0, 1}, {20, 10, -1}, {10, 20, 3}}},
		{gl.LINE_STRIP, square, [][3]int{{10, 0, 1}, {20, 10, 2}, {0, 10, -1}}},
		{gl.LINE_LOOP, square, [][3]int{{10, 20, 3}, {0, 10, 0}}},
		{gl.TRIANGLES, square, [][3]int{{15, 5, 2}, {5, 15, -1}}},
		{gl.TRIANGLE_STRIP, zigzag, [][3]int{{5, 5, 2}, {15, 15, 3}}},
		{gl.TRIANGLE_FAN, square, [][3]int{{15, 5, 2}, {5, 15, 3}}},
		{gl.QUADS, square, [][3]int{{5, 5, 3}, {15, 15, 3}}},
		{gl.QUAD_STRIP, zigzag, [][3]int{{15, 5, 3}, {5, 15, 3}}},
		{gl.POLYGON, square, [][3]int{{15, 5, 0}, {5, 15, 0}}},
	} {
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.Begin(test.mode)
		for i := range 4 {
			c.Color3f(float32(i)/4, 1, 0)
			c.Vertex2f(test.xy[2*i], test.xy[2*i+1])
		}
		c.End()
		for _, pixel := range test.pixels {
			want := rgba{float64(pixel[2]) / 4, 1, 0, 1}
			if pixel[2] < 0 {
				want = blank
			}
			if got := c.Pixel(pixel[0], pixel[1]); !got.Near(want, rendertest.Tolerance) {
				t.Errorf("mode %d: pixel %v is %.2f", test.mode, pixel, got)
			}
		}
	}
}

func TestFlatLinesAreLitAtTheirLastVertex(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.ShadeModel(gl.FLAT)
	c.Begin(gl.LINES)
	c.Vertex2f(0, 5.5)
	c.Normal3f(0, 0, 0.5)
	c.Vertex2f(side, 5.5)
	c.End()
	c.ExpectRect(1, 5, side-2, 1, grey(0.5))
}

func TestPolygonModePerFace(t *testing.T) {
	c := newPicture(t)
	c.PolygonMode(gl.FRONT, gl.LINE)
	c.Rectf(0.5, 0.5, 10.5, 10.5)
	c.ExpectRect(1, 1, 9, 9, blank) // no diagonal
	c.ExpectRect(1, 0, 9, 1, pureWhite)
	c.ExpectRect(10, 1, 1, 9, pureWhite)
	c.Rectf(30, 0, 20, 10)
	c.ExpectRect(20, 0, 10, 10, pureWhite)

	c.Clear(gl.COLOR_BUFFER_BIT)
	c.PolygonMode(gl.BACK, gl.POINT)
	c.Begin(gl.TRIANGLES)
	c.Vertex2f(0.5, 0.5)
	c.EdgeFlag(false)
	c.Vertex2f(0.5, 9.5)
	c.EdgeFlag(true)
	c.Vertex2f(9.5, 0.5)
	c.End()
	c.Enable(gl.CULL_FACE)
	c.Rectf(30, 0, 20, 10)
	c.ExpectPixel(9, 0, pureWhite)
	if lit := countLit(c); lit != 2 {
		t.Errorf("%d pixels are lit, want 2", lit)
	}
}

func TestPolygonOffset(t *testing.T) {
	for mode, capability := range map[gl.Enum]gl.Enum{gl.FILL: gl.POLYGON_OFFSET_FILL, gl.LINE: gl.POLYGON_OFFSET_LINE} {
		c := newPicture(t)
		c.Clear(gl.DEPTH_BUFFER_BIT)
		c.Enable(gl.DEPTH_TEST)
		c.Rotatef(45, 1, 0, 0)
		cover(c.Context)
		c.Color3f(1, 0, 0)
		c.PolygonMode(gl.FRONT, mode)
		c.Enable(capability)
		for factor, want := range []rgba{pureWhite, pureRed} {
			c.PolygonOffset(float32(1-2*factor), 0)
			c.Rectf(4.5, 4, 20.5, 28)
			c.ExpectRect(4, 5, 1, 10, want)
		}
	}
}

func TestLineStippleRunsOnAlongAStrip(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.LINE_STIPPLE)
	c.LineStipple(2, 0b0000_0000_0011_0101)
	polygon(c.Context, gl.LINE_STRIP, 0, 0.5, 5, 0.5, side, 0.5)
	polygon(c.Context, gl.LINES, 31.5, 31, 31.5, 25, 31.5, 25, 31.5, 19)
	polygon(c.Context, gl.LINES, 0.5, 4.5, 30.5, 4.5)
	for x, on := range "##..##..####......" {
		c.ExpectPixel(x, 4, map[rune]rgba{'#': pureWhite}[on])
		c.ExpectPixel(x, 0, map[rune]rgba{'#': pureWhite}[on])
	}
	for i, on := range "##..####..#" {
		c.ExpectPixel(31, 30-i, map[rune]rgba{'#': pureWhite}[on])
	}
}

func TestPolygonStipple(t *testing.T) {
	c := newPicture(t)
	pattern := make([]byte, 128)
	pattern[4*3] = 0b0010_0000
	c.PolygonStipple(gl.Slice(pattern))
	c.Enable(gl.POLYGON_STIPPLE)
	cover(c.Context)
	polygon(c.Context, gl.POINTS, 9.5, 9.5)
	c.ExpectPixel(2, 3, pureWhite)
	if lit := countLit(c); lit != 2 {
		t.Errorf("%d pixels are lit, want 2", lit)
	}
}

func TestWideLinesAndPoints(t *testing.T) {
	c := newPicture(t)
	c.LineWidth(3.2)
	polygon(c.Context, gl.LINES, 0, 4.5, side, 4.5)
	c.PointSize(4.8)
	polygon(c.Context, gl.POINTS, 10.5, 20.5)
	c.ExpectRect(1, 3, side-2, 3, pureWhite)
	c.ExpectRect(0, 6, side, 12, blank)
	c.ExpectRect(0, 0, side, 3, blank)
	c.ExpectRect(8, 18, 5, 5, pureWhite)
	c.ExpectRect(13, 6, 10, 20, blank)
}

func TestPointOnAPixelsCornerLightsThatPixel(t *testing.T) {
	c := newPicture(t)
	polygon(c.Context, gl.POINTS, 0, 0, 7, 9, 20.99, 20.99, -0.25, 5)
	for _, pixel := range [][2]int{{0, 0}, {7, 9}, {20, 20}} {
		c.ExpectPixel(pixel[0], pixel[1], pureWhite)
	}
	if lit := countLit(c); lit != 3 {
		t.Errorf("%d pixels are lit, want 3", lit)
	}
}

func TestLineBetweenPixelsTakesTheLowerOrLeft(t *testing.T) {
	c := newPicture(t)
	polygon(c.Context, gl.LINES, 0, 20, 10, 20, 20, 0, 20, 10)
	c.ExpectRect(1, 19, 8, 1, pureWhite)
	c.ExpectRect(19, 1, 1, 8, pureWhite)
}

func TestPointAttenuation(t *testing.T) {
	c := newPicture(t)
	c.PointSize(60)
	c.PointParameterfv(gl.POINT_DISTANCE_ATTENUATION, []float32{0, 0, 1})
	c.Begin(gl.POINTS)
	c.Vertex3f(4, 4, -15)
	c.End()
	if lit := countLit(c); lit != 16 {
		t.Errorf("%d pixels are lit, want 16", lit)
	}
}

func TestPointSpriteRunsDownTheWindow(t *testing.T) {
	c := newPicture(t)
	bindTexel(c.Context, 1, gl.RGB, 0, 0, 0, 0)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE,
		gl.Slice([]byte{255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 0, 255, 255, 255, 0}))
	c.Enable(gl.POINT_SPRITE_ARB)
	c.TexEnvi(gl.POINT_SPRITE_ARB, gl.COORD_REPLACE_ARB, gl.TRUE)
	c.PointSize(8)
	polygon(c.Context, gl.POINTS, 8, 8)
	c.ExpectRect(4, 8, 4, 4, pureRed)
	c.ExpectRect(8, 8, 4, 4, pureGreen)
	c.ExpectRect(4, 4, 4, 4, pureBlue)
}

// coverage adds up the alpha of all pixels, and counts those covered in part.
func coverage(c *rendertest.Context) (area float64, partial int) {
	pixels := c.Picture().Pix
	for i := 3; i < len(pixels); i += 4 {
		area += float64(pixels[i]) / 255
		if pixels[i] > 0 && pixels[i] < 255 {
			partial++
		}
	}
	return area, partial
}

func TestAntialiasingCoversTheTrueArea(t *testing.T) {
	for _, test := range []struct {
		name    string
		samples int
		draw    func(*gl.Context)
		area    float64
	}{
		{"point", 0, func(c *gl.Context) { c.Enable(gl.POINT_SMOOTH); c.PointSize(10); polygon(c, gl.POINTS, 16, 16) }, 25 * math.Pi},
		{"line", 0, func(c *gl.Context) { c.Enable(gl.LINE_SMOOTH); c.LineWidth(2); polygon(c, gl.LINES, 4, 4, 28, 14) }, 52},
		{"multisampled triangle", 4, func(c *gl.Context) { polygon(c, gl.TRIANGLES, 1, 1, 30, 3, 5, 29) }, 402},
	} {
		c := newPicture(t, rendertest.Options{Settings: settings.Settings{Samples: test.samples}})
		test.draw(c.Context)
		if area, partial := coverage(c); math.Abs(area/test.area-1) > 0.06 || partial < 20 {
			t.Errorf("the %s covers %.1f pixels, %d in part; want %.1f", test.name, area, partial, test.area)
		}
	}
}

func TestUserClipPlanesStayWhereTheyWereGiven(t *testing.T) {
	c := newPicture(t)
	c.Translatef(10, 0, 0)
	c.ClipPlane(gl.CLIP_PLANE4, [4]float64{1, 0, 0, 0})
	c.LoadIdentity()
	c.ClipPlane(gl.CLIP_PLANE1, [4]float64{0, -1, 0, 20})
	c.Enable(gl.CLIP_PLANE1)
	c.Enable(gl.CLIP_PLANE4)
	cover(c.Context)
	c.ExpectRect(10, 0, side-10, 20, pureWhite)
	if lit := countLit(c); lit != (side-10)*20 {
		t.Errorf("%d pixels are lit", lit)
	}
}

func TestFog(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.FOG)
	c.Fogf(gl.FOG_DENSITY, 0.05)
	c.Fogf(gl.FOG_END, 40)
	c.Translatef(0, 0, -10)
	for mode, want := range map[int]float64{gl.LINEAR: 0.75, gl.EXP: math.Exp(-0.5), gl.EXP2: math.Exp(-0.25)} {
		c.Fogi(gl.FOG_MODE, mode)
		cover(c.Context)
		c.ExpectPixel(5, 5, grey(want))
	}
	c.Fogi(gl.FOG_MODE, gl.LINEAR)
	c.Fogi(gl.FOG_COORD_SRC, gl.FOG_COORD)
	c.FogCoordf(30)
	c.Color3f(1, 0, 0)
	c.Enable(gl.COLOR_SUM)
	c.SecondaryColor3f(0, 1, 0)
	cover(c.Context)
	c.ExpectPixel(5, 5, rgba{0.25, 0.25, 0, 1})
}

func TestPolygonOffsetClampsOutlinesAndDoesNotClipThem(t *testing.T) {
	c := newPicture(t)
	c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	c.Enable(gl.POLYGON_OFFSET_LINE)
	for _, direction := range []float32{-1, 1} {
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.LoadIdentity()
		c.Translatef(0, 0, -99.99*direction)
		c.PolygonOffset(0, 10_000*direction)
		c.Rectf(4.5, 4.5, 20.5, 20.5)
		c.ExpectPixel(10, 4, pureWhite)
	}
}
