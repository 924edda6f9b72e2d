package main

import (
	"errors"
	"time"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/shim/internal/sharing"
	"github.com/glvk/glvk/vk"
)

// A surface is a window, pixmap or pbuffer.
type surface struct {
	*drawable.Drawable
	claims  sharing.Claims
	window  *vk.Presenter // nil for the others, and once the window is gone
	native  native.Window
	host    *hostPresenter // nil but for a pixmap
	texture textureBinding
}

func (s *session) newSurface(config drawable.Config, width, height int, isWindow bool) *surface {
	info := s.device.Info()
	if isWindow {
		config.ForcedSamples = info.NearestSamples(s.settings.ForcedSamples)
	}
	return &surface{Drawable: drawable.New(config, min(width, info.MaxImageSize), min(height, info.MaxImageSize))}
}

// attach gives a surface a window to show its pictures in.
func (s *session) attach(target *surface, window native.Window) bool {
	presenter, err := s.device.NewPresenter(window)
	if err == nil {
		target.Presenter = presenter
		target.window = presenter
		target.native = window
	}
	return s.check(err) || errors.Is(err, gpu.ErrLost) // then the program goes on without a picture
}

// swap shows a picture for a number of refreshes, or with 0 at once.
func (s *session) swap(d *driver, target *surface, interval int) (pause time.Duration) {
	window := target.window // which may be detached while the swap waits
	if window == nil {
		d.Swap(target.Drawable)
		return 0
	}
	if s.settings.NoVSync {
		interval = 0
	}
	window.SetVSync(interval > 0)
	d.Swap(target.Drawable)
	// A swapchain has no interval, so each further refresh gets the picture again.
	for range interval - 1 {
		s.check(target.ShowAgain(d.renderer))
	}
	return window.Pause()
}

// paintWithGDI shows a detached window's last picture once more, since the end of a swapchain may take it away.
func (s *session) paintWithGDI(d *driver, target *surface) {
	window := target.native
	window.NeedsGDI = true
	presenter, err := s.device.NewPresenter(window)
	if err != nil {
		return // the window is gone
	}
	defer presenter.Close()
	presenter.SetVSync(false)
	target.Presenter = presenter
	s.check(target.ShowAgain(d.renderer))
	target.Presenter = nil
	s.check(d.renderer.Finish())
}

// detach stops showing the surface's pictures.
func (s *surface) detach() {
	var window *vk.Presenter
	s.alone(func() {
		window = s.window
		s.Presenter = nil
		s.window = nil
	})
	if window != nil {
		window.Close()
	}
}

func (s *surface) handOver() {
	if s != nil && s.host != nil {
		s.host.handOver()
	}
}

func (s *surface) buffers() *drawable.Drawable {
	if s == nil {
		return nil
	}
	return s.Drawable
}
