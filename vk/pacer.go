package vk

import "time"

const refreshPeriod = time.Second / 60

// A pacer stands in for the display's refresh, where a swap cannot wait for that.
type pacer struct {
	due time.Time
	// visibleSwaps is the device's count at the last swap of a hidden window.
	visibleSwaps uint64
	// dueByLimit is as due, for the player's limit.
	dueByLimit time.Time
}

// swapAt sets when a swap is over.
func (p *pacer) swapAt(now time.Time) { p.due = nextDue(p.due, refreshPeriod, now) }

// nextDue keeps to a period. Frames after a late one do not catch up.
func nextDue(last time.Time, period time.Duration, now time.Time) time.Time {
	due := last.Add(period)
	if due.Before(now) {
		return now
	}
	return due
}

// pace follows each swap that has vsync. A hidden window leaves the waiting to
// any visible one that swaps too, whose display may be faster.
func (p *Presenter) pace() {
	seen := p.pacer.visibleSwaps
	switch {
	case p.hidden:
		p.pacer.visibleSwaps = p.device.visibleSwaps.Load()
		if p.pacer.visibleSwaps == seen {
			p.pacer.swapAt(time.Now())
		}
	case p.window.hasVSync() && !p.dropping:
		p.device.visibleSwaps.Add(1)
	default:
		p.pacer.swapAt(time.Now())
	}
}

// Pause returns how long to sleep after a swap, to keep to the player's limit, and to 60 a second where vsync cannot.
// The caller sleeps, because it may first have a lock to give up.
func (p *Presenter) Pause() time.Duration {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	now := time.Now()
	// The swaps of a lost device do not get as far as Present.
	if p.device.lostError() != nil && p.vsync.Load() && !p.pacer.due.After(now) {
		p.pacer.swapAt(now)
	}
	if limit := p.device.settings.MaxFPS; limit > 0 {
		p.pacer.dueByLimit = nextDue(p.pacer.dueByLimit, time.Second/time.Duration(limit), now)
	}
	return max(p.pacer.due.Sub(now), p.pacer.dueByLimit.Sub(now), 0)
}
