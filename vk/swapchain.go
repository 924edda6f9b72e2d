package vk

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk/internal/api"
)

// A swapchain is a surface and the VkSwapchainKHR that fits it at present.
type swapchain struct {
	device *Device
	// newSurface is asked again once the surface is lost.
	newSurface func() (api.SurfaceKHR, error)
	surface    api.SurfaceKHR
	format     api.SurfaceFormatKHR
	// mayTear says that presenting at once is better than replacing a picture that waits.
	mayTear bool

	handle api.SwapchainKHR
	images []*image
	copied []api.Semaphore // for each image, signalled when it may be shown
	// The swapchain is made again when what it was made for changes, or the window system asks.
	madeFor       windowPurpose
	stale, isLost bool

	copies       [2]swapchainCopy
	turn         int
	imageIndex   uint32
	holdsImage   bool // it has been acquired, and not yet copied to
	presentInfo  api.PresentInfoKHR
	presentError error
}

var (
	errNoArea     = errors.New("the window has no area")
	errWindowGone = errors.New("the window has lost its surface, and gets no other")
)

func (p *Presenter) newSwapchain() (window, error) {
	d := p.device
	s := &swapchain{
		device:     d,
		newSurface: func() (api.SurfaceKHR, error) { return d.newSurface(p.target, p.server) },
		// On Wayland the shim waits for the compositor itself, and so presents without vsync.
		mayTear: p.target.System != native.Wayland,
	}
	if err := cmp.Or(s.openSurface(), s.copies[0].init(d), s.copies[1].init(d)); err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

func (s *swapchain) showWaits() bool { return s.device.policy.presentWaits }
func (s *swapchain) hasVSync() bool  { return !s.device.policy.presentWaits }

func (s *swapchain) resolves(picture *image) bool { return picture.format == s.format.Format }

func (s *swapchain) openSurface() error {
	d := s.device
	surface, err := s.newSurface()
	if err != nil {
		return err
	}
	s.surface = surface
	if !d.canPresent || !d.adapter.presentsTo(d.vk, surface) {
		return fmt.Errorf("%s cannot draw to this window: choose another Vulkan device with GLVK_DEVICE", d.info.Name)
	}
	formats, err := api.List(func(count *uint32, list *api.SurfaceFormatKHR) (api.Result, error) {
		return d.vk.GetPhysicalDeviceSurfaceFormatsKHR(d.adapter.handle, surface, count, list)
	})
	if err != nil {
		return err
	}
	if len(formats) == 0 {
		return fmt.Errorf("%s has no format for this window", d.info.Name)
	}
	s.format = slices.MaxFunc(formats, func(a, b api.SurfaceFormatKHR) int { return formatRank(a) - formatRank(b) })
	return nil
}

func (s *swapchain) closeSurface() {
	s.dropChain()
	if s.surface != 0 {
		s.device.vk.DestroySurfaceKHR(s.device.instance.handle, s.surface)
		s.surface = 0
	}
}

// note returns an error of Vulkan's, after which the swapchain or even the surface must be made again.
func (s *swapchain) note(err error) error {
	s.stale = s.stale || err != nil
	s.isLost = s.isLost || failedWith(err, api.ErrorSurfaceLostKHR)
	return err
}

// formatRank prefers formats that show GL's values as they are, with no sRGB encoding.
func formatRank(f api.SurfaceFormatKHR) int {
	if f.ColorSpace != api.ColorSpaceSrgbNonlinearKHR {
		return -2
	}
	return slices.Index([]api.Format{api.FormatA2B10G10R10UnormPack32, api.FormatA2R10G10B10UnormPack32, textureFormat, windowFormat}, f.Format)
}

// remake fits the swapchain to the window. It leaves none if the window has no area.
func (s *swapchain) remake(purpose windowPurpose) error {
	d := s.device
	if s.isLost {
		s.closeSurface()
		if err := s.openSurface(); err != nil {
			return errors.Join(errWindowGone, err)
		}
		s.isLost = false
	}
	// A driver shows the old swapchain's last picture until the new one has one.
	s.retireChain()
	old := s.handle
	s.handle = 0
	if old != 0 {
		defer d.vk.DestroySwapchainKHR(d.handle, old)
	}
	var window api.SurfaceCapabilitiesKHR
	if err := d.vk.GetPhysicalDeviceSurfaceCapabilitiesKHR(d.adapter.handle, s.surface, &window); err != nil {
		return err
	}
	extent := window.CurrentExtent
	if extent.Width == math.MaxUint32 { // the window takes the swapchain's size
		extent.Width = min(max(uint32(purpose.width), window.MinImageExtent.Width), window.MaxImageExtent.Width)
		extent.Height = min(max(uint32(purpose.height), window.MinImageExtent.Height), window.MaxImageExtent.Height)
	}
	if extent.Width == 0 || extent.Height == 0 {
		return errNoArea
	}
	mode, err := s.presentMode(purpose.vsync)
	if err != nil {
		return err
	}
	info := api.SwapchainCreateInfoKHR{
		Surface:          s.surface,
		MinImageCount:    max(window.MinImageCount, 3),
		ImageFormat:      s.format.Format,
		ImageColorSpace:  s.format.ColorSpace,
		ImageExtent:      extent,
		ImageArrayLayers: 1,
		ImageUsage:       api.ImageUsageTransferDst,
		PreTransform:     window.CurrentTransform,
		// The lowest bit is the opaque mode, where the window has it.
		CompositeAlpha: window.SupportedCompositeAlpha & -window.SupportedCompositeAlpha,
		PresentMode:    mode,
		Clipped:        api.True,
		OldSwapchain:   old,
	}
	if window.MaxImageCount != 0 {
		info.MinImageCount = min(info.MinImageCount, window.MaxImageCount)
	}
	var handle api.SwapchainKHR
	if err := d.vk.CreateSwapchainKHR(d.handle, &info, &handle); err != nil {
		return err
	}
	s.handle = handle
	s.madeFor = purpose
	s.stale = false
	if err := s.wrapImages(extent); err != nil {
		s.dropChain()
		return err
	}
	return nil
}

func (s *swapchain) presentMode(vsync bool) (api.PresentModeKHR, error) {
	d := s.device
	modes, err := api.List(func(count *uint32, list *api.PresentModeKHR) (api.Result, error) {
		return d.vk.GetPhysicalDeviceSurfacePresentModesKHR(d.adapter.handle, s.surface, count, list)
	})
	unlimited := []api.PresentModeKHR{api.PresentModeImmediateKHR, api.PresentModeMailboxKHR}
	if !s.mayTear {
		slices.Reverse(unlimited)
	}
	for _, mode := range unlimited {
		if !vsync && slices.Contains(modes, mode) {
			return mode, err
		}
	}
	return api.PresentModeFifoKHR, err
}

func (s *swapchain) wrapImages(extent api.Extent2D) error {
	d := s.device
	handles, err := api.List(func(count *uint32, list *api.Image) (api.Result, error) {
		return d.vk.GetSwapchainImagesKHR(d.handle, s.handle, count, list)
	})
	for _, handle := range handles {
		var copied api.Semaphore
		err = errors.Join(err, d.vk.CreateSemaphore(d.handle, &api.SemaphoreCreateInfo{}, &copied))
		s.copied = append(s.copied, copied)
		s.images = append(s.images, d.wrapImage(handle, s.format.Format, int(extent.Width), int(extent.Height), presentable))
	}
	return err
}

func (s *swapchain) dropChain() {
	if s.handle != 0 {
		s.retireChain()
		s.device.vk.DestroySwapchainKHR(s.device.handle, s.handle)
		s.handle = 0
	}
}

// retireChain waits until nothing uses the images, and forgets them.
func (s *swapchain) retireChain() {
	d := s.device
	if s.handle == 0 {
		return
	}
	s.abandonImage()
	d.queue.runNow(jobFunc(func() {
		if err := d.vk.QueueWaitIdle(d.queue.handle); err != nil {
			_ = d.lose(err) // every later operation reports it
		}
	}))
	for _, copied := range s.copied {
		d.vk.DestroySemaphore(d.handle, copied)
	}
	s.images = nil
	s.copied = nil
}

func (s *swapchain) close() {
	api.EnterWindowCall()
	defer api.LeaveWindowCall()
	s.closeSurface()
	for i := range s.copies {
		s.copies[i].destroy()
	}
}
