package gl_test

import (
	"bytes"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestSRGBTexturesAreDecodedOnlyBySampling(t *testing.T) {
	const (
		coded  = 188.0 / 255
		linear = 0.5029
	)
	for name, options := range map[string]rendertest.Options{"as it is": without("host-conversion"), "fallbacks": without("all")} {
		t.Run(name, func(t *testing.T) {
			c := newPicture(t, options)
			useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.CLAMP_TO_BORDER)
			c.TexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, []float32{0.5, 0.5, 0.5, 0.5})
			for internal, want := range map[int]rgba{
				gl.SRGB8_ALPHA8_EXT: {linear, 0, 1, coded}, gl.SRGB_EXT: {linear, 0, 1, 1},
				gl.SLUMINANCE8_EXT: grey(linear), gl.COMPRESSED_SLUMINANCE_ALPHA_EXT: {linear, linear, linear, coded},
			} {
				c.TexImage2D(gl.TEXTURE_2D, 0, internal, 1, 1, 0, gl.BGRA, gl.UNSIGNED_BYTE, gl.Slice([]byte{255, 0, 188, 188}))
				expectSample(t, c, 0.5, 0.5, 0, want)
				red := make([]byte, 1)
				c.GetTexImage(gl.TEXTURE_2D, 0, gl.RED, gl.UNSIGNED_BYTE, gl.Slice(red))
				if red[0] != 188 {
					t.Errorf("format %#x reads back %d", internal, red[0])
				}
			}
			c.TexImage2D(gl.TEXTURE_2D, 0, gl.SRGB8_ALPHA8_EXT, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Data{})
			expectSample(t, c, 3, 0.5, 0, rgba{0.5, 0.5, 0.5, 0.5})

			c.BindTexture(gl.TEXTURE_2D, 1)
			useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
			c.CompressedTexImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_SRGB_S3TC_DXT1_EXT, 4, 4, 0, 8, gl.Slice([]uint16{23 << 11, 0, 0, 0}))
			expectSample(t, c, 0.5, 0.5, 0, rgba{0.509, 0, 0, 1})
			c.ExpectError(gl.NO_ERROR)
		})
	}
}

func TestEachFaceOfAnSRGBCubeIsDrawnToAndReadIntoABuffer(t *testing.T) {
	c := newPicture(t)
	c.BindTexture(gl.TEXTURE_CUBE_MAP, 1)
	c.BindFramebufferEXT(gl.FRAMEBUFFER, 1)
	c.BindBuffer(gl.PIXEL_PACK_BUFFER_ARB, 1)
	c.BufferData(gl.PIXEL_PACK_BUFFER_ARB, 6*4, gl.Data{}, gl.STREAM_READ)
	var want []byte
	for face := range 6 {
		target := gl.TEXTURE_CUBE_MAP_POSITIVE_X + gl.Enum(face)
		texel := []byte{byte(40 * face), 1, 2, 3}
		c.TexImage2D(target, 0, gl.SRGB8_ALPHA8_EXT, 1, 1, 0, gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, gl.Slice(texel))
		c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target, 1, 0)
		if face == 2 {
			c.ClearColor(0.2, 0.4, 0.6, 0.8)
			c.Clear(gl.COLOR_BUFFER_BIT)
			texel = []byte{153, 102, 51, 204}
		}
		c.GetTexImage(target, 0, gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, gl.Offset(4*face))
		want = append(want, texel...)
	}
	if got := c.MapBuffer(gl.PIXEL_PACK_BUFFER_ARB, gl.READ_ONLY); !bytes.Equal(got, want) {
		t.Errorf("the faces are %v, want %v", got, want)
	}
	encoding := make([]int32, 1)
	c.GetFramebufferAttachmentParameteriv(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, encoding)
	c.ExpectError(gl.NO_ERROR)
	if encoding[0] != gl.SRGB_EXT {
		t.Errorf("the encoding is %#x", encoding[0])
	}
}
