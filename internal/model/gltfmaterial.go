package model

import "fmt"

const (
	gltfRepeat      = 10497
	gltfClampToEdge = 33071
)

func (m *gltfMaterial) baseColor() (Color, *gltfTextureUse) {
	if glossy := m.Extensions.Glossy; glossy != nil {
		return valueOr(glossy.DiffuseFactor, white), glossy.DiffuseTexture
	}
	return valueOr(m.PBRMetallicRoughness.BaseColorFactor, white), m.PBRMetallicRoughness.BaseColorTexture
}

// material approximates a physically based material for fixed-function lighting.
func (r *gltfReader) material(index int) *Material {
	if r.materials[index] != nil {
		return r.materials[index]
	}
	given := lookUp(r, "material", r.doc.Materials, index)
	material := newMaterial()
	r.materials[index] = material
	color, texture := given.baseColor()
	material.Name = given.Name
	material.Diffuse = color
	material.TextureAlpha = AlphaBlends
	material.OneSided = !given.DoubleSided
	if given.AlphaMode != "BLEND" {
		material.Diffuse[3] = 1
		material.TextureAlpha = AlphaIgnored
	}
	if given.AlphaMode == "MASK" {
		material.TextureAlpha = AlphaCutsOut
	}
	if given.EmissiveTexture == nil { // otherwise the factor only scales the map
		copy(material.Emission[:], given.EmissiveFactor[:])
	}
	if roughness := valueOr(given.PBRMetallicRoughness.RoughnessFactor, 1); roughness < 1 {
		const smoothest = 0.01
		roughness = max(roughness, smoothest)
		material.Specular = Gloss
		material.Shininess = 2/(roughness*roughness) - 2
	}
	if valueOr(given.PBRMetallicRoughness.MetallicFactor, 1) > 0 {
		r.noteUnread("how metallic materials are")
	}
	if texture != nil {
		r.applyTexture(material, texture.Index)
	}
	return material
}

// applyTexture turns a failure into a warning, since the geometry can be shown without its texture.
func (r *gltfReader) applyTexture(material *Material, index int) {
	if r.err != nil {
		return
	}
	texture := lookUp(r, "texture", r.doc.Textures, index)
	if texture.Sampler != nil {
		sampler := lookUp(r, "sampler", r.doc.Samplers, *texture.Sampler)
		material.ClampTexture = sampler.WrapS == gltfClampToEdge && sampler.WrapT == gltfClampToEdge
	}
	if texture.Source != nil {
		material.Texture = r.image(*texture.Source)
	} else {
		r.fail("it has no PNG or JPEG image")
	}
	if r.err != nil {
		r.warn(r.Path, fmt.Sprintf("texture %d is left out: %v", index, r.err))
		material.Texture = nil
		r.err = nil
	}
}

func (r *gltfReader) image(index int) *Texture {
	t, known := r.images[index]
	if known {
		return t
	}
	given := lookUp(r, "image", r.doc.Images, index)
	name := fmt.Sprintf("%s: image %d", r.Path, index)
	switch {
	case r.err != nil:
	case given.BufferView != nil:
		if data, _ := r.bufferView(*given.BufferView); r.err == nil {
			t = r.newTexture(name, data, nil)
		}
	case isDataURI(given.URI):
		data, err := decodeDataURI(given.URI)
		t = r.newTexture(name, data, err)
	default:
		t = r.textureNamed(r.Path, r.fileName(given.URI))
	}
	r.images[index] = t
	return t
}
