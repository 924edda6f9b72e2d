package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
)

// attachRenderbuffer gives the bound framebuffer a new renderbuffer of the test pictures' size.
func attachRenderbuffer(c *gl.Context, point, format gl.Enum, samples int) (name uint32) {
	names := make([]uint32, 1)
	c.GenRenderbuffers(names)
	c.BindRenderbuffer(gl.RENDERBUFFER, names[0])
	c.RenderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, side, side)
	c.FramebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, names[0])
	return names[0]
}

func TestFramebufferStatusNamesWhatIsWrong(t *testing.T) {
	c := newDry(t, settings.Settings{OldVersion: true})
	expect := func(want gl.Enum) {
		t.Helper()
		if got := c.CheckFramebufferStatus(gl.FRAMEBUFFER); got != want {
			t.Errorf("the status is %#x, want %#x", got, want)
		}
	}
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.expectError(gl.INVALID_OPERATION)
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	expect(gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)
	cover(c.Context)
	c.expectError(gl.INVALID_FRAMEBUFFER_OPERATION)
	attachRenderbuffer(c.Context, gl.DEPTH_ATTACHMENT, gl.RGBA8, 0)
	expect(gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT)
	attachRenderbuffer(c.Context, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT16, 0)
	expect(gl.FRAMEBUFFER_COMPLETE)
	c.expectState(gl.STENCIL_BITS, 0)
	attachRenderbuffer(c.Context, gl.STENCIL_ATTACHMENT, gl.STENCIL_INDEX8, 0)
	expect(gl.FRAMEBUFFER_COMPLETE)
	both := attachRenderbuffer(c.Context, gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 0)
	attachRenderbuffer(c.Context, gl.COLOR_ATTACHMENT1, gl.RGB, 2)
	expect(gl.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER)
	c.DrawBuffer(gl.COLOR_ATTACHMENT1)
	expect(gl.FRAMEBUFFER_INCOMPLETE_READ_BUFFER)
	c.ReadBuffer(gl.NONE)
	expect(gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE)
	c.DeleteRenderbuffers([]uint32{both})
	expect(gl.FRAMEBUFFER_COMPLETE)
	c.expectState(gl.SAMPLES, 4)
	c.expectState(gl.ALPHA_BITS, 0)
	c.DeleteFramebuffers([]uint32{1})
	c.expectState(gl.DRAW_BUFFER, gl.BACK)
	c.expectError(gl.NO_ERROR)
}

func TestTextureCanBeDrawnToWhileItIsSampled(t *testing.T) {
	c := newPicture(t)
	c.BindTexture(gl.TEXTURE_2D, 1)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, side, side, 0, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureBlue, side*side))
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, 1, 0)
	c.Color4f(1, 0, 0, 0)
	c.Rectf(0, 0, 8, 8)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.TexCoord2f(0.1, 0.1)
	c.Rectf(24, 24, side, side)
	c.BindFramebuffer(gl.FRAMEBUFFER, 0)
	c.Color3f(1, 1, 1)
	expectSample(t, c, 0.9, 0.9, 0, pureRed)
	expectSample(t, c, 0.1, 0.9, 0, pureBlue)
}

func TestAttachedLevelFollowsItsTextureIntoTheMipChain(t *testing.T) {
	c := newPicture(t)
	c.BindTexture(gl.TEXTURE_2D, 1)
	solidLevel(c.Context, gl.TEXTURE_2D, 1, 1, pureRed)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, 2, pureRed)
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, 1, 1)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST_MIPMAP_NEAREST, gl.REPEAT)
	for _, level := range []float32{0.25, 0.5} {
		c.BindFramebuffer(gl.FRAMEBUFFER, 1)
		c.ClearColor(level, level, level, 1)
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.BindFramebuffer(gl.FRAMEBUFFER, 0)
		expectLevel(t, c, gl.TEXTURE_2D, 1, grey(float64(level)))
	}
}

func TestBlitStretchesFlipsAndClips(t *testing.T) {
	c := newPicture(t)
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	attachRenderbuffer(c.Context, gl.COLOR_ATTACHMENT0, gl.RGB8, 0)
	attachRenderbuffer(c.Context, gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 0)
	c.DrawPixels(2, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(rgba{1, 0, 0, 0}, pureGreen)))
	c.DrawPixels(2, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, gl.Slice([]uint32{0x40404011, 0x80808022}))
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(-1, 0, 2, 1, 6, 0, 0, 4, gl.COLOR_BUFFER_BIT|gl.DEPTH_BUFFER_BIT|gl.STENCIL_BUFFER_BIT, gl.NEAREST)
	c.ExpectRect(0, 0, 2, 4, pureGreen)
	c.ExpectRect(2, 0, 2, 4, pureRed)
	expectLit(t, c, 16)
	c.BlitFramebuffer(0, 0, 2, 1, 0, 8, 4, 9, gl.COLOR_BUFFER_BIT, gl.LINEAR)
	c.ExpectPixel(1, 8, rgba{0.75, 0.25, 0, 1})
	c.BlitFramebuffer(0, 0, 1, 1, 0, 3, 1, 4, gl.DEPTH_BUFFER_BIT, gl.NEAREST)
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
	expectRead[uint8](t, c.Context, 0, 3, gl.DEPTH_COMPONENT, gl.UNSIGNED_BYTE, 0x40, 0x80, 0x40, 0x40)
	expectRead[uint8](t, c.Context, 0, 3, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 0x22, 0x22, 0x11, 0x11, 0)
	c.ExpectError(gl.NO_ERROR)
}

func TestMultisampledRenderbufferIsResolvedByABlitAlone(t *testing.T) {
	c := newPicture(t)
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	attachRenderbuffer(c.Context, gl.COLOR_ATTACHMENT0, gl.RGBA8, 4)
	c.Rectf(0, 0, 4.5, 8)
	c.ReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(blank, 1))
	c.ExpectError(gl.INVALID_OPERATION)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, 8, 8, 0, 0, 16, 16, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.ExpectError(gl.INVALID_OPERATION)
	c.BlitFramebuffer(0, 0, side, side, 0, 0, side, side, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.ExpectRect(0, 0, 4, 8, pureWhite)
	c.ExpectRect(4, 0, 1, 8, rgba{0.5, 0.5, 0.5, 0.5})
}

func TestDrawBufferChoosesFrontBackOrBoth(t *testing.T) {
	c := newPicture(t)
	c.Driver.Swap(c.Drawable)
	for x, buffer := range []gl.Enum{gl.FRONT, gl.BACK, gl.FRONT_AND_BACK, gl.NONE} {
		c.DrawBuffer(buffer)
		c.Rectf(float32(x), 0, float32(x+1), 1)
	}
	expectRead[uint8](t, c.Context, 0, 0, gl.RED, gl.UNSIGNED_BYTE, 0, 255, 255, 0)
	c.ReadBuffer(gl.FRONT)
	expectRead[uint8](t, c.Context, 0, 0, gl.RED, gl.UNSIGNED_BYTE, 255, 0, 255, 0)
}
