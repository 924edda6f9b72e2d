package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/steady"
)

func TestEveryDrawBufferGetsClearsFragmentsAndBlits(t *testing.T) {
	c := newPicture(t)
	c.ClearColor(0, 1, 0, 1)
	c.Clear(gl.COLOR_BUFFER_BIT)
	name := useFramebuffer(c.Context, gl.RGBA8, gl.RGBA8, gl.RGB8, gl.RGBA16F_ARB)
	buffers := []gl.Enum{gl.NONE, gl.COLOR_ATTACHMENT3, gl.COLOR_ATTACHMENT2, gl.COLOR_ATTACHMENT0}
	independent := c.Device.Info().Features.IndependentBlend
	if !independent {
		buffers = buffers[1:] // the validation layer wrongly warns of an output that has no image, unless that is masked
	}
	c.DrawBuffers(buffers)
	c.ClearColor(0, 0, 1, 0.25)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.DST_ALPHA, gl.ZERO)
	c.Rectf(1, 0, 2, 1)
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, 1, 1, 2, 0, 3, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, name)
	withAlpha := [3]rgba{{0, 0, 1, 0.25}, {0.25, 0.25, 0.25, 0.25}, pureGreen}
	for i, row := range [][3]rgba{withAlpha, {}, {pureBlue, pureWhite, pureGreen}, withAlpha} {
		c.ReadBuffer(gl.COLOR_ATTACHMENT0 + gl.Enum(i))
		if i == 2 && !independent {
			row[1] = grey(0.25)
		}
		for x, want := range row {
			expectColor(t, c, x, 0, want)
		}
	}
	c.ExpectError(gl.NO_ERROR)
}

func TestDrawBuffersChecksItsList(t *testing.T) {
	c := newDry(t)
	for code, lists := range map[gl.Enum][][]gl.Enum{
		gl.INVALID_OPERATION: {{gl.BACK}, {gl.BACK_LEFT, gl.BACK_LEFT}, {gl.COLOR_ATTACHMENT0}, {gl.FRONT_RIGHT}},
		gl.INVALID_ENUM:      {{gl.BLEND}},
		gl.INVALID_VALUE:     {make([]gl.Enum, 9)},
	} {
		for _, list := range lists {
			c.DrawBuffers(list)
			c.expectError(code)
			c.expectState(gl.DRAW_BUFFER0, gl.BACK)
		}
	}
	c.DrawBuffers([]gl.Enum{gl.FRONT_LEFT, gl.BACK_LEFT})
	c.PushAttrib(gl.COLOR_BUFFER_BIT)
	c.DrawBuffer(gl.FRONT)
	c.expectState(gl.DRAW_BUFFER1, gl.NONE)
	c.PopAttrib()
	c.expectState(gl.DRAW_BUFFER1, gl.BACK_LEFT)
	c.expectError(gl.NO_ERROR)
}

func TestSwitchingDrawBuffersAllocatesNothing(t *testing.T) {
	c := newDry(t)
	useFramebuffer(c.Context, gl.RGBA8, gl.RGBA8, gl.RGBA8)
	lists := [][]gl.Enum{{gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1}, {gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT2}}
	if allocations := steady.Allocations(20, func() {
		for _, list := range lists {
			c.DrawBuffers(list)
			cover(c.Context)
		}
		c.driver.EndFrame()
	}); allocations > 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}

func TestDepthAndStencilWorkFromDifferentImages(t *testing.T) {
	c := newPicture(t)
	for _, depthFormat := range []gl.Enum{gl.DEPTH_COMPONENT16, gl.DEPTH32F_STENCIL8} {
		useFramebuffer(c.Context, gl.RGBA8)
		depth := attachRenderbuffer(c.Context, gl.DEPTH_ATTACHMENT, depthFormat, 0)
		attachRenderbuffer(c.Context, gl.STENCIL_ATTACHMENT, gl.STENCIL_INDEX8, 0)
		c.ClearStencil(4)
		c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
		c.Enable(gl.DEPTH_TEST)
		c.Enable(gl.STENCIL_TEST)
		c.StencilFunc(gl.ALWAYS, 0, 0)
		c.StencilOp(gl.KEEP, gl.DECR, gl.INCR)
		c.Rectf(0, 0, 2, 1)
		c.Rectf(1, 0, 3, 1)
		expectRead[uint32](t, c.Context, 1, 0, gl.STENCIL_INDEX, gl.UNSIGNED_INT, 4, 5, 4)
		expectRead[uint32](t, c.Context, 3, 0, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, 0xffffff04)
		c.Disable(gl.DEPTH_TEST)
		c.StencilFunc(gl.EQUAL, 5, 0xff)
		c.Color3f(1, 0, 0)
		cover(c.Context)
		c.Color3f(1, 1, 1)
		expectRead[uint8](t, c.Context, 0, 0, gl.GREEN, gl.UNSIGNED_BYTE, 0, 255, 0, 0)
		if depthFormat == gl.DEPTH32F_STENCIL8 {
			c.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.STENCIL_ATTACHMENT, gl.RENDERBUFFER, depth)
			expectRead[uint8](t, c.Context, 0, 0, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 0, 0, 0, 0)
		}
	}
	c.ExpectError(gl.NO_ERROR)
}

func TestEachFaceHasItsOwnStencilState(t *testing.T) {
	c := newPicture(t)
	bothFaces := func(y float32) {
		c.Rectf(0, y, 1, y+1)
		c.Rectf(2, y, 1, y+1)
	}
	c.Enable(gl.STENCIL_TEST)
	c.StencilFuncSeparate(gl.BACK, gl.ALWAYS, 0x37, 0xff)
	c.StencilMaskSeparate(gl.BACK, 0x0f)
	c.StencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl.INCR)
	c.StencilOpSeparate(gl.BACK, gl.KEEP, gl.KEEP, gl.REPLACE)
	c.ActiveStencilFaceEXT(gl.BACK)
	c.StencilOp(gl.KEEP, gl.KEEP, gl.INVERT)
	bothFaces(0)
	c.Enable(gl.STENCIL_TEST_TWO_SIDE_EXT)
	bothFaces(1)
	expectRead[uint8](t, c.Context, 0, 0, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 1, 7)
	expectRead[uint8](t, c.Context, 0, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 1, 0xff)
	c.StencilMaskSeparate(gl.LEFT, 0)
	c.ExpectError(gl.INVALID_ENUM)
}

func TestDepthClampKeepsWhatLiesPastTheNearAndFarPlanes(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.DEPTH_TEST)
	c.DepthFunc(gl.ALWAYS)
	c.DepthRangef(0.2, 0.8)
	for x, z := range []float32{500, 500, -500} {
		setCapability(c.Context, gl.DEPTH_CLAMP, x > 0)
		c.LoadIdentity()
		c.Translatef(float32(x), 0, z)
		c.Rectf(0, 0, 1, 1)
	}
	if !c.Device.Info().Features.DepthClamp {
		expectLit(t, c, 0)
		return
	}
	expectRead[uint8](t, c.Context, 0, 0, gl.DEPTH_COMPONENT, gl.UNSIGNED_BYTE, 0, 51, 204)
	position := make([]float32, 4)
	c.RasterPos2i(0, 4)
	c.GetFloatv(gl.CURRENT_RASTER_POSITION, position)
	expectNumbers(t, position, []float32{2, 4, 0.8, 1})
}

func TestSpriteOriginTurnsTheTextureOver(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.CLAMP_TO_EDGE)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureRed, pureBlue)))
	c.Enable(gl.POINT_SPRITE)
	c.TexEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, gl.TRUE)
	c.PointSize(8)
	polygon(c.Context, gl.POINTS, 4, 4)
	c.PointParameteri(gl.POINT_SPRITE_COORD_ORIGIN, gl.LOWER_LEFT)
	polygon(c.Context, gl.POINTS, 12, 4)
	c.ExpectRect(0, 0, 8, 4, pureBlue)
	c.ExpectRect(8, 0, 8, 4, pureRed)
	c.PointParameteri(gl.POINT_SPRITE_COORD_ORIGIN, gl.LEFT)
	c.ExpectError(gl.INVALID_VALUE)
}
