package model

import (
	"math"
	"math/bits"
)

// weld merges equal positions into welded vertices, numbered from 0 in order of first appearance. It returns the
// welded vertex of each position, and their count. Faces meet at equal positions even if their indices differ,
// as they always do in STL.
func weld(positions []Vector) (welded []int32, count int) {
	// An open-addressing hash table, at most two thirds full, since a map would take several times the memory.
	// A slot holds the index of a position plus one, and 0 if it is empty.
	tableBits := bits.Len(uint(len(positions) + len(positions)/2))
	table := make([]int32, 1<<tableBits)
	welded = make([]int32, len(positions))
	// Until the second loop replaces it, each element holds the first slot to try.
	for i, p := range positions {
		welded[i] = int32(hashOf(p) >> (64 - tableBits))
	}
	for i, p := range positions {
		slot := int(welded[i])
		for table[slot] != 0 && positions[table[slot]-1] != p {
			slot = (slot + 1) & (len(table) - 1)
		}
		if earlier := table[slot]; earlier != 0 {
			welded[i] = welded[earlier-1]
			continue
		}
		welded[i] = int32(count)
		count++
		if p.IsFinite() { // NaN equals nothing, so each would lengthen the same chain of collisions
			table[slot] = int32(i + 1)
		}
	}
	return welded, count
}

func hashOf(a Vector) (hash uint64) {
	const goldenRatio = 0x9e3779b97f4a7c15
	for _, coordinate := range [...]float64{a.X, a.Y, a.Z} {
		coordinateBits := math.Float64bits(coordinate + 0) // adding 0 turns -0 into 0
		high, low := bits.Mul64(hash^coordinateBits^goldenRatio, goldenRatio)
		hash = high ^ low
	}
	return hash * goldenRatio
}
