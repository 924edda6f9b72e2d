// Package recent has a direct-mapped cache, for look-ups that a Go map is too slow for.
//
// The caller hashes only the few fields in which its keys commonly differ, and compares the whole key with what it
// finds. A collision merely replaces an entry.
package recent

import "math/bits"

// A Hash accumulates the fields of a key. It starts as zero.
type Hash uint64

// With mixes in one more word.
func (h Hash) With(word uint64) Hash {
	const goldenRatio = 0x9e3779b97f4a7c15
	return (h ^ h>>32 ^ Hash(word)) * goldenRatio
}

// A Cache has one entry for each range of hashes. Make it with the number of entries.
type Cache[Entry any] []Entry

// Slot returns the only entry that a key with this hash can be in.
func (c Cache[Entry]) Slot(h Hash) *Entry {
	// The high bits of a product are the well mixed ones.
	index, _ := bits.Mul32(uint32(h>>32), uint32(len(c)))
	return &c[index]
}
