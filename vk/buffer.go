package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const geometryUses = api.BufferUsageVertexBuffer | api.BufferUsageIndexBuffer

// A buffer is a VkBuffer with its memory.
type buffer struct {
	resource
	handle api.Buffer
	memory allocation
	bytes  []byte // nil unless the host can see the memory
}

func (d *Device) newBuffer(size int, uses uint32, use memoryUse) (*buffer, error) {
	b := new(buffer)
	if err := d.vk.CreateBuffer(d.handle, &api.BufferCreateInfo{Size: uint64(size), Usage: uses}, &b.handle); err != nil {
		return nil, d.creationError(err)
	}
	b.own(func() {
		d.vk.DestroyBuffer(d.handle, b.handle)
		d.memory.free(b.memory)
	})
	var needs api.MemoryRequirements
	d.vk.GetBufferMemoryRequirements(d.handle, b.handle, &needs)
	var err error
	b.memory, err = d.memory.allocate(&needs, use)
	if err == nil {
		err = d.vk.BindBufferMemory(d.handle, b.handle, b.memory.block.handle, b.memory.offset)
	}
	if err != nil {
		b.Release()
		return nil, d.creationError(err)
	}
	if mapped := b.memory.block.mapped; mapped != nil {
		b.bytes = mapped[b.memory.offset:][:size]
	}
	return b, nil
}

func (r *renderer) NewBuffer(data []byte) (gpu.Buffer, error) {
	if err := r.begin(); err != nil {
		return nil, err
	}
	d := r.device
	size := len(data) + gpu.MaxStride
	b, err := d.newBuffer(size, geometryUses|api.BufferUsageTransferDst, geometryMemory)
	if err != nil && r.makeRoom() {
		b, err = d.newBuffer(size, geometryUses|api.BufferUsageTransferDst, geometryMemory)
	}
	if err != nil {
		return nil, err
	}
	r.open.weight += len(data)
	if len(data) == 0 || d.policy.mappedDeviceMemory && d.memory.isCoherent(b.memory) {
		r.counters.BytesUploaded += int64(copy(b.bytes, data))
		return b, nil
	}
	if err := r.WriteBuffer(b, 0, data); err != nil {
		b.Release()
		return nil, err
	}
	return b, nil
}

// WriteBuffer ends the render pass only if the submission has drawn from the buffer already.
func (r *renderer) WriteBuffer(target gpu.Buffer, offset int, data []byte) error {
	if err := r.begin(); err != nil || len(data) == 0 {
		return err
	}
	staging, err := r.reserve(len(data))
	if err != nil {
		return err
	}
	copy(staging.bytes, data)
	b := target.(*buffer)
	c := r.open.setupCommands()
	if !r.open.holdForSetup(&b.resource) {
		r.endPass()
		c = r.open.mainCommands()
	}
	r.arguments.bufferCopy = api.BufferCopy{
		SrcOffset: uint64(staging.offset),
		DstOffset: uint64(offset),
		Size:      uint64(len(data)),
	}
	c.bufferBarrier(usage{stages: api.PipelineStageVertexInput}, usage{stages: copyDst.stages})
	c.CmdCopyBuffer(staging.chunk.handle, b.handle, 1, &r.arguments.bufferCopy)
	c.afterTransfer(api.PipelineStageVertexInput|copyDst.stages, api.AccessVertexAttributeRead|api.AccessIndexRead|copyDst.access)
	return nil
}
