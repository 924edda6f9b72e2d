package vk

import (
	"errors"
	"sync"
	"unsafe"

	"github.com/glvk/glvk/vk/internal/api"
)

// commands is a command buffer, with room for the arguments of what it records.
type commands struct {
	api.Recorder
	recording bool

	// These are put off until the next barrier.
	uploads     []upload
	transitions []transition

	beginInfo     api.CommandBufferBeginInfo
	imageBarriers []api.ImageMemoryBarrier
	memoryBarrier api.MemoryBarrier
	subresources  api.ImageSubresourceRange
	blit          api.ImageBlit
	resolve       api.ImageResolve
	imageCopy     api.ImageCopy
	bufferCopies  [2]api.BufferImageCopy
}

// A commandList is command buffers that run together, and the fence that signals when they have.
type commandList struct {
	device *Device
	pool   api.CommandPool
	fence  api.Fence
	// setup runs before main. Uploads go there when they can, and then break no render pass.
	setup, main commands
	recordError error
	// unfenced says that the list is submitted without its fence. The queue's thread reads this, so unlike
	// submission.fenced it does not change when the fence is added later.
	unfenced bool
	// running says that the queue has it, and that nobody has seen its end yet. Then serial is its place there.
	running, fenceInUse bool
	serial              uint64
	// waiter is held while the fence is waited for, which may be without the lock of the renderer's callers.
	waiter sync.Mutex

	buffers []api.CommandBuffer
	info    api.SubmitInfo
}

func (l *commandList) init(d *Device) error {
	l.device = d
	info := api.CommandPoolCreateInfo{Flags: api.CommandPoolCreateTransient, QueueFamilyIndex: d.adapter.queueFamily}
	if err := d.vk.CreateCommandPool(d.handle, &info, &l.pool); err != nil {
		return d.creationError(err)
	}
	var handles [2]api.CommandBuffer
	allocation := api.CommandBufferAllocateInfo{CommandPool: l.pool, CommandBufferCount: uint32(len(handles))}
	err := errors.Join(d.vk.AllocateCommandBuffers(d.handle, &allocation, &handles[0]),
		d.vk.CreateFence(d.handle, &api.FenceCreateInfo{}, &l.fence))
	l.setup = commands{Recorder: d.vk.NewRecorder(handles[0])}
	l.main = commands{Recorder: d.vk.NewRecorder(handles[1])}
	return d.creationError(err)
}

func (l *commandList) setupCommands() *commands { return l.record(&l.setup) }
func (l *commandList) mainCommands() *commands  { return l.record(&l.main) }

func (l *commandList) record(c *commands) *commands {
	if !c.recording {
		c.recording = true
		c.beginInfo.Flags = api.CommandBufferUsageOneTimeSubmit
		if err := l.device.vk.BeginCommandBuffer(c.Handle, &c.beginInfo); err != nil {
			l.recordError = err
		}
	}
	return c
}

// fail follows a command that could not be recorded, and without which the later ones make no sense. They are dropped,
// and the device is given up when the list is submitted.
func (l *commandList) fail(err error) {
	l.recordError = err
	l.main.Abandon()
}

// submit ends the recording and hands it to the Vulkan queue. Only a job calls it.
func (l *commandList) submit() {
	d := l.device
	err := l.recordError
	l.buffers = l.buffers[:0]
	for _, c := range [...]*commands{&l.setup, &l.main} {
		if c.recording {
			c.barrier()
			c.Replay()
			err = errors.Join(err, d.vk.EndCommandBuffer(c.Handle))
			l.buffers = append(l.buffers, c.Handle)
		}
	}
	if err != nil {
		_ = d.lose(err) // every later operation reports it
	}
	l.info.CommandBufferCount = uint32(len(l.buffers))
	l.info.CommandBuffers = unsafe.SliceData(l.buffers)
	l.enqueue(1, !l.unfenced)
}

// enqueue hands the Vulkan queue the one batch of the list, or with 0 only its fence.
func (l *commandList) enqueue(batches uint32, fenced bool) {
	d := l.device
	fence := api.Fence(0)
	if d.lostError() != nil {
		return
	}
	if fenced {
		fence = l.fence
	}
	if err := d.vk.QueueSubmit(d.queue.handle, batches, &l.info, fence); err != nil {
		_ = d.lose(err)
		return
	}
	d.queue.submitted++
	l.running = true
	l.fenceInUse = fenced
	l.serial = d.queue.submitted
}

// A fenceJob gives an unfenced list its fence after all.
type fenceJob commandList

func (l *fenceJob) run() { (*commandList)(l).enqueue(0, true) }

type submitJob commandList

func (l *submitJob) run() { (*commandList)(l).submit() }

// isKnownEnded asks the driver nothing. The list's job has run.
func (l *commandList) isKnownEnded() bool { return l.serial <= l.device.queue.ended.Load() }

// await reports whether the device has finished the commands, within a time in nanoseconds. An unfenced
// list is taken to have ended.
func (l *commandList) await(timeout uint64) bool {
	if timeout != 0 {
		l.waiter.Lock()
	} else if !l.waiter.TryLock() {
		return false
	}
	defer l.waiter.Unlock()
	return l.awaitAsWaiter(timeout)
}

func (l *commandList) awaitAsWaiter(timeout uint64) bool {
	if d := l.device; l.fenceInUse {
		var err error
		if !l.isKnownEnded() {
			var result api.Result
			result, err = d.vk.WaitForFences(d.handle, 1, &l.fence, api.True, timeout)
			if result == api.Timeout {
				return false
			}
			d.queue.noteEnded(l.serial)
		}
		if err = errors.Join(err, d.vk.ResetFences(d.handle, 1, &l.fence)); err != nil {
			_ = d.lose(err)
		}
	}
	l.running, l.fenceInUse = false, false
	return true
}

// reset readies a finished list for new commands.
func (l *commandList) reset() {
	l.setup.recording, l.main.recording = false, false
	l.recordError = l.device.vk.ResetCommandPool(l.device.handle, l.pool, 0)
}

func (l *commandList) destroy() {
	l.device.vk.DestroyFence(l.device.handle, l.fence)
	l.device.vk.DestroyCommandPool(l.device.handle, l.pool)
}
