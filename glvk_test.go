package glvk_test

import (
	"errors"
	"fmt"
	"image"
	"math"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/glvk/glvk"
	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
	"github.com/glvk/glvk/internal/test/validated"
)

var (
	black = rendertest.Color{0, 0, 0, 1}
	white = rendertest.Color{1, 1, 1, 1}
	red   = rendertest.Color{1, 0, 0, 1}
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, options glvk.Options) *glvk.Context {
	t.Helper()
	t.Setenv("GLVK_VALIDATE", "1")
	options.Logger = validated.Logger(t, nil)
	ctx, err := glvk.NewOffscreen(16, 16, options)
	must(t, err)
	t.Cleanup(func() { _ = ctx.Close() })
	return ctx
}

func picture(t *testing.T, ctx *glvk.Context) *image.RGBA {
	t.Helper()
	result, err := ctx.Image()
	must(t, err)
	return result
}

func TestImageIsUprightAndOpaqueAndOutlastsASwap(t *testing.T) {
	t.Setenv("DISPLAY", "")
	ctx := open(t, glvk.Options{})
	ctx.Color4f(1, 0, 0, 0.25)
	ctx.Rectf(-1, 0, 0, 1)
	for range 3 {
		rendertest.ExpectAt(t, picture(t, ctx), 0, 0, red)
		rendertest.ExpectAt(t, picture(t, ctx), 0, 15, black)
		must(t, ctx.SwapBuffers())
	}
}

func TestResizeKeepsTheTopLeft(t *testing.T) {
	ctx := open(t, glvk.Options{})
	ctx.Rectf(-1, -1, 1, 1)
	must(t, ctx.Resize(32, 20))
	if err := ctx.Resize(0, 5); err == nil {
		t.Error("a width of 0 is accepted")
	}
	if width, height := ctx.Size(); width != 32 || height != 20 {
		t.Fatalf("the size is %dx%d", width, height)
	}
	rendertest.ExpectAt(t, picture(t, ctx), 15, 15, white)
	rendertest.ExpectAt(t, picture(t, ctx), 16, 16, black)
}

func TestBadArgumentsAreNamed(t *testing.T) {
	offscreen := func(width, height int, options ...glvk.Options) error {
		_, err := glvk.NewOffscreen(width, height, options...)
		return err
	}
	_, windowError := glvk.NewOnWindow(nil)
	_, hostError := glvk.NewOnHost(glvk.HostDevice{})
	failures := map[string]error{
		"-1x4":       offscreen(-1, 4),
		"4x1000000":  offscreen(4, 1e6),
		"Samples":    offscreen(4, 4, glvk.Options{Samples: -1}),
		"Anisotropy": offscreen(4, 4, glvk.Options{Anisotropy: -1}),
		`"voodoo"`:   offscreen(4, 4, glvk.Options{Device: "voodoo"}),
		"Options":    offscreen(4, 4, glvk.Options{}, glvk.Options{}),
		"window":     windowError,
		"queue":      hostError,
		"NewOnHost":  open(t, glvk.Options{}).BeginFrame(glvk.HostImage{}),
	}
	t.Setenv("GLVK_MSAA", "many")
	failures["GLVK_MSAA"] = offscreen(4, 4)
	for want, err := range failures {
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("the error is %v, want one line with %s", err, want)
		}
	}
}

func TestOptionsLieOverTheEnvironment(t *testing.T) {
	t.Setenv("GLVK_MSAA", "3")
	for option, wantEdge := range map[int]float64{0: 0.5, 1: 1} {
		ctx := open(t, glvk.Options{Samples: option})
		width, _ := ctx.Size()
		ctx.Rectf(-1, -1, 1.125/float32(width), 1) // ends a sixteenth past the middle of a pixel
		picture, err := ctx.Image()
		if err != nil {
			t.Fatal(err)
		}
		if edge := rendertest.ColorAt(picture, width/2, 0)[0]; math.Abs(edge-wantEdge) > rendertest.Tolerance {
			t.Errorf("the option %d gives an edge of %.2f, want %.2f", option, edge, wantEdge)
		}
	}
}

func TestUseAfterClose(t *testing.T) {
	ctx := open(t, glvk.Options{})
	ctx.MakeCurrent()
	// All these are still open at Close, which must free them: validation reports any that it leaves.
	ctx.Enable(gl.TEXTURE_2D)
	ctx.BindTexture(gl.TEXTURE_2D, 1)
	ctx.TexImage(gl.TEXTURE_2D, 0, image.NewRGBA(image.Rect(0, 0, 1, 1)))
	ctx.BindBuffer(gl.ARRAY_BUFFER, 1)
	ctx.BufferData(gl.ARRAY_BUFFER, 4096, gl.Data{}, gl.STATIC_DRAW)
	ctx.NewList(1, gl.COMPILE_AND_EXECUTE)
	ctx.Rectf(0, 0, 1, 1)
	ctx.Begin(gl.TRIANGLES)
	ctx.Vertex2f(0, 0)
	must(t, ctx.Close())

	raisesOnce := func(name string, getError func() gl.Enum) {
		if first, second := getError(), getError(); first != gl.INVALID_OPERATION || second != gl.NO_ERROR {
			t.Errorf("after %s, GetError returns %#x and then %#x", name, first, second)
		}
	}
	ctx.Vertex2f(1, 1)
	for name, command := range map[string]func(){
		"End":        ctx.End,
		"Rectf":      func() { ctx.Rectf(0, 0, 1, 1) },
		"ReadPixels": func() { ctx.ReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(make([]byte, 4))) },
		"Finish":     ctx.Finish,
	} {
		ctx.GetError()
		command()
		raisesOnce(name, ctx.GetError)
	}
	compat.Clear(compat.COLOR_BUFFER_BIT)
	raisesOnce("Clear with no context", compat.GetError)
	ctx.Stats()
	ctx.Size()
	_, imageError := ctx.Image()
	for i, err := range []error{imageError, ctx.SwapBuffers(), ctx.Resize(4, 4), ctx.BeginFrame(glvk.HostImage{}), ctx.EndFrame(), ctx.Close()} {
		if !errors.Is(err, glvk.ErrClosed) {
			t.Errorf("method %d returns %v", i, err)
		}
	}
}

func TestContextsRunInParallelAndChangeGoroutines(t *testing.T) {
	var group sync.WaitGroup
	for i := range 3 {
		ctx := open(t, glvk.Options{})
		shade := float64(i+1) / 4
		group.Go(func() {
			for range 20 {
				var frame sync.WaitGroup
				frame.Go(func() {
					ctx.Clear(gl.COLOR_BUFFER_BIT)
					ctx.Color3d(shade, 0, 1)
					ctx.Begin(gl.TRIANGLES)
					ctx.Vertex2f(-1, -1)
				})
				frame.Wait()
				ctx.Vertex2f(3, -1)
				ctx.Vertex2f(-1, 3)
				ctx.End()
				result, err := ctx.Image()
				if err = errors.Join(err, ctx.SwapBuffers()); err != nil {
					t.Error(err)
					return
				}
				rendertest.ExpectAt(t, result, 8, 8, rendertest.Color{shade, 0, 1, 1})
			}
		})
	}
	group.Wait()
}

func TestStatsDescribeTheLastFrame(t *testing.T) {
	ctx := open(t, glvk.Options{})
	for i := range 100 {
		ctx.Rotatef(1, 0, 0, 1)
		if i == 50 {
			ctx.Enable(gl.FOG)
		}
		ctx.Rectf(0, 0, 1, 1)
	}
	must(t, ctx.SwapBuffers())
	s := ctx.Stats()
	if s.Primitives != 100 || s.Vertices != 400 || s.Draws != 2 || s.PipelinesBuilt != 2 || s.Breaks.Pipeline != 1 || s.BytesUploaded == 0 {
		t.Errorf("the first frame has %+v", s)
	}
	must(t, ctx.SwapBuffers())
	if s := ctx.Stats(); s.Primitives != 0 || s.Draws != 0 || s.BytesUploaded != 0 {
		t.Errorf("an empty frame has %+v", s)
	}
}

// pointAtArrays leaves the context with the only references to two arrays, which look as if they
// could live on this function's stack.
//
//go:noinline
func pointAtArrays() {
	corners := [...]float32{-1, -1, 3, -1, -1, 3}
	colors := []uint8{255, 0, 0, 255, 0, 0, 255, 0, 0}
	compat.VertexPointer(2, compat.FLOAT, 0, compat.Ptr(&corners[0]))
	compat.ColorPointer(3, compat.UNSIGNED_BYTE, 0, compat.Ptr(colors))
}

func TestClientArraysSurviveTheCollector(t *testing.T) {
	ctx := open(t, glvk.Options{})
	ctx.MakeCurrent()
	must(t, compat.Init())
	compat.EnableClientState(compat.VERTEX_ARRAY)
	compat.EnableClientState(compat.COLOR_ARRAY)
	var setter sync.WaitGroup
	setter.Go(pointAtArrays)
	setter.Wait()

	// Anything freed is soon used again, for litter of the same sizes.
	var litter []string
	for range 4 {
		runtime.GC()
		for i := range 20_000 {
			litter = append(litter, fmt.Sprintf("%*d", 9+15*(i%2), i))
		}
	}
	compat.DrawArrays(compat.TRIANGLES, 0, 3)
	rendertest.ExpectAt(t, picture(t, ctx), 8, 8, red)
	runtime.KeepAlive(litter)
}
