package doctor

import (
	"fmt"
	"math"

	"github.com/glvk/glvk/internal/matrix"
	"github.com/glvk/glvk/internal/normals"
)

// A body is the polygons drawn in a row under one modelview. Winding is judged for a body as a whole,
// because nearly every real model has a few stray polygons, which harm nothing.
type body struct {
	modelview matrix.Matrix
	area      float32
	// facingMatters says that culling or two-sided lighting looked at a wrong winding.
	facingMatters bool

	// These add up the polygons whose normals go against their winding, each weighed by its area.
	against          int
	againstArea      float32
	origin           matrix.Vector // a corner of the first
	centre, outwards matrix.Vector
	flux             float32
}

// leastShare of a body's area must be wrong for a report. One face of a cube is enough.
const leastShare = 0.1

// examineWinding takes a polygon, and the vector that face gives for it.
func (d *Doctor) examineWinding(p *Primitive, provoking int, face matrix.Vector) {
	b := &d.body
	if b.modelview != *p.Modelview {
		d.settleBody()
		b.modelview = *p.Modelview
	}
	area := face.Length()
	b.area += area
	if !p.againstWinding(d.corners, provoking) {
		return
	}
	if b.against == 0 {
		b.origin = p.position(provoking)
	}
	if face.Dot(p.normal(provoking)) < 0 {
		face = face.Times(-1)
	}
	place := p.position(provoking).Minus(b.origin)
	b.against, b.againstArea, b.facingMatters = b.against+1, b.againstArea+area, b.facingMatters || p.CullBack || p.TwoSide
	b.centre, b.outwards, b.flux = b.centre.Plus(place.Times(area)), b.outwards.Plus(face), b.flux+place.Dot(face)
}

func (d *Doctor) settleBody() {
	b := &d.body
	if b.against > 0 && b.againstArea >= leastShare*b.area && (b.facingMatters || !b.isSolid()) {
		d.note(&againstWinding, b.against, func() string { return fmt.Sprintf("for one, at %.3g", b.origin) })
	}
	*b = body{}
}

// isSolid reports whether the wrongly wound polygons enclose a volume, with their normals pointing out
// of it. Then the normals are right, and the winding has no effect unless facing matters.
func (b *body) isSolid() bool {
	volume := b.flux - b.centre.Times(1/b.againstArea).Dot(b.outwards)
	return float64(volume) > 0.001*math.Pow(float64(b.againstArea), 1.5)
}

// againstWinding reports whether a polygon's normals point out of the side that GL takes for its back.
func (p *Primitive) againstWinding(corners []int, provoking int) bool {
	// A program that shows only back faces, as in a mirror, may mean either side.
	if p.CullFront {
		return false
	}
	backward := func(clockwise bool) bool { return p.allAgainst(corners, provoking, clockwise) }
	// Unless it culls or lights two sides, a program has no reason to follow a mirroring matrix
	// with glFrontFace.
	return backward(p.FrontClockwise != p.mirrored()) && (p.CullBack || p.TwoSide || backward(p.FrontClockwise))
}

func (p *Primitive) allAgainst(corners []int, provoking int, clockwise bool) bool {
	var positions, given [][3]float32
	for _, corner := range corners {
		if positions = append(positions, p.position(corner)); !p.Flat || corner == provoking {
			given = append(given, p.normal(corner))
		}
	}
	front := normals.FrontOf(positions)
	if clockwise {
		front = front.Opposite()
	}
	return front.Judge(given) == normals.Backward
}

// mirrored reports whether the matrices turn counter-clockwise into clockwise.
func (p *Primitive) mirrored() bool {
	var toClip matrix.Matrix
	toClip.SetProduct(p.Projection, p.Modelview)
	// The rows for x and y, and the direction of view: growing w, or -z in the eye if w is constant.
	row := func(m *matrix.Matrix, i int) matrix.Vector { return matrix.Vector{m[i], m[4+i], m[8+i]} }
	view := row(&toClip, 3)
	if view == (matrix.Vector{}) {
		view = row(p.Modelview, 2).Times(-1)
	}
	return row(&toClip, 0).Unit().Cross(row(&toClip, 1).Unit()).Dot(view) > 0
}
