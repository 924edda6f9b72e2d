package gl_test

import (
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestGenericArraysOfEveryKind(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	program := useShaders(t, c.Context, "attribute vec4 p, a; void main() { gl_Position = p; gl_FrontColor = a; }", "")
	c.BindAttribLocation(program, 0, "p")
	c.BindAttribLocation(program, 15, "a")
	c.LinkProgram(program)
	c.EnableVertexAttribArray(0)
	c.EnableVertexAttribArray(15)
	for _, count := range []int{3, 600} { // the few are packed, and the many go as they are
		c.VertexAttribPointer(0, 2, gl.FIXED, false, 0, gl.Slice(slices.Repeat([]int32{-1 << 16, -1 << 16, 3 << 16, -1 << 16, -1 << 16, 3 << 16}, count/3)))
		for _, each := range []struct {
			size       int
			xtype      gl.Enum
			normalized bool
			element    []byte
			want       rendertest.Color
		}{
			{gl.BGRA, gl.UNSIGNED_BYTE, true, []byte{255, 0, 51, 255}, rendertest.Color{0.2, 0, 1, 1}},
			{2, gl.HALF_FLOAT, false, []byte{0, 0x38, 0, 0x34}, rendertest.Color{0.5, 0.25, 0, 1}},
			{2, gl.UNSIGNED_BYTE, true, []byte{0, 51}, rendertest.Color{0, 0.2, 0, 1}},
			{3, gl.UNSIGNED_BYTE, false, []byte{1, 0, 1}, rendertest.Color{1, 0, 1, 1}},
			{1, gl.BYTE, true, []byte{25}, rendertest.Color{0.2, 0, 0, 1}},
		} {
			c.VertexAttribPointer(15, each.size, each.xtype, each.normalized, 0, gl.Slice(slices.Repeat(each.element, count)))
			c.DrawArrays(gl.TRIANGLES, 0, count)
			c.ExpectPixel(1, 1, each.want)
		}
	}
}

func TestInstances(t *testing.T) {
	c := rendertest.New(t, 4, 1)
	program := useShaders(t, c.Context, `#extension GL_ARB_draw_instanced : require
		attribute float a, b;
		void main() { gl_Position = ftransform() + vec4(0.5 * float(gl_InstanceIDARB), 0, 0, 0); gl_FrontColor = vec4(a, b, 0, 1); }`, "")
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Slice([]float32{-1, -1, -0.5, -1, -0.5, 1, -1, 1}))
	for name, divisor := range map[string]uint32{"a": 1, "b": 3} {
		index := uint32(c.GetAttribLocation(program, name))
		c.EnableVertexAttribArray(index)
		c.VertexAttribPointer(index, 1, gl.FLOAT, false, 0, gl.Slice([]float32{0.2, 0.4, 0.6, 0.8}))
		c.VertexAttribDivisorARB(index, divisor)
	}
	for _, back := range []gl.Enum{gl.FILL, gl.LINE} { // the second has each instance drawn by itself
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.PolygonMode(gl.BACK, back)
		c.DrawArraysInstancedARB(gl.QUADS, 0, 4, 4)
		for x := range 4 {
			c.ExpectPixel(x, 0, rendertest.Color{0.2 * float64(1+x), 0.2 * float64(1+x/3), 0, 1})
		}
	}
	c.DrawArraysInstancedARB(gl.QUADS, 0, 4, 5)
	c.ExpectError(gl.INVALID_OPERATION)
}

func TestVertexArrayObjectsKeepTheirArrays(t *testing.T) {
	c := newDry(t)
	names := make([]uint32, 1)
	value := make([]int32, 1)
	c.BindVertexArray(1)
	c.expectError(gl.INVALID_OPERATION)
	c.GenVertexArrays(names)
	c.BindVertexArray(names[0])
	c.EnableClientState(gl.NORMAL_ARRAY)
	c.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, 7)
	for name, want := range []int32{0, 7} {
		c.BindVertexArray(uint32(name) * names[0])
		c.GetIntegerv(gl.ELEMENT_ARRAY_BUFFER_BINDING, value)
		if value[0] != want || c.IsEnabled(gl.NORMAL_ARRAY) != (want != 0) {
			t.Errorf("object %d has the element buffer %d, or another's arrays", name, value[0])
		}
	}
	c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
	c.DeleteVertexArrays(names)
	c.PopClientAttrib()
	if c.IsEnabled(gl.NORMAL_ARRAY) || c.IsVertexArray(names[0]) {
		t.Error("a deleted object has come back")
	}
}
