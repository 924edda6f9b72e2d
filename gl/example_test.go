package gl_test

import (
	"fmt"
	"image"
	"image/color"
	"log"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/gl"
)

// UnProject finds the point of the scene that lies under a pixel.
func ExampleContext_UnProject() {
	ctx, err := glvk.NewOffscreen(200, 100)
	if err != nil {
		log.Fatal(err)
	}
	ctx.MatrixMode(gl.PROJECTION)
	ctx.Perspective(90, 2, 1, 10)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LookAt([3]float32{0, 0, 4}, [3]float32{}, [3]float32{0, 1, 0})

	window, _ := ctx.Project([3]float32{2, 2, 1})
	object, _ := ctx.UnProject(window)
	fmt.Printf("%.0f %.1f %v\n", window[:2], object, ctx.Close())
	// Output: [133 83] [2.0 2.0 1.0] <nil>
}

func ExampleContext_TexImage() {
	ctx, err := glvk.NewOffscreen(8, 8)
	if err != nil {
		log.Fatal(err)
	}
	orange := image.NewRGBA(image.Rect(0, 0, 1, 1))
	orange.Set(0, 0, color.RGBA{R: 255, G: 128, A: 255})
	ctx.TexImage(gl.TEXTURE_2D, 0, orange)
	ctx.Enable(gl.TEXTURE_2D)
	ctx.Rectf(-1, -1, 1, 1)

	pixel := make([]byte, 4)
	ctx.ReadPixels(4, 4, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(pixel))
	fmt.Printf("%d %v\n", pixel, ctx.Close())
	// Output: [255 128 0 255] <nil>
}

// A draw that would run past the end of a slice is an error.
func ExampleSlice() {
	ctx, err := glvk.NewOffscreen(8, 8)
	if err != nil {
		log.Fatal(err)
	}
	corners := [][2]float32{{-1, -1}, {1, -1}, {0, 1}}
	ctx.EnableClientState(gl.VERTEX_ARRAY)
	ctx.VertexPointer(2, gl.FLOAT, 0, gl.Slice(corners))
	ctx.DrawArrays(gl.TRIANGLES, 0, 3)
	fmt.Println(ctx.GetError() == gl.NO_ERROR)
	ctx.DrawArrays(gl.TRIANGLES, 0, 6)
	fmt.Println(ctx.GetError() == gl.INVALID_OPERATION, ctx.Close())
	// Output:
	// true
	// true <nil>
}
