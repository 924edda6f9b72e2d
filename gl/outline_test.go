package gl_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestStippleAdvancesAlongShortSegments(t *testing.T) {
	for _, segments := range []int{12, 90, 720} {
		c := newPicture(t)
		circle := func() int {
			c.Clear(gl.COLOR_BUFFER_BIT)
			c.Begin(gl.LINE_LOOP)
			for i := range segments {
				sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(segments))
				c.Vertex2d(16+14*cos, 16+14*sin)
			}
			c.End()
			return countLit(c)
		}
		solid := circle()
		c.Enable(gl.LINE_STIPPLE)
		c.LineStipple(1, 0xf0f0)
		if dashed := circle(); math.Abs(float64(dashed)-float64(solid)/2) > 6 {
			t.Errorf("a circle of %d segments has %d pixels, and %d when dashed", segments, solid, dashed)
		}
	}
}

func TestWideLinesMakeEachFragmentOnce(t *testing.T) {
	for _, ends := range [][]float32{{4.3, 8.2, 28.3, 22.2}, {22.2, 28.3, 8.2, 4.3}} {
		c := newPicture(t, without("wide-lines", "bresenham-lines"))
		c.Enable(gl.BLEND)
		c.BlendFunc(gl.ONE, gl.ONE)
		c.Color4ub(40, 0, 0, 0)
		c.LineWidth(5)
		polygon(c.Context, gl.LINES, ends...)
		sum := 0
		for _, channel := range c.Picture().Pix {
			sum += int(channel)
		}
		if lit := countLit(c); lit != 24*5 || sum != 40*lit {
			t.Errorf("the line %v has %d pixels and %d fragments, want 120", ends, lit, sum/40)
		}
	}
}

func TestAUsersPlaneGivesAnOutlineANewEdge(t *testing.T) {
	for _, options := range []rendertest.Options{{}, without("clip-distances")} {
		c := newPicture(t, options)
		c.Translatef(3, 0, 0)
		c.ClipPlane(gl.CLIP_PLANE2, [4]float64{-1, 0, 0, 13.5})
		c.Enable(gl.CLIP_PLANE2)
		c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		compile(c.Context, 1, func() { c.Rectf(1.5, 4.5, 25.5, 28.5) })
		for range 3 {
			c.Clear(gl.COLOR_BUFFER_BIT)
			c.CallList(1)
			c.ExpectRect(16, 6, 1, 20, pureWhite)
			c.ExpectRect(17, 0, 15, side, blank)
			c.ExpectRect(5, 6, 11, 20, blank)
		}
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.PolygonMode(gl.FRONT_AND_BACK, gl.POINT)
		c.CallList(1)
		c.ExpectPixel(16, 4, pureWhite)
		if countLit(c) != 4 {
			t.Errorf("the cut rectangle has %d corners", countLit(c))
		}
	}
}

// A sloping quad is drawn filled and then outlined, for long enough that its outline moves to the device.
func TestOffsetOutlinesLieBeforeOrBehindTheirPolygon(t *testing.T) {
	c := newPicture(t, without("merged-draws"))
	c.Enable(gl.DEPTH_TEST)
	c.Enable(gl.POLYGON_OFFSET_LINE)
	quad := func(from, to float32) {
		c.Begin(gl.QUADS)
		for _, corner := range [4][2]float32{{from, from}, {to, from}, {to, to}, {from, to}} {
			c.Vertex3f(corner[0], corner[1], corner[0]+2*corner[1])
		}
		c.End()
	}
	compile(c.Context, 1, func() { quad(8.5, 24.5) })
	for _, test := range []struct {
		factor, units float32
		want          rgba
	}{{-1, 0, pureWhite}, {-1, 0, pureWhite}, {1, 0, pureRed}, {0, -20_000, pureWhite}, {0, 20_000, pureRed}} {
		c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		c.PolygonMode(gl.FRONT_AND_BACK, gl.FILL)
		c.Color3f(1, 0, 0)
		quad(0, side)
		c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		c.PolygonOffset(test.factor, test.units)
		c.Color3f(1, 1, 1)
		c.CallList(1)
		c.ExpectRect(10, 8, 12, 1, test.want)
	}
}

func TestOffsetUnitsWorkAtEveryDepth(t *testing.T) {
	for _, options := range []rendertest.Options{{}, without("d24s8")} {
		c := newPicture(t, options)
		c.Enable(gl.DEPTH_TEST)
		for _, z := range []float32{99.99, 0, -99} {
			c.Clear(gl.DEPTH_BUFFER_BIT)
			c.LoadIdentity()
			c.Translatef(0, 0, z)
			c.Disable(gl.POLYGON_OFFSET_FILL)
			c.Color3f(1, 0, 0)
			cover(c.Context)
			c.Enable(gl.POLYGON_OFFSET_FILL)
			c.PolygonOffset(0, -2)
			c.Color3f(0, 1, 0)
			cover(c.Context)
			c.ExpectRect(0, 0, side, side, pureGreen)
		}
	}
}

func TestMultisamplingOffDrawsAsWithOneSample(t *testing.T) {
	var pictures [2][]uint8
	for i, samples := range []int{0, 4} {
		c := newPicture(t, rendertest.Options{Settings: settings.Settings{Samples: samples}})
		c.Disable(gl.MULTISAMPLE)
		c.Color3ub(40, 0, 0)
		cover(c.Context)
		c.Color3ub(200, 0, 0)
		polygon(c.Context, gl.TRIANGLES, 1.3, 2.1, 29.7, 11.2, 14.4, 30.3)
		c.Color3ub(0, 90, 0)
		polygon(c.Context, gl.POINTS, 3.3, 28.8)
		pictures[i] = c.Picture().Pix
		polygon(c.Context, gl.LINES, 2.2, 1.1, 30.3, 9.4)
		for i, channel := range c.Picture().Pix {
			if i%4 == 1 && channel != 0 && channel != 90 {
				t.Fatalf("with %d samples a line has a pixel of %d", samples, channel)
			}
		}
	}
	if string(pictures[0]) != string(pictures[1]) {
		t.Error("the pictures differ")
	}
}

func TestFlattenedObjectsKeepTheLengthOfTheirNormal(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0, 0.5)
	for _, scale := range [][2]float32{{1, 1}, {0.1, 0.1}, {3, 5}, {2, -2}} {
		c.LoadIdentity()
		c.Scalef(scale[0], scale[1], 0)
		c.Rectf(0, 0, side/scale[0], side/scale[1])
		c.ExpectPixel(5, 5, grey(0.5))
	}
}

func TestPixelsGetTheFogOfTheirDepth(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.FOG)
	c.Fogf(gl.FOG_DENSITY, 0.1)
	c.RasterPos3f(20, 20, -5)
	c.Bitmap(1, 1, 0, 0, 1, 0, gl.Slice([]byte{0x80}))
	c.DrawPixels(1, 1, gl.LUMINANCE, gl.UNSIGNED_BYTE, gl.Slice([]byte{255}))
	c.ExpectRect(20, 20, 2, 1, grey(math.Exp(-0.5)))
}

func TestAStaleArrayWithoutEffectStopsNothing(t *testing.T) {
	c := newPicture(t)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 8, gl.Data{}, gl.STATIC_DRAW)
	c.TexCoordPointer(2, gl.FLOAT, 0, gl.Offset(0))
	c.BindBuffer(gl.ARRAY_BUFFER, 0)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Slice([]float32{0, 0, side, 0, side, side, 0, side}))
	c.EnableClientState(gl.TEXTURE_COORD_ARRAY)
	c.EnableClientState(gl.VERTEX_ARRAY)
	draw := func() { c.DrawArrays(gl.QUADS, 0, 4) }
	c.SelectBuffer(make([]uint32, 8))
	c.FeedbackBuffer(gl.GL_2D, make([]float32, 32))
	for _, mode := range []gl.Enum{gl.SELECT, gl.FEEDBACK} {
		c.RenderMode(mode)
		draw()
		if c.RenderMode(gl.RENDER) <= 0 {
			t.Errorf("mode %#x reports nothing", mode)
		}
	}
	compile(c.Context, 1, draw)
	c.CallList(1)
	c.ExpectRect(0, 0, side, side, pureWhite)
	c.Begin(gl.POINTS)
	c.ArrayElement(3)
	c.End()
	c.ExpectError(gl.NO_ERROR)

	c.Enable(gl.TEXTURE_2D)
	draw()
	c.ExpectError(gl.INVALID_OPERATION)
}
