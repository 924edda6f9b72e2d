package main

import (
	"time"

	"github.com/glvk/glvk/shim/internal/sharing"
)

// A group is what the core keeps for a share group.
type group struct {
	sharing.Group
	// unpublished has changed shared objects, and may not have submitted that work.
	unpublished *driver
}

// enter takes the lock of the driver's group, and lets it see what the others have done to their objects.
// So a context that has the group to itself never pays for a flush.
func (d *driver) enter() {
	d.group.Lock()
	if other := d.group.unpublished; other != nil && other != d {
		d.group.unpublished = nil
		other.publish()
	}
}

func (d *driver) publish() {
	defer survive()
	d.Sync()
	core.check(d.renderer.Flush())
}

func (d *driver) leave() {
	err := d.Err()
	d.group.Unlock()
	d.draw.handOver()
	core.check(err)
}

func (d *driver) locked(work func()) {
	d.enter()
	defer d.leave()
	work()
}

// onSurface has a context work on a surface that it need not be bound to. With no context, the spare one does.
func (s *session) onSurface(context, target handle, work func(*driver, *surface)) {
	d := s.contexts.get(context)
	surface := s.surfaces.get(target)
	if d == nil {
		s.spareInUse.Lock()
		defer s.spareInUse.Unlock()
		d = s.spare
	}
	surface.claim(d.group)
	defer surface.handOver()
	defer surface.unclaim(d.group)
	d.locked(func() { work(d, surface) })
}

// alone does work on a surface that needs no context, while no context uses the surface.
func (s *surface) alone(work func()) {
	var g group
	s.claim(&g)
	defer s.unclaim(&g)
	g.Lock()
	defer g.Unlock()
	work()
}

func (s *surface) claim(g *group) {
	if s != nil {
		s.claims.Add(&g.Group)
	}
}

func (s *surface) unclaim(g *group) {
	if s != nil {
		s.claims.Remove(&g.Group)
	}
}

// meet makes the lock of either driver's group keep out both, until they part.
func meet(a, b *driver) (part func()) {
	var meeting surface
	first, second := a.group, b.group
	meeting.claim(first)
	meeting.claim(second)
	return func() {
		meeting.unclaim(second)
		meeting.unclaim(first)
	}
}

func copyState(from, to *driver, groups uint32) {
	defer meet(from, to)()
	to.locked(func() { to.CopyState(from.Driver, groups) })
}

// ifFreeSoon skips the work if the group's lock stays taken: its holder may be stuck, and must not keep
// the process from ending.
func (d *driver) ifFreeSoon(work func()) {
	for deadline := time.Now().Add(time.Second); !d.group.TryLock(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			return
		}
	}
	defer d.group.Unlock()
	work()
}
