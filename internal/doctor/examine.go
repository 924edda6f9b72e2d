package doctor

import (
	"fmt"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/matrix"
	"github.com/glvk/glvk/internal/normals"
	"github.com/glvk/glvk/internal/vertex"
)

// A Primitive is what lay between a Begin and an End, with the state that lit it.
type Primitive struct {
	Mode     vertex.Mode
	Vertices []gpu.Vec4
	Stride   int

	Modelview, Projection               *matrix.Matrix
	Normalize, Rescale, NormalWasSet    bool
	Flat, TwoSide                       bool
	FrontClockwise, CullFront, CullBack bool
}

func (p *Primitive) position(i int) matrix.Vector {
	return matrix.Point(p.Vertices[i*p.Stride+vertex.Position])
}
func (p *Primitive) normal(i int) matrix.Vector {
	return matrix.XYZ(p.Vertices[i*p.Stride+vertex.Normal])
}

// Examine looks at the normals that light something: not those of polygons without area, and under
// flat shading only those of the provoking vertices.
func (d *Doctor) Examine(p *Primitive) {
	var toEye [3]gpu.Vec4
	rescale := p.Modelview.NormalMatrix(&toEye)
	if !p.Rescale {
		rescale = 1
	}
	count, examined := len(p.Vertices)/p.Stride, -1
	for i := range p.Mode.Primitives(count) {
		var provoking int
		d.corners, provoking = p.Mode.Corners(d.corners[:0], i, count)
		isPolygon := p.Mode.Topology() == gpu.Triangles
		if isPolygon && !p.hasArea(d.corners) {
			continue
		}
		last := examined
		for _, corner := range d.corners {
			if corner > examined && (!p.Flat || corner == provoking) {
				d.examineNormal(p, p.normal(corner), &toEye, rescale)
				last = max(last, corner)
			}
		}
		examined = last
		if isPolygon && p.NormalWasSet && p.againstWinding(d.corners, provoking) {
			d.note(&againstWinding, 1, func() string { return fmt.Sprintf("for one, at %.3g", p.position(provoking)) })
		}
	}
}

func (d *Doctor) examineNormal(p *Primitive, given matrix.Vector, toEye *[3]gpu.Vec4, rescale float32) {
	var lit matrix.Vector
	for i, column := range toEye {
		lit = lit.Plus(matrix.XYZ(column).Times(given[i] * rescale))
	}
	var found *kind
	switch class := normals.Classify(given); {
	case !p.NormalWasSet:
		d.note(&noNormal, 1, func() string { return "" })
		return
	case class == normals.Zero:
		found = &zeroNormals
	case class == normals.NotFinite:
		found = &notFiniteNormals
	case p.Normalize || normals.Classify(lit) == normals.Unit:
		return
	case class == normals.NonUnit:
		found = &nonUnitNormals
	case p.Rescale:
		found = &unevenRescale
	default:
		found = &scaledNormals
	}
	d.note(found, 1, func() string { return fmt.Sprintf("%.3g reaches the light with length %.3g", given, lit.Length()) })
}

// face returns a vector out of the side from which the corners run counter-clockwise, as long as
// twice the area.
func (p *Primitive) face(corners []int) (face matrix.Vector) {
	origin := p.position(corners[0])
	for i := 2; i < len(corners); i++ {
		face = face.Plus(p.position(corners[i-1]).Minus(origin).Cross(p.position(corners[i]).Minus(origin)))
	}
	return face
}

// hasArea is false for the slivers that close the poles of a sphere or join two strips.
func (p *Primitive) hasArea(corners []int) bool {
	var reach float32
	for _, corner := range corners[1:] {
		reach = max(reach, p.position(corner).Minus(p.position(corners[0])).Length())
	}
	return p.face(corners).Length() > 1e-4*reach*reach
}

// againstWinding reports whether a polygon's normals point out of the side that GL takes for its back.
func (p *Primitive) againstWinding(corners []int, provoking int) bool {
	// A program that shows only back faces, as in a mirror, may mean either side.
	if p.CullFront {
		return false
	}
	face := p.face(corners)
	backward := func(clockwise bool) bool {
		if clockwise {
			return p.allAgainst(corners, provoking, face.Times(-1))
		}
		return p.allAgainst(corners, provoking, face)
	}
	// Unless it culls or lights two sides, a program has no reason to follow a mirroring matrix
	// with glFrontFace.
	return backward(p.FrontClockwise != p.mirrored()) && (p.CullBack || p.TwoSide || backward(p.FrontClockwise))
}

func (p *Primitive) allAgainst(corners []int, provoking int, face matrix.Vector) bool {
	// Any triangle with this face serves.
	across := face.Cross(p.position(corners[1]).Minus(p.position(corners[0])).Plus(p.position(corners[2]).Minus(p.position(corners[0]))))
	triangle := [3][3]float32{{}, across.Cross(face).Unit(), across.Unit()}
	for _, corner := range corners {
		if n := p.normal(corner); (!p.Flat || corner == provoking) && !normals.AgainstWinding(triangle, [3][3]float32{n, n, n}) {
			return false
		}
	}
	return true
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
