package save

import (
	"bytes"
	"image/png"
	"math"

	"github.com/glvk/glvk/internal/model"
)

// addMaterials adds the materials and their textures, and returns the index of each material.
func (g *glbWriter) addMaterials() (map[*model.Material]int, error) {
	textures, images := g.textures()
	for _, t := range textures {
		if err := g.addImage(t); err != nil {
			return nil, err
		}
	}
	materials, indices := g.materials()
	for _, m := range materials {
		emission := clamped(m.Emission)
		out := gltfMaterial{Name: m.Name, EmissiveFactor: [3]float32(emission[:]), DoubleSided: !m.OneSided}
		out.PBR.BaseColorFactor = clamped(m.Diffuse)
		out.PBR.RoughnessFactor = 1
		if g.hasColors() { // they replace a material's colour in a model, and multiply it in glTF
			out.PBR.BaseColorFactor = model.Color{1, 1, 1}
		}
		out.PBR.BaseColorFactor[3] = m.Opacity()
		if max(m.Specular[0], m.Specular[1], m.Specular[2]) > 0 && m.Shininess > 0 {
			out.PBR.RoughnessFactor = math.Sqrt(2 / (float64(m.Shininess) + 2))
			g.noteLostIf(m.Specular != model.Gloss, "specular colours")
		}
		if m.Texture != nil {
			wrap := glRepeat
			if m.ClampTexture {
				wrap = glClampToEdge
			}
			out.PBR.BaseColorTexture = &gltfTextureUse{Index: len(g.doc.Textures)}
			g.doc.Textures = append(g.doc.Textures, gltfTexture{Source: images[m.Texture], Sampler: len(g.doc.Samplers)})
			g.doc.Samplers = append(g.doc.Samplers, gltfSampler{wrap, wrap})
		}
		if m.IsTranslucent() {
			out.AlphaMode = "BLEND"
		} else if m.Texture != nil && m.TextureAlpha == model.AlphaCutsOut && m.Texture.Format != "jpeg" {
			out.AlphaMode = "MASK"
		}
		g.doc.Materials = append(g.doc.Materials, out)
	}
	return indices, nil
}

// addImage turns the formats that glTF lacks into PNG.
func (g *glbWriter) addImage(t *model.Texture) error {
	content := t.File
	format := t.Format
	if format != "png" && format != "jpeg" {
		var encoded bytes.Buffer
		if err := png.Encode(&encoded, t.Image); err != nil {
			return err
		}
		content = encoded.Bytes()
		format = "png"
	}
	start := len(g.buffer)
	g.buffer = append(g.buffer, content...)
	g.doc.Images = append(g.doc.Images, gltfImage{BufferView: g.endView(start, 0), MimeType: "image/" + format})
	return nil
}

// clamped returns a colour that glTF allows. NaN becomes 0.
func clamped(color model.Color) (allowed model.Color) {
	for i, channel := range color {
		if channel > 0 {
			allowed[i] = min(channel, 1)
		}
	}
	return allowed
}
