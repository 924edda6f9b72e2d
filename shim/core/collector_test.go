package main

import (
	"runtime"
	"runtime/metrics"
	"testing"
)

func TestRoomForGarbageGrowsWithAllocationUpToABound(t *testing.T) {
	const MiB = 1 << 20
	for _, c := range []struct {
		live, allocated uint64
		want            int
	}{{0, 0, 25}, {1 * MiB, 2 * MiB, 25}, {2 * MiB, 16 * MiB, 100}, {6 * MiB, 900 * MiB, 200}, {200 * MiB, 900 * MiB, 25}} {
		if got := garbagePercent(c.live, c.allocated); got != c.want {
			t.Errorf("with %d of %d bytes live the percentage is %d, want %d", c.live, c.allocated, got, c.want)
		}
	}
}

func TestPaceFollowsTheCollections(t *testing.T) {
	paceCollector(0)
	percent := []metrics.Sample{{Name: "/gc/gogc:percent"}}
	for range 1000 {
		runtime.KeepAlive(make([]byte, 1<<20))
		runtime.GC()
		metrics.Read(percent)
		if percent[0].Value.Uint64() > 200 {
			return
		}
	}
	t.Errorf("the percentage stays at %d", percent[0].Value.Uint64())
}
