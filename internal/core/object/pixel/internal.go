package pixel

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Internal describes an internal format.
type Internal struct {
	// Name is what queries report. For a generic compressed format, which is not compressed here, it
	// is the base format.
	Name        uint32
	Base        Base
	Compression Compression
	// SRGB says that sampling decodes red, green, blue and luminance.
	SRGB bool
	// Storage is a Drawable format that holds any image. It decides the size of the components.
	Storage gpu.Format
}

// ARB_texture_rg has these generic formats, which the registry lists only under OpenGL 3.0.
const (
	compressedRed = 0x8225
	compressedRG  = 0x8226
)

// A family is the internal formats of one base format. Those that ask for up to 8 bits a component get 8,
// and the other fixed-point ones 16.
type family struct {
	base, generic uint32
	bytes, shorts []uint32
	half, float   uint32
	storage       storages
}

// storages holds the texel format for each size of component.
type storages struct{ bytes, shorts, half, float gpu.Format }

var (
	fourChannels = storages{bytes: gpu.Color, shorts: gpu.RGBA16, half: gpu.RGBAHalf, float: gpu.RGBAFloat}
	// Eight-bit luminance is stored in the format of its pixels while it can be, and widened to Color otherwise.
	greyChannel = storages{bytes: gpu.Color, shorts: gpu.Red16, half: gpu.RedHalf, float: gpu.RedFloat}
)

var families = []family{
	{
		base:    enum.ALPHA,
		generic: enum.COMPRESSED_ALPHA,
		bytes:   []uint32{enum.ALPHA4, enum.ALPHA8},
		shorts:  []uint32{enum.ALPHA12, enum.ALPHA16},
		half:    enum.ALPHA16F_ARB,
		float:   enum.ALPHA32F_ARB,
		storage: fourChannels,
	},
	{
		base:    enum.LUMINANCE,
		generic: enum.COMPRESSED_LUMINANCE,
		bytes:   []uint32{1, enum.LUMINANCE4, enum.LUMINANCE8},
		shorts:  []uint32{enum.LUMINANCE12, enum.LUMINANCE16},
		half:    enum.LUMINANCE16F_ARB,
		float:   enum.LUMINANCE32F_ARB,
		storage: greyChannel,
	},
	{
		base:    enum.LUMINANCE_ALPHA,
		generic: enum.COMPRESSED_LUMINANCE_ALPHA,
		bytes:   []uint32{2, enum.LUMINANCE4_ALPHA4, enum.LUMINANCE6_ALPHA2, enum.LUMINANCE8_ALPHA8},
		shorts:  []uint32{enum.LUMINANCE12_ALPHA4, enum.LUMINANCE12_ALPHA12, enum.LUMINANCE16_ALPHA16},
		half:    enum.LUMINANCE_ALPHA16F_ARB,
		float:   enum.LUMINANCE_ALPHA32F_ARB,
		storage: fourChannels,
	},
	{
		base:    enum.INTENSITY,
		generic: enum.COMPRESSED_INTENSITY,
		bytes:   []uint32{enum.INTENSITY4, enum.INTENSITY8},
		shorts:  []uint32{enum.INTENSITY12, enum.INTENSITY16},
		half:    enum.INTENSITY16F_ARB,
		float:   enum.INTENSITY32F_ARB,
		storage: greyChannel,
	},
	{
		base:    enum.RED,
		generic: compressedRed,
		bytes:   []uint32{enum.R8},
		shorts:  []uint32{enum.R16},
		half:    enum.R16F,
		float:   enum.R32F,
		storage: storages{bytes: gpu.Red, shorts: gpu.Red16, half: gpu.RedHalf, float: gpu.RedFloat},
	},
	{
		base:    enum.RG,
		generic: compressedRG,
		bytes:   []uint32{enum.RG8},
		shorts:  []uint32{enum.RG16},
		half:    enum.RG16F,
		float:   enum.RG32F,
		storage: storages{bytes: gpu.RG, shorts: gpu.RG16, half: gpu.RGHalf, float: gpu.RGFloat},
	},
	{
		base:    enum.RGB,
		generic: enum.COMPRESSED_RGB,
		bytes:   []uint32{3, enum.R3_G3_B2, enum.RGB2_EXT, enum.RGB4, enum.RGB5, enum.RGB565, enum.RGB8},
		shorts:  []uint32{enum.RGB10, enum.RGB12, enum.RGB16},
		half:    enum.RGB16F_ARB,
		float:   enum.RGB32F_ARB,
		storage: fourChannels,
	},
	{
		base:    enum.RGBA,
		generic: enum.COMPRESSED_RGBA,
		bytes:   []uint32{4, enum.RGBA2, enum.RGBA4, enum.RGB5_A1, enum.RGBA8},
		shorts:  []uint32{enum.RGB10_A2, enum.RGBA12, enum.RGBA16},
		half:    enum.RGBA16F_ARB,
		float:   enum.RGBA32F_ARB,
		storage: fourChannels,
	},
}

// srgbFamilies lists the uncompressed sRGB formats of each base format.
var srgbFamilies = []struct{ base, unsized, sized, generic uint32 }{
	{
		base:    enum.RGB,
		unsized: enum.SRGB_EXT,
		sized:   enum.SRGB8_EXT,
		generic: enum.COMPRESSED_SRGB_EXT,
	},
	{
		base:    enum.RGBA,
		unsized: enum.SRGB_ALPHA_EXT,
		sized:   enum.SRGB8_ALPHA8_EXT,
		generic: enum.COMPRESSED_SRGB_ALPHA_EXT,
	},
	{
		base:    enum.LUMINANCE,
		unsized: enum.SLUMINANCE_EXT,
		sized:   enum.SLUMINANCE8_EXT,
		generic: enum.COMPRESSED_SLUMINANCE_EXT,
	},
	{
		base:    enum.LUMINANCE_ALPHA,
		unsized: enum.SLUMINANCE_ALPHA_EXT,
		sized:   enum.SLUMINANCE8_ALPHA8_EXT,
		generic: enum.COMPRESSED_SLUMINANCE_ALPHA_EXT,
	},
}

// compressedFamilies lists the two internal formats of each block format.
var compressedFamilies = []struct {
	compression        Compression
	base, linear, srgb uint32
}{
	{
		compression: DXT1,
		base:        enum.RGB,
		linear:      enum.COMPRESSED_RGB_S3TC_DXT1_EXT,
		srgb:        enum.COMPRESSED_SRGB_S3TC_DXT1_EXT,
	},
	{
		compression: DXT1Alpha,
		base:        enum.RGBA,
		linear:      enum.COMPRESSED_RGBA_S3TC_DXT1_EXT,
		srgb:        enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT,
	},
	{
		compression: DXT3,
		base:        enum.RGBA,
		linear:      enum.COMPRESSED_RGBA_S3TC_DXT3_EXT,
		srgb:        enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT,
	},
	{
		compression: DXT5,
		base:        enum.RGBA,
		linear:      enum.COMPRESSED_RGBA_S3TC_DXT5_EXT,
		srgb:        enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
	},
}

var internalFormats = func() map[uint32]Internal {
	table := map[uint32]Internal{}
	add := func(format Internal, names ...uint32) {
		for _, name := range names {
			format.Name = name
			table[name] = format
		}
	}
	for _, f := range families {
		base := Base(f.base)
		add(Internal{Base: base, Storage: f.storage.bytes}, f.base)
		add(Internal{Base: base, Storage: f.storage.bytes}, f.bytes...)
		add(Internal{Base: base, Storage: f.storage.shorts}, f.shorts...)
		add(Internal{Base: base, Storage: f.storage.half}, f.half)
		add(Internal{Base: base, Storage: f.storage.float}, f.float)
		table[f.generic] = table[f.base]
	}
	for _, f := range srgbFamilies {
		add(Internal{Base: Base(f.base), SRGB: true}, f.unsized, f.sized)
		table[f.generic] = Internal{Name: f.base, Base: Base(f.base), SRGB: true}
	}
	for _, f := range compressedFamilies {
		add(Internal{Base: Base(f.base), Compression: f.compression}, f.linear)
		add(Internal{Base: Base(f.base), Compression: f.compression, SRGB: true}, f.srgb)
	}
	add(Internal{Base: enum.DEPTH_COMPONENT, Storage: gpu.DepthStencil},
		enum.DEPTH_COMPONENT, enum.DEPTH_COMPONENT16, enum.DEPTH_COMPONENT24, enum.DEPTH_COMPONENT32)
	add(Internal{Base: enum.DEPTH_STENCIL, Storage: gpu.DepthStencil}, enum.DEPTH_STENCIL, enum.DEPTH24_STENCIL8)
	add(Internal{Base: enum.STENCIL_INDEX, Storage: gpu.DepthStencil},
		enum.STENCIL_INDEX, enum.STENCIL_INDEX1, enum.STENCIL_INDEX4, enum.STENCIL_INDEX8, enum.STENCIL_INDEX16)
	add(Internal{Base: enum.DEPTH_COMPONENT, Storage: gpu.FloatDepthStencil}, enum.DEPTH_COMPONENT32F)
	add(Internal{Base: enum.DEPTH_STENCIL, Storage: gpu.FloatDepthStencil}, enum.DEPTH32F_STENCIL8)
	return table
}()

// InternalFormat looks up the internal format of a texture or renderbuffer.
func InternalFormat(name uint32) (Internal, bool) {
	internal, ok := internalFormats[name]
	return internal, ok
}

// fallbackStorage maps each format that a device may lack to a less precise one that every device has.
var fallbackStorage = [gpu.FormatCount]gpu.Format{
	gpu.Red16:             gpu.Red,
	gpu.RG16:              gpu.RG,
	gpu.RGBA16:            gpu.Color,
	gpu.FloatDepthStencil: gpu.DepthStencil,
}

// On returns the format as a device can hold it.
func (i Internal) On(features *gpu.Features) Internal {
	if !features.Formats[i.Storage].Stored {
		i.Storage = fallbackStorage[i.Storage]
	}
	return i
}

// IsFloat reports whether colour or depth is a floating-point number.
func (i Internal) IsFloat() bool { return i.Storage.Traits().Float }

// Bits returns the sizes of the components. For a compressed format it returns those of a block's
// endpoints. All are zero for the zero Internal.
func (i Internal) Bits() Bits {
	if i.Compression != Uncompressed {
		alphaBits := [...]int{DXT1Alpha: 1, DXT3: 4, DXT5: 8}
		return Bits{Red: 5, Green: 6, Blue: 5, Alpha: alphaBits[i.Compression]}
	}
	has := i.Base.row().has
	size := i.Storage.Traits().ColorBits
	bits := Bits{
		Red:       has.Red * size,
		Green:     has.Green * size,
		Blue:      has.Blue * size,
		Alpha:     has.Alpha * size,
		Luminance: has.Luminance * size,
		Intensity: has.Intensity * size,
	}
	if i.Base.Kind().HasDepth() {
		bits.Depth = 24
		if i.IsFloat() {
			bits.Depth = 32
		}
	}
	if i.Base.Kind().HasStencil() {
		bits.Stencil = 8
	}
	return bits
}
