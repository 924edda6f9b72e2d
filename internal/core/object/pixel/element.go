package pixel

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/glvk/glvk/internal/core/base/numeric"
)

// The slow path converts a row in spans, which are short enough to live on the stack.
const spanLength = 64

// A group holds the elements of one pixel. float64 keeps every 32-bit integer exact.
type group = [4]float64

// load returns the nth unit of a row. A unit is one value of the type: an element, or all of a packed pixel.
func (r *Rectangle) load(row []byte, n int) uint32 {
	switch r.dataType.size {
	case 1:
		return uint32(row[n])
	case 2:
		unit := binary.NativeEndian.Uint16(row[2*n:])
		if r.Store.SwapBytes {
			unit = bits.ReverseBytes16(unit)
		}
		return uint32(unit)
	}
	unit := binary.NativeEndian.Uint32(row[4*n:])
	if r.Store.SwapBytes {
		unit = bits.ReverseBytes32(unit)
	}
	return unit
}

// store sets the nth unit of a row.
func (r *Rectangle) store(row []byte, n int, unit uint32) {
	size := r.dataType.size
	if r.Store.SwapBytes {
		unit = bits.ReverseBytes32(unit) >> (32 - 8*size)
	}
	switch size {
	case 1:
		row[n] = byte(unit)
	case 2:
		binary.NativeEndian.PutUint16(row[2*n:], uint16(unit))
	default:
		binary.NativeEndian.PutUint32(row[4*n:], unit)
	}
}

// shifts returns the position of each field of a packed type.
func (t *dataType) shifts() (shifts [4]uint) {
	var used uint
	for i, width := range t.fields {
		shifts[i] = used
		if t.encoding == packed {
			shifts[i] = uint(8*t.size) - used - width
		}
		used += width
	}
	return shifts
}

// read fills a span with the numbers in a row's pixels from column x on, not yet normalized.
func (r *Rectangle) read(span []group, row []byte, x int) {
	t := r.dataType
	elements := r.format.elements
	shifts := r.dataType.shifts()
	x += r.Store.SkipPixels
	for i := range span {
		switch t.encoding {
		case bitmap:
			span[i][0] = float64(bit(row, x+i, r.Store.LSBFirst))
		case packed, packedReversed:
			unit := r.load(row, x+i)
			for e, width := range t.fields {
				span[i][e] = float64((unit >> shifts[e]) & (1<<width - 1))
			}
		case floatAndStencil:
			span[i][0] = float64(math.Float32frombits(r.load(row, 2*(x+i))))
			span[i][1] = float64(r.load(row, 2*(x+i)+1) & 0xff)
		default:
			for e := range elements {
				span[i][e] = t.number(r.load(row, (x+i)*elements+e))
			}
		}
	}
}

// write is the reverse of read. The numbers are whole and in range, unless the type has floats.
func (r *Rectangle) write(row []byte, x int, span []group) {
	t := r.dataType
	elements := r.format.elements
	shifts := r.dataType.shifts()
	x += r.Store.SkipPixels
	for i := range span {
		switch t.encoding {
		case bitmap:
			setBit(row, x+i, r.Store.LSBFirst, byte(span[i][0]))
		case packed, packedReversed:
			var unit uint32
			for e := range t.fields {
				unit |= uint32(span[i][e]) << shifts[e]
			}
			r.store(row, x+i, unit)
		case floatAndStencil:
			r.store(row, 2*(x+i), math.Float32bits(float32(span[i][0])))
			r.store(row, 2*(x+i)+1, uint32(span[i][1]))
		default:
			for e := range elements {
				r.store(row, (x+i)*elements+e, t.unit(span[i][e]))
			}
		}
	}
}

func (t *dataType) number(unit uint32) float64 {
	switch t.encoding {
	case floating:
		if t.size == 2 {
			return float64(numeric.FromHalf(uint16(unit)))
		}
		return float64(math.Float32frombits(unit))
	case signed:
		unused := 32 - 8*t.size
		return float64(int32(unit<<unused) >> unused)
	}
	return float64(unit)
}

func (t *dataType) unit(number float64) uint32 {
	switch {
	case t.encoding != floating:
		return uint32(int64(number))
	case t.size == 2:
		return uint32(numeric.ToHalf(float32(number)))
	}
	return math.Float32bits(float32(number))
}

func (t *dataType) hasFloats() bool { return t.encoding == floating || t.encoding == floatAndStencil }

// A scale maps an element's numbers to components: (number + offset) / divisor, as table 2.9 says.
type scale struct{ offset, divisor float64 }

func (t *dataType) scale(element int) scale {
	all := float64(uint64(1)<<(8*t.size) - 1)
	switch {
	case t.hasFloats():
		return scale{divisor: 1}
	case t.encoding == signed:
		return scale{offset: 0.5, divisor: all / 2}
	case t.fields != nil:
		return scale{divisor: float64(uint64(1)<<t.fields[element] - 1)}
	}
	return scale{divisor: all}
}

func (s scale) component(number float64) float64 { return (number + s.offset) / s.divisor }

// quantize turns a component into the nearest number of a type, as table 4.7 says.
func (t *dataType) quantize(s scale, component float64) float64 {
	component = clamp(component)
	if t.hasFloats() {
		return component
	}
	return math.Floor(component*s.divisor - s.offset + 0.5)
}

// maskIndex keeps the bits of an index that table 4.6 allows the type.
func (t *dataType) maskIndex(index int64) float64 {
	width := uint(8 * t.size)
	switch t.encoding {
	case floating:
		return float64(index)
	case bitmap:
		width = 1
	case signed:
		width--
	case packed:
		width = t.fields[1]
	case floatAndStencil:
		width = 8
	}
	return float64(index & (1<<width - 1))
}

// clamp limits a component to [0, 1], and makes NaN zero.
func clamp(component float64) float64 {
	switch {
	case component >= 1:
		return 1
	case component > 0:
		return component
	}
	return 0
}
