package main

import (
	"image"

	"golang.org/x/image/draw"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// A palette turns materials into GL state. It uploads each texture on first use.
type palette struct {
	ctx      *gl.Context
	textures map[*model.Texture]uint32
}

func setEnabled(ctx *gl.Context, capability gl.Enum, on bool) {
	if on {
		ctx.Enable(capability)
	} else {
		ctx.Disable(capability)
	}
}

// apply sets the material. Its diffuse colour is the current colour, which vertices may override.
func (p palette) apply(material *model.Material) {
	ctx := p.ctx
	alpha := material.Opacity()
	ctx.Color4f(material.Diffuse[0], material.Diffuse[1], material.Diffuse[2], alpha)
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.EMISSION, material.Emission[:])
	// With an exponent under 1, a highlight would cover every lit face and wash out its colour.
	specular := model.Color{}
	shininess := float32(1)
	if material.Shininess >= 1 {
		specular = material.Specular
		shininess = min(material.Shininess, 128)
	}
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.SPECULAR, specular[:])
	ctx.Materialf(gl.FRONT_AND_BACK, gl.SHININESS, shininess)

	setEnabled(ctx, gl.BLEND, material.IsTranslucent())
	ctx.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	ctx.DepthMask(!material.IsTranslucent())

	textured := material.Texture != nil
	setEnabled(ctx, gl.TEXTURE_2D, textured)
	setEnabled(ctx, gl.ALPHA_TEST, textured && material.TextureAlpha == model.AlphaCutsOut) // cuts out leaves and fences with no need to sort them
	if textured {
		ctx.AlphaFunc(gl.GREATER, alpha/2)
		p.bindTexture(material)
	}
}

func (p palette) bindTexture(material *model.Material) {
	ctx := p.ctx
	if p.textures[material.Texture] == 0 {
		p.textures[material.Texture] = p.upload(material.Texture.Image)
	}
	ctx.BindTexture(gl.TEXTURE_2D, p.textures[material.Texture])
	wrap := gl.REPEAT
	if material.ClampTexture {
		wrap = gl.CLAMP_TO_EDGE
	}
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap)
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap)

	// An image's first row is its top, and a model's t counts from the bottom.
	ctx.MatrixMode(gl.TEXTURE)
	ctx.LoadIdentity()
	ctx.Translatef(material.TextureOffset[0], 1-material.TextureOffset[1], 0)
	ctx.Scalef(material.TextureScale[0], -material.TextureScale[1], 1)
	ctx.MatrixMode(gl.MODELVIEW)
}

func (p palette) upload(picture image.Image) uint32 {
	ctx := p.ctx
	var limit [1]int32
	ctx.GetIntegerv(gl.MAX_TEXTURE_SIZE, limit[:])
	if bounds, side := picture.Bounds(), int(limit[0]); max(bounds.Dx(), bounds.Dy()) > side {
		smaller := image.NewNRGBA(image.Rect(0, 0, min(bounds.Dx(), side), min(bounds.Dy(), side)))
		draw.ApproxBiLinear.Scale(smaller, smaller.Rect, picture, bounds, draw.Src, nil)
		picture = smaller
	}
	var name [1]uint32
	ctx.GenTextures(name[:])
	ctx.BindTexture(gl.TEXTURE_2D, name[0])
	ctx.TexParameteri(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, gl.TRUE)
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	ctx.TexImage(gl.TEXTURE_2D, 0, picture)
	return name[0]
}

func (p palette) release() {
	for _, name := range p.textures {
		p.ctx.DeleteTextures([]uint32{name})
	}
}
