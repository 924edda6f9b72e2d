package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// sizeNames holds the pnames with which one query asks for the fields of [pixel.Bits], in their order.
type sizeNames [8]Enum

var (
	textureSizeNames = sizeNames{
		TEXTURE_RED_SIZE,
		TEXTURE_GREEN_SIZE,
		TEXTURE_BLUE_SIZE,
		TEXTURE_ALPHA_SIZE,
		TEXTURE_LUMINANCE_SIZE,
		TEXTURE_INTENSITY_SIZE,
		TEXTURE_DEPTH_SIZE,
		TEXTURE_STENCIL_SIZE,
	}
	textureTypeNames = sizeNames{
		TEXTURE_RED_TYPE_ARB,
		TEXTURE_GREEN_TYPE_ARB,
		TEXTURE_BLUE_TYPE_ARB,
		TEXTURE_ALPHA_TYPE_ARB,
		TEXTURE_LUMINANCE_TYPE_ARB,
		TEXTURE_INTENSITY_TYPE_ARB,
		TEXTURE_DEPTH_TYPE_ARB,
	}
	renderbufferSizeNames = sizeNames{
		RENDERBUFFER_RED_SIZE,
		RENDERBUFFER_GREEN_SIZE,
		RENDERBUFFER_BLUE_SIZE,
		RENDERBUFFER_ALPHA_SIZE,
		6: RENDERBUFFER_DEPTH_SIZE,
		RENDERBUFFER_STENCIL_SIZE,
	}
	attachmentSizeNames = sizeNames{
		FRAMEBUFFER_ATTACHMENT_RED_SIZE,
		FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
		FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
		FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
		6: FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE,
		FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE,
	}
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

var textureBindingNames = [texture.TargetCount]Enum{
	texture.Line:      TEXTURE_BINDING_1D,
	texture.TwoD:      TEXTURE_BINDING_2D,
	texture.Rectangle: TEXTURE_BINDING_RECTANGLE_ARB,
	texture.Volume:    TEXTURE_BINDING_3D,
	texture.Cube:      TEXTURE_BINDING_CUBE_MAP,
}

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
		return texture.TwoD.MaxSize(c.engine.Info()), true
	case MAX_3D_TEXTURE_SIZE:
		return texture.Volume.MaxSize(c.engine.Info()), true
	case MAX_CUBE_MAP_TEXTURE_SIZE:
		return texture.Cube.MaxSize(c.engine.Info()), true
	case MAX_RENDERBUFFER_SIZE:
		return c.maxRenderbufferSize(), true
	case MAX_SAMPLES:
		return c.profile.MaxSamples, true
	case MAX_COLOR_ATTACHMENTS:
		return framebuffer.ColorPoints, true
	case MAX_DRAW_BUFFERS:
		return c.profile.MaxDrawBuffers, true
	case MAX_PIXEL_MAP_TABLE:
		return pixel.MaxMapSize, true
	case NUM_COMPRESSED_TEXTURE_FORMATS:
		return len(compressedFormats), true
	}
	return 0, false
}

func (c *Context) getFramebufferInteger(pname Enum) (value int, found bool) {
	drawn := &c.bound.Draw.Buffers().Draw
	if pname >= DRAW_BUFFER0 && pname < DRAW_BUFFER0+Enum(c.profile.MaxDrawBuffers) {
		return int(drawn[pname-DRAW_BUFFER0]), true
	}
	v := c.bound.Draw.Describe(drawn[0])
	hasWindow := c.bound.Draw.IsWindow()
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
		return int(c.bound.Read.Buffers().Read), true
	case DRAW_FRAMEBUFFER_BINDING:
		return int(c.bound.Draw.Name()), true
	case READ_FRAMEBUFFER_BINDING:
		return int(c.bound.Read.Name()), true
	case RENDERBUFFER_BINDING:
		if c.boundRenderbuffer == nil {
			return 0, true
		}
		return int(c.boundRenderbuffer.Name), true
	case DEPTH_BITS:
		return ifSo(v.HasDepth, v.DepthFormat.Bits().Depth)
	case STENCIL_BITS:
		return ifSo(v.HasStencil, v.StencilFormat.Bits().Stencil)
	case ACCUM_RED_BITS, ACCUM_GREEN_BITS, ACCUM_BLUE_BITS, ACCUM_ALPHA_BITS:
		return ifSo(c.engine.HasAccumulation(), accumulationBits)
	case DOUBLEBUFFER:
		return ifSo(hasWindow && c.bound.Draw.Window.DoubleBuffered, TRUE)
	case SAMPLE_BUFFERS:
		return ifSo(v.Samples > 0, 1)
	case SAMPLES:
		return v.Samples, true
	case RGBA_FLOAT_MODE_ARB:
		return ifSo(c.bound.Draw.DrawsFloats(), TRUE)
	case STEREO, AUX_BUFFERS, INDEX_BITS:
		return 0, true
	}
	if hasWindow {
		v.ColorFormat = framebuffer.WindowColorFormat(c.bound.Draw.Window) // whichever buffer is drawn to
	}
	if pname == FRAMEBUFFER_SRGB_CAPABLE_EXT {
		return ifSo(v.ColorFormat.SRGB, TRUE)
	}
	return componentSize(bufferBits(v.ColorFormat), pname, &colorBitsNames)
}

// getReadLayout names pixels that hold all that the read buffer does.
func (c *Context) getReadLayout(pname Enum) answer {
	v := c.bound.Read.Describe(c.bound.Read.Buffers().Read)
	switch {
	case !c.isComplete(&c.bound.Read) || !v.Has(pixel.Color):
		return c.invalid(INVALID_OPERATION)
	case pname == IMPLEMENTATION_COLOR_READ_FORMAT:
		return answerOf(c, RGBA)
	}
	return answerOf(c, readType(v.ColorFormat))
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
