package gl_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// texelsOf returns RGBA bytes.
func texelsOf(colors ...rgba) (texels []byte) {
	for _, color := range colors {
		for _, component := range color {
			texels = append(texels, byte(component*255+0.5))
		}
	}
	return texels
}

func solidTexels(color rgba, count int) gl.Data {
	return gl.Slice(bytes.Repeat(texelsOf(color), count))
}

func solidLevel(c *gl.Context, target gl.Enum, level, size int, color rgba) {
	c.TexImage2D(target, level, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(color, size*size))
}

// useTexture makes a target's texture replace the fragment's colour.
func useTexture(c *gl.Context, target gl.Enum, filter, wrap int) {
	c.Enable(target)
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.REPLACE)
	c.TexParameteri(target, gl.TEXTURE_MIN_FILTER, filter)
	c.TexParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST+filter%2) // the linear filters are the odd ones
	for _, axis := range []gl.Enum{gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R} {
		c.TexParameteri(target, axis, wrap)
	}
}

// expectSample draws with one texture coordinate.
func expectSample(t *testing.T, c *rendertest.Context, s, tt, r float32, want rgba) {
	t.Helper()
	c.TexCoord3f(s, tt, r)
	cover(c.Context)
	c.ExpectPixel(3, 3, want)
}

// expectLevel draws with a level of detail that the clamps force.
func expectLevel(t *testing.T, c *rendertest.Context, target gl.Enum, lod float32, want rgba) {
	t.Helper()
	c.TexParameterf(target, gl.TEXTURE_MIN_LOD, lod)
	c.TexParameterf(target, gl.TEXTURE_MAX_LOD, lod)
	expectSample(t, c, 0.5, 0.5, 0.5, want)
}

func TestClampWithLinearFilteringBlendsHalfWithTheBorderColor(t *testing.T) {
	for name, disabled := range map[string][]string{"on the device": nil, "through a padded copy": {"border-color"}} {
		t.Run(name, func(t *testing.T) {
			c := newPicture(t, rendertest.Options{Settings: settings.Settings{Disable: disabled}})
			for target, end := range map[gl.Enum]float32{gl.TEXTURE_2D: 1, gl.TEXTURE_RECTANGLE_ARB: 4} {
				solidLevel(c.Context, target, 0, 4, pureRed)
				c.TexParameterfv(target, gl.TEXTURE_BORDER_COLOR, []float32{0, 0, 1, 1})
				useTexture(c.Context, target, gl.LINEAR, gl.CLAMP)
				expectSample(t, c, end/2, end/2, 0, pureRed)
				expectSample(t, c, 9, end/2, 0, rgba{0.5, 0, 0.5, 1})
				expectSample(t, c, -9, -9, 0, rgba{0.25, 0, 0.75, 1})
				useTexture(c.Context, target, gl.NEAREST, gl.CLAMP)
				expectSample(t, c, 9, end, 0, pureRed)
				useTexture(c.Context, target, gl.LINEAR, gl.CLAMP_TO_BORDER)
				expectSample(t, c, 9, end/2, 0, pureBlue)
				useTexture(c.Context, target, gl.LINEAR, gl.CLAMP_TO_EDGE)
				expectSample(t, c, 9, -9, 0, pureRed)
				c.Disable(target)
			}
		})
	}
}

func TestBorderTexelsAreSampledAtEveryLevel(t *testing.T) {
	c := newPicture(t)
	for level, inside := range []int{4, 2, 1} {
		row := slices.Concat(texelsOf(pureGreen), bytes.Repeat(texelsOf(pureRed), inside), texelsOf(pureBlue))
		c.TexImage2D(gl.TEXTURE_2D, level, gl.RGBA, inside+2, inside+2, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(bytes.Repeat(row, inside+2)))
	}
	for lod := range 3 {
		useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR_MIPMAP_NEAREST, gl.CLAMP)
		expectLevel(t, c, gl.TEXTURE_2D, float32(lod), pureRed)
		expectSample(t, c, -3, 0.5, 0, rgba{0.5, 0.5, 0, 1})
		useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR_MIPMAP_NEAREST, gl.CLAMP_TO_BORDER)
		expectSample(t, c, 3, 3, 0, pureBlue)
		useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR_MIPMAP_NEAREST, gl.REPEAT)
		expectSample(t, c, 1, 0.5, 0, pureRed)
	}
	c.TexSubImage2D(gl.TEXTURE_2D, 2, -1, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureWhite, 1))
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST_MIPMAP_NEAREST, gl.CLAMP_TO_BORDER)
	expectSample(t, c, -3, 0.5, 0, pureWhite)
	c.ExpectError(gl.NO_ERROR)
}

func TestBordersOfLinesAndVolumes(t *testing.T) {
	c := newPicture(t)
	c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, 3, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureGreen, pureRed, pureBlue)))
	useTexture(c.Context, gl.TEXTURE_1D, gl.LINEAR, gl.CLAMP)
	expectSample(t, c, 1, 7, 0, rgba{0.5, 0, 0.5, 1})

	c.TexParameteri(gl.TEXTURE_3D, gl.GENERATE_MIPMAP, gl.TRUE)
	c.TexImage3D(gl.TEXTURE_3D, 0, gl.RGBA, 4, 4, 4, 1, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureRed, 64))
	c.TexSubImage3D(gl.TEXTURE_3D, 0, -1, -1, 2, 4, 4, 1, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureGreen, 16))
	useTexture(c.Context, gl.TEXTURE_3D, gl.NEAREST_MIPMAP_NEAREST, gl.CLAMP_TO_BORDER)
	expectLevel(t, c, gl.TEXTURE_3D, 1, pureRed)
	expectSample(t, c, 0.5, 0.5, 2, pureGreen)
	expectSample(t, c, 0.5, 0.5, -2, pureRed)
}

func TestUploadBetweenDrawsAffectsOnlyTheLater(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, 1, pureRed)
	c.Rectf(0, 0, 8, 8)
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(pureGreen, 1))
	c.Rectf(8, 0, 16, 8)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, 2, pureBlue)
	c.Rectf(16, 0, 24, 8)
	for i, want := range []rgba{pureRed, pureGreen, pureBlue} {
		c.ExpectRect(8*i, 0, 8, 8, want)
	}
}

func TestLevelsMayComeInAnyOrderAndMustAgree(t *testing.T) {
	c := newPicture(t)
	colors := []rgba{pureRed, pureGreen, pureBlue}
	for name, order := range [][]int{{0, 1, 2}, {2, 1, 0}, {1, 0, 2}} {
		c.BindTexture(gl.TEXTURE_2D, uint32(name+1))
		useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST_MIPMAP_NEAREST, gl.REPEAT)
		for _, level := range order {
			expectSample(t, c, 0, 0, 0, pureWhite) // an incomplete texture turns its unit off
			solidLevel(c.Context, gl.TEXTURE_2D, level, 4>>level, colors[level])
		}
		for level, want := range colors {
			expectLevel(t, c, gl.TEXTURE_2D, float32(level), want)
		}
	}
	solidLevel(c.Context, gl.TEXTURE_2D, 1, 8, grey(0.5))
	expectLevel(t, c, gl.TEXTURE_2D, 0, pureWhite)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 0)
	expectLevel(t, c, gl.TEXTURE_2D, 2, pureRed)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 1)
	expectLevel(t, c, gl.TEXTURE_2D, 0, grey(0.5))
}

func TestCubeMapNeedsAllItsFaces(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_CUBE_MAP, gl.NEAREST_MIPMAP_NEAREST, gl.CLAMP_TO_EDGE)
	for face := range gl.Enum(6) {
		c.GenerateMipmap(gl.TEXTURE_CUBE_MAP)
		c.ExpectError(gl.INVALID_OPERATION)
		solidLevel(c.Context, gl.TEXTURE_CUBE_MAP_POSITIVE_X+face, 0, 2, grey(float64(face)/10))
	}
	c.GenerateMipmap(gl.TEXTURE_CUBE_MAP)
	c.TexParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_LOD, 1)
	expectSample(t, c, -1, 0, 0, grey(0.1))
	expectSample(t, c, 0, 0, 1, grey(0.4))
}

func TestGeneratedMipmapsAverage(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST_MIPMAP_NEAREST, gl.REPEAT)
	c.TexParameteri(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, gl.TRUE)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texelsOf(pureRed, pureRed, pureGreen, pureBlue)))
	expectLevel(t, c, gl.TEXTURE_2D, 1, rgba{0.5, 0.25, 0.25, 1})
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, 2, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice([]float32{0.2, 0.6}))
	expectLevel(t, c, gl.TEXTURE_2D, 1, grey(0.4))
}

func TestBaseFormatsSampleAndReadBackAlikeWhetherUploadedOrCopied(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.ClearColor(0.2, 0.4, 0.6, 0.8)
	for format, want := range map[int]struct{ sampled, read rgba }{
		gl.ALPHA8:          {rgba{1, 1, 1, 0.8}, rgba{0, 0, 0, 0.8}},
		gl.LUMINANCE12:     {grey(0.2), rgba{0.2, 0, 0, 1}},
		gl.LUMINANCE_ALPHA: {rgba{0.2, 0.2, 0.2, 0.8}, rgba{0.2, 0, 0, 0.8}},
		gl.INTENSITY:       {rgba{0.2, 0.2, 0.2, 0.2}, rgba{0.2, 0, 0, 1}},
		gl.COMPRESSED_RGB:  {rgba{0.2, 0.4, 0.6, 1}, rgba{0.2, 0.4, 0.6, 1}},
	} {
		check := func() {
			expectSample(t, c, 0, 0, 0, want.sampled)
			got := make([]byte, 4)
			c.GetTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(got))
			if !bytes.Equal(got, texelsOf(want.read)) {
				t.Errorf("format %#x reads back as %v, want %v", format, got, want.read)
			}
		}
		c.TexImage2D(gl.TEXTURE_2D, 0, format, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, solidTexels(rgba{0.2, 0.4, 0.6, 0.8}, 1))
		check()
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.Enum(format), 0, 0, 1, 1, 0)
		check()
	}
}

func TestCopyFromAWindowWithoutAlphaIsOpaqueAndUpright(t *testing.T) {
	c := newPicture(t, rendertest.Options{Config: &drawable.Config{}})
	c.Color4f(1, 0, 0, 0)
	c.Rectf(0, 0, side, 1)
	solidLevel(c.Context, gl.TEXTURE_2D, 0, 2, blank)
	c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, -1, 0, 2, 2)
	got := make([]byte, 16)
	c.GetTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(got))
	if want := texelsOf(blank, pureRed, blank, grey(0)); !bytes.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDepthTexturesFilterAndCompare(t *testing.T) {
	c := newPicture(t)
	useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR, gl.CLAMP_TO_EDGE)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT24, 2, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Slice([]float32{0.2, 0.6}))
	expectSample(t, c, 0.5, 0, 0, grey(0.4))
	c.TexParameteri(gl.TEXTURE_2D, gl.DEPTH_TEXTURE_MODE, gl.ALPHA)
	expectSample(t, c, 1, 0, 0, rgba{1, 1, 1, 0.6})
	c.TexParameteri(gl.TEXTURE_2D, gl.DEPTH_TEXTURE_MODE, gl.INTENSITY)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
	expectSample(t, c, 1, 0, 0.5, pureWhite)
	expectSample(t, c, 0, 0, 0.5, blank)
}

func TestCompressedBlocksAreSampledAndKept(t *testing.T) {
	c := newPicture(t)
	const format = gl.COMPRESSED_RGB_S3TC_DXT1_EXT
	red := []byte{0, 0xf8, 1, 2, 7: 0}
	blue := []byte{0x1f, 0, 3, 4, 7: 0}
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.CompressedTexImage2D(gl.TEXTURE_2D, 0, format, 6, 3, 0, 16, gl.Slice(slices.Concat(red, red)))
	c.CompressedTexSubImage2D(gl.TEXTURE_2D, 0, 4, 0, 2, 3, format, 8, gl.Slice(blue))
	expectSample(t, c, 0.1, 0, 0, pureRed)
	expectSample(t, c, 0.9, 0, 0, pureBlue)
	got := make([]byte, 16)
	c.GetCompressedTexImage(gl.TEXTURE_2D, 0, gl.Slice(got))
	if !bytes.Equal(got, slices.Concat(red, blue)) {
		t.Errorf("the blocks read back as %x", got)
	}
	c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, 4, 3)
	c.GetCompressedTexImage(gl.TEXTURE_2D, 0, gl.Slice(got))
	c.CompressedTexImage2D(gl.TEXTURE_2D, 0, format, 6, 3, 0, 16, gl.Slice(got))
	expectSample(t, c, 0.1, 0, 0, pureBlue)
	c.ExpectError(gl.NO_ERROR)
}
