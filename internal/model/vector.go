package model

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// Vector is a position or a direction.
type Vector = matrix.Wide

// Bounds is an axis-aligned bounding box.
type Bounds struct{ Min, Max Vector }

func (b *Bounds) include(p Vector) {
	b.Min = Vector{X: min(b.Min.X, p.X), Y: min(b.Min.Y, p.Y), Z: min(b.Min.Z, p.Z)}
	b.Max = Vector{X: max(b.Max.X, p.X), Y: max(b.Max.Y, p.Y), Z: max(b.Max.Z, p.Z)}
}

// noBounds includes nothing.
var noBounds = Bounds{
	Min: Vector{X: math.Inf(1), Y: math.Inf(1), Z: math.Inf(1)},
	Max: Vector{X: math.Inf(-1), Y: math.Inf(-1), Z: math.Inf(-1)},
}

// Contains reports whether p is in the box or on it.
func (b *Bounds) Contains(p Vector) bool {
	return p.X >= b.Min.X && p.X <= b.Max.X && p.Y >= b.Min.Y && p.Y <= b.Max.Y && p.Z >= b.Min.Z && p.Z <= b.Max.Z
}

// Center returns the middle of the box.
func (b Bounds) Center() Vector { return b.Frame().center }

// A Frame is a coordinate frame in which a model fits the cube from -1 to 1. Geometry is computed in it,
// because no product overflows or underflows there, and float32 is precise enough.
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
