package vk

import (
	"sync"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A nosyLock lets another thread of the share group in whenever it is let go of.
type nosyLock struct {
	visit  func()
	visits sync.WaitGroup
	count  int
}

func (l *nosyLock) Unlock() {
	l.count++
	l.visits.Go(l.visit)
}

func (l *nosyLock) Lock() { l.visits.Wait() }

func TestOthersMayUseARendererThatWaits(t *testing.T) {
	r := newRig(t, openDevice(t))
	target, spare := r.target(true, 1), r.target(true, 1)
	lock := &nosyLock{}
	r.YieldWhileWaiting(lock)
	defer r.YieldWhileWaiting(nil)
	for name, wait := range map[string]func(gpu.Query){
		"Finish": func(gpu.Query) { r.must(r.Finish()) },
		"Read":   func(gpu.Query) { r.expect(target.Color, 0, 0, red) },
		"Result": func(q gpu.Query) {
			if samples, _ := q.Result(true); samples == 0 {
				t.Error("the query counts nothing")
			}
		},
	} {
		// A job holds up the queue until the visit, so the renderer is sure to wait.
		held := make(chan struct{})
		visited := make(chan struct{})
		var holder sync.WaitGroup
		holder.Go(func() { r.device.queue.runNow(jobFunc(func() { close(held); <-visited })) })
		<-held
		lock.count = 0
		lock.visit = sync.OnceFunc(func() {
			close(visited)
			for range 2 * maxSubmissionsInFlight {
				if r.Draw(spare, quad(everything, 0, green)) != nil || r.Flush() != nil {
					t.Error("a draw fails")
				}
			}
		})
		q := r.NewQuery()
		r.Count(q)
		r.must(r.Draw(target, quad(everything, 0, red)))
		r.Count(nil)
		wait(q)
		holder.Wait()
		if lock.count == 0 {
			t.Errorf("%s keeps the lock", name)
		}
		r.expect(spare.Color, 0, 0, green)
	}
}
