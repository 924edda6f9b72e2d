package glvk_test

import (
	"os"
	"os/exec"
	"runtime"
	"sync"
	"testing"
	"unsafe"

	"github.com/glvk/glvk"
	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

var triangle = []float32{-1, -1, 3, -1, -1, 3}

func openWithTriangle(t *testing.T) *glvk.Context {
	ctx := open(t, glvk.Options{})
	ctx.MakeCurrent()
	compat.EnableClientState(compat.VERTEX_ARRAY)
	compat.VertexPointer(2, compat.FLOAT, 0, compat.Ptr(triangle))
	return ctx
}

// A new goroutine has a small stack, which moves during the draw.
func TestPointersToAMovingStack(t *testing.T) {
	ctx := openWithTriangle(t)
	var drawer sync.WaitGroup
	drawer.Go(func() {
		indices := [...]uint16{0, 0, 0, 0, 1, 2}
		counts := [...]int32{3, 3}
		starts := [...]unsafe.Pointer{unsafe.Pointer(&indices[0]), unsafe.Pointer(&indices[3])}
		compat.MultiDrawElements(compat.TRIANGLES, &counts[0], compat.UNSIGNED_SHORT, &starts[0], 2)
	})
	drawer.Wait()
	rendertest.ExpectAt(t, picture(t, ctx), 8, 8, white)
}

func TestPointersComeBackAsTheyWereGiven(t *testing.T) {
	ctx := openWithTriangle(t)
	var got unsafe.Pointer
	compat.GetPointerv(compat.VERTEX_ARRAY_POINTER, &got)
	if got != compat.Ptr(triangle) {
		t.Errorf("the array at %p comes back as %p", triangle, got)
	}

	compat.BindBuffer(compat.ARRAY_BUFFER, 1)
	compat.BufferData(compat.ARRAY_BUFFER, 32, compat.Ptr(append([]float32{9, 9}, triangle...)), compat.STATIC_DRAW)
	mapped := compat.MapBuffer(compat.ARRAY_BUFFER, compat.READ_ONLY)
	compat.GetBufferPointerv(compat.ARRAY_BUFFER, compat.BUFFER_MAP_POINTER, &got)
	if got != mapped {
		t.Errorf("the buffer at %p comes back as %p", mapped, got)
	}
	compat.UnmapBuffer(compat.ARRAY_BUFFER)

	compat.VertexPointer(2, compat.FLOAT, 0, compat.PtrOffset(8))
	compat.GetPointerv(compat.VERTEX_ARRAY_POINTER, &got)
	if got != compat.PtrOffset(8) {
		t.Errorf("the offset 8 comes back as %p", got)
	}
	runtime.GC()
	compat.VertexPointer(2, compat.FLOAT, 0, got)
	compat.DrawArrays(compat.TRIANGLES, 0, 3)
	rendertest.ExpectAt(t, picture(t, ctx), 8, 8, white)
}

// With efence=1, Go unmaps the stacks and objects that it frees, so that a stale address faults.
func TestNoAddressGoesStale(t *testing.T) {
	command := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestPointers")
	command.Env = append(os.Environ(), "GODEBUG=efence=1")
	if output, err := command.CombinedOutput(); err != nil {
		t.Errorf("%v:\n%s", err, output)
	}
}
