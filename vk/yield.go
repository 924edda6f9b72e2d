package vk

import "sync"

// This file lets other threads of a share group go on while one waits. They may then call the waiting
// renderer, so it unlocks only between operations, and keeps nothing of its state across the gap.

// YieldWhileWaiting names a lock that the renderer's callers hold. The renderer lets go of it while a
// swap, Finish, a query's Result, or a Read of a window waits.
func (r *renderer) YieldWhileWaiting(lock sync.Locker) { r.callersLock = lock }

func (r *renderer) unlockCallers() {
	if r.callersLock != nil {
		r.callersLock.Unlock()
	}
}

func (r *renderer) relockCallers() {
	if r.callersLock != nil {
		r.callersLock.Lock()
	}
}

func (r *renderer) awaitAll() {
	for len(r.inFlight) > 0 {
		r.awaitOldest()
	}
}

// awaitRoom waits now for what the next flush would have to, where it cannot unlock.
func (r *renderer) awaitRoom() {
	r.retireKnownEnded()
	for !r.hasRoomFor(1) {
		r.awaitOldest()
	}
}

func (r *renderer) awaitOldest() {
	if r.retireOldest(false) {
		return
	}
	r.counters.Waits++
	s := r.oldestFenced()
	ticket := s.ticket
	s.waiter.Lock()
	r.unlockCallers()
	r.device.queue.wait(ticket)
	s.awaitAsWaiter(forever)
	s.waiter.Unlock()
	r.relockCallers()
}

// finishPictures waits until the window system has the pictures that the renderer gave.
func (r *renderer) finishPictures() {
	if len(r.presenters) == 0 {
		return
	}
	r.unlockCallers()
	for _, p := range r.presenters {
		p.finish()
	}
	r.relockCallers()
	clear(r.presenters)
	r.presenters = r.presenters[:0]
}
