// Package garbage has Go's heap give back what a C program has deleted.
//
// Frames allocate nothing, so nothing would start the collector after a level's buffers are gone. Whoever drops
// much memory says so here. A Go program owns its collector, and there this package only counts.
package garbage

import (
	"runtime/debug"
	"sync/atomic"
	"time"
)

const (
	// Less than this is not worth a collection.
	worthCollecting = 8 << 20
	// A program that goes on dropping memory would soon fault the same pages in again. So collecting waits for a
	// lull, unless there is this much.
	worthHurrying = 64 << 20
	lull          = 200 * time.Millisecond
	// pause follows each collection.
	pause = time.Second
)

var (
	pending             atomic.Int64
	isEnabled, isAtWork atomic.Bool
)

// Enable makes later garbage be collected, in the background.
func Enable() { isEnabled.Store(true) }

// Note says that some bytes of Go's heap are no longer referenced, or soon will not be.
func Note(bytes int) {
	if pending.Add(int64(bytes)) >= worthCollecting && isEnabled.Load() && !isAtWork.Swap(true) {
		go collect()
	}
}

func collect() {
	for pending.Load() >= worthCollecting {
		awaitLull()
		pending.Store(0)
		debug.FreeOSMemory()
		time.Sleep(pause)
	}
	isAtWork.Store(false)
	Note(0) // some may have come since the last look
}

func awaitLull() {
	const step = lull / 10
	seen := pending.Load()
	since := time.Now()
	for time.Since(since) < lull && seen < worthHurrying {
		time.Sleep(step)
		if now := pending.Load(); now != seen {
			seen = now
			since = time.Now()
		}
	}
}
