package shader

import "math"

// Base is the type of a vector's components.
type Base uint8

// The base types.
const (
	Float Base = iota
	Int
	Bool
)

// A Type is a scalar or a vector.
type Type struct {
	Base Base
	Size int8 // the number of components, from 1 to 4
}

// The types that instructions prescribe. Every input, output and element of a block is a Vec4.
var (
	FloatScalar = Type{Float, 1}
	IntScalar   = Type{Int, 1}
	BoolScalar  = Type{Bool, 1}
	Vec3        = Type{Float, 3}
	Vec4        = Type{Float, 4}
)

// Scalar returns the type of one component.
func (t Type) Scalar() Type { return Type{t.Base, 1} }

// A Vector holds the bit patterns of a value's components. A bool is 0 or 1.
type Vector [4]uint32

// Floats returns the vector that holds four floats.
func Floats(f [4]float32) (v Vector) {
	for i := range f {
		v[i] = math.Float32bits(f[i])
	}
	return v
}

// Floats returns the components as floats.
func (v *Vector) Floats() (f [4]float32) {
	for i := range v {
		f[i] = math.Float32frombits(v[i])
	}
	return f
}
