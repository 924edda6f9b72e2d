package gpu

// Format is how an image stores its texels.
type Format uint8

// The formats. Byte formats name their channels in the order of memory, and the others from the
// highest bits of a native uint16 to the lowest. Every device has Color and DepthStencil;
// [Features.Formats] tells of the rest.
const (
	// Color texels are the bytes R, G, B, A.
	Color Format = iota
	// DepthStencil texels are a native uint32: 24 bits of depth above 8 bits of stencil.
	DepthStencil
	BGRA
	ABGR
	ARGB
	RGB565
	RGBA4444
	ARGB4444
	RGBA5551
	ARGB1555
	Luminance      // sampled as L, L, L, 1
	LuminanceAlpha // sampled as L, L, L, A
	Alpha          // sampled as 0, 0, 0, A
	DXT1
	DXT1Alpha
	DXT3
	DXT5
	// These have one, two or four channels, red first, each a byte, a native uint16, a half or a float.
	// Every device has Red, RG and those of halves.
	Red
	RG
	Red16
	RG16
	RGBA16
	RedHalf
	RGHalf
	RGBAHalf
	RedFloat
	RGFloat
	RGBAFloat
	// FloatDepthStencil texels are a float32 depth, and then a native uint32 with stencil in its lowest 8 bits.
	FloatDepthStencil
	FormatCount
)

// AsStored is the wish for a read in the image's own format.
const AsStored = FormatCount

// FormatTraits is a row of the format table.
type FormatTraits struct {
	// A block is BlockSide texels wide and high, and takes BlockBytes.
	BlockBytes, BlockSide int
	// ColorBits is the precision of the coarsest colour channel.
	ColorBits int
	// Opaque says that alpha is always 1, and Grey that red, green and blue are always equal.
	Opaque, Grey bool
	// Drawable says that an image can be part of a [Target], and take a copy from another format.
	Drawable bool
	// Channels counts the channels of a format from Red to RGBAFloat, and is 0 for any other.
	Channels int
	// Float says that colour or depth is a floating-point number.
	Float bool
}

func channelsOf(count, bits int, float bool) FormatTraits {
	return FormatTraits{
		BlockBytes: count * bits / 8,
		BlockSide:  1,
		ColorBits:  bits,
		Drawable:   true,
		Channels:   count,
		Float:      float,
	}
}

var formatTable = [FormatCount]FormatTraits{
	Color:          {BlockBytes: 4, BlockSide: 1, ColorBits: 8, Drawable: true},
	DepthStencil:   {BlockBytes: 4, BlockSide: 1, Drawable: true},
	BGRA:           {BlockBytes: 4, BlockSide: 1, ColorBits: 8, Drawable: true},
	ABGR:           {BlockBytes: 4, BlockSide: 1, ColorBits: 8},
	ARGB:           {BlockBytes: 4, BlockSide: 1, ColorBits: 8},
	RGB565:         {BlockBytes: 2, BlockSide: 1, ColorBits: 5, Opaque: true},
	RGBA4444:       {BlockBytes: 2, BlockSide: 1, ColorBits: 4},
	ARGB4444:       {BlockBytes: 2, BlockSide: 1, ColorBits: 4},
	RGBA5551:       {BlockBytes: 2, BlockSide: 1, ColorBits: 5},
	ARGB1555:       {BlockBytes: 2, BlockSide: 1, ColorBits: 5},
	Luminance:      {BlockBytes: 1, BlockSide: 1, ColorBits: 8, Opaque: true, Grey: true},
	LuminanceAlpha: {BlockBytes: 2, BlockSide: 1, ColorBits: 8, Grey: true},
	Alpha:          {BlockBytes: 1, BlockSide: 1, ColorBits: 8, Grey: true},
	DXT1:           {BlockBytes: 8, BlockSide: 4, ColorBits: 5, Opaque: true},
	DXT1Alpha:      {BlockBytes: 8, BlockSide: 4, ColorBits: 5},
	DXT3:           {BlockBytes: 16, BlockSide: 4, ColorBits: 5},
	DXT5:           {BlockBytes: 16, BlockSide: 4, ColorBits: 5},

	Red: channelsOf(1, 8, false), RG: channelsOf(2, 8, false),
	Red16: channelsOf(1, 16, false), RG16: channelsOf(2, 16, false), RGBA16: channelsOf(4, 16, false),
	RedHalf: channelsOf(1, 16, true), RGHalf: channelsOf(2, 16, true), RGBAHalf: channelsOf(4, 16, true),
	RedFloat: channelsOf(1, 32, true), RGFloat: channelsOf(2, 32, true), RGBAFloat: channelsOf(4, 32, true),

	FloatDepthStencil: {BlockBytes: 8, BlockSide: 1, Drawable: true, Float: true},
}

// Traits returns the format's row, which the caller must not change.
func (f Format) Traits() *FormatTraits { return &formatTable[f] }

// IsDepth reports whether texels hold depth and stencil.
func (f Format) IsDepth() bool { return f == DepthStencil || f == FloatDepthStencil }

// IsByteColor reports whether the format is Color or BGRA, which hold each other's texels.
func (f Format) IsByteColor() bool { return f == Color || f == BGRA }

// Compressed reports whether a block has more than one texel.
func (f Format) Compressed() bool { return formatTable[f].BlockSide > 1 }

// Blocks returns the number of blocks along some texels.
func (f Format) Blocks(texels int) int {
	if side := formatTable[f].BlockSide; side > 1 {
		return (texels + side - 1) / side
	}
	return texels
}

// RowSize returns the bytes in a row of blocks.
func (f Format) RowSize(width int) int { return f.Blocks(width) * formatTable[f].BlockBytes }

// Size returns the bytes that tightly packed texels take.
func (f Format) Size(width, height, depth int) int {
	return f.RowSize(width) * f.Blocks(height) * depth
}

// Half returns the format that has a half for each float of 32 bits.
func (f Format) Half() Format {
	switch f {
	case RedFloat:
		return RedHalf
	case RGFloat:
		return RGHalf
	case RGBAFloat:
		return RGBAHalf
	}
	return f
}

// FormatSupport says what a device can do with a format.
type FormatSupport struct {
	// Stored says that images can have the format, and SRGB that these can be [ImageSpec.SRGB].
	Stored, SRGB bool
	// Swizzled says that the device rearranges the channels as it samples. The only border colour is
	// then transparent black, which becomes opaque if the format is.
	Swizzled bool
	// Converts says that a copy can go from the format to a Drawable one of colour. No compressed format does.
	Converts bool
	// Filters says that the format can be sampled with a linear filter, and Blends that a draw can blend into it, if it is
	// Drawable. Only floats of 32 bits may lack these, and [Format.Half] then stands in.
	Filters, Blends bool
	// Downsamples says that [Renderer.Downsample] takes the format.
	Downsamples bool
}

// Rows is texels in host memory: rows of blocks with nothing between them, one plane after another.
type Rows struct {
	Bytes  []byte
	Format Format
	// Stride is the size of one row.
	Stride int
	// TopDown says that the last row comes first. There is then one plane.
	TopDown bool
}

// Row returns the nth row, counted from the bottom of the first plane.
func (r *Rows) Row(n int) []byte {
	start := n * r.Stride
	if r.TopDown {
		start = len(r.Bytes) - r.Stride - start
	}
	return r.Bytes[start:][:r.Stride]
}
