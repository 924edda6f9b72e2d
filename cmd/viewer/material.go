package main

import (
	"image"

	"golang.org/x/image/draw"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// A materialBinder turns materials into GL state. It uploads each texture on first use.
type materialBinder struct {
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
func (b materialBinder) apply(material *model.Material) {
	ctx := b.ctx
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
	// The alpha test cuts out leaves and fences, which then need no sorting.
	setEnabled(ctx, gl.ALPHA_TEST, textured && material.TextureAlpha == model.AlphaCutsOut)
	if textured {
		ctx.AlphaFunc(gl.GREATER, alpha/2)
		b.bindTexture(material)
	}
}

func (b materialBinder) bindTexture(material *model.Material) {
	ctx := b.ctx
	if b.textures[material.Texture] == 0 {
		b.textures[material.Texture] = b.upload(material.Texture.Image)
	}
	ctx.BindTexture(gl.TEXTURE_2D, b.textures[material.Texture])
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

func (b materialBinder) upload(picture image.Image) uint32 {
	ctx := b.ctx
	var limit [1]int32
	ctx.GetIntegerv(gl.MAX_TEXTURE_SIZE, limit[:])
	side := int(limit[0])
	bounds := picture.Bounds()
	if max(bounds.Dx(), bounds.Dy()) > side {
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

func (b materialBinder) release() {
	for _, name := range b.textures {
		b.ctx.DeleteTextures([]uint32{name})
	}
}
