package main

import (
	"image"
	"image/color"
	"math"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// These are in pixels at scale 1.
const (
	fontSize       = 14
	baseLineHeight = 19
	basePadding    = 10
)

const (
	minTextScale = 0.5
	maxTextScale = 8
)

var (
	brightText = model.Color{0.95, 0.95, 0.95, 1}
	dimText    = model.Color{0.66, 0.7, 0.76, 1}
	goodText   = model.Color{0.55, 0.87, 0.55, 1}
	badText    = model.Color{1, 0.55, 0.5, 1}
	panelColor = model.Color{0.08, 0.09, 0.11, 1}
)

// An overlay draws text and panels over a picture, at one scale. Its coordinates are pixels from the bottom left.
type overlay struct {
	ctx     *gl.Context
	picture size

	scale               float64
	face                font.Face
	lineHeight, padding int // the padding lies between text and an edge
}

func newOverlay(ctx *gl.Context, picture size, scale float64) *overlay {
	factor := min(max(scale, minTextScale), maxTextScale)
	pixels := func(base float64) int { return int(math.Round(base * factor)) }
	typeface, _ := opentype.Parse(goregular.TTF) // neither can fail for a font that is compiled in
	face, _ := opentype.NewFace(typeface, &opentype.FaceOptions{
		Size:    fontSize * factor,
		DPI:     72,
		Hinting: font.HintingFull,
	})
	return &overlay{
		ctx:        ctx,
		picture:    picture,
		scale:      scale,
		face:       face,
		lineHeight: pixels(baseLineHeight),
		padding:    pixels(basePadding),
	}
}

// A caption is one line of text, whose baseline starts at x and y.
type caption struct {
	x, y  int
	color model.Color
	words string
}

func (o *overlay) measure(words string) int { return font.MeasureString(o.face, words).Ceil() }

func (o *overlay) centered(x, y int, color model.Color, words string) caption {
	return caption{x: x - o.measure(words)/2, y: y, color: color, words: words}
}

func (o *overlay) drawCaptions(captions ...caption) {
	ctx := o.ctx
	ctx.PushAttrib(gl.COLOR_BUFFER_BIT | gl.PIXEL_MODE_BIT)
	defer ctx.PopAttrib()
	ctx.Enable(gl.BLEND)
	ctx.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	ctx.PixelZoom(1, -1) // an image's first row is its top
	ascent := o.face.Metrics().Ascent.Ceil()
	descent := o.face.Metrics().Descent.Ceil()
	for _, c := range captions {
		width := min(o.measure(c.words), o.picture.width-c.x)
		if width <= 0 {
			continue
		}
		line := image.NewRGBA(image.Rect(0, 0, width, ascent+descent))
		ink := color.NRGBA{R: uint8(255 * c.color[0]), G: uint8(255 * c.color[1]), B: uint8(255 * c.color[2]), A: 255}
		pen := font.Drawer{Dst: line, Src: image.NewUniform(ink), Face: o.face, Dot: fixed.P(0, ascent)}
		pen.DrawString(strings.ToValidUTF8(c.words, "?"))
		ctx.WindowPos2i(int32(c.x), int32(c.y+ascent))
		ctx.DrawPixels(width, ascent+descent, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(line.Pix))
	}
}

func (o *overlay) drawPanel(area image.Rectangle, fill model.Color) {
	ctx := o.ctx
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	ctx.Ortho(0, float64(o.picture.width), 0, float64(o.picture.height), -1, 1)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LoadIdentity()
	ctx.Color4fv(fill)
	ctx.Recti(int32(area.Min.X), int32(area.Min.Y), int32(area.Max.X), int32(area.Max.Y))
}
