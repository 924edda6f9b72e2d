package doctor

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor/normals"
)

// closeCosine is that of 30 degrees. A normal within that angle of a polygon's front may have been meant for it.
const closeCosine = 0.866

// A leftover is the normal that the latest primitive left current, with what is known of the primitive that gave it.
type leftover struct {
	normal matrix.Vector

	// isConstant says that the giver had no other normal. If that did not fit it, the program chose the normal for the
	// light that it gives, as for grass or a sprite.
	isConstant, fitted bool
	call               uintptr
	modelview          matrix.Matrix
}

// Pass takes the current normal at the end of a primitive whose directions are not examined.
func (d *Doctor) Pass(currentNormal gpu.Vec4) {
	if currentNormal[vertex.OriginOfNormal] == vertex.Fresh {
		d.leftover = leftover{normal: matrix.XYZ(currentNormal)}
	}
}

// A side is where a polygon's normals should point.
type side struct {
	front  normals.Front
	unit   matrix.Vector
	either bool // the back will do as well
}

// cosine compares a normal with the side.
func (s *side) cosine(normal matrix.Vector) float32 {
	cosine := s.unit.Dot(normal.Unit())
	if s.either {
		return max(cosine, -cosine)
	}
	return cosine
}

func (s *side) fits(normal matrix.Vector) bool { return s.cosine(normal) > closeCosine }

func (s *side) judge(given [][3]float32) normals.Facing {
	if facing := s.front.Judge(given); facing != normals.Backward || !s.either {
		return facing
	}
	return normals.Forward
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
	// The rows for x and y, and the direction of view: growing w, or -z in the eye if w is constant.
	row := func(m *matrix.Matrix, i int) matrix.Vector { return matrix.Vector{m[i], m[4+i], m[8+i]} }
	view := row(&p.toClip, 3)
	if view == (matrix.Vector{}) {
		view = row(p.Modelview, 2).Times(-1)
	}
	return row(&p.toClip, 0).Unit().Cross(row(&p.toClip, 1).Unit()).Dot(view) > 0
}

// examineDirections adds a primitive's polygons to the body. It returns how many of its first vertices have a normal
// that was meant for something else, and whose length is therefore beside the point.
func (d *Doctor) examineDirections(p *Primitive) (misplaced int) {
	count := p.count()
	first := p.normal(0)
	run := 1
	for run < count && p.normal(run) == first {
		run++
	}
	inherits := run == count && p.CurrentNormal[vertex.OriginOfNormal] == vertex.Spent && first == p.normal(count) && normals.Classify(first).HasDirection()
	// Giving a normal that no vertex takes, and none before the first vertex, is the mark of normals that come late.
	trails := first == d.leftover.normal && p.normal(count) != p.normal(count-1)

	part := d.partOfBody(p)
	sideOf := p.sides()
	fitted := true
	for g := range d.polygons(p) {
		s := sideOf(g)
		fitted = fitted && s.fits(first)
		if inherits && d.isStale(p, &s, first) {
			part.addStale(d, p, g, &s)
			misplaced = count
		} else {
			d.body.add(d, part, p, g, &s)
		}
	}
	if trails {
		part.trailing++
		misplaced = run
	}
	if !inherits {
		d.leftover = leftover{
			normal:     p.normal(count),
			isConstant: run == count && first == p.normal(count),
			fitted:     fitted,
			call:       d.site[0],
			modelview:  *p.Modelview,
		}
	}
	return misplaced
}

// isStale reports whether an inherited normal is wrong for a side, and not by the program's choice.
func (d *Doctor) isStale(p *Primitive, s *side, normal matrix.Vector) bool {
	giver := &d.leftover
	if sameObject := giver.isConstant && (giver.call == d.site[0] || giver.modelview == *p.Modelview); sameObject {
		// One normal for many polygons is fine, and if one is parallel to it but faces away, its winding is at fault.
		return giver.fitted && !s.fits(normal) && !s.fits(normal.Times(-1))
	}
	return !s.fits(normal)
}
