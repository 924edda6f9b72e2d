package vk

import (
	"bytes"
	"unsafe"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/vk/internal/api"
)

// bindings is what the main command buffer has set, so that nothing is set twice. The keys are the
// contract's values that led to it, which are quicker to compare than to look up.
type bindings struct {
	hasPipelineKey, hasDynamicKey, hasDynamic, hasPush, hasTopology bool

	pipelineKey gpu.Pipeline
	pipeline    *pipeline
	layout      *layout
	dynamicKey  gpu.Dynamic
	dynamic     dynamicState
	blend       blendState
	topology    api.PrimitiveTopology

	sets          [len(batchBindings)]boundSet
	textureSet    api.DescriptorSet
	textureLayout *layout
	push          pushConstants

	inputs      vertexBuffers
	inputCount  int // of the pipeline's key
	indices     api.Buffer
	wideIndices bool
}

func (r *renderer) bindPipeline(state *gpu.Pipeline) error {
	b := &r.bound
	if b.hasPipelineKey && b.pipelineKey == *state {
		return nil
	}
	key := pipelineKey{Pipeline: *state, samples: uint16(r.pass.model.spec.Samples), hasDepth: r.pass.depth != nil}
	if r.pass.color != nil {
		key.colorFormat = r.pass.color.format
	}
	blendsDynamically := r.device.features.dynamicBlend && r.pass.color != nil
	if blendsDynamically {
		key.Blend, key.ColorMask = gpu.Blend{}, 0
	}
	p, err := r.findPipeline(&key)
	if err != nil {
		return err
	}
	if p != b.pipeline {
		r.frame.main.CmdBindPipeline(api.PipelineBindPointGraphics, p.handle)
	}
	if b.pipeline == nil || p.general || b.pipeline.general {
		b.inputs = vertexBuffers{} // they are numbered in another way
	}
	if blendsDynamically {
		r.setBlend(state.Blend, state.ColorMask)
	} else {
		b.blend.known = false // a pipeline that has the state replaces it
	}
	b.inputCount = gpu.InputCount - bytes.Count(raw.Bytes(state.Inputs[:]), []byte{byte(gpu.Unused)})
	b.hasPipelineKey, b.pipelineKey, b.pipeline, b.layout = true, *state, p, p.layout
	return nil
}

var topologies = [...][3]api.PrimitiveTopology{
	gpu.Points:    {api.PrimitiveTopologyPointList},
	gpu.Lines:     {api.PrimitiveTopologyLineList, api.PrimitiveTopologyLineStrip},
	gpu.Triangles: {api.PrimitiveTopologyTriangleList, api.PrimitiveTopologyTriangleStrip, api.PrimitiveTopologyTriangleFan},
}

func (r *renderer) setAssembly(topology gpu.Topology, assembly gpu.Assembly) {
	if b, wanted := &r.bound, topologies[topology][assembly]; !b.hasTopology || b.topology != wanted {
		b.hasTopology, b.topology = true, wanted
		r.frame.main.CmdSetPrimitiveTopology(wanted)
	}
}

// A boundSet is a descriptor set of a stream, with the offsets of its uniform buffers.
type boundSet struct {
	set     api.DescriptorSet
	offsets [2]uint32
}

func (r *renderer) bindUniforms(u *gpu.Uniforms, state *gpu.Pipeline, newLayout bool) {
	b, data := &r.bound, u.Data.(*stream)
	r.frame.hold(&data.resource)
	sets := [...]boundSet{
		vertexSet:   {data.sets[vertexSet], [2]uint32{uint32(u.VertexUniforms), uint32(u.OneObject)}},
		fragmentSet: {data.sets[fragmentSet], [2]uint32{0, uint32(u.FragmentUniforms)}},
		pixelSet:    b.sets[pixelSet],
	}
	if shader := &state.Shader; shader.Features&gpu.PerPixel != 0 || shader.Modes>>gpu.ModeClipPlanes&7 != 0 {
		sets[fragmentSet].offsets[0] = uint32(u.VertexUniforms)
	}
	if pixels, ok := u.Pixels.(*stream); ok {
		r.frame.hold(&pixels.resource)
		sets[pixelSet].set = pixels.sets[pixelSet]
	} else if sets[pixelSet].set == 0 {
		sets[pixelSet].set = data.sets[pixelSet]
	}
	for i, set := range sets {
		// Binding these through another layout could disturb the textures' set, so a new layout binds all.
		if bound := &b.sets[i]; *bound != set || newLayout {
			*bound = set
			r.frame.main.CmdBindDescriptorSets(api.PipelineBindPointGraphics, b.layout.pipeline, uint32(i), 1, &bound.set,
				2*api.Bool(i != pixelSet), &bound.offsets[0])
		}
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
		push.shiftX, push.shiftY = 2*shift[0]/viewport.Width, 2*shift[1]/viewport.Height
	}
	if r.device.shaderOffsetsDepth() && dynamic.DepthBiasUnits != 0 && dynamic.Far != dynamic.Near {
		push.shiftDepth = 2 * dynamic.DepthBiasUnits * gpu.DepthResolution / (dynamic.Far - dynamic.Near)
	}
	size := unsafe.Sizeof(push)
	switch {
	case b.pipeline.general && (!b.hasPush || b.push != pushConstants{push, *shader}):
		b.push.shader, size = *shader, unsafe.Sizeof(b.push)
	case !b.hasPush:
		size = unsafe.Sizeof(b.push)
	case b.push.placement == push:
		return
	}
	b.hasPush, b.push.placement = true, push
	r.frame.main.CmdPushConstants(b.layout.pipeline, bothStages, 0, uint32(size), unsafe.Pointer(&b.push))
}

// shaderOffsetsDepth reports whether the vertex shader applies the units of polygon offset. For a float depth
// buffer a device's unit shrinks with the depth, until near 0 it is lost in the rounding of positions.
func (d *Device) shaderOffsetsDepth() bool { return d.depthFormat != api.FormatD24UnormS8Uint }

// vertexBuffers has a binding for each input that is not Unused, or with a general pipeline for every input.
type vertexBuffers struct {
	handles          [gpu.InputCount]api.Buffer
	offsets, strides [gpu.InputCount]uint64
}

func (r *renderer) bindInputs(formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) {
	b, general := &r.bound.inputs, r.bound.pipeline.general
	first, end := gpu.InputCount, 0
	if general {
		inputs = r.arguments.vertexInput.spread(formats, inputs)
	}
	for binding := range inputs {
		input := &inputs[binding]
		handle := r.holdBuffer(input.Buffer)
		if handle != b.handles[binding] || uint64(input.Offset) != b.offsets[binding] || uint64(input.Stride) != b.strides[binding] {
			b.handles[binding], b.offsets[binding], b.strides[binding] = handle, uint64(input.Offset), uint64(input.Stride)
			first, end = min(first, binding), binding+1
		}
	}
	if first >= end {
		return
	}
	c, strides := &r.frame.main, &b.strides[first]
	if general && r.device.features.dynamicInputs {
		r.arguments.vertexInput.set(c, formats, &b.strides)
		strides = nil
	}
	c.CmdBindVertexBuffers2(uint32(first), uint32(end-first), &b.handles[first], &b.offsets[first], nil, strides)
}

// vertexInput describes the inputs of a general pipeline on a device that takes them with each draw.
type vertexInput struct {
	bindings   [gpu.InputCount]api.VertexInputBindingDescription2EXT
	attributes [gpu.InputCount]api.VertexInputAttributeDescription2EXT
	places     [gpu.InputCount]gpu.Input
}

// spread gives every location an input. Any bytes will do for those that are unused.
func (v *vertexInput) spread(formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) []gpu.Input {
	absent := gpu.Input{Buffer: inputs[0].Buffer}
	for location, format := range formats {
		if v.places[location] = absent; format != gpu.Unused {
			v.places[location], inputs = inputs[0], inputs[1:]
		}
	}
	return v.places[:]
}

func (v *vertexInput) set(c *commands, formats *[gpu.InputCount]gpu.InputFormat, strides *[gpu.InputCount]uint64) {
	for i, format := range formats {
		v.bindings[i] = api.VertexInputBindingDescription2EXT{Binding: uint32(i), Stride: uint32(strides[i]), Divisor: 1}
		v.attributes[i] = api.VertexInputAttributeDescription2EXT{Location: uint32(i), Binding: uint32(i), Format: inputFormats[max(format, gpu.Float1)]}
	}
	c.CmdSetVertexInputEXT(gpu.InputCount, &v.bindings[0], gpu.InputCount, &v.attributes[0])
}

func (r *renderer) bindIndices(indices gpu.Buffer, wide bool) {
	if b, handle := &r.bound, r.holdBuffer(indices); handle != b.indices || wide != b.wideIndices {
		b.indices, b.wideIndices = handle, wide
		kind := api.IndexType(api.IndexTypeUint16)
		if wide {
			kind = api.IndexTypeUint32
		}
		r.frame.main.CmdBindIndexBuffer(handle, 0, kind)
	}
}

// holdBuffer makes the frame hold a buffer or a stream, and returns its handle.
func (r *renderer) holdBuffer(source gpu.Buffer) api.Buffer {
	if s, ok := source.(*stream); ok {
		r.frame.hold(&s.resource)
		return s.handle
	}
	b := source.(*buffer)
	r.frame.hold(&b.resource)
	return b.handle
}
