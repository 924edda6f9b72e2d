package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	vec4Size = 16
	wordSize = 4
)

// drawArguments is where Vulkan reads the arguments that are not in bindings.
type drawArguments struct {
	rendering      api.RenderingInfo
	colors         [limit.DrawBuffers]api.RenderingAttachmentInfo
	depth, stencil api.RenderingAttachmentInfo
	clears         [limit.DrawBuffers + 1]api.ClearAttachment
	clearRect      api.ClearRect
	renderPass     api.RenderPassBeginInfo
	clearValues    [mostAttachments]api.ClearValue
	bufferCopy     api.BufferCopy
	vertexInput    vertexInput
}

func (r *renderer) Draw(target *gpu.Target, batch *gpu.Batch) error {
	var last *gpu.Draw // the one whose state is bound
	for i := range batch.Draws {
		if i == 0 || r.open.hasMuchToCompile() {
			if err := r.openBatch(target); err != nil {
				return err
			}
			last = nil
		}
		draw := &batch.Draws[i]
		state := &batch.Pipelines[draw.Pipeline]
		dynamic := &batch.Dynamics[draw.Dynamic]
		if r.needsEachSample(state) || r.device.can.needsDrawPortably(state, dynamic) {
			if err := r.drawPortably(batch, draw); err != nil {
				return err
			}
			last = nil
			continue
		}
		if err := r.bind(batch, draw, last, state, dynamic, [2]float32{}); err != nil {
			return err
		}
		r.drawRange(draw)
		last = draw
	}
	if r.open != nil {
		r.open.weight += batch.Bytes
	}
	r.counters.BytesUploaded += int64(batch.Bytes)
	return r.device.lostError()
}

// openBatch readies a submission and a pass for the draws of a batch.
func (r *renderer) openBatch(target *gpu.Target) error {
	if err := r.begin(); err != nil {
		return err
	}
	if err := r.chooseTarget(target); err != nil {
		return err
	}
	if err := r.beginPass(); err != nil {
		return err
	}
	return r.resumeCounting()
}

// bind sets all that a draw needs and the last one, if there was one, did not have. Shift moves its vertices,
// in pixels of the image.
func (r *renderer) bind(batch *gpu.Batch, draw, last *gpu.Draw, state *gpu.Pipeline, dynamic *gpu.Dynamic, shift [2]float32) error {
	b := &r.bound
	oldLayout := r.bound.layout
	wasUber := b.pipeline != nil && b.pipeline.isUber
	newPipeline := last == nil || draw.Pipeline != last.Pipeline
	newDynamic := last == nil || draw.Dynamic != last.Dynamic
	if newDynamic {
		r.setDynamic(dynamic)
	}
	inputs := batch.Inputs[draw.Inputs.Start:draw.Inputs.End]
	if r.device.can.dynamicState {
		r.setAssembly(state.Topology, draw.Assembly)
	} else if r.chooseFixedState(state, draw.Assembly, inputs) {
		newPipeline = true
	}
	if newPipeline {
		if err := r.bindPipeline(state); err != nil {
			return err
		}
	}
	newLayout := b.layout != oldLayout
	if last == nil || newLayout || draw.Uniforms != last.Uniforms || newPipeline {
		r.bindUniforms(&draw.Uniforms, state, newLayout)
	}
	if last == nil || newLayout || draw.Textures != last.Textures || b.pipeline.isUber != wasUber {
		if err := r.bindTextures(batch.Textures[draw.Textures.Start:draw.Textures.End]); err != nil {
			return err
		}
	}
	if newPipeline || newDynamic {
		r.pushConstants(dynamic, &state.Shader, shift)
	}
	r.bindInputs(&state.Inputs, inputs)
	return nil
}

func (r *renderer) drawRange(draw *gpu.Draw) {
	c := &r.open.main
	if draw.Indices != nil {
		r.bindIndices(draw.Indices, draw.WideIndices)
	}
	instances := uint32(draw.Instances)
	object := uint32(draw.Object)
	for first, left := int(draw.First), int(draw.Count); left > 0; {
		count := r.nextSegment(left, draw.Assembly == gpu.List && instances == 1)
		if draw.Indices != nil {
			c.CmdDrawIndexed(uint32(count), instances, uint32(first), draw.BaseVertex, object)
		} else {
			c.CmdDraw(uint32(count), instances, uint32(first), object)
		}
		first += count
		left -= count
		r.open.weight += drawWeight
		r.counters.Draws++
	}
}
