package main

import (
	"math"
	"path/filepath"
	"testing"

	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestMain(m *testing.M) { rendertest.Main(m, main) }

func TestBallIsLitAndStriped(t *testing.T) {
	path := filepath.Join(t.TempDir(), "ball.png")
	rendertest.Run(t, path)
	picture := rendertest.Load(t, path)
	// The default material reflects 0.04 of ambient light and 0.8 of diffuse.
	lit := func(x, z float64) float64 { return 0.04 + 0.8*(z-x)/math.Sqrt(3) }
	front := lit(0, 1)
	left := lit(-math.Sqrt2/2, math.Sqrt2/2)
	rendertest.ExpectAt(t, picture, 200, 200, rendertest.Color{front, front, front, 1})
	rendertest.ExpectAt(t, picture, 73, 200, rendertest.Color{left, 0, 0, 1})
	rendertest.ExpectAt(t, picture, 0, 0, rendertest.Color{0.1, 0.1, 0.2, 1})
}
