package gl_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/gl"
)

type packedVertex struct {
	color    [4]uint8
	position [2]float32
}

// everyPixel returns a point for each pixel.
func everyPixel(color [4]uint8) (points []packedVertex) {
	for i := range side * side {
		points = append(points, packedVertex{color, [2]float32{float32(i%side) + 0.5, float32(i/side) + 0.5}})
	}
	return points
}

func TestEveryWayToDrawArrays(t *testing.T) {
	c := newPicture(t)
	c.InterleavedArrays(gl.C4UB_V2F, 0, gl.Slice(everyPixel([4]uint8{0, 255, 0, 255})))
	c.Color3f(1, 0, 0)
	for name, draw := range map[string]func(){
		"DrawArrays":        func() { c.DrawArrays(gl.POINTS, 2, 2) },
		"DrawElements":      func() { c.DrawElements(gl.POINTS, 2, gl.UNSIGNED_BYTE, gl.Slice([]uint8{3, 2})) },
		"sparse":            func() { c.DrawElements(gl.LINES, 4, gl.UNSIGNED_INT, gl.Slice([]uint32{2, 4, 900, 900})) },
		"DrawRangeElements": func() { c.DrawRangeElements(gl.POINTS, 2, 3, 2, gl.UNSIGNED_SHORT, gl.Slice([]uint16{2, 3})) },
		"MultiDrawArrays":   func() { c.MultiDrawArrays(gl.POINTS, []int32{3, 9, 2}, []int32{1, 0, 1}) },
		"MultiDrawElements": func() {
			c.MultiDrawElements(gl.POINTS, []int32{1, 1}, gl.UNSIGNED_BYTE, []gl.Data{gl.Slice([]uint8{2}), gl.Slice([]uint8{3})})
		},
		"ArrayElement": func() { c.Begin(gl.POINTS); c.ArrayElement(2); c.ArrayElement(3); c.End() },
	} {
		c.Clear(gl.COLOR_BUFFER_BIT)
		draw()
		c.ExpectPixel(3, 0, pureGreen)
		if lit := countLit(c); lit != 2 {
			t.Errorf("%s lights %d pixels, want 2", name, lit)
		}
	}
	c.ExpectError(gl.NO_ERROR)
}

func TestEnableTakesArraysToo(t *testing.T) {
	c := newDry(t)
	compile(c.Context, 1, func() { c.Enable(gl.NORMAL_ARRAY) }) // at once, as client state
	c.expectState(gl.NORMAL_ARRAY, 1)
	c.expectError(gl.NO_ERROR)
}

func TestDrawsPastTheEndOfAnArrayAreRefused(t *testing.T) {
	c := newPicture(t)
	points := everyPixel([4]uint8{0, 255, 0, 255})[:4]
	c.InterleavedArrays(gl.C4UB_V2F, 0, gl.Slice(points))
	c.DrawArrays(gl.POINTS, 1, 4)
	c.ExpectError(gl.INVALID_OPERATION)
	// The ends of these two overflow 32 bits.
	c.DrawArrays(gl.POINTS, math.MaxInt32, 2)
	c.ExpectError(gl.INVALID_OPERATION)
	c.Map1f(gl.MAP1_VERTEX_3, 0, 1, 1<<30, 5, make([]float32, 4))
	c.ExpectError(gl.INVALID_VALUE)
	c.DrawElements(gl.POINTS, 2, gl.UNSIGNED_INT, gl.Slice([]uint32{0, 1 << 31}))
	c.ExpectError(gl.INVALID_OPERATION)
	c.DrawElements(gl.POINTS, 2, gl.UNSIGNED_INT, gl.Slice([]uint32{0}))
	c.ExpectError(gl.INVALID_OPERATION)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Offset(1<<20))
	c.DrawArrays(gl.POINTS, 0, 1)
	c.ExpectError(gl.INVALID_OPERATION)
	c.ExpectRect(0, 0, side, side, blank)
}

// After a few draws the buffer is on the device, and every kind of change must still show.
func TestBufferChangesAffectOnlyLaterDraws(t *testing.T) {
	c := newPicture(t)
	const size = side * side * 12
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.InterleavedArrays(gl.C4UB_V2F, 0, gl.Offset(0))
	c.Enable(gl.SCISSOR_TEST)
	changes := []func(){
		func() {
			c.BufferData(gl.ARRAY_BUFFER, size, gl.Slice(everyPixel([4]uint8{255, 0, 0, 255})), gl.STATIC_DRAW)
		},
		func() { c.BufferSubData(gl.ARRAY_BUFFER, 0, size, gl.Slice(everyPixel([4]uint8{0, 255, 0, 255}))) },
		func() {
			mapped := c.MapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE)
			for i := 0; i < size; i += 12 {
				mapped[i+1], mapped[i+2] = 0, 255
			}
			c.DrawArrays(gl.POINTS, 0, 1)
			c.ExpectError(gl.INVALID_OPERATION)
			c.UnmapBuffer(gl.ARRAY_BUFFER)
		},
	}
	for row, change := range changes {
		change()
		for column := range 4 {
			c.Scissor(8*column, row, 8, 1)
			c.DrawArrays(gl.POINTS, 0, side*side)
		}
	}
	c.DeleteBuffers([]uint32{1})
	for row, want := range []rgba{pureRed, pureGreen, pureBlue} {
		c.ExpectRect(0, row, side, 1, want)
	}
	c.DrawArrays(gl.POINTS, 0, 1)
	c.ExpectError(gl.INVALID_OPERATION)
}

func TestBufferLimits(t *testing.T) {
	c := newDry(t)
	c.BufferData(gl.ARRAY_BUFFER, 4, gl.Data{}, gl.STATIC_DRAW)
	c.expectError(gl.INVALID_OPERATION)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 4, gl.Slice([]byte{1, 2, 3, 4}), gl.STREAM_COPY)
	c.BufferData(gl.ARRAY_BUFFER, min(1<<50, math.MaxInt), gl.Data{}, gl.STATIC_DRAW)
	c.expectError(gl.OUT_OF_MEMORY)
	c.BufferSubData(gl.ARRAY_BUFFER, 2, 3, gl.Slice(make([]byte, 3)))
	c.expectError(gl.INVALID_VALUE)
	var kept [3]byte
	c.GetBufferSubData(gl.ARRAY_BUFFER, 1, 3, gl.Slice(kept[:]))
	if kept != [3]byte{2, 3, 4} {
		t.Errorf("the buffer holds %v", kept)
	}
}

func TestTenMillionVerticesInOnePrimitive(t *testing.T) {
	c := newPicture(t)
	const vertices = 10_000_000
	c.Begin(gl.TRIANGLE_FAN)
	c.Vertex2f(0, 0)
	c.Vertex2f(side, 0)
	for range vertices - 3 {
		c.Vertex2f(side, side)
	}
	c.Vertex2f(0, side)
	c.End()
	c.ExpectRect(0, 0, side, side, pureWhite)
	c.ExpectError(gl.NO_ERROR)
}
