package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// Frames allocate nothing, so the collector runs only while a program loads. Running it early keeps the heap from
// growing into memory that is never needed again. But a program that compiles hundreds of shaders makes much garbage
// beside a small heap, and would spend more time collecting than compiling. So the room for garbage grows with
// what has been allocated in all.
const (
	leastGarbagePercent = 25
	allocatedPerGarbage = 4
	mostGarbage         = 12 << 20
)

var pacing sync.Once

// garbagePercent returns how far the heap may outgrow its live bytes.
func garbagePercent(live, allocated uint64) int {
	const leastHeap = 4 << 20 // Go takes the percentage of no less
	room := min(allocated/allocatedPerGarbage, mostGarbage)
	return int(max(100*room/max(live, leastHeap), leastGarbagePercent))
}

// paceCollector sets the pace now, and again after each collection.
func paceCollector(percentNow int) {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	percent := garbagePercent(samples[0].Value.Uint64(), samples[1].Value.Uint64())
	if percent != percentNow {
		debug.SetGCPercent(percent)
	}
	runtime.AddCleanup(new(*byte), paceCollector, percent)
}
