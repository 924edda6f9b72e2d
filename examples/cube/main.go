// Cube spins a lit cube in a window.
package main

import (
	"log"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/glfwvk"
)

func init() { runtime.LockOSThread() } // GLFW needs the main thread

func main() {
	if err := glfw.Init(); err != nil {
		log.Fatal(err)
	}
	defer glfw.Terminate()
	window, err := glfwvk.CreateWindow(480, 480, "Cube", nil)
	if err != nil {
		log.Fatal(err)
	}
	defer window.Destroy()

	ctx := window.Context
	ctx.Enable(gl.DEPTH_TEST)
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.LIGHT0)
	ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, []float32{1, 0.5, 0, 1})
	for !window.ShouldClose() {
		width, height := ctx.Size()
		ctx.Viewport(0, 0, width, height)
		ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		ctx.MatrixMode(gl.PROJECTION)
		ctx.LoadIdentity()
		ctx.Perspective(40, float64(width)/float64(height), 1, 20)
		ctx.MatrixMode(gl.MODELVIEW)
		ctx.LoadIdentity()
		ctx.LookAt([3]float32{0, 3, 5}, [3]float32{}, [3]float32{0, 1, 0})
		ctx.Rotated(30+40*glfw.GetTime(), 0, 1, 0)
		for _, turn := range [][2]float32{{1, 0}, {1, 0}, {1, 0}, {0, 1}, {1, 0}, {1, 0}} {
			// Each quarter turn brings a new face to the front.
			ctx.Rotatef(90, turn[0], turn[1], 0)
			ctx.Begin(gl.QUADS)
			ctx.Normal3f(0, 0, 1)
			for _, corner := range [][3]float32{{-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}} {
				ctx.Vertex3fv(corner)
			}
			ctx.End()
		}
		window.SwapBuffers()
		glfw.PollEvents()
	}
}
