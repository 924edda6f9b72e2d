package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) copyTexImage1D(target Enum, level int, internalFormat Enum, x, y, width, border int) {
	c.copyTexImage(1, target, level, internalFormat, rectAt(x, y, width, 1), border)
}

func (c *Context) copyTexImage2D(target Enum, level int, internalFormat Enum, x, y, width, height, border int) {
	c.copyTexImage(2, target, level, internalFormat, rectAt(x, y, width, height), border)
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
	if !c.check(image.Zero(c.textureDevice())) {
		return
	}
	c.copyToImage(image, [3]int{}, &source)
	c.imageWritten(name)
}

func (c *Context) copyTexSubImage1D(target Enum, level, xoffset, x, y, width int) {
	c.copyTexSubImage(1, target, level, boxAt(xoffset, 0, 0, width, 1, 1), x, y)
}

func (c *Context) copyTexSubImage2D(target Enum, level, xoffset, yoffset, x, y, width, height int) {
	c.copyTexSubImage(2, target, level, boxAt(xoffset, yoffset, 0, width, height, 1), x, y)
}

func (c *Context) copyTexSubImage3D(target Enum, level, xoffset, yoffset, zoffset, x, y, width, height int) {
	c.copyTexSubImage(3, target, level, boxAt(xoffset, yoffset, zoffset, width, height, 1), x, y)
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
	if source, ok := c.textureSource(name, image.Format.Base.Kind(), rectAt(x, y, box.Size[0], box.Size[1])); ok {
		c.copyToImage(image, box.Origin, &source)
		c.imageWritten(name)
	}
}

// textureSource is readSource for a copy into a texture. If that is the image being read, the pixels
// are moved out of the way first.
func (c *Context) textureSource(name imageName, kind pixel.Kind, rect gpu.Rect) (source pixelSource, ok bool) {
	source, ok = c.readSource(kind, rect)
	if !ok || source.Empty() {
		return source, ok
	}
	if image := c.boundTexture(name.Target).Image(name.face, name.level); image != nil && !image.Size.Empty() {
		if place := image.Region(image.Whole()); place.Image == source.Image && place.Level == source.Level {
			source.Region, ok = c.stage(source.Region, false)
		}
	}
	return source, ok
}

func (c *Context) copyToImage(image *texture.Image, origin [3]int, source *pixelSource) {
	if source.Empty() {
		return
	}
	if !c.check(image.Widen(c.textureDevice())) {
		return
	}
	to := image.Region(boxAt(origin[0]+source.skipX, origin[1]+source.skipY, origin[2], source.Width, source.Height, 1))
	image.Touch()
	// A device converts between formats of colour, but not of depth.
	if format := image.Format.Storage; c.transfer().Changes(source.kind) || format.IsDepth() && format != source.format.Storage {
		if _, texels, ok := c.fetch(source, format, c.transfer()); ok {
			c.check(c.device().Write(to, texels))
		}
	} else if c.check(c.device().Copy(to, source.Region)) {
		c.fillChannels(to, source.stray()&^image.Format.Base.Missing())
	}
}
