package vk

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// configure settles the capabilities, the workarounds and the policy of a device, and then what follows from them.
func (d *Device) configure(offered capabilities) error {
	d.can = offered
	d.workarounds = workaroundsFor(d.adapter)
	d.policy = policyFor(d.adapter)
	// Tests may run the ubershader where its needs are only disabled, but not where they are missing.
	d.settings.OnlyUbershaders = d.settings.OnlyUbershaders && !offered.isSubset
	if d.settings.OnlyUbershaders {
		d.policy.ubershaders = true
	}
	if err := d.disable(d.settings.Disable); err != nil {
		return err
	}
	// Request nothing that would go unused.
	d.policy.ubershaders = d.policy.ubershaders && (d.can.constantInputs && d.can.comparisonSamplers || d.settings.OnlyUbershaders)
	d.can.dynamicInputs = d.can.dynamicInputs && d.can.dynamicState && d.policy.ubershaders
	d.can.hostMemory = d.can.hostMemory && d.policy.sharedWindows
	d.policy.sharedWindows = d.can.hostMemory

	// The ubershader has 14 varyings, and then no room for clip distances on the smallest devices.
	const componentsForClipDistances = 72
	if d.adapter.properties.Limits.MaxVertexOutputComponents < componentsForClipDistances {
		d.can.clipDistances = false
	}

	// GL demands this much.
	const leastLODBias = 2
	if d.adapter.properties.Limits.MaxSamplerLodBias < leastLODBias {
		d.can.lodBias = false
	}

	d.chooseDepthFormat()
	d.describe()
	return nil
}

// An option is a name that GLVK_DISABLE takes. Disabling it gives a value to a flag.
type option struct {
	flag     *bool
	disabled bool
}

// options has the names of the table in docs/settings.md.
func (d *Device) options() map[string]option {
	options := map[string]option{
		"dynamic-depth-bias": {flag: &d.can.dynamicDepthBias},
		"format-lists":       {flag: &d.can.formatLists},
		"texel-records":      {flag: &d.can.texelRecords},
		"d24s8":              {flag: &d.can.d24s8},
		"depth-blit":         {flag: &d.can.depthBlit},
		"depth-filter":       {flag: &d.can.depthFilter},
		"float-filter":       {flag: &d.can.floatFilter},
		"integer-inputs":     {flag: &d.can.integerInputs},
		"s3tc":               {flag: &d.can.s3tc},

		"client-formats":       {flag: &d.policy.clientFormats},
		"general-pipelines":    {flag: &d.policy.ubershaders},
		"host-conversion":      {flag: &d.policy.hostConversion},
		"mapped-device-memory": {flag: &d.policy.mappedDeviceMemory},
		"merged-draws":         {flag: &d.policy.mergedDraws},
		"tiler":                {flag: &d.policy.tiler},
		"timestamps":           {flag: &d.policy.segmentedPasses},

		// These give another driver a workaround.
		"stencil-copy": {flag: &d.workarounds.copiesBothAspects, disabled: true},
		"volume-blit":  {flag: &d.workarounds.blitsToFirstSlice, disabled: true},
	}
	var chain featureChain
	for _, f := range slices.Concat(d.can.features(&chain), d.can.portability.features(&chain)) {
		options[f.name] = option{flag: f.has}
	}
	return options
}

func optionNames() []string { return slices.Sorted(maps.Keys(new(Device).options())) }

func (d *Device) disable(names []string) error {
	if slices.Contains(names, "all") {
		names = optionNames()
	}
	options := d.options()
	for _, name := range names {
		option, isKnown := options[name]
		if !isKnown {
			return fmt.Errorf("cannot disable %q: the optional features are %s", name, strings.Join(optionNames(), ", "))
		}
		*option.flag = option.disabled
	}
	return nil
}

// describe fills in what the contract tells of the device.
func (d *Device) describe() {
	const (
		largestImage = 1 << 14
		// The position and the point size count too, and a wrapper has a few varyings of its own.
		wrapperVaryings = 4
		// This spans all the levels of the largest image.
		shaderLODBias = 15
	)
	limits := &d.adapter.properties.Limits
	drawable := min(
		limits.MaxFramebufferWidth,
		limits.MaxFramebufferHeight,
		limits.MaxViewportDimensions[0],
		limits.MaxViewportDimensions[1],
		largestImage)
	d.info = gpu.Info{
		Name:             d.adapter.Name,
		Report:           d.report(),
		Features:         d.contractFeatures(),
		MaxImageSize:     int(min(limits.MaxImageDimension2D, drawable)),
		Max3DImageSize:   int(min(limits.MaxImageDimension3D, drawable)),
		MaxCubeImageSize: int(min(limits.MaxImageDimensionCube, drawable)),
		MaxColorOutputs:  int(min(limits.MaxColorAttachments, limits.MaxFragmentOutputAttachments, limit.DrawBuffers)),
		VaryingSlots:     int(min(limits.MaxVertexOutputComponents, limits.MaxFragmentInputComponents))/4 - wrapperVaryings,
		SubpixelBits:     int(limits.SubPixelPrecisionBits),
		MaxPointSize:     1,
		MaxLineWidth:     1,
		MaxAnisotropy:    1,
		MaxLODBias:       limits.MaxSamplerLodBias,
	}
	if !d.can.lodBias {
		// The shader adds the bias, and such a device may give its limit as 0.
		d.info.MaxLODBias = shaderLODBias
	}
	if d.can.largePoints {
		d.info.MaxPointSize = limits.PointSizeRange[1]
	}
	if d.can.wideLines {
		d.info.MaxLineWidth = limits.LineWidthRange[1]
	}
	if d.can.anisotropy {
		d.info.MaxAnisotropy = limits.MaxSamplerAnisotropy
	}
	counts := limits.FramebufferColorSampleCounts & limits.FramebufferDepthSampleCounts & limits.FramebufferStencilSampleCounts
	for count := 2; count <= 16; count *= 2 {
		if counts&uint32(count) != 0 {
			d.info.SampleCounts = append(d.info.SampleCounts, count)
		}
	}
	d.chooseFormats(&d.info.Features.Formats)
}

func (d *Device) contractFeatures() gpu.Features {
	can := &d.can
	limits := &d.adapter.properties.Limits
	return gpu.Features{
		GeometryFeatures: gpu.GeometryFeatures{
			LastVertex:      can.lastVertex,
			TriangleFans:    can.triangleFans,
			ConstantInputs:  can.constantInputs,
			LinePolygons:    can.linePolygons,
			CheapDraws:      !d.policy.mergedDraws,
			HostReads:       d.policy.mergedDraws,
			StrideAlignment: d.strideAlignment(),
			MostInputs:      int(min(limits.MaxVertexInputAttributes, limits.MaxVertexInputBindings)),
			InputFormats:    d.readableInputFormats(),
			ProgramUniforms: int(min(limits.MaxUniformBufferRange/vec4Size, limit.UniformVectors)),
		},
		WideLines:        can.wideLines,
		LargePoints:      can.largePoints,
		SmoothLines:      can.smoothLines,
		LogicOp:          can.logicOp,
		AlphaToOne:       can.alphaToOne,
		ClipDistances:    can.clipDistances,
		DepthClamp:       can.depthClamp,
		IndependentBlend: can.independentBlend,
		DepthFilter:      can.depthFilter,
		BorderColor:      can.borderColor,
		LODBias:          can.lodBias,
		ShadowSamplers:   can.comparisonSamplers,
		Anticipates:      d.policy.ubershaders,
		HostConverts:     d.policy.hostConversion,
	}
}
