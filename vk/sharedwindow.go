package vk

import (
	"cmp"
	"math/bits"

	"github.com/glvk/glvk/vk/internal/api"
)

// A sharedWindow shows a software device's pictures through memory that it shares with the X server.
// A swapchain would send each picture down the socket, and keep the device idle meanwhile; Mesa 22's
// also shows nothing in a window of depth 32. So even a server that cannot share is served from here.
type sharedWindow struct {
	submission // copies a picture to the memory
	canvas     *api.XCanvas
	buffer     api.Buffer
	memory     api.DeviceMemory
	size       int

	// shower waits for the copy and tells the server, on a goroutine of its own.
	shower        queue
	picture       *image
	copied, shown ticket
}

// The memory is a multiple of this, which suits any device's alignment and makes few resizes replace it.
const sharedGranularity = 1 << 18

// newSharedWindow returns nil unless the device, the server and the window all allow one.
func (d *Device) newSharedWindow(x *api.XConnection, window uint32) *sharedWindow {
	if !d.features.sharedWindows {
		return nil
	}
	w := &sharedWindow{canvas: x.Canvas(window)}
	if w.canvas == nil {
		return nil
	}
	w.shower.init(0)
	if w.init(d) != nil || w.share(sharedGranularity) != nil {
		w.close()
		return nil
	}
	return w
}

// share replaces the memory, and the buffer that lies over it.
func (w *sharedWindow) share(size int) error {
	d := w.device
	w.unshare()
	address := w.canvas.Share(size)
	if address == nil {
		return noRoom(uint64(size))
	}
	const kind = api.ExternalMemoryHandleTypeHostAllocationEXT
	var types api.MemoryHostPointerPropertiesEXT
	if err := d.vk.GetMemoryHostPointerPropertiesEXT(d.handle, kind, address, &types); err != nil {
		return d.creationError(err)
	}
	buffer := api.BufferCreateInfo{Size: uint64(size), Usage: api.BufferUsageTransferDst}
	api.Chain(&buffer.Next, &api.ExternalMemoryBufferCreateInfo{HandleTypes: kind})
	memory := api.MemoryAllocateInfo{AllocationSize: uint64(size), MemoryTypeIndex: uint32(bits.TrailingZeros32(types.MemoryTypeBits))}
	api.Chain(&memory.Next, &api.ImportMemoryHostPointerInfoEXT{HandleType: kind, HostPointer: address})
	err := cmp.Or(d.vk.CreateBuffer(d.handle, &buffer, &w.buffer), d.vk.AllocateMemory(d.handle, &memory, &w.memory))
	if err == nil {
		err = d.vk.BindBufferMemory(d.handle, w.buffer, w.memory, 0)
	}
	if err == nil {
		w.size = size
	}
	return d.creationError(err)
}

func (w *sharedWindow) unshare() {
	d := w.device
	d.vk.DestroyBuffer(d.handle, w.buffer)
	d.vk.FreeMemory(d.handle, w.memory)
	w.canvas.Share(0)
	w.buffer, w.memory, w.size = 0, 0, 0
}

// present waits only for the picture before this one.
func (w *sharedWindow) present(r *renderer, picture *image) error {
	if picture.spec.Samples > 1 {
		var err error
		if picture, err = r.resolvedWhole(picture); err != nil {
			return err
		}
	}
	if err := r.Flush(); err != nil {
		return err
	}
	w.finish()
	whole := picture.whole(0, 0)
	if size := alignUp(stagingOf(whole).size(), sharedGranularity); size != w.size {
		if err := w.share(size); err != nil {
			return err
		}
	}
	picture.retain()
	w.picture = picture
	c := w.mainCommands()
	c.wake(picture, 0, copySrc)
	count, copies := c.stagedCopies(whole, 0)
	c.vk.CmdCopyImageToBuffer(c.handle, picture.handle, copySrc.layout, w.buffer, count, copies)
	c.afterTransfer(api.PipelineStage2Host|copyDst.stages, api.Access2HostRead|copyDst.access)
	c.rest(picture, 0, copySrc)
	w.copied = w.device.queue.runSoon((*copyJob)(w))
	w.shown = w.shower.runLater((*showJob)(w))
	return nil
}

type (
	copyJob sharedWindow
	showJob sharedWindow
)

func (w *copyJob) run() { w.submit() }

func (w *showJob) run() {
	w.device.queue.wait(w.copied)
	w.await(forever)
	if w.device.lostError() == nil {
		w.canvas.Put(w.picture.spec.Width, w.picture.spec.Height)
	}
}

// finish waits until the server has the last picture.
func (w *sharedWindow) finish() {
	if w.picture != nil {
		w.shower.wait(w.shown)
		w.await(forever) // the job is skipped while the process exits
		w.reset()
		w.picture.Release()
		w.picture = nil
	}
}

func (w *sharedWindow) close() {
	w.finish()
	w.shower.close()
	w.unshare()
	w.destroy()
}
