package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

var (
	rgbaFormat    = formats[enum.RGBA]
	unsignedBytes = dataTypes[enum.UNSIGNED_BYTE]

	// In memory, the four bytes of wordOfBytes are in the order of the format. Those of the other are reversed.
	wordOfBytes, wordOfReversedBytes = wordTypes()
)

func wordTypes() (forward, reversed *dataType) {
	big := dataTypes[enum.UNSIGNED_INT_8_8_8_8]
	little := dataTypes[enum.UNSIGNED_INT_8_8_8_8_REV]
	if binary.NativeEndian.Uint16([]byte{1, 0}) == 1 {
		return little, big
	}
	return big, little
}

// nativeLayouts lists, for each format that can be widened to Color, the layouts with exactly its bytes.
var nativeLayouts = [gpu.FormatCount][]Layout{
	gpu.Color:          {{rgbaFormat, unsignedBytes}, {rgbaFormat, wordOfBytes}, {formats[enum.ABGR_EXT], wordOfReversedBytes}},
	gpu.BGRA:           {{formats[enum.BGRA], unsignedBytes}, {formats[enum.BGRA], wordOfBytes}},
	gpu.ABGR:           {{formats[enum.ABGR_EXT], unsignedBytes}, {formats[enum.ABGR_EXT], wordOfBytes}, {rgbaFormat, wordOfReversedBytes}},
	gpu.ARGB:           {{formats[enum.BGRA], wordOfReversedBytes}},
	gpu.RGB565:         {{formats[enum.RGB], dataTypes[enum.UNSIGNED_SHORT_5_6_5]}},
	gpu.RGBA4444:       {{rgbaFormat, dataTypes[enum.UNSIGNED_SHORT_4_4_4_4]}},
	gpu.ARGB4444:       {{formats[enum.BGRA], dataTypes[enum.UNSIGNED_SHORT_4_4_4_4_REV]}},
	gpu.RGBA5551:       {{rgbaFormat, dataTypes[enum.UNSIGNED_SHORT_5_5_5_1]}},
	gpu.ARGB1555:       {{formats[enum.BGRA], dataTypes[enum.UNSIGNED_SHORT_1_5_5_5_REV]}},
	gpu.Luminance:      {{formats[enum.LUMINANCE], unsignedBytes}},
	gpu.LuminanceAlpha: {{formats[enum.LUMINANCE_ALPHA], unsignedBytes}},
	gpu.Alpha:          {{formats[enum.ALPHA], unsignedBytes}},
}

// Texels returns the layout that reads the texels of an uncompressed format as pixels of a kind, which
// is not Index. Depths in a format of one channel are its red.
func Texels(kind Kind, format gpu.Format) Layout {
	traits := format.Traits()
	switch {
	case format == gpu.DepthStencil:
		return Layout{&depthStencilTexels[kind], dataTypes[enum.UNSIGNED_INT_24_8]}
	case format == gpu.FloatDepthStencil:
		return Layout{&depthStencilTexels[kind], dataTypes[enum.FLOAT_32_UNSIGNED_INT_24_8_REV]}
	case traits.Channels == 0:
		return nativeLayouts[format][0]
	}
	byChannels := [...]uint32{1: enum.RED, 2: enum.RG, 4: enum.RGBA}
	layout := Layout{formats[byChannels[traits.Channels]], unsignedBytes}
	switch {
	case traits.ColorBits == 32:
		layout.dataType = dataTypes[enum.FLOAT]
	case traits.Float:
		layout.dataType = dataTypes[enum.HALF_FLOAT]
	case traits.ColorBits == 16:
		layout.dataType = dataTypes[enum.UNSIGNED_SHORT]
	}
	if kind == Depth {
		layout.format = formats[enum.DEPTH_COMPONENT]
	}
	return layout
}

var depthStencilTexels = [...]format{
	Depth:        {kind: Depth, elements: 2},
	Stencil:      {kind: Stencil, elements: 2},
	DepthStencil: {kind: DepthStencil, elements: 2},
}

// isCopyOf reports whether the pixels and some texels have the same bytes.
func (r *Rectangle) isCopyOf(texels Layout, operations Operations) bool {
	if r.dataType != texels.dataType || *r.format != *texels.format {
		return false
	}
	swapsBytes := r.Store.SwapBytes && r.dataType.size != 1
	staysUnclamped := operations.Unclamped && r.Kind() == Color
	needsClamping := r.dataType.hasFloats() && !staysUnclamped
	return !swapsBytes && !needsClamping && !operations.Changes(r.Kind())
}

// isPlain reports whether the pixels are colours that neither byte swapping nor an operation changes.
func (r *Rectangle) isPlain(operations Operations) bool {
	return r.Kind() == Color && (!r.Store.SwapBytes || r.dataType.size == 1) && !operations.Changes(Color)
}

// Native returns the format whose texels the pixels already are. If there is none, it returns Color and false.
func (r Rectangle) Native(operations Operations) (gpu.Format, bool) {
	if r.isPlain(operations) {
		for format := range nativeLayouts {
			for _, layout := range nativeLayouts[format] {
				if layout == r.Layout {
					return gpu.Format(format), true
				}
			}
		}
	}
	return gpu.Color, false
}

// Suits reports whether the unpacked pixels can be sampled as a base format without a swizzle.
func (r Rectangle) Suits(base Base, operations Operations) bool {
	equivalent := gpu.Color
	if channels := r.format.channels; r.Kind() == Color && !operations.Changes(Color) {
		switch {
		case channels[0] == luminance && r.format.elements == 1:
			equivalent = gpu.Luminance
		case channels[0] == luminance:
			equivalent = gpu.LuminanceAlpha
		case channels[0] == alpha && r.format.elements == 1:
			equivalent = gpu.Alpha
		case r.format.elements < len(channels):
			equivalent = gpu.RGB565 // stands for any opaque format
		}
	}
	return base.SuitedBy(equivalent)
}

// SuitedBy reports whether any texels of a format can be sampled as the base format without a swizzle.
func (b Base) SuitedBy(format gpu.Format) bool {
	switch traits := format.Traits(); b {
	case enum.RGB:
		return traits.Opaque
	case enum.LUMINANCE:
		return traits.Opaque && traits.Grey
	case enum.LUMINANCE_ALPHA:
		return traits.Grey
	case enum.ALPHA:
		return format == gpu.Alpha
	}
	return b != enum.INTENSITY
}
