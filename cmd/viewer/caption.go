package main

import (
	"image"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
	"github.com/glvk/glvk/internal/text"
)

const padding = 10 // pixels between text and an edge

var (
	brightText = model.Color{0.95, 0.95, 0.95, 1}
	dimText    = model.Color{0.66, 0.7, 0.76, 1}
	goodText   = model.Color{0.55, 0.87, 0.55, 1}
	badText    = model.Color{1, 0.55, 0.5, 1}
	panelColor = model.Color{0.08, 0.09, 0.11, 1}
)

// A caption is one line of text. Its baseline starts at x and y, in pixels from the bottom left.
type caption struct {
	x, y  int
	color model.Color
	words string
}

func centered(x, y int, color model.Color, words string) caption {
	return caption{x - text.Measure(words)/2, y, color, words}
}

func drawCaptions(ctx *gl.Context, captions ...caption) {
	ctx.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
	for _, c := range captions {
		ctx.Color4fv(c.color)
		ctx.WindowPos2i(int32(c.x), int32(c.y))
		for _, r := range c.words {
			ctx.Bitmap(text.Width, text.Height, 0, text.Descent, text.Advance, 0, gl.Slice(text.Glyph(r)))
		}
	}
}

// drawPanel fills a rectangle, in pixels from the bottom left.
func drawPanel(ctx *gl.Context, picture size, area image.Rectangle, color model.Color) {
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	ctx.Ortho(0, float64(picture.width), 0, float64(picture.height), -1, 1)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LoadIdentity()
	ctx.Color4fv(color)
	ctx.Recti(int32(area.Min.X), int32(area.Min.Y), int32(area.Max.X), int32(area.Max.Y))
}
