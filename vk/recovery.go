package vk

import (
	"errors"
	"time"

	"github.com/glvk/glvk/vk/internal/api"
)

// Drivers fail a swapchain's calls for passing reasons: a resize, a switch to another program, a display that is
// unplugged. So a presenter tries again with a new swapchain, or a new surface. If that keeps failing it reads its
// pictures back, and tries a swapchain now and then. Each method is called by the holder of the turn, with the mutex.

const (
	failuresBeforeReadBack = 3
	firstSwapchainPause    = time.Second / 4
	longestSwapchainPause  = time.Minute
)

type recovery struct {
	// failures counts those since the last picture was shown.
	failures int
	// due, unless it is zero, is when a window that is read back gets a swapchain again.
	due    time.Time
	pause  time.Duration
	warned bool
}

// recoverFrom reports whether a picture that has failed is worth another try.
func (p *Presenter) recoverFrom(err error) bool {
	d := p.device
	switch {
	case failedWith(err, api.ErrorDeviceLost):
		_ = d.lose(err) // every later operation reports it
		return false
	case errors.Is(err, errNoArea) || errors.Is(err, errWindowGone) || d.lostError() != nil:
		return false
	case failedWith(err, api.ErrorOutOfDateKHR):
		p.next.retries++
		return p.next.retries <= mostRetries
	}
	p.recovery.failures++
	if p.recovery.failures < failuresBeforeReadBack {
		return true
	}
	if failedWith(err, api.ErrorSurfaceLostKHR) { // as that of a destroyed window always is
		return false
	}
	if p.abandonSwapchain(err) {
		return true
	}
	if !p.recovery.warned {
		p.recovery.warned = true
		d.settings.Log().Warn("a frame was not shown", "error", err)
	}
	return false
}

func (p *Presenter) abandonSwapchain(cause error) bool {
	chain, _ := p.window.(*swapchain)
	if chain == nil {
		return false
	}
	replacement := p.readBackWindow(cause)
	if replacement == nil {
		return false
	}
	chain.close()
	p.window = replacement
	p.recovery.postpone()
	return true
}

func (r *recovery) postpone() {
	r.pause = min(max(2*r.pause, firstSwapchainPause), longestSwapchainPause)
	r.due = time.Now().Add(r.pause)
}

// retrySwapchain ends the reading back, if it is time and a swapchain for the next picture can be made.
func (p *Presenter) retrySwapchain() {
	r := &p.recovery
	if r.due.IsZero() || time.Now().Before(r.due) {
		return
	}
	r.postpone()
	chain, err := p.newSwapchain()
	if err != nil {
		return
	}
	if _, err := chain.reserve(p.next.purpose, 0); err != nil {
		chain.close()
		return
	}
	p.window.close()
	p.window = chain
	r.due = time.Time{}
	r.failures = 0
	p.device.settings.Log().Info("a window has a swapchain again")
}
