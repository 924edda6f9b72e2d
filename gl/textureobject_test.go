package gl_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/test/gputest"
)

func levelParameter(c *gl.Context, target gl.Enum, level int, pname gl.Enum) int {
	value := make([]int32, 1)
	c.GetTexLevelParameteriv(target, level, pname, value)
	return int(value[0])
}

func emptyLevel(c *gl.Context, target gl.Enum, level, format, width, height, border int) {
	c.TexImage2D(target, level, format, width, height, border, gl.RGBA, gl.UNSIGNED_BYTE, gl.Data{})
}

func TestBadTextureCommandsFailAndChangeNothing(t *testing.T) {
	c := newDry(t)
	const (
		flat      = gl.TEXTURE_2D
		rectangle = gl.TEXTURE_RECTANGLE_ARB
		dxt1      = gl.COMPRESSED_RGB_S3TC_DXT1_EXT
	)
	c.BindTexture(flat, 1)
	emptyLevel(c.Context, flat, 0, dxt1, 8, 8, 0)
	data := gl.Slice(make([]byte, 64))
	for code, commands := range map[gl.Enum][]func(){
		gl.INVALID_ENUM: {
			func() { emptyLevel(c.Context, gl.TEXTURE_CUBE_MAP, 0, gl.RGBA, 1, 1, 0) },
			func() { emptyLevel(c.Context, gl.TEXTURE_3D, 0, gl.RGBA, 1, 1, 0) },
			func() { c.TexSubImage2D(gl.PROXY_TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.CompressedTexImage2D(flat, 0, gl.COMPRESSED_RGB, 4, 4, 0, 8, data) },
			func() { c.CopyTexImage2D(flat, 0, 3, 0, 0, 1, 1, 0) },
			func() { c.TexParameteri(rectangle, gl.TEXTURE_WRAP_S, gl.REPEAT) },
			func() { c.TexParameteri(flat, gl.TEXTURE_MAG_FILTER, gl.LINEAR_MIPMAP_LINEAR) },
			func() { c.TexParameteri(flat, gl.TEXTURE_BORDER_COLOR, 0) },
		},
		gl.INVALID_VALUE: {
			func() { emptyLevel(c.Context, flat, -1, gl.RGBA, 1, 1, 0) },
			func() { emptyLevel(c.Context, flat, 0, 5, 1, 1, 0) },
			func() { emptyLevel(c.Context, flat, 0, gl.RGBA, 1, 1, 1) },
			func() { emptyLevel(c.Context, flat, 0, gl.RGBA, min(1<<40, math.MaxInt), min(1<<40, math.MaxInt), 0) },
			func() { emptyLevel(c.Context, rectangle, 1, gl.RGBA, 1, 1, 0) },
			func() { emptyLevel(c.Context, gl.TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, gl.RGBA, 2, 1, 0) },
			func() { c.TexSubImage2D(flat, 0, 8, 0, 4, 4, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.CompressedTexImage2D(flat, 0, dxt1, 4, 4, 0, 9, data) },
			func() { c.TexParameterf(flat, gl.TEXTURE_MAX_ANISOTROPY_EXT, 0.5) },
			func() { c.TexParameteri(flat, gl.TEXTURE_BASE_LEVEL, -1) },
			func() { c.AreTexturesResident([]uint32{9}, []bool{false}) },
		},
		gl.INVALID_OPERATION: {
			func() { c.BindTexture(gl.TEXTURE_1D, 1) },
			func() { emptyLevel(c.Context, flat, 0, gl.DEPTH_COMPONENT, 1, 1, 0) },
			func() { c.TexImage2D(flat, 0, gl.RGBA, 5, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.TexImage2D(flat, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_SHORT_5_6_5, data) },
			func() { c.TexSubImage2D(flat, 1, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.TexSubImage2D(flat, 0, 2, 0, 4, 4, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.GetTexImage(flat, 0, gl.RGBA, gl.UNSIGNED_BYTE, data) },
			func() { c.GetCompressedTexImage(gl.TEXTURE_1D, 0, data) },
			func() { c.TexParameteri(rectangle, gl.TEXTURE_BASE_LEVEL, 1) },
		},
	} {
		for i, command := range commands {
			command()
			if c.GetError() != code || levelParameter(c.Context, flat, 0, gl.TEXTURE_WIDTH) != 8 {
				t.Errorf("command %d does not fail cleanly with %#x", i, code)
			}
		}
	}
}

func TestProxiesAnswerAtTheLimitsWithoutAnImage(t *testing.T) {
	c := newDry(t)
	limit := make([]int32, 1)
	c.GetIntegerv(gl.MAX_TEXTURE_SIZE, limit)
	most := int(limit[0])
	for _, row := range []struct{ level, width, want int }{{0, most, most}, {0, most + 1, 0}, {1, most, 0}, {2, most / 4, most / 4}} {
		emptyLevel(c.Context, gl.PROXY_TEXTURE_2D, row.level, gl.RGB8, row.width, 1, 0)
		if got := levelParameter(c.Context, gl.PROXY_TEXTURE_2D, row.level, gl.TEXTURE_WIDTH); got != row.want {
			t.Errorf("level %d of width %d: the proxy's width is %d, want %d", row.level, row.width, got, row.want)
		}
	}
	c.expectError(gl.NO_ERROR)
	emptyLevel(c.Context, gl.TEXTURE_2D, 0, gl.RGB8, most+1, 1, 0)
	c.expectError(gl.INVALID_VALUE)
	if c.renderer.Live != 0 {
		t.Errorf("%d images were made", c.renderer.Live)
	}
}

// A fullRenderer has no room for an image wider than the test pictures.
type fullRenderer struct{ gputest.Renderer }

func (r *fullRenderer) NewImage(spec gpu.ImageSpec) (gpu.Image, error) {
	if spec.Width > side {
		return nil, gpu.ErrOutOfMemory
	}
	return r.Renderer.NewImage(spec)
}

func TestRunningOutOfDeviceMemoryKeepsTheOldImages(t *testing.T) {
	renderer := &fullRenderer{}
	driver := gl.NewDriver(renderer, nil, settings.Settings{})
	defer driver.Close()
	window := drawable.New(drawable.Config{}, side, side)
	driver.Bind(window, window)
	c := &dryContext{driver.Context(), driver, &renderer.Renderer, t}
	c.BindRenderbufferEXT(gl.RENDERBUFFER, 1)
	for _, row := range []struct {
		width int
		want  gl.Enum
	}{{side, gl.NO_ERROR}, {2 * side, gl.OUT_OF_MEMORY}} {
		emptyLevel(c.Context, gl.TEXTURE_2D, 0, gl.RGBA, row.width, 1, 0)
		c.expectError(row.want)
		c.RenderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, row.width, 1)
		c.expectError(row.want)
	}
	width := make([]int32, 1)
	c.GetRenderbufferParameteriv(gl.RENDERBUFFER, gl.RENDERBUFFER_WIDTH, width)
	useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR, gl.REPEAT)
	cover(c.Context)
	c.Finish()
	c.expectError(gl.NO_ERROR)
	if width[0] != side || levelParameter(c.Context, gl.TEXTURE_2D, 0, gl.TEXTURE_WIDTH) != side ||
		renderer.Counters().Draws != 1 || driver.Err() != nil {
		t.Error("the context did not come through as it was")
	}
}

func TestDeletedTextureLivesWhileAnotherContextHasItBound(t *testing.T) {
	c := newDry(t)
	other := gl.NewDriver(&gputest.Renderer{}, c.driver, settings.Settings{})
	c.BindTexture(gl.TEXTURE_2D, 7)
	emptyLevel(c.Context, gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0)
	other.Context().BindTexture(gl.TEXTURE_2D, 7)
	c.DeleteTextures([]uint32{7})
	c.expectState(gl.TEXTURE_BINDING_2D, 0)
	if c.IsTexture(7) || levelParameter(other.Context(), gl.TEXTURE_2D, 0, gl.TEXTURE_WIDTH) != 4 || c.renderer.Live != 1 {
		t.Error("the name must go, and the image stay")
	}
	other.Close()
	if c.renderer.Live != 0 {
		t.Error("the image outlives its last binding")
	}
}

func TestPopAttribRestoresBindingsAndTheirParameters(t *testing.T) {
	c := newDry(t)
	c.BindTexture(gl.TEXTURE_2D, 1)
	c.BindTexture(gl.TEXTURE_1D, 2)
	c.PushAttrib(gl.TEXTURE_BIT | gl.COLOR_BUFFER_BIT)
	c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_LOD, 3)
	c.BindTexture(gl.TEXTURE_2D, 3)
	c.DeleteTextures([]uint32{2})
	c.DrawBuffer(gl.FRONT)
	c.ReadBuffer(gl.FRONT)
	c.PopAttrib()
	c.expectState(gl.TEXTURE_BINDING_2D, 1)
	c.expectState(gl.TEXTURE_BINDING_1D, 0)
	c.expectState(gl.DRAW_BUFFER, gl.BACK)
	c.expectState(gl.READ_BUFFER, gl.FRONT)
	lod := make([]float32, 1)
	c.GetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_MAX_LOD, lod)
	expectNumbers(t, lod, []float32{1000})
}

func TestAFrameOfUploadsCopiesAndTextNeitherWaitsNorAllocates(t *testing.T) {
	c := newDry(t)
	data := gl.Slice(make([]byte, 4*16*16))
	frame := func() {
		for name := range uint32(2) {
			c.BindTexture(gl.TEXTURE_2D, name+1)
			useTexture(c.Context, gl.TEXTURE_2D, gl.LINEAR_MIPMAP_LINEAR, gl.CLAMP)
			c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 16, 16, 0, gl.BGR, gl.UNSIGNED_BYTE, data)
			c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 1, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, data)
			c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4)
			c.GenerateMipmap(gl.TEXTURE_2D)
			cover(c.Context)
		}
		c.Disable(gl.TEXTURE_2D)
		c.WindowPos2i(1, 1)
		c.Bitmap(8, 8, 0, 0, 8, 0, data)
		c.DrawPixels(8, 8, gl.RGB, gl.UNSIGNED_BYTE, data)
		c.CopyPixels(4, 0, 8, 8, gl.COLOR)
		c.Flush()
	}
	frame()
	live := c.renderer.Live
	if n := testing.AllocsPerRun(5, frame); n != 0 || c.renderer.Live != live || c.renderer.Counters().Waits != 0 {
		t.Errorf("%v allocations, %d more images, %d waits", n, c.renderer.Live-live, c.renderer.Counters().Waits)
	}
	c.expectError(gl.NO_ERROR)
}
