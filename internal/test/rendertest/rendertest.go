// Package rendertest opens contexts for picture tests, and checks their pixels.
//
// Every context runs under the Vulkan validation layer, and a message fails its test. GLVK_DISABLE
// applies, so the same tests can run with optional Vulkan features off. Only tests may import it.
package rendertest

import (
	"image"
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/host/canvas"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/test/validated"
	"github.com/glvk/glvk/vk"
)

// Options adjusts a test's context.
type Options struct {
	// Settings are used with validation added. Their logger gets the records below error level.
	settings.Settings
	// Config lists the buffers. Nil gives all: front and back RGBA, depth, stencil and accumulation.
	Config *drawable.Config
}

// A Context is an offscreen context that closes with its test. Its coordinates are GL's: (0, 0) is
// the lower left pixel.
type Context struct {
	*gl.Context
	*canvas.Canvas
	tb    testing.TB
	saved bool
}

// New returns a context in GL's initial state.
func New(tb testing.TB, width, height int, options ...Options) *Context {
	tb.Helper()
	var o Options
	if len(options) > 0 {
		o = options[0]
	}
	s := o.Settings
	strict := validated.Settings(tb)
	s.Validate = strict.Validate
	s.Device = strict.Device
	s.Logger = validated.Logger(tb, s.Logger)
	s.Disable = slices.Concat(s.Disable, strict.Disable)
	config := canvas.FullConfig
	if o.Config != nil {
		config = *o.Config
	}
	config.Samples = max(config.Samples, s.Samples)
	config.ForcedSamples = s.ForcedSamples
	device, err := vk.Open(s)
	if err != nil {
		tb.Fatal(err)
	}
	c, err := canvas.New(device, s, config, width, height)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(c.Close)
	c.Driver.Bind(c.Drawable, c.Drawable)
	return &Context{Context: c.Driver.Context(), Canvas: c, tb: tb}
}

// Picture returns the back buffer, or the only one, with its top row first. No GL state affects it.
func (c *Context) Picture() *image.NRGBA {
	c.tb.Helper()
	picture, err := c.Pixels()
	if err != nil {
		c.tb.Fatal(err)
	}
	return picture
}

// Pixel returns one pixel of the picture.
func (c *Context) Pixel(x, y int) Color {
	c.tb.Helper()
	picture := c.Picture()
	return ColorAt(picture, x, picture.Rect.Dy()-1-y)
}

// ExpectPixel fails the test unless each channel of a pixel is within [Tolerance] of a colour.
func (c *Context) ExpectPixel(x, y int, want Color) {
	c.tb.Helper()
	c.ExpectRectWithin(x, y, 1, 1, want, Tolerance)
}

// ExpectRect is ExpectPixel for every pixel of a rectangle.
func (c *Context) ExpectRect(x, y, width, height int, want Color) {
	c.tb.Helper()
	c.ExpectRectWithin(x, y, width, height, want, Tolerance)
}

// ExpectRectWithin is ExpectRect with another tolerance. A test's first failure saves the picture.
func (c *Context) ExpectRectWithin(x, y, width, height int, want Color, tolerance float64) {
	c.tb.Helper()
	picture := c.Picture()
	if rect := image.Rect(x, y, x+width, y+height); rect.Empty() || !rect.In(picture.Rect) {
		c.tb.Fatalf("the rectangle %v is empty or not within the picture's %v", rect, picture.Rect)
	}
	for i := range width * height {
		px := x + i%width
		py := y + i/width
		if got := ColorAt(picture, px, picture.Rect.Dy()-1-py); !got.Near(want, tolerance) {
			c.tb.Errorf("pixel (%d, %d) is %.3f, want %.3f", px, py, got, want)
			if !c.saved {
				c.saved = true
				Save(c.tb, picture)
			}
			return
		}
	}
}

// ExpectError fails the test unless GetError returns a code, which may be gl.NO_ERROR.
func (c *Context) ExpectError(want gl.Enum) {
	c.tb.Helper()
	if got := c.GetError(); got != want {
		c.tb.Errorf("GetError returns %#x, want %#x", got, want)
	}
}
