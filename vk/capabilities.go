package vk

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	swapchainExtension    = "VK_KHR_swapchain"
	lineExtension         = "VK_EXT_line_rasterization"
	borderColorExtension  = "VK_EXT_custom_border_color"
	cubeSeamExtension     = "VK_EXT_non_seamless_cube_map"
	hostMemoryExtension   = "VK_EXT_external_memory_host"
	dynamicBlendExtension = "VK_EXT_extended_dynamic_state3"
	provokingExtension    = "VK_EXT_provoking_vertex"
	vertexInputExtension  = "VK_EXT_vertex_input_dynamic_state"
	portabilityExtension  = "VK_KHR_portability_subset"

	// These are part of Vulkan 1.3.
	cacheControlExtension = "VK_EXT_pipeline_creation_cache_control"
	demoteExtension       = "VK_EXT_shader_demote_to_helper_invocation"
	dynamicStateExtension = "VK_EXT_extended_dynamic_state"
	// glvk uses this one only there, since it needs three more before that.
	renderingExtension = "VK_KHR_dynamic_rendering"
)

var partOfVulkan13 = []string{cacheControlExtension, demoteExtension, dynamicStateExtension, renderingExtension}

// capabilities says what a device can do beyond what Vulkan 1.1 guarantees. What glvk chooses to do is its [policy].
type capabilities struct {
	// These are features, which glvk must request.
	alphaToOne       bool
	anisotropy       bool
	borderColor      bool
	bresenhamLines   bool
	cacheControl     bool // a pipeline can be asked for only if it needs no compiling
	clipDistances    bool
	cubeSeams        bool // cube faces are filtered apart, as in GL 2.1
	demote           bool // a discarded fragment goes on as a helper
	depthClamp       bool
	dynamicBlend     bool // blending and the colour mask need no pipeline of their own
	dynamicInputs    bool // one ubershader serves all vertex formats
	dynamicRendering bool // there are no objects for render passes and framebuffers
	dynamicState     bool // culling, the depth and stencil tests, assembly and strides need no pipeline of their own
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

	// These come with a version, or with enough of a limit.
	dynamicDepthBias bool // switching polygon offset on needs no pipeline of its own
	formatLists      bool
	texelRecords     bool // a stage has room for a texel buffer besides all its textures

	portability

	// These concern formats. Each holds only as far as the device's properties of a format agree.
	d24s8         bool
	depthBlit     bool
	depthFilter   bool
	floatFilter   bool // floats of 32 bits are filtered and blended
	integerInputs bool
	s3tc          bool
}

// A featureChain is the structures in which Vulkan reports features and takes requests for them.
type featureChain struct {
	core         api.PhysicalDeviceFeatures2
	border       api.PhysicalDeviceCustomBorderColorFeaturesEXT
	cubeSeam     api.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT
	dynamicBlend api.PhysicalDeviceExtendedDynamicState3FeaturesEXT
	cacheControl api.PhysicalDevicePipelineCreationCacheControlFeatures
	demote       api.PhysicalDeviceShaderDemoteToHelperInvocationFeatures
	dynamicState api.PhysicalDeviceExtendedDynamicStateFeaturesEXT
	portability  api.PhysicalDevicePortabilitySubsetFeaturesKHR
	rendering    api.PhysicalDeviceDynamicRenderingFeatures
	lines        api.PhysicalDeviceLineRasterizationFeaturesEXT
	provoking    api.PhysicalDeviceProvokingVertexFeaturesEXT
	vertexInput  api.PhysicalDeviceVertexInputDynamicStateFeaturesEXT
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
		case cacheControlExtension:
			api.Chain(next, &c.cacheControl)
		case demoteExtension:
			api.Chain(next, &c.demote)
		case dynamicBlendExtension:
			api.Chain(next, &c.dynamicBlend)
		case dynamicStateExtension:
			api.Chain(next, &c.dynamicState)
		case portabilityExtension:
			api.Chain(next, &c.portability)
		case renderingExtension:
			api.Chain(next, &c.rendering)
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

func newFeature(name string, has *bool, extension string, flags ...*uint32) feature {
	return feature{name: name, has: has, extension: extension, flags: flags}
}

func (can *capabilities) features(c *featureChain) []feature {
	core := &c.core.Features
	return []feature{
		newFeature("alpha-to-one", &can.alphaToOne, "", &core.AlphaToOne),
		newFeature("anisotropy", &can.anisotropy, "", &core.SamplerAnisotropy),
		newFeature("border-color", &can.borderColor, borderColorExtension,
			&c.border.CustomBorderColors,
			&c.border.CustomBorderColorWithoutFormat),
		newFeature("bresenham-lines", &can.bresenhamLines, lineExtension, &c.lines.BresenhamLines),
		newFeature("cache-control", &can.cacheControl, cacheControlExtension, &c.cacheControl.PipelineCreationCacheControl),
		newFeature("clip-distances", &can.clipDistances, "", &core.ShaderClipDistance),
		newFeature("cube-seams", &can.cubeSeams, cubeSeamExtension, &c.cubeSeam.NonSeamlessCubeMap),
		newFeature("demote", &can.demote, demoteExtension, &c.demote.ShaderDemoteToHelperInvocation),
		newFeature("depth-clamp", &can.depthClamp, "", &core.DepthClamp),
		newFeature("dynamic-blend", &can.dynamicBlend, dynamicBlendExtension,
			&c.dynamicBlend.ExtendedDynamicState3ColorBlendEnable,
			&c.dynamicBlend.ExtendedDynamicState3ColorBlendEquation,
			&c.dynamicBlend.ExtendedDynamicState3ColorWriteMask),
		newFeature("dynamic-inputs", &can.dynamicInputs, vertexInputExtension, &c.vertexInput.VertexInputDynamicState),
		newFeature("dynamic-rendering", &can.dynamicRendering, renderingExtension, &c.rendering.DynamicRendering),
		newFeature("dynamic-state", &can.dynamicState, dynamicStateExtension, &c.dynamicState.ExtendedDynamicState),
		newFeature("independent-blend", &can.independentBlend, "", &core.IndependentBlend),
		newFeature("large-points", &can.largePoints, "", &core.LargePoints),
		newFeature("last-vertex", &can.lastVertex, provokingExtension, &c.provoking.ProvokingVertexLast),
		newFeature("line-polygons", &can.linePolygons, "", &core.FillModeNonSolid),
		newFeature("logic-op", &can.logicOp, "", &core.LogicOp),
		newFeature("precise-occlusion", &can.preciseOcclusion, "", &core.OcclusionQueryPrecise),
		newFeature("rectangular-lines", &can.rectangularLines, lineExtension, &c.lines.RectangularLines),
		newFeature("sample-shading", &can.sampleShading, "", &core.SampleRateShading),
		newFeature("shared-windows", &can.hostMemory, hostMemoryExtension),
		newFeature("smooth-lines", &can.smoothLines, lineExtension, &c.lines.SmoothLines),
		newFeature("wide-lines", &can.wideLines, "", &core.WideLines),
	}
}

// unrequestedCapabilities returns those that need no request.
func unrequestedCapabilities(a *adapter, hasVulkan13 bool) capabilities {
	limits := &a.properties.Limits
	return capabilities{
		dynamicState:     hasVulkan13,
		dynamicDepthBias: hasVulkan13,
		formatLists:      hasVulkan13,
		texelRecords:     limits.MaxPerStageDescriptorSampledImages > limit.TextureImageUnits,
		portability:      wholeVulkan(),
		d24s8:            true,
		depthBlit:        true,
		depthFilter:      true,
		floatFilter:      true,
		integerInputs:    true,
		s3tc:             true,
	}
}

// hostCapabilities returns all that glvk can count on in a host's device.
func hostCapabilities(vk *api.Commands, a *adapter) (capabilities, error) {
	can := unrequestedCapabilities(a, a.has(vulkan13) && vk.HasVulkan13())
	extensions, err := a.extensions(vk)
	if slices.Contains(extensions, portabilityExtension) {
		can.portability = portability{}
	}
	return can, err
}

// offeredCapabilities returns those that an adapter has once they are requested.
func offeredCapabilities(vk *api.Commands, a *adapter, extensions []string) capabilities {
	extensions = slices.DeleteFunc(slices.Clone(extensions), func(name string) bool {
		return name == renderingExtension || a.has(vulkan13) && slices.Contains(partOfVulkan13, name)
	})
	if a.has(vulkan13) {
		extensions = append(extensions, cacheControlExtension, demoteExtension, renderingExtension)
	}
	var chain featureChain
	chain.link(extensions)
	vk.GetPhysicalDeviceFeatures2(a.handle, &chain.core)
	can := unrequestedCapabilities(a, a.has(vulkan13))
	can.formatLists = a.has(vulkan12)
	for _, f := range can.features(&chain) {
		*f.has = *f.has || f.isOffered(extensions)
	}
	if slices.Contains(extensions, portabilityExtension) {
		can.isSubset = true
		for _, f := range can.portability.features(&chain) {
			*f.has = f.isOffered(extensions)
		}
	}
	return can
}

func (f *feature) isOffered(extensions []string) bool {
	hasExtension := f.extension == "" || slices.Contains(extensions, f.extension)
	return hasExtension && !slices.ContainsFunc(f.flags, func(flag *uint32) bool { return *flag == 0 })
}

// request returns the chain and the extensions that turn the capabilities on, and no others. So the validation layer
// sees any use of one that is disabled.
func (can *capabilities) request(a *adapter) (_ *api.PhysicalDeviceFeatures2, extensions []string) {
	var chain featureChain
	chain.core.Features.RobustBufferAccess = api.True // a GL program's indices may point anywhere
	features := can.features(&chain)
	if can.isSubset {
		extensions = append(extensions, portabilityExtension)
		features = append(features, can.portability.features(&chain)...)
	}
	for _, f := range features {
		// Vulkan 1.3 has dynamic state without being asked.
		if !*f.has || f.extension == dynamicStateExtension && a.has(vulkan13) {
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
	isInCore := func(name string) bool { return a.has(vulkan13) && slices.Contains(partOfVulkan13, name) }
	return &chain.core, slices.DeleteFunc(extensions, isInCore)
}
