package vk

import (
	"errors"
	"unsafe"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// This file builds the interface that package shaders describes.

const (
	bothStages = api.ShaderStageVertex | api.ShaderStageFragment

	vertexUniformsSize   = int(unsafe.Sizeof(gpu.VertexUniforms{}))
	fragmentUniformsSize = int(unsafe.Sizeof(gpu.FragmentUniforms{}))
	oneObjectSize        = gpu.ObjectSize * vec4Size
)

// The descriptor sets.
const (
	vertexSet = iota
	fragmentSet
	pixelSet
	textureSet
)

// A batchBinding is a binding that reads a chunk. Its size is 0 if it reaches all of it.
type batchBinding struct {
	kind api.DescriptorType
	size int
}

var batchBindings = [...][]batchBinding{
	vertexSet: {
		{api.DescriptorTypeUniformBufferDynamic, vertexUniformsSize}, {api.DescriptorTypeUniformTexelBuffer, 0},
		{api.DescriptorTypeUniformBufferDynamic, oneObjectSize},
	},
	fragmentSet: {
		{api.DescriptorTypeUniformBufferDynamic, vertexUniformsSize}, {api.DescriptorTypeUniformTexelBuffer, 0},
		{api.DescriptorTypeUniformBufferDynamic, fragmentUniformsSize},
	},
	pixelSet: {{api.DescriptorTypeStorageBuffer, 0}},
}

// The bindings of one texture unit in the full layout.
const (
	flatBinding = iota
	volumeBinding
	cubeBinding
	shadowBinding
	bindingsPerUnit
)

// pushConstants is the block Draw of shaders/constants.glsl.
type pushConstants struct {
	placement
	shader gpu.Shader // only for a general pipeline
}

type placement struct{ yScale, yOffset, shiftX, shiftY, shiftDepth float32 }

// A layout is the interface of a fragment shader.
type layout struct {
	textures   int
	textureSet api.DescriptorSetLayout
	pipeline   api.PipelineLayout
}

// layouts agree on the stages' sets and the push constants, which therefore outlast a change of pipeline.
type layouts struct {
	batchSets    [len(batchBindings)]api.DescriptorSetLayout
	simple, full layout
}

func (l *layouts) init(d *Device) error {
	for set, stage := range [...]uint32{vertexSet: api.ShaderStageVertex, fragmentSet: api.ShaderStageFragment, pixelSet: api.ShaderStageFragment} {
		var bindings []api.DescriptorSetLayoutBinding
		for i, b := range batchBindings[set] {
			bindings = append(bindings, api.DescriptorSetLayoutBinding{Binding: uint32(i), DescriptorType: b.kind, DescriptorCount: 1, StageFlags: stage})
		}
		if err := d.newSetLayout(bindings, &l.batchSets[set]); err != nil {
			return err
		}
	}
	return errors.Join(l.simple.init(d, 1), l.full.init(d, gpu.TextureUnits*bindingsPerUnit))
}

func (l *layouts) of(shader gpu.FragmentShader) *layout {
	if shader == gpu.SimpleFragment {
		return &l.simple
	}
	return &l.full
}

func (l *layouts) destroy(d *Device) {
	for _, each := range []layout{l.simple, l.full} {
		d.vk.DestroyPipelineLayout(d.handle, each.pipeline)
		d.vk.DestroyDescriptorSetLayout(d.handle, each.textureSet)
	}
	for _, set := range l.batchSets {
		d.vk.DestroyDescriptorSetLayout(d.handle, set)
	}
}

func (l *layout) init(d *Device, textures int) error {
	l.textures = textures
	bindings := make([]api.DescriptorSetLayoutBinding, textures)
	for i := range bindings {
		bindings[i] = api.DescriptorSetLayoutBinding{
			Binding: uint32(i), DescriptorType: api.DescriptorTypeCombinedImageSampler,
			DescriptorCount: 1, StageFlags: api.ShaderStageFragment,
		}
	}
	if err := d.newSetLayout(bindings, &l.textureSet); err != nil {
		return err
	}
	sets := append(d.layouts.batchSets[:], l.textureSet)
	return d.vk.CreatePipelineLayout(d.handle, &api.PipelineLayoutCreateInfo{
		SetLayoutCount:         uint32(len(sets)),
		SetLayouts:             &sets[0],
		PushConstantRangeCount: 1,
		PushConstantRanges:     &api.PushConstantRange{StageFlags: bothStages, Size: uint32(unsafe.Sizeof(pushConstants{}))},
	}, &l.pipeline)
}

func (d *Device) newSetLayout(bindings []api.DescriptorSetLayoutBinding, result *api.DescriptorSetLayout) error {
	info := api.DescriptorSetLayoutCreateInfo{BindingCount: uint32(len(bindings)), Bindings: &bindings[0]}
	return d.vk.CreateDescriptorSetLayout(d.handle, &info, result)
}

func (d *Device) newDescriptorPool(sets uint32, sizes ...api.DescriptorPoolSize) (api.DescriptorPool, error) {
	var pool api.DescriptorPool
	info := api.DescriptorPoolCreateInfo{MaxSets: sets, PoolSizeCount: uint32(len(sizes)), PoolSizes: &sizes[0]}
	err := d.vk.CreateDescriptorPool(d.handle, &info, &pool)
	return pool, d.creationError(err)
}

func (d *Device) newDescriptorSet(pool api.DescriptorPool, layout api.DescriptorSetLayout) (api.DescriptorSet, error) {
	var set api.DescriptorSet
	info := api.DescriptorSetAllocateInfo{DescriptorPool: pool, DescriptorSetCount: 1, SetLayouts: &layout}
	err := d.vk.AllocateDescriptorSets(d.handle, &info, &set)
	return set, d.creationError(err)
}
