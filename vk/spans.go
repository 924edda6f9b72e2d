package vk

import (
	"cmp"
	"slices"
)

// A span is a range of bytes in a block of memory.
type span struct{ offset, size uint64 }

func (s span) end() uint64 { return s.offset + s.size }

// spans is the free space of a block: in order, with no two touching.
type spans []span

// take removes the first span that fits.
func (free *spans) take(size, alignment uint64) (span, bool) {
	for i, s := range *free {
		taken := span{alignUp(s.offset, alignment), size}
		if taken.end() > s.end() {
			continue
		}
		rest := []span{{s.offset, taken.offset - s.offset}, {taken.end(), s.end() - taken.end()}}
		*free = slices.Replace(*free, i, i+1, slices.DeleteFunc(rest, func(s span) bool { return s.size == 0 })...)
		return taken, true
	}
	return span{}, false
}

// give returns a span, and joins it to its neighbours.
func (free *spans) give(s span) {
	list := *free
	first, _ := slices.BinarySearchFunc(list, s, func(a, b span) int { return cmp.Compare(a.offset, b.offset) })
	last := first
	if last < len(list) && list[last].offset == s.end() {
		s.size += list[last].size
		last++
	}
	if first > 0 && list[first-1].end() == s.offset {
		first--
		s = span{list[first].offset, list[first].size + s.size}
	}
	*free = slices.Replace(list, first, last, s)
}

// alignUp rounds up to a multiple of a power of two.
func alignUp[T int | uint64](n, alignment T) T { return (n + alignment - 1) &^ (alignment - 1) }
