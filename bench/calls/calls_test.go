// Package calls times the same immediate-mode calls through go-gl on llvmpipe and through glvk.
package calls

import (
	"runtime"
	"testing"

	gogl "github.com/go-gl/gl/v2.1/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/xvfb"
)

// A frame has 200,000 calls. Its strips lie outside the view, so that no driver has pixels to fill.
const (
	strips        = 200
	stripVertices = 500
)

// measure times frames, but not the waits for them to finish.
func measure(b *testing.B, frame, finish func()) {
	for range 4 {
		frame()
		finish()
	}
	b.ReportAllocs()
	for b.Loop() {
		frame()
		b.StopTimer()
		finish()
		b.StartTimer()
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*strips*stripVertices*2), "ns/call")
}

func check(b *testing.B, err error) {
	if err != nil {
		b.Fatal(err)
	}
}

func BenchmarkGoGL(b *testing.B) {
	runtime.LockOSThread()
	b.Setenv("DISPLAY", xvfb.Start(b))
	b.Setenv("LIBGL_ALWAYS_SOFTWARE", "1")
	check(b, glfw.Init())
	defer glfw.Terminate()
	window, err := glfw.CreateWindow(64, 64, "go-gl", nil, nil)
	check(b, err)
	window.MakeContextCurrent()
	check(b, gogl.Init())
	gogl.Enable(gogl.LIGHTING)
	measure(b, func() {
		for strip := range strips {
			gogl.Begin(gogl.TRIANGLE_STRIP)
			for i := range stripVertices {
				gogl.Normal3d(0, float64(i), 1)
				gogl.Vertex3d(float64(2+i), float64(strip), 0)
			}
			gogl.End()
		}
	}, gogl.Finish)
}

func newContext(b *testing.B) *glvk.Context {
	ctx, err := glvk.NewOffscreen(64, 64)
	check(b, err)
	b.Cleanup(func() { check(b, ctx.Close()) })
	ctx.Enable(gl.LIGHTING)
	return ctx
}

func BenchmarkCompat(b *testing.B) {
	newContext(b).MakeCurrent()
	measure(b, func() {
		for strip := range strips {
			compat.Begin(compat.TRIANGLE_STRIP)
			for i := range stripVertices {
				compat.Normal3d(0, float64(i), 1)
				compat.Vertex3d(float64(2+i), float64(strip), 0)
			}
			compat.End()
		}
	}, compat.Finish)
}

func BenchmarkMethods(b *testing.B) {
	ctx := newContext(b)
	measure(b, func() {
		for strip := range strips {
			ctx.Begin(gl.TRIANGLE_STRIP)
			for i := range stripVertices {
				ctx.Normal3d(0, float64(i), 1)
				ctx.Vertex3d(float64(2+i), float64(strip), 0)
			}
			ctx.End()
		}
	}, ctx.Finish)
}
