package main

import (
	"github.com/glvk/glvk/internal/drawable"
	"github.com/glvk/glvk/vk"
)

// A surface is a window, pixmap or pbuffer.
type surface struct {
	*drawable.Drawable
	window *vk.Presenter // nil for the others, and once the window is gone
}

func (s *session) newSurface(config drawable.Config, width, height int) *surface {
	limit := s.device.Info().MaxImageSize
	return &surface{Drawable: drawable.New(config, min(width, limit), min(height, limit))}
}

func (s *session) createWindow(config drawable.Config, width, height int, display string, window uint32) handle {
	presenter, err := s.device.NewX11Presenter(display, window)
	if !s.check(err) {
		return 0
	}
	config.Samples = max(config.Samples, s.device.Info().NearestSamples(s.settings.Samples))
	created := s.newSurface(config, width, height)
	created.Presenter, created.window = presenter, presenter
	return s.surfaces.add(created)
}

func (s *session) swap(d *driver, target *surface, vsync bool) {
	if target.window != nil {
		target.window.SetVSync(vsync && !s.settings.NoVSync)
	}
	d.Swap(target.Drawable)
	s.check(d.Err())
}

// detach stops showing the surface's pictures.
func (s *surface) detach() {
	window := s.window
	s.Presenter, s.window = nil, nil
	if window != nil {
		window.Close()
	}
}

func (s *surface) buffers() *drawable.Drawable {
	if s == nil {
		return nil
	}
	return s.Drawable
}
