package model

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// A transform is affine: the images of the three axes, and of the origin.
type transform struct{ x, y, z, origin Vector }

var identity = transform{x: Vector{X: 1}, y: Vector{Y: 1}, z: Vector{Z: 1}}

// transformOf reads a matrix that has four groups of stride numbers: the three axes, and then the origin.
func transformOf(numbers []float64, stride int) transform {
	group := func(i int) Vector {
		return Vector{X: numbers[i*stride], Y: numbers[i*stride+1], Z: numbers[i*stride+2]}
	}
	return transform{x: group(0), y: group(1), z: group(2), origin: group(3)}
}

// compose scales, then rotates by a quaternion whose real part is last, and then translates.
func compose(translation, rotation, scale [4]float64) transform {
	axis := Vector{X: rotation[0], Y: rotation[1], Z: rotation[2]}
	w := rotation[3]
	rotate := func(v Vector) Vector {
		norm := axis.Dot(axis) + w*w
		if norm == 0 {
			return v
		}
		return v.Plus(axis.Cross(axis.Cross(v).Plus(v.Times(w))).Times(2 / norm))
	}
	return transform{
		x:      rotate(Vector{X: scale[0]}),
		y:      rotate(Vector{Y: scale[1]}),
		z:      rotate(Vector{Z: scale[2]}),
		origin: Vector{X: translation[0], Y: translation[1], Z: translation[2]},
	}
}

func (t transform) direction(v Vector) Vector {
	return t.x.Times(v.X).Plus(t.y.Times(v.Y)).Plus(t.z.Times(v.Z))
}

func (t transform) point(p Vector) Vector { return t.direction(p).Plus(t.origin) }

// after returns the transform that applies inner and then t.
func (t transform) after(inner transform) transform {
	return transform{
		x:      t.direction(inner.x),
		y:      t.direction(inner.y),
		z:      t.direction(inner.z),
		origin: t.point(inner.origin),
	}
}

func (t transform) determinant() float64 { return t.x.Dot(t.y.Cross(t.z)) }

// forNormals returns the inverse transpose, times some positive number.
func (t transform) forNormals() transform {
	sign := math.Copysign(1, t.determinant())
	return transform{x: t.y.Cross(t.z).Times(sign), y: t.z.Cross(t.x).Times(sign), z: t.x.Cross(t.y).Times(sign)}
}

// normal transforms a normal but keeps its length, so that a node's scale does not make it a non-unit normal.
func (t transform) normal(normal [3]float32) [3]float32 {
	given := matrix.Widen(normal)
	if turned := t.direction(given).Unit(); turned != (Vector{}) {
		return turned.Times(given.Length()).Narrow()
	}
	return normal
}
