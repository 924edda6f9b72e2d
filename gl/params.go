package gl

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// The conversions of table 2.9, by which integers become normals and colours.
func fromByte(c int8) float32            { return numeric.FromSigned(float64(c), math.MaxUint8) }
func fromShort(c int16) float32          { return numeric.FromSigned(float64(c), math.MaxUint16) }
func fromInt(c int32) float32            { return numeric.FromSigned(float64(c), math.MaxUint32) }
func fromUnsignedByte(c uint8) float32   { return numeric.FromByte(c) }
func fromUnsignedShort(c uint16) float32 { return numeric.FromUnsigned(float64(c), math.MaxUint16) }
func fromUnsignedInt(c uint32) float32   { return numeric.FromUnsigned(float64(c), math.MaxUint32) }

// saturate brings an int into the range of a GLint. Where an int has 32 bits it keeps to an eighth of that, so
// that neither sums nor sizes in bytes overflow.
func saturate(n int) int { return min(max(n, -mostInt-1), mostInt) }

const mostInt = min(math.MaxInt32, math.MaxInt/8)

// A parameter holds the value of a pname, whichever form of a command gave it. It is passed by pointer, because a
// wide copy of fields that were just stored would stall.
type parameter struct {
	// vector holds the values as they are, and color with integers standing for numbers from -1 to 1.
	vector, color gpu.Vec4
	first         float64
}

type paramType interface {
	int | int32 | float32 | float64
}

func isInteger[T paramType]() bool { return T(1)/2 == 0 }

func scalarParams[T paramType](c *Context, p *parameter, pname Enum, value T) bool {
	p.first = float64(value)
	p.vector[0] = float32(value)
	p.color[0] = float32(value)
	if isInteger[T]() {
		p.color[0] = numeric.FromSigned(float64(value), math.MaxUint32)
	}
	return c.require(enum.ParamCount(pname) == 1, INVALID_ENUM)
}

func floatParams(c *Context, p *parameter, pname Enum, values []float32) bool {
	if len(values) < 4 || enum.ParamCount(pname) != 4 {
		return vectorParams(c, p, pname, values)
	}
	p.vector = gpu.Vec4(values)
	p.color = gpu.Vec4(values)
	p.first = float64(values[0])
	return true
}

func vectorParams[T paramType](c *Context, p *parameter, pname Enum, values []T) bool {
	count := enum.ParamCount(pname)
	if !c.require(len(values) >= count, INVALID_VALUE) {
		return false
	}
	for i, value := range values[:count] {
		p.vector[i] = float32(value)
		p.color[i] = float32(value)
		if isInteger[T]() {
			p.color[i] = numeric.FromSigned(float64(value), math.MaxUint32)
		}
	}
	p.first = float64(values[0])
	return true
}

// saveParams copies the values of a pname for a display list.
func saveParams[T paramType](pname Enum, values []T) []T {
	return slices.Clone(values[:min(len(values), enum.ParamCount(pname))])
}

func (p *parameter) float() float32 { return p.vector[0] }
func (p *parameter) int() int       { return saturate(numeric.Round(p.first)) }
func (p *parameter) enum() Enum     { return Enum(p.int()) }
func (p *parameter) bool() bool     { return p.first != 0 }
