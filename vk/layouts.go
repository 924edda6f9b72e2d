package vk

import (
	"cmp"
	"errors"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

// This file builds the interface that package shaders describes.

const (
	bothStages = api.ShaderStageVertex | api.ShaderStageFragment

	vertexUniformsSize   = int(unsafe.Sizeof(gpu.VertexUniforms{}))
	fragmentUniformsSize = int(unsafe.Sizeof(gpu.FragmentUniforms{}))
	oneObjectSize        = gpu.FixedObjectSize * vec4Size
)

// The descriptor sets.
const (
	vertexSet = iota
	fragmentSet
	pixelSet
	textureSet
)

// A chunk has the first three, and these two, which replace the first two under a user's program.
const (
	programVertexSet = pixelSet + 1 + iota
	programFragmentSet
)

// programUniforms stands for the size of a program's block, which depends on the device.
const programUniforms = -1

// A batchBinding is a binding that reads a chunk. Its size is 0 if it reaches all of it.
type batchBinding struct {
	kind api.DescriptorType
	size int
}

var batchBindings = [...][]batchBinding{
	vertexSet:          stageBindings(oneObjectSize),
	fragmentSet:        stageBindings(fragmentUniformsSize),
	pixelSet:           {{api.DescriptorTypeStorageBuffer, 0}},
	programVertexSet:   stageBindings(oneObjectSize, programUniforms),
	programFragmentSet: stageBindings(fragmentUniformsSize, programUniforms),
}

// stageBindings returns the vertex uniforms, the records, and further blocks of some sizes.
func stageBindings(sizes ...int) []batchBinding {
	bindings := []batchBinding{{api.DescriptorTypeUniformBufferDynamic, vertexUniformsSize}, {api.DescriptorTypeUniformTexelBuffer, 0}}
	for _, size := range sizes {
		bindings = append(bindings, batchBinding{api.DescriptorTypeUniformBufferDynamic, size})
	}
	return bindings
}

// kindOn returns the type of the descriptor on a device.
func (b batchBinding) kindOn(d *Device) api.DescriptorType {
	if b.kind == api.DescriptorTypeUniformTexelBuffer && !d.can.texelRecords {
		return api.DescriptorTypeStorageBuffer
	}
	return b.kind
}

// reach returns how many bytes a binding sees of a chunk.
func (b batchBinding) reach(d *Device, whole int) uint64 {
	if b.size == programUniforms {
		return uint64(d.info.Features.ProgramUniforms) * vec4Size
	}
	return uint64(cmp.Or(b.size, whole))
}

// The bindings of one texture unit of an ubershader.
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
	constants [5 + 3*gpu.UberUnits]uint32 // an ubershader's, or a [gpu.DrawConstants]
}

type placement struct{ yScale, yOffset, shiftX, shiftY, shiftDepth float32 }

// A layout is the interface of a pipeline.
type layout struct {
	stageSets  int // vertexSet or programVertexSet
	textures   int
	textureSet api.DescriptorSetLayout
	pipeline   api.PipelineLayout
}

// layouts agree on the push constants, which therefore outlast a change of pipeline.
type layouts struct {
	batchSets             [len(batchBindings)]api.DescriptorSetLayout
	simple, full, program layout
}

func (l *layouts) init(d *Device) error {
	for set := range l.batchSets {
		stage := uint32(api.ShaderStageFragment)
		if set == vertexSet || set == programVertexSet {
			stage = api.ShaderStageVertex
		}
		var bindings []api.DescriptorSetLayoutBinding
		for i, b := range batchBindings[set] {
			bindings = append(bindings, api.DescriptorSetLayoutBinding{
				Binding:         uint32(i),
				DescriptorType:  b.kindOn(d),
				DescriptorCount: 1,
				StageFlags:      stage,
			})
		}
		if err := d.newSetLayout(bindings, &l.batchSets[set]); err != nil {
			return err
		}
	}
	l.program.stageSets = programVertexSet
	return errors.Join(
		l.simple.init(d, 1, api.ShaderStageFragment),
		l.full.init(d, limit.TextureImageUnits, api.ShaderStageFragment),
		l.program.init(d, limit.TextureImageUnits, bothStages))
}

func (l *layouts) of(p *gpu.Pipeline) *layout {
	switch {
	case p.Programs != [2]*gpu.Program{}:
		return &l.program
	case p.Fragment == gpu.SimpleFragment:
		return &l.simple
	}
	return &l.full
}

func (l *layouts) destroy(d *Device) {
	for _, each := range []layout{l.simple, l.full, l.program} {
		d.vk.DestroyPipelineLayout(d.handle, each.pipeline)
		d.vk.DestroyDescriptorSetLayout(d.handle, each.textureSet)
	}
	for _, set := range l.batchSets {
		d.vk.DestroyDescriptorSetLayout(d.handle, set)
	}
}

func (l *layout) init(d *Device, textures int, stages uint32) error {
	l.textures = textures
	bindings := make([]api.DescriptorSetLayoutBinding, textures)
	for i := range bindings {
		bindings[i] = api.DescriptorSetLayoutBinding{
			Binding:         uint32(i),
			DescriptorType:  api.DescriptorTypeCombinedImageSampler,
			DescriptorCount: 1,
			StageFlags:      stages,
		}
	}
	if err := d.newSetLayout(bindings, &l.textureSet); err != nil {
		return err
	}
	all := &d.layouts.batchSets
	sets := []api.DescriptorSetLayout{all[l.stageSets], all[l.stageSets+1], all[pixelSet], l.textureSet}
	return d.vk.CreatePipelineLayout(d.handle, &api.PipelineLayoutCreateInfo{
		SetLayoutCount:         uint32(len(sets)),
		SetLayouts:             &sets[0],
		PushConstantRangeCount: 1,
		PushConstantRanges: &api.PushConstantRange{
			StageFlags: bothStages,
			Size:       uint32(unsafe.Sizeof(pushConstants{})),
		},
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
