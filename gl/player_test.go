package gl_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestPlayerChoosesTheNamesThatAProgramSees(t *testing.T) {
	c := newDry(t, settings.Settings{VendorName: "ATI", RendererName: "Radeon", HiddenExtensions: []string{"GL_EXT_abgr"}})
	if names := c.GetString(gl.VENDOR) + " " + c.GetString(gl.RENDERER); names != "ATI Radeon" {
		t.Errorf("the names are %q", names)
	}
	if list := c.GetString(gl.EXTENSIONS); strings.Contains(list, "GL_EXT_abgr ") || !strings.Contains(list, "GL_EXT_bgra ") {
		t.Errorf("the extensions are %q", list)
	}
}

func TestPlayersBiasChoosesAnotherMipmap(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{LODBias: 1}})
	useTexture(c.Context, gl.TEXTURE_2D, gl.NEAREST, gl.REPEAT)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(bytes.Repeat([]byte{255, 0, 0, 255}, 4)))
	c.TexImage2D(gl.TEXTURE_2D, 1, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{0, 255, 0, 255}))
	c.Begin(gl.TRIANGLES) // with one texel to a pixel
	for _, corner := range [][2]float32{{0, 0}, {8, 0}, {0, 8}} {
		c.TexCoord2f(corner[0]/2, corner[1]/2)
		c.Vertex2f(corner[0], corner[1])
	}
	c.End()
	c.ExpectPixel(1, 1, rgba{0, 1, 0, 1})
}

func TestPlayerKeepsTheBorderOutOfClampedTextures(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{ClampToEdge: true}})
	useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR, gl.CLAMP)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{0, 255, 0, 255}))
	expectSample(t, c, 0, 0, 0, rgba{0, 1, 0, 1})
}
