package main

import (
	"image"

	"github.com/glvk/glvk/internal/model"
)

var (
	darkBackdrop  = model.Color{0.15, 0.17, 0.21, 1}
	lightBackdrop = model.Color{0.8, 0.83, 0.87, 1}
)

// backdropFor picks the backdrop that a model stands out from, by the brightness of a sample of its triangles.
func backdropFor(m *model.Model) model.Color {
	const (
		samples = 256
		darkest = 0.3 // the lowest mean brightness that shows well on the dark backdrop
	)
	var sum, count float32
	stride := len(m.Triangles)/samples + 1
	next := 0
	for _, part := range m.Parts {
		for ; next < part.Triangles.End; next += stride {
			sum += brightnessOf(m, next, part.Material)
			count++
		}
	}
	if sum < darkest*count {
		return lightBackdrop
	}
	return darkBackdrop
}

func brightnessOf(m *model.Model, triangle int, material *model.Material) float32 {
	color := plainMaterial.Diffuse
	corner := m.Triangles[triangle][0]
	switch {
	case m.Colors != nil:
		color = m.Colors[corner.Position]
	case m.FaceColors != nil:
		color = m.FaceColors[triangle]
	case material != nil:
		color = material.Diffuse
	}
	if material == nil || material.Texture == nil {
		return luma(color)
	}
	return luma(color) * luma(scatteredTexel(material.Texture.Image, triangle))
}

// scatteredTexel returns a pseudo-random texel. Two primes spread consecutive numbers over the whole image.
func scatteredTexel(texture image.Image, number int) model.Color {
	bounds := texture.Bounds()
	x := (number + 1) * 7919 % bounds.Dx()
	y := (number + 1) * 104729 % bounds.Dy()
	r, g, b, _ := texture.At(bounds.Min.X+x, bounds.Min.Y+y).RGBA()
	return model.Color{float32(r) / 0xffff, float32(g) / 0xffff, float32(b) / 0xffff}
}

func luma(c model.Color) float32 { return 0.299*c[0] + 0.587*c[1] + 0.114*c[2] }
