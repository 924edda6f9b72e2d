package vk

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	textureFormat = api.FormatR8G8B8A8Unorm
	// windowFormat is what swapchains have, so that presenting is a plain copy.
	windowFormat = api.FormatB8G8R8A8Unorm

	depthUses  = api.FormatFeatureDepthStencilAttachment | api.FormatFeatureSampledImage
	blitUses   = api.FormatFeatureBlitSrc | api.FormatFeatureBlitDst
	filterUses = api.FormatFeatureSampledImage | api.FormatFeatureSampledImageFilterLinear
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

func (d *Device) formatHas(format api.Format, uses uint32) bool {
	var properties api.FormatProperties
	d.vk.GetPhysicalDeviceFormatProperties(d.adapter.handle, format, &properties)
	return properties.OptimalTilingFeatures&uses == uses
}

// chooseDepthFormat picks one of the two formats of which Vulkan guarantees one, and narrows the capabilities to it.
func (d *Device) chooseDepthFormat() {
	can := &d.can
	can.d24s8 = can.d24s8 && d.formatHas(api.FormatD24UnormS8Uint, depthUses)
	d.depthFormat = api.FormatD24UnormS8Uint
	if !can.d24s8 && d.formatHas(api.FormatD32SfloatS8Uint, depthUses) {
		d.depthFormat = api.FormatD32SfloatS8Uint
	}
	can.depthFilter = can.depthFilter && d.formatHas(d.depthFormat, api.FormatFeatureSampledImageFilterLinear)
	can.depthBlit = can.depthBlit && d.formatHas(d.depthFormat, blitUses)
}

// chooseFormats finds the way to hold each format, and says which are offered.
func (d *Device) chooseFormats(offers *[gpu.FormatCount]gpu.FormatSupport) {
	d.stored[gpu.DepthStencil].format = d.depthFormat
	offers[gpu.DepthStencil].Stored = true

	floatDepthUses := uint32(depthUses)
	if d.can.depthFilter {
		floatDepthUses |= api.FormatFeatureSampledImageFilterLinear
	}
	d.stored[gpu.FloatDepthStencil].format = api.FormatD32SfloatS8Uint
	offers[gpu.FloatDepthStencil].Stored = d.formatHas(api.FormatD32SfloatS8Uint, floatDepthUses)

	for i, ways := range storedFormats {
		format := gpu.Format(i)
		isFloat := format != format.Half() // every device stores those
		best := slices.IndexFunc(ways, func(way storedFormat) bool { return isFloat || d.formatHas(way.format, filterUses) })
		if best < 0 {
			continue
		}
		d.stored[format] = ways[best]
		if d.shouldOffer(format) {
			offers[format] = d.supportOf(format)
		}
	}
}

func (d *Device) shouldOffer(format gpu.Format) bool {
	switch {
	case d.stored[format].swizzle != api.ComponentMapping{} && !d.can.swizzles:
		return false
	case format.Compressed():
		// A software device would decode a block for every sample.
		return d.can.s3tc && !d.policy.hostConversion
	case format != format.Half():
		return true
	case format.Traits().Channels > 0:
		return d.formatHas(d.stored[format].format, blitUses|api.FormatFeatureColorAttachmentBlend)
	}
	return format == gpu.Color || d.policy.clientFormats
}

func (d *Device) supportOf(format gpu.Format) gpu.FormatSupport {
	way := d.stored[format]
	swizzled := way.swizzle != api.ComponentMapping{}
	has := func(uses uint32) bool {
		return format == format.Half() || d.can.floatFilter && d.formatHas(way.format, uses)
	}
	return gpu.FormatSupport{
		Filters:     has(filterUses),
		Blends:      has(api.FormatFeatureColorAttachmentBlend),
		Stored:      true,
		SRGB:        way.srgb != api.FormatUndefined && d.formatHas(way.srgb, filterUses),
		Swizzled:    swizzled,
		Converts:    !swizzled && !format.Compressed() && d.formatHas(way.format, api.FormatFeatureBlitSrc),
		Downsamples: d.formatHas(way.format, blitUses) && has(filterUses),
	}
}

func (d *Device) formatFor(spec gpu.ImageSpec) api.Format {
	if spec.TopDown && spec.Format == gpu.Color {
		return windowFormat
	}
	return d.stored[spec.Format].format
}

// texelFormat returns the format of the image's own texels. A host's image may have one with no name.
func (im *image) texelFormat() (format gpu.Format, named bool) {
	if im.format == windowFormat {
		return gpu.BGRA, true
	}
	return im.spec.Format, im.format == im.device.stored[im.spec.Format].format
}

func (im *image) isColor() bool { return !im.spec.Format.IsDepth() }

// srgbFormat returns the format of the views that decode and encode an SRGB image.
func (im *image) srgbFormat() api.Format {
	format, _ := im.texelFormat()
	return im.device.stored[format].srgb
}
