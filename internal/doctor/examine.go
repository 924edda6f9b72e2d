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
// flat shading only those of the provoking vertices. Lines and points need have none.
func (d *Doctor) Examine(p *Primitive) {
	var toEye [3]gpu.Vec4
	rescale := float32(1)
	if p.Modelview.NormalMatrix(&toEye); p.Rescale {
		rescale = matrix.RescaleFactor(&toEye)
	}
	count, examined := len(p.Vertices)/p.Stride, -1
	for i := range p.Mode.Primitives(count) {
		var provoking int
		d.corners, provoking = p.Mode.Corners(d.corners[:0], i, count)
		isPolygon := p.Mode.Topology() == gpu.Triangles
		face := p.face(d.corners)
		if isPolygon && (!p.hasArea(d.corners, face) || face.By(&toEye) == matrix.Vector{}) || !isPolygon && !p.NormalWasSet {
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
		if isPolygon && p.NormalWasSet {
			d.examineWinding(p, provoking, face)
		}
	}
}

func (d *Doctor) examineNormal(p *Primitive, given matrix.Vector, toEye *[3]gpu.Vec4, rescale float32) {
	lit := given.Times(rescale).By(toEye)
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
func (p *Primitive) hasArea(corners []int, face matrix.Vector) bool {
	var reach float32
	for _, corner := range corners[1:] {
		reach = max(reach, p.position(corner).Minus(p.position(corners[0])).Length())
	}
	return face.Length() > 1e-4*reach*reach
}
