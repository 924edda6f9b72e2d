package doctor

import (
	"iter"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// A Primitive is what lay between a Begin and an End, with the state that lit it.
type Primitive struct {
	Mode     vertex.Mode
	Vertices []gpu.Vec4
	Stride   int
	// CurrentNormal is as it stands at End.
	CurrentNormal gpu.Vec4

	Modelview, Projection               *matrix.Matrix
	Normalize, Rescale                  bool
	Flat, TwoSide                       bool
	FrontClockwise, CullFront, CullBack bool
	// Viewport is empty if the primitive does not go to the window.
	Viewport gpu.Rect

	toClip  matrix.Matrix
	toEye   [3]gpu.Vec4 // for normals
	rescale float32
}

func (p *Primitive) count() int { return len(p.Vertices) / p.Stride }

func (p *Primitive) position(i int) matrix.Vector {
	return matrix.Point(p.Vertices[i*p.Stride+vertex.Position])
}

// normal returns the normal of vertex i. One past the last vertex, it returns the normal that is current at End.
func (p *Primitive) normal(i int) matrix.Vector {
	if i == p.count() {
		return matrix.XYZ(p.CurrentNormal)
	}
	return matrix.XYZ(p.Vertices[i*p.Stride+vertex.Normal])
}

// A polygon is one of a primitive's polygons, or else one of its lines or points.
type polygon struct {
	corners   []int
	provoking int
	positions [][3]float32
	normals   [][3]float32  // those that light it: under flat shading, only one
	front     normals.Front // from which its corners run counter-clockwise
}

// polygons yields the polygons, lines or points of a primitive, but skips polygons that have no area in eye
// space. Each is valid until the next.
func (d *Doctor) polygons(p *Primitive) iter.Seq[*polygon] {
	return func(yield func(*polygon) bool) {
		g := &d.polygon
		for i := range p.Mode.Primitives(p.count()) {
			g.corners, g.provoking = p.Mode.Corners(g.corners[:0], i, p.count())
			g.positions = g.positions[:0]
			g.normals = g.normals[:0]
			for _, corner := range g.corners {
				g.positions = append(g.positions, p.position(corner))
				if !p.Flat || corner == g.provoking {
					g.normals = append(g.normals, p.normal(corner))
				}
			}
			g.front = normals.FrontOf(g.positions)
			isFlattened := matrix.Vector(g.front.Vector()).By(&p.toEye) == matrix.Vector{}
			if p.hasPolygons() && isFlattened {
				continue
			}
			if !yield(g) {
				return
			}
		}
	}
}

func (p *Primitive) hasPolygons() bool { return p.Mode.Topology() == gpu.Triangles }

// Examine looks at a lit primitive.
func (d *Doctor) Examine(p *Primitive) {
	if p.Mode.Primitives(p.count()) == 0 {
		return
	}
	p.toClip.SetProduct(p.Projection, p.Modelview)
	p.rescale = 1
	p.Modelview.NormalMatrix(&p.toEye)
	if p.Rescale {
		p.rescale = matrix.RescaleFactor(&p.toEye)
	}
	hasNormal := p.CurrentNormal[vertex.OriginOfNormal] != vertex.NeverSet
	switch {
	case p.hasPolygons() && hasNormal:
		misplaced := d.examineDirections(p)
		d.examineLengths(p, misplaced)
	case p.hasPolygons() || hasNormal: // lines and points need no normal
		d.examineLengths(p, 0)
		d.NoteCurrentNormal(p.CurrentNormal)
	}
}

// examineLengths checks the length of each normal that lighting uses, from vertex first on.
func (d *Doctor) examineLengths(p *Primitive, first int) {
	examined := first - 1
	for g := range d.polygons(p) {
		var marked *finding
		last := examined
		for _, corner := range g.corners {
			if corner < first || p.Flat && corner != g.provoking {
				continue
			}
			f := d.examineLength(p, p.normal(corner))
			last = max(last, corner)
			if f == nil {
				continue
			}
			if corner > examined { // strips share their vertices
				f.count++
			}
			if f != marked && d.page != nil {
				f.marks.add(p, g)
			}
			marked = f
		}
		examined = last
	}
}

func (d *Doctor) examineLength(p *Primitive, given matrix.Vector) *finding {
	lit := given.Times(p.rescale).By(&p.toEye)
	example := func() string { return lengthExample(given, lit) }
	switch class := normals.Classify(given); {
	case p.CurrentNormal[vertex.OriginOfNormal] == vertex.NeverSet:
		return d.find(noNormal, d.site, func() string { return "every vertex has (0, 0, 1)" })
	case class == normals.Zero:
		return d.find(zeroNormals, d.site, func() string { return "" })
	case class == normals.NotFinite:
		return d.find(notFiniteNormals, d.site, func() string { return "one is " + format(given) })
	case p.Normalize || normals.Classify(lit) == normals.Unit:
		return nil
	case class == normals.NonUnit:
		return d.find(nonUnitNormals, d.site, example)
	case p.Rescale:
		return d.find(unevenRescale, d.site, example)
	default:
		return d.find(scaledNormals, d.site, example)
	}
}
