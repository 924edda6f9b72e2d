// Package spare keeps what is costly to make, such as images and buffers, between one use and the next.
//
// What a [Pool] keeps is bounded in bytes, and goes once it has lain idle for a while.
package spare

import "slices"

// IdleLimit is the number of calls of [Pool.Age] that a spare outlasts. Owners call that about once a frame.
const IdleLimit = 128

// A Pool holds spares, which it frees when they are too many or too old. One goroutine uses it at a time.
type Pool[T comparable] struct {
	// Budget is the most bytes that the spares take together. The newest may exceed it alone.
	Budget int
	Free   func(T)

	spares []entry[T] // the oldest first
	bytes  int
	now    int64
}

type entry[T comparable] struct {
	value T
	bytes int
	since int64
}

// Put adds a spare. To stay within the budget it frees the oldest ones.
func (p *Pool[T]) Put(value T, bytes int) {
	for len(p.spares) > 0 && !p.HasRoomFor(bytes) {
		p.Free(p.remove(0))
	}
	p.spares = append(p.spares, entry[T]{value: value, bytes: bytes, since: p.now})
	p.bytes += bytes
}

// HasRoomFor reports whether Put would free nothing.
func (p *Pool[T]) HasRoomFor(bytes int) bool { return bytes <= p.Budget-p.bytes }

// TakeNewest removes the spare that was put last of those that fit. That lets the others grow old.
func (p *Pool[T]) TakeNewest(fits func(T) bool) (value T, found bool) {
	for i := len(p.spares) - 1; i >= 0; i-- {
		if fits(p.spares[i].value) {
			return p.remove(i), true
		}
	}
	return value, false
}

// Oldest returns the spare that was put first of those that fit, and leaves it in the pool.
func (p *Pool[T]) Oldest(fits func(T) bool) (value T, found bool) {
	for i := range p.spares {
		if fits(p.spares[i].value) {
			return p.spares[i].value, true
		}
	}
	return value, false
}

// Take removes a spare that the pool has.
func (p *Pool[T]) Take(value T) {
	p.remove(slices.IndexFunc(p.spares, func(e entry[T]) bool { return e.value == value }))
}

func (p *Pool[T]) remove(index int) T {
	removed := p.spares[index]
	p.spares = slices.Delete(p.spares, index, index+1)
	p.bytes -= removed.bytes
	return removed.value
}

// Age counts a frame, and frees the spares that have been idle for too many.
func (p *Pool[T]) Age() {
	p.now++
	for len(p.spares) > 0 && p.now-p.spares[0].since > IdleLimit {
		p.Free(p.remove(0))
	}
}

// Clear frees all the spares.
func (p *Pool[T]) Clear() {
	for len(p.spares) > 0 {
		p.Free(p.remove(len(p.spares) - 1))
	}
}
