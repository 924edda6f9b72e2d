package vk

import (
	"fmt"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/shaders"
	"github.com/glvk/glvk/vk/internal/api"
)

// build returns nil, and no error, if the driver would have to compile and may not.
func (p *pipelines) build(key pipelineKey, mayCompile bool) (*pipeline, error) {
	d := p.device
	fixed := key.fixedState()
	inputs := key.vertexInput(&fixed)
	if inputs.VertexAttributeDescriptionCount > d.adapter.properties.Limits.MaxVertexInputAttributes {
		return nil, fmt.Errorf("%w: a draw has more vertex attributes than the device", gpu.ErrOutOfMemory)
	}
	stages, err := p.stages(&key)
	defer d.destroyStages(&stages)
	if err != nil {
		return nil, err
	}
	built := &pipeline{key: key, layout: d.layouts.of(&key.Pipeline), isUber: key.Uber, standsIn: key.standsIn()}
	dynamic := d.dynamicStates(&key)
	info := api.GraphicsPipelineCreateInfo{
		StageCount:         uint32(len(stages)),
		Stages:             &stages[0],
		VertexInputState:   inputs,
		InputAssemblyState: &api.PipelineInputAssemblyStateCreateInfo{Topology: topologies[key.Topology][fixed.assembly]},
		ViewportState:      &api.PipelineViewportStateCreateInfo{ViewportCount: 1, ScissorCount: 1},
		RasterizationState: &api.PipelineRasterizationStateCreateInfo{
			LineWidth:        1,
			CullMode:         uint32(fixed.cullMode),
			FrontFace:        api.FrontFace(fixed.frontFace),
			DepthBiasEnable:  api.True, // unless that is dynamic; a bias of zero does nothing
			DepthClampEnable: api.Bool(key.DepthClamp),
		},
		MultisampleState: &api.PipelineMultisampleStateCreateInfo{
			RasterizationSamples:  uint32(key.target.samples),
			SampleShadingEnable:   api.Bool(key.OneSample && key.Topology == gpu.Triangles && d.can.sampleShading),
			MinSampleShading:      1,
			SampleMask:            new(^uint32(key.SamplesOff)),
			AlphaToCoverageEnable: api.Bool(key.AlphaToCoverage),
			AlphaToOneEnable:      api.Bool(key.AlphaToOne),
		},
		DepthStencilState: fixed.depthStencil(),
		ColorBlendState:   key.colorBlend(),
		DynamicState: &api.PipelineDynamicStateCreateInfo{
			DynamicStateCount: uint32(len(dynamic)),
			DynamicStates:     &dynamic[0],
		},
		Layout: built.layout.pipeline,
	}
	if !mayCompile {
		info.Flags = api.PipelineCreateFailOnPipelineCompileRequired
	}
	if key.LinePolygons {
		info.RasterizationState.PolygonMode = api.PolygonModeLine
	}
	if d.can.lastVertex {
		api.Chain(&info.RasterizationState.Next, &api.PipelineRasterizationProvokingVertexStateCreateInfoEXT{ProvokingVertexMode: api.ProvokingVertexModeLastVertexEXT})
	}
	if mode := key.lineMode(&d.can); mode != api.LineRasterizationModeDefaultEXT {
		api.Chain(&info.RasterizationState.Next, &api.PipelineRasterizationLineStateCreateInfoEXT{LineRasterizationMode: mode})
	}
	if err := d.describeTarget(&info, key.target); err != nil {
		return nil, err
	}

	if _, err := d.vk.CreateGraphicsPipelines(d.handle, p.disk.usable(), 1, &info, &built.handle); err != nil || built.handle == 0 {
		return nil, err
	}
	built.own(func() {
		d.vk.DestroyPipeline(d.handle, built.handle)
		d.noteFreed(uint64(d.policy.pipelineBytes))
	})
	return built, nil
}

// stages is newStages for a key.
func (p *pipelines) stages(key *pipelineKey) (stages [2]api.PipelineShaderStageCreateInfo, err error) {
	shaded := key.Pipeline
	shaded.Shader.Features |= p.device.shaderFeatures()
	words := shaded.Shader.Constants(nil, limit.TextureUnits)
	entries := make([]api.SpecializationMapEntry, len(words))
	for i := range entries {
		entries[i] = api.SpecializationMapEntry{ConstantID: uint32(i), Offset: uint32(i * wordSize), Size: wordSize}
	}
	constants := &api.SpecializationInfo{
		MapEntryCount: uint32(len(entries)),
		MapEntries:    &entries[0],
		DataSize:      uintptr(len(words) * wordSize),
		Data:          unsafe.Pointer(&words[0]),
	}
	stages, err = p.device.newStages(shaders.Modules(&shaded))
	if !key.Uber {
		stages[0].SpecializationInfo = constants
		stages[1].SpecializationInfo = constants
	}
	return stages, err
}

// shaderFeatures returns those that every shader of the device has.
func (d *Device) shaderFeatures() (features gpu.Feature) {
	if d.can.demote {
		features |= gpu.Demote
	}
	if !d.can.texelRecords {
		features |= gpu.StorageRecords
	}
	return features
}

// newStages makes the modules of a pipeline. The caller destroys them, also after an error.
func (d *Device) newStages(vertex, fragment []uint32) (stages [2]api.PipelineShaderStageCreateInfo, err error) {
	stages[0].Stage = api.ShaderStageVertex
	stages[1].Stage = api.ShaderStageFragment
	for i, code := range [...][]uint32{vertex, fragment} {
		stages[i].Name = api.CString("main")
		info := api.ShaderModuleCreateInfo{CodeSize: uintptr(len(code) * wordSize), Code: &code[0]}
		if err = d.vk.CreateShaderModule(d.handle, &info, &stages[i].Module); err != nil {
			break
		}
	}
	return stages, err
}

func (d *Device) destroyStages(stages *[2]api.PipelineShaderStageCreateInfo) {
	for _, stage := range stages {
		d.vk.DestroyShaderModule(d.handle, stage.Module)
	}
}

// vertexInput numbers the bindings as vertexBuffers does.
func (key *pipelineKey) vertexInput(fixed *fixedState) *api.PipelineVertexInputStateCreateInfo {
	var bindings []api.VertexInputBindingDescription
	var attributes []api.VertexInputAttributeDescription
	for location, format := range key.Inputs {
		if binding := uint32(len(bindings)); format != gpu.Unused {
			rate := api.VertexInputRate(api.Bool(format&gpu.PerInstance != 0))
			bindings = append(bindings, api.VertexInputBindingDescription{
				Binding:   binding,
				Stride:    uint32(fixed.strides[location]),
				InputRate: rate,
			})
			attributes = append(attributes, api.VertexInputAttributeDescription{
				Location: binding,
				Binding:  binding,
				Format:   inputFormats[format&^gpu.PerInstance],
			})
		}
	}
	return &api.PipelineVertexInputStateCreateInfo{
		VertexBindingDescriptionCount:   uint32(len(bindings)),
		VertexBindingDescriptions:       unsafe.SliceData(bindings),
		VertexAttributeDescriptionCount: uint32(len(attributes)),
		VertexAttributeDescriptions:     unsafe.SliceData(attributes),
	}
}

func (key *pipelineKey) lineMode(can *capabilities) api.LineRasterizationModeEXT {
	// Vulkan allows these two only with rectangular lines.
	rectangular := key.Multisample || key.AlphaToCoverage || key.AlphaToOne
	switch {
	case key.Topology != gpu.Lines && !key.LinePolygons:
	case rectangular && can.rectangularLines:
		return api.LineRasterizationModeRectangularEXT
	case rectangular:
	case key.SmoothLines:
		return api.LineRasterizationModeRectangularSmoothEXT
	case can.bresenhamLines:
		return api.LineRasterizationModeBresenhamEXT
	}
	return api.LineRasterizationModeDefaultEXT
}
