package main

import (
	"slices"
	"sync"
	"sync/atomic"
)

// A handle stands for a Go value in C, which may not hold Go's pointers. Zero stands for nil.
type handle uint32

// A table gives out handles, and reuses those that were removed. Every call into the core reads one,
// so it is copy-on-write: readers take no lock, and writers replace the list.
type table[T any] struct {
	writer sync.Mutex
	list   atomic.Pointer[[]*T]
}

// all returns the values, and nil for each handle that is free.
func (t *table[T]) all() []*T {
	if list := t.list.Load(); list != nil {
		return *list
	}
	return nil
}

func (t *table[T]) get(h handle) *T {
	if h == 0 {
		return nil
	}
	return t.all()[h-1]
}

func (t *table[T]) add(value *T) handle {
	t.writer.Lock()
	defer t.writer.Unlock()
	list := slices.Clone(t.all())
	i := slices.Index(list, nil)
	if i < 0 {
		i = len(list)
		list = append(list, nil)
	}
	list[i] = value
	t.list.Store(&list)
	return handle(i + 1)
}

func (t *table[T]) remove(h handle) *T {
	t.writer.Lock()
	defer t.writer.Unlock()
	list := slices.Clone(t.all())
	value := list[h-1]
	list[h-1] = nil
	t.list.Store(&list)
	return value
}
