package vk

import (
	"errors"
	"time"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk/internal/api"
)

// A window is a way for pictures to reach the screen. Each takes three steps, which only one goroutine
// at a time may make.
type window interface {
	// reserve waits a while for room for a picture. After an error the picture cannot be shown.
	reserve(purpose windowPurpose, timeout time.Duration) (reserved bool, err error)
	// copy has the device fill that room, after all work submitted so far. It does not wait.
	copy(picture *image)
	// show hands the picture to the window system.
	show() error
	// reserveAhead may follow show, and do the waiting of the next reserve.
	reserveAhead()

	// showWaits reports whether show waits until the device has drawn the picture.
	showWaits() bool
	// hasVSync reports whether reserve can wait for the display's refresh.
	hasVSync() bool
	// resolves reports whether copy can take a multisampled picture.
	resolves(picture *image) bool
	close()
}

type windowPurpose struct {
	width, height int
	vsync         bool
}

// NewPresenter presents to a window. If the device cannot, and the window system is known, pictures
// are read back and sent to it.
func (d *Device) NewPresenter(target native.Window) (*Presenter, error) {
	p := &Presenter{device: d, target: target, needsCaller: target.System.NeedsCaller() || native.Default().NeedsCaller()}
	p.changed.L, p.threadsTurn.L = &p.mutex, &p.mutex
	p.finishesThatEndVSync = firstFinishesThatEndVSync
	p.SetVSync(!d.settings.NoVSync)
	if err := p.openWindow(); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (p *Presenter) openWindow() (err error) {
	d := p.device
	if p.target.NewSurface == nil {
		p.server, err = d.servers.connect(p.target)
		if err != nil {
			return err
		}
		if p.target.NeedsGDI || d.policy.sharedWindows && p.target.System == native.X11 {
			p.window = d.newMemoryWindow(p.server, p.target.ID, !p.target.NeedsGDI)
			if p.window != nil {
				return nil
			}
		}
	}
	p.window, err = p.newSwapchain()
	if err != nil {
		p.window = p.readBackWindow(err)
		if p.window == nil {
			return err
		}
	}
	return nil
}

// readBackWindow returns the last resort after a swapchain has failed, or nil if there is none.
func (p *Presenter) readBackWindow(cause error) window {
	if !p.target.System.TakesMemory() {
		return nil
	}
	if p.server == nil {
		p.server, _ = p.device.servers.connect(p.target)
		if p.server == nil {
			return nil
		}
	}
	d := p.device
	w := d.newMemoryWindow(p.server, p.target.ID, false)
	if w != nil {
		d.readBackWarning.Do(func() {
			d.settings.Log().Warn("pictures reach a window through "+p.target.System.MemoryPath()+", which is slower than a swapchain", "reason", cause)
		})
	}
	return w
}

// newSurface needs a server only for a window that has no library to make its surface.
func (d *Device) newSurface(target native.Window, server windowServer) (api.SurfaceKHR, error) {
	if target.NewSurface == nil {
		return server.newSurface(d, target.ID)
	}
	handle, err := target.NewSurface(d.Instance())
	if err == nil && handle == 0 {
		err = errors.New("the Vulkan surface is VK_NULL_HANDLE")
	}
	return api.SurfaceKHR(handle), err
}
