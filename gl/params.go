package gl

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/normalized"
)

// The conversions of table 2.9, by which integers become normals and colours.
func fromByte(c int8) float32            { return normalized.Signed(float64(c), math.MaxUint8) }
func fromShort(c int16) float32          { return normalized.Signed(float64(c), math.MaxUint16) }
func fromInt(c int32) float32            { return normalized.Signed(float64(c), math.MaxUint32) }
func fromUnsignedByte(c uint8) float32   { return normalized.Byte(c) }
func fromUnsignedShort(c uint16) float32 { return normalized.Unsigned(float64(c), math.MaxUint16) }
func fromUnsignedInt(c uint32) float32   { return normalized.Unsigned(float64(c), math.MaxUint32) }

// saturate brings an int into the range of a GLint. Where an int has 32 bits it keeps to an eighth of that, so
// that neither sums nor sizes in bytes overflow.
func saturate(n int) int { return min(max(n, -mostInt-1), mostInt) }

const mostInt = min(math.MaxInt32, math.MaxInt/8)

// params holds the value of a pname, whichever form of a command gave it.
type params struct {
	values  [4]float64
	integer bool
}

type paramType interface {
	int | int32 | float32 | float64
}

func isInteger[T paramType]() bool { return T(1)/2 == 0 }

func scalarParams[T paramType](c *Context, pname Enum, value T) (params, bool) {
	return params{[4]float64{float64(value)}, isInteger[T]()}, c.require(enum.ParamCount(pname) == 1, INVALID_ENUM)
}

func vectorParams[T paramType](c *Context, pname Enum, values []T) (p params, ok bool) {
	count := enum.ParamCount(pname)
	if !c.require(len(values) >= count, INVALID_VALUE) {
		return p, false
	}
	for i, value := range values[:count] {
		p.values[i] = float64(value)
	}
	p.integer = isInteger[T]()
	return p, true
}

// saveParams copies the values of a pname for a display list.
func saveParams[T paramType](pname Enum, values []T) []T {
	return slices.Clone(values[:min(len(values), enum.ParamCount(pname))])
}

func (p params) float() float32 { return float32(p.values[0]) }
func (p params) int() int       { return saturate(roundToInt(p.values[0])) }
func (p params) enum() Enum     { return Enum(p.int()) }
func (p params) bool() bool     { return p.values[0] != 0 }

func (p params) vector() gpu.Vec4 {
	return gpu.Vec4{float32(p.values[0]), float32(p.values[1]), float32(p.values[2]), float32(p.values[3])}
}

// color is vector, but integers stand for numbers from -1 to 1.
func (p params) color() gpu.Vec4 {
	color := p.vector()
	if p.integer {
		for i, value := range p.values {
			color[i] = normalized.Signed(value, math.MaxUint32)
		}
	}
	return color
}

func roundToInt(f float64) int {
	if math.IsNaN(f) {
		return 0
	}
	return int(min(max(math.Round(f), math.MinInt32), math.MaxInt32))
}
