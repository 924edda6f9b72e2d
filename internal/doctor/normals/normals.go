package normals

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// Tolerance is how far from 1 the length of a unit normal may be. It admits normals that were stored
// as bytes or printed with two decimals, and changes the diffuse light by at most 2%.
const Tolerance = 0.02

// zeroLength is the length below which a normal has no direction that float32 can normalize.
const zeroLength = 1e-18

// Class is what is right or wrong with a normal's length.
type Class uint8

// The classes of normal.
const (
	Unit      Class = iota // of length 1, within Tolerance
	NonUnit                // has a direction, but lights too brightly or too dimly
	Zero                   // has no direction
	NotFinite              // has a NaN or an infinite component
)

// HasDirection reports whether normalizing a normal of this class gives a unit normal.
func (c Class) HasDirection() bool { return c == Unit || c == NonUnit }

// Classify judges the length of n.
func Classify(n [3]float32) Class {
	v := matrix.Widen(n)
	switch squared := v.Dot(v); {
	case squared >= (1-Tolerance)*(1-Tolerance) && squared <= (1+Tolerance)*(1+Tolerance):
		return Unit
	case squared < zeroLength*zeroLength:
		return Zero
	case squared <= math.MaxFloat64:
		return NonUnit
	default:
		return NotFinite
	}
}

// Length returns the length of n.
func Length(n [3]float32) float32 { return float32(matrix.Widen(n).Length()) }
