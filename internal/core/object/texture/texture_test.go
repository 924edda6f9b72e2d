package texture

import (
	"testing"

	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/test/gputest"
)

// testEngine hands out a renderer that draws nothing, and counts the work that had to follow earlier draws.
type testEngine struct {
	gputest.Renderer
	inOrder int
}

func (e *testEngine) InOrder() gpu.Renderer {
	e.inOrder++
	return &e.Renderer
}

func (e *testEngine) Ahead() gpu.Renderer     { return &e.Renderer }
func (e *testEngine) Release(image gpu.Image) { image.Release() }
func (e *testEngine) IsShared() bool          { return false }

type fixture struct {
	*testing.T
	*Object
	engine *testEngine
	device *Device
}

// newFixture also checks, at the end, that the texture leaves no image behind.
func newFixture(t *testing.T, target Target) fixture {
	engine := new(testEngine)
	f := fixture{T: t, Object: New(1, target), engine: engine, device: NewDevice(engine, engine.Info())}
	t.Cleanup(func() {
		f.Release(f.device)
		f.device.Close()
		if engine.Live != 0 {
			t.Errorf("%d images are left", engine.Live)
		}
	})
	return f
}

func (f fixture) defineSquare(face, level, side int, given gpu.Format) *Image {
	f.Helper()
	format, _ := pixel.InternalFormat(enum.RGBA8)
	image, err := f.Define(f.device, face, level, Spec{Format: format, Size: Size{side, side, 1}}, given)
	if err != nil {
		f.Fatal(err)
	}
	return image
}

func (f fixture) write(image *Image, box Box, format, xtype uint32) {
	f.Helper()
	layout, _ := pixel.NewLayout(format, xtype)
	r := tightRectangle(layout, box.Size)
	if err := image.Write(f.device, box, &Pixels{Rectangle: r, Memory: make([]byte, r.Size())}); err != nil {
		f.Fatal(err)
	}
}

func (f fixture) sample(drawn ...*Image) gpu.Texture {
	f.Helper()
	binding, err := f.Sample(f.device, drawn)
	if err != nil {
		f.Fatal(err)
	}
	return binding.Texture
}

func (f fixture) useNoMipmaps() {
	p := f.Parameters
	p.MinFilter = enum.LINEAR
	f.SetParameters(&p)
}

func TestLevelsInAnyOrderEndInOneImage(t *testing.T) {
	for _, order := range [][]int{{0, 1, 2, 3}, {3, 2, 1, 0}, {2, 0, 3, 1}} {
		f := newFixture(t, TwoD)
		for _, level := range order {
			if f.sample().Image != nil {
				t.Errorf("order %v: complete before level %d", order, level)
			}
			f.defineSquare(0, level, 8>>level, gpu.Color)
		}
		if sampled := f.sample(); sampled.Levels != 4 || sampled.Image.Spec().Width != 8 {
			t.Errorf("order %v: sampled as %+v", order, sampled)
		}
		if f.engine.Live != 1 {
			t.Errorf("order %v: %d images", order, f.engine.Live)
		}
	}
}

func TestALevelOfTheWrongSizeMattersOnlyWithMipmaps(t *testing.T) {
	f := newFixture(t, TwoD)
	f.defineSquare(0, 0, 2, gpu.Color)
	f.defineSquare(0, 1, 2, gpu.Color)
	if f.sample().Image != nil {
		t.Error("complete with mipmaps")
	}
	f.useNoMipmaps()
	if f.sample().Levels != 1 {
		t.Error("incomplete without mipmaps")
	}
}

func TestACubeNeedsSixFaces(t *testing.T) {
	f := newFixture(t, Cube)
	for face := range 6 {
		if f.CubeComplete() {
			t.Errorf("complete with %d faces", face)
		}
		f.defineSquare(face, 0, 4, gpu.Color)
	}
	if !f.CubeComplete() {
		t.Error("incomplete with every face")
	}
}

func TestFinerPixelsWidenATexture(t *testing.T) {
	f := newFixture(t, TwoD)
	f.useNoMipmaps()
	image := f.defineSquare(0, 0, 4, gpu.RGBA4444)
	f.write(image, image.Whole(), enum.RGBA, enum.UNSIGNED_SHORT_4_4_4_4)
	if format := f.sample().Image.Spec().Format; format != gpu.RGBA4444 {
		t.Errorf("16-bit pixels are stored as %v", format)
	}
	f.write(image, BoxAt(0, 0, 0, 1, 1, 1), enum.RGBA, enum.UNSIGNED_BYTE)
	if format := f.sample().Image.Spec().Format; format != gpu.Color {
		t.Errorf("32-bit pixels are stored as %v", format)
	}
}

func TestAWriteBetweenDrawsGoesToASpareImage(t *testing.T) {
	f := newFixture(t, TwoD)
	f.useNoMipmaps()
	image := f.defineSquare(0, 0, 4, gpu.Color)
	before := f.sample().Image
	f.write(image, image.Whole(), enum.RGBA, enum.UNSIGNED_BYTE)
	if f.sample().Image == before || f.engine.inOrder != 0 {
		t.Error("the write has replaced what an earlier draw samples")
	}
	for range spare.IdleLimit + 1 {
		f.device.Age()
	}
	if f.engine.Live != 1 {
		t.Errorf("%d images outlast a long pause", f.engine.Live)
	}
}

func TestRepeatedPartialWritesWaitOnce(t *testing.T) {
	f := newFixture(t, TwoD)
	f.useNoMipmaps()
	image := f.defineSquare(0, 0, 16, gpu.Color)
	for range 4 * writesBeforeHostCopy {
		f.sample()
		f.write(image, BoxAt(1, 1, 0, 2, 2, 1), enum.RGBA, enum.UNSIGNED_BYTE)
	}
	if waits := f.engine.Counters().Waits; waits != 1 || f.engine.inOrder != writesBeforeHostCopy {
		t.Errorf("%d waits, and %d writes that end the render pass", waits, f.engine.inOrder)
	}
}

func TestAnImageThatIsDrawnToIsSampledFromACopy(t *testing.T) {
	f := newFixture(t, TwoD)
	f.useNoMipmaps()
	image := f.defineSquare(0, 0, 4, gpu.Color)
	own := image.Region(image.Whole()).Image
	if f.sample(image).Image == own {
		t.Error("a draw samples its own target")
	}
	if f.sample().Image != own {
		t.Error("the copy is sampled after the drawing")
	}
}
