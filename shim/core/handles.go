package main

import "slices"

// A handle stands for a Go value in C, which may not hold Go's pointers. Zero stands for nil.
type handle uint32

// A table gives out handles, and reuses those that were removed.
type table[T any] []*T

func (t *table[T]) add(value *T) handle {
	i := slices.Index(*t, nil)
	if i < 0 {
		i, *t = len(*t), append(*t, nil)
	}
	(*t)[i] = value
	return handle(i + 1)
}

func (t *table[T]) get(h handle) *T {
	if h == 0 {
		return nil
	}
	return (*t)[h-1]
}

func (t *table[T]) remove(h handle) *T {
	value := t.get(h)
	(*t)[h-1] = nil
	return value
}
