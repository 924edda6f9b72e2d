package gl_test

import (
	"bytes"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/host/canvas"
	"github.com/glvk/glvk/internal/test/gputest"
	"github.com/glvk/glvk/internal/test/rendertest"
	"github.com/glvk/glvk/internal/test/steady"
	"github.com/glvk/glvk/vk"
)

// workOf returns what the renderer does for some commands.
func workOf(driver *gl.Driver, commands func()) gpu.Counters {
	driver.Sync()
	before := driver.Renderer().Counters()
	commands()
	driver.Sync()
	after := driver.Renderer().Counters()
	return gpu.Counters{
		RenderPasses: after.RenderPasses - before.RenderPasses, Waits: after.Waits - before.Waits, Submissions: after.Submissions - before.Submissions,
		BytesUploaded: after.BytesUploaded - before.BytesUploaded, CopyRegions: after.CopyRegions - before.CopyRegions,
	}
}

// expectNoWait fails if commands start the device, as they must before they can wait for it.
func expectNoWait(t *testing.T, c *rendertest.Context, what string, commands func()) gpu.Counters {
	t.Helper()
	c.Finish()
	work := workOf(c.Driver, commands)
	if work.Waits != 0 || work.Submissions != 0 {
		t.Errorf("%s: %d submissions and %d waits", what, work.Submissions, work.Waits)
	}
	return work
}

func TestPixelsAreUploadedAtTheirOwnSize(t *testing.T) {
	c := newDry(t)
	memory := gl.Slice(make([]byte, 4*side*side))
	for n, f := range commonFormats {
		c.BindTexture(gl.TEXTURE_2D, uint32(n+1))
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, side, side, 0, gl.RGB, gl.UNSIGNED_BYTE, gl.Data{})
		want := int64(f.size * (side*side + 8*8))
		if f.size == 3 {
			want = want / 3 * 4
		}
		if work := workOf(c.driver, func() {
			c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, side, side, f.format, f.xtype, memory)
			c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 2, 8, 8, f.format, f.xtype, memory)
		}); work.BytesUploaded != want || work.Waits != 0 {
			t.Errorf("%+v: %d bytes and %d waits, want %d bytes", f, work.BytesUploaded, work.Waits, want)
		}
	}
	const blockBytes = side * side / 2
	if work := workOf(c.driver, func() {
		c.CompressedTexImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_RGB_S3TC_DXT1_EXT, side, side, 0, blockBytes, memory)
	}); work.BytesUploaded != blockBytes {
		t.Errorf("%d bytes of blocks became %d", blockBytes, work.BytesUploaded)
	}
	c.expectError(gl.NO_ERROR)
}

func TestCoarsePixelsLeaveATextureItsPrecision(t *testing.T) {
	c := newPicture(t)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB8, 2, 1, 0, gl.RGB, gl.UNSIGNED_SHORT_5_6_5, gl.Slice([]uint16{0xf800, 0x001f}))
	expectNoWait(t, c, "widening", func() {
		c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, gl.Slice([]byte{1, 2, 3}))
	})
	got := make([]byte, 8)
	c.GetTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(got))
	if !bytes.Equal(got, []byte{255, 0, 0, 255, 1, 2, 3, 255}) {
		t.Errorf("the texels are %v", got)
	}
}

// lightMapFrame draws columns, each after a small change to the texture.
func lightMapFrame(c *gl.Context, texel []byte, frame int) {
	for x := range side {
		texel[0], texel[1] = byte(8*x), byte(frame)
		c.TexSubImage2D(gl.TEXTURE_2D, 0, x%2, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texel))
		c.TexCoord2f(float32(x%2)/side, 0)
		c.Rectf(float32(x), 0, float32(x+1), 1)
		c.TexCoord2f(0.5, 0.5)
		c.Rectf(float32(x), 1, float32(x+1), 2)
	}
	c.Flush()
}

func TestUpdatesBetweenDrawsKeepOneRenderPass(t *testing.T) {
	c := newPicture(t)
	texel := []byte{3: 255}
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, side, pureBlue)
	for frame := range 4 {
		work := workOf(c.Driver, func() { lightMapFrame(c.Context, texel, 50*frame) })
		if frame > 0 && (work.RenderPasses != 1 || work.Waits != 0) {
			t.Errorf("frame %d has %d passes and %d waits", frame, work.RenderPasses, work.Waits)
		}
		for _, x := range []int{0, 1, 15, 16, side - 1} {
			c.ExpectPixel(x, 0, rgba{float64(8*x) / 255, float64(50*frame) / 255, 0, 1})
		}
		c.ExpectRect(0, 1, side, 1, pureBlue)
	}
}

func TestUpdatesBetweenDrawsAllocateNothingAndLeaveOtherContextsAlone(t *testing.T) {
	c := newDry(t)
	texel := make([]byte, 4)
	renderer := &gputest.Renderer{}
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, side, pureBlue)
	other := gl.NewDriver(renderer, c.driver, settings.Settings{})
	defer other.Close()
	o := other.Context()
	o.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	o.BindRenderbufferEXT(gl.RENDERBUFFER, 1)
	o.RenderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, side, side)
	o.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, 1)
	o.Viewport(0, 0, side, side)
	cover(o)
	for range 3 {
		lightMapFrame(c.Context, texel, 0)
	}
	if n := steady.Allocations(5, func() { lightMapFrame(c.Context, texel, 0) }); n != 0 {
		t.Errorf("%v allocations a frame", n)
	}
	early := renderer.Counters().Draws
	other.Sync()
	if early != 0 || renderer.Counters().Draws != 1 {
		t.Errorf("the other context made %d draws unasked, and %d in all", early, renderer.Counters().Draws)
	}
	o.DeleteRenderbuffers([]uint32{1})
}

func TestReadsIntoABufferWaitUntilItsBytesAreNeeded(t *testing.T) {
	c := newPicture(t)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, 1, pureGreen)
	c.BindBuffer(gl.PIXEL_PACK_BUFFER_ARB, 1)
	read := func() {
		c.BufferData(gl.PIXEL_PACK_BUFFER_ARB, 12, gl.Slice(make([]byte, 12)), gl.STREAM_READ)
		expectNoWait(t, c, "reading", func() {
			c.ClearColor(1, 0, 0, 1)
			c.Clear(gl.COLOR_BUFFER_BIT)
			c.PixelTransferf(gl.BLUE_BIAS, 1)
			c.ReadPixels(0, 0, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(0))
			c.PixelTransferf(gl.BLUE_BIAS, 0)
			c.GetTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(4))
			c.ClearColor(0, 0, 0, 0)
			c.Clear(gl.COLOR_BUFFER_BIT)
		})
	}
	magenta := rgba{1, 0, 1, 1}
	expect := func(got []byte, want ...rgba) {
		t.Helper()
		if !bytes.Equal(got, texelsOf(want...)) {
			t.Errorf("the buffer holds %v, want %v", got, want)
		}
	}
	read()
	expect(c.MapBuffer(gl.PIXEL_PACK_BUFFER_ARB, gl.READ_ONLY), magenta, pureGreen, blank)
	c.UnmapBuffer(gl.PIXEL_PACK_BUFFER_ARB)

	read()
	got := make([]byte, 12)
	c.BufferSubData(gl.PIXEL_PACK_BUFFER_ARB, 0, 4, solidTexels(pureBlue, 1))
	c.GetBufferSubData(gl.PIXEL_PACK_BUFFER_ARB, 0, 12, gl.Slice(got))
	expect(got, pureBlue, pureGreen, blank)

	read()
	c.BufferData(gl.PIXEL_PACK_BUFFER_ARB, 4, solidTexels(pureWhite, 1), gl.STREAM_READ)
	c.GetBufferSubData(gl.PIXEL_PACK_BUFFER_ARB, 0, 4, gl.Slice(got))
	expect(got[:4], pureWhite)

	read()
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.ColorPointer(4, gl.UNSIGNED_BYTE, 0, gl.Offset(0))
	c.EnableClientState(gl.COLOR_ARRAY)
	c.ArrayElement(1)
	cover(c.Context)
	c.ExpectPixel(1, 1, pureGreen)
	c.ExpectError(gl.NO_ERROR)
}

func TestCopiesAndMipmapsStayOnTheDevice(t *testing.T) {
	for name, options := range map[string]rendertest.Options{"with a blit": without("host-conversion"), "without": without("depth-blit")} {
		t.Run(name, func(t *testing.T) {
			c := newPicture(t, options)
			c.Enable(gl.SCISSOR_TEST)
			c.Scissor(0, 0, 4, 2)
			c.ClearColor(1, 0, 0, 1)
			c.ClearDepth(0.25)
			c.ClearStencil(5)
			c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
			c.Disable(gl.SCISSOR_TEST)
			work := expectNoWait(t, c, "a depth copy", func() { c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, 0, 0, side, side, 0) })
			if work.CopyRegions > 2 {
				t.Errorf("a depth copy takes %d regions", work.CopyRegions)
			}
			depths := make([]float32, side*side)
			c.GetTexImage(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice(depths))
			expectNumbers(t, []float32{depths[side+3], depths[2*side]}, []float32{0.25, 0})

			expectNoWait(t, c, "CopyPixels", func() {
				c.WindowPos2i(8, 8)
				c.CopyPixels(0, 0, 4, 4, gl.STENCIL)
				c.WindowPos2i(16, 8)
				c.Enable(gl.DEPTH_TEST)
				c.DepthFunc(gl.ALWAYS)
				c.PixelZoom(2, 2)
				c.CopyPixels(0, 0, 4, 4, gl.DEPTH)
				c.WindowPos2i(16, 16)
				c.CopyPixels(0, 0, 4, 4, gl.COLOR)
			})
			c.ExpectRect(16, 16, 8, 4, pureRed)
			c.ExpectRect(16, 20, 8, 4, blank)
			for at, want := range map[[2]int]uint32{{11, 9}: 5, {11, 10}: 0, {23, 11}: 1 << 30, {23, 12}: 0} {
				got := make([]uint32, 1)
				c.ReadPixels(at[0], at[1], 1, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, gl.Slice(got))
				if byte(got[0]) != byte(want) || (got[0]+1<<9)>>10 != want>>10 {
					t.Errorf("depth and stencil at %v are %#x, want %#x", at, got[0], want)
				}
			}
		})
	}
}

func TestVolumeMipmapsAverageOnTheDevice(t *testing.T) {
	c := newPicture(t)
	var texels []byte
	for _, color := range []rgba{pureRed, pureGreen, pureBlue, pureWhite} {
		texels = append(texels, bytes.Repeat(texelsOf(color), 16)...)
	}
	c.TexImage3D(gl.TEXTURE_3D, 0, gl.RGBA, 4, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texels))
	expectNoWait(t, c, "GenerateMipmap", func() { c.GenerateMipmap(gl.TEXTURE_3D) })
	useTexture(c.Context, gl.TEXTURE_3D, gl.NEAREST_MIPMAP_NEAREST, gl.REPEAT)
	expectLevel(t, c, gl.TEXTURE_3D, 2, grey(0.5))
	expectLevel(t, c, gl.TEXTURE_3D, 1, rgba{0.5, 0.5, 1, 1})
	expectSample(t, c, 0.5, 0.5, 0.25, rgba{0.5, 0.5, 0, 1})
}

func TestAFrameOfVideoAndReadsAllocatesNothingOnTheDevice(t *testing.T) {
	device, err := vk.Open(settings.Settings{Disable: []string{"host-conversion"}})
	if err != nil {
		t.Fatal(err)
	}
	const size = 128
	window, err := canvas.New(device, settings.Settings{}, canvas.FullConfig, size, size)
	if err != nil {
		t.Fatal(err)
	}
	defer window.Close()
	window.Driver.Bind(window.Drawable, window.Drawable)
	c := window.Driver.Context()
	memory := gl.Slice(make([]byte, 4*size*size))
	useTexture(c, gl.TEXTURE_2D, gl.LINEAR, gl.REPEAT)
	solidLevel(c, gl.TEXTURE_2D, 0, 2*size, pureRed)
	c.BindBuffer(gl.PIXEL_PACK_BUFFER_ARB, 1)
	c.BufferData(gl.PIXEL_PACK_BUFFER_ARB, 4*size*size, gl.Data{}, gl.STREAM_READ)
	frame := func() {
		c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, size, size, gl.RGB, gl.UNSIGNED_SHORT_5_6_5, memory)
		cover(c)
		c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, size, 0, 0, 0, size, size)
		c.ReadPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(0))
		c.GetBufferSubData(gl.PIXEL_PACK_BUFFER_ARB, 0, 4, memory)
	}
	for range 5 {
		frame()
	}
	if n := steady.Allocations(20, frame); n != 0 || c.GetError() != gl.NO_ERROR {
		t.Errorf("%v allocations a frame, or an error", n)
	}
	if work := workOf(window.Driver, frame); work.BytesUploaded > 3*size*size {
		t.Errorf("%d bytes went to the device for %d pixels of 16 bits", work.BytesUploaded, size*size)
	}
}
