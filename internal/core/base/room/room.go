// Package room says whether a 32-bit process has the addresses for some memory. Go ends a process whose heap cannot
// grow, and so may a driver's compiler. So what a program can make without bound asks here first, and some addresses
// always stay free for the rest. At 64 bits the answer is a constant.
package room

import (
	"math"
	"runtime"
	"sync/atomic"
)

const (
	isAmple = math.MaxInt > math.MaxInt32
	// margin stays free.
	margin = 48 << 20
	// step is how much may be taken between two looks at the address space.
	step = 4 << 20
)

var unseen atomic.Int64 // the bytes asked for since the last look that found room

// For reports whether some bytes may be mapped.
func For(bytes int64) bool {
	if isAmple || unseen.Add(bytes) < step {
		return true
	}
	if bytes > math.MaxInt32-step || !canReserve(uintptr(bytes)+step, margin) {
		return false
	}
	unseen.Store(0)
	return true
}

// InHeap is For, for memory of Go's. Its heap never gives addresses back, so what it has freed counts too.
func InHeap(bytes int64) bool { return isAmple || For(bytes) || heapHasFree(bytes) }

func heapHasFree(bytes int64) bool {
	// The free parts need not lie together, and slices grow by copying.
	const slack, floor = 4, 16 << 20
	var heap runtime.MemStats
	isEnough := func() bool {
		runtime.ReadMemStats(&heap)
		return int64(heap.HeapIdle) >= slack*bytes+floor
	}
	if !isEnough() {
		runtime.GC()
		if !isEnough() {
			return false
		}
	}
	return true
}
