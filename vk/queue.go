package vk

import (
	"slices"
	"sync"

	"github.com/glvk/glvk/vk/internal/api"
)

// A job uses the Vulkan queue. Jobs run one at a time, in the order given.
type job interface{ run() }

type jobFunc func()

func (f jobFunc) run() { f() }

// A ticket is a job's place in that order. The zero ticket is always done.
type ticket uint64

// queue orders a device's jobs. Those that may block run on its own goroutine.
type queue struct {
	handle api.Queue

	mutex        sync.Mutex
	changed      sync.Cond
	waiting      []job
	issued, done ticket
	working      bool
	closed       bool
}

func (q *queue) init(handle api.Queue) {
	q.handle = handle
	q.changed.L = &q.mutex
}

// runSoon runs a quick job on the caller's goroutine, unless others are ahead of it.
func (q *queue) runSoon(j job) ticket {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.done < q.issued {
		return q.append(j)
	}
	runUnlessExiting(j)
	return 0
}

// runLater gives a job to the queue's goroutine.
func (q *queue) runLater(j job) ticket {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if !q.working {
		q.working = true
		go q.work()
	}
	return q.append(j)
}

// runNow returns when the job has run.
func (q *queue) runNow(j jobFunc) { q.wait(q.runSoon(j)) }

func (q *queue) append(j job) ticket {
	q.waiting = append(q.waiting, j)
	q.issued++
	q.changed.Broadcast()
	return q.issued
}

func (q *queue) work() {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for !q.closed {
		if len(q.waiting) == 0 {
			q.changed.Wait()
			continue
		}
		next := q.waiting[0]
		q.waiting = slices.Delete(q.waiting, 0, 1)
		q.mutex.Unlock()
		runUnlessExiting(next)
		q.mutex.Lock()
		q.done++
		q.changed.Broadcast()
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

func (q *queue) close() {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.closed = true
	q.changed.Broadcast()
}
