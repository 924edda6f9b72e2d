package vk

import (
	"time"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// Some window systems give a hidden window no images. Its pictures are dropped after this long.
const acquirePatience = uint64(250 * time.Millisecond)

var (
	// acquired has the stage at which a delivery waits for its swapchain image.
	acquired    = usage{api.ImageLayoutUndefined, copyDst.stages, api.Access2None}
	presentable = usage{api.ImageLayoutPresentSrcKHR, api.PipelineStage2AllCommands, api.Access2None}
)

// A delivery copies one picture to a swapchain image.
type delivery struct {
	submission
	picture      *image
	wait, signal api.SemaphoreSubmitInfo
}

func (v *delivery) init(d *Device) error {
	if err := v.submission.init(d); err != nil {
		return err
	}
	v.wait.StageMask, v.signal.StageMask = acquired.stages, presentable.stages
	v.info = api.SubmitInfo2{
		WaitSemaphoreInfoCount: 1, WaitSemaphoreInfos: &v.wait, SignalSemaphoreInfoCount: 1, SignalSemaphoreInfos: &v.signal,
	}
	return d.vk.CreateSemaphore(d.handle, &api.SemaphoreCreateInfo{}, &v.wait.Semaphore)
}

// finish waits for the delivery's last copy, and lets go of that picture.
func (v *delivery) finish() {
	if v.picture != nil {
		v.await(forever)
		v.reset()
		v.picture.Release()
		v.picture = nil
	}
}

func (v *delivery) destroy() {
	if v.device != nil {
		v.finish()
		v.device.vk.DestroySemaphore(v.device.handle, v.wait.Semaphore)
		v.submission.destroy()
	}
}

// showNext puts the next picture in the window, or drops it if the window cannot take it.
func (s *swapchain) showNext() {
	d, v := s.device, &s.deliveries[s.turn]
	s.turn = 1 - s.turn
	v.finish()
	v.picture, s.next = s.next, nil
	purpose := swapchainPurpose{v.picture.spec.Width, v.picture.spec.Height, s.nextWaits}
	err := s.show(v, purpose)
	if failedWith(err, api.ErrorOutOfDateKHR) && !v.running {
		err = s.show(v, purpose)
	}
	switch {
	case err == nil || failedWith(err, api.ErrorOutOfDateKHR, api.ErrorSurfaceLostKHR):
	case failedWith(err, api.ErrorDeviceLost):
		_ = d.lose(err) // every later operation reports it
	case !s.warned:
		s.warned = true
		d.settings.Log().Warn("a frame was not shown", "error", err)
	}
}

func (s *swapchain) show(v *delivery, purpose swapchainPurpose) error {
	d := s.device
	if s.surface == 0 || d.lostError() != nil {
		return nil
	}
	if s.handle == 0 || s.stale || s.madeFor != purpose {
		if err := s.remake(purpose); err != nil || s.handle == 0 {
			return err
		}
	}
	result, err := d.vk.AcquireNextImageKHR(d.handle, s.handle, acquirePatience, v.wait.Semaphore, 0, &s.imageIndex)
	s.stale = err != nil || result == api.SuboptimalKHR
	if err != nil || result == api.Timeout || result == api.NotReady {
		return err
	}
	v.record(s.images[s.imageIndex])
	v.signal.Semaphore = s.copied[s.imageIndex]
	if v.submit(); !v.running {
		return nil
	}
	s.presentInfo = api.PresentInfoKHR{
		WaitSemaphoreCount: 1, WaitSemaphores: &v.signal.Semaphore,
		SwapchainCount: 1, Swapchains: &s.handle, ImageIndices: &s.imageIndex,
	}
	result, err = d.vk.QueuePresentKHR(d.queue.handle, &s.presentInfo)
	s.stale = s.stale || result != api.Success
	return err
}

// record copies the picture to the top left corner of a window that may be of another size.
func (v *delivery) record(window *image) {
	c, picture := v.mainCommands(), v.picture
	width, height := min(window.spec.Width, picture.spec.Width), min(window.spec.Height, picture.spec.Height)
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
	c.wake(picture, 0, copySrc)
	c.copyRegion(topLeft(window), topLeft(picture))
	c.rest(picture, 0, copySrc)
	c.rest(window, 0, copyDst)
}
