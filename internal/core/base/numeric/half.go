package numeric

import "math"

// A half has a sign, 5 bits of exponent and 10 of fraction.
const (
	sign     = 0x8000
	infinity = 0x7c00
	quietNaN = 0x7e00
	// A float32 has this many more bits of fraction, and this much more bias in its exponent.
	extraBits = 13
	extraBias = 127 - 15
	// smallest is the least step, which numbers below smallestNormal are multiples of.
	smallest       = 1.0 / (1 << 24)
	smallestNormal = 1.0 / (1 << 14)
	// overflow is the least number that rounds to infinity.
	overflow = 65520
)

// FromHalf is exact.
func FromHalf(h uint16) float32 {
	magnitude := uint32(h &^ sign)
	bits := magnitude<<extraBits + extraBias<<23
	switch h & infinity {
	case 0:
		bits = math.Float32bits(float32(magnitude) * smallest)
	case infinity:
		bits |= 0xff << 23
	}
	return math.Float32frombits(bits | uint32(h&sign)<<16)
}

// ToHalf rounds to the nearest half, and a tie to the even one.
func ToHalf(f float32) uint16 {
	bits := math.Float32bits(f)
	h := uint16(bits>>16) & sign
	bits &^= sign << 16
	switch magnitude := math.Float32frombits(bits); {
	case magnitude < smallestNormal:
		return h | uint16(math.RoundToEven(float64(magnitude)/smallest))
	case magnitude < overflow:
		return h | uint16((bits-extraBias<<23+1<<(extraBits-1)-1+bits>>extraBits&1)>>extraBits)
	case magnitude >= overflow:
		return h | infinity
	}
	return h | quietNaN
}
