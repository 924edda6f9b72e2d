package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	textureFormat = api.FormatR8G8B8A8Unorm
	// windowFormat is what swapchains have, so that presenting is a plain copy.
	windowFormat = api.FormatB8G8R8A8Unorm

	depthUses = api.FormatFeatureDepthStencilAttachment | api.FormatFeatureSampledImage
)

// A storedFormat is one way to hold the texels of a [gpu.Format] as they are.
type storedFormat struct {
	format api.Format
	// srgb is the format of the views that decode, or undefined.
	srgb    api.Format
	swizzle api.ComponentMapping
}

// swizzle takes the source of each channel as one of the characters RGBA01.
func swizzle(sources string) api.ComponentMapping {
	names := map[byte]api.ComponentSwizzle{
		'R': api.ComponentSwizzleR, 'G': api.ComponentSwizzleG, 'B': api.ComponentSwizzleB, 'A': api.ComponentSwizzleA,
		'0': api.ComponentSwizzleZero, '1': api.ComponentSwizzleOne,
	}
	return api.ComponentMapping{R: names[sources[0]], G: names[sources[1]], B: names[sources[2]], A: names[sources[3]]}
}

// storedFormats lists the ways to hold each colour format, the best first.
var storedFormats = [gpu.FormatCount][]storedFormat{
	gpu.Color:  {{format: textureFormat, srgb: api.FormatR8G8B8A8Srgb}},
	gpu.BGRA:   {{format: windowFormat, srgb: api.FormatB8G8R8A8Srgb}},
	gpu.ABGR:   {{format: textureFormat, swizzle: swizzle("ABGR")}},
	gpu.ARGB:   {{format: textureFormat, swizzle: swizzle("GBAR")}},
	gpu.RGB565: {{format: api.FormatR5G6B5UnormPack16}},
	gpu.RGBA4444: {
		{format: api.FormatR4G4B4A4UnormPack16},
		{format: api.FormatB4G4R4A4UnormPack16, swizzle: swizzle("BGRA")},
	},
	gpu.ARGB4444:       {{format: api.FormatB4G4R4A4UnormPack16, swizzle: swizzle("GRAB")}},
	gpu.RGBA5551:       {{format: api.FormatR5G5B5A1UnormPack16}},
	gpu.ARGB1555:       {{format: api.FormatA1R5G5B5UnormPack16}},
	gpu.Luminance:      {{format: api.FormatR8Unorm, swizzle: swizzle("RRR1")}},
	gpu.LuminanceAlpha: {{format: api.FormatR8G8Unorm, swizzle: swizzle("RRRG")}},
	gpu.Alpha:          {{format: api.FormatR8Unorm, swizzle: swizzle("000R")}},
	gpu.DXT1:           {{format: api.FormatBc1RgbUnormBlock, srgb: api.FormatBc1RgbSrgbBlock}},
	gpu.DXT1Alpha:      {{format: api.FormatBc1RgbaUnormBlock, srgb: api.FormatBc1RgbaSrgbBlock}},
	gpu.DXT3:           {{format: api.FormatBc2UnormBlock, srgb: api.FormatBc2SrgbBlock}},
	gpu.DXT5:           {{format: api.FormatBc3UnormBlock, srgb: api.FormatBc3SrgbBlock}},

	gpu.Red:       {{format: api.FormatR8Unorm}},
	gpu.RG:        {{format: api.FormatR8G8Unorm}},
	gpu.Red16:     {{format: api.FormatR16Unorm}},
	gpu.RG16:      {{format: api.FormatR16G16Unorm}},
	gpu.RGBA16:    {{format: api.FormatR16G16B16A16Unorm}},
	gpu.RedHalf:   {{format: api.FormatR16Sfloat}},
	gpu.RGHalf:    {{format: api.FormatR16G16Sfloat}},
	gpu.RGBAHalf:  {{format: api.FormatR16G16B16A16Sfloat}},
	gpu.RedFloat:  {{format: api.FormatR32Sfloat}},
	gpu.RGFloat:   {{format: api.FormatR32G32Sfloat}},
	gpu.RGBAFloat: {{format: api.FormatR32G32B32A32Sfloat}},
}

// formatFeatures is the part of a device's features that concerns texels.
type formatFeatures struct {
	clientFormats bool // textures keep the format in which their pixels come
	s3tc          bool
	depthBlit     bool
	stored        [gpu.FormatCount]storedFormat
}

// chooseFormats finds the way to hold each format, once the depth format is known.
func (d *Device) chooseFormats() {
	const (
		blits    = api.FormatFeatureBlitSrc | api.FormatFeatureBlitDst
		filtered = api.FormatFeatureSampledImage | api.FormatFeatureSampledImageFilterLinear
	)
	f := &d.features
	// lavapipe's blit changes the last bit of some depths.
	f.depthBlit = f.depthBlit && !f.HostConverts && d.formatHas(d.depthFormat, blits)
	f.stored[gpu.DepthStencil] = storedFormat{format: d.depthFormat}
	f.Formats[gpu.DepthStencil] = gpu.FormatSupport{Stored: true}
	floatDepthUses := depthUses | api.Bool(f.DepthFilter)*api.FormatFeatureSampledImageFilterLinear
	f.stored[gpu.FloatDepthStencil].format = api.FormatD32SfloatS8Uint
	f.Formats[gpu.FloatDepthStencil].Stored = d.formatHas(api.FormatD32SfloatS8Uint, floatDepthUses)
	for i, ways := range storedFormats {
		format := gpu.Format(i)
		wanted := format == gpu.Color || f.clientFormats
		if format.Compressed() {
			// A software device would decode a block for every sample.
			wanted = f.s3tc && !f.HostConverts
		} else if format.Traits().Channels > 0 {
			wanted = d.formatHas(ways[0].format, blits|api.FormatFeatureColorAttachmentBlend)
		}
		for _, way := range ways {
			if !d.formatHas(way.format, filtered) {
				continue
			}
			swizzled := way.swizzle != api.ComponentMapping{}
			f.stored[format] = way
			if wanted {
				f.Formats[format] = gpu.FormatSupport{
					Stored:      true,
					SRGB:        way.srgb != api.FormatUndefined && d.formatHas(way.srgb, filtered),
					Swizzled:    swizzled,
					Converts:    !swizzled && !format.Compressed() && d.formatHas(way.format, api.FormatFeatureBlitSrc),
					Downsamples: d.formatHas(way.format, blits),
				}
			}
			break
		}
	}
}

func (d *Device) formatFor(spec gpu.ImageSpec) api.Format {
	if spec.TopDown && spec.Format == gpu.Color {
		return windowFormat
	}
	return d.features.stored[spec.Format].format
}

// texelFormat returns the format of the image's own texels. A host's image may have one with no name.
func (im *image) texelFormat() (format gpu.Format, named bool) {
	if im.format == windowFormat {
		return gpu.BGRA, true
	}
	return im.spec.Format, im.format == im.device.features.stored[im.spec.Format].format
}

func (im *image) isColor() bool { return !im.spec.Format.IsDepth() }

// srgbFormat returns the format of the views that decode and encode an SRGB image.
func (im *image) srgbFormat() api.Format {
	format, _ := im.texelFormat()
	return im.device.features.stored[format].srgb
}
