package gl_test

import (
	"fmt"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// useFramebuffer binds a new framebuffer object with a colour renderbuffer of each format, and draws to them all.
func useFramebuffer(c *gl.Context, formats ...gl.Enum) (name uint32) {
	names := make([]uint32, 1)
	c.GenFramebuffers(names)
	c.BindFramebuffer(gl.FRAMEBUFFER, names[0])
	var buffers []gl.Enum
	for i, format := range formats {
		buffers = append(buffers, gl.COLOR_ATTACHMENT0+gl.Enum(i))
		attachRenderbuffer(c, buffers[i], format, 0)
	}
	c.DrawBuffers(buffers)
	return names[0]
}

func expectFloats(t *testing.T, c *gl.Context, x, y int, want ...float32) {
	t.Helper()
	got := make([]float32, 4)
	c.ReadPixels(x, y, 1, 1, gl.RGBA, gl.FLOAT, gl.Slice(got))
	expectNumbers(t, got, want)
}

func expectTexels(t *testing.T, c *gl.Context, level int, format gl.Enum, want ...float32) {
	t.Helper()
	got := make([]float32, len(want))
	c.GetTexImage(gl.TEXTURE_2D, level, format, gl.FLOAT, gl.Slice(got))
	expectNumbers(t, got, want)
}

func unclamp(c *gl.Context) { c.ClampColorARB(gl.CLAMP_VERTEX_COLOR_ARB, gl.FALSE) }

func TestEachFormatKeepsItsComponentsAtItsPrecision(t *testing.T) {
	const (
		third      = 1.0 / 3
		halfThird  = 1365.0 / 4096
		shortThird = 21845.0 / 65535
	)
	c := newPicture(t)
	shortBits := 16
	if !c.Device.Info().Features.Formats[gpu.RGBA16].Stored {
		shortBits = 8 // which hold a third as well
	}
	for _, f := range []struct {
		internal, bits int
		want           []float32
	}{
		{gl.RGBA32F_ARB, 32, []float32{third, -2, 1000.5, 4}}, {gl.RGBA16F_ARB, 16, []float32{halfThird, -2, 1000.5, 4}},
		{gl.RGB32F_ARB, 32, []float32{third, -2, 1000.5, 1}}, {gl.RG16F, 16, []float32{halfThird, -2, 0, 1}},
		{gl.R32F, 32, []float32{third, 0, 0, 1}}, {gl.LUMINANCE_ALPHA32F_ARB, 0, []float32{third, 0, 0, 4}},
		{gl.INTENSITY16F_ARB, 0, []float32{halfThird, 0, 0, 1}}, {gl.ALPHA32F_ARB, 0, []float32{0, 0, 0, 4}},
		{gl.RG8, 8, []float32{85.0 / 255, 0, 0, 1}}, {gl.R16, shortBits, []float32{shortThird, 0, 0, 1}},
		{gl.RGBA16, shortBits, []float32{shortThird, 0, 1, 1}}, {gl.RGB565, 8, []float32{85.0 / 255, 0, 1, 1}},
	} {
		t.Run(fmt.Sprintf("%#x", f.internal), func(t *testing.T) {
			c.TexImage2D(gl.TEXTURE_2D, 0, f.internal, 1, 1, 0, gl.RGBA, gl.FLOAT, gl.Slice([]float32{third, -2, 1000.5, 4}))
			expectTexels(t, c.Context, 0, gl.RGBA, f.want...)
			if bits := levelParameter(c.Context, gl.TEXTURE_2D, 0, gl.TEXTURE_RED_SIZE); bits != f.bits {
				t.Errorf("red has %d bits, want %d", bits, f.bits)
			}
		})
	}
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RG32F, 1, 1, 0, gl.RG, gl.HALF_FLOAT, gl.Slice([]uint16{0x3555, 0xc000}))
	expectTexels(t, c.Context, 0, gl.RG, halfThird, -2)
	red := levelParameter(c.Context, gl.TEXTURE_2D, 0, gl.TEXTURE_RED_TYPE_ARB)
	blue := levelParameter(c.Context, gl.TEXTURE_2D, 0, gl.TEXTURE_BLUE_TYPE_ARB)
	if red != gl.FLOAT || blue != gl.NONE {
		t.Errorf("red and blue have the types %#x and %#x", red, blue)
	}
	c.ExpectError(gl.NO_ERROR)
}

func TestNewFormatsAreSampledAsTheirBaseFormats(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	for internal, want := range map[int]rgba{
		gl.R8: {0.25, 0, 0, 1}, gl.RG16F: {0.25, 0.5, 0, 1}, gl.RGB32F_ARB: {0.25, 0.5, 1, 1}, gl.LUMINANCE16: grey(0.25),
		gl.INTENSITY32F_ARB: {0.25, 0.25, 0.25, 0.25}, gl.LUMINANCE_ALPHA16F_ARB: {0.25, 0.25, 0.25, 0.75},
	} {
		c.TexImage2D(gl.TEXTURE_2D, 0, internal, 1, 1, 0, gl.RGBA, gl.FLOAT, gl.Slice([]float32{0.25, 0.5, 7, 0.75}))
		expectSample(t, c, 0.5, 0.5, 0, want)
	}
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE32F_ARB, 1, 1, 0, gl.LUMINANCE, gl.FLOAT, gl.Slice([]float32{0.5}))
	expectSample(t, c, 0.5, 0.5, 0, grey(0.5))
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT32F, 1, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice([]float32{0.5}))
	c.TexParameteri(gl.TEXTURE_2D, gl.DEPTH_TEXTURE_MODE, gl.RED)
	expectSample(t, c, 0.5, 0.5, 0, rgba{0.5, 0, 0, 1})
}

func TestCombinerScalesAFloatTexelAndClampsItsResult(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB32F_ARB, 1, 1, 0, gl.RGB, gl.FLOAT, gl.Slice([]float32{2, 40, -1}))
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.MODULATE)
	c.Color3f(0.25, 0.25, 0.25)
	useFramebuffer(c.Context, gl.RGBA32F_ARB)
	c.ClampColorARB(gl.CLAMP_FRAGMENT_COLOR_ARB, gl.TRUE)
	cover(c.Context)
	expectFloats(t, c.Context, 1, 1, 0.5, 1, 0, 1)
}

func TestMipmapsKeepRangeAndAverageLightInSRGB(t *testing.T) {
	c := newPicture(t)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.R32F, 2, 1, 0, gl.RED, gl.FLOAT, gl.Slice([]float32{-3, 1000}))
	c.GenerateMipmap(gl.TEXTURE_2D)
	expectTexels(t, c.Context, 1, gl.RED, 498.5)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT32F, 2, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice([]float32{0.25, 2}))
	c.GenerateMipmap(gl.TEXTURE_2D)
	expectTexels(t, c.Context, 1, gl.DEPTH_COMPONENT, 0.625)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.SRGB8_ALPHA8, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(blank, pureWhite)))
	c.GenerateMipmap(gl.TEXTURE_2D)
	texel := make([]byte, 4)
	c.GetTexImage(gl.TEXTURE_2D, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texel))
	if texel[0]/2 != 93 && texel[0] != 188 || (texel[3]+1)/2 != 64 {
		t.Errorf("half of white is %v, want 187.5 and an alpha of 127.5", texel)
	}
}

func TestFloatBuffersTakeColorsOutsideTheUnitRange(t *testing.T) {
	c := newPicture(t)
	useFramebuffer(c.Context, gl.RGBA32F_ARB)
	c.ClearColor(-1, 2, 300, 0.5)
	c.Clear(gl.COLOR_BUFFER_BIT)
	expectFloats(t, c.Context, 9, 9, -1, 2, 300, 0.5)
	c.Color4f(4, -4, 0.25, 2)
	c.Rectf(0, 0, 1, 1)
	expectFloats(t, c.Context, 0, 0, 1, 0, 0.25, 1)
	unclamp(c.Context)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE, gl.ONE)
	c.Rectf(1, 0, 2, 1)
	c.Disable(gl.BLEND)
	expectFloats(t, c.Context, 1, 0, 3, -2, 300.25, 2.5)

	c.WindowPos2i(2, 0)
	c.DrawPixels(1, 1, gl.RGBA, gl.FLOAT, gl.Slice([]float32{1e-5, -7, 7, 70}))
	c.WindowPos2i(3, 0)
	c.CopyPixels(2, 0, 1, 1, gl.COLOR)
	c.BlitFramebuffer(3, 0, 4, 1, 4, 0, 6, 2, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	expectFloats(t, c.Context, 5, 1, 1e-5, -7, 7, 70)
	c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.RG32F, 5, 1, 1, 1, 0)
	expectTexels(t, c.Context, 0, gl.RG, 1e-5, -7)

	c.ColorMask(true, false, false, false)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.ColorMask(true, true, true, true)
	expectFloats(t, c.Context, 5, 1, -1, -7, 7, 70)
	c.ClampColorARB(gl.CLAMP_READ_COLOR_ARB, gl.TRUE)
	expectFloats(t, c.Context, 5, 1, 0, 0, 1, 1)
	c.ClampColorARB(gl.CLAMP_READ_COLOR_ARB, gl.FIXED_ONLY_ARB)
	c.ClampColorARB(gl.CLAMP_FRAGMENT_COLOR_ARB, gl.TRUE)
	cover(c.Context)
	expectFloats(t, c.Context, 5, 1, 1, 0, 0.25, 1)
	c.ExpectError(gl.NO_ERROR)
}

func TestColorQueriesAreClampedAsFragmentsAre(t *testing.T) {
	c := newDry(t)
	c.BlendColor(-1, 2, 0.5, 1)
	c.expectState(gl.BLEND_COLOR, 0, 1, 0.5, 1)
	useFramebuffer(c.Context, gl.RGBA8, gl.R16F)
	c.expectState(gl.BLEND_COLOR, -1, 2, 0.5, 1)
	c.expectState(gl.RGBA_FLOAT_MODE_ARB, 1)
	c.PushAttrib(gl.COLOR_BUFFER_BIT)
	c.ClampColorARB(gl.CLAMP_FRAGMENT_COLOR_ARB, gl.TRUE)
	c.expectState(gl.BLEND_COLOR, 0, 1, 0.5, 1)
	c.PopAttrib()
	c.expectState(gl.CLAMP_FRAGMENT_COLOR_ARB, gl.FIXED_ONLY_ARB)
	c.ClampColorARB(gl.CLAMP_READ_COLOR_ARB, gl.BLEND)
	c.expectError(gl.INVALID_ENUM)
}

func TestFloatDepthKeepsWhatFixedPointLoses(t *testing.T) {
	type depthStencil struct {
		depth   float32
		stencil uint32
	}
	c := newPicture(t)
	useFramebuffer(c.Context)
	attachRenderbuffer(c.Context, gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH32F_STENCIL8, 0)
	c.ClearDepthf(1e-20)
	c.Clear(gl.DEPTH_BUFFER_BIT)
	c.DrawPixels(2, 1, gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV, gl.Slice([]depthStencil{{1e-12, 0x1ab}, {3, 7}}))
	expectRead(t, c.Context, 0, 0, gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV, depthStencil{1e-12, 0xab}, depthStencil{1, 7}, depthStencil{1e-20, 0})
	c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT24, 0, 0, 2, 1, 0)
	expectTexels(t, c.Context, 0, gl.DEPTH_COMPONENT, 0, 1)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, gl.DEPTH_BUFFER_BIT|gl.STENCIL_BUFFER_BIT, gl.NEAREST)
	c.BindFramebuffer(gl.FRAMEBUFFER, 0)
	expectRead[uint32](t, c.Context, 0, 0, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, 0xab, 0xffffff07)
	c.ExpectError(gl.NO_ERROR)
}

func TestFramebufferSRGBEncodesAndBlendsLinearly(t *testing.T) {
	const (
		half    = 188.0 / 255
		quarter = 137.0 / 255
	)
	c := newPicture(t)
	c.ClearColor(0.5, 0.5, 0.5, 0.5)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.ExpectPixel(0, 0, rgba{0.5, 0.5, 0.5, 0.5})
	c.Enable(gl.FRAMEBUFFER_SRGB)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ZERO, gl.SRC_COLOR)
	c.Color4f(0.5, 1, 0, 1)
	c.Rectf(1, 0, 2, 1)
	c.ExpectPixel(0, 0, rgba{half, half, half, 0.5})
	c.ExpectPixel(1, 0, rgba{quarter, half, 0, 0.5})

	linear := useFramebuffer(c.Context, gl.RGBA8)
	for enabled, want := range map[bool]rgba{true: {0.25, 0.5, 0, 0.5}, false: {quarter, half, 0, 0.5}} {
		setCapability(c.Context, gl.FRAMEBUFFER_SRGB, enabled)
		c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
		c.BlitFramebuffer(1, 0, 2, 1, 0, 0, 1, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
		c.BindFramebuffer(gl.READ_FRAMEBUFFER, linear)
		expectColor(t, c, 0, 0, want)
	}
}

// expectColor is ExpectPixel for the read framebuffer.
func expectColor(t *testing.T, c *rendertest.Context, x, y int, want rgba) {
	t.Helper()
	var got [4]float32
	c.ReadPixels(x, y, 1, 1, gl.RGBA, gl.FLOAT, gl.Slice(got[:]))
	if color := (rgba{float64(got[0]), float64(got[1]), float64(got[2]), float64(got[3])}); !color.Near(want, rendertest.Tolerance) {
		t.Errorf("pixel (%d, %d) is %.3f, want %.3f", x, y, color, want)
	}
}

func TestLogicOperationsWorkOnWideAndNarrowBuffers(t *testing.T) {
	for _, options := range []rendertest.Options{{}, without("logic-op")} {
		c := newPicture(t, options)
		c.ClearColor(1, 0, 0, 0)
		c.Enable(gl.COLOR_LOGIC_OP)
		c.LogicOp(gl.XOR)
		for format, want := range map[gl.Enum]rgba{gl.RGBA16: {0, 1, 1, 1}, gl.RG8: pureGreen} {
			useFramebuffer(c.Context, format)
			c.Clear(gl.COLOR_BUFFER_BIT)
			cover(c.Context)
			expectColor(t, c, side-1, side-1, want)
		}
	}
}

func TestMultisampledFloatsResolveInRange(t *testing.T) {
	c := newPicture(t)
	resolved := useFramebuffer(c.Context, gl.RGBA32F_ARB)
	sampled := useFramebuffer(c.Context, gl.RGBA8)
	attachRenderbuffer(c.Context, gl.COLOR_ATTACHMENT0, gl.RGBA16F_ARB, 4)
	unclamp(c.Context)
	c.Color4f(8, -8, 0, 1)
	c.Rectf(0, 0, 4.5, 8)
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, sampled)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved)
	c.BlitFramebuffer(0, 0, side, side, 0, 0, side, side, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, resolved)
	expectFloats(t, c.Context, 3, 2, 8, -8, 0, 1)
	expectFloats(t, c.Context, 4, 2, 4, -4, 0, 0.5)
}
