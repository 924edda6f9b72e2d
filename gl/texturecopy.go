package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) copyTexImage1D(target Enum, level int, internalFormat Enum, x, y, width, border int) {
	c.copyTexImage(1, target, level, internalFormat, gpu.RectAt(x, y, width, 1), border)
}

func (c *Context) copyTexImage2D(target Enum, level int, internalFormat Enum, x, y, width, height, border int) {
	c.copyTexImage(2, target, level, internalFormat, gpu.RectAt(x, y, width, height), border)
}

func (c *Context) copyTexImage(dimensions int, target Enum, level int, internalFormat Enum, from gpu.Rect, border int) {
	name, ok := c.nameImage(dimensions, target, level, false)
	_, known := pixel.InternalFormat(internalFormat)
	if !ok {
		return
	}
	if !c.require(known && !isComponentCount(internalFormat), INVALID_ENUM) {
		return
	}
	spec, ok := c.imageSpec(name, internalFormat, texture.Size{from.Width, from.Height, 1}, border)
	if !ok {
		return
	}
	if !c.checkImageSize(name, spec) {
		return
	}
	source, ok := c.textureSource(name, spec.Format.Base.Kind(), from)
	if !ok {
		return
	}
	image := c.defineImage(name, spec, gpu.Color)
	if image == nil {
		return
	}
	if !c.check(image.Zero(c.engine.Textures())) {
		return
	}
	c.engine.CopyToTexture(image, [3]int{}, &source, c.transfer())
	c.imageWritten(name)
}

func (c *Context) copyTexSubImage1D(target Enum, level, xoffset, x, y, width int) {
	c.copyTexSubImage(1, target, level, texture.BoxAt(xoffset, 0, 0, width, 1, 1), x, y)
}

func (c *Context) copyTexSubImage2D(target Enum, level, xoffset, yoffset, x, y, width, height int) {
	c.copyTexSubImage(2, target, level, texture.BoxAt(xoffset, yoffset, 0, width, height, 1), x, y)
}

func (c *Context) copyTexSubImage3D(target Enum, level, xoffset, yoffset, zoffset, x, y, width, height int) {
	c.copyTexSubImage(3, target, level, texture.BoxAt(xoffset, yoffset, zoffset, width, height, 1), x, y)
}

func (c *Context) copyTexSubImage(dimensions int, target Enum, level int, box texture.Box, x, y int) {
	name, ok := c.nameImage(dimensions, target, level, false)
	if !ok {
		return
	}
	image, box, ok := c.imagePart(name, box)
	if !ok {
		return
	}
	if source, ok := c.textureSource(name, image.Format.Base.Kind(), gpu.RectAt(x, y, box.Size[0], box.Size[1])); ok {
		c.engine.CopyToTexture(image, box.Origin, &source, c.transfer())
		c.imageWritten(name)
	}
}

func (c *Context) textureSource(name imageName, kind pixel.Kind, rect gpu.Rect) (engine.Source, bool) {
	return c.engine.SourceForTexture(c.boundTexture(name.Target).Image(name.face, name.level), kind, rect)
}
