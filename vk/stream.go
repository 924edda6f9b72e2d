package vk

import (
	"math/bits"
	"slices"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	chunkSize = 1 << 20
	// Larger chunks are made to measure and serve one frame.
	largestKeptChunk = 32 << 20
	// A chunk is freed once this many frames have ended without needing it.
	chunkPatience = 32

	// maxStorageRange is the size of storage buffer that every Vulkan device can address.
	maxStorageRange = 1 << 27

	streamUses = geometryUses | api.BufferUsageUniformBuffer | api.BufferUsageStorageBuffer |
		api.BufferUsageUniformTexelBuffer | api.BufferUsageTransferSrc
)

// A chunk is mapped memory that one frame at a time fills from the start.
type chunk struct {
	*buffer
	texels api.BufferView
	pool   api.DescriptorPool
	set    api.DescriptorSet // the shaders' set 0, for any batch in the chunk
	used   int
	idle   int // frames since its last use
}

// A reservation is part of a chunk.
type reservation struct {
	chunk  *chunk
	offset int
	bytes  []byte
}

// reserve returns memory that the current frame's commands can read. It is aligned for any use.
// Anything that needs a chunk larger than maxStorageRange is at that chunk's start.
func (r *renderer) reserve(size int) (reservation, error) {
	f, aligned := r.frame, alignUp(size, r.alignment)
	index := slices.IndexFunc(f.chunks, func(c *chunk) bool { return c.used+aligned <= len(c.bytes) })
	if index < 0 {
		c, err := r.takeChunk(aligned)
		if err != nil {
			return reservation{}, err
		}
		index, f.chunks = len(f.chunks), append(f.chunks, c)
	}
	c := f.chunks[index]
	offset := c.used
	c.used += aligned
	f.weight += aligned
	r.counters.BytesUploaded += int64(size)
	return reservation{c, offset, c.bytes[offset:][:size]}, nil
}

func (r *renderer) takeChunk(size int) (*chunk, error) {
	if size <= largestKeptChunk {
		size = max(chunkSize, 1<<bits.Len(uint(size-1)))
	}
	// The chunk used last is the likeliest to be in cache, and lets the others grow idle.
	for i, c := range slices.Backward(r.spareChunks) {
		if len(c.bytes) == size {
			r.spareChunks = slices.Delete(r.spareChunks, i, i+1)
			return c, nil
		}
	}
	c, err := r.device.newChunk(size)
	if err != nil && r.reclaim() {
		c, err = r.device.newChunk(size)
	}
	return c, err
}

// recycleChunks takes back the chunks of a frame that has ended.
func (r *renderer) recycleChunks(chunks []*chunk) {
	for _, c := range r.spareChunks {
		c.idle++
	}
	for _, c := range chunks {
		c.used, c.idle = 0, 0
	}
	r.spareChunks = append(r.spareChunks, chunks...)
	r.freeSpareChunks(chunkPatience)
}

func (r *renderer) freeSpareChunks(patience int) {
	r.spareChunks = slices.DeleteFunc(r.spareChunks, func(c *chunk) bool {
		unwanted := c.idle >= patience || len(c.bytes) > largestKeptChunk
		if unwanted {
			c.destroy(r.device)
		}
		return unwanted
	})
}

func (d *Device) newChunk(size int) (*chunk, error) {
	b, err := d.newBuffer(size, streamUses, streamMemory)
	if err != nil {
		return nil, err
	}
	c := &chunk{buffer: b}
	c.pool, err = d.newDescriptorPool(1,
		api.DescriptorPoolSize{Type: api.DescriptorTypeUniformBufferDynamic, DescriptorCount: 3},
		api.DescriptorPoolSize{Type: api.DescriptorTypeUniformTexelBuffer, DescriptorCount: 1},
		api.DescriptorPoolSize{Type: api.DescriptorTypeStorageBuffer, DescriptorCount: 1})
	if err == nil {
		c.set, err = d.newDescriptorSet(c.pool, d.layouts.batchSet)
	}
	reach := min(size, maxStorageRange)
	if err == nil {
		view := api.BufferViewCreateInfo{Buffer: b.handle, Format: api.FormatR32G32B32A32Sfloat, Range: uint64(reach)}
		err = d.creationError(d.vk.CreateBufferView(d.handle, &view, &c.texels))
	}
	if err != nil {
		c.destroy(d)
		return nil, err
	}
	ranges := [...]int{vertexUniformsSize, fragmentUniformsSize, reach, reach, oneObjectSize}
	var writes [len(ranges)]api.WriteDescriptorSet
	for i, binding := range batchBindings {
		writes[i] = api.WriteDescriptorSet{
			DstSet: c.set, DstBinding: binding.Binding, DescriptorCount: 1, DescriptorType: binding.DescriptorType,
			BufferInfo: &api.DescriptorBufferInfo{Buffer: b.handle, Range: uint64(ranges[i])}, TexelBufferView: &c.texels,
		}
	}
	d.vk.UpdateDescriptorSets(d.handle, uint32(len(writes)), &writes[0], 0, nil)
	return c, nil
}

func (c *chunk) destroy(d *Device) {
	d.vk.DestroyDescriptorPool(d.handle, c.pool)
	d.vk.DestroyBufferView(d.handle, c.texels)
	c.Release()
}
