package main

import (
	"math"
	"sync/atomic"
	"time"
)

// A task reads or writes a file in the background. Its err is set once it has finished.
type task struct {
	doing, finishing string        // what the window says while the progress is under 1, and after
	progress         atomic.Uint64 // the bits of a float64
	finished         chan struct{}
	err              error
	onSuccess        func() // runs on the window's thread
}

func (t *task) start(work func() error) *task {
	t.finished = make(chan struct{})
	go func() {
		defer close(t.finished)
		t.err = work()
	}()
	return t
}

func (t *task) setProgress(done float64) { t.progress.Store(math.Float64bits(done)) }

func (t *task) status() (words string, done float64) {
	done = math.Float64frombits(t.progress.Load())
	if done < 1 {
		return t.doing, done
	}
	return t.finishing, done
}

func (t *task) finishesWithin(timeout time.Duration) bool {
	select {
	case <-t.finished:
		return true
	case <-time.After(timeout):
		return false
	}
}
