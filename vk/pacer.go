package vk

import "time"

const refreshPeriod = time.Second / 60

// A pacer stands in for the display's refresh, where a swap cannot wait for that.
type pacer struct {
	due time.Time
	// visibleSwaps is the device's count at the last swap of a hidden window.
	visibleSwaps uint64
}

// swapAt sets when a swap is over. Frames after a late one do not catch up.
func (p *pacer) swapAt(now time.Time) {
	p.due = p.due.Add(refreshPeriod)
	if p.due.Before(now) {
		p.due = now
	}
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

// Pause returns how long to sleep after a swap, to keep to 60 a second where vsync cannot. The caller
// sleeps, because it may first have a lock to give up.
func (p *Presenter) Pause() time.Duration {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	now := time.Now()
	// The swaps of a lost device do not get as far as Present.
	if p.device.lostError() != nil && p.vsync.Load() && !p.pacer.due.After(now) {
		p.pacer.swapAt(now)
	}
	return max(p.pacer.due.Sub(now), 0)
}
