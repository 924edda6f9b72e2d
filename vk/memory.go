package vk

import (
	"fmt"
	"math"
	"slices"
	"sync"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	blockSize = 16 << 20
	// Larger objects get a block of their own, which goes back to the system with them.
	largestShared = blockSize / 4

	mappable = api.MemoryPropertyHostVisible | api.MemoryPropertyHostCoherent
)

// A memoryUse says what an object needs of its memory.
type memoryUse struct {
	required, preferred uint32
	// Buffers never share a block with images, so bufferImageGranularity does not matter.
	buffer bool
	alone  bool
	// streamed marks what the host only writes and the device reads once.
	streamed bool
}

var (
	imageMemory    = memoryUse{preferred: api.MemoryPropertyDeviceLocal}
	geometryMemory = memoryUse{preferred: api.MemoryPropertyDeviceLocal, buffer: true}
	streamMemory   = memoryUse{required: mappable, buffer: true, alone: true, streamed: true}
	// Reading uncached memory is many times slower.
	readBackMemory = memoryUse{
		required:  api.MemoryPropertyHostVisible,
		preferred: api.MemoryPropertyHostCached,
		buffer:    true,
		alone:     true,
	}
)

// A block is one VkDeviceMemory.
type block struct {
	pool
	handle api.DeviceMemory
	size   uint64
	shared bool
	free   spans
	isIdle bool   // it has been empty since the last call of freeIdleBlocks
	mapped []byte // nil unless the block is for buffers and the host can see it
}

type pool struct {
	memoryType int
	buffer     bool
}

type allocation struct {
	block *block
	span
}

// allocator divides a few large blocks among many images and buffers.
type allocator struct {
	device     *Device
	properties *api.PhysicalDeviceMemoryProperties

	mutex       sync.Mutex
	shared      map[pool][]*block
	heapUsed    [api.MaxMemoryHeaps]uint64
	used, limit uint64 // past the limit, which only tests lower, the device seems full

	readbacks readbackPool
	// bounceBuffers stay on the device, for copies that no one command makes.
	bounceBuffers readbackPool
}

func (a *allocator) init(d *Device) {
	a.device = d
	a.shared = map[pool][]*block{}
	a.limit = math.MaxUint64
	a.properties = &d.adapter.memory
	a.readbacks.init()
	a.bounceBuffers.init()
}

// allocate tries the preferred memory types, and then the rest. Vulkan lists the fastest first.
func (a *allocator) allocate(needs *api.MemoryRequirements, use memoryUse) (allocation, error) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	untried := needs.MemoryTypeBits
	if a.used+needs.Size > a.limit {
		untried = 0
	}
	if use.streamed && a.device.policy.mappedDeviceMemory {
		if result, ok := a.allocateMappedVideo(needs, untried); ok {
			return result, nil
		}
	}
	for _, flags := range [...]uint32{use.required | use.preferred, use.required} {
		for i, memoryType := range a.properties.MemoryTypes[:a.properties.MemoryTypeCount] {
			if untried&(1<<i) == 0 || memoryType.PropertyFlags&flags != flags {
				continue
			}
			untried &^= 1 << i
			if result, ok := a.allocateFrom(pool{i, use.buffer}, needs, use.alone); ok {
				a.used += result.size
				return result, nil
			}
		}
	}
	return allocation{}, noRoom(needs.Size)
}

// allocateMappedVideo takes video memory that the host can write, so that the device need not fetch a
// stream across the bus. Many cards have only 256 MB of it for all programs, so it leaves most of a heap.
func (a *allocator) allocateMappedVideo(needs *api.MemoryRequirements, allowed uint32) (allocation, bool) {
	const flags = mappable | api.MemoryPropertyDeviceLocal
	for i, memoryType := range a.properties.MemoryTypes[:a.properties.MemoryTypeCount] {
		heap := memoryType.HeapIndex
		if allowed&(1<<i) == 0 || memoryType.PropertyFlags&flags != flags || a.heapUsed[heap]+needs.Size > a.properties.MemoryHeaps[heap].Size/4 {
			continue
		}
		if result, ok := a.allocateFrom(pool{i, true}, needs, true); ok {
			a.used += result.size
			return result, true
		}
	}
	return allocation{}, false
}

func (a *allocator) allocateFrom(p pool, needs *api.MemoryRequirements, alone bool) (allocation, bool) {
	if !alone && needs.Size <= largestShared {
		// Whole multiples of a common alignment leave few slivers to search through.
		size := alignUp(needs.Size, max(needs.Alignment, 256))
		for _, b := range slices.Backward(a.shared[p]) {
			if taken, ok := b.free.take(size, needs.Alignment); ok {
				b.isIdle = false
				return allocation{b, taken}, true
			}
		}
		if b := a.newBlock(p, blockSize); b != nil {
			b.shared = true
			b.free = spans{{size, blockSize - size}}
			a.shared[p] = append(a.shared[p], b)
			return allocation{b, span{0, size}}, true
		}
	}
	b := a.newBlock(p, needs.Size)
	return allocation{b, span{0, needs.Size}}, b != nil
}

// newBlock returns nil if there is no room.
func (a *allocator) newBlock(p pool, size uint64) *block {
	d := a.device
	memoryType := a.properties.MemoryTypes[p.memoryType]
	// Some drivers promise more than the heap holds, and the process dies when it touches the pages.
	if a.heapUsed[memoryType.HeapIndex]+size > a.properties.MemoryHeaps[memoryType.HeapIndex].Size {
		return nil
	}
	takesAddressSpace := !d.adapter.isGPU() || memoryType.PropertyFlags&api.MemoryPropertyHostVisible != 0
	if takesAddressSpace && !room.For(int64(size)) {
		return nil
	}
	b := &block{pool: p, size: size}
	info := api.MemoryAllocateInfo{AllocationSize: size, MemoryTypeIndex: uint32(p.memoryType)}
	if d.vk.AllocateMemory(d.handle, &info, &b.handle) != nil {
		return nil
	}
	a.heapUsed[memoryType.HeapIndex] += size
	if p.buffer && memoryType.PropertyFlags&api.MemoryPropertyHostVisible != 0 {
		var address unsafe.Pointer
		if d.vk.MapMemory(d.handle, b.handle, 0, api.WholeSize, 0, &address) != nil {
			a.freeBlock(b)
			return nil
		}
		b.mapped = unsafe.Slice((*byte)(address), size)
	}
	return b
}

func (a *allocator) freeBlock(b *block) {
	a.device.vk.FreeMemory(a.device.handle, b.handle)
	a.device.noteFreed(b.size)
	a.heapUsed[a.properties.MemoryTypes[b.memoryType].HeapIndex] -= b.size
}

func (a *allocator) free(m allocation) {
	b := m.block
	if b == nil {
		return
	}
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.used -= m.size
	if b.shared {
		b.free.give(m.span)
		// One empty block stays, for a program that makes and deletes an object every frame.
		hasSpare := slices.ContainsFunc(a.shared[b.pool], func(other *block) bool { return other != b && other.isEmpty() })
		if !b.isEmpty() || !hasSpare {
			return
		}
		a.shared[b.pool] = slices.DeleteFunc(a.shared[b.pool], func(other *block) bool { return other == b })
	}
	a.freeBlock(b)
}

// freeIdleBlocks frees those that nothing has used since it was last called.
func (a *allocator) freeIdleBlocks() {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	for p, blocks := range a.shared {
		a.shared[p] = slices.DeleteFunc(blocks, func(b *block) bool {
			if b.isIdle {
				a.freeBlock(b)
				return true
			}
			b.isIdle = b.isEmpty()
			return false
		})
	}
}

func (b *block) isEmpty() bool { return len(b.free) == 1 && b.free[0].size == b.size }

func (a *allocator) isCoherent(m allocation) bool {
	return a.properties.MemoryTypes[m.block.memoryType].PropertyFlags&mappable == mappable
}

func (a *allocator) destroy() {
	a.readbacks.clear()
	a.bounceBuffers.clear()
	for _, blocks := range a.shared {
		for _, b := range blocks {
			a.freeBlock(b)
		}
	}
}

// checkSize refuses a size that is larger than every heap.
func (a *allocator) checkSize(size uint64) error {
	heaps := a.properties.MemoryHeaps[:a.properties.MemoryHeapCount]
	if slices.ContainsFunc(heaps, func(heap api.MemoryHeap) bool { return size < heap.Size }) {
		return nil
	}
	return noRoom(size)
}

func noRoom(size uint64) error {
	return fmt.Errorf("%w: no room for %d bytes", gpu.ErrOutOfMemory, size)
}
