package gl_test

import (
	"testing"

	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/host/current"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestEXTTextureHasItsOwnConstants(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	c.Enable(gl.TEXTURE_2D)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB2_EXT, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{0, 255, 0, 0}))
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.REPLACE_EXT)
	c.Color3f(1, 0, 0)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectError(gl.NO_ERROR)
	c.ExpectPixel(1, 1, rendertest.Color{0, 1, 0, 1})
}

func TestOldNamesOfCommandsSetTheSameState(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	current.Set(c.Driver)
	defer current.Unset(c.Driver)
	var value [1]int32

	compat.BlendFuncSeparateINGR(gl.ONE, gl.ONE, gl.DST_ALPHA, gl.ONE)
	c.GetIntegerv(gl.BLEND_SRC_ALPHA, value[:])
	if value[0] != gl.DST_ALPHA {
		t.Errorf("BLEND_SRC_ALPHA is %#x", value[0])
	}
	compat.PointParameterfSGIS(compat.POINT_SIZE_MIN_SGIS, 3)
	c.GetIntegerv(gl.POINT_SIZE_MIN, value[:])
	if value[0] != 3 {
		t.Errorf("POINT_SIZE_MIN is %d", value[0])
	}
	compat.BindRenderbufferEXT(gl.RENDERBUFFER, 1)
	compat.RenderbufferStorageMultisampleEXT(gl.RENDERBUFFER, 4, gl.RGBA8, 4, 4)
	c.GetRenderbufferParameteriv(gl.RENDERBUFFER, compat.RENDERBUFFER_SAMPLES_EXT, value[:])
	if value[0] != 4 {
		t.Errorf("RENDERBUFFER_SAMPLES is %d", value[0])
	}
}
