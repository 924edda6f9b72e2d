//go:build programs || platforms

package shim

import (
	"image"
	"image/color"
)

func countColors(picture image.Image) int {
	seen := map[color.Color]bool{}
	for y := 0; y < picture.Bounds().Dy(); y += 4 {
		for x := 0; x < picture.Bounds().Dx(); x += 4 {
			seen[picture.At(x, y)] = true
		}
	}
	return len(seen)
}
