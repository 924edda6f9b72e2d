// Package bezier evaluates the polynomial maps of OpenGL 1.5, section 5.1.
package bezier

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// A Patch is a Bézier surface.
type Patch struct {
	Order  [2]int     // in u and v
	Domain [4]float32 // u1, u2, v1, v2
	// Points holds the control points, with v varying fastest.
	Points [][4]float32
}

// Set makes p a copy of another patch, in the memory that it has.
func (p *Patch) Set(from *Patch) {
	p.Order = from.Order
	p.Domain = from.Domain
	p.Points = append(p.Points[:0], from.Points...)
}

// At returns a point of the surface.
func (p *Patch) At(u, v float32) [4]float32 {
	point, _, _ := p.evaluate(u, v)
	return point
}

// WithNormal returns a point and the unit normal there, as AUTO_NORMAL defines it.
func (p *Patch) WithNormal(u, v float32) (point, normal [4]float32) {
	point, du, dv := p.evaluate(u, v)
	// The derivative of a quotient, but for a positive factor.
	tangent := func(d [4]float32) matrix.Vector {
		return matrix.XYZ(d).Times(point[3]).Minus(matrix.XYZ(point).Times(d[3]))
	}
	return point, tangent(du).Cross(tangent(dv)).Unit().With(1)
}

// evaluate returns a point and its derivatives by u and v.
func (p *Patch) evaluate(u, v float32) (point, du, dv [4]float32) {
	uSpan := p.Domain[1] - p.Domain[0]
	vSpan := p.Domain[3] - p.Domain[2]
	u, v = (u-p.Domain[0])/uSpan, (v-p.Domain[2])/vSpan
	var row, points, slopes [limit.EvalOrder][4]float32
	for i := range p.Order[0] {
		points[i], slopes[i] = curve(row[:copy(row[:p.Order[1]], p.Points[i*p.Order[1]:])], v, vSpan)
	}
	point, du = curve(points[:p.Order[0]], u, uSpan)
	dv, _ = curve(slopes[:p.Order[0]], u, uSpan)
	return point, du, dv
}

// curve is de Casteljau's algorithm. It overwrites the control points.
func curve(points [][4]float32, t, span float32) (point, slope [4]float32) {
	degree := len(points) - 1
	if degree == 0 {
		return points[0], slope
	}
	for n := degree; n > 1; n-- {
		for i := range n {
			points[i] = mix(points[i], points[i+1], t)
		}
	}
	for k := range slope {
		slope[k] = (points[1][k] - points[0][k]) * float32(degree) / span
	}
	return mix(points[0], points[1], t), slope
}

// mix is exact at both ends, and where a and b agree.
func mix(a, b [4]float32, t float32) [4]float32 {
	if t > 0.5 {
		return matrix.Lerp(b, a, 1-t)
	}
	return matrix.Lerp(a, b, t)
}
