package main

import "runtime"

// provideProcessors keeps some of the runtime's processors idle. A thread keeps its own while it is in C,
// and one that finds none would wait for the monitor, which on Linux is slowed down (monitor.h).
func provideProcessors(contexts int) {
	const (
		background = 4 // for presenting, compiling and collecting
		most       = 32
	)
	if wanted := min(contexts+background, most); wanted > runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(wanted)
	}
}
