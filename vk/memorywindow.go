package vk

import (
	"cmp"
	"math/bits"
	"time"
	"unsafe"

	"github.com/glvk/glvk/vk/internal/api"
)

// A memoryWindow shows pictures through memory that it shares with the X server, or hands to it or to GDI.
//
// A software device writes straight to that memory. A swapchain would send each picture down the
// socket, and keep the device idle meanwhile; Mesa 22's also shows nothing in a window of depth 32.
// A device that cannot present writes to a read-back buffer, which is then copied.
type memoryWindow struct {
	commandList // copies a picture to the buffer
	canvas      memoryCanvas
	pixels      []byte
	// The buffer is the read-back buffer's, or else lies over the pixels, in imported memory.
	buffer   api.Buffer
	readBack *buffer
	imports  bool
	imported api.DeviceMemory

	width, height int // of the picture in the buffer
	submitted     ticket
	mappedRange   api.MappedMemoryRange
}

// The memory is a multiple of this, which suits any device's alignment and makes few resizes replace it.
const memoryGranularity = 1 << 18

// newMemoryWindow returns nil unless the device, the server and the window all allow one.
func (d *Device) newMemoryWindow(server windowServer, id uint64, imports bool) window {
	w := &memoryWindow{canvas: server.newCanvas(id), imports: imports}
	if w.canvas == nil {
		return nil
	}
	if w.init(d) != nil || w.allocate(memoryGranularity) != nil {
		w.close()
		return nil
	}
	return w
}

// allocate replaces the memory and the buffer.
func (w *memoryWindow) allocate(size int) (err error) {
	w.free()
	address := w.canvas.Share(size)
	if address == nil {
		return noRoom(uint64(size))
	}
	if w.imports {
		err = w.importMemory(address, uint64(size))
	} else {
		w.readBack, err = w.device.newBuffer(size, api.BufferUsageTransferDst, readBackMemory)
		if err == nil {
			w.buffer = w.readBack.handle
		}
	}
	if err == nil {
		w.pixels = unsafe.Slice((*byte)(address), size)
	}
	return w.device.creationError(err)
}

func (w *memoryWindow) importMemory(address unsafe.Pointer, size uint64) error {
	const kind = api.ExternalMemoryHandleTypeHostAllocationEXT
	d := w.device
	var types api.MemoryHostPointerPropertiesEXT
	if err := d.vk.GetMemoryHostPointerPropertiesEXT(d.handle, kind, address, &types); err != nil {
		return err
	}
	buffer := api.BufferCreateInfo{Size: size, Usage: api.BufferUsageTransferDst}
	api.Chain(&buffer.Next, &api.ExternalMemoryBufferCreateInfo{HandleTypes: kind})
	memory := api.MemoryAllocateInfo{
		AllocationSize:  size,
		MemoryTypeIndex: uint32(bits.TrailingZeros32(types.MemoryTypeBits)),
	}
	api.Chain(&memory.Next, &api.ImportMemoryHostPointerInfoEXT{HandleType: kind, HostPointer: address})
	if err := cmp.Or(d.vk.CreateBuffer(d.handle, &buffer, &w.buffer), d.vk.AllocateMemory(d.handle, &memory, &w.imported)); err != nil {
		return err
	}
	return d.vk.BindBufferMemory(d.handle, w.buffer, w.imported, 0)
}

func (w *memoryWindow) free() {
	if d := w.device; w.imports {
		d.vk.DestroyBuffer(d.handle, w.buffer)
		d.vk.FreeMemory(d.handle, w.imported)
	} else if w.readBack != nil {
		w.readBack.Release()
	}
	w.canvas.Share(0)
	w.buffer = 0
	w.readBack = nil
	w.imported = 0
	w.pixels = nil
}

func (w *memoryWindow) showWaits() bool      { return true }
func (w *memoryWindow) reserveAhead()        {}
func (w *memoryWindow) hasVSync() bool       { return false }
func (w *memoryWindow) resolves(*image) bool { return false }

const bytesPerWindowPixel = 4

func (w *memoryWindow) reserve(purpose windowPurpose, _ time.Duration) (bool, error) {
	err := w.device.lostError()
	size := alignUp(bytesPerWindowPixel*purpose.width*purpose.height, memoryGranularity)
	if err == nil && size != len(w.pixels) {
		err = w.allocate(size)
	}
	w.width, w.height = purpose.width, purpose.height
	return err == nil, err
}

func (w *memoryWindow) copy(picture *image) {
	// The room may have been reserved for an older picture, and a swapchain may have taken this one unresolved.
	if picture.spec.Width != w.width || picture.spec.Height != w.height || picture.spec.Samples > 1 {
		w.width = 0
		return
	}
	c := w.mainCommands()
	c.copyToBuffer(w.buffer, 0, picture.whole(0, 0))
	c.afterTransfer(api.PipelineStageHost|copyDst.stages, api.AccessHostRead|copyDst.access)
	w.submitted = w.device.queue.runSoon((*submitJob)(&w.commandList))
}

func (w *memoryWindow) show() error {
	d := w.device
	w.settle()
	if err := d.lostError(); err != nil || w.width == 0 {
		return err
	}
	if b := w.readBack; b != nil {
		if !d.memory.isCoherent(b.memory) {
			w.mappedRange = api.MappedMemoryRange{Memory: b.memory.block.handle, Size: api.WholeSize}
			if err := d.vk.InvalidateMappedMemoryRanges(d.handle, 1, &w.mappedRange); err != nil {
				return err
			}
		}
		copy(w.pixels, b.bytes[:bytesPerWindowPixel*w.width*w.height])
	}
	w.canvas.Put(w.width, w.height)
	return nil
}

func (w *memoryWindow) settle() {
	if w.main.recording {
		w.device.queue.wait(w.submitted)
		w.await(forever)
		w.reset()
	}
}

func (w *memoryWindow) close() {
	w.settle()
	w.free()
	w.canvas.Close()
	w.destroy()
}
