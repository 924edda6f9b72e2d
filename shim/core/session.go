package main

import (
	"log/slog"
	"runtime/debug"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/native"
	"github.com/glvk/glvk/internal/settings"
	"github.com/glvk/glvk/vk"
)

// A session is the device of the process, with its contexts and surfaces.
type session struct {
	settings settings.Settings
	device   *vk.Device
	contexts table[driver]
	surfaces table[surface]
	// spare works on surfaces for a thread that has no current context.
	spare *driver
	// failures holds the errors reported so far.
	failures map[string]bool
}

func openSession() (*session, error) {
	options, err := settings.FromEnvironment()
	if err != nil {
		report(err.Error() + "; the setting is ignored")
	}
	// Frames allocate nothing, so the collector runs only while a program loads. Running it sooner then
	// keeps the heap from growing into memory that is never needed again.
	debug.SetGCPercent(25)
	options.Logger = slog.New(lineHandler{})
	device, err := vk.OpenFor(options, native.Window{System: native.X11})
	if err != nil {
		return nil, err
	}
	s := &session{settings: options, device: device, failures: map[string]bool{}}
	if s.spare, err = s.newDriver(nil); err != nil {
		device.Close()
		return nil, err
	}
	return s, nil
}

func (s *session) newDriver(share *gl.Driver) (*driver, error) {
	renderer, err := s.device.NewRenderer()
	if err != nil {
		return nil, err
	}
	return &driver{Driver: gl.NewDriver(renderer, share, s.settings)}, nil
}

func (s *session) createContext(share handle) handle {
	var shared *gl.Driver
	if share != 0 {
		shared = s.driver(share).Driver
	}
	d, err := s.newDriver(shared)
	if !s.check(err) {
		return 0
	}
	return s.contexts.add(d)
}

func (s *session) driver(context handle) *driver {
	if context == 0 {
		return s.spare
	}
	return s.contexts.get(context)
}

func (s *session) names() (vendor, renderer string) {
	c := s.spare.Context()
	return c.GetString(gl.VENDOR), c.GetString(gl.RENDERER)
}

// check says whether there is no error, and reports each different one once.
func (s *session) check(err error) bool {
	if err != nil && !s.failures[err.Error()] {
		s.failures[err.Error()] = true
		report(err.Error())
	}
	return err == nil
}
