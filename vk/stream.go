package vk

import (
	"math/bits"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	chunkSize = 1 << 20
	// streamChunkSize is the size of the least stream. Its records are within the texels that every device reaches.
	streamChunkSize = gpu.StreamSize + gpu.MaxStride
	// This many such chunks are kept however long they are idle, since a stream may last for many frames.
	keptStreamChunks = 6
	// Larger chunks are made to measure and serve one submission.
	largestKeptChunk = 32 << 20
	// The spare chunks take at most this many bytes together.
	spareChunkBudget = 64 << 20
	// A chunk is freed once this many submissions have ended without needing it.
	chunkIdleLimit = 32

	// maxStorageRange is the size of storage buffer that every Vulkan device can address.
	maxStorageRange = 1 << 27

	streamUses = geometryUses | api.BufferUsageUniformBuffer | api.BufferUsageStorageBuffer |
		api.BufferUsageUniformTexelBuffer | api.BufferUsageTransferSrc
)

// A chunk is mapped memory that one submission or one stream at a time fills from the start.
type chunk struct {
	*buffer
	texels api.BufferView
	pool   api.DescriptorPool
	sets   [len(batchBindings)]api.DescriptorSet // for any batch in the chunk
	used   int
	idle   int // submissions since its last use
	stream *stream
}

// A stream is a chunk while a translator has it, and then while submissions hold it.
type stream struct {
	resource
	*chunk
}

func (r *renderer) NewStream(size int) (gpu.Buffer, []byte, error) {
	if err := r.device.lostError(); err != nil {
		return nil, nil, err
	}
	c, err := r.takeChunk(size+gpu.MaxStride, streamChunkSize)
	if err != nil {
		return nil, nil, err
	}
	if c.stream == nil {
		c.stream = &stream{chunk: c}
		c.stream.resource.destroy = func() {
			r.spareChunks = append(r.spareChunks, c)
			c.idle = 0
		}
	}
	c.stream.own(c.stream.resource.destroy)
	return c.stream, c.bytes[:len(c.bytes)-gpu.MaxStride], nil
}

// A reservation is part of a chunk.
type reservation struct {
	chunk  *chunk
	offset int
	bytes  []byte
}

// reserve returns memory that the current submission's commands can read. It is aligned for any use.
// Anything that needs a chunk larger than maxStorageRange is at that chunk's start.
func (r *renderer) reserve(size int) (reservation, error) {
	s := r.open
	aligned := alignUp(size, r.alignment)
	index := slices.IndexFunc(s.chunks, func(c *chunk) bool { return c.used+aligned <= len(c.bytes) })
	if index < 0 {
		c, err := r.takeChunk(aligned, chunkSize)
		if err != nil {
			return reservation{}, err
		}
		index = len(s.chunks)
		s.chunks = append(s.chunks, c)
	}
	c := s.chunks[index]
	offset := c.used
	c.used += aligned
	s.weight += aligned
	r.counters.BytesUploaded += int64(size)
	return reservation{chunk: c, offset: offset, bytes: c.bytes[offset:][:size]}, nil
}

func (r *renderer) takeChunk(size, least int) (*chunk, error) {
	if size <= largestKeptChunk {
		size = max(least, 1<<bits.Len(uint(size-1)))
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

// recycleChunks takes back the chunks of a submission that has ended.
func (r *renderer) recycleChunks(chunks []*chunk) {
	for _, c := range r.spareChunks {
		c.idle++
	}
	for _, c := range chunks {
		c.used, c.idle = 0, 0
	}
	r.spareChunks = append(r.spareChunks, chunks...)
	r.freeSpareChunks(chunkIdleLimit)
}

func (r *renderer) freeSpareChunks(idleLimit int) {
	small, bytes := 0, 0
	for _, c := range r.spareChunks {
		bytes += len(c.bytes)
	}
	r.spareChunks = slices.DeleteFunc(r.spareChunks, func(c *chunk) bool {
		unwanted := c.idle >= idleLimit || len(c.bytes) > largestKeptChunk || bytes > spareChunkBudget
		if unwanted && idleLimit > 0 && len(c.bytes) == streamChunkSize {
			small++
			unwanted = small > keptStreamChunks
		}
		if unwanted {
			bytes -= len(c.bytes)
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
	if err := c.describe(d, min(size, maxStorageRange)); err != nil {
		c.destroy(d)
		return nil, err
	}
	return c, nil
}

// describe makes the descriptor sets through which shaders reach some bytes of the chunk.
func (c *chunk) describe(d *Device, reach int) (err error) {
	view := api.BufferViewCreateInfo{Buffer: c.handle, Format: api.FormatR32G32B32A32Sfloat, Range: streamChunkSize}
	if err := d.vk.CreateBufferView(d.handle, &view, &c.texels); err != nil {
		return d.creationError(err)
	}
	var sizes []api.DescriptorPoolSize
	for _, binding := range slices.Concat(batchBindings[:]...) {
		sizes = append(sizes, api.DescriptorPoolSize{Type: binding.kindOn(d), DescriptorCount: 1})
	}
	c.pool, err = d.newDescriptorPool(uint32(len(c.sets)), sizes...)
	if err != nil {
		return err
	}
	var writes []api.WriteDescriptorSet
	for set, bindings := range batchBindings {
		c.sets[set], err = d.newDescriptorSet(c.pool, d.layouts.batchSets[set])
		if err != nil {
			return err
		}
		for i, binding := range bindings {
			writes = append(writes, api.WriteDescriptorSet{
				DstSet:          c.sets[set],
				DstBinding:      uint32(i),
				DescriptorCount: 1,
				DescriptorType:  binding.kindOn(d),
				BufferInfo:      &api.DescriptorBufferInfo{Buffer: c.handle, Range: binding.reach(d, reach)},
				TexelBufferView: &c.texels,
			})
		}
	}
	d.vk.UpdateDescriptorSets(d.handle, uint32(len(writes)), &writes[0], 0, nil)
	return nil
}

func (c *chunk) destroy(d *Device) {
	d.vk.DestroyDescriptorPool(d.handle, c.pool)
	d.vk.DestroyBufferView(d.handle, c.texels)
	c.Release()
}
