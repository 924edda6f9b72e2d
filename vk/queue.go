package vk

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/vk/internal/api"
)

// A job uses the Vulkan queue. Jobs run one at a time, in the order given.
type job interface{ run() }

type jobFunc func()

func (f jobFunc) run() { f() }

// A ticket is a job's place in that order. The zero ticket is always done.
type ticket uint64

// queue orders a device's jobs. Each runs on its caller's goroutine if it can, and a new one runs
// those that had to wait.
type queue struct {
	handle api.Queue
	// submitted counts what jobs have given Vulkan, and ended how much of that the device is known to have finished.
	submitted uint64
	ended     atomic.Uint64

	mutex        sync.Mutex
	changed      sync.Cond
	waiting      []job
	issued, done ticket
	// catchUp is runWaiting, bound once so that starting it allocates nothing.
	catchUp func()
}

func (q *queue) init(handle api.Queue) {
	q.handle = handle
	q.catchUp = q.runWaiting
	q.changed.L = &q.mutex
}

// runSoon runs a job, unless others are ahead of it. It never waits for those.
func (q *queue) runSoon(j job) ticket {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.issued++
	if q.done+1 < q.issued {
		q.waiting = append(q.waiting, j)
		return q.issued
	}
	q.run(j)
	if len(q.waiting) > 0 {
		go q.catchUp()
	}
	return 0
}

// runNow returns when the job has run.
func (q *queue) runNow(j job) { q.wait(q.runSoon(j)) }

// run lets go of the mutex meanwhile, since presenting may block.
func (q *queue) run(j job) {
	q.mutex.Unlock()
	defer func() {
		q.mutex.Lock()
		q.done++
		q.changed.Broadcast()
	}()
	runUnlessExiting(j)
}

func (q *queue) runWaiting() {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for len(q.waiting) > 0 {
		next := q.waiting[0]
		q.waiting = slices.Delete(q.waiting, 0, 1)
		q.run(next)
	}
}

func runUnlessExiting(j job) {
	if api.EnterDriver() {
		defer api.LeaveDriver()
		j.run()
	}
}

func (q *queue) isDone(t ticket) bool {
	if t == 0 {
		return true
	}
	q.mutex.Lock()
	defer q.mutex.Unlock()
	return q.done >= t
}

func (q *queue) wait(t ticket) {
	if t == 0 {
		return
	}
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for q.done < t {
		q.changed.Wait()
	}
}

// noteEnded follows a wait for a fence, which covers all that was submitted before it.
func (q *queue) noteEnded(serial uint64) {
	for known := q.ended.Load(); known < serial && !q.ended.CompareAndSwap(known, serial); {
		known = q.ended.Load()
	}
}
