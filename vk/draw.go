package vk

import (
	"unsafe"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	vec4Size = 16
	wordSize = 4
)

// bindings is what the main command buffer has set, so that nothing is set twice. The keys are the
// contract's values that led to it, which are quicker to compare than to look up.
type bindings struct {
	hasPipelineKey, hasDynamicKey, hasDynamic, hasPush bool

	pipelineKey gpu.Pipeline
	pipeline    *pipeline
	dynamicKey  gpu.Dynamic
	dynamic     dynamicState
	blend       blendState

	sets          [len(batchBindings)]boundSet
	texturesKey   [gpu.TextureUnits]gpu.Texture
	textureLayout *layout
	push          pushConstants

	inputs      vertexBuffers
	indexBuffer api.Buffer
	lastHeld    *buffer
}

// vertexBuffers has a binding for each input that is not Unused.
type vertexBuffers struct {
	count            uint32
	handles          [gpu.InputCount]api.Buffer
	offsets, strides [gpu.InputCount]uint64
}

// drawArguments is where Vulkan reads the arguments that are not in bindings.
type drawArguments struct {
	rendering             api.RenderingInfo
	color, depth, stencil api.RenderingAttachmentInfo
	clears                [2]api.ClearAttachment
	clearRect             api.ClearRect
	textureSet            api.DescriptorSet
}

// A placedBatch gives the offset of each of a batch's arrays in a chunk.
type placedBatch struct {
	*chunk
	objects, pixels, vertexUniforms, fragmentUniforms, indices, vertices int
	// ownObjects has a copy of each draw's first record, aligned for use as a uniform buffer.
	ownObjects                                 int
	vertexStride, fragmentStride, objectStride int
}

// place copies a batch to the device. The storage buffer's arrays come first, to be within its range.
func (r *renderer) place(batch *gpu.Batch) (placedBatch, error) {
	p := placedBatch{vertexStride: alignUp(vertexUniformsSize, r.alignment), fragmentStride: alignUp(fragmentUniformsSize, r.alignment),
		objectStride: alignUp(oneObjectSize, r.alignment)}
	p.pixels = len(batch.Objects) * vec4Size
	p.vertexUniforms = alignUp(p.pixels+len(batch.Pixels)*wordSize, r.alignment)
	p.fragmentUniforms = p.vertexUniforms + len(batch.VertexUniforms)*p.vertexStride
	p.ownObjects = p.fragmentUniforms + len(batch.FragmentUniforms)*p.fragmentStride
	p.indices = p.ownObjects + len(batch.Draws)*p.objectStride
	p.vertices = alignUp(p.indices+len(batch.Indices)*wordSize, vec4Size)
	space, err := r.reserve(p.vertices + len(batch.Vertices)*vec4Size)
	if err != nil {
		return p, err
	}
	copy(space.bytes, raw.Bytes(batch.Objects))
	copy(space.bytes[p.pixels:], raw.Bytes(batch.Pixels))
	for i := range batch.VertexUniforms {
		copy(space.bytes[p.vertexUniforms+i*p.vertexStride:], raw.Bytes(batch.VertexUniforms[i:i+1]))
	}
	for i := range batch.FragmentUniforms {
		copy(space.bytes[p.fragmentUniforms+i*p.fragmentStride:], raw.Bytes(batch.FragmentUniforms[i:i+1]))
	}
	for i := range batch.Draws {
		copy(space.bytes[p.ownObjects+i*p.objectStride:][:oneObjectSize], raw.Bytes(batch.Objects[batch.Draws[i].Object:]))
	}
	copy(space.bytes[p.indices:], raw.Bytes(batch.Indices))
	copy(space.bytes[p.vertices:], raw.Bytes(batch.Vertices))
	p.chunk = space.chunk
	for _, offset := range [...]*int{&p.objects, &p.pixels, &p.vertexUniforms, &p.fragmentUniforms, &p.ownObjects, &p.indices, &p.vertices} {
		*offset += space.offset
	}
	return p, nil
}

func (r *renderer) Draw(target *gpu.Target, batch *gpu.Batch) error {
	var placed placedBatch
	for i := range batch.Draws {
		if i == 0 || r.frame.hasMuchToCompile() {
			var err error
			if placed, err = r.openBatch(target, batch); err != nil {
				return err
			}
		}
		if err := r.draw(&batch.Draws[i], &placed, placed.ownObjects+i*placed.objectStride); err != nil {
			return err
		}
	}
	return r.device.lostError()
}

// openBatch readies a frame and a pass for the draws of a batch.
func (r *renderer) openBatch(target *gpu.Target, batch *gpu.Batch) (placed placedBatch, err error) {
	if err := r.begin(); err != nil {
		return placed, err
	}
	if placed, err = r.place(batch); err != nil {
		return placed, err
	}
	if err := r.chooseTarget(target); err != nil {
		return placed, err
	}
	r.beginPass()
	return placed, r.resumeCounting()
}

func (r *renderer) draw(draw *gpu.Draw, batch *placedBatch, ownObject int) error {
	if err := r.bindPipeline(&draw.Pipeline); err != nil {
		return err
	}
	layout := r.device.layouts.of(draw.Pipeline.Fragment)
	r.bindUniforms(draw, batch, ownObject, layout)
	if err := r.bindTextures(&draw.Textures, layout); err != nil {
		return err
	}
	r.setDynamic(&draw.Dynamic)
	r.bindInputs(draw, batch)

	vk, c := r.device.vk, r.frame.main.handle
	indices, offset := r.locate(draw.IndexBuffer, batch, batch.indices)
	if indices != r.bound.indexBuffer {
		r.bound.indexBuffer = indices
		vk.CmdBindIndexBuffer(c, indices, 0, api.IndexTypeUint32)
	}
	for first, left := offset/wordSize+draw.FirstIndex, draw.IndexCount; left > 0; {
		count := r.nextPortion(left)
		vk.CmdDrawIndexed(c, uint32(count), 1, uint32(first), 0, 0)
		first, left = first+count, left-count
		r.frame.weight += drawWeight
		r.counters.Draws++
	}
	return nil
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
	p, built, err := r.device.pipelines.find(&key, r.frame)
	if err != nil {
		return err
	}
	if built {
		r.frame.countNewPipeline()
		r.counters.PipelinesBuilt++
	}
	if p != b.pipeline {
		r.device.vk.CmdBindPipeline(r.frame.main.handle, api.PipelineBindPointGraphics, p.handle)
	}
	if blendsDynamically {
		r.setBlend(state.Blend, state.ColorMask)
	} else {
		b.blend.known = false // a pipeline that has the state replaces it
	}
	b.hasPipelineKey, b.pipelineKey, b.pipeline = true, *state, p
	return nil
}

// A boundSet is one stage's descriptor set, with the offsets of its two uniform buffers.
type boundSet struct {
	set     api.DescriptorSet
	offsets [2]uint32
}

func (r *renderer) bindUniforms(draw *gpu.Draw, batch *placedBatch, ownObject int, layout *layout) {
	vk, c, b := r.device.vk, r.frame.main.handle, &r.bound
	lights := uint32(batch.vertexUniforms + draw.VertexUniforms*batch.vertexStride)
	sets := [...]boundSet{
		vertexSet:   {batch.sets[vertexSet], [2]uint32{lights, uint32(ownObject)}},
		fragmentSet: {batch.sets[fragmentSet], [2]uint32{0, uint32(batch.fragmentUniforms + draw.FragmentUniforms*batch.fragmentStride)}},
	}
	if shader := &draw.Pipeline.Shader; shader.Features&gpu.PerPixel != 0 || shader.Modes>>gpu.ModeClipPlanes&7 != 0 {
		sets[fragmentSet].offsets[0] = lights
	}
	for i, set := range sets {
		// Binding these through another layout could disturb the textures' set, so a new layout binds all.
		if bound := &b.sets[i]; *bound != set || b.textureLayout != layout {
			*bound = set
			vk.CmdBindDescriptorSets(c, api.PipelineBindPointGraphics, layout.pipeline, uint32(i), 1, &bound.set, 2, &bound.offsets[0])
		}
	}
	push := pushConstants{uint32(batch.objects / vec4Size), uint32(batch.pixels / wordSize), 1, 0}
	if draw.Pipeline.Shader.Features&(gpu.ManyObjects|gpu.PerPixel) != 0 {
		push.firstObject += uint32(draw.Object)
	}
	if spec := &r.pass.model.spec; spec.TopDown {
		push.yScale, push.yOffset = -1, float32(spec.Height)
	}
	if !b.hasPush || b.push != push {
		b.hasPush, b.push = true, push
		vk.CmdPushConstants(c, layout.pipeline, bothStages, 0, uint32(unsafe.Sizeof(push)), unsafe.Pointer(&b.push))
	}
}

func (r *renderer) bindInputs(draw *gpu.Draw, batch *placedBatch) {
	var inputs vertexBuffers
	for location, format := range draw.Pipeline.Inputs {
		if format == gpu.Unused {
			continue
		}
		input, i := &draw.Inputs[location], inputs.count
		handle, offset := r.locate(input.Buffer, batch, batch.vertices)
		inputs.handles[i], inputs.offsets[i], inputs.strides[i] = handle, uint64(offset+input.Offset), uint64(input.Stride)
		inputs.count++
	}
	if b := &r.bound.inputs; *b != inputs {
		*b = inputs
		r.device.vk.CmdBindVertexBuffers2(r.frame.main.handle, 0, b.count, &b.handles[0], &b.offsets[0], nil, &b.strides[0])
	}
}

// locate returns the start of a buffer, or if it is nil, of the batch's own array.
func (r *renderer) locate(source gpu.Buffer, batch *placedBatch, array int) (api.Buffer, int) {
	b, ok := source.(*buffer)
	if !ok {
		return batch.handle, array
	}
	if b != r.bound.lastHeld {
		r.bound.lastHeld = b
		r.frame.hold(&b.resource)
	}
	return b.handle, 0
}
