// Package numeric converts between floats and GL's other forms of a number: 16-bit floats, and the integers
// that stand for fractions in normals and colours (table 2.9 of the OpenGL 1.5 specification).
//
// A signed integer c of b bits is (2c+1)/(2^b-1), so the most positive is 1, the most negative is -1
// and none is 0. Vulkan's SNORM formats follow another rule, which the vertex shader corrects.
package numeric

import "math"

// FromSigned converts a signed integer. Steps is 2^b-1.
func FromSigned(c, steps float64) float32 { return float32((2*c + 1) / steps) }

// FromUnsigned converts an unsigned integer. Steps is 2^b-1.
func FromUnsigned(c, steps float64) float32 { return float32(c / steps) }

// FromByte converts an unsigned byte, the usual type of a colour, without a division.
func FromByte(c uint8) float32 { return bytes[c] }

var bytes = func() (table [256]float32) {
	for c := range table {
		table[c] = FromUnsigned(float64(c), math.MaxUint8)
	}
	return table
}()

// ToInt is the inverse of FromSigned for 32 bits (section 6.1.2), saturated outside [-1, 1].
func ToInt(f float64) int32 {
	if f != f {
		return 0
	}
	return int32(min(max(math.Floor((math.MaxUint32*f-1)/2+0.5), math.MinInt32), math.MaxInt32))
}

// Round returns the nearest value of an int32, and 0 for NaN.
func Round(f float64) int {
	if math.IsNaN(f) {
		return 0
	}
	return int(min(max(math.Round(f), math.MinInt32), math.MaxInt32))
}
