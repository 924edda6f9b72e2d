package vk

import (
	"time"

	"github.com/glvk/glvk/vk/internal/api"
)

// This file moves a presenter's pictures to its window. What a caller must not wait for is left to the
// present thread, a goroutine. Each method is called with the presenter's mutex, and lets go of it to wait.

const (
	// Some window systems give a hidden window no images. A swap waits this long for one.
	acquireTimeout = 250 * time.Millisecond
	// A window that is being resized may be out of date again and again.
	mostRetries = 8
)

// A turn says who uses a presenter's window.
type turn uint8

const (
	nobody turn = iota
	caller
	presentThread
)

// awaitTurn waits until nobody has the turn, or the window is hidden.
func (p *Presenter) awaitTurn() {
	for p.turn != nobody && !p.hidden {
		p.changed.Wait()
	}
}

func (p *Presenter) hasWork() bool { return p.copied.image != nil || p.next.image != nil && !p.closed }

// passTurn ends the caller's turn.
func (p *Presenter) passTurn() {
	p.turn = nobody
	if p.hasWork() {
		p.turn = presentThread
		if !p.hasThread {
			p.hasThread = true
			go p.runThread()
		}
		p.threadsTurn.Signal()
	}
	p.changed.Broadcast()
}

func (p *Presenter) runThread() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for p.turn == presentThread || !p.closed {
		if p.turn != presentThread {
			p.threadsTurn.Wait()
			continue
		}
		for p.hasWork() {
			p.deliver(true)
		}
		p.turn = nobody
		p.changed.Broadcast()
	}
}

// deliverAll does the present thread's work on the caller's thread. A picture that finds no room is dropped.
func (p *Presenter) deliverAll() {
	for p.hasWork() {
		p.deliver(true)
		if p.timedOut {
			p.next.drop()
		}
	}
}

// deliver takes a picture as far as it can go. It stops short of waiting for the device, unless it may.
func (p *Presenter) deliver(mayWait bool) {
	if !api.EnterDriver() {
		p.next.drop()
		p.copied.drop()
		return
	}
	defer api.LeaveDriver()
	api.EnterWindowCall()
	defer api.LeaveWindowCall()
	if p.copied.image == nil {
		p.copyNext()
	}
	if p.copied.image != nil && (mayWait || !p.window.showWaits()) {
		p.showCopied()
	}
}

// copyNext takes the picture only once there is room, and under the mutex. So it takes the newest, and
// the program has not begun to draw over that.
func (p *Presenter) copyNext() {
	p.retrySwapchain()
	purpose := p.next.purpose
	timedOutBefore := p.timedOut
	wait := acquireTimeout
	if p.needsCaller && timedOutBefore {
		wait = 0
	}
	p.mutex.Unlock()
	reserved, err := p.window.reserve(purpose, wait)
	p.mutex.Lock()
	// A compositor may give a hidden window an image now and then. Only one that comes soon says that it shows.
	p.timedOut = !reserved && err == nil
	p.hidden = p.timedOut || timedOutBefore
	p.changed.Broadcast()
	p.dropping = err != nil && !p.recoverFrom(err)
	if p.dropping {
		p.next.drop()
	}
	if reserved {
		p.copied, p.next = p.next, picture{}
		p.window.copy(p.copied.image)
		if p.copied.purpose != purpose {
			p.retry()
		}
	}
}

func (p *Presenter) showCopied() {
	p.mutex.Unlock()
	err := p.window.show()
	if p.server != nil {
		p.server.DiscardEvents()
	}
	p.mutex.Lock()
	if err == nil {
		p.hasShown = true
		p.recovery.failures = 0
	} else if p.recoverFrom(err) {
		p.retry()
	}
	p.copied.drop()
}

func (p *Presenter) reserveAhead() {
	if !p.followsDisplay() || !api.EnterDriver() {
		return
	}
	defer api.LeaveDriver()
	api.EnterWindowCall()
	defer api.LeaveWindowCall()
	p.mutex.Unlock()
	p.window.reserveAhead()
	p.mutex.Lock()
}

// retry shows the copied picture once more, since a program that draws on demand may make no other.
func (p *Presenter) retry() {
	if p.next.image == nil && p.copied.retries < mostRetries {
		p.next = p.copied
		p.next.retries++
		p.next.image.retain()
	}
}
