package vk

import (
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// A Presenter shows pictures in a window, whose size it follows. While the window is minimised, and
// once it is destroyed, pictures are dropped without an error. One goroutine uses it at a time.
type Presenter struct {
	device *Device
	vsync  atomic.Bool
	last   ticket
	// hasSwapped says that the program makes whole frames, which can keep step with the display.
	hasSwapped bool
	pacer      pacer
	shared     *sharedWindow // if not nil, it stands in for the swapchain
	// Only the queue's jobs touch the swapchain and the connection.
	swapchain swapchain
	x         *api.XConnection // nil on a surface that another library made
}

// NewX11Presenter presents to an X11 window, through a connection of its own to the named display.
// The server must know the window already.
func (d *Device) NewX11Presenter(display string, window uint32) (*Presenter, error) {
	if !d.canPresent || !slices.Contains(d.instance.extensions, xcbExtension) {
		return nil, fmt.Errorf("%s cannot draw to X11 windows: %s", d.info.Name, installDriver)
	}
	x, err := api.ConnectX(display)
	if err != nil {
		return nil, err
	}
	if shared := d.newSharedWindow(x, window); shared != nil {
		p := &Presenter{device: d, x: x, shared: shared}
		p.SetVSync(!d.settings.NoVSync)
		return p, nil
	}
	var surface api.SurfaceKHR
	info := api.XcbSurfaceCreateInfoKHR{Connection: x.Pointer, Window: window}
	if err := d.vk.CreateXcbSurfaceKHR(d.instance.handle, &info, &surface); err != nil {
		x.Close()
		return nil, err
	}
	return d.newPresenter(surface, x)
}

// NewSurfacePresenter presents to a VkSurfaceKHR of [Device.Instance]. It takes the surface over,
// even if it fails.
func (d *Device) NewSurfacePresenter(surface uint64) (*Presenter, error) {
	if surface == 0 {
		return nil, errors.New("the Vulkan surface is VK_NULL_HANDLE")
	}
	return d.newPresenter(api.SurfaceKHR(surface), nil)
}

func (d *Device) newPresenter(surface api.SurfaceKHR, x *api.XConnection) (*Presenter, error) {
	p := &Presenter{device: d, x: x}
	p.vsync.Store(!d.settings.NoVSync)
	if err := p.swapchain.init(d, surface); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

// SetVSync says whether later pictures wait for the display's refresh.
func (p *Presenter) SetVSync(on bool) { p.vsync.Store(on) }

// Present shows an image as the renderer's work so far leaves it. It waits only for the picture
// before this one, so the caller records a frame while the device draws another.
func (p *Presenter) Present(source gpu.Renderer, picture gpu.Image, swap bool) error {
	r, im := source.(*renderer), picture.(*image)
	p.hasSwapped, r.presenter = p.hasSwapped || swap, p
	if swap && p.vsync.Load() && p.device.isSoftware() {
		p.pacer.swapAt(time.Now())
	}
	if p.shared != nil {
		return p.shared.present(r, im)
	}
	if im.spec.Samples > 1 && im.format != p.swapchain.format.Format {
		var err error
		if im, err = r.resolvedWhole(im); err != nil {
			return err
		}
	}
	if err := r.Flush(); err != nil {
		return err
	}
	p.device.queue.wait(p.last)
	im.retain()
	p.swapchain.next, p.swapchain.nextWaits = im, p.hasSwapped && p.vsync.Load()
	p.last = p.device.queue.runLater((*presentJob)(p))
	return nil
}

func (r *renderer) resolvedWhole(im *image) (*image, error) {
	if err := r.begin(); err != nil {
		return nil, err
	}
	resolved, err := r.resolved(im.whole(0, 0))
	return imageOf(resolved.Plane), err
}

// A presentJob shows the picture that Present has left with the swapchain.
type presentJob Presenter

func (p *presentJob) run() {
	p.swapchain.showNext()
	if p.x != nil {
		p.x.DiscardEvents()
	}
}

// finish waits until the window system has every picture given so far.
func (p *Presenter) finish() {
	if p.shared != nil {
		p.shared.finish()
		return
	}
	p.device.queue.runNow(func() {
		if p.x != nil {
			p.x.Sync()
		}
	})
}

// Close waits for the pictures on their way, and frees the presenter.
func (p *Presenter) Close() {
	if p.shared != nil {
		p.shared.close()
		p.shared = nil
	}
	p.device.queue.runNow(func() {
		p.swapchain.destroy()
		if p.x != nil {
			p.x.Sync()
			p.x.Close()
			p.x = nil
		}
	})
}
