package main

import (
	"time"

	"github.com/glvk/glvk/internal/core/drawable"
	"github.com/glvk/glvk/internal/core/native"
	"github.com/glvk/glvk/shim/internal/sharing"
	"github.com/glvk/glvk/vk"
)

// A surface is a window, pixmap or pbuffer.
type surface struct {
	*drawable.Drawable
	claims  sharing.Claims
	window  *vk.Presenter  // nil for the others, and once the window is gone
	host    *hostPresenter // nil but for a pixmap
	texture textureBinding
}

func (s *session) newSurface(config drawable.Config, width, height int, isWindow bool) *surface {
	info := s.device.Info()
	if isWindow {
		config.Samples = max(config.Samples, info.NearestSamples(s.settings.Samples))
	}
	return &surface{Drawable: drawable.New(config, min(width, info.MaxImageSize), min(height, info.MaxImageSize))}
}

// attach gives a surface a window to show its pictures in.
func (s *session) attach(target *surface, window native.Window) bool {
	presenter, err := s.device.NewPresenter(window)
	if err == nil {
		target.Presenter, target.window = presenter, presenter
	}
	return s.check(err)
}

func (s *session) swap(d *driver, target *surface, vsync bool) (pause time.Duration) {
	window := target.window // which may be detached while the swap waits
	if window == nil {
		d.Swap(target.Drawable)
		return 0
	}
	window.SetVSync(vsync && !s.settings.NoVSync)
	d.Swap(target.Drawable)
	return window.Pause()
}

// detach stops showing the surface's pictures.
func (s *surface) detach() {
	var window *vk.Presenter
	s.alone(func() { window, s.Presenter, s.window = s.window, nil, nil })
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
