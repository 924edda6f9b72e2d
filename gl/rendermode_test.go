package gl_test

import (
	"math"
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
)

func TestSelectionRecordsEachNameOnce(t *testing.T) {
	c := newPicture(t)
	buffer := make([]uint32, 64)
	c.SelectBuffer(buffer)
	c.RenderMode(gl.SELECT)
	c.PushName(99)
	var want []uint32
	for mode := gl.Enum(gl.POINTS); mode <= gl.POLYGON; mode++ {
		c.LoadName(mode)
		polygon(c.Context, mode, 1, 1, 9, 1, 9, 9, 1, 9)
		polygon(c.Context, mode, 1, 1, 9, 1, 9, 9, 1, 9)
		c.LoadName(100)
		polygon(c.Context, mode, 41, 1, 49, 1, 49, 9, 41, 9)
		want = append(want, 1, 1<<31, 1<<31, mode)
	}
	c.ClearColor(1, 1, 1, 1)
	c.Clear(gl.COLOR_BUFFER_BIT)
	if hits := c.RenderMode(gl.RENDER); hits != 10 || !slices.Equal(buffer[:len(want)], want) {
		t.Errorf("%d hits: %v", hits, buffer)
	}
	c.ExpectRect(0, 0, side, side, blank)
}

func TestSelectionClipsCullsAndOverflows(t *testing.T) {
	c := newDry(t)
	buffer := make([]uint32, 4)
	c.RenderMode(gl.SELECT)
	c.expectError(gl.INVALID_OPERATION)
	c.SelectBuffer(buffer[:3])
	c.Enable(gl.CULL_FACE)
	compile(c.Context, 1, func() {
		c.Begin(gl.TRIANGLES)
		c.Vertex3f(0, 0, -5)
		c.Vertex3f(0.5, 0, 5)
		c.Vertex3f(0, 0.5, 5)
		c.End()
	})
	selected := func() int {
		c.RenderMode(gl.SELECT)
		c.CallList(1)
		c.PushName(1)
		c.CallList(1)
		return c.RenderMode(gl.RENDER)
	}
	if hits := selected(); hits != -1 || buffer[0] != 0 || buffer[1] > 1000 || buffer[2] < math.MaxUint32-1000 || buffer[3] != 0 {
		t.Errorf("%d hits: %v", hits, buffer)
	}
	c.FrontFace(gl.CW)
	if hits := selected(); hits != 0 {
		t.Errorf("a culled triangle has %d hits", hits)
	}
}

func TestFeedback(t *testing.T) {
	c := newDry(t)
	usePixelCoordinates(c.Context)
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0, 0.5)
	buffer := make([]float32, 64)
	feed := func(kind gl.Enum, draw func(), want ...float32) {
		t.Helper()
		c.FeedbackBuffer(kind, buffer)
		c.RenderMode(gl.FEEDBACK)
		draw()
		expectNumbers(t, buffer[:c.RenderMode(gl.RENDER)], want)
	}
	feed(gl.GL_3D_COLOR, func() { c.PassThrough(7); polygon(c.Context, gl.POINTS, 1, 2, -1, 2) },
		gl.PASS_THROUGH_TOKEN, 7, gl.POINT_TOKEN, 1, 2, 0.5, 0.5, 0.5, 0.5, 1)
	feed(gl.GL_2D, func() { polygon(c.Context, gl.LINE_STRIP, 0, 0, 16, 0, 48, 16) },
		gl.LINE_RESET_TOKEN, 0, 0, 16, 0, gl.LINE_TOKEN, 16, 0, 32, 8)
	feed(gl.GL_2D, func() { polygon(c.Context, gl.TRIANGLES, 0, 0, 64, 0, 0, 16) },
		gl.POLYGON_TOKEN, 4, 0, 0, 32, 0, 32, 8, 0, 16)
	feed(gl.GL_2D, func() { c.RasterPos2i(4, 8); c.Bitmap(0, 0, 0, 0, 1, 0, gl.Data{}) }, gl.BITMAP_TOKEN, 4, 8)
}

func TestEvaluators(t *testing.T) {
	c := newDry(t)
	lightFrom(c.Context, 0, 0, 1)
	// A plane that leans away from the light.
	c.Map2f(gl.MAP2_VERTEX_3, 0, 2, 6, 2, 0, 1, 3, 2, []float32{0, 0, 0, 0, 0.6, 0.8, 1, 0, 0, 1, 0.6, 0.8})
	c.Map1d(gl.MAP1_VERTEX_4, 0, 1, 4, 3, []float64{0, 0, 0, 1, 0, 2, 0, 2, 1, 0, 0, 1})
	for _, capability := range []gl.Enum{gl.MAP2_VERTEX_3, gl.MAP1_VERTEX_4, gl.AUTO_NORMAL} {
		c.Enable(capability)
	}
	buffer := make([]float32, 64)
	c.FeedbackBuffer(gl.GL_3D_COLOR, buffer)
	c.RenderMode(gl.FEEDBACK)
	c.MapGrid2f(2, 0, 2, 2, 0, 1)
	c.EvalMesh2(gl.POINT, 1, 1, 1, 1)
	c.MapGrid1f(2, 0, 1)
	c.EvalMesh1(gl.POINT, 1, 1)
	expectNumbers(t, buffer[:c.RenderMode(gl.RENDER)], []float32{
		gl.POINT_TOKEN, 24, 20.8, 0.7, 0.6, 0.6, 0.6, 1,
		gl.POINT_TOKEN, 16 + 16.0/6, 16 + 32.0/3, 0.5, 1, 1, 1, 1,
	})
	c.expectState(gl.CURRENT_NORMAL, 0, 0, 1)

	c.GetMapfv(gl.MAP2_VERTEX_3, gl.DOMAIN, buffer)
	c.GetMapfv(gl.MAP1_COLOR_4, gl.COEFF, buffer[4:])
	expectNumbers(t, buffer[:8], []float32{0, 2, 0, 1, 1, 1, 1, 1})
	c.Map1f(gl.MAP1_NORMAL, 0, 1, 3, 31, make([]float32, 93))
	c.expectError(gl.INVALID_VALUE)
}
