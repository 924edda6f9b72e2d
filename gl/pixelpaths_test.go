package gl_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// A clientFormat is a format and a type, with the size of a pixel.
type clientFormat struct {
	format, xtype gl.Enum
	size          int
}

var commonFormats = []clientFormat{
	{gl.RGBA, gl.UNSIGNED_BYTE, 4}, {gl.BGRA, gl.UNSIGNED_BYTE, 4}, {gl.RGB, gl.UNSIGNED_BYTE, 3}, {gl.BGR, gl.UNSIGNED_BYTE, 3},
	{gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, 4}, {gl.BGRA, gl.UNSIGNED_INT_8_8_8_8, 4}, {gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, 4},
	{gl.RGB, gl.UNSIGNED_SHORT_5_6_5, 2}, {gl.RGBA, gl.UNSIGNED_SHORT_4_4_4_4, 2}, {gl.BGRA, gl.UNSIGNED_SHORT_4_4_4_4_REV, 2},
	{gl.RGBA, gl.UNSIGNED_SHORT_5_5_5_1, 2}, {gl.BGRA, gl.UNSIGNED_SHORT_1_5_5_5_REV, 2},
	{gl.LUMINANCE, gl.UNSIGNED_BYTE, 1}, {gl.ALPHA, gl.UNSIGNED_BYTE, 1}, {gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE, 2},
}

func without(features ...string) rendertest.Options {
	return rendertest.Options{Settings: settings.Settings{Disable: features}}
}

// A pixelScript gives random commands to a context, and keeps all that it reads back.
type pixelScript struct {
	*rendertest.Context
	random  *rand.Rand
	size    int // of the texture's sides
	usual   clientFormat
	blocks  gl.Enum // the texture's format, if it is compressed
	results []scriptResult
}

type scriptResult struct {
	what  string
	bytes []byte
}

func oneOf[T comparable](random *rand.Rand, choices ...T) T {
	return choices[random.IntN(len(choices))]
}

func (s *pixelScript) noise(size int) gl.Data {
	bytes := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(s.random.Uint32())}).Read(bytes)
	return gl.Slice(bytes)
}

// pixels sets a random pixel store, and returns enough random memory for it.
func (s *pixelScript) pixels(f clientFormat, width, height int) gl.Data {
	skipX := s.random.IntN(3)
	skipY := s.random.IntN(3)
	length := oneOf(s.random, 0, width+5)
	s.PixelStorei(gl.UNPACK_SKIP_PIXELS, skipX)
	s.PixelStorei(gl.UNPACK_SKIP_ROWS, skipY)
	s.PixelStorei(gl.UNPACK_ROW_LENGTH, length)
	s.PixelStorei(gl.UNPACK_ALIGNMENT, 1<<s.random.IntN(4))
	return s.noise((width + 16) * (height + 3) * f.size)
}

func (s *pixelScript) someFormat() clientFormat {
	return oneOf(s.random, s.usual, s.usual, oneOf(s.random, commonFormats...))
}

func (s *pixelScript) define(n int) {
	s.BindTexture(gl.TEXTURE_2D, uint32(n+1))
	useTexture(s.Context.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	s.size = oneOf(s.random, 16, side, 160)
	s.usual = commonFormats[n%len(commonFormats)]
	s.blocks = 0
	if n%5 == 4 {
		s.blocks = gl.COMPRESSED_RGB_S3TC_DXT1_EXT + gl.Enum(n/5%4)
		size := s.blockBytes(s.size)
		s.CompressedTexImage2D(gl.TEXTURE_2D, 0, s.blocks, s.size, s.size, 0, size, s.noise(size))
		return
	}
	internal := oneOf(s.random, gl.RGBA, gl.RGBA, gl.RGB8, gl.RGB, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.ALPHA, gl.INTENSITY)
	if f := s.usual; s.random.IntN(2) == 0 {
		s.TexImage2D(gl.TEXTURE_2D, 0, internal, s.size, s.size, 0, f.format, f.xtype, s.pixels(f, s.size, s.size))
	} else {
		s.TexImage2D(gl.TEXTURE_2D, 0, internal, s.size, s.size, 0, gl.RGB, gl.UNSIGNED_BYTE, gl.Data{})
		s.update(f, 0, 0, s.size)
	}
}

func (s *pixelScript) blockBytes(size int) int {
	if s.blocks <= gl.COMPRESSED_RGBA_S3TC_DXT1_EXT {
		return size * size / 2
	}
	return size * size
}

func (s *pixelScript) update(f clientFormat, x, y, size int) {
	if bytes := s.blockBytes(size); s.blocks != 0 {
		s.CompressedTexSubImage2D(gl.TEXTURE_2D, 0, x, y, size, size, s.blocks, bytes, s.noise(bytes))
	} else {
		s.TexSubImage2D(gl.TEXTURE_2D, 0, x, y, size, size, f.format, f.xtype, s.pixels(f, size, size))
	}
}

// draw shows the texture's corner, a texel to a pixel, in one row of the picture. Two columns are outside it.
func (s *pixelScript) draw(row int) {
	s.Begin(gl.QUADS)
	for _, corner := range [][2]int{{0, row}, {side, row}, {side, row + 1}, {0, row + 1}} {
		s.TexCoord2f(float32(corner[0]-2)/float32(s.size), float32(corner[1])/float32(s.size))
		s.Vertex2f(float32(corner[0]), float32(corner[1]))
	}
	s.End()
}

func (s *pixelScript) keep(what string, bytes []byte) {
	s.results = append(s.results, scriptResult{what, bytes})
}

func (s *pixelScript) change() {
	switch s.random.IntN(8) {
	case 0:
		s.update(s.someFormat(), 0, 0, s.size)
	case 1:
		s.update(s.someFormat(), 4, 8, s.size-8)
	case 2:
		s.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 4, 4, 1, 2, 8, 8)
	case 3:
		s.GenerateMipmap(gl.TEXTURE_2D)
	case 4:
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_BORDER)
		s.TexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, [][]float32{{0, 0, 0, 0}, {0.2, 0.4, 0.6, 0.8}}[s.random.IntN(2)])
	case 5:
		for row := range side {
			s.update(s.usual, 4*s.random.IntN(4), row%16&^3, 4)
			s.draw(row)
		}
		s.keep("updates between draws", s.Picture().Pix)
	default:
		s.update(s.someFormat(), 8, 4, 4)
	}
}

func (s *pixelScript) observe(when string) {
	for row := range side {
		s.draw(row)
	}
	s.keep(when+": the picture", s.Picture().Pix)
	f := oneOf(s.random, commonFormats[:7]...) // coarser ones would magnify a difference of one step
	texels := make([]byte, s.size*s.size*f.size)
	s.GetTexImage(gl.TEXTURE_2D, 0, f.format, f.xtype, gl.Slice(texels))
	s.keep(when+": the texels", texels)
}

func runPixelScript(c *rendertest.Context) []scriptResult {
	s := &pixelScript{Context: c, random: rand.New(rand.NewPCG(11, 12))}
	for n := range 5 * len(commonFormats) {
		s.define(n)
		for step := range 4 {
			s.observe(fmt.Sprintf("texture %d of %+v after %d changes", n, s.usual, step))
			s.change()
		}
		s.DeleteTextures([]uint32{uint32(n + 1)})
	}
	c.ExpectError(gl.NO_ERROR)
	return s.results
}

// useGeneralPath sets a bias that changes no pixel, but that no fast path takes.
func useGeneralPath(c *gl.Context) {
	c.PixelTransferf(gl.RED_BIAS, 1e-30)
	c.PixelTransferf(gl.DEPTH_BIAS, 1e-30)
}

func expectAlike(t *testing.T, got, want []scriptResult, tolerance int) {
	t.Helper()
	for n, result := range want {
		for i, value := range result.bytes {
			if difference := int(got[n].bytes[i]) - int(value); max(difference, -difference) > tolerance {
				t.Fatalf("%s: byte %d is %d, and %d by the general path", result.what, i, got[n].bytes[i], value)
			}
		}
	}
}

func TestRandomTexturesAreAlikeByEveryPath(t *testing.T) {
	general := newPicture(t, without("client-formats", "s3tc"))
	useGeneralPath(general.Context)
	want := runPixelScript(general)
	for name, options := range map[string]rendertest.Options{
		"as the device prefers": {}, "converted by the device": without("host-conversion"), "converted by the host": without("client-formats"),
	} {
		// A device rounds in its own way when it widens a channel, and when it mixes the ends of a block.
		t.Run(name, func(t *testing.T) { expectAlike(t, runPixelScript(newPicture(t, options)), want, 2) })
	}
}

// runRectangleScript draws, copies and reads random rectangles.
func runRectangleScript(t *testing.T, options rendertest.Options, general bool) []scriptResult {
	const size = 144
	s := &pixelScript{Context: rendertest.New(t, size, size, options), random: rand.New(rand.NewPCG(13, 14))}
	if general {
		useGeneralPath(s.Context.Context)
	}
	s.BlendFunc(gl.ONE_MINUS_DST_COLOR, gl.ZERO)
	s.BindBuffer(gl.PIXEL_PACK_BUFFER_ARB, 1)
	for n, f := range commonFormats {
		s.WindowPos2i(s.random.Int32N(5), s.random.Int32N(5))
		s.DrawPixels(140, 140, f.format, f.xtype, s.pixels(f, 140, 140))
		s.PushAttrib(gl.ENABLE_BIT | gl.PIXEL_MODE_BIT)
		if n%2 == 0 {
			s.Enable(gl.BLEND)
		}
		s.PixelZoom(oneOf[float32](s.random, 1, 2, 3), oneOf[float32](s.random, 1, -1, 2))
		s.WindowPos2i(20+s.random.Int32N(9), 40)
		s.CopyPixels(s.random.IntN(30), 25, 20, 30, gl.COLOR)
		s.PopAttrib()

		bytes := make([]byte, (size+8)*size*4)
		s.BufferData(gl.PIXEL_PACK_BUFFER_ARB, len(bytes), gl.Slice(bytes), gl.STREAM_READ)
		s.PixelStorei(gl.PACK_ROW_LENGTH, oneOf(s.random, 0, size+3))
		s.PixelStorei(gl.PACK_ALIGNMENT, 1<<s.random.IntN(4))
		s.ReadPixels(-1, 2, 139, 139, f.format, f.xtype, gl.Offset(8))
		s.ReadPixels(7, 7, 5, 3, f.format, f.xtype, gl.Offset(16))
		s.Clear(gl.COLOR_BUFFER_BIT)
		s.GetBufferSubData(gl.PIXEL_PACK_BUFFER_ARB, 0, len(bytes), gl.Slice(bytes))
		s.keep(fmt.Sprintf("%+v", f), bytes)
	}
	s.ExpectError(gl.NO_ERROR)
	return s.results
}

func TestRandomRectanglesAreAlikeByEveryPath(t *testing.T) {
	want := runRectangleScript(t, without(), true)
	expectAlike(t, runRectangleScript(t, without(), false), want, 0)
	expectAlike(t, runRectangleScript(t, without("host-conversion"), false), want, 0)
}

func TestBlocksComeBackAsTheyWereGiven(t *testing.T) {
	const (
		size       = 160
		blockBytes = 160 * 160
	)
	for name, options := range map[string]rendertest.Options{"compressed": without("host-conversion"), "decoded": without("s3tc")} {
		t.Run(name, func(t *testing.T) {
			c := newPicture(t, options)
			want := make([]byte, blockBytes)
			got := make([]byte, blockBytes)
			_, _ = rand.NewChaCha8([32]byte{}).Read(want)
			c.CompressedTexImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_RGBA_S3TC_DXT5_EXT, size, size, 0, blockBytes, gl.Slice(want))
			for _, when := range []string{"before", "after"} {
				c.GetCompressedTexImage(gl.TEXTURE_2D, 0, gl.Slice(got))
				if !bytes.Equal(got, want) {
					t.Errorf("the blocks differ %s mipmaps are made", when)
				}
				c.GenerateMipmap(gl.TEXTURE_2D)
				clear(got)
			}
		})
	}
}
