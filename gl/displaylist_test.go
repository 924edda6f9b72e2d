package gl_test

import (
	"runtime"
	"testing"

	"github.com/glvk/glvk/gl"
)

func compile(c *gl.Context, name uint32, commands func()) {
	c.NewList(name, gl.COMPILE)
	commands()
	c.EndList()
}

// grid covers the picture with enough distinct vertices for a mesh to move to the device.
func grid(c *gl.Context) {
	for i := range side * side {
		c.Recti(int32(i%side), int32(i/side), int32(i%side+1), int32(i/side+1))
	}
}

func TestListTakesTheColourCurrentAtTheCall(t *testing.T) {
	c := newPicture(t)
	for _, shape := range []func(*gl.Context){cover, grid} {
		compile(c.Context, 1, func() { shape(c.Context) })
		for _, want := range []rgba{pureRed, pureGreen, pureBlue} {
			c.Color4dv(want)
			c.CallList(1)
			c.ExpectRect(0, 0, side, side, want)
		}
	}
}

func TestColourAfterVerticesInAList(t *testing.T) {
	c := newPicture(t)
	compile(c.Context, 1, func() {
		c.Begin(gl.QUADS)
		c.Color3f(1, 0, 0)
		for _, corner := range [][2]int32{{0, 0}, {8, 0}, {8, 8}, {0, 8}} {
			c.Vertex2iv(corner)
		}
		c.Color3f(0, 1, 0)
		c.End()
	})
	c.CallList(1)
	c.Rectf(8, 0, 16, 8)
	c.ExpectRect(0, 0, 8, 8, pureRed)
	c.ExpectRect(8, 0, 8, 8, pureGreen)
}

func TestAttributeFirstGivenInTheMiddleOfAPrimitive(t *testing.T) {
	draw := func(c *gl.Context) {
		polygon(c, gl.POINTS, 0.5, 0.5)
		c.Begin(gl.POINTS)
		c.Vertex2f(1.5, 0.5)
		c.Color3f(0, 0, 1)
		c.Vertex2f(2.5, 0.5)
		c.End()
		polygon(c, gl.POINTS, 3.5, 0.5)
	}
	for _, fromList := range []bool{false, true} {
		c := newPicture(t)
		compile(c.Context, 1, func() { draw(c.Context) })
		c.Color3f(1, 0, 0)
		if fromList {
			c.CallList(1)
		} else {
			draw(c.Context)
		}
		c.ExpectRect(0, 0, 2, 1, pureRed)
		c.ExpectRect(2, 0, 2, 1, pureBlue)
	}
}

func TestPrimitiveSpreadOverLists(t *testing.T) {
	c := newPicture(t)
	compile(c.Context, 1, func() { c.Begin(gl.QUADS); c.Vertex2f(0, 0) })
	compile(c.Context, 2, func() { c.Vertex2f(side, 0); c.Vertex2f(side, side) })
	compile(c.Context, 3, func() { c.Vertex2f(0, side); c.End() })
	c.ListBase(1)
	c.CallLists(3, gl.GL_2_BYTES, gl.Slice([]byte{0, 0, 0, 1, 0, 2}))
	c.ExpectRect(0, 0, side, side, pureWhite)
	c.ExpectError(gl.NO_ERROR)
}

func TestListCopiesItsArguments(t *testing.T) {
	c := newPicture(t)
	corners := []float32{0, 0, 8, 0, 8, 8, 0, 8}
	emission := []float32{0, 1, 0, 1}
	c.Enable(gl.LIGHTING)
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, make([]float32, 4))
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Slice(corners))
	compile(c.Context, 1, func() {
		c.Materialfv(gl.FRONT, gl.EMISSION, emission)
		c.DrawArrays(gl.QUADS, 0, 4)
	})
	clear(corners)
	clear(emission)
	c.ExpectPixel(4, 4, blank)
	c.CallList(1)
	c.ExpectPixel(4, 4, pureGreen)
}

// The specification leaves them undefined, and programs count on their staying.
func TestArraysLeaveTheCurrentValues(t *testing.T) {
	c := newDry(t)
	c.EnableClientState(gl.NORMAL_ARRAY)
	c.NormalPointer(gl.FLOAT, 0, fourTimes[float32](7))
	for _, style := range []gl.Enum{gl.FILL, gl.LINE} {
		c.PolygonMode(gl.FRONT, style)
		c.Normal3f(1, 2, 3)
		c.NewList(1, gl.COMPILE_AND_EXECUTE)
		drawCoverArrays(c.Context)
		c.EndList()
		c.CallList(1)
		drawCoverArrays(c.Context)
		c.expectState(gl.CURRENT_NORMAL, 1, 2, 3)
	}
}

func TestListNames(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 2, func() {})
	first := c.GenLists(3)
	if first <= 2 || !c.IsList(first) || !c.IsList(first+2) || c.IsList(first+3) || c.GenLists(0) != 0 {
		t.Errorf("GenLists(3) is %d, or does not make three lists", first)
	}
	c.DeleteLists(first+1, 1<<31-1)
	if !c.IsList(2) || !c.IsList(first) || c.IsList(first+1) || c.IsList(first+2) {
		t.Error("DeleteLists misses its range")
	}
	c.expectError(gl.NO_ERROR)
	if c.GenLists(1<<31-1) != 0 {
		t.Error("GenLists has no limit")
	}
	c.expectError(gl.OUT_OF_MEMORY)
}

func TestNewListInsideAList(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 1, func() {
		c.PointSize(2)
		c.NewList(2, gl.COMPILE)
		c.expectError(gl.INVALID_OPERATION)
		c.LineWidth(3)
	})
	c.expectState(gl.POINT_SIZE, 1)
	c.CallList(1)
	c.expectState(gl.POINT_SIZE, 2)
	c.expectState(gl.LINE_WIDTH, 3)
}

func (c *dryContext) expectShift(want float32) {
	c.tb.Helper()
	c.expectState(gl.MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, want, 0, 0, 1)
	c.LoadIdentity()
}

func TestCompileAndExecuteRecordsOnlyTheCall(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 1, func() { c.Translatef(1, 0, 0) })
	c.NewList(2, gl.COMPILE_AND_EXECUTE)
	c.CallList(1)
	c.EndList()
	c.expectShift(1)
	compile(c.Context, 1, func() { c.Translatef(10, 0, 0) })
	c.CallList(2)
	c.expectShift(10)
}

func TestListNestingEnds(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 1, func() { c.Translatef(1, 0, 0); c.CallList(1) })
	c.CallList(1)
	c.expectState(gl.MAX_LIST_NESTING, 64)
	c.expectShift(64)
	c.expectError(gl.NO_ERROR)
}

func TestRectInAListCalledAfterBeginFailsWhole(t *testing.T) {
	c := newPicture(t)
	compile(c.Context, 1, func() { c.Vertex2f(0.5, 0.5); c.Rectf(4.5, 4.5, 8.5, 8.5) })
	c.Begin(gl.POINTS)
	c.CallList(1)
	c.Vertex2f(1.5, 0.5)
	c.End()
	c.ExpectError(gl.INVALID_OPERATION)
	if lit := countLit(c); lit != 2 {
		t.Errorf("%d pixels are lit, want 2", lit)
	}
}

func TestErrorsInAListComeAtTheCall(t *testing.T) {
	c := newDry(t)
	for want, commands := range map[gl.Enum]func(){
		gl.INVALID_ENUM:      func() { c.Begin(99) },
		gl.INVALID_VALUE:     func() { c.DrawArrays(gl.POINTS, 0, -1) },
		gl.INVALID_OPERATION: func() { c.Begin(gl.POINTS); c.Rectf(0, 0, 1, 1); c.End() },
	} {
		compile(c.Context, 1, commands)
		c.expectError(gl.NO_ERROR)
		c.CallList(1)
		c.expectError(want)
		c.NewList(2, gl.COMPILE_AND_EXECUTE)
		commands()
		c.EndList()
		c.expectError(want)
		c.CallList(2)
		c.expectError(want)
	}
}

func TestACalledListMayEndThePrimitiveOfItsCaller(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 1, c.End)
	compile(c.Context, 2, func() {
		c.Begin(gl.POINTS)
		c.Vertex2f(0, 0)
		c.CallList(1)
		cover(c.Context)
	})
	if stats := c.frame(func() { c.CallList(2) }); stats.Primitives != 2 {
		t.Errorf("%d primitives, want the point and the rectangle", stats.Primitives)
	}
	c.expectError(gl.NO_ERROR)

	compile(c.Context, 1, func() {})
	if stats := c.frame(func() { c.CallList(2); c.End() }); stats.Primitives != 1 {
		t.Errorf("%d primitives, want only the point", stats.Primitives)
	}
	c.expectError(gl.INVALID_OPERATION)
}

func TestAHugePrimitiveInAListIsWholeAndSmall(t *testing.T) {
	const (
		triangles          = 100_000
		mostBytesPerVertex = 64
	)
	c := newPicture(t)
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	before := heap()
	compile(c.Context, 1, func() {
		c.Begin(gl.TRIANGLES)
		for i := range triangles {
			x, y := float32(i%side), float32(i/side%side)
			c.Normal3f(0, 0, 1)
			c.Vertex2f(x+0.25, y+0.25)
			c.Vertex2f(x+1, y+0.25)
			c.Vertex2f(x+0.25, y+1)
		}
		c.End()
	})
	c.BeginQuery(gl.SAMPLES_PASSED, 1)
	c.CallList(1)
	c.EndQuery(gl.SAMPLES_PASSED)
	passed := []uint32{0}
	c.GetQueryObjectuiv(1, gl.QUERY_RESULT, passed)
	if passed[0] != triangles {
		t.Errorf("%d triangles of one pixel cover %d", triangles, passed[0])
	}
	if each := (heap() - before) / (3 * triangles); each > mostBytesPerVertex {
		t.Errorf("the list takes %d bytes for each vertex", each)
	}
}
