package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/object/pixel"
)

// OpenGL ES 2.0 is nearly a subset of OpenGL 2.1. This file has what it does in another way, and what it must refuse
// because programs ask in order to learn what they have.

// halfFloatOES is OES_texture_half_float's own name for the type.
const halfFloatOES = 0x8D61

// esFormats gives the internal format for each format of TexImage, with unsigned bytes, halves and floats.
var esFormats = map[Enum][3]Enum{
	ALPHA:           {ALPHA, ALPHA16F_ARB, ALPHA32F_ARB},
	LUMINANCE:       {LUMINANCE, LUMINANCE16F_ARB, LUMINANCE32F_ARB},
	LUMINANCE_ALPHA: {LUMINANCE_ALPHA, LUMINANCE_ALPHA16F_ARB, LUMINANCE_ALPHA32F_ARB},
	RED:             {RED, R16F, R32F},
	RG:              {RG, RG16F, RG32F},
	RGB:             {RGB, RGB16F_ARB, RGB32F_ARB},
	RGBA:            {RGBA, RGBA16F_ARB, RGBA32F_ARB},
	BGRA:            {RGBA},
	SRGB:            {SRGB},
	SRGB_ALPHA:      {SRGB_ALPHA},
}

// esTypes lists the types of pixels.
var esTypes = []Enum{UNSIGNED_BYTE, halfFloatOES, FLOAT, UNSIGNED_SHORT_5_6_5, UNSIGNED_SHORT_4_4_4_4, UNSIGNED_SHORT_5_5_5_1,
	UNSIGNED_SHORT, UNSIGNED_INT, UNSIGNED_INT_24_8}

// sizeFormatOfES returns the internal format of a new image. In OpenGL ES the pixels decide it.
func (c *Context) sizeFormatOfES(internalFormat, format, xtype Enum) (_ Enum, ok bool) {
	sized, isColor := esFormats[format]
	size := slices.Index(esTypes, xtype)
	if !c.require((isColor || format == DEPTH_COMPONENT || format == DEPTH_STENCIL) && size >= 0, INVALID_ENUM) {
		return 0, false
	}
	named, known := pixel.InternalFormat(internalFormat)
	var chosen Enum
	switch forDepth := xtype == UNSIGNED_SHORT || xtype == UNSIGNED_INT || xtype == UNSIGNED_INT_24_8; {
	case !c.require(known || internalFormat == BGRA, INVALID_VALUE):
		return 0, false
	case named.Compression != pixel.Uncompressed: // as EXT_texture_compression_s3tc allows
		chosen = internalFormat
	case internalFormat != format || isColor == forDepth:
	case !isColor:
		chosen = format
	case size < len(sized):
		chosen = sized[size]
	default:
		chosen = sized[0]
	}
	return chosen, c.require(chosen != 0, INVALID_OPERATION)
}

// requireUpdateOfES checks that TexSubImage has pixels of the format with which the image was made.
func (c *Context) requireUpdateOfES(image pixel.Internal, format, xtype Enum) bool {
	name, ok := c.sizeFormatOfES(format, format, xtype)
	given, _ := pixel.InternalFormat(name)
	matches := given.Base == image.Base && (format == BGRA) == (image.Name == BGRA)
	return ok && c.require(matches || image.Compression != pixel.Uncompressed, INVALID_OPERATION)
}

// layoutInGL returns OpenGL's names for a format and type of pixels.
func layoutInGL(format, xtype Enum) (_, _ Enum) {
	switch format {
	case SRGB:
		format = RGB
	case SRGB_ALPHA:
		format = RGBA
	}
	if xtype == halfFloatOES {
		xtype = HALF_FLOAT
	}
	return format, xtype
}

func isRenderableInES(base pixel.Base) bool {
	return base != ALPHA && base != LUMINANCE && base != LUMINANCE_ALPHA
}

// isReadableInES reports whether ReadPixels takes a format and type for a buffer.
func isReadableInES(format, xtype Enum, buffer pixel.Internal) bool {
	return format == RGBA && xtype == readType(buffer) || (format == RGBA || format == BGRA) && xtype == UNSIGNED_BYTE ||
		format == BGRA && (xtype == UNSIGNED_SHORT_4_4_4_4_REV || xtype == UNSIGNED_SHORT_1_5_5_5_REV)
}

// esCapabilities lists what Enable takes.
var esCapabilities = []Enum{BLEND, CULL_FACE, DEPTH_TEST, DITHER, POLYGON_OFFSET_FILL, SAMPLE_ALPHA_TO_COVERAGE, SAMPLE_COVERAGE,
	SCISSOR_TEST, STENCIL_TEST, DEBUG_OUTPUT, DEBUG_OUTPUT_SYNCHRONOUS}

// esVariables lists what else Get takes, in the order of the state tables, and then for the extensions.
var esVariables = []Enum{
	ARRAY_BUFFER_BINDING, ELEMENT_ARRAY_BUFFER_BINDING, VIEWPORT, DEPTH_RANGE,
	LINE_WIDTH, CULL_FACE_MODE, FRONT_FACE, POLYGON_OFFSET_FACTOR, POLYGON_OFFSET_UNITS, SAMPLE_COVERAGE_VALUE, SAMPLE_COVERAGE_INVERT,
	TEXTURE_BINDING_2D, TEXTURE_BINDING_CUBE_MAP, ACTIVE_TEXTURE, SCISSOR_BOX,
	STENCIL_FUNC, STENCIL_VALUE_MASK, STENCIL_REF, STENCIL_FAIL, STENCIL_PASS_DEPTH_FAIL, STENCIL_PASS_DEPTH_PASS,
	STENCIL_BACK_FUNC, STENCIL_BACK_VALUE_MASK, STENCIL_BACK_REF, STENCIL_BACK_FAIL, STENCIL_BACK_PASS_DEPTH_FAIL, STENCIL_BACK_PASS_DEPTH_PASS,
	DEPTH_FUNC, BLEND_SRC_RGB, BLEND_SRC_ALPHA, BLEND_DST_RGB, BLEND_DST_ALPHA, BLEND_EQUATION_RGB, BLEND_EQUATION_ALPHA, BLEND_COLOR,
	COLOR_WRITEMASK, DEPTH_WRITEMASK, STENCIL_WRITEMASK, STENCIL_BACK_WRITEMASK, COLOR_CLEAR_VALUE, DEPTH_CLEAR_VALUE, STENCIL_CLEAR_VALUE,
	UNPACK_ALIGNMENT, PACK_ALIGNMENT, CURRENT_PROGRAM, GENERATE_MIPMAP_HINT,
	SUBPIXEL_BITS, MAX_TEXTURE_SIZE, MAX_CUBE_MAP_TEXTURE_SIZE, MAX_VIEWPORT_DIMS, ALIASED_POINT_SIZE_RANGE, ALIASED_LINE_WIDTH_RANGE,
	SAMPLE_BUFFERS, SAMPLES, COMPRESSED_TEXTURE_FORMATS, NUM_COMPRESSED_TEXTURE_FORMATS,
	SHADER_BINARY_FORMATS, NUM_SHADER_BINARY_FORMATS, SHADER_COMPILER, MAX_VERTEX_ATTRIBS, MAX_VERTEX_UNIFORM_VECTORS, MAX_VARYING_VECTORS,
	MAX_COMBINED_TEXTURE_IMAGE_UNITS, MAX_VERTEX_TEXTURE_IMAGE_UNITS, MAX_TEXTURE_IMAGE_UNITS, MAX_FRAGMENT_UNIFORM_VECTORS, MAX_RENDERBUFFER_SIZE,
	RED_BITS, GREEN_BITS, BLUE_BITS, ALPHA_BITS, DEPTH_BITS, STENCIL_BITS, IMPLEMENTATION_COLOR_READ_TYPE, IMPLEMENTATION_COLOR_READ_FORMAT,
	RENDERBUFFER_BINDING, FRAMEBUFFER_BINDING,

	VERTEX_ARRAY_BINDING, FRAGMENT_SHADER_DERIVATIVE_HINT, MAX_TEXTURE_MAX_ANISOTROPY_EXT, UNPACK_ROW_LENGTH, UNPACK_SKIP_ROWS, UNPACK_SKIP_PIXELS,
	DEBUG_LOGGED_MESSAGES, DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, DEBUG_GROUP_STACK_DEPTH,
	MAX_DEBUG_MESSAGE_LENGTH, MAX_DEBUG_LOGGED_MESSAGES, MAX_DEBUG_GROUP_STACK_DEPTH, MAX_LABEL_LENGTH,

	MAX_CLIP_PLANES, // which drivers answer, so code that is shared with the desktop asks for it
}

// hasCapability and hasVariable are false for what only the context's API lacks.
func (c *Context) hasCapability(capability Enum) bool {
	return !c.es || slices.Contains(esCapabilities, capability)
}

func (c *Context) hasVariable(pname Enum) bool {
	return c.hasCapability(pname) || slices.Contains(esVariables, pname)
}
