package vk

import (
	"slices"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	swapchainExtension    = "VK_KHR_swapchain"
	lineExtension         = "VK_EXT_line_rasterization"
	borderColorExtension  = "VK_EXT_custom_border_color"
	cubeSeamExtension     = "VK_EXT_non_seamless_cube_map"
	hostMemoryExtension   = "VK_EXT_external_memory_host"
	dynamicStateExtension = "VK_EXT_extended_dynamic_state3"
	provokingExtension    = "VK_EXT_provoking_vertex"
	vertexInputExtension  = "VK_EXT_vertex_input_dynamic_state"
)

// capabilities says what a device can do beyond what Vulkan guarantees. What glvk chooses to do is its [policy].
type capabilities struct {
	// These are features, which glvk must request.
	alphaToOne       bool
	anisotropy       bool
	borderColor      bool
	bresenhamLines   bool
	clipDistances    bool
	cubeSeams        bool // cube faces are filtered apart, as in GL 2.1
	depthClamp       bool
	dynamicBlend     bool // blending and the colour mask need no pipeline of their own
	dynamicInputs    bool // one ubershader serves all vertex formats
	hostMemory       bool // the device can import memory
	independentBlend bool
	largePoints      bool
	lastVertex       bool
	linePolygons     bool
	logicOp          bool
	preciseOcclusion bool
	rectangularLines bool
	sampleShading    bool
	smoothLines      bool
	wideLines        bool

	// These concern formats. Each holds only as far as the device's properties of a format agree.
	d24s8         bool
	depthBlit     bool
	depthFilter   bool
	integerInputs bool
	s3tc          bool
}

// A featureChain is the structures in which Vulkan reports features and takes requests for them.
type featureChain struct {
	core        api.PhysicalDeviceFeatures2
	border      api.PhysicalDeviceCustomBorderColorFeaturesEXT
	cubeSeam    api.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT
	dynamic     api.PhysicalDeviceExtendedDynamicState3FeaturesEXT
	lines       api.PhysicalDeviceLineRasterizationFeaturesEXT
	provoking   api.PhysicalDeviceProvokingVertexFeaturesEXT
	vertexInput api.PhysicalDeviceVertexInputDynamicStateFeaturesEXT
}

// link chains the structures of some extensions.
func (c *featureChain) link(extensions []string) {
	next := &c.core.Next
	for _, extension := range extensions {
		switch extension {
		case borderColorExtension:
			api.Chain(next, &c.border)
		case cubeSeamExtension:
			api.Chain(next, &c.cubeSeam)
		case dynamicStateExtension:
			api.Chain(next, &c.dynamic)
		case lineExtension:
			api.Chain(next, &c.lines)
		case provokingExtension:
			api.Chain(next, &c.provoking)
		case vertexInputExtension:
			api.Chain(next, &c.vertexInput)
		}
	}
}

// A feature is a capability that needs an extension, unless that is empty, and some flags of a chain.
type feature struct {
	name      string // for GLVK_DISABLE
	has       *bool
	extension string
	flags     []*uint32
}

func (can *capabilities) features(c *featureChain) []feature {
	row := func(name string, has *bool, extension string, flags ...*uint32) feature {
		return feature{name: name, has: has, extension: extension, flags: flags}
	}
	core := &c.core.Features
	return []feature{
		row("alpha-to-one", &can.alphaToOne, "", &core.AlphaToOne),
		row("anisotropy", &can.anisotropy, "", &core.SamplerAnisotropy),
		row("border-color", &can.borderColor, borderColorExtension,
			&c.border.CustomBorderColors,
			&c.border.CustomBorderColorWithoutFormat),
		row("bresenham-lines", &can.bresenhamLines, lineExtension, &c.lines.BresenhamLines),
		row("clip-distances", &can.clipDistances, "", &core.ShaderClipDistance),
		row("cube-seams", &can.cubeSeams, cubeSeamExtension, &c.cubeSeam.NonSeamlessCubeMap),
		row("depth-clamp", &can.depthClamp, "", &core.DepthClamp),
		row("dynamic-blend", &can.dynamicBlend, dynamicStateExtension,
			&c.dynamic.ExtendedDynamicState3ColorBlendEnable,
			&c.dynamic.ExtendedDynamicState3ColorBlendEquation,
			&c.dynamic.ExtendedDynamicState3ColorWriteMask),
		row("dynamic-inputs", &can.dynamicInputs, vertexInputExtension, &c.vertexInput.VertexInputDynamicState),
		row("independent-blend", &can.independentBlend, "", &core.IndependentBlend),
		row("large-points", &can.largePoints, "", &core.LargePoints),
		row("last-vertex", &can.lastVertex, provokingExtension, &c.provoking.ProvokingVertexLast),
		row("line-polygons", &can.linePolygons, "", &core.FillModeNonSolid),
		row("logic-op", &can.logicOp, "", &core.LogicOp),
		row("precise-occlusion", &can.preciseOcclusion, "", &core.OcclusionQueryPrecise),
		row("rectangular-lines", &can.rectangularLines, lineExtension, &c.lines.RectangularLines),
		row("sample-shading", &can.sampleShading, "", &core.SampleRateShading),
		row("shared-windows", &can.hostMemory, hostMemoryExtension),
		row("smooth-lines", &can.smoothLines, lineExtension, &c.lines.SmoothLines),
		row("wide-lines", &can.wideLines, "", &core.WideLines),
	}
}

// formatCapabilities returns those that need no request. They are all that glvk can count on in a host's device.
func formatCapabilities() capabilities {
	return capabilities{d24s8: true, depthBlit: true, depthFilter: true, integerInputs: true, s3tc: true}
}

// offeredCapabilities returns those that an adapter has once they are requested.
func offeredCapabilities(vk *api.Commands, a *adapter, extensions []string) capabilities {
	var chain featureChain
	chain.link(extensions)
	vk.GetPhysicalDeviceFeatures2(a.handle, &chain.core)
	can := formatCapabilities()
	for _, f := range can.features(&chain) {
		hasExtension := f.extension == "" || slices.Contains(extensions, f.extension)
		lacksFlag := slices.ContainsFunc(f.flags, func(flag *uint32) bool { return *flag == 0 })
		*f.has = hasExtension && !lacksFlag
	}
	return can
}

// request returns the chain and the extensions that turn the capabilities on, and no others. So the validation layer
// sees any use of one that is disabled.
func (can *capabilities) request() (_ *api.PhysicalDeviceFeatures2, extensions []string) {
	var chain featureChain
	chain.core.Features.RobustBufferAccess = api.True // a GL program's indices may point anywhere
	for _, f := range can.features(&chain) {
		if !*f.has {
			continue
		}
		if f.extension != "" && !slices.Contains(extensions, f.extension) {
			extensions = append(extensions, f.extension)
		}
		for _, flag := range f.flags {
			*flag = api.True
		}
	}
	chain.link(extensions)
	api.Chain(&chain.core.Next, &api.PhysicalDeviceVulkan13Features{
		DynamicRendering:             api.True,
		Synchronization2:             api.True,
		PipelineCreationCacheControl: api.True,
	})
	return &chain.core, extensions
}
