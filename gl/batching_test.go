package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func cube(c *gl.Context) {
	c.Begin(gl.QUADS)
	for face := range 6 {
		axis := face / 2
		sign := float64(1 - 2*(face%2))
		var normal, v [3]float64
		normal[axis], v[axis] = sign, sign
		c.Normal3dv(normal)
		for _, corner := range [4][2]float64{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
			v[(axis+1)%3], v[(axis+2)%3] = corner[0]*sign, corner[1]
			c.Vertex3dv(v)
		}
	}
	c.End()
}

// manyObjects draws objects that each have a matrix and a material of their own.
func manyObjects(c *gl.Context, count int, draw func(*gl.Context)) {
	for i := range count {
		c.PushMatrix()
		c.Translatef(float32(i%80)/40-1, float32(i/80%50)/25-1, 0)
		c.Rotatef(float32(i), 1, 1, 0)
		c.Scalef(0.01, 0.01, 0.01)
		c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{float32(i%7) / 6, 1, 1, 1})
		draw(c)
		c.PopMatrix()
	}
}

func (c *dryContext) frame(draw func()) gl.Stats {
	c.driver.EndFrame()
	draw()
	c.driver.EndFrame()
	return c.driver.Stats()
}

func TestThousandsOfObjectsTakeFewDraws(t *testing.T) {
	c := newDry(t)
	lightFrom(c.Context, 0, 0, 1)
	compile(c.Context, 1, func() { cube(c.Context) })
	matrix := make([]float32, 16)
	for name, draw := range map[string]func(*gl.Context){
		"immediate": cube,
		"lists":     func(c *gl.Context) { c.CallList(1) },
		"queries":   func(c *gl.Context) { cube(c); c.GetError(); c.GetFloatv(gl.MODELVIEW_MATRIX, matrix) },
		"redundant changes": func(c *gl.Context) {
			c.PushAttrib(gl.ALL_ATTRIB_BITS)
			c.Enable(gl.BLEND)
			c.PopAttrib()
			c.Fogf(gl.FOG_END, matrix[0])
			matrix[0]++
			cube(c)
		},
	} {
		stats := c.frame(func() { manyObjects(c.Context, 4000, draw) })
		if stats.Draws >= 20 || stats.Waits != 0 || stats.Primitives != 24_000 || stats.Vertices != 96_000 {
			t.Errorf("%s: %+v", name, stats)
		}
	}
}

func TestThousandsOfObjectsTakeFewDrawsOnTheDevice(t *testing.T) {
	c := rendertest.New(t, side, side)
	lightFrom(c.Context, 0, 0, 1)
	manyObjects(c.Context, 4000, cube)
	c.Driver.EndFrame()
	if stats := c.Driver.Stats(); stats.Draws >= 20 || countLit(c) == 0 {
		t.Errorf("%+v", stats)
	}
}

func TestBreaksSayWhyDrawsEnded(t *testing.T) {
	c := newDry(t)
	bindTexel(c.Context, 1, gl.RGB, 0, 0, 0, 0)
	bindTexel(c.Context, 2, gl.RGB, 0, 0, 0, 0)
	c.Enable(gl.FOG)
	stats := c.frame(func() {
		for _, change := range []func(){
			func() {}, func() { c.Color3f(1, 0, 0) }, func() { c.BindTexture(gl.TEXTURE_2D, 2) },
			func() { c.BindTexture(gl.TEXTURE_2D, 1) },
			func() { c.ShadeModel(gl.FLAT) },
			func() { c.Enable(gl.CULL_FACE) },
			func() { c.Fogf(gl.FOG_DENSITY, 2) },
		} {
			change()
			cover(c.Context)
		}
		polygon(c.Context, gl.POINTS, 0, 0)
	})
	if want := (gl.Breaks{Pipeline: 1, Texture: 1, State: 1, Uniforms: 1, Primitive: 1, Flush: 1}); stats.Breaks != want || stats.Draws != 6 {
		t.Errorf("%+v", stats)
	}
}

func TestBitmapTextIsOneDraw(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 'a', func() { c.Bitmap(8, 1, 0, 0, 9, 0, gl.Slice([]byte{0xaa})) })
	stats := c.frame(func() {
		for line := range int32(20) {
			c.Color3i(line, 0, 0)
			c.WindowPos2i(0, line)
			c.CallLists(3, gl.UNSIGNED_BYTE, gl.Slice([]byte("aaa")))
		}
	})
	if stats.Draws != 1 || stats.Primitives != 60 {
		t.Errorf("%+v", stats)
	}
}
