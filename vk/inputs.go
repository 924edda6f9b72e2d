package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// vertexBuffers has a binding for each input that is not Unused, or for a stand-in for each input that it has.
type vertexBuffers struct {
	handles          [gpu.InputCount]api.Buffer
	offsets, strides [gpu.InputCount]uint64
}

func (r *renderer) bindInputs(formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) {
	b := &r.bound.inputs
	pipeline := r.bound.pipeline
	first, end := gpu.InputCount, 0
	if pipeline.standsIn {
		inputs = r.arguments.vertexInput.spread(&pipeline.key, formats, inputs)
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
	if !r.device.can.dynamicState {
		c.CmdBindVertexBuffers(uint32(first), uint32(end-first), &b.handles[first], &b.offsets[first])
		return
	}
	strides := &b.strides[first]
	if r.device.takesInputsWithDraws(&pipeline.key) {
		r.arguments.vertexInput.set(c, uint32(len(inputs)))
		strides = nil
	}
	c.CmdBindVertexBuffers2(uint32(first), uint32(end-first), &b.handles[first], &b.offsets[first], nil, strides)
}

// uberInputs is the number of inputs that an ubershader has.
const uberInputs = gpu.InputTexCoord + gpu.UberUnits

// vertexInput holds the inputs of a stand-in, and describes them for a device that takes that with each draw.
type vertexInput struct {
	bindings   [gpu.InputCount]api.VertexInputBindingDescription2EXT
	attributes [gpu.InputCount]api.VertexInputAttributeDescription2EXT
	places     [gpu.InputCount]gpu.Input
}

// spread returns an input for each that a stand-in has. Any bytes will do for those that a draw lacks.
func (v *vertexInput) spread(standIn *pipelineKey, formats *[gpu.InputCount]gpu.InputFormat, inputs []gpu.Input) []gpu.Input {
	absent := gpu.Input{Buffer: inputs[0].Buffer}
	binding := uint32(0)
	for location, format := range formats {
		if standIn.Inputs[location] == gpu.Unused {
			continue
		}
		place := absent
		if format != gpu.Unused {
			place = inputs[0]
			inputs = inputs[1:]
		}
		v.places[binding] = place
		v.bindings[binding] = api.VertexInputBindingDescription2EXT{Binding: binding, Stride: uint32(place.Stride), Divisor: 1}
		v.attributes[binding] = api.VertexInputAttributeDescription2EXT{
			Location: binding,
			Binding:  binding,
			Format:   inputFormats[max(format, gpu.Float1)],
		}
		binding++
	}
	return v.places[:binding]
}

func (v *vertexInput) set(c *commands, count uint32) {
	c.CmdSetVertexInputEXT(count, &v.bindings[0], count, &v.attributes[0])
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
