// Headless renders a lit, textured ball to a PNG file. It needs no display.
//
// Usage:
//
//	headless FILE.png
package main

import (
	"errors"
	"image"
	"image/color"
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
		log.Fatal("usage: headless FILE.png")
	}
	if err := render(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func render(path string) (err error) {
	ctx, err := glvk.NewOffscreen(400, 400, glvk.Options{Samples: 4})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, ctx.Close()) }()

	ctx.ClearColor(0.1, 0.1, 0.2, 1)
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	ctx.Enable(gl.CULL_FACE)
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.LIGHT0)
	ctx.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-1, 1, 1, 0})
	ctx.Enable(gl.TEXTURE_2D)
	ctx.TexImage(gl.TEXTURE_2D, 0, stripes())
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	drawBall(ctx.Context, 0.9)

	picture, err := ctx.Image()
	if err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(png.Encode(file, picture), file.Close())
}

func stripes() image.Image {
	texture := image.NewPaletted(image.Rect(0, 0, 8, 1), color.Palette{color.White, color.RGBA{R: 255, A: 255}})
	for x := 1; x < 8; x += 2 {
		texture.SetColorIndex(x, 0, 1)
	}
	return texture
}

func drawBall(ctx *gl.Context, radius float64) {
	const (
		rings    = 32
		segments = 64
	)
	for ring := range rings {
		ctx.Begin(gl.QUAD_STRIP)
		for segment := range segments + 1 {
			s := float64(segment) / segments
			for _, t := range []float64{float64(ring+1) / rings, float64(ring) / rings} {
				y := -math.Cos(t * math.Pi)
				width := math.Sin(t * math.Pi)
				x := width * math.Sin(2*math.Pi*s)
				z := width * math.Cos(2*math.Pi*s)
				ctx.TexCoord2d(s+1.0/16, t)
				ctx.Normal3d(x, y, z)
				ctx.Vertex3d(radius*x, radius*y, radius*z)
			}
		}
		ctx.End()
	}
}
