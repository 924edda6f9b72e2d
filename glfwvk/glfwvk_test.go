package glfwvk

import (
	"image"
	"runtime"
	"strings"
	"testing"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
	"github.com/glvk/glvk/internal/test/standin/loader"
	"github.com/glvk/glvk/internal/test/steady"
	"github.com/glvk/glvk/internal/test/validated"
	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

var red, blue = rendertest.Color{1, 0, 0, 1}, rendertest.Color{0, 0, 1, 1}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// startDesktop starts GLFW on a new screen. On X11 it needs one thread, which may be any.
func startDesktop(t *testing.T, dpi int) *xclient.Client {
	runtime.LockOSThread()
	display := xvfb.Start(t)
	t.Setenv("DISPLAY", display)
	t.Setenv("GLVK_VALIDATE", "1")
	x := xclient.Connect(t, display)
	x.SetDPI(dpi)
	must(t, glfw.Init())
	t.Cleanup(glfw.Terminate)
	return x
}

func createWindow(t *testing.T, options glvk.Options) *Window {
	options.Logger = validated.Logger(t, nil)
	window, err := CreateWindow(64, 48, "test", nil, options)
	must(t, err)
	t.Cleanup(window.Destroy)
	window.MakeContextCurrent()
	return window
}

// expectFrame draws one frame as a go-gl program would, and checks that it fills the window.
func expectFrame(t *testing.T, x *xclient.Client, window *Window, wantWidth, wantHeight int) {
	t.Helper()
	glfw.PollEvents()
	width, height := window.GetFramebufferSize()
	compat.Viewport(0, 0, int32(width), int32(height))
	compat.ClearColor(0, 0, 1, 1)
	compat.Clear(compat.COLOR_BUFFER_BIT)
	compat.Color3f(1, 0, 0)
	compat.Rectf(0, -1, 1, 0)
	window.SwapBuffers()
	compat.Finish()

	shown := x.Picture(uint32(window.GetX11Window()))
	if shown.Rect != image.Rect(0, 0, wantWidth, wantHeight) {
		t.Fatalf("the window is %v, want %dx%d", shown.Rect.Size(), wantWidth, wantHeight)
	}
	rendertest.ExpectAt(t, shown, width-1, height-1, red)
	rendertest.ExpectAt(t, shown, width/2+1, height/2+1, red)
	rendertest.ExpectAt(t, shown, width/2-2, height/2+1, blue)
	rendertest.ExpectAt(t, shown, width-1, height/2-2, blue)
}

func TestFirstFrameAfterAResizeFits(t *testing.T) {
	x := startDesktop(t, 96)
	for _, options := range []glvk.Options{{}, {Samples: 4, NoVSync: true}} {
		window := createWindow(t, options)
		expectFrame(t, x, window, 64, 48)
		for _, size := range []image.Point{{200, 100}, {20, 30}} {
			x.Resize(uint32(window.GetX11Window()), size.X, size.Y)
			expectFrame(t, x, window, size.X, size.Y)
		}
		window.Destroy()
	}
}

func TestHiDPI(t *testing.T) {
	x := startDesktop(t, 192)
	glfw.WindowHint(glfw.ScaleToMonitor, glfw.True)
	window := createWindow(t, glvk.Options{})
	if width, height := window.Context.Size(); width != 128 || height != 96 {
		t.Errorf("the context is %dx%d, want twice 64x48", width, height)
	}
	expectFrame(t, x, window, 128, 96)
}

// A minimisable window has no size while it is minimised, as on some window systems.
type minimisable struct {
	surfaceSource
	minimised bool
}

func (m *minimisable) FramebufferSize() (width, height int) {
	if m.minimised {
		return 0, 0
	}
	return m.surfaceSource.FramebufferSize()
}

func TestMinimise(t *testing.T) {
	x := startDesktop(t, 96)
	glfw.WindowHint(glfw.ClientAPI, glfw.NoAPI)
	plain, err := glfw.CreateWindow(64, 48, "test", nil, nil)
	must(t, err)
	source := &minimisable{surfaceSource: surfaceSource{plain}}
	ctx, err := glvk.NewOnWindow(source, glvk.Options{Logger: validated.Logger(t, nil)})
	must(t, err)
	window := &Window{plain, ctx}
	defer window.Destroy()
	window.MakeContextCurrent()

	x.Hide(uint32(window.GetX11Window()))
	source.minimised = true
	for range 5 {
		ctx.Viewport(0, 0, 0, 0)
		ctx.Rectf(-1, -1, 1, 1)
		must(t, ctx.SwapBuffers())
	}
	if width, height := ctx.Size(); width != 64 || height != 48 || ctx.GetError() != gl.NO_ERROR {
		t.Errorf("the minimised context is %dx%d, or has an error", width, height)
	}
	source.minimised = false
	x.Show(uint32(window.GetX11Window()))
	expectFrame(t, x, window, 64, 48)
}

func TestFrameAllocatesNothing(t *testing.T) {
	startDesktop(t, 96)
	t.Setenv("GLVK_VALIDATE", "0")
	ctx := createWindow(t, glvk.Options{}).Context
	frame := func() {
		width, height := ctx.Size()
		ctx.Viewport(0, 0, width, height)
		ctx.Clear(gl.COLOR_BUFFER_BIT)
		ctx.Rectf(0, 0, 1, 1)
		must(t, ctx.SwapBuffers())
	}
	for range 20 {
		frame()
	}
	if allocations := steady.Allocations(100, frame); allocations != 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}

func TestWrongWindowsAreRefused(t *testing.T) {
	startDesktop(t, 96)
	withOpenGL, err := glfw.CreateWindow(64, 48, "test", nil, nil)
	must(t, err)
	_, openGLError := NewContext(withOpenGL)
	_, nilError := NewContext(nil)
	_, sizeError := CreateWindow(0, 48, "test", nil)
	_, deviceError := CreateWindow(64, 48, "test", nil, glvk.Options{Device: "voodoo"})
	for want, err := range map[string]error{"glfw.NoAPI": openGLError, "nil": nilError, "width": sizeError, "voodoo": deviceError} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
}

func TestNoDisplayIsAnError(t *testing.T) {
	runtime.LockOSThread()
	t.Setenv("DISPLAY", "")
	_ = glfw.Init() // whether it reports the failure is GLFW's affair
	if _, err := CreateWindow(64, 48, "test", nil); err == nil || !strings.Contains(err.Error(), "DISPLAY") {
		t.Errorf("the error is %v", err)
	}
}

func TestGPUThatCannotPresent(t *testing.T) {
	loader.Rerun(t, []string{"STANDIN_KINDS=discrete", "STANDIN_NO_PRESENT=1"}, func() {
		x := startDesktop(t, 96)
		window := createWindow(t, glvk.Options{Samples: 4})
		expectFrame(t, x, window, 64, 48)
		x.Resize(uint32(window.GetX11Window()), 400, 300)
		expectFrame(t, x, window, 400, 300)
	})
}

func TestSamplesHintIsHonoured(t *testing.T) {
	startDesktop(t, 96)
	for _, c := range []struct{ hint, option, want int }{{0, 0, 0}, {4, 0, 4}, {glfw.DontCare, 0, 0}, {4, 1, 0}} {
		glfw.WindowHint(glfw.Samples, c.hint)
		for range 2 { // the hint stays for the next window
			var samples [1]int32
			createWindow(t, glvk.Options{Samples: c.option}).Context.GetIntegerv(gl.SAMPLES, samples[:])
			if int(samples[0]) != c.want {
				t.Errorf("%+v: the window has %d samples", c, samples[0])
			}
		}
	}
}
