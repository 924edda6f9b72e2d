package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Base is a base internal format: the components that an image keeps. Its value is the GL enum.
type Base uint32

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

// Bits holds the size of each component of an image.
type Bits struct{ Red, Green, Blue, Alpha, Luminance, Intensity, Depth, Stencil int }

// colorBase is a row of tables 3.15, 3.20 and 6.1 of the specification. Its mask applies to
// a texel read as a little-endian word.
type colorBase struct {
	has         Bits // 1 for each component
	swizzle     gpu.Swizzle
	channelMask uint32 // the channels that hold the components
}

func (b Base) row() colorBase {
	switch b {
	case enum.ALPHA:
		return colorBase{has: Bits{Alpha: 1}, swizzle: gpu.Swizzle000A, channelMask: opaque}
	case enum.LUMINANCE:
		return colorBase{has: Bits{Luminance: 1}, swizzle: gpu.SwizzleRRR1, channelMask: 0xff}
	case enum.LUMINANCE_ALPHA:
		return colorBase{has: Bits{Luminance: 1, Alpha: 1}, swizzle: gpu.SwizzleRRRA, channelMask: 0xff | opaque}
	case enum.INTENSITY:
		return colorBase{has: Bits{Intensity: 1}, swizzle: gpu.SwizzleRRRR, channelMask: 0xff}
	case enum.RED:
		return colorBase{has: Bits{Red: 1}, swizzle: gpu.SwizzleRGB1, channelMask: 0xff}
	case enum.RG:
		return colorBase{has: Bits{Red: 1, Green: 1}, swizzle: gpu.SwizzleRGB1, channelMask: 0xffff}
	case enum.RGB:
		return colorBase{has: Bits{Red: 1, Green: 1, Blue: 1}, swizzle: gpu.SwizzleRGB1, channelMask: 0xffffff}
	case enum.RGBA:
		return colorBase{has: Bits{Red: 1, Green: 1, Blue: 1, Alpha: 1}, swizzle: gpu.SwizzleRGBA, channelMask: 0xffffffff}
	}
	return colorBase{channelMask: 0xffffffff}
}

// Swizzle returns the swizzle for sampling texels in which only the base format's own channels are valid.
func (b Base) Swizzle() gpu.Swizzle { return b.row().swizzle }

// Reduce sets the channels that the base format lacks to their defaults, as a read returns them. So luminance
// becomes L, 0, 0, 1.
func (b Base) Reduce(texels []byte) {
	mask := b.row().channelMask
	if mask == 0xffffffff {
		return
	}
	missingAlpha := opaque &^ mask
	for ; len(texels) >= TexelSize; texels = texels[TexelSize:] {
		word := binary.LittleEndian.Uint32(texels)
		binary.LittleEndian.PutUint32(texels, (word&mask)|missingAlpha)
	}
}

// RedAsLuminance returns the base format that keeps only what this one has of red and alpha.
func (b Base) RedAsLuminance() Base {
	switch b {
	case enum.RG, enum.RGB:
		return enum.LUMINANCE
	case enum.RGBA:
		return enum.LUMINANCE_ALPHA
	}
	return b
}

// Missing has a bit, red lowest, for each channel that [Base.Reduce] makes constant.
func (b Base) Missing() (mask uint8) {
	for c := range TexelSize {
		if (b.row().channelMask>>(8*c))&1 == 0 {
			mask |= 1 << c
		}
	}
	return mask
}

// Stray returns the channels of [Base.Missing] that a format does store. Their contents are undefined.
func (b Base) Stray(format gpu.Format) uint8 {
	if channels := format.Traits().Channels; channels > 0 {
		return b.Missing() & (1<<channels - 1)
	}
	return b.Missing()
}

// fills reports whether the base format uses every channel that a format stores.
func (b Base) fills(format gpu.Format) bool { return b.Stray(format) == 0 }
