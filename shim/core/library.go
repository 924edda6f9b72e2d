package main

import (
	"cmp"
	"log/slog"
	"sync"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/shim/internal/ini"
	"github.com/glvk/glvk/vk"
)

// A library is the state of the core: the process's device, with its contexts and surfaces.
type library struct {
	settings settings.Settings
	device   *vk.Device
	contexts table[driver]
	surfaces table[surface]
	// helper is a context that works on surfaces for a thread that has no current context.
	helper     *driver
	helperLock sync.Mutex
	// failures holds the errors reported so far.
	failures     map[string]bool
	failuresLock sync.Mutex
}

func openLibrary() (*library, error) {
	options, problems := ini.Load()
	for _, problem := range problems {
		report(problem.Error() + "; the setting is ignored")
	}
	options.WindowExtensions = windowExtensions
	pacing.Do(func() { paceCollector(0) })
	garbage.Enable()
	options.Logger = slog.New(lineHandler{})
	options.Host = doctorHost{}
	device, err := vk.OpenFor(options, native.Window{System: native.Default()})
	if err != nil {
		return nil, err
	}
	l := &library{settings: options, device: device, failures: map[string]bool{}}
	l.helper, err = l.newDriver(nil)
	if err != nil {
		device.Close()
		return nil, err
	}
	return l, nil
}

// A yielder is a renderer that can release a lock while it waits for the device or the display.
type yielder interface{ YieldWhileWaiting(sync.Locker) }

func (l *library) newDriver(share *driver) (*driver, error) {
	renderer, err := l.device.NewRenderer()
	if err != nil {
		return nil, err
	}
	d := &driver{renderer: renderer, group: new(group)}
	if share == nil {
		d.Driver = gl.NewDriver(renderer, nil, l.settings)
	} else {
		d.group = share.group
		d.group.Lock()
		defer d.group.Unlock()
		d.Driver = gl.NewDriver(renderer, share.Driver, l.settings)
		// A context that had the group to itself has not marked its changes.
		d.group.unpublished = cmp.Or(d.group.unpublished, share)
	}
	renderer.(yielder).YieldWhileWaiting(d.group)
	return d, nil
}

func (l *library) createContext(share handle) handle {
	d, err := l.newDriver(l.contexts.get(share))
	if !l.check(err) {
		return 0
	}
	context := l.contexts.add(d)
	provideProcessors(len(l.contexts.all()))
	return context
}

func (l *library) names() (vendor, renderer string) {
	c := l.helper.Context()
	return c.GetString(gl.VENDOR), c.GetString(gl.RENDERER)
}

// check returns whether err is nil. It reports each different error once.
func (l *library) check(err error) bool {
	if err == nil {
		return true
	}
	l.failuresLock.Lock()
	defer l.failuresLock.Unlock()
	const maxReported = 64
	if !l.failures[err.Error()] && len(l.failures) < maxReported {
		l.failures[err.Error()] = true
		report(err.Error())
	}
	return false
}
