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

func TestCopyBetweenBuffersReachesLaterDraws(t *testing.T) {
	c := newPicture(t)
	c.BindBuffer(gl.COPY_READ_BUFFER, 1)
	c.BufferData(gl.COPY_READ_BUFFER, 32, gl.Slice([]float32{-1, -1, 0, 0, 9, 0, 0, 9}), gl.STATIC_COPY)
	c.BindBuffer(gl.ARRAY_BUFFER, 2)
	c.BufferData(gl.ARRAY_BUFFER, 24, gl.Slice(make([]float32, 6)), gl.STATIC_DRAW)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Offset(0))
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.DrawArrays(gl.TRIANGLES, 0, 3)
	c.ExpectPixel(1, 1, rgba{})
	c.CopyBufferSubData(gl.COPY_READ_BUFFER, gl.ARRAY_BUFFER, 8, 0, 24)
	c.DrawArrays(gl.TRIANGLES, 0, 3)
	c.ExpectPixel(1, 1, grey(1))
	c.ExpectError(gl.NO_ERROR)

	c.CopyBufferSubData(gl.COPY_READ_BUFFER, gl.ARRAY_BUFFER, 0, 4, 24)
	c.ExpectError(gl.INVALID_VALUE)
	c.CopyBufferSubData(gl.ARRAY_BUFFER, gl.ARRAY_BUFFER, 0, 4, 8)
	c.ExpectError(gl.INVALID_VALUE)
	c.CopyBufferSubData(gl.COPY_READ_BUFFER, gl.COPY_WRITE_BUFFER, 0, 0, 0)
	c.ExpectError(gl.INVALID_OPERATION)
}

func TestQueryOfAnySamplesGivesATruth(t *testing.T) {
	c := newPicture(t)
	for width, want := range map[float32]int32{0: 0, 5: 1} {
		c.BeginQuery(gl.ANY_SAMPLES_PASSED, 1)
		c.Rectf(0, 0, width, 5)
		c.EndQuery(gl.SAMPLES_PASSED)
		c.ExpectError(gl.INVALID_OPERATION)
		c.EndQuery(gl.ANY_SAMPLES_PASSED)
		var got [1]int32
		c.GetQueryObjectiv(1, gl.QUERY_RESULT, got[:])
		if got[0] != want {
			t.Errorf("a width of %v gives %d", width, got[0])
		}
	}
	c.BeginQuery(gl.SAMPLES_PASSED, 1)
	c.ExpectError(gl.INVALID_OPERATION)
}
