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
	users   sharing.Users
	window  *vk.Presenter // nil except for a window, and once the window is gone
	native  native.Window
	pixmap  *pixmapPresenter // nil except for a pixmap
	texture textureBinding
}

func (l *library) newSurface(config drawable.Config, width, height int, isWindow bool) *surface {
	info := l.device.Info()
	if isWindow {
		config.ForcedSamples = info.NearestSamples(l.settings.ForcedSamples)
	}
	return &surface{Drawable: drawable.New(config, min(width, info.MaxImageSize), min(height, info.MaxImageSize))}
}

// attach gives a surface a window to show its pictures in.
func (l *library) attach(target *surface, window native.Window) bool {
	presenter, err := l.device.NewPresenter(window)
	if !l.check(err) {
		return errors.Is(err, gpu.ErrLost) // after a lost device, the application goes on without a picture
	}
	target.Presenter = presenter
	target.window = presenter
	target.native = window
	return true
}

// swap shows a picture for a number of refreshes, or with 0 at once.
func (l *library) swap(d *driver, target *surface, interval int) (pause time.Duration) {
	window := target.window // which may be detached while the swap waits
	if window == nil {
		d.Swap(target.Drawable)
		return 0
	}
	if l.settings.NoVSync {
		interval = 0
	}
	window.SetVSync(interval > 0)
	d.Swap(target.Drawable)
	// A swapchain has no interval, so each further refresh gets the picture again.
	for range interval - 1 {
		l.check(target.ShowAgain(d.renderer))
	}
	return window.Pause()
}

// paintWithGDI shows a detached window's last picture once more, since destroying a swapchain may erase it.
func (l *library) paintWithGDI(d *driver, target *surface) {
	window := target.native
	window.NeedsGDI = true
	presenter, err := l.device.NewPresenter(window)
	if err != nil {
		return // the window is gone
	}
	defer presenter.Close()
	presenter.SetVSync(false)
	target.Presenter = presenter
	l.check(target.ShowAgain(d.renderer))
	target.Presenter = nil
	l.check(d.renderer.Finish())
}

// detach stops showing the surface's pictures.
func (s *surface) detach() {
	var window *vk.Presenter
	s.exclusively(func() {
		window = s.window
		s.Presenter = nil
		s.window = nil
	})
	if window != nil {
		window.Close()
	}
}

// deliverPicture copies a pixmap's pending picture to it. The caller holds no group's lock.
func (s *surface) deliverPicture() {
	if s != nil && s.pixmap != nil {
		s.pixmap.deliverPicture()
	}
}

func (s *surface) buffers() *drawable.Drawable {
	if s == nil {
		return nil
	}
	return s.Drawable
}
