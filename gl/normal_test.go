package gl_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestEveryFormOfNormal(t *testing.T) {
	c := newDry(t)
	c.expectState(gl.CURRENT_NORMAL, 0, 0, 1)
	for _, form := range []struct {
		set  func()
		want [3]float32
	}{
		{func() { c.Normal3b(127, -128, 0) }, [3]float32{1, -1, 1.0 / 255}},
		{func() { c.Normal3bv([3]int8{-1, 63, 127}) }, [3]float32{-1.0 / 255, 127.0 / 255, 1}},
		{func() { c.Normal3s(32767, -32768, 0) }, [3]float32{1, -1, 1.0 / 65535}},
		{func() { c.Normal3sv([3]int16{0, 32767, -32768}) }, [3]float32{1.0 / 65535, 1, -1}},
		{func() { c.Normal3i(math.MaxInt32, math.MinInt32, 0) }, [3]float32{1, -1, 1.0 / math.MaxUint32}},
		{func() { c.Normal3iv([3]int32{1 << 30, 0, math.MinInt32}) }, [3]float32{0.5, 1.0 / math.MaxUint32, -1}},
		{func() { c.Normal3f(2, -30, 0) }, [3]float32{2, -30, 0}},
		{func() { c.Normal3fv([3]float32{0.1, 0.2, 0.3}) }, [3]float32{0.1, 0.2, 0.3}},
		{func() { c.Normal3d(1e20, 0, -4) }, [3]float32{1e20, 0, -4}},
		{func() { c.Normal3dv([3]float64{0, 0, 0}) }, [3]float32{}},
	} {
		form.set()
		var got [3]float32
		c.GetFloatv(gl.CURRENT_NORMAL, got[:])
		if got != form.want {
			t.Errorf("the normal is %v, want exactly %v", got, form.want)
		}
	}
}

func TestNormalThroughEveryGet(t *testing.T) {
	c := newDry(t)
	c.Begin(gl.POINTS)
	c.Normal3f(1, -1, 0)
	c.End()
	var doubles [3]float64
	var integers [3]int32
	var booleans [3]bool
	c.GetDoublev(gl.CURRENT_NORMAL, doubles[:])
	c.GetIntegerv(gl.CURRENT_NORMAL, integers[:])
	c.GetBooleanv(gl.CURRENT_NORMAL, booleans[:])
	if doubles != [3]float64{1, -1, 0} || integers != [3]int32{math.MaxInt32, math.MinInt32, 0} || booleans != [3]bool{true, true, false} {
		t.Errorf("the normal reads as %v, %v and %v", doubles, integers, booleans)
	}
	c.GetDoublev(gl.CURRENT_NORMAL, doubles[:2])
	c.expectError(gl.INVALID_VALUE)
}

func TestNormalFlagsStartOffAndAreSaved(t *testing.T) {
	c := newDry(t)
	for _, flag := range []gl.Enum{gl.NORMALIZE, gl.RESCALE_NORMAL} {
		for group, restores := range map[gl.Enum]bool{gl.TRANSFORM_BIT: true, gl.ENABLE_BIT: true, gl.LIGHTING_BIT | gl.CURRENT_BIT: false} {
			if c.IsEnabled(flag) {
				t.Fatalf("flag %#x is on", flag)
			}
			c.PushAttrib(group)
			c.Enable(flag)
			c.PopAttrib()
			if c.IsEnabled(flag) == restores {
				t.Errorf("flag %#x and group %#x: restored is not %v", flag, group, restores)
			}
			c.Disable(flag)
		}
	}
	c.Normal3f(1, 2, 3)
	c.PushAttrib(gl.CURRENT_BIT)
	c.Normal3f(4, 5, 6)
	c.PopAttrib()
	c.expectState(gl.CURRENT_NORMAL, 1, 2, 3)
}

func drawCoverArrays(c *gl.Context) {
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, gl.SHORT, 0, gl.Slice([]int16{0, 0, side, 0, side, side, 0, side}))
	c.DrawArrays(gl.QUADS, 0, 4)
}

func fourTimes[T int8 | int16 | int32 | float32 | float64](z T) gl.Data {
	return gl.Slice([]T{0, 0, z, 0, 0, z, 0, 0, z, 0, 0, z})
}

// The light is strong enough to tell GL's conversion of integers from Vulkan's, which makes 0 of 0.
func TestIntegerNormalsReachTheLightExactly(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.EnableClientState(gl.NORMAL_ARRAY)
	for _, test := range []struct {
		xtype     gl.Enum
		data      gl.Data
		immediate func()
		z         float64
	}{
		{gl.BYTE, fourTimes[int8](0), func() { c.Normal3b(0, 0, 0) }, 1.0 / 255},
		{gl.BYTE, fourTimes[int8](127), func() { c.Normal3b(0, 0, 127) }, 1},
		{gl.SHORT, fourTimes[int16](0), func() { c.Normal3s(0, 0, 0) }, 1.0 / 65535},
		{gl.SHORT, fourTimes[int16](1), func() { c.Normal3s(0, 0, 1) }, 3.0 / 65535},
		{gl.INT, fourTimes[int32](1), func() { c.Normal3i(0, 0, 1) }, 3.0 / math.MaxUint32},
		{gl.FLOAT, fourTimes[float32](7), func() { c.Normal3f(0, 0, 7) }, 7},
		{gl.DOUBLE, fourTimes(0.01), func() { c.Normal3d(0, 0, 0.01) }, 0.01},
	} {
		strength := float32(0.5 / test.z)
		c.Lightfv(gl.LIGHT0, gl.DIFFUSE, []float32{strength, strength, strength, 1})
		c.NormalPointer(test.xtype, 0, test.data)
		drawCoverArrays(c.Context)
		c.ExpectPixel(5, 5, grey(0.5))
		c.Clear(gl.COLOR_BUFFER_BIT)
		test.immediate()
		cover(c.Context)
		c.ExpectPixel(5, 5, grey(0.5))
	}
	c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{0, 0, -1, 0})
	c.Lightfv(gl.LIGHT0, gl.DIFFUSE, []float32{1, 1, 1, 1})
	c.Normal3b(0, 0, -128)
	cover(c.Context)
	c.ExpectPixel(5, 5, grey(1))
}

func TestNormalTransformation(t *testing.T) {
	nan := float32(math.NaN())
	for _, test := range []struct {
		name    string
		matrix  func(*gl.Context)
		flag    gl.Enum
		normal  [3]float32
		lightAt [3]float32
		want    float64
	}{
		{"rotated one way", func(c *gl.Context) { c.Rotatef(30, 0, 0, 1) }, 0, [3]float32{1, 0, 0}, [3]float32{0, 1, 0}, 0.5},
		{"rotated the other way", func(c *gl.Context) { c.Rotatef(-30, 0, 0, 1) }, 0, [3]float32{1, 0, 0}, [3]float32{0, -1, 0}, 0.5},
		{"scaled unevenly", func(c *gl.Context) { c.Scalef(4, 1, 1) }, 0, [3]float32{1, 0, 1}, [3]float32{1, 0, 0}, 0.25},
		{"scaled and normalized", func(c *gl.Context) { c.Scalef(4, 1, 3) }, gl.NORMALIZE, [3]float32{1, 0, 1}, [3]float32{1, 0, 0}, 0.6},
		{"sheared", func(c *gl.Context) { c.MultMatrixf([16]float32{0: 1, 5: 1, 8: -0.5, 10: 1, 15: 1}) }, 0, [3]float32{1, 0, 0}, [3]float32{0, 0, 1}, 0.5},
		{"mirrored", func(c *gl.Context) { c.Scalef(1, 1, -2) }, 0, [3]float32{0, 0, -1}, [3]float32{0, 0, 1}, 0.5},
		{"a tenth is ten times as bright", func(c *gl.Context) { c.Scalef(0.1, 0.1, 0.1) }, 0, [3]float32{0, 0, 0.05}, [3]float32{0, 0, 1}, 0.5},
		{"and is clamped", func(c *gl.Context) { c.Scalef(0.1, 0.1, 0.1) }, 0, [3]float32{0, 0.8, 0.6}, [3]float32{0, 0, 1}, 1},
		{"unless normalized", func(c *gl.Context) { c.Scalef(0.1, 0.1, 0.1) }, gl.NORMALIZE, [3]float32{0, 0.8, 0.6}, [3]float32{0, 0, 1}, 0.6},
		{"rescaling keeps a length of 2", func(c *gl.Context) { c.Scalef(5, 5, 5) }, gl.RESCALE_NORMAL, [3]float32{0, 1.92, 0.56}, [3]float32{0, 0, 1}, 0.56},
		{"rescaling goes by the third row", func(c *gl.Context) { c.Scalef(8, 1, 2) }, gl.RESCALE_NORMAL, [3]float32{1, 0, 0}, [3]float32{1, 0, 0}, 0.25},
		{"a huge normal", func(*gl.Context) {}, gl.NORMALIZE, [3]float32{0, 4e30, 3e30}, [3]float32{0, 0, 1}, 0.6},
		{"a tiny normal", func(*gl.Context) {}, gl.NORMALIZE, [3]float32{0, 4e-30, 3e-30}, [3]float32{0, 0, 1}, 0.6},
		{"a zero normal", func(*gl.Context) {}, gl.NORMALIZE, [3]float32{}, [3]float32{0, 0, 1}, 0},
		{"a NaN normal", func(*gl.Context) {}, gl.NORMALIZE, [3]float32{nan, nan, nan}, [3]float32{0, 0, 1}, 0},
		{"flattened", func(c *gl.Context) { c.Scalef(1, 1, 0) }, gl.NORMALIZE, [3]float32{0, 0.8, 0.6}, [3]float32{0, 0, 1}, 1},
		{"collapsed", func(c *gl.Context) { c.Scalef(0, 0, 0) }, gl.RESCALE_NORMAL, [3]float32{0, 0, 1}, [3]float32{0, 0, 1}, 0},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := newPicture(t)
			lightFrom(c.Context, test.lightAt[0], test.lightAt[1], test.lightAt[2])
			// Blue shows the emission and the ambient light, which NaN would wipe out.
			c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{1, 1, 0, 1})
			c.Materialfv(gl.FRONT, gl.EMISSION, []float32{0, 0, 0.3, 1})
			c.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0, 0, 1, 1})
			c.Translatef(5.5, 5.5, 0)
			test.matrix(c.Context)
			if test.flag != 0 {
				c.Enable(test.flag)
			}
			c.Normal3fv(test.normal)
			polygon(c.Context, gl.POINTS, 0, 0)
			c.ExpectPixel(5, 5, rgba{test.want, test.want, 0.5, 1})
		})
	}
}

func TestCurrentNormalServesArraysAndLists(t *testing.T) {
	c := newPicture(t)
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0.8, 0.6)
	drawCoverArrays(c.Context)
	c.ExpectRect(0, 0, side, side, grey(0.6))

	c.NewList(1, gl.COMPILE)
	cover(c.Context)
	c.Normal3f(0, 0, 0.2)
	c.EndList()
	c.Normal3f(0, 0, 0.4)
	c.CallList(1)
	c.ExpectRect(0, 0, side, side, grey(0.4))
	c.CallList(1)
	c.ExpectRect(0, 0, side, side, grey(0.2))
}

func TestForceNormalize(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{ForceNormalize: true}})
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 4, 3)
	cover(c.Context)
	c.ExpectPixel(5, 5, grey(0.6))
	if c.IsEnabled(gl.NORMALIZE) {
		t.Error("the program sees the flag")
	}
}

func TestShownNormals(t *testing.T) {
	const size = 200 // where a unit normal is 8 pixels long
	c := rendertest.New(t, size, size)
	c.MatrixMode(gl.PROJECTION)
	c.Ortho(0, size, 0, size, -1, 1)
	c.MatrixMode(gl.MODELVIEW)
	c.Enable(gl.LIGHTING)
	c.ShowNormals(true)
	c.NewList(1, gl.COMPILE)
	c.Normal3f(0, 1, 0)
	polygon(c.Context, gl.POINTS, 0, 0)
	c.EndList()
	for i, scale := range []float32{1, 0.5, 2} {
		c.LoadIdentity()
		c.Translatef(10.5+10*float32(i), 10.5, 0)
		c.Scalef(scale, scale, scale)
		c.CallList(1)
	}
	c.ExpectRect(10, 11, 1, 6, rgba{0.2, 1, 0.2, 1})
	c.ExpectPixel(10, 20, blank)
	c.ExpectRect(20, 11, 1, 14, rgba{1, 0.2, 0.2, 1})
	c.ExpectRect(30, 11, 1, 2, rgba{0.3, 0.5, 1, 1})
	c.ExpectPixel(30, 16, blank)
}
