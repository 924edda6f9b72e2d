package main

import "runtime"

// provideProcessors raises GOMAXPROCS, so that some of the runtime's processors (Ps) are always idle. A thread keeps its
// processor while it is in C. A thread that finds none idle waits for the runtime's monitor thread (sysmon) to take one
// back, and on Linux that is slowed down (monitor.h).
func provideProcessors(contexts int) {
	const (
		background    = 4 // for presenting, compiling and collecting
		maxProcessors = 32
	)
	if wanted := min(contexts+background, maxProcessors); wanted > runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(wanted)
	}
}
