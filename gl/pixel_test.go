package gl_test

import (
	"bytes"
	"math"
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// fullGlyph is a bitmap of 8 by 8 pixels, all set, for the initial pixel store.
var fullGlyph = gl.Slice(bytes.Repeat([]byte{0xff}, 4*8))

func expectLit(t *testing.T, c *rendertest.Context, want int) {
	t.Helper()
	if got := countLit(c); got != want {
		t.Errorf("%d pixels are drawn, want %d", got, want)
	}
}

// expectRead compares what ReadPixels gives for a row of pixels.
func expectRead[T comparable](t *testing.T, c *gl.Context, x, y int, format, xtype gl.Enum, want ...T) {
	t.Helper()
	got := make([]T, len(want))
	c.ReadPixels(x, y, len(want), 1, format, xtype, gl.Slice(got))
	if !slices.Equal(got, want) {
		t.Errorf("from (%d, %d) on, format %#x reads as %v, want %v", x, y, format, got, want)
	}
}

func TestClippedRasterPositionDrawsNothingAndStays(t *testing.T) {
	c := newPicture(t)
	c.RasterPos2i(-1, 4)
	c.Bitmap(8, 8, 0, 0, 5, 0, fullGlyph)
	c.Bitmap(8, 8, 0, 0, 0, 0, fullGlyph)
	c.DrawPixels(8, 8, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureRed, 64))
	expectLit(t, c, 0)
}

func TestEmptyBitmapMovesOffTheWindowAndStaysValid(t *testing.T) {
	c := newPicture(t)
	c.RasterPos2i(0, 0)
	c.Bitmap(0, 0, 0, 0, -5, -6, gl.Data{})
	c.Bitmap(8, 8, 0, 0, 0, 0, fullGlyph)
	c.ExpectRect(0, 0, 3, 2, pureWhite)
	expectLit(t, c, 6)
}

func TestBitmapIsTexturedAtTheRasterCoordinate(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureRed, pureGreen)))
	c.TexCoord1f(0.75)
	c.RasterPos2i(4, 4)
	c.TexCoord1f(0.25)
	c.Bitmap(8, 8, 0, 0, 0, 0, fullGlyph)
	c.ExpectRect(4, 4, 8, 8, pureGreen)
}

func TestListKeepsABitmapAsThePixelStoreWas(t *testing.T) {
	c := newPicture(t)
	memory := []byte{0b0000_0110, 0b0000_0010}
	c.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
	c.PixelStorei(gl.UNPACK_LSB_FIRST, gl.TRUE)
	c.PixelStorei(gl.UNPACK_SKIP_PIXELS, 1)
	compile(c.Context, 1, func() { c.Bitmap(3, 2, 1, 1, 0, 0, gl.Slice(memory)) })
	clear(memory)
	c.PixelStorei(gl.UNPACK_SKIP_ROWS, 9)
	c.RasterPos2i(11, 21)
	c.CallList(1)
	c.ExpectRect(10, 20, 2, 1, pureWhite)
	c.ExpectPixel(10, 21, pureWhite)
	expectLit(t, c, 3)
}

func TestTextInManyColorsIsOneDraw(t *testing.T) {
	c := newDry(t)
	for line := range 10 {
		c.Color3f(float32(line)/10, 0, 0)
		c.WindowPos2i(0, int32(line))
		for range 50 {
			c.Bitmap(8, 8, 0, 0, 1, 0, fullGlyph)
		}
	}
	c.Flush()
	if c.renderer.Counters().Draws != 1 {
		t.Errorf("%d draws", c.renderer.Counters().Draws)
	}
}

func TestGeometryIsTestedAgainstDrawnDepth(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.DEPTH_TEST)
	c.Clear(gl.DEPTH_BUFFER_BIT)
	c.Color3f(1, 0, 0)
	c.RasterPos2i(0, 0)
	c.DrawPixels(2, 1, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice([]float32{0.25, 0.75}))
	c.Color3f(0, 1, 0)
	cover(c.Context)
	c.ExpectPixel(0, 0, pureRed)
	c.ExpectPixel(1, 0, pureGreen)
}

func TestZoomStretchesAndMirrors(t *testing.T) {
	c := newPicture(t)
	c.WindowPos2f(16.25, 8)
	c.PixelZoom(-3, 2)
	c.DrawPixels(2, 2, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureRed, pureGreen, pureBlue, pureWhite)))
	c.ExpectRect(13, 8, 3, 2, pureRed)
	c.ExpectRect(10, 10, 3, 2, pureWhite)
	expectLit(t, c, 24)
}

func TestImageLargerThanABatchIsDrawnWhole(t *testing.T) {
	c := newPicture(t)
	const size = 1200
	levels := bytes.Repeat([]byte{255}, size*size)
	clear(levels[:size*size/2])
	c.PixelZoom(float32(side)/size, float32(side)/size)
	c.DrawPixels(size, size, gl.LUMINANCE, gl.UNSIGNED_BYTE, gl.Slice(levels))
	c.ExpectRect(0, 0, side, side/2, grey(0))
	c.ExpectRect(0, side/2, side, side/2, pureWhite)
}

func TestTransferAndMapsApplyToDrawingAndReading(t *testing.T) {
	c := newPicture(t)
	compile(c.Context, 1, func() { c.PixelMapusv(gl.PIXEL_MAP_I_TO_G, 4, gl.Slice([]uint16{0, 0, 0, 0xffff})) })
	c.CallList(1)
	c.PixelTransferi(gl.INDEX_OFFSET, 2)
	c.DrawPixels(2, 1, gl.COLOR_INDEX, gl.UNSIGNED_BYTE, gl.Slice([]byte{1, 2}))
	c.PixelTransferf(gl.GREEN_SCALE, 0.4)
	c.PixelTransferf(gl.BLUE_BIAS, 0.2)
	expectRead[uint8](t, c.Context, 0, 0, gl.LUMINANCE, gl.UNSIGNED_BYTE, 153, 51)
	table := make([]float32, 4)
	c.GetPixelMapfv(gl.PIXEL_MAP_I_TO_G, gl.Slice(table))
	expectNumbers(t, table, []float32{0, 0, 0, 1})
}

func TestStencilPixelsObeyTheWriteMaskAlone(t *testing.T) {
	c := newPicture(t)
	c.ClearStencil(0xf0)
	c.Clear(gl.STENCIL_BUFFER_BIT)
	c.Enable(gl.STENCIL_TEST)
	c.StencilFunc(gl.NEVER, 0, 0)
	c.StencilMask(0x3f)
	c.DrawPixels(2, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, gl.Slice([]byte{0x05, 0x1a}))
	c.WindowPos2i(2, 0)
	c.CopyPixels(1, 0, 1, 1, gl.STENCIL)
	expectRead[uint8](t, c.Context, 0, 0, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 0xc5, 0xda, 0xda, 0xf0)
	expectLit(t, c, 0)
}

func TestCopyPixelsMayOverlapAndBlend(t *testing.T) {
	c := newPicture(t)
	c.DrawPixels(3, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureRed, pureGreen, pureBlue)))
	c.WindowPos2i(1, 0)
	c.CopyPixels(0, 0, 3, 1, gl.COLOR)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE, gl.ONE)
	c.CopyPixels(3, 0, 1, 1, gl.COLOR)
	for x, want := range []rgba{pureRed, {1, 0, 1, 1}, pureGreen, pureBlue} {
		c.ExpectPixel(x, 0, want)
	}
}

func TestPixelsGoThroughBufferObjectsWithinTheirBounds(t *testing.T) {
	c := newPicture(t)
	c.BindBuffer(gl.PIXEL_UNPACK_BUFFER_ARB, 1)
	c.BindBuffer(gl.PIXEL_PACK_BUFFER_ARB, 1)
	c.BufferData(gl.PIXEL_PACK_BUFFER_ARB, 12, gl.Slice(texelsOf(pureRed, pureGreen, pureBlue)), gl.STREAM_COPY)
	c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(4))
	c.ReadPixels(-1, 0, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(4)) // the pixel outside leaves its memory alone
	c.ExpectError(gl.NO_ERROR)
	c.ReadPixels(0, 0, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(8))
	c.ExpectError(gl.INVALID_OPERATION)
	c.DrawPixels(1, 1, gl.RED, gl.FLOAT, gl.Offset(2))
	c.ExpectError(gl.INVALID_OPERATION)
	if got := c.MapBuffer(gl.PIXEL_PACK_BUFFER_ARB, gl.READ_ONLY); !bytes.Equal(got, texelsOf(pureRed, pureGreen, pureGreen)) {
		t.Errorf("the buffer holds %v", got)
	}
	c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Offset(0))
	c.ExpectError(gl.INVALID_OPERATION)
}

func TestPolygonStippleIsUnpackedAndPacked(t *testing.T) {
	c := newDry(t)
	mask := make([]byte, 128)
	mask[5] = 0x80
	c.PolygonStipple(gl.Slice(mask))
	c.PixelStorei(gl.PACK_LSB_FIRST, gl.TRUE)
	c.GetPolygonStipple(gl.Slice(mask))
	if mask[5] != 0x01 || bytes.Count(mask, []byte{0}) != 127 {
		t.Errorf("the stipple reads as %x", mask)
	}
}

func TestBadPixelCommandsFail(t *testing.T) {
	c := newDry(t)
	data := gl.Slice(make([]byte, 16))
	for code, commands := range map[gl.Enum][]func(){
		gl.INVALID_ENUM: {
			func() { c.DrawPixels(1, 1, gl.RGB, gl.BITMAP, data) },
			func() { c.CopyPixels(0, 0, 1, 1, gl.RGBA) },
			func() { c.PixelMapfv(gl.RED, 1, data) },
			func() { c.Accum(gl.RED, 1) },
			func() { c.DrawBuffer(gl.RED) },
		},
		gl.INVALID_VALUE: {
			func() { c.Bitmap(-1, 1, 0, 0, 0, 0, data) },
			func() { c.ReadPixels(0, 0, 1, -1, gl.RGB, gl.BYTE, data) },
			func() { c.PixelStorei(gl.PACK_ALIGNMENT, 3) },
			func() { c.PixelStorei(gl.UNPACK_ROW_LENGTH, -1) },
			func() { c.PixelMapfv(gl.PIXEL_MAP_I_TO_R, 3, data) },
		},
		gl.INVALID_OPERATION: {
			func() { c.ReadPixels(0, 0, 1, 1, gl.COLOR_INDEX, gl.BYTE, data) },
			func() { c.ReadPixels(0, 0, min(1<<40, math.MaxInt), min(1<<40, math.MaxInt), gl.RGBA, gl.FLOAT, data) },
			func() { c.DrawPixels(5, 1, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.Accum(gl.LOAD, 1) },
			func() { c.DrawBuffer(gl.RIGHT) },
			func() { c.ReadBuffer(gl.COLOR_ATTACHMENT0) },
		},
	} {
		for i, command := range commands {
			command()
			if c.GetError() != code {
				t.Errorf("command %d does not fail with %#x", i, code)
			}
		}
	}
}

func TestAccumulationAveragesWithinTheScissorAndMask(t *testing.T) {
	c := newPicture(t)
	c.ClearAccum(0, 0, -0.25, 0)
	c.Clear(gl.ACCUM_BUFFER_BIT)
	for _, color := range [][4]float32{{1, 0, 1, 1}, {0, 1, 1, 1}} {
		c.Color4fv(color)
		cover(c.Context)
		c.Accum(gl.ACCUM, 0.25)
	}
	c.Enable(gl.SCISSOR_TEST)
	c.Scissor(4, 2, 8, 8)
	c.Accum(gl.MULT, 0.5)
	c.Accum(gl.ADD, 0.275)
	c.Disable(gl.SCISSOR_TEST)
	c.ColorMask(true, true, true, false)
	c.Accum(gl.RETURN, 2)
	c.ExpectRect(4, 2, 8, 8, grey(0.8))
	c.ExpectPixel(20, 20, grey(0.5))
	c.Accum(gl.LOAD, 0.5)
	c.Accum(gl.RETURN, 1)
	c.ExpectRect(4, 2, 8, 8, grey(0.4))
}

// Section 3.9: lighting turns the colour sum on.
func TestCopiedPixelsGetTheSecondaryColorUnderLighting(t *testing.T) {
	c := newPicture(t)
	c.ClearColor(0, 0, 0, 1)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.Enable(gl.LIGHTING)
	c.SecondaryColor3f(0, 1, 0)
	c.WindowPos2i(8, 8)
	c.CopyPixels(0, 0, 4, 4, gl.COLOR)
	c.ExpectRect(8, 8, 4, 4, pureGreen)
}
