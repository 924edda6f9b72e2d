package vk

import (
	"time"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

var (
	// acquired has the stage at which a copy waits for its swapchain image.
	acquired    = usage{layout: api.ImageLayoutUndefined, stages: copyDst.stages}
	presentable = usage{
		layout: api.ImageLayoutPresentSrcKHR,
		stages: api.PipelineStageAllCommands,
	}
)

// A swapchainCopy copies one picture to a swapchain image.
type swapchainCopy struct {
	commandList
	picture      *image
	wait, signal api.Semaphore
	waitStage    uint32
}

func (v *swapchainCopy) init(d *Device) error {
	if err := v.commandList.init(d); err != nil {
		return err
	}
	v.waitStage = acquired.stages
	v.info = api.SubmitInfo{
		WaitSemaphoreCount:   1,
		WaitSemaphores:       &v.wait,
		WaitDstStageMask:     &v.waitStage,
		SignalSemaphoreCount: 1,
		SignalSemaphores:     &v.signal,
	}
	return d.vk.CreateSemaphore(d.handle, &api.SemaphoreCreateInfo{}, &v.wait)
}

// finish waits for the last copy, and lets go of that picture.
func (v *swapchainCopy) finish() {
	if v.picture != nil {
		v.await(forever)
		v.reset()
		v.picture.Release()
		v.picture = nil
	}
}

func (v *swapchainCopy) destroy() {
	if v.device != nil {
		v.finish()
		v.device.vk.DestroySemaphore(v.device.handle, v.wait)
		v.commandList.destroy()
	}
}

func (s *swapchain) reserve(purpose windowPurpose, timeout time.Duration) (bool, error) {
	s.copies[s.turn].finish()
	if err := s.device.lostError(); err != nil {
		return false, err
	}
	if s.handle == 0 || s.stale || s.madeFor != purpose {
		if err := s.remake(purpose); err != nil {
			return false, s.note(err)
		}
	}
	if s.holdsImage {
		return true, nil
	}
	err := s.acquire(timeout)
	return s.holdsImage, err
}

func (s *swapchain) acquire(timeout time.Duration) error {
	d := s.device
	result, err := d.vk.AcquireNextImageKHR(d.handle, s.handle, uint64(timeout), s.copies[s.turn].wait, 0, &s.imageIndex)
	s.stale = result == api.SuboptimalKHR
	s.holdsImage = err == nil && result != api.Timeout && result != api.NotReady
	return s.note(err)
}

// reserveAhead waits for the image of the next frame before that begins. The frame then reads its input a refresh later.
func (s *swapchain) reserveAhead() {
	const patience = 3 * refreshPeriod
	if s.handle == 0 || s.stale || s.holdsImage || !s.madeFor.vsync || !s.hasVSync() {
		return
	}
	s.copies[s.turn].finish()
	_ = s.acquire(patience) // the next reserve acts on a failure
}

// abandonImage waits for the semaphore of an image that will never be shown, so that it can be used again.
func (s *swapchain) abandonImage() {
	if !s.holdsImage {
		return
	}
	s.holdsImage = false
	v := &s.copies[s.turn]
	v.signal = s.copied[s.imageIndex]
	s.device.queue.runNow((*submitJob)(&v.commandList))
	v.await(forever)
	v.reset()
}

func (s *swapchain) copy(picture *image) {
	v := &s.copies[s.turn]
	s.holdsImage = false
	picture.retain()
	v.picture = picture
	v.signal = s.copied[s.imageIndex]
	v.record(s.images[s.imageIndex])
	s.device.queue.runSoon((*submitJob)(&v.commandList))
}

func (s *swapchain) show() error {
	s.presentError = nil
	s.device.queue.runNow((*presentJob)(s))
	s.turn = 1 - s.turn
	return s.presentError
}

type presentJob swapchain

func (s *presentJob) run() {
	d := s.device
	v := &s.copies[s.turn]
	if !v.running {
		return
	}
	s.presentInfo = api.PresentInfoKHR{
		WaitSemaphoreCount: 1,
		WaitSemaphores:     &v.signal,
		SwapchainCount:     1,
		Swapchains:         &s.handle,
		ImageIndices:       &s.imageIndex,
	}
	result, err := d.vk.QueuePresentKHR(d.queue.handle, &s.presentInfo)
	s.stale = s.stale || result != api.Success
	s.presentError = (*swapchain)(s).note(err)
}

// record copies the picture to the top left corner of a window that may be of another size.
func (v *swapchainCopy) record(window *image) {
	c := v.mainCommands()
	picture := v.picture
	width := min(window.spec.Width, picture.spec.Width)
	height := min(window.spec.Height, picture.spec.Height)
	topLeft := func(im *image) gpu.Region {
		region := im.whole(0, 0)
		region.Rect = gpu.Rect{Y: im.spec.Height - height, Width: width, Height: height}
		return region
	}
	c.transition(window, 0, acquired, copyDst)
	if width < window.spec.Width || height < window.spec.Height {
		c.zero(window)
		c.transition(window, 0, copyDst, copyDst)
	}
	c.transitionTo(picture, 0, copySrc)
	c.copyRegion(topLeft(window), topLeft(picture), api.ImageAspectColor)
	c.restoreLayout(picture, 0, copySrc)
	c.restoreLayout(window, 0, copyDst)
}
