package glvk_test

import (
	"fmt"
	"log"

	"github.com/glvk/glvk"
	compat "github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/gl"
)

// A white square that leans away from the light is grey.
func Example() {
	ctx, err := glvk.NewOffscreen(64, 64)
	if err != nil {
		log.Fatal(err)
	}
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.LIGHT0)
	ctx.Enable(gl.COLOR_MATERIAL)
	ctx.Begin(gl.QUADS)
	ctx.Normal3d(0, 0.8, 0.6)
	ctx.Vertex2d(-1, -1)
	ctx.Vertex2d(1, -1)
	ctx.Vertex2d(1, 1)
	ctx.Vertex2d(-1, 1)
	ctx.End()

	picture, err := ctx.Image()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.RGBAAt(32, 32), ctx.Close())
	// Output: {204 204 204 255} <nil>
}

// Code written for go-gl draws with the current context.
func ExampleContext_MakeCurrent() {
	ctx, err := glvk.NewOffscreen(64, 64)
	if err != nil {
		log.Fatal(err)
	}
	ctx.MakeCurrent()

	var pixel [4]uint8
	compat.ClearColor(1, 0, 1, 1)
	compat.Clear(compat.COLOR_BUFFER_BIT)
	compat.ReadPixels(0, 0, 1, 1, compat.RGBA, compat.UNSIGNED_BYTE, compat.Ptr(&pixel[0]))
	fmt.Println(pixel, ctx.Close())
	// Output: [255 0 255 255] <nil>
}

// A change of matrix or colour does not end a Vulkan draw.
func ExampleContext_Stats() {
	ctx, err := glvk.NewOffscreen(64, 64)
	if err != nil {
		log.Fatal(err)
	}
	for i := range 360 {
		ctx.Rotatef(1, 0, 0, 1)
		ctx.Color3f(float32(i)/360, 0, 1)
		ctx.Rectf(0.5, 0, 0.9, 0.02)
	}
	if err := ctx.SwapBuffers(); err != nil {
		log.Fatal(err)
	}
	stats := ctx.Stats()
	fmt.Println(stats.Primitives, "primitives in", stats.Draws, "draw")
	if err := ctx.Close(); err != nil {
		log.Fatal(err)
	}
	// Output: 360 primitives in 1 draw
}
