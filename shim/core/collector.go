package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// Frames allocate nothing, so the garbage collector runs only while an application loads. Running it early keeps the
// heap from growing into memory that is never needed again. But an application that compiles hundreds of shaders makes
// much garbage beside a small live heap, and would spend more time collecting than compiling. So the garbage that is
// allowed grows with the total allocated so far, up to a limit.
const (
	minGarbagePercent   = 25
	allocatedPerGarbage = 4
	maxGarbageBytes     = 12 << 20
)

var pacing sync.Once

// garbagePercent returns how far the heap may outgrow its live bytes, as GOGC.
func garbagePercent(live, allocated uint64) int {
	const minHeap = 4 << 20 // Go applies the percentage to at least this much
	allowed := min(allocated/allocatedPerGarbage, maxGarbageBytes)
	return int(max(100*allowed/max(live, minHeap), minGarbagePercent))
}

// paceCollector sets GOGC now, and again after each collection: the cleanup of an unreachable object runs then.
func paceCollector(percentNow int) {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	percent := garbagePercent(samples[0].Value.Uint64(), samples[1].Value.Uint64())
	if percent != percentNow {
		debug.SetGCPercent(percent)
	}
	runtime.AddCleanup(new(*byte), paceCollector, percent)
}
