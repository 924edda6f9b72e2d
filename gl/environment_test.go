package gl_test

import (
	"image"
	"image/color"
	"testing"

	"github.com/glvk/glvk/gl"
)

// bindTexel gives the active unit a texture of one texel.
func bindTexel(c *gl.Context, name uint32, format int, texel ...uint8) {
	c.Enable(gl.TEXTURE_2D)
	c.BindTexture(gl.TEXTURE_2D, name)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	c.TexImage2D(gl.TEXTURE_2D, 0, format, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(texel))
}

func TestClassicEnvironments(t *testing.T) {
	c := newPicture(t)
	c.Color4f(0.5, 0.5, 0, 0.5)
	c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{1, 0, 1, 1})
	for _, test := range []struct {
		mode, format int
		want         rgba
	}{
		{gl.REPLACE, gl.RGB, rgba{0.2, 0.4, 0.6, 0.5}},
		{gl.REPLACE, gl.ALPHA, rgba{0.5, 0.5, 0, 0.8}},
		{gl.REPLACE, gl.INTENSITY, rgba{0.2, 0.2, 0.2, 0.2}},
		{gl.MODULATE, gl.RGBA, rgba{0.1, 0.2, 0, 0.4}},
		{gl.MODULATE, gl.LUMINANCE, rgba{0.1, 0.1, 0, 0.5}},
		{gl.DECAL, gl.RGBA, rgba{0.26, 0.42, 0.48, 0.5}},
		{gl.BLEND, gl.LUMINANCE_ALPHA, rgba{0.6, 0.4, 0.2, 0.4}},
		{gl.BLEND, gl.INTENSITY, rgba{0.6, 0.4, 0.2, 0.6}},
		{gl.ADD, gl.RGBA, rgba{0.7, 0.9, 0.6, 0.4}},
	} {
		bindTexel(c.Context, 1, test.format, 51, 102, 153, 204)
		c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, test.mode)
		cover(c.Context)
		c.ExpectPixel(5, 5, test.want)
	}
}

func TestCombinersAcrossUnits(t *testing.T) {
	c := newPicture(t)
	env := func(pairs ...int) {
		for ; len(pairs) > 0; pairs = pairs[2:] {
			c.TexEnvi(gl.TEXTURE_ENV, gl.Enum(pairs[0]), pairs[1])
		}
		cover(c.Context)
	}
	bindTexel(c.Context, 1, gl.RGBA, 255, 153, 102, 51)
	c.ActiveTexture(gl.TEXTURE3)
	bindTexel(c.Context, 2, gl.RGBA, 204, 51, 102, 255)
	env(gl.TEXTURE_ENV_MODE, gl.COMBINE, gl.COMBINE_RGB, gl.DOT3_RGBA, gl.SRC1_RGB, gl.TEXTURE0)
	c.ExpectPixel(5, 5, rgba{0.52, 0.52, 0.52, 0.52})
	env(gl.COMBINE_RGB, gl.SUBTRACT, gl.OPERAND1_RGB, gl.SRC_ALPHA, gl.RGB_SCALE, 2, gl.COMBINE_ALPHA, gl.ADD_SIGNED)
	c.ExpectPixel(5, 5, rgba{1, 0, 0.4, 0.7})
	env(gl.SRC0_ALPHA, gl.TEXTURE1) // which has no texture, so unit 3 does nothing
	c.ExpectPixel(5, 5, rgba{1, 0.6, 0.4, 0.2})
	env(gl.RGB_SCALE, 3)
	c.ExpectError(gl.INVALID_VALUE)
}

// The texture's red and green are its s and t.
func TestGeneratedCoordinates(t *testing.T) {
	c := newPicture(t)
	ramp := image.NewRGBA(image.Rect(0, 0, 256, 256))
	for i := range 256 * 256 {
		ramp.Set(i%256, i/256, color.RGBA{uint8(i), uint8(i / 256), 0, 255})
	}
	bindTexel(c.Context, 1, gl.RGB, 0, 0, 0, 0)
	c.TexImage(gl.TEXTURE_2D, 0, ramp)
	c.Enable(gl.TEXTURE_GEN_S)
	c.Enable(gl.TEXTURE_GEN_T)
	c.Enable(gl.NORMALIZE)
	c.MatrixMode(gl.PROJECTION)
	c.Translatef(5.5, 5.5, 0)
	c.MatrixMode(gl.MODELVIEW)
	c.TexGenfv(gl.S, gl.OBJECT_PLANE, []float32{0, 0, 0.1, 0.1})
	c.TexGenfv(gl.T, gl.EYE_PLANE, []float32{0, 0, -0.1, 0})
	c.Translatef(0, 0, -9)
	c.Rotatef(90, 0, 0, 1)
	c.Normal3f(3, -1, 9) // (1, 3, 9) in the eye, of length 9.54
	for mode, want := range map[int][2]float64{
		gl.OBJECT_LINEAR: {0.3, 0}, gl.EYE_LINEAR: {0, 0.7}, gl.NORMAL_MAP: {0.105, 0.314},
		gl.REFLECTION_MAP: {0.198, 0.593}, gl.SPHERE_MAP: {0.552, 0.657},
	} {
		c.TexGeni(gl.S, gl.TEXTURE_GEN_MODE, mode)
		c.TexGeni(gl.T, gl.TEXTURE_GEN_MODE, mode)
		c.MatrixMode(gl.TEXTURE)
		c.LoadIdentity()
		c.Translatef(0.002, 0.002, 0) // keeps 0 from wrapping
		c.Begin(gl.POINTS)
		c.Vertex3f(0, 0, 2)
		c.End()
		c.ExpectPixel(5, 5, rgba{want[0], want[1], 0, 1})

		var raster rgba
		c.RasterPos3f(0, 0, 2)
		c.GetDoublev(gl.CURRENT_RASTER_TEXTURE_COORDS, raster[:])
		if !raster.Near(rgba{want[0], want[1], 0, 1}, 0.004) {
			t.Errorf("mode %#x: the raster position has %.3f", mode, raster)
		}
	}
}
