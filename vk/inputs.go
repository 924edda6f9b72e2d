package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// vertexBuffers has a binding for each input that is not Unused, or with an ubershader for every input.
type vertexBuffers struct {
	handles          [gpu.InputCount]api.Buffer
	offsets, strides [gpu.InputCount]uint64
}

func (r *renderer) bindInputs(formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) {
	b := &r.bound.inputs
	uber := r.bound.pipeline.isUber
	first, end := gpu.InputCount, 0
	if uber {
		inputs = r.arguments.vertexInput.spread(formats, inputs)
	}
	for binding := range inputs {
		input := &inputs[binding]
		handle := r.holdBuffer(input.Buffer)
		if handle != b.handles[binding] || uint64(input.Offset) != b.offsets[binding] || uint64(input.Stride) != b.strides[binding] {
			b.handles[binding] = handle
			b.offsets[binding] = uint64(input.Offset)
			b.strides[binding] = uint64(input.Stride)
			first = min(first, binding)
			end = binding + 1
		}
	}
	if first >= end {
		return
	}
	c := &r.open.main
	strides := &b.strides[first]
	if uber && r.device.can.dynamicInputs {
		r.arguments.vertexInput.set(c, formats, &b.strides)
		strides = nil
	}
	c.CmdBindVertexBuffers2(uint32(first), uint32(end-first), &b.handles[first], &b.offsets[first], nil, strides)
}

// generalInputs is the number of inputs that an ubershader has.
const uberInputs = gpu.InputTexCoord + gpu.UberUnits

// vertexInput describes the inputs of an ubershader on a device that takes them with each draw.
type vertexInput struct {
	bindings   [uberInputs]api.VertexInputBindingDescription2EXT
	attributes [uberInputs]api.VertexInputAttributeDescription2EXT
	places     [uberInputs]gpu.Input
}

// spread gives every location an input. Any bytes will do for those that are unused.
func (v *vertexInput) spread(formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) []gpu.Input {
	absent := gpu.Input{Buffer: inputs[0].Buffer}
	for location, format := range formats[:uberInputs] {
		v.places[location] = absent
		if format != gpu.Unused {
			v.places[location] = inputs[0]
			inputs = inputs[1:]
		}
	}
	return v.places[:]
}

func (v *vertexInput) set(c *commands, formats *[gpu.InputCount]gpu.InputFormat, strides *[gpu.InputCount]uint64) {
	for i, format := range formats[:uberInputs] {
		v.bindings[i] = api.VertexInputBindingDescription2EXT{Binding: uint32(i), Stride: uint32(strides[i]), Divisor: 1}
		v.attributes[i] = api.VertexInputAttributeDescription2EXT{
			Location: uint32(i),
			Binding:  uint32(i),
			Format:   inputFormats[max(format, gpu.Float1)],
		}
	}
	c.CmdSetVertexInputEXT(uberInputs, &v.bindings[0], uberInputs, &v.attributes[0])
}

func (r *renderer) bindIndices(indices gpu.Buffer, wide bool) {
	b := &r.bound
	handle := r.holdBuffer(indices)
	if handle != b.indices || wide != b.wideIndices {
		b.indices = handle
		b.wideIndices = wide
		kind := api.IndexType(api.IndexTypeUint16)
		if wide {
			kind = api.IndexTypeUint32
		}
		r.open.main.CmdBindIndexBuffer(handle, 0, kind)
	}
}

// holdBuffer makes the submission hold a buffer or a stream, and returns its handle.
func (r *renderer) holdBuffer(source gpu.Buffer) api.Buffer {
	if s, ok := source.(*stream); ok {
		r.open.hold(&s.resource)
		return s.handle
	}
	b := source.(*buffer)
	r.open.hold(&b.resource)
	return b.handle
}
