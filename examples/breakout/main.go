// Breakout is a small game. The arrow keys move the paddle, Space serves and Escape quits.
package main

import (
	"log"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/glfwvk"
)

func init() { runtime.LockOSThread() } // GLFW needs the main thread

func main() {
	if err := play(); err != nil {
		log.Fatal(err)
	}
}

func play() error {
	if err := glfw.Init(); err != nil {
		return err
	}
	defer glfw.Terminate()
	window, err := glfwvk.CreateWindow(640, 480, "Breakout: arrows move, Space serves", nil, glvk.Options{Samples: 4})
	if err != nil {
		return err
	}
	defer window.Destroy()
	window.SetInputMode(glfw.StickyKeysMode, glfw.True) // a tap between two frames still counts
	pressed := func(key glfw.Key) bool { return window.GetKey(key) == glfw.Press }

	ctx := window.Context
	g := newGame()
	scene := newScene(ctx.Context)
	then := glfw.GetTime()
	for !window.ShouldClose() && !pressed(glfw.KeyEscape) {
		now := glfw.GetTime()
		g.advance(now-then, controls{
			left:  pressed(glfw.KeyLeft),
			right: pressed(glfw.KeyRight),
			serve: pressed(glfw.KeySpace),
		})
		then = now
		width, height := ctx.Size()
		scene.draw(g, width, height)
		if err := ctx.SwapBuffers(); err != nil {
			return err
		}
		glfw.PollEvents()
	}
	return nil
}
