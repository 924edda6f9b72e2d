// Package vertex defines the attributes of a vertex and the ways in which vertices form primitives.
package vertex

import (
	"math/bits"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// The slots of a vertex, one for each attribute. The most used come first, because a deferred vertex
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
	EdgeFlag
	ColorIndex
	texCoord2
	generic1 = texCoord2 + limit.TextureUnits - 2
	// Instance has the number of the instance in its first component.
	Instance = generic1 + limit.VertexAttribs - 1
	// Generic0 is an array and a current value that stand in for the position. No vertex has it besides.
	Generic0 = Instance + 1
	Slots    = Generic0 + 1
)

// TexCoord gives the slot of each texture unit.
var TexCoord = [limit.TextureUnits]int{TexCoord0, TexCoord1, texCoord2, texCoord2 + 1, texCoord2 + 2, texCoord2 + 3, texCoord2 + 4, texCoord2 + 5}

// Generic returns the slot of a generic attribute.
func Generic(index int) int {
	if index == 0 {
		return Generic0
	}
	return generic1 + index - 1
}

// Attributes is a whole vertex. GL's current values are one.
type Attributes [Slots]gpu.Vec4

// Initial returns the current values of a new context.
func Initial() Attributes { return initial }

var initial = func() (a Attributes) {
	for slot := range a {
		a[slot][3] = 1
	}
	a[Normal] = gpu.Vec4{0, 0, 1}
	a[Color] = gpu.Vec4{1, 1, 1, 1}
	a[FogCoord] = gpu.Vec4{3: 1}
	a[EdgeFlag] = gpu.Vec4{1}
	a[ColorIndex] = gpu.Vec4{1}
	return a
}()

// A Set has a bit for each slot.
type Set uint32

const setBits = 32

// The set is exactly full, and this fails to compile if it overflows.
const _ = uint(setBits - Slots)

// Has reports whether a slot is in the set.
func (s Set) Has(slot int) bool { return s>>(uint(slot)%setBits)&1 != 0 }

// With adds a slot.
func (s Set) With(slot int) Set { return s | 1<<(uint(slot)%setBits) }

// Stride returns how many slots a deferred vertex needs to hold the set and an object number.
func (s Set) Stride() int { return max(bits.Len32(uint32(s)), Normal+1) }

// All yields the slots in rising order.
func (s Set) All(yield func(int) bool) {
	for s != 0 && yield(bits.TrailingZeros32(uint32(s))) {
		s &= s - 1
	}
}
