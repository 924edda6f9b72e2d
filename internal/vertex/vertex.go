// Package vertex defines the attributes of a vertex and the ways in which vertices form primitives.
package vertex

import (
	"math/bits"

	"github.com/glvk/glvk/internal/gpu"
)

// The slots of a vertex, one for each attribute. The most used come first, because a staged vertex
// ends after the last slot that its draw reads.
const (
	Position = iota
	// Normal leaves its fourth component to other uses.
	Normal
	Color
	TexCoord0
	TexCoord1
	SecondaryColor
	FogCoord
	texCoord2
	texCoord3
	EdgeFlag
	ColorIndex
	Slots
)

// TexCoord gives the slot of each texture unit.
var TexCoord = [gpu.TextureUnits]int{TexCoord0, TexCoord1, texCoord2, texCoord3}

// Attributes is a whole vertex. GL's current values are one.
type Attributes [Slots]gpu.Vec4

// Initial returns the current values of a new context.
func Initial() Attributes {
	a := Attributes{Normal: {0, 0, 1}, Color: {1, 1, 1, 1}, EdgeFlag: {1}, ColorIndex: {1}}
	for _, slot := range append(TexCoord[:], Position, SecondaryColor) {
		a[slot][3] = 1
	}
	return a
}

// A Set has a bit for each slot.
type Set uint16

// Has reports whether a slot is in the set.
func (s Set) Has(slot int) bool { return s>>uint(slot)&1 != 0 }

// With adds a slot.
func (s Set) With(slot int) Set { return s | 1<<uint(slot) }

// Stride returns how many slots a staged vertex needs to hold the set and an object number.
func (s Set) Stride() int { return max(bits.Len16(uint16(s)), Normal+1) }

// All yields the slots in rising order.
func (s Set) All(yield func(int) bool) {
	for s != 0 && yield(bits.TrailingZeros16(uint16(s))) {
		s &= s - 1
	}
}
