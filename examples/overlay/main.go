// Overlay draws with glvk over a frame that another renderer has made, on that renderer's own Vulkan
// device, and saves the result. The other renderer is engine.c, which needs libvulkan-dev to build.
//
// Usage:
//
//	overlay FILE.png
package main

import (
	"errors"
	"image/png"
	"log"
	"math"
	"os"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/gl"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: overlay FILE.png")
	}
	if err := render(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func render(path string) (err error) {
	e, err := openEngine(320, 240)
	if err != nil {
		return err
	}
	defer e.close()
	ctx, err := glvk.NewOnHost(e.device())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, ctx.Close()) }()

	for frame := range 3 {
		// The engine submits, then glvk does. The order of the queue is all that they need.
		if err := e.drawFrame(); err != nil {
			return err
		}
		if err := ctx.BeginFrame(e.image()); err != nil {
			return err
		}
		drawOverlay(ctx, frame)
		if err := ctx.EndFrame(); err != nil {
			return err
		}
	}

	picture, err := e.screenshot()
	if err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(png.Encode(file, picture), file.Close())
}

// drawOverlay draws a sight in the middle, and at the top left a panel with a bar for each frame.
func drawOverlay(ctx *glvk.Context, frame int) {
	width, height := ctx.Size()
	ctx.Viewport(0, 0, width, height)
	ctx.LoadIdentity()
	ctx.Ortho(0, float64(width), float64(height), 0, -1, 1)
	ctx.Enable(gl.BLEND)
	ctx.BlendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE)

	ctx.Color4f(0, 0, 0, 0.5)
	ctx.Recti(10, 10, 110, 60)
	ctx.Color3f(1, 1, 0)
	for bar := range int32(frame + 1) {
		ctx.Recti(20+15*bar, 40-10*bar, 30+15*bar, 55)
	}
	ctx.Begin(gl.LINE_LOOP)
	for i := range 48 {
		y, x := math.Sincos(2 * math.Pi * float64(i) / 48)
		ctx.Vertex2d(float64(width)/2+30*x, float64(height)/2+30*y)
	}
	ctx.End()
}
