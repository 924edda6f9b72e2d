package vk

import (
	"unique"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// bindings is what the main command buffer has set, so that nothing is set twice. The keys are the
// contract's values that led to it, which are quicker to compare than to look up.
type bindings struct {
	hasPipelineKey, hasDynamicKey, hasDynamic, hasPush, hasTopology bool

	pipelineKey gpu.Pipeline
	fixed       unique.Handle[fixedState]
	pipeline    *pipeline
	layout      *layout
	dynamicKey  gpu.Dynamic
	dynamic     dynamicState
	blend       blendState
	topology    api.PrimitiveTopology

	sets          [textureSet]boundSet
	textureSet    api.DescriptorSet
	textureLayout *layout
	push          pushConstants

	inputs      vertexBuffers
	indices     api.Buffer
	wideIndices bool
}

func (r *renderer) bindPipeline(state *gpu.Pipeline) error {
	b := &r.bound
	if b.hasPipelineKey && b.pipelineKey == *state {
		return nil
	}
	key := pipelineKey{Pipeline: *state, target: r.pass.kind, fixed: b.fixed}
	r.device.suitTarget(&key)
	p, err := r.findPipeline(&key)
	if err != nil {
		return err
	}
	if p != b.pipeline {
		r.open.main.CmdBindPipeline(api.PipelineBindPointGraphics, p.handle)
	}
	if b.pipeline == nil || p.standsIn || b.pipeline.standsIn {
		b.inputs = vertexBuffers{} // they are numbered in another way
	}
	if r.device.blendsDynamically(key.target) {
		r.setBlend(state.Blend, state.ColorMask)
	} else {
		b.blend.known = false // a pipeline that has the state replaces it
	}
	b.hasPipelineKey = true
	b.pipelineKey = *state
	b.pipeline = p
	b.layout = p.layout
	return nil
}

// suitTarget finishes a key.
func (d *Device) suitTarget(key *pipelineKey) {
	key.OutputsOff = key.target.empty
	if fragment := key.Programs[1]; fragment != nil && key.target.outputs > 1 && d.can.independentBlend {
		key.OutputsOff |= fragment.UnwrittenColors
	}
	if d.blendsDynamically(key.target) {
		key.Blend = gpu.Blend{}
		key.ColorMask = 0
	}
}

var topologies = [...][3]api.PrimitiveTopology{
	gpu.Points:    {api.PrimitiveTopologyPointList},
	gpu.Lines:     {api.PrimitiveTopologyLineList, api.PrimitiveTopologyLineStrip},
	gpu.Triangles: {api.PrimitiveTopologyTriangleList, api.PrimitiveTopologyTriangleStrip, api.PrimitiveTopologyTriangleFan},
}

func (r *renderer) setAssembly(topology gpu.Topology, assembly gpu.Assembly) {
	b := &r.bound
	wanted := topologies[topology][assembly]
	if !b.hasTopology || b.topology != wanted {
		b.hasTopology = true
		b.topology = wanted
		r.open.main.CmdSetPrimitiveTopology(wanted)
	}
}

// A boundSet is a descriptor set of a stream, with the offsets of its uniform buffers.
type boundSet struct {
	set     api.DescriptorSet
	offsets [3]uint32
}

func (r *renderer) bindUniforms(u *gpu.Uniforms, state *gpu.Pipeline, newLayout bool) {
	b := &r.bound
	data := u.Data.(*stream)
	r.open.hold(&data.resource)
	sets := [...]boundSet{
		vertexSet:   {data.sets[b.layout.stageSets], [3]uint32{uint32(u.VertexUniforms), uint32(u.OneObject), uint32(u.Programs[0])}},
		fragmentSet: {data.sets[b.layout.stageSets+1], [3]uint32{0, uint32(u.FragmentUniforms), uint32(u.Programs[1])}},
		pixelSet:    b.sets[pixelSet],
	}
	if shader := &state.Shader; shader.Features&gpu.PerPixel != 0 || shader.ClipPlanes() != 0 {
		sets[fragmentSet].offsets[0] = uint32(u.VertexUniforms)
	}
	if pixels, ok := u.Pixels.(*stream); ok {
		r.open.hold(&pixels.resource)
		sets[pixelSet].set = pixels.sets[pixelSet]
	} else if sets[pixelSet].set == 0 {
		sets[pixelSet].set = data.sets[pixelSet]
	}
	for i, set := range sets {
		// Binding these through another layout could disturb the textures' set, so a new layout binds all.
		bound := &b.sets[i]
		if *bound == set && !newLayout {
			continue
		}
		*bound = set
		offsets := uint32(0)
		if i != pixelSet {
			offsets = uint32(len(batchBindings[b.layout.stageSets]) - 1) // all but the records have one
		}
		r.open.main.CmdBindDescriptorSets(api.PipelineBindPointGraphics, b.layout.pipeline, uint32(i), 1, &bound.set, offsets, &bound.offsets[0])
	}
}

// pushConstants follows setDynamic.
func (r *renderer) pushConstants(dynamic *gpu.Dynamic, shader *gpu.Shader, shift [2]float32) {
	b := &r.bound
	push := placement{yScale: 1}
	if spec := &r.pass.model.spec; spec.TopDown {
		push.yScale, push.yOffset = -1, float32(spec.Height)
	}
	if viewport := &b.dynamic.viewport; shift != [2]float32{} {
		push.shiftX = 2 * shift[0] / viewport.Width
		push.shiftY = 2 * shift[1] / viewport.Height
	}
	if r.device.shaderOffsetsDepth() && dynamic.DepthBiasUnits != 0 && dynamic.Far != dynamic.Near {
		push.shiftDepth = 2 * dynamic.DepthBiasUnits * gpu.DepthResolution / (dynamic.Far - dynamic.Near)
	}
	size := unsafe.Sizeof(push)
	constants := b.push.constants
	if b.pipeline.isUber {
		shader.Constants(constants[:0], gpu.UberUnits)
	} else if b.pipeline.standsIn {
		flexible := *shader
		*(*gpu.DrawConstants)(unsafe.Pointer(&constants)) = flexible.MakeFlexible()
	}
	switch {
	case !b.hasPush || b.pipeline.standsIn && constants != b.push.constants:
		size = unsafe.Sizeof(b.push)
		b.push.constants = constants
	case b.push.placement == push:
		return
	}
	b.hasPush = true
	b.push.placement = push
	r.open.main.CmdPushConstants(b.layout.pipeline, bothStages, 0, uint32(size), unsafe.Pointer(&b.push))
}

// shaderOffsetsDepth reports whether the vertex shader applies the units of polygon offset. For a float depth
// buffer a device's unit shrinks with the depth, until near 0 it is lost in the rounding of positions.
func (d *Device) shaderOffsetsDepth() bool { return d.depthFormat != api.FormatD24UnormS8Uint }
