package rendertest

import (
	"errors"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"testing"
)

// Color is red, green, blue and alpha, each from 0 to 1.
type Color [4]float64

// Tolerance allows a channel to be two steps of an 8-bit buffer from its exact value.
const Tolerance = 2.5 / 255

// Near reports whether every channel is within a tolerance of another colour's.
func (c Color) Near(other Color, tolerance float64) bool {
	for i := range c {
		isNear := math.Abs(c[i]-other[i]) <= tolerance // false for NaN
		if !isNear {
			return false
		}
	}
	return true
}

// ColorAt returns a pixel of any picture, counted from its top left.
func ColorAt(picture image.Image, x, y int) Color {
	c := color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
	return Color{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255, float64(c.A) / 255}
}

// ExpectAt checks a pixel of any picture, counted from its top left, and saves the picture if it fails.
func ExpectAt(tb testing.TB, picture image.Image, x, y int, want Color) {
	tb.Helper()
	if got := ColorAt(picture, x, y); !got.Near(want, Tolerance) {
		tb.Errorf("pixel (%d, %d) from the top left is %.3f, want %.3f", x, y, got, want)
		Save(tb, picture)
	}
}

// Save writes a picture, made opaque, to a file that outlasts the test, and logs its name.
func Save(tb testing.TB, picture image.Image) {
	tb.Helper()
	bounds := picture.Bounds()
	opaque := image.NewNRGBA(bounds)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c := color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
			opaque.SetNRGBA(x, y, color.NRGBA{R: c.R, G: c.G, B: c.B, A: 255})
		}
	}
	file, err := os.CreateTemp("", "glvk-*.png")
	if err == nil {
		err = errors.Join(png.Encode(file, opaque), file.Close())
	}
	if err != nil {
		tb.Errorf("saving the picture: %v", err)
		return
	}
	tb.Logf("the picture is in %s", file.Name())
}

// Load reads a PNG file.
func Load(tb testing.TB, path string) image.Image {
	tb.Helper()
	file, err := os.Open(path)
	if err != nil {
		tb.Fatal(err)
	}
	picture, err := png.Decode(file)
	if err = errors.Join(err, file.Close()); err != nil {
		tb.Fatal(err)
	}
	return picture
}
