package model

import (
	"math"
	"math/bits"
)

// weld numbers the distinct positions, from 0 in the order in which they first come, and returns the number
// of each. Faces meet where positions are equal, even if their indices differ, as they always do in STL.
func weld(positions []Vector) (place []int32, places int) {
	// An open hash table of indices plus one, at most two thirds full. A map would take several times the memory.
	tableBits := bits.Len(uint(len(positions) + len(positions)/2))
	table := make([]int32, 1<<tableBits)
	place = make([]int32, len(positions))
	for i, p := range positions {
		place[i] = int32(hashOf(p) >> (64 - tableBits))
	}
	for i, p := range positions {
		slot := int(place[i])
		for table[slot] != 0 && positions[table[slot]-1] != p {
			slot = (slot + 1) & (len(table) - 1)
		}
		if earlier := table[slot]; earlier != 0 {
			place[i] = place[earlier-1]
			continue
		}
		place[i] = int32(places)
		places++
		if p.IsFinite() { // NaN equals nothing, and would pile up
			table[slot] = int32(i + 1)
		}
	}
	return place, places
}

func hashOf(a Vector) (hash uint64) {
	const goldenRatio = 0x9e3779b97f4a7c15
	for _, coordinate := range [...]float64{a.X, a.Y, a.Z} {
		high, low := bits.Mul64(hash^math.Float64bits(coordinate+0)^goldenRatio, goldenRatio) // adding 0 makes -0 into 0
		hash = high ^ low
	}
	return hash * goldenRatio
}
