package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
)

func TestEachValueReturnsWithItsOwnGroups(t *testing.T) {
	for _, test := range []struct {
		pname, groups gl.Enum
		change        func(*gl.Context)
	}{
		{gl.CURRENT_COLOR, gl.CURRENT_BIT, func(c *gl.Context) { c.Color3f(0, 0, 0) }},
		{gl.CURRENT_RASTER_POSITION, gl.CURRENT_BIT, func(c *gl.Context) { c.WindowPos2i(3, 4) }},
		{gl.POINT_SIZE, gl.POINT_BIT, func(c *gl.Context) { c.PointSize(2) }},
		{gl.LINE_STIPPLE, gl.LINE_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.LINE_STIPPLE) }},
		{gl.POLYGON_MODE, gl.POLYGON_BIT, func(c *gl.Context) { c.PolygonMode(gl.BACK, gl.LINE) }},
		{gl.ZOOM_X, gl.PIXEL_MODE_BIT, func(c *gl.Context) { c.PixelZoom(2, 2) }},
		{gl.READ_BUFFER, gl.PIXEL_MODE_BIT, func(c *gl.Context) { c.ReadBuffer(gl.FRONT) }},
		{gl.LIGHT3, gl.LIGHTING_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.LIGHT3) }},
		{gl.SHADE_MODEL, gl.LIGHTING_BIT, func(c *gl.Context) { c.ShadeModel(gl.FLAT) }},
		{gl.FOG_END, gl.FOG_BIT, func(c *gl.Context) { c.Fogi(gl.FOG_END, 5) }},
		{gl.DEPTH_WRITEMASK, gl.DEPTH_BUFFER_BIT, func(c *gl.Context) { c.DepthMask(false) }},
		{gl.ACCUM_CLEAR_VALUE, gl.ACCUM_BUFFER_BIT, func(c *gl.Context) { c.ClearAccum(1, 0, 0, 0) }},
		{gl.STENCIL_REF, gl.STENCIL_BUFFER_BIT, func(c *gl.Context) { c.StencilFunc(gl.LESS, 3, 1) }},
		{gl.DEPTH_RANGE, gl.VIEWPORT_BIT, func(c *gl.Context) { c.DepthRange(0.5, 1) }},
		{gl.CLIP_PLANE2, gl.TRANSFORM_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.CLIP_PLANE2) }},
		{gl.MATRIX_MODE, gl.TRANSFORM_BIT, func(c *gl.Context) { c.MatrixMode(gl.TEXTURE) }},
		{gl.BLEND, gl.COLOR_BUFFER_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.BLEND) }},
		{gl.DRAW_BUFFER, gl.COLOR_BUFFER_BIT, func(c *gl.Context) { c.DrawBuffer(gl.FRONT) }},
		{gl.FOG_HINT, gl.HINT_BIT, func(c *gl.Context) { c.Hint(gl.FOG_HINT, gl.NICEST) }},
		{gl.MAP2_VERTEX_3, gl.EVAL_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.MAP2_VERTEX_3) }},
		{gl.LIST_BASE, gl.LIST_BIT, func(c *gl.Context) { c.ListBase(4) }},
		{gl.TEXTURE_GEN_T, gl.TEXTURE_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Enable(gl.TEXTURE_GEN_T) }},
		{gl.TEXTURE_BINDING_2D, gl.TEXTURE_BIT, func(c *gl.Context) { c.BindTexture(gl.TEXTURE_2D, 4) }},
		{gl.ACTIVE_TEXTURE, gl.TEXTURE_BIT, func(c *gl.Context) { c.ActiveTexture(gl.TEXTURE2) }},
		{gl.SCISSOR_BOX, gl.SCISSOR_BIT, func(c *gl.Context) { c.Scissor(1, 2, 3, 4) }},
		{gl.MULTISAMPLE, gl.MULTISAMPLE_BIT | gl.ENABLE_BIT, func(c *gl.Context) { c.Disable(gl.MULTISAMPLE) }},
		{gl.PACK_ALIGNMENT, 0, func(c *gl.Context) { c.PixelStorei(gl.PACK_ALIGNMENT, 1) }},
	} {
		for bit := range 32 { // some name no group
			c := newDry(t)
			var before, after [4]float32
			c.GetFloatv(test.pname, before[:])
			c.PushAttrib(1 << bit)
			test.change(c.Context)
			c.PopAttrib()
			c.GetFloatv(test.pname, after[:])
			c.expectError(gl.NO_ERROR)
			if returned, should := before == after, test.groups>>bit&1 != 0; returned != should {
				t.Errorf("state %#x under group %#x: returned is %v", test.pname, 1<<bit, returned)
			}
		}
	}
}

func TestStacksHaveTheirStatedDepths(t *testing.T) {
	c := newDry(t)
	matrix := func(mode gl.Enum) func() { return func() { c.MatrixMode(mode); c.PushMatrix() } }
	for _, stack := range []struct {
		limit, depth gl.Enum
		push, pop    func()
	}{
		{gl.MAX_MODELVIEW_STACK_DEPTH, gl.MODELVIEW_STACK_DEPTH, matrix(gl.MODELVIEW), c.PopMatrix},
		{gl.MAX_PROJECTION_STACK_DEPTH, gl.PROJECTION_STACK_DEPTH, matrix(gl.PROJECTION), c.PopMatrix},
		{gl.MAX_TEXTURE_STACK_DEPTH, gl.TEXTURE_STACK_DEPTH, matrix(gl.TEXTURE), c.PopMatrix},
		{gl.MAX_ATTRIB_STACK_DEPTH, gl.ATTRIB_STACK_DEPTH, func() { c.PushAttrib(gl.ALL_ATTRIB_BITS) }, c.PopAttrib},
		{gl.MAX_CLIENT_ATTRIB_STACK_DEPTH, gl.CLIENT_ATTRIB_STACK_DEPTH, func() { c.PushClientAttrib(gl.CLIENT_ALL_ATTRIB_BITS) }, c.PopClientAttrib},
	} {
		var depths [2]float32
		c.GetFloatv(stack.depth, depths[:])
		c.GetFloatv(stack.limit, depths[1:])
		for _, move := range []struct {
			step func()
			past gl.Enum
			end  float32
		}{{stack.push, gl.STACK_OVERFLOW, depths[1]}, {stack.pop, gl.STACK_UNDERFLOW, depths[0]}} {
			for range int(depths[1] - depths[0]) {
				move.step()
			}
			c.expectError(gl.NO_ERROR)
			move.step()
			c.expectError(move.past)
			c.expectState(stack.depth, move.end)
		}
	}
}

func TestClientAttributes(t *testing.T) {
	c := newDry(t)
	c.BindBuffer(gl.ARRAY_BUFFER, 7)
	c.ColorPointer(3, gl.SHORT, 8, gl.Offset(16))
	c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
	c.BindBuffer(gl.ARRAY_BUFFER, 0)
	c.InterleavedArrays(gl.T2F_C4UB_V3F, 0, gl.Slice(make([]byte, 24)))
	c.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
	c.expectState(gl.COLOR_ARRAY_STRIDE, 24)
	c.PopClientAttrib()
	c.expectState(gl.COLOR_ARRAY, 0)
	c.expectState(gl.COLOR_ARRAY_STRIDE, 8)
	c.expectState(gl.COLOR_ARRAY_BUFFER_BINDING, 7)
	c.expectState(gl.UNPACK_ALIGNMENT, 1)
	if got := c.GetPointerv(gl.COLOR_ARRAY_POINTER); got != gl.Offset(16) {
		t.Errorf("the pointer is %v", got)
	}
}

func TestErrorRules(t *testing.T) {
	c := newDry(t)
	c.PointSize(-1)
	c.Enable(0x1234)
	c.expectError(gl.INVALID_VALUE) // the first one stays
	c.expectError(gl.NO_ERROR)

	c.Begin(gl.POINTS)
	c.PointSize(2)
	c.expectError(gl.NO_ERROR) // GetError is itself illegal here
	c.End()
	c.expectError(gl.INVALID_OPERATION)
	c.expectState(gl.POINT_SIZE, 1)
	c.End()
	c.expectError(gl.INVALID_OPERATION)
}
