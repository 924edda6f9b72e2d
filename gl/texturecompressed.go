package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// compressedFormats lists the formats fit for general use. DXT1 with alpha is not one: it blackens
// transparent texels. Nor are those of EXT_texture_sRGB, as it says.
var compressedFormats = []Enum{COMPRESSED_RGB_S3TC_DXT1_EXT, COMPRESSED_RGBA_S3TC_DXT3_EXT, COMPRESSED_RGBA_S3TC_DXT5_EXT}

// requireBlocks checks that a format has blocks, which only two-dimensional images can.
func (c *Context) requireBlocks(dimensions int, format Enum) bool {
	internal, _ := pixel.InternalFormat(format)
	return c.require(internal.Compression != pixel.Uncompressed && dimensions == 2, INVALID_ENUM)
}

func (c *Context) compressedTexImage1D(target Enum, level int, format Enum, width, border, imageSize int, data Data) {
	c.compressedTexImage(1, target, level, format, texture.Size{width, 1, 1}, border, imageSize, data)
}

func (c *Context) compressedTexImage2D(target Enum, level int, format Enum, width, height, border, imageSize int, data Data) {
	c.compressedTexImage(2, target, level, format, texture.Size{width, height, 1}, border, imageSize, data)
}

func (c *Context) compressedTexImage3D(target Enum, level int, format Enum, width, height, depth, border, imageSize int, data Data) {
	c.compressedTexImage(3, target, level, format, texture.Size{width, height, depth}, border, imageSize, data)
}

func (c *Context) compressedTexImage(dimensions int, target Enum, level int, format Enum, size texture.Size, border, imageSize int, data Data) {
	name, ok := c.nameImage(dimensions, target, level, true)
	if !ok {
		return
	}
	if !c.requireBlocks(dimensions, format) {
		return
	}
	spec, ok := c.imageSpec(name, format, size, border)
	if !ok {
		return
	}
	if !c.require(imageSize == spec.Format.Compression.Size(size[0], size[1]), INVALID_VALUE) {
		return
	}
	if !c.checkImageSize(name, spec) {
		return
	}
	blocks, ok := c.source(data, c.unpackBuffer, imageSize)
	if !ok {
		return
	}
	image := c.defineImage(name, spec, gpu.Color)
	if image == nil {
		return
	}
	if len(blocks) == 0 {
		c.check(image.Zero(c.engine.Textures()))
	} else {
		c.writeBlocks(name, image, image.Whole(), blocks)
	}
}

func (c *Context) compressedTexSubImage1D(target Enum, level, x, width int, format Enum, imageSize int, data Data) {
	c.compressedTexSubImage(1, target, level, texture.BoxAt(x, 0, 0, width, 1, 1), format, imageSize, data)
}

func (c *Context) compressedTexSubImage2D(target Enum, level, x, y, width, height int, format Enum, imageSize int, data Data) {
	c.compressedTexSubImage(2, target, level, texture.BoxAt(x, y, 0, width, height, 1), format, imageSize, data)
}

func (c *Context) compressedTexSubImage3D(target Enum, level, x, y, z, width, height, depth int, format Enum, imageSize int, data Data) {
	c.compressedTexSubImage(3, target, level, texture.BoxAt(x, y, z, width, height, depth), format, imageSize, data)
}

func (c *Context) compressedTexSubImage(dimensions int, target Enum, level int, box texture.Box, format Enum, imageSize int, data Data) {
	name, ok := c.nameImage(dimensions, target, level, false)
	if !ok {
		return
	}
	if !c.requireBlocks(dimensions, format) {
		return
	}
	image, box, ok := c.imagePart(name, box)
	if !ok {
		return
	}
	if !c.require(format == image.Format.Name, INVALID_OPERATION) {
		return
	}
	if !c.require(imageSize == image.Format.Compression.Size(box.Size[0], box.Size[1]), INVALID_VALUE) {
		return
	}
	blocks, _ := c.source(data, c.unpackBuffer, imageSize)
	c.writeBlocks(name, image, box, blocks)
}

func (c *Context) writeBlocks(name imageName, image *texture.Image, box texture.Box, blocks []byte) {
	if len(blocks) == 0 {
		return
	}
	if !c.check(image.WriteBlocks(c.engine.Textures(), box, blocks)) {
		return
	}
	c.imageWritten(name)
}

func (c *Context) getCompressedTexImage(target Enum, level int, data Data) {
	name, ok := c.nameImage(0, target, level, false)
	if !ok {
		return
	}
	image := c.boundTexture(name.Target).Image(name.face, level)
	if !c.require(image != nil && image.Format.Compression != pixel.Uncompressed, INVALID_OPERATION) {
		return
	}
	blocks, _ := c.sink(data, c.packBuffer, image.Format.Compression.Size(image.Size[0], image.Size[1]))
	if len(blocks) > 0 {
		c.check(image.ReadBlocks(c.engine.Textures(), blocks))
	}
}
