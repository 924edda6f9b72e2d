package vk

import (
	"sync"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
	"github.com/glvk/glvk/vk/internal/fullscreen"
)

// This file has vk's own draws. Each covers the target of the open pass, and reads one image.

type fullScreenDraw struct {
	shader fullscreen.Shader
	// source is in the sampled layout, and as large as the target.
	source *image
	// stencilBit is the one that ResolveDepth copies. With 0 it copies only the depth.
	stencilBit uint8
}

type fullScreenKey struct {
	shader fullscreen.Shader
	target *targetKind
}

// fullScreenPipelines holds what a device has needed for those draws.
type fullScreenPipelines struct {
	mutex   sync.Mutex
	built   map[fullScreenKey]api.Pipeline
	set     api.DescriptorSetLayout
	layout  api.PipelineLayout
	sampler api.Sampler
}

// The bindings of the set.
const (
	sourceBinding = iota
	sourceStencilBinding
	fullScreenBindings
)

func (f *fullScreenPipelines) init(d *Device) (err error) {
	var bindings [fullScreenBindings]api.DescriptorSetLayoutBinding
	for i := range bindings {
		bindings[i] = api.DescriptorSetLayoutBinding{
			Binding:         uint32(i),
			DescriptorType:  api.DescriptorTypeCombinedImageSampler,
			DescriptorCount: 1,
			StageFlags:      api.ShaderStageFragment,
		}
	}
	if err := d.newSetLayout(bindings[:], &f.set); err != nil {
		return err
	}
	f.built = map[fullScreenKey]api.Pipeline{}
	f.sampler, err = d.newSampler(gpu.Sampler{})
	if err != nil {
		return err
	}
	return d.vk.CreatePipelineLayout(d.handle, &api.PipelineLayoutCreateInfo{
		SetLayoutCount:         1,
		SetLayouts:             &f.set,
		PushConstantRangeCount: 1,
		PushConstantRanges:     &api.PushConstantRange{StageFlags: api.ShaderStageFragment, Size: wordSize},
	}, &f.layout)
}

func (f *fullScreenPipelines) destroy(d *Device) {
	for _, handle := range f.built {
		d.vk.DestroyPipeline(d.handle, handle)
	}
	d.vk.DestroyPipelineLayout(d.handle, f.layout)
	d.vk.DestroyDescriptorSetLayout(d.handle, f.set)
	d.vk.DestroySampler(d.handle, f.sampler)
}

func (f *fullScreenPipelines) find(d *Device, key fullScreenKey) (handle api.Pipeline, err error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if handle, found := f.built[key]; found {
		return handle, nil
	}
	if !api.EnterDriver() {
		return 0, errExiting
	}
	defer api.LeaveDriver()
	handle, err = f.build(d, key)
	if err != nil {
		return 0, d.creationError(err)
	}
	f.built[key] = handle
	return handle, nil
}

func (f *fullScreenPipelines) build(d *Device, key fullScreenKey) (handle api.Pipeline, err error) {
	stages, err := d.newStages(key.shader.Modules())
	defer d.destroyStages(&stages)
	if err != nil {
		return 0, err
	}
	var outputs [limit.DrawBuffers]api.PipelineColorBlendAttachmentState
	for i := range outputs {
		outputs[i].ColorWriteMask = gpu.AllChannels
	}
	writesDepth := api.Bool(key.shader == fullscreen.ResolveDepth)
	setsBit := api.StencilOpState{PassOp: api.StencilOpReplace, CompareOp: api.CompareOpAlways, Reference: 0xff}
	dynamic := []api.DynamicState{api.DynamicStateViewport, api.DynamicStateScissor, api.DynamicStateStencilWriteMask}
	info := api.GraphicsPipelineCreateInfo{
		StageCount:         uint32(len(stages)),
		Stages:             &stages[0],
		VertexInputState:   &api.PipelineVertexInputStateCreateInfo{},
		InputAssemblyState: &api.PipelineInputAssemblyStateCreateInfo{Topology: api.PrimitiveTopologyTriangleList},
		ViewportState:      &api.PipelineViewportStateCreateInfo{ViewportCount: 1, ScissorCount: 1},
		RasterizationState: &api.PipelineRasterizationStateCreateInfo{LineWidth: 1},
		MultisampleState:   &api.PipelineMultisampleStateCreateInfo{RasterizationSamples: uint32(key.target.samples)},
		DepthStencilState: &api.PipelineDepthStencilStateCreateInfo{
			DepthTestEnable:   writesDepth,
			DepthWriteEnable:  writesDepth,
			DepthCompareOp:    api.CompareOpAlways,
			StencilTestEnable: writesDepth,
			Front:             setsBit,
			Back:              setsBit,
		},
		ColorBlendState: &api.PipelineColorBlendStateCreateInfo{AttachmentCount: uint32(key.target.outputs), Attachments: &outputs[0]},
		DynamicState:    &api.PipelineDynamicStateCreateInfo{DynamicStateCount: uint32(len(dynamic)), DynamicStates: &dynamic[0]},
		Layout:          f.layout,
	}
	if err := d.describeTarget(&info, key.target); err != nil {
		return 0, err
	}
	_, err = d.vk.CreateGraphicsPipelines(d.handle, d.pipelines.disk.usable(), 1, &info, &handle)
	return handle, err
}

// sourceSet returns the descriptor set through which those draws read an image. It goes with the image.
func (im *image) sourceSet() (set api.DescriptorSet, err error) {
	d := im.device
	// A colour image fills both bindings, since lavapipe reads even those that a shader does not use.
	keys := [fullScreenBindings]viewKey{
		sourceBinding:        {levels: 1},
		sourceStencilBinding: {levels: 1, stencil: !im.isColor()},
	}
	var writes []api.WriteDescriptorSet
	for binding, key := range keys {
		view, err := im.view(key)
		if err != nil {
			return 0, err
		}
		writes = append(writes, api.WriteDescriptorSet{
			DstBinding:      uint32(binding),
			DescriptorCount: 1,
			DescriptorType:  api.DescriptorTypeCombinedImageSampler,
			ImageInfo:       &api.DescriptorImageInfo{Sampler: d.fullScreen.sampler, ImageView: view, ImageLayout: sampled.layout},
		})
	}
	size := api.DescriptorPoolSize{Type: api.DescriptorTypeCombinedImageSampler, DescriptorCount: fullScreenBindings}
	if im.sourcePool == 0 {
		im.sourcePool, err = d.newDescriptorPool(1, size)
		if err != nil {
			return 0, err
		}
	}
	set, err = d.newDescriptorSet(im.sourcePool, d.fullScreen.set)
	if err != nil {
		return 0, err
	}
	for i := range writes {
		writes[i].DstSet = set
	}
	d.vk.UpdateDescriptorSets(d.handle, uint32(len(writes)), &writes[0], 0, nil)
	return set, nil
}

// drawFullScreen draws in the pass, which has begun.
func (r *renderer) drawFullScreen(draw fullScreenDraw) error {
	d := r.device
	source := draw.source
	pipeline, err := d.fullScreen.find(d, fullScreenKey{draw.shader, r.pass.kind})
	if err == nil && source.asSource == 0 {
		source.asSource, err = source.sourceSet()
	}
	if err != nil {
		return err
	}
	r.open.hold(&source.resource)
	r.pauseCounting()
	r.bound = bindings{}

	c := &r.open.main
	area := r.pass.area()
	viewport := api.Viewport{Width: float32(area.Extent.Width), Height: float32(area.Extent.Height), MaxDepth: 1}
	bit := uint32(draw.stencilBit)
	c.CmdBindPipeline(api.PipelineBindPointGraphics, pipeline)
	c.CmdBindDescriptorSets(api.PipelineBindPointGraphics, d.fullScreen.layout, 0, 1, &source.asSource, 0, nil)
	c.CmdPushConstants(d.fullScreen.layout, api.ShaderStageFragment, 0, wordSize, unsafe.Pointer(&bit))
	c.CmdSetViewport(0, 1, &viewport)
	c.CmdSetScissor(0, 1, &area)
	c.CmdSetStencilWriteMask(api.StencilFaceFrontAndBack, bit)
	c.CmdDraw(3, 1, 0, 0)
	r.open.weight += drawWeight
	return nil
}
