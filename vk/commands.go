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
	transitions []api.ImageMemoryBarrier2

	beginInfo     api.CommandBufferBeginInfo
	dependency    api.DependencyInfo
	memoryBarrier api.MemoryBarrier2
	subresources  api.ImageSubresourceRange
	blit          api.ImageBlit
	resolve       api.ImageResolve
	imageCopy     api.ImageCopy
	bufferCopies  [2]api.BufferImageCopy
}

// A submission is command buffers that run together, and the fence that tells when they have.
type submission struct {
	device *Device
	pool   api.CommandPool
	fence  api.Fence
	// setup runs before main. Uploads go there when they can, and then break no render pass.
	setup, main commands
	beginError  error
	// unfenced leaves it to a later submission's fence to tell of this one's end. The queue's thread reads it, so
	// unlike a frame's own flag it stays as it is when a fence follows.
	unfenced bool
	// running says that the queue has it, and that nobody has seen its end yet. Then serial is its place there.
	running, fenceInUse bool
	serial              uint64
	// waiter is held while the fence is waited for, which may be without the lock of the renderer's callers.
	waiter sync.Mutex

	buffers []api.CommandBufferSubmitInfo
	info    api.SubmitInfo2
}

func (s *submission) init(d *Device) error {
	s.device = d
	info := api.CommandPoolCreateInfo{Flags: api.CommandPoolCreateTransient, QueueFamilyIndex: d.adapter.queueFamily}
	if err := d.vk.CreateCommandPool(d.handle, &info, &s.pool); err != nil {
		return d.creationError(err)
	}
	var handles [2]api.CommandBuffer
	allocation := api.CommandBufferAllocateInfo{CommandPool: s.pool, CommandBufferCount: uint32(len(handles))}
	err := errors.Join(d.vk.AllocateCommandBuffers(d.handle, &allocation, &handles[0]),
		d.vk.CreateFence(d.handle, &api.FenceCreateInfo{}, &s.fence))
	s.setup = commands{Recorder: d.vk.NewRecorder(handles[0])}
	s.main = commands{Recorder: d.vk.NewRecorder(handles[1])}
	return d.creationError(err)
}

func (s *submission) setupCommands() *commands { return s.record(&s.setup) }
func (s *submission) mainCommands() *commands  { return s.record(&s.main) }

func (s *submission) record(c *commands) *commands {
	if !c.recording {
		c.recording = true
		c.beginInfo.Flags = api.CommandBufferUsageOneTimeSubmit
		if err := s.device.vk.BeginCommandBuffer(c.Handle, &c.beginInfo); err != nil {
			s.beginError = err
		}
	}
	return c
}

// submit ends the recording and hands it to the Vulkan queue. Only a job calls it.
func (s *submission) submit() {
	d := s.device
	err := s.beginError
	s.buffers = s.buffers[:0]
	for _, c := range [...]*commands{&s.setup, &s.main} {
		if c.recording {
			c.barrier()
			c.Replay()
			err = errors.Join(err, d.vk.EndCommandBuffer(c.Handle))
			s.buffers = append(s.buffers, api.CommandBufferSubmitInfo{CommandBuffer: c.Handle})
		}
	}
	if err != nil {
		_ = d.lose(err) // every later operation reports it
	}
	s.info.CommandBufferInfoCount = uint32(len(s.buffers))
	s.info.CommandBufferInfos = unsafe.SliceData(s.buffers)
	s.enqueue(1, !s.unfenced)
}

// enqueue hands the Vulkan queue the one batch of the submission, or with 0 only its fence.
func (s *submission) enqueue(batches uint32, fenced bool) {
	d := s.device
	fence := api.Fence(0)
	if d.lostError() != nil {
		return
	}
	if fenced {
		fence = s.fence
	}
	if err := d.vk.QueueSubmit2(d.queue.handle, batches, &s.info, fence); err != nil {
		_ = d.lose(err)
		return
	}
	d.queue.submitted++
	s.running = true
	s.fenceInUse = fenced
	s.serial = d.queue.submitted
}

// A fenceJob gives an unfenced submission its fence after all.
type fenceJob submission

func (s *fenceJob) run() { (*submission)(s).enqueue(0, true) }

type submitJob submission

func (s *submitJob) run() { (*submission)(s).submit() }

// isKnownEnded asks the driver nothing. The submission's job has run.
func (s *submission) isKnownEnded() bool { return s.serial <= s.device.queue.ended.Load() }

// await reports whether the device has finished the commands, within a time in nanoseconds. An unfenced
// submission is taken to have ended.
func (s *submission) await(timeout uint64) bool {
	if timeout != 0 {
		s.waiter.Lock()
	} else if !s.waiter.TryLock() {
		return false
	}
	defer s.waiter.Unlock()
	return s.awaitAsWaiter(timeout)
}

func (s *submission) awaitAsWaiter(timeout uint64) bool {
	if d := s.device; s.fenceInUse {
		var err error
		if !s.isKnownEnded() {
			var result api.Result
			result, err = d.vk.WaitForFences(d.handle, 1, &s.fence, api.True, timeout)
			if result == api.Timeout {
				return false
			}
			d.queue.noteEnded(s.serial)
		}
		if err = errors.Join(err, d.vk.ResetFences(d.handle, 1, &s.fence)); err != nil {
			_ = d.lose(err)
		}
	}
	s.running, s.fenceInUse = false, false
	return true
}

// reset readies a finished submission for new commands.
func (s *submission) reset() {
	s.setup.recording, s.main.recording = false, false
	s.beginError = s.device.vk.ResetCommandPool(s.device.handle, s.pool, 0)
}

func (s *submission) destroy() {
	s.device.vk.DestroyFence(s.device.handle, s.fence)
	s.device.vk.DestroyCommandPool(s.device.handle, s.pool)
}
