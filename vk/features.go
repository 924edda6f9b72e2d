package vk

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	swapchainExtension    = "VK_KHR_swapchain"
	lineExtension         = "VK_EXT_line_rasterization"
	borderColorExtension  = "VK_EXT_custom_border_color"
	cubeSeamExtension     = "VK_EXT_non_seamless_cube_map"
	hostMemoryExtension   = "VK_EXT_external_memory_host"
	dynamicStateExtension = "VK_EXT_extended_dynamic_state3"
)

// features lists all that glvk uses beyond what Vulkan 1.3 guarantees.
type features struct {
	gpu.Features
	drawFeatures
	formatFeatures
	bresenhamLines, rectangularLines bool
	anisotropy, preciseOcclusion     bool
	cubeSeams                        bool // cube faces are filtered apart, as in GL 2.1
	d24s8                            bool
	mappedDeviceMemory               bool // buffers are filled without a staging copy
	dynamicBlend                     bool // blending and the colour mask need no pipeline of their own
	// These two serve software devices; see memorywindow.go and software.go.
	sharedWindows, timestamps bool
}

func (f *features) byName() map[string]*bool {
	return map[string]*bool{
		"alpha-to-one":         &f.AlphaToOne,
		"anisotropy":           &f.anisotropy,
		"border-color":         &f.BorderColor,
		"bresenham-lines":      &f.bresenhamLines,
		"client-formats":       &f.clientFormats,
		"clip-distances":       &f.ClipDistances,
		"cube-seams":           &f.cubeSeams,
		"d24s8":                &f.d24s8,
		"depth-blit":           &f.depthBlit,
		"depth-clamp":          &f.DepthClamp,
		"independent-blend":    &f.IndependentBlend,
		"depth-filter":         &f.DepthFilter,
		"dynamic-blend":        &f.dynamicBlend,
		"host-conversion":      &f.HostConverts,
		"dynamic-inputs":       &f.dynamicInputs,
		"general-pipelines":    &f.generalPipelines,
		"integer-inputs":       &f.integerInputs,
		"large-points":         &f.LargePoints,
		"last-vertex":          &f.LastVertex,
		"line-polygons":        &f.LinePolygons,
		"logic-op":             &f.LogicOp,
		"mapped-device-memory": &f.mappedDeviceMemory,
		"merged-draws":         &f.mergedDraws,
		"precise-occlusion":    &f.preciseOcclusion,
		"rectangular-lines":    &f.rectangularLines,
		"s3tc":                 &f.s3tc,
		"sample-shading":       &f.sampleShading,
		"shared-windows":       &f.sharedWindows,
		"timestamps":           &f.timestamps,
		"smooth-lines":         &f.SmoothLines,
		"wide-lines":           &f.WideLines,
	}
}

// optionalFeatures names the Vulkan features that glvk uses where a device has them. The setting
// GLVK_DISABLE takes these names, or "all", and makes glvk do without.
func optionalFeatures() []string { return slices.Sorted(maps.Keys(new(features).byName())) }

func (f *features) disable(names []string) error {
	if slices.Contains(names, "all") {
		names = optionalFeatures()
	}
	switches := f.byName()
	for _, name := range names {
		feature, ok := switches[name]
		if !ok {
			return fmt.Errorf("cannot disable %q: the optional features are %s", name, strings.Join(optionalFeatures(), ", "))
		}
		*feature = false
	}
	return nil
}

// A featureChain is the structures in which Vulkan reports features and takes requests for them.
type featureChain struct {
	drawFeatureChain
	core     api.PhysicalDeviceFeatures2
	lines    api.PhysicalDeviceLineRasterizationFeaturesEXT
	border   api.PhysicalDeviceCustomBorderColorFeaturesEXT
	cubeSeam api.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT
	dynamic  api.PhysicalDeviceExtendedDynamicState3FeaturesEXT
}

func (c *featureChain) link(extensions []string) {
	c.linkDrawFeatures(extensions)
	if slices.Contains(extensions, lineExtension) {
		api.Chain(&c.core.Next, &c.lines)
	}
	if slices.Contains(extensions, borderColorExtension) {
		api.Chain(&c.core.Next, &c.border)
	}
	if slices.Contains(extensions, cubeSeamExtension) {
		api.Chain(&c.core.Next, &c.cubeSeam)
	}
	if slices.Contains(extensions, dynamicStateExtension) {
		api.Chain(&c.core.Next, &c.dynamic)
	}
}

// offeredFeatures returns the features that a device has once they are requested.
func (d *Device) offeredFeatures(extensions []string) features {
	var c featureChain
	c.link(extensions)
	d.vk.GetPhysicalDeviceFeatures2(d.adapter.handle, &c.core)
	core := &c.core.Features
	f := features{
		Features: gpu.Features{
			WideLines:        core.WideLines != 0,
			LargePoints:      core.LargePoints != 0,
			SmoothLines:      c.lines.SmoothLines != 0,
			ClipDistances:    core.ShaderClipDistance != 0,
			LogicOp:          core.LogicOp != 0,
			AlphaToOne:       core.AlphaToOne != 0,
			IndependentBlend: core.IndependentBlend != 0,
			DepthClamp:       core.DepthClamp != 0,
			BorderColor:      c.border.CustomBorderColors != 0 && c.border.CustomBorderColorWithoutFormat != 0,
		},
		bresenhamLines:   c.lines.BresenhamLines != 0,
		rectangularLines: c.lines.RectangularLines != 0,
		anisotropy:       core.SamplerAnisotropy != 0,
		preciseOcclusion: core.OcclusionQueryPrecise != 0,
		cubeSeams:        c.cubeSeam.NonSeamlessCubeMap != 0,
		dynamicBlend: c.dynamic.ExtendedDynamicState3ColorBlendEnable&c.dynamic.ExtendedDynamicState3ColorBlendEquation&
			c.dynamic.ExtendedDynamicState3ColorWriteMask != 0,
		sharedWindows: d.isSoftware() && slices.Contains(extensions, hostMemoryExtension),
		timestamps:    d.isSoftware() && d.adapter.properties.Limits.TimestampComputeAndGraphics != 0,
	}
	d.offerDrawFeatures(&c, &f)
	return f
}

// request returns the chain and the extensions that turn the features on, and no others. So the
// validation layer sees any use of a feature that is disabled.
func (f *features) request() (*api.PhysicalDeviceFeatures2, []string) {
	var c featureChain
	c.core.Features = api.PhysicalDeviceFeatures{
		RobustBufferAccess:    api.True, // a GL program's indices may point anywhere
		WideLines:             api.Bool(f.WideLines),
		LargePoints:           api.Bool(f.LargePoints),
		LogicOp:               api.Bool(f.LogicOp),
		AlphaToOne:            api.Bool(f.AlphaToOne),
		DepthClamp:            api.Bool(f.DepthClamp),
		IndependentBlend:      api.Bool(f.IndependentBlend),
		ShaderClipDistance:    api.Bool(f.ClipDistances),
		SamplerAnisotropy:     api.Bool(f.anisotropy),
		OcclusionQueryPrecise: api.Bool(f.preciseOcclusion),
	}
	extensions := f.requestDrawFeatures(&c)
	if f.bresenhamLines || f.rectangularLines || f.SmoothLines {
		extensions = append(extensions, lineExtension)
		c.lines.BresenhamLines = api.Bool(f.bresenhamLines)
		c.lines.RectangularLines = api.Bool(f.rectangularLines)
		c.lines.SmoothLines = api.Bool(f.SmoothLines)
	}
	if f.BorderColor {
		extensions = append(extensions, borderColorExtension)
		c.border.CustomBorderColors = api.True
		c.border.CustomBorderColorWithoutFormat = api.True
	}
	if f.cubeSeams {
		extensions = append(extensions, cubeSeamExtension)
		c.cubeSeam.NonSeamlessCubeMap = api.True
	}
	if f.dynamicBlend {
		extensions = append(extensions, dynamicStateExtension)
		c.dynamic.ExtendedDynamicState3ColorBlendEnable = api.True
		c.dynamic.ExtendedDynamicState3ColorBlendEquation = api.True
		c.dynamic.ExtendedDynamicState3ColorWriteMask = api.True
	}
	if f.sharedWindows {
		extensions = append(extensions, hostMemoryExtension)
	}
	c.link(extensions)
	api.Chain(&c.core.Next, &api.PhysicalDeviceVulkan13Features{
		DynamicRendering:             api.True,
		Synchronization2:             api.True,
		PipelineCreationCacheControl: api.Bool(f.generalPipelines),
	})
	return &c.core, extensions
}

// settleFeatures adds the features that need no request, removes the disabled ones, and chooses
// the formats.
func (d *Device) settleFeatures(disabled []string) error {
	f := &d.features
	f.d24s8 = d.formatHas(api.FormatD24UnormS8Uint, depthUses)
	f.DepthFilter, f.mappedDeviceMemory = true, true
	f.clientFormats = true
	f.s3tc = true
	f.depthBlit = true
	f.HostConverts = d.isSoftware()
	f.integerInputs, f.mergedDraws = true, d.isSoftware()
	if err := f.disable(disabled); err != nil {
		return err
	}
	d.settleDrawFeatures()
	d.depthFormat = api.FormatD24UnormS8Uint
	// Vulkan guarantees one of the two formats.
	if !f.d24s8 && d.formatHas(api.FormatD32SfloatS8Uint, depthUses) {
		d.depthFormat = api.FormatD32SfloatS8Uint
	}
	f.DepthFilter = f.DepthFilter && d.formatHas(d.depthFormat, api.FormatFeatureSampledImageFilterLinear)
	d.chooseFormats()
	return nil
}

func (d *Device) formatHas(format api.Format, uses uint32) bool {
	var properties api.FormatProperties
	d.vk.GetPhysicalDeviceFormatProperties(d.adapter.handle, format, &properties)
	return properties.OptimalTilingFeatures&uses == uses
}
