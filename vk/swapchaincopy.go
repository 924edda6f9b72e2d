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
	d := s.device
	v := &s.copies[s.turn]
	v.finish()
	err := d.lostError()
	if err == nil && (s.handle == 0 || s.stale || s.madeFor != purpose) {
		err = s.remake(purpose)
	}
	if err != nil {
		return false, err
	}
	result, err := d.vk.AcquireNextImageKHR(d.handle, s.handle, uint64(timeout), v.wait, 0, &s.imageIndex)
	s.stale = err != nil || result == api.SuboptimalKHR
	return err == nil && result != api.Timeout && result != api.NotReady, err
}

func (s *swapchain) copy(picture *image) {
	v := &s.copies[s.turn]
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
	s.presentError = err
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
