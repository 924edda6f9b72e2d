package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// sizeNames holds the pnames with which one query asks for the fields of [pixel.Bits], in their order.
type sizeNames [8]Enum

var (
	textureSizeNames = sizeNames{TEXTURE_RED_SIZE, TEXTURE_GREEN_SIZE, TEXTURE_BLUE_SIZE, TEXTURE_ALPHA_SIZE,
		TEXTURE_LUMINANCE_SIZE, TEXTURE_INTENSITY_SIZE, TEXTURE_DEPTH_SIZE, TEXTURE_STENCIL_SIZE}
	textureTypeNames = sizeNames{TEXTURE_RED_TYPE_ARB, TEXTURE_GREEN_TYPE_ARB, TEXTURE_BLUE_TYPE_ARB, TEXTURE_ALPHA_TYPE_ARB,
		TEXTURE_LUMINANCE_TYPE_ARB, TEXTURE_INTENSITY_TYPE_ARB, TEXTURE_DEPTH_TYPE_ARB}
	renderbufferSizeNames = sizeNames{RENDERBUFFER_RED_SIZE, RENDERBUFFER_GREEN_SIZE, RENDERBUFFER_BLUE_SIZE,
		RENDERBUFFER_ALPHA_SIZE, 6: RENDERBUFFER_DEPTH_SIZE, RENDERBUFFER_STENCIL_SIZE}
	attachmentSizeNames = sizeNames{FRAMEBUFFER_ATTACHMENT_RED_SIZE, FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
		FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, 6: FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE}
	colorBitsNames = sizeNames{RED_BITS, GREEN_BITS, BLUE_BITS, ALPHA_BITS}
)

func componentSize(bits pixel.Bits, pname Enum, names *sizeNames) (size int, found bool) {
	i := slices.Index(names[:], pname)
	if i < 0 || pname == 0 {
		return 0, false
	}
	return [...]int{bits.Red, bits.Green, bits.Blue, bits.Alpha, bits.Luminance, bits.Intensity, bits.Depth, bits.Stencil}[i], true
}

// bufferBits returns the sizes of a format's components in a framebuffer, where luminance is red.
func bufferBits(format pixel.Internal) pixel.Bits {
	bits := format.Bits()
	bits.Red += bits.Luminance + bits.Intensity
	return bits
}

var textureBindingNames = [texture.TargetCount]Enum{texture.Line: TEXTURE_BINDING_1D, texture.TwoD: TEXTURE_BINDING_2D,
	texture.Rectangle: TEXTURE_BINDING_RECTANGLE_ARB, texture.Volume: TEXTURE_BINDING_3D, texture.Cube: TEXTURE_BINDING_CUBE_MAP}

// getPixelState answers Get for textures, pixel maps and framebuffers.
func (c *Context) getPixelState(pname Enum) (answer, bool) {
	if target := slices.Index(textureBindingNames[:], pname); target >= 0 {
		return answerOf(c, c.boundTexture(texture.Target(target)).Name), true
	}
	if pname >= PIXEL_MAP_I_TO_I_SIZE && pname <= PIXEL_MAP_A_TO_A_SIZE {
		return answerOf(c, len(c.pixelMaps.Table(pixel.Map(pname-PIXEL_MAP_I_TO_I_SIZE)))), true
	}
	if pname == COMPRESSED_TEXTURE_FORMATS {
		return answerOf(c, compressedFormats...), true
	}
	if pname == IMPLEMENTATION_COLOR_READ_FORMAT || pname == IMPLEMENTATION_COLOR_READ_TYPE {
		return c.getReadLayout(pname), true
	}
	value, found := c.getImageLimit(pname)
	if !found {
		value, found = c.getFramebufferInteger(pname)
	}
	return answerOf(c, value), found
}

func (c *Context) getImageLimit(pname Enum) (value int, found bool) {
	switch pname {
	case MAX_TEXTURE_SIZE, MAX_RECTANGLE_TEXTURE_SIZE_ARB:
		return texture.TwoD.MaxSize(c.info), true
	case MAX_3D_TEXTURE_SIZE:
		return texture.Volume.MaxSize(c.info), true
	case MAX_CUBE_MAP_TEXTURE_SIZE:
		return texture.Cube.MaxSize(c.info), true
	case MAX_RENDERBUFFER_SIZE:
		return c.maxRenderbufferSize(), true
	case MAX_SAMPLES:
		return c.maxSamples(), true
	case MAX_COLOR_ATTACHMENTS:
		return colorAttachments, true
	case MAX_DRAW_BUFFERS:
		return c.info.MaxColorOutputs, true
	case MAX_PIXEL_MAP_TABLE:
		return pixel.MaxMapSize, true
	case NUM_COMPRESSED_TEXTURE_FORMATS:
		return len(compressedFormats), true
	}
	return 0, false
}

func (c *Context) getFramebufferInteger(pname Enum) (value int, found bool) {
	f := c.drawFramebuffer
	drawn := &c.buffersOf(c.drawFramebuffer).draw
	if pname >= DRAW_BUFFER0 && pname < DRAW_BUFFER0+Enum(c.info.MaxColorOutputs) {
		return int(drawn[pname-DRAW_BUFFER0]), true
	}
	v := describeFramebuffer(f, c.draw, drawn[0])
	hasWindow := f == nil && c.draw != nil
	ifSo := func(condition bool, value int) (int, bool) {
		if !condition {
			value = 0
		}
		return value, true
	}
	switch pname {
	case DRAW_BUFFER:
		return int(drawn[0]), true
	case READ_BUFFER:
		return int(c.buffersOf(c.readFramebuffer).read), true
	case DRAW_FRAMEBUFFER_BINDING:
		return int(f.nameOrZero()), true
	case READ_FRAMEBUFFER_BINDING:
		return int(c.readFramebuffer.nameOrZero()), true
	case RENDERBUFFER_BINDING:
		return int(c.boundRenderbuffer.nameOrZero()), true
	case DEPTH_BITS:
		return ifSo(v.depth, v.depthFormat.Bits().Depth)
	case STENCIL_BITS:
		return ifSo(v.stencil, v.stencilFormat.Bits().Stencil)
	case ACCUM_RED_BITS, ACCUM_GREEN_BITS, ACCUM_BLUE_BITS, ACCUM_ALPHA_BITS:
		return ifSo(c.hasAccumulation(), accumulationBits)
	case DOUBLEBUFFER:
		return ifSo(hasWindow && c.draw.DoubleBuffered, TRUE)
	case SAMPLE_BUFFERS:
		return ifSo(v.knownSamples > 0, 1)
	case SAMPLES:
		return v.knownSamples, true
	case RGBA_FLOAT_MODE_ARB:
		return ifSo(c.drawsFloats(), TRUE)
	case STEREO, AUX_BUFFERS, INDEX_BITS:
		return 0, true
	}
	if hasWindow {
		v.colorFormat = windowColorFormat(c.draw) // whichever buffer is drawn to
	}
	if pname == FRAMEBUFFER_SRGB_CAPABLE_EXT {
		return ifSo(v.colorFormat.SRGB, TRUE)
	}
	return componentSize(bufferBits(v.colorFormat), pname, &colorBitsNames)
}

// getReadLayout names pixels that hold all that the read buffer does.
func (c *Context) getReadLayout(pname Enum) answer {
	f := c.readFramebuffer
	v := describeFramebuffer(f, c.read, c.buffersOf(f).read)
	switch {
	case c.framebufferStatus(f, c.read) != FRAMEBUFFER_COMPLETE || !v.has(pixel.Color):
		return c.invalid(INVALID_OPERATION)
	case pname == IMPLEMENTATION_COLOR_READ_FORMAT:
		return answerOf(c, RGBA)
	}
	return answerOf(c, readType(v.colorFormat))
}

func readType(format pixel.Internal) Enum {
	if format.Bits().Red > 8 || format.IsFloat() {
		return FLOAT
	}
	return UNSIGNED_BYTE
}

// componentType is the type of a format's colour or depth.
func componentType(format pixel.Internal) Enum {
	if format.IsFloat() {
		return FLOAT
	}
	return UNSIGNED_NORMALIZED
}
