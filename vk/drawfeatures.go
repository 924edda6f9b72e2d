package vk

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	provokingExtension   = "VK_EXT_provoking_vertex"
	vertexInputExtension = "VK_EXT_vertex_input_dynamic_state"
)

// drawFeatures lists the optional features that concern vertices and pipelines.
type drawFeatures struct {
	integerInputs, sampleShading bool
	// generalPipelines stand in while special ones are built. With dynamicInputs one serves all formats.
	generalPipelines, dynamicInputs bool
	// mergedDraws serves a software device, where a draw costs as much as hundreds of vertices.
	mergedDraws bool
}

// drawFeatureChain is the part of a featureChain that has them.
type drawFeatureChain struct {
	provoking   api.PhysicalDeviceProvokingVertexFeaturesEXT
	vertexInput api.PhysicalDeviceVertexInputDynamicStateFeaturesEXT
}

func (c *featureChain) linkDrawFeatures(extensions []string) {
	if slices.Contains(extensions, provokingExtension) {
		api.Chain(&c.core.Next, &c.provoking)
	}
	if slices.Contains(extensions, vertexInputExtension) {
		api.Chain(&c.core.Next, &c.vertexInput)
	}
}

func (d *Device) offerDrawFeatures(c *featureChain, f *features) {
	core := &c.core.Features
	f.LastVertex = c.provoking.ProvokingVertexLast != 0
	f.LinePolygons = core.FillModeNonSolid != 0
	f.sampleShading = core.SampleRateShading != 0
	// A software device compiles when it first runs a pipeline, and would run a general one very slowly.
	f.generalPipelines = !d.isSoftware() || d.settings.OnlyGeneralPipelines
	f.dynamicInputs = f.generalPipelines && c.vertexInput.VertexInputDynamicState != 0
}

func (f *features) requestDrawFeatures(c *featureChain) (extensions []string) {
	c.core.Features.FillModeNonSolid = api.Bool(f.LinePolygons)
	c.core.Features.SampleRateShading = api.Bool(f.sampleShading)
	if f.LastVertex {
		extensions = append(extensions, provokingExtension)
		c.provoking.ProvokingVertexLast = api.True
	}
	if f.dynamicInputs {
		extensions = append(extensions, vertexInputExtension)
		c.vertexInput.VertexInputDynamicState = api.True
	}
	return extensions
}

// settleDrawFeatures follows the removal of the disabled features.
func (d *Device) settleDrawFeatures() {
	f := &d.features
	f.CheapDraws = !f.mergedDraws
	f.HostReads = f.mergedDraws
	f.ProgramUniforms = int(min(d.adapter.properties.Limits.MaxUniformBufferRange/vec4Size, limit.UniformVectors))
	for format := gpu.Float1; format < gpu.InputFormats; format++ {
		var properties api.FormatProperties
		d.vk.GetPhysicalDeviceFormatProperties(d.adapter.handle, inputFormats[format], &properties)
		if format <= gpu.Float4 || f.integerInputs && properties.BufferFeatures&api.FormatFeatureVertexBuffer != 0 {
			f.InputFormats |= 1 << format
		}
	}
}

var inputFormats = [gpu.InputFormats]api.Format{
	gpu.Float1: api.FormatR32Sfloat, api.FormatR32G32Sfloat, api.FormatR32G32B32Sfloat, api.FormatR32G32B32A32Sfloat,
	gpu.UnsignedByte1: api.FormatR8Unorm, api.FormatR8G8Unorm, api.FormatR8G8B8Unorm, api.FormatR8G8B8A8Unorm,
	gpu.UnsignedShort1: api.FormatR16Unorm, api.FormatR16G16Unorm, api.FormatR16G16B16Unorm, api.FormatR16G16B16A16Unorm,
	gpu.Byte1: api.FormatR8Sscaled, api.FormatR8G8Sscaled, api.FormatR8G8B8Sscaled, api.FormatR8G8B8A8Sscaled,
	gpu.Short1: api.FormatR16Sscaled, api.FormatR16G16Sscaled, api.FormatR16G16B16Sscaled, api.FormatR16G16B16A16Sscaled,
	gpu.Half1: api.FormatR16Sfloat, api.FormatR16G16Sfloat, api.FormatR16G16B16Sfloat, api.FormatR16G16B16A16Sfloat,
	gpu.BGRABytes: api.FormatB8G8R8A8Unorm,
}
