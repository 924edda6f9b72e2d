package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/object/pixel"
)

// This file has the rule PixelsChooseFormat of OpenGL ES 2.0.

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
	if !c.require(known || internalFormat == BGRA, INVALID_VALUE) {
		return 0, false
	}
	forDepth := xtype == UNSIGNED_SHORT || xtype == UNSIGNED_INT || xtype == UNSIGNED_INT_24_8
	var chosen Enum
	switch {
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

// isReadableInES reports whether ReadPixels takes a format and type for a buffer.
func isReadableInES(format, xtype Enum, buffer pixel.Internal) bool {
	switch format {
	case RGBA:
		return xtype == UNSIGNED_BYTE || xtype == readType(buffer)
	case BGRA:
		return xtype == UNSIGNED_BYTE || xtype == UNSIGNED_SHORT_4_4_4_4_REV || xtype == UNSIGNED_SHORT_1_5_5_5_REV
	}
	return false
}
