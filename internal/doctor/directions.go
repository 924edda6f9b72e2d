package doctor

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// closeCosine is the cosine of 30 degrees. A normal within that angle of a polygon's front may have been meant for it.
const closeCosine = 0.866

// An inheritedNormal is the current normal that the next primitive gets if it sets none. The other fields
// describe its source: the primitive that set it.
type inheritedNormal struct {
	normal matrix.Vector

	// isConstant says that the source has no other normal.
	isConstant bool
	// fitted says that the normal fits all of the source's polygons. A constant normal that does not is taken as
	// deliberate: programs light grass and sprites that way.
	fitted    bool
	call      uintptr
	modelview matrix.Matrix
}

// NoteCurrentNormal takes the current normal at the end of a primitive whose directions are not examined.
func (d *Doctor) NoteCurrentNormal(currentNormal gpu.Vec4) {
	if currentNormal[vertex.OriginOfNormal] == vertex.Fresh {
		d.inherited = inheritedNormal{normal: matrix.XYZ(currentNormal)}
	}
}

// A side is where a polygon's normals should point.
type side struct {
	front  normals.Front
	unit   matrix.Vector
	either bool // the opposite direction is right too
}

// cosine returns the cosine of the angle between a normal and the side.
func (s *side) cosine(normal matrix.Vector) float32 {
	cosine := s.unit.Dot(normal.Unit())
	if s.either {
		return max(cosine, -cosine)
	}
	return cosine
}

func (s *side) fits(normal matrix.Vector) bool { return s.cosine(normal) > closeCosine }

func (s *side) judge(given [][3]float32) normals.Facing {
	facing := s.front.Judge(given)
	if facing == normals.Backward && s.either {
		return normals.Forward
	}
	return facing
}

// sides returns the function that gives a polygon's front, as GL takes it.
func (p *Primitive) sides() func(*polygon) side {
	mirrored := p.mirrored()
	// A program that shows only back faces, as in a mirror, may mean either side. And unless it culls or lights two
	// sides, it has no reason to follow a mirroring matrix with glFrontFace.
	either := p.CullFront || mirrored && !p.facingMatters()
	return func(g *polygon) side {
		front := g.front
		if p.FrontClockwise != mirrored {
			front = front.Opposite()
		}
		return side{front: front, unit: matrix.Vector(front.Vector()).Unit(), either: either}
	}
}

func (p *Primitive) facingMatters() bool { return p.CullBack || p.TwoSide }

// mirrored reports whether the matrices turn counter-clockwise into clockwise.
func (p *Primitive) mirrored() bool {
	// This is the sign of a determinant, whose rows are the gradients of clip x, of clip y and of the distance
	// from the eye. The last is clip w in a perspective view, and -z in eye space in an orthographic one.
	row := func(m *matrix.Matrix, i int) matrix.Vector { return matrix.Vector{m[i], m[4+i], m[8+i]} }
	view := row(&p.toClip, 3)
	if view == (matrix.Vector{}) {
		view = row(p.Modelview, 2).Times(-1)
	}
	return row(&p.toClip, 0).Unit().Cross(row(&p.toClip, 1).Unit()).Dot(view) > 0
}

// examineDirections adds a primitive's polygons to the object. It returns how many of its first vertices have a
// normal that is meant for other vertices. The lengths of those are not worth examining.
func (d *Doctor) examineDirections(p *Primitive) (misplaced int) {
	count := p.count()
	first := p.normal(0)
	run := 1 // how many of the first vertices have that normal
	for run < count && p.normal(run) == first {
		run++
	}
	isConstant := run == count && first == p.normal(count)
	setsNoNormal := p.CurrentNormal[vertex.OriginOfNormal] == vertex.Spent
	inherits := isConstant && setsNoNormal && normals.Classify(first).HasDirection()
	// No Normal call before the first vertex, and one after the last, suggests that each call comes too late.
	endsWithNormal := first == d.inherited.normal && p.normal(count) != p.normal(count-1)

	part := d.partOfObject(p)
	sideOf := p.sides()
	fitted := true
	for g := range d.polygons(p) {
		s := sideOf(g)
		fitted = fitted && s.fits(first)
		if inherits && d.isStale(p, &s, first) {
			part.addStale(d, p, g, &s)
			misplaced = count
		} else {
			d.object.add(d, part, p, g, &s)
		}
	}
	if endsWithNormal {
		part.endWithNormal++
		misplaced = run
	}
	if !inherits {
		d.inherited = inheritedNormal{
			normal:     p.normal(count),
			isConstant: isConstant,
			fitted:     fitted,
			call:       d.site[0],
			modelview:  *p.Modelview,
		}
	}
	return misplaced
}

// isStale reports whether an inherited normal is wrong for a side, and not by the program's choice.
func (d *Doctor) isStale(p *Primitive, s *side, normal matrix.Vector) bool {
	source := &d.inherited
	isSameObject := source.call == d.site[0] || source.modelview == *p.Modelview
	if source.isConstant && isSameObject {
		// Many polygons may share one normal. If the negated normal fits this one, the fault is in its winding.
		return source.fitted && !s.fits(normal) && !s.fits(normal.Times(-1))
	}
	return !s.fits(normal)
}
