package main

import (
	"time"

	"github.com/glvk/glvk/shim/internal/sharing"
)

// A group is what the core keeps for a share group.
type group struct {
	sharing.Group
	// unpublished is a context that has changed shared objects and may not have submitted that work, or nil.
	unpublished *driver
}

// enter takes the lock of the driver's group, and submits another context's changes to shared objects.
// Submitting them only now means that a context which has the group to itself never pays for a flush.
func (d *driver) enter() {
	d.group.Lock()
	if other := d.group.unpublished; other != nil && other != d {
		d.group.unpublished = nil
		other.publish()
	}
}

func (d *driver) publish() {
	defer recoverPanic()
	d.Sync()
	core.check(d.renderer.Flush())
}

func (d *driver) leave() {
	err := d.Err()
	d.group.Unlock()
	d.draw.deliverPicture()
	core.check(err)
}

func (d *driver) locked(work func()) {
	d.enter()
	defer d.leave()
	work()
}

// onSurface has a context work on a surface that it need not be bound to. With no context, the helper does.
func (l *library) onSurface(context, target handle, work func(*driver, *surface)) {
	d := l.contexts.get(context)
	surface := l.surfaces.get(target)
	if d == nil {
		l.helperLock.Lock()
		defer l.helperLock.Unlock()
		d = l.helper
	}
	surface.addUser(d.group)
	defer surface.deliverPicture()
	defer surface.removeUser(d.group)
	d.locked(func() { work(d, surface) })
}

// exclusively does work that needs no context, while no context can touch the surface.
func (s *surface) exclusively(work func()) {
	var g group
	s.addUser(&g)
	defer s.removeUser(&g)
	g.Lock()
	defer g.Unlock()
	work()
}

func (s *surface) addUser(g *group) {
	if s != nil {
		s.users.Add(&g.Group)
	}
}

func (s *surface) removeUser(g *group) {
	if s != nil {
		s.users.Remove(&g.Group)
	}
}

// linkGroups makes the lock of either group exclude both, until unlink is called. It does so by making both users of
// an empty surface.
func linkGroups(first, second *group) (unlink func()) {
	var common surface
	common.addUser(first)
	common.addUser(second)
	return func() {
		common.removeUser(second)
		common.removeUser(first)
	}
}

func copyState(from, to *driver, groups uint32) {
	unlink := linkGroups(from.group, to.group)
	defer unlink()
	to.locked(func() { to.CopyState(from.Driver, groups) })
}

// lockedWithTimeout skips the work if the group's lock stays taken for a second. Its holder may be stuck, and must
// not keep the process from ending.
func (d *driver) lockedWithTimeout(work func()) {
	deadline := time.Now().Add(time.Second)
	for !d.group.TryLock() {
		if time.Now().After(deadline) {
			return
		}
		time.Sleep(time.Millisecond)
	}
	defer d.group.Unlock()
	work()
}
