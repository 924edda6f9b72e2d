package gl_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/extension"
	"github.com/glvk/glvk/internal/core/contract/settings"
)

func TestOldVersionHidesWhatCameLater(t *testing.T) {
	c := newDry(t, settings.Settings{OldVersion: true})
	if version, extensions := c.GetString(gl.VERSION), c.GetString(gl.EXTENSIONS); version != "1.5 glvk" || !slices.Equal(strings.Fields(extensions), extension.Old()) {
		t.Errorf("the version is %q, with %q", version, extensions)
	}
	c.GetString(gl.SHADING_LANGUAGE_VERSION)
	c.expectError(gl.INVALID_ENUM)
}

func TestESHasItsOwnStringsAndState(t *testing.T) {
	c := newDry(t)
	c.driver.UseES()
	if version, language := c.GetString(gl.VERSION), c.GetString(gl.SHADING_LANGUAGE_VERSION); !strings.HasPrefix(version, "OpenGL ES 2.0 ") ||
		!strings.HasPrefix(language, "OpenGL ES GLSL ES 1.00") {
		t.Errorf("the versions are %q and %q", version, language)
	}
	c.expectState(gl.IMPLEMENTATION_COLOR_READ_TYPE, gl.UNSIGNED_BYTE)
	c.expectError(gl.NO_ERROR)
	c.Enable(gl.TEXTURE_2D)
	c.expectError(gl.INVALID_ENUM)
	c.GetIntegerv(gl.MAX_SAMPLES, make([]int32, 1))
	c.expectError(gl.INVALID_ENUM)

	c.BindFramebuffer(gl.FRAMEBUFFER, 5)
	attachRenderbuffer(c.Context, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT16, 0)
	attachRenderbuffer(c.Context, gl.COLOR_ATTACHMENT0, gl.RGB565, 0)
	c.RenderbufferStorage(gl.RENDERBUFFER, gl.RGB565, 1, 1)
	if status := c.CheckFramebufferStatus(gl.FRAMEBUFFER); status != gl.FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT {
		t.Errorf("with two sizes the status is %#x", status)
	}
	c.expectError(gl.NO_ERROR)
}

func TestESTakesATexturesFormatFromItsPixels(t *testing.T) {
	const halfFloat = 0x8D61
	c := newDry(t)
	c.driver.UseES()
	for _, f := range []struct {
		internal     int
		format, kind gl.Enum
		code         gl.Enum
		want         int
	}{
		{gl.RGBA, gl.RGBA, gl.FLOAT, gl.NO_ERROR, gl.RGBA32F_ARB}, {gl.LUMINANCE, gl.LUMINANCE, halfFloat, gl.NO_ERROR, gl.LUMINANCE16F_ARB},
		{gl.BGRA, gl.BGRA, gl.UNSIGNED_BYTE, gl.NO_ERROR, gl.BGRA}, {gl.SRGB, gl.SRGB, gl.UNSIGNED_BYTE, gl.NO_ERROR, gl.SRGB},
		{gl.DEPTH_COMPONENT, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, gl.NO_ERROR, gl.DEPTH_COMPONENT},
		{gl.RGB, gl.RGB, gl.UNSIGNED_SHORT_5_6_5, gl.NO_ERROR, gl.RGB},
		{gl.RGBA, gl.RGB, gl.UNSIGNED_BYTE, gl.INVALID_OPERATION, gl.RGB}, {gl.RGBA, gl.RGBA, gl.UNSIGNED_INT, gl.INVALID_OPERATION, gl.RGB},
		{gl.RGBA, gl.RGBA, gl.BYTE, gl.INVALID_ENUM, gl.RGB},
	} {
		c.TexImage2D(gl.TEXTURE_2D, 0, f.internal, 1, 1, 0, f.format, f.kind, gl.Slice(make([]byte, 16)))
		c.expectError(f.code)
		if levelParameter(c.Context, gl.TEXTURE_2D, 0, gl.TEXTURE_INTERNAL_FORMAT) != f.want {
			t.Errorf("%#x does not give its format", f)
		}
	}
	for format, code := range map[gl.Enum]gl.Enum{gl.RGB: gl.NO_ERROR, gl.RGBA: gl.INVALID_OPERATION} {
		c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, format, gl.UNSIGNED_BYTE, gl.Slice(make([]byte, 4)))
		c.expectError(code)
	}
}
