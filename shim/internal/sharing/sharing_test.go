package sharing

import (
	"math/rand/v2"
	"runtime"
	"sync"
	"testing"
)

func runTogether(a, b *Group) bool {
	a.Lock()
	defer a.Unlock()
	if !b.TryLock() {
		return false
	}
	b.Unlock()
	return true
}

func TestGroupsExcludeEachOtherOnlyWhileTheyShareASurface(t *testing.T) {
	var a, b, apart Group
	var window, pbuffer Users
	window.Add(&a)
	window.Add(&a)
	pbuffer.Add(&b)
	if !runTogether(&a, &b) {
		t.Error("groups with their own surfaces exclude each other")
	}
	window.Add(&b)
	window.Remove(&a)
	if runTogether(&a, &b) || runTogether(&b, &a) {
		t.Error("groups with a common surface run together")
	}
	if !runTogether(&a, &apart) {
		t.Error("a shared surface holds up a third group")
	}
	window.Remove(&a)
	if !runTogether(&a, &b) || a.sharedSurfaces != 0 || b.sharedSurfaces != 0 {
		t.Error("groups that no longer share a surface exclude each other")
	}
}

// Under the race detector this finds any surface that two threads touch at once.
func TestSharedSurfacesAreTouchedInTurn(t *testing.T) {
	const threads, rounds = 6, 2000
	var groups [threads / 2]Group
	var surfaces [4]struct {
		Users
		touches int
	}
	var running sync.WaitGroup
	for thread := range threads {
		running.Go(func() {
			g := &groups[thread/2]
			random := rand.New(rand.NewPCG(uint64(thread), 0))
			for range rounds {
				surface := &surfaces[random.IntN(len(surfaces))]
				surface.Add(g)
				g.Lock()
				touches := surface.touches
				runtime.Gosched()
				surface.touches = touches + 1
				g.Unlock()
				surface.Remove(g)
			}
		})
	}
	running.Wait()
	total := 0
	for i := range surfaces {
		total += surfaces[i].touches
	}
	if total != threads*rounds {
		t.Errorf("%d of %d touches count", total, threads*rounds)
	}
}
