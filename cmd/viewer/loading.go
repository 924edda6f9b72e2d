package main

import (
	"math"
	"path/filepath"
	"sync/atomic"
	"time"
)

// A loading reads a file beside the window. Its subject and err are set once it has finished.
type loading struct {
	path     string
	progress atomic.Uint64 // the bits of a float64
	finished chan struct{}
	subject  *subject
	err      error
}

func startLoading(path string, v view) *loading {
	l := &loading{path: path, finished: make(chan struct{})}
	go func() {
		defer close(l.finished)
		l.subject, l.err = loadSubject(path, v, func(done float64) { l.progress.Store(math.Float64bits(done)) })
	}()
	return l
}

func (l *loading) status() (words string, done float64) {
	if done = math.Float64frombits(l.progress.Load()); done < 1 {
		return "Reading " + filepath.Base(l.path), done
	}
	return "Working out the normals of " + filepath.Base(l.path), done
}

func (l *loading) finishesWithin(patience time.Duration) bool {
	select {
	case <-l.finished:
		return true
	case <-time.After(patience):
		return false
	}
}
