// This program spins a lit triangle. It is written twice, for go-gl in bench/gogl and for glvk in
// examples/port, and the two differ by the import and the window's set-up.
package main

import (
	"log"
	"runtime"

	"github.com/glvk/glvk/compat/gl"
	"github.com/glvk/glvk/glfwvk"
	"github.com/go-gl/glfw/v3.3/glfw"
)

func init() { runtime.LockOSThread() }

func main() {
	if err := glfw.Init(); err != nil {
		log.Fatal(err)
	}
	defer glfw.Terminate()
	window, err := glfwvk.CreateWindow(400, 400, "Triangle", nil)
	if err != nil {
		log.Fatal(err)
	}
	defer window.Destroy()
	window.MakeContextCurrent()
	if err := gl.Init(); err != nil {
		log.Fatal(err)
	}

	green := []float32{0, 1, 0, 1}
	corners := []float32{-0.8, -0.5, 0.8, -0.5, 0, 0.9}
	gl.Enable(gl.LIGHTING)
	gl.Enable(gl.LIGHT0)
	gl.Materialfv(gl.FRONT, gl.DIFFUSE, &green[0])
	gl.EnableClientState(gl.VERTEX_ARRAY)
	gl.VertexPointer(2, gl.FLOAT, 0, gl.Ptr(corners))
	for !window.ShouldClose() {
		width, height := window.GetFramebufferSize()
		gl.Viewport(0, 0, int32(width), int32(height))
		gl.Clear(gl.COLOR_BUFFER_BIT)
		gl.LoadIdentity()
		gl.Rotated(40*glfw.GetTime(), 0, 0, 1)
		gl.Normal3d(0, 0.8, 0.6)
		gl.DrawArrays(gl.TRIANGLES, 0, 3)
		window.SwapBuffers()
		glfw.PollEvents()
	}
}
