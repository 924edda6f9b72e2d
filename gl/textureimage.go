package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// maxImageBytes bounds one texture image or renderbuffer. A larger one is OUT_OF_MEMORY at once.
const maxImageBytes = 1 << 30

type proxyLevel struct {
	target texture.Target
	level  int
}

// An imageName is the place of an image in a texture.
type imageName struct {
	imageTarget
	level int
}

func (c *Context) requireLevel(target texture.Target, level int) bool {
	return c.require(level >= 0 && level < target.Levels(c.engine.Info()), INVALID_VALUE)
}

// nameImage checks the target and level of a command for some dimensions, or for any if that is 0.
func (c *Context) nameImage(dimensions int, targetName Enum, level int, allowProxy bool) (imageName, bool) {
	target, ok := parseImageTarget(targetName)
	ok = ok && (dimensions == 0 || dimensions == target.Dimensions()) && (allowProxy || !target.proxy)
	if !c.require(ok, INVALID_ENUM) {
		return imageName{}, false
	}
	return imageName{target, level}, c.requireLevel(target.Target, level)
}

// isComponentCount reports whether an internal format is one of OpenGL 1.0's, which only TexImage takes.
func isComponentCount(internalFormat Enum) bool { return internalFormat <= 4 }

// internalFormat looks an internal format up, as the device holds it.
func (c *Context) internalFormat(name Enum) (pixel.Internal, bool) {
	format, known := pixel.InternalFormat(name)
	return format.On(&c.engine.Info().Features), known
}

// imageSpec checks the arguments that describe a new image, but for the limits of its size.
func (c *Context) imageSpec(name imageName, internalFormat Enum, size texture.Size, border int) (texture.Spec, bool) {
	format, known := c.internalFormat(internalFormat)
	kind := format.Base.Kind()
	target := name.Target
	compressed := format.Compression != pixel.Uncompressed
	mayHaveBorder := target != texture.Rectangle && !c.profile.NoTextureBorders
	switch {
	case !known || kind == pixel.Stencil:
		c.fail(INVALID_VALUE)
	case min(size[0], size[1], size[2]) < 0:
		c.fail(INVALID_VALUE)
	case border < 0 || border > 1 || border == 1 && !mayHaveBorder:
		c.fail(INVALID_VALUE)
	case kind != pixel.Color && target == texture.Volume:
		c.fail(INVALID_OPERATION)
	case compressed && target != texture.TwoD && target != texture.Cube:
		c.fail(INVALID_ENUM)
	case compressed && border != 0:
		c.fail(INVALID_OPERATION)
	default:
		return texture.Spec{Format: format, Size: size, Border: border}, true
	}
	return texture.Spec{}, false
}

// checkImageSize checks the size of a new image and reports whether it is to be made. A proxy never is: it
// records the outcome instead of failing.
func (c *Context) checkImageSize(name imageName, spec texture.Spec) bool {
	code := c.imageSizeError(name, spec)
	if !name.proxy {
		return c.require(code == NO_ERROR, code)
	}
	if code != NO_ERROR {
		spec = texture.Spec{}
	}
	c.proxies[proxyLevel{name.Target, name.level}] = spec
	return false
}

func (c *Context) imageSizeError(name imageName, spec texture.Spec) Enum {
	info := c.engine.Info()
	inner := spec.Size.Grow(name.Target, -spec.Border)
	bytes := int64(inner[0]*inner[1]) * int64(inner[2]*name.Faces()*spec.Format.Storage.RowSize(1))
	switch {
	case slices.Min(inner[:]) < 0:
		return INVALID_VALUE
	case slices.Max(inner[:]) > name.MaxSize(info)>>name.level:
		return INVALID_VALUE
	case name.Target == texture.Cube && inner[0] != inner[1]:
		return INVALID_VALUE
	case bytes > maxImageBytes:
		return OUT_OF_MEMORY
	case slices.Max(spec.Size[:]) > name.MaxStoredSize(info):
		return OUT_OF_MEMORY
	}
	return NO_ERROR
}

// defineImage returns nil if there is no memory for the image.
func (c *Context) defineImage(name imageName, spec texture.Spec, given gpu.Format) *texture.Image {
	image, err := c.boundTexture(name.Target).Define(c.engine.Textures(), name.face, name.level, spec, given)
	c.engine.Invalidate(engine.SharedImages)
	c.check(err)
	return image
}

// imagePart checks a part of an existing image, and returns it with its origin counted from the border.
func (c *Context) imagePart(name imageName, box texture.Box) (*texture.Image, texture.Box, bool) {
	image := c.boundTexture(name.Target).Image(name.face, name.level)
	if !c.require(min(box.Size[0], box.Size[1], box.Size[2]) >= 0, INVALID_VALUE) {
		return nil, box, false
	}
	if !c.require(image != nil, INVALID_OPERATION) {
		return nil, box, false
	}
	inside, wholeBlocks := true, true
	for axis := range name.Dimensions() {
		box.Origin[axis] += image.Border
		start := box.Origin[axis]
		end := box.Origin[axis] + box.Size[axis]
		inside = inside && start >= 0 && end <= image.Size[axis]
		wholeBlocks = wholeBlocks && start%pixel.BlockSide == 0 && (end%pixel.BlockSide == 0 || end == image.Size[axis])
	}
	if !c.require(inside, INVALID_VALUE) {
		return nil, box, false
	}
	return image, box, c.require(wholeBlocks || image.Format.Compression == pixel.Uncompressed, INVALID_OPERATION)
}

// imageWritten makes the mipmaps that GENERATE_MIPMAP asks for.
func (c *Context) imageWritten(name imageName) {
	if t := c.boundTexture(name.Target); t.GenerateMipmap && name.level == t.BaseLevel {
		c.check(t.Generate(c.engine.Textures(), name.face))
	}
}

// textureTransfer returns the operations for pixels on their way to a texture. Only its format clamps them.
func (c *Context) textureTransfer() pixel.Operations {
	operations := c.transfer()
	operations.Unclamped = true
	return operations
}

// texturePixels checks the format and type of texels in client memory against an image's format.
func (c *Context) texturePixels(format, xtype Enum, internal pixel.Internal) (pixel.Layout, bool) {
	layout, ok := c.pixelLayout(format, xtype)
	if !ok {
		return layout, false
	}
	kindsMatch := layout.Kind().IsColor() == internal.Base.Kind().IsColor()
	return layout, c.require(kindsMatch && format != STENCIL_INDEX, INVALID_OPERATION)
}

func (c *Context) texImage1D(target Enum, level, internalFormat, width, border int, format, xtype Enum, pixels Data) {
	c.texImage(1, target, level, Enum(internalFormat), texture.Size{width, 1, 1}, border, format, xtype, pixels)
}

func (c *Context) texImage2D(target Enum, level, internalFormat, width, height, border int, format, xtype Enum, pixels Data) {
	c.texImage(2, target, level, Enum(internalFormat), texture.Size{width, height, 1}, border, format, xtype, pixels)
}

func (c *Context) texImage3D(target Enum, level, internalFormat, width, height, depth, border int, format, xtype Enum, pixels Data) {
	c.texImage(3, target, level, Enum(internalFormat), texture.Size{width, height, depth}, border, format, xtype, pixels)
}

func (c *Context) texImage(dimensions int, target Enum, level int, internalFormat Enum, size texture.Size, border int, format, xtype Enum, pixels Data) {
	name, ok := c.nameImage(dimensions, target, level, true)
	if !ok {
		return
	}
	if c.profile.PixelsChooseFormat {
		internalFormat, ok = c.sizeFormatOfES(internalFormat, format, xtype)
		if !ok {
			return
		}
	}
	spec, ok := c.imageSpec(name, internalFormat, size, border)
	if !ok {
		return
	}
	if c.profile.PixelsChooseFormat && format == BGRA {
		spec.Format.Name = BGRA // which later updates must match
	}
	layout, ok := c.texturePixels(format, xtype, spec.Format)
	if !ok {
		return
	}
	if !c.checkImageSize(name, spec) {
		return
	}
	r := clientRectangle(dimensions, layout, c.state.Unpack, size)
	memory, ok := c.unpackMemory(r, pixels)
	if !ok {
		return
	}
	given := texture.Pixels{Rectangle: r, Memory: memory, Operations: c.textureTransfer()}
	image := c.defineImage(name, spec, given.Format())
	if image == nil {
		return
	}
	if len(memory) > 0 {
		c.check(image.Write(c.engine.Textures(), image.Whole(), &given))
	} else {
		c.check(image.Zero(c.engine.Textures()))
	}
	c.imageWritten(name)
}

func (c *Context) texSubImage1D(target Enum, level, x, width int, format, xtype Enum, pixels Data) {
	c.texSubImage(1, target, level, texture.BoxAt(x, 0, 0, width, 1, 1), format, xtype, pixels)
}

func (c *Context) texSubImage2D(target Enum, level, x, y, width, height int, format, xtype Enum, pixels Data) {
	c.texSubImage(2, target, level, texture.BoxAt(x, y, 0, width, height, 1), format, xtype, pixels)
}

func (c *Context) texSubImage3D(target Enum, level, x, y, z, width, height, depth int, format, xtype Enum, pixels Data) {
	c.texSubImage(3, target, level, texture.BoxAt(x, y, z, width, height, depth), format, xtype, pixels)
}

func (c *Context) texSubImage(dimensions int, target Enum, level int, box texture.Box, format, xtype Enum, pixels Data) {
	name, ok := c.nameImage(dimensions, target, level, false)
	if !ok {
		return
	}
	image, box, ok := c.imagePart(name, box)
	if !ok {
		return
	}
	layout, ok := c.texturePixels(format, xtype, image.Format)
	if !ok {
		return
	}
	if c.profile.PixelsChooseFormat && !c.requireUpdateOfES(image.Format, format, xtype) {
		return
	}
	r := clientRectangle(dimensions, layout, c.state.Unpack, box.Size)
	if memory, _ := c.unpackMemory(r, pixels); len(memory) > 0 {
		c.check(image.Write(c.engine.Textures(), box, &texture.Pixels{
			Rectangle:  r,
			Memory:     memory,
			Operations: c.textureTransfer(),
		}))
		c.imageWritten(name)
	}
}

// getTexImage applies no transfer operations, and so takes luminance from red alone (section 6.1.4).
func (c *Context) getTexImage(target Enum, level int, format, xtype Enum, pixels Data) {
	name, ok := c.nameImage(0, target, level, false)
	if !ok {
		return
	}
	layout, ok := c.pixelLayout(format, xtype)
	if !ok {
		return
	}
	if !c.require(format != COLOR_INDEX && format != STENCIL_INDEX, INVALID_ENUM) {
		return
	}
	image := c.boundTexture(name.Target).Image(name.face, level)
	if image == nil || image.Size.Empty() {
		return
	}
	has, wants := image.Format.Base.Kind(), layout.Kind()
	if !c.require(wants == has || wants == pixel.Depth && has == pixel.DepthStencil, INVALID_OPERATION) {
		return
	}
	r := clientRectangle(name.Dimensions(), layout, c.state.Pack, image.Size)
	base := image.Format.Base
	if layout.HasLuminance() {
		base = base.RedAsLuminance()
	}
	if !c.requirePackRoom(r, pixels) {
		return
	}
	c.readRegion(image.Region(image.Whole()), base, r, pixel.Operations{Unclamped: true}, pixels)
}
