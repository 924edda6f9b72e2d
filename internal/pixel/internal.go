package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
)

// A Base is a base internal format: the components that an image keeps. Its value is the GL enum.
type Base uint32

// Internal describes an internal format. Whatever size its name asks for, a colour component has
// 8 bits, depth 24 and stencil 8.
type Internal struct {
	// Name is what queries report. For a generic compressed format, which is not compressed here, it
	// is the base format.
	Name        uint32
	Base        Base
	Compression Compression
	// SRGB says that sampling decodes red, green, blue and luminance.
	SRGB bool
}

var internalFormats = func() map[uint32]Internal {
	table := map[uint32]Internal{
		enum.COMPRESSED_RGB_S3TC_DXT1_EXT:  {enum.COMPRESSED_RGB_S3TC_DXT1_EXT, enum.RGB, DXT1, false},
		enum.COMPRESSED_RGBA_S3TC_DXT1_EXT: {enum.COMPRESSED_RGBA_S3TC_DXT1_EXT, enum.RGBA, DXT1Alpha, false},
		enum.COMPRESSED_RGBA_S3TC_DXT3_EXT: {enum.COMPRESSED_RGBA_S3TC_DXT3_EXT, enum.RGBA, DXT3, false},
		enum.COMPRESSED_RGBA_S3TC_DXT5_EXT: {enum.COMPRESSED_RGBA_S3TC_DXT5_EXT, enum.RGBA, DXT5, false},

		enum.COMPRESSED_SRGB_S3TC_DXT1_EXT:       {enum.COMPRESSED_SRGB_S3TC_DXT1_EXT, enum.RGB, DXT1, true},
		enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT: {enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, enum.RGBA, DXT1Alpha, true},
		enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT: {enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, enum.RGBA, DXT3, true},
		enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT: {enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, enum.RGBA, DXT5, true},
	}
	for _, family := range []struct{ base, unsized, sized, generic uint32 }{
		{enum.RGB, enum.SRGB_EXT, enum.SRGB8_EXT, enum.COMPRESSED_SRGB_EXT},
		{enum.RGBA, enum.SRGB_ALPHA_EXT, enum.SRGB8_ALPHA8_EXT, enum.COMPRESSED_SRGB_ALPHA_EXT},
		{enum.LUMINANCE, enum.SLUMINANCE_EXT, enum.SLUMINANCE8_EXT, enum.COMPRESSED_SLUMINANCE_EXT},
		{enum.LUMINANCE_ALPHA, enum.SLUMINANCE_ALPHA_EXT, enum.SLUMINANCE8_ALPHA8_EXT, enum.COMPRESSED_SLUMINANCE_ALPHA_EXT},
	} {
		for _, name := range []uint32{family.unsized, family.sized} {
			table[name] = Internal{Name: name, Base: Base(family.base), SRGB: true}
		}
		table[family.generic] = Internal{Name: family.base, Base: Base(family.base), SRGB: true}
	}
	for _, family := range []struct {
		base, generic uint32
		sized         []uint32
	}{
		{enum.ALPHA, enum.COMPRESSED_ALPHA, []uint32{enum.ALPHA4, enum.ALPHA8, enum.ALPHA12, enum.ALPHA16}},
		{enum.LUMINANCE, enum.COMPRESSED_LUMINANCE, []uint32{
			1, enum.LUMINANCE4, enum.LUMINANCE8, enum.LUMINANCE12, enum.LUMINANCE16}},
		{enum.LUMINANCE_ALPHA, enum.COMPRESSED_LUMINANCE_ALPHA, []uint32{
			2, enum.LUMINANCE4_ALPHA4, enum.LUMINANCE6_ALPHA2, enum.LUMINANCE8_ALPHA8,
			enum.LUMINANCE12_ALPHA4, enum.LUMINANCE12_ALPHA12, enum.LUMINANCE16_ALPHA16}},
		{enum.INTENSITY, enum.COMPRESSED_INTENSITY, []uint32{
			enum.INTENSITY4, enum.INTENSITY8, enum.INTENSITY12, enum.INTENSITY16}},
		{enum.RGB, enum.COMPRESSED_RGB, []uint32{
			3, enum.R3_G3_B2, enum.RGB2_EXT, enum.RGB4, enum.RGB5, enum.RGB8, enum.RGB10, enum.RGB12, enum.RGB16}},
		{enum.RGBA, enum.COMPRESSED_RGBA, []uint32{
			4, enum.RGBA2, enum.RGBA4, enum.RGB5_A1, enum.RGBA8, enum.RGB10_A2, enum.RGBA12, enum.RGBA16}},
		{enum.DEPTH_COMPONENT, 0, []uint32{enum.DEPTH_COMPONENT16, enum.DEPTH_COMPONENT24, enum.DEPTH_COMPONENT32}},
		{enum.DEPTH_STENCIL, 0, []uint32{enum.DEPTH24_STENCIL8}},
		{enum.STENCIL_INDEX, 0, []uint32{enum.STENCIL_INDEX1, enum.STENCIL_INDEX4, enum.STENCIL_INDEX8, enum.STENCIL_INDEX16}},
	} {
		for _, name := range append(family.sized, family.base) {
			table[name] = Internal{Name: name, Base: Base(family.base)}
		}
		if family.generic != 0 {
			table[family.generic] = table[family.base]
		}
	}
	return table
}()

// InternalFormat looks up the internal format of a texture or renderbuffer.
func InternalFormat(name uint32) (Internal, bool) {
	internal, ok := internalFormats[name]
	return internal, ok
}

// Kind says what an image of the format holds.
func (b Base) Kind() Kind {
	switch b {
	case enum.DEPTH_COMPONENT:
		return Depth
	case enum.STENCIL_INDEX:
		return Stencil
	case enum.DEPTH_STENCIL:
		return DepthStencil
	}
	return Color
}

// Storage returns a device format that holds any image of the format.
func (b Base) Storage() gpu.Format {
	if b.Kind() == Color {
		return gpu.Color
	}
	return gpu.DepthStencil
}

// Bits holds the size of each component of an image.
type Bits struct{ Red, Green, Blue, Alpha, Luminance, Intensity, Depth, Stencil int }

// colorBase is a row of tables 3.15, 3.20 and 6.1 of the specification. Its mask applies to
// a texel read as a little-endian word.
type colorBase struct {
	bits    Bits
	swizzle gpu.Swizzle
	kept    uint32 // the channels that hold the components
}

func (b Base) row() colorBase {
	switch b {
	case enum.ALPHA:
		return colorBase{Bits{Alpha: 8}, gpu.Swizzle000A, opaque}
	case enum.LUMINANCE:
		return colorBase{Bits{Luminance: 8}, gpu.SwizzleRRR1, 0xff}
	case enum.LUMINANCE_ALPHA:
		return colorBase{Bits{Luminance: 8, Alpha: 8}, gpu.SwizzleRRRA, 0xff | opaque}
	case enum.INTENSITY:
		return colorBase{Bits{Intensity: 8}, gpu.SwizzleRRRR, 0xff}
	case enum.RGB:
		return colorBase{Bits{Red: 8, Green: 8, Blue: 8}, gpu.SwizzleRGB1, 0xffffff}
	case enum.RGBA:
		return colorBase{Bits{Red: 8, Green: 8, Blue: 8, Alpha: 8}, gpu.SwizzleRGBA, 0xffffffff}
	}
	return colorBase{kept: 0xffffffff}
}

// Bits returns the sizes of the components. All are zero for the zero Base.
func (b Base) Bits() Bits {
	bits := b.row().bits
	if b.Kind().HasDepth() {
		bits.Depth = 24
	}
	if b.Kind().HasStencil() {
		bits.Stencil = 8
	}
	return bits
}

// Bits returns the sizes of the components. Those of a compressed format are its end points'.
func (i Internal) Bits() Bits {
	if i.Compression == Uncompressed {
		return i.Base.Bits()
	}
	return Bits{Red: 5, Green: 6, Blue: 5, Alpha: [...]int{DXT1Alpha: 1, DXT3: 4, DXT5: 8}[i.Compression]}
}

// Swizzle returns what makes a sample from texels in which only the kept channels have meaning.
func (b Base) Swizzle() gpu.Swizzle { return b.row().swizzle }

// Reduce gives each texel the value that reading it should: luminance becomes L, 0, 0, 1.
func (b Base) Reduce(texels []byte) {
	kept := b.row().kept
	for ; kept != 0xffffffff && len(texels) >= TexelSize; texels = texels[TexelSize:] {
		binary.LittleEndian.PutUint32(texels, binary.LittleEndian.Uint32(texels)&kept|opaque&^kept)
	}
}

// RedAsLuminance returns the base format that keeps only what this one has of red and alpha.
func (b Base) RedAsLuminance() Base {
	switch b {
	case enum.RGB:
		return enum.LUMINANCE
	case enum.RGBA:
		return enum.LUMINANCE_ALPHA
	}
	return b
}

// Missing has a bit, red lowest, for each channel that [Base.Reduce] makes constant.
func (b Base) Missing() (mask uint8) {
	for c := range TexelSize {
		if b.row().kept>>(8*c)&1 == 0 {
			mask |= 1 << c
		}
	}
	return mask
}
