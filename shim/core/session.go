package main

import (
	"cmp"
	"log/slog"
	"sync"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/vk"
)

// A session is the device of the process, with its contexts and surfaces.
type session struct {
	settings settings.Settings
	device   *vk.Device
	contexts table[driver]
	surfaces table[surface]
	// spare works on surfaces for a thread that has no current context.
	spare      *driver
	spareInUse sync.Mutex
	// failures holds the errors reported so far.
	failures     map[string]bool
	failuresLock sync.Mutex
}

func openSession() (*session, error) {
	options := readSettings()
	pacing.Do(func() { paceCollector(0) })
	garbage.Enable()
	options.Logger = slog.New(lineHandler{})
	options.Host = doctorHost{}
	device, err := vk.OpenFor(options, native.Window{System: native.Default()})
	if err != nil {
		return nil, err
	}
	s := &session{settings: options, device: device, failures: map[string]bool{}}
	s.spare, err = s.newDriver(nil)
	if err != nil {
		device.Close()
		return nil, err
	}
	return s, nil
}

// A yielder is a renderer that can let go of a lock while it waits for the device or the display.
type yielder interface{ YieldWhileWaiting(sync.Locker) }

func (s *session) newDriver(share *driver) (*driver, error) {
	renderer, err := s.device.NewRenderer()
	if err != nil {
		return nil, err
	}
	d := &driver{renderer: renderer, group: new(group)}
	if share == nil {
		d.Driver = gl.NewDriver(renderer, nil, s.settings)
	} else {
		d.group = share.group
		d.group.Lock()
		defer d.group.Unlock()
		d.Driver = gl.NewDriver(renderer, share.Driver, s.settings)
		// A context that was alone has not said what it changed.
		d.group.unpublished = cmp.Or(d.group.unpublished, share)
	}
	renderer.(yielder).YieldWhileWaiting(d.group)
	return d, nil
}

func (s *session) createContext(share handle) handle {
	d, err := s.newDriver(s.contexts.get(share))
	if !s.check(err) {
		return 0
	}
	context := s.contexts.add(d)
	provideProcessors(len(s.contexts.all()))
	return context
}

func (s *session) names() (vendor, renderer string) {
	c := s.spare.Context()
	return c.GetString(gl.VENDOR), c.GetString(gl.RENDERER)
}

// check says whether there is no error, and reports each different one once.
func (s *session) check(err error) bool {
	if err == nil {
		return true
	}
	s.failuresLock.Lock()
	defer s.failuresLock.Unlock()
	const mostReported = 64
	if !s.failures[err.Error()] && len(s.failures) < mostReported {
		s.failures[err.Error()] = true
		report(err.Error())
	}
	return false
}
