package model

import "math"

// Vector is a position or a direction.
type Vector struct{ X, Y, Z float64 }

// Plus returns a + b.
func (a Vector) Plus(b Vector) Vector { return Vector{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Minus returns a - b.
func (a Vector) Minus(b Vector) Vector { return Vector{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Times returns a scaled by factor.
func (a Vector) Times(factor float64) Vector { return Vector{a.X * factor, a.Y * factor, a.Z * factor} }

// Dot returns the dot product.
func (a Vector) Dot(b Vector) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Length returns the length of a.
func (a Vector) Length() float64 { return math.Sqrt(a.Dot(a)) }

// Array returns the components in order.
func (a Vector) Array() [3]float64 { return [3]float64{a.X, a.Y, a.Z} }

func (a Vector) narrow() [3]float32 { return [3]float32{float32(a.X), float32(a.Y), float32(a.Z)} }

func widen(v [3]float32) Vector { return Vector{float64(v[0]), float64(v[1]), float64(v[2])} }

func (a Vector) cross(b Vector) Vector {
	return Vector{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

// unit returns a with length 1, or zero if a has no direction.
func (a Vector) unit() Vector {
	if length := a.Length(); length > 0 {
		return a.Times(1 / length)
	}
	return Vector{}
}

// IsFinite reports whether no component is NaN or infinite.
func (a Vector) IsFinite() bool {
	return math.Abs(a.X) <= math.MaxFloat64 && math.Abs(a.Y) <= math.MaxFloat64 && math.Abs(a.Z) <= math.MaxFloat64
}

// Bounds is a box along the axes.
type Bounds struct{ Min, Max Vector }

func (b *Bounds) include(p Vector) {
	b.Min = Vector{min(b.Min.X, p.X), min(b.Min.Y, p.Y), min(b.Min.Z, p.Z)}
	b.Max = Vector{max(b.Max.X, p.X), max(b.Max.Y, p.Y), max(b.Max.Z, p.Z)}
}

// noBounds includes nothing.
var noBounds = Bounds{Min: Vector{math.Inf(1), math.Inf(1), math.Inf(1)}, Max: Vector{math.Inf(-1), math.Inf(-1), math.Inf(-1)}}

// Contains reports whether p is in the box or on it.
func (b *Bounds) Contains(p Vector) bool {
	return p.X >= b.Min.X && p.X <= b.Max.X && p.Y >= b.Min.Y && p.Y <= b.Max.Y && p.Z >= b.Min.Z && p.Z <= b.Max.Z
}

// Center returns the middle of the box.
func (b Bounds) Center() Vector { return b.Frame().center }

// Frame moves and evenly scales a model into the cube from -1 to 1. Geometry is done in that cube,
// where no product overflows or vanishes and float32 is precise enough.
type Frame struct {
	center Vector
	scale  float64
}

// Frame returns the frame in which the box just fits.
func (b Bounds) Frame() Frame {
	low, high := b.Min.Times(0.5), b.Max.Times(0.5) // halved first, so that the sum cannot overflow
	half := high.Minus(low)
	return Frame{center: low.Plus(high), scale: 1 / max(half.X, half.Y, half.Z, 1e-300)}
}

// Place returns p in the frame.
func (f Frame) Place(p Vector) Vector { return p.Minus(f.center).Times(f.scale) }
