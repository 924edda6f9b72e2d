package vk

import (
	"github.com/glvk/glvk/internal/gpu"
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
	if b.memory, err = d.memory.allocate(&needs, use); err == nil {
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
	d, size := r.device, max(len(data), wordSize)
	b, err := d.newBuffer(size, geometryUses|api.BufferUsageTransferDst, geometryMemory)
	if err != nil && r.makeRoom() {
		b, err = d.newBuffer(size, geometryUses|api.BufferUsageTransferDst, geometryMemory)
	}
	if err != nil {
		return nil, err
	}
	r.frame.weight += len(data)
	if len(data) == 0 || d.features.mappedDeviceMemory && d.memory.isCoherent(b.memory) {
		r.counters.BytesUploaded += int64(copy(b.bytes, data))
		return b, nil
	}
	staging, err := r.reserve(len(data))
	if err != nil {
		b.Release()
		return nil, err
	}
	copy(staging.bytes, data)
	r.frame.holdForSetup(&b.resource)
	c := r.frame.setupCommands()
	region := api.BufferCopy{SrcOffset: uint64(staging.offset), Size: uint64(len(data))}
	c.vk.CmdCopyBuffer(c.handle, staging.chunk.handle, b.handle, 1, &region)
	c.afterTransfer(api.PipelineStage2VertexInput, api.Access2VertexAttributeRead|api.Access2IndexRead)
	return b, nil
}
