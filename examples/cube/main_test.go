package main

import (
	"image"
	"math"
	"testing"

	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestMain(m *testing.M) { rendertest.Main(m, main) }

func TestCubeIsLit(t *testing.T) {
	// At every angle the top face meets the eye's light at the same slant, and has the ambient light too.
	top := 0.2 + 3/math.Hypot(3, 5)
	screen := rendertest.Start(t).Await("the cube's top face", func(screen image.Image) bool {
		return rendertest.ColorAt(screen, 240, 140).Near(rendertest.Color{top, top / 2, 0, 1}, rendertest.Tolerance)
	})
	if side := rendertest.ColorAt(screen, 240, 300); side[0] < 0.3 || math.Abs(side[0]-min(2*side[1], 1)) > 0.02 { // face on, red saturates
		t.Errorf("the nearest side is %v, want a shade of orange", side)
	}
	rendertest.ExpectAt(t, screen, 5, 5, rendertest.Color{0, 0, 0, 1})
}
