package doctor

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/internal/doctor/normals"
)

const (
	// minWrongShare is the fraction of an area that must be wrong for a report. One face of a cube is enough.
	minWrongShare = 0.1
	// minExplainedShare is the fraction of the wrong polygons that a cause must explain.
	minExplainedShare = 0.75
)

// An object is a run of polygons that are drawn under one modelview matrix.
//
// The directions of normals are judged for a whole object. Nearly every real model has a few harmless wrong
// polygons, and a single polygon does not show why it is wrong.
type object struct {
	modelview matrix.Matrix
	parts     []*part
	area      float32

	// facingMatters is set if a backward polygon is drawn with culling or two-sided lighting.
	facingMatters bool
	// negatedFitArea is the area of the polygons whose normals would fit if they were negated.
	negatedFitArea float32

	// The backward polygons are those whose normals go against their winding. These are sums over them, weighted
	// by area, from which enclosesVolume works.
	backwardArea float32
	origin       matrix.Vector // a corner of the first one; positions are relative to it
	positionSum  matrix.Vector
	outwardSum   matrix.Vector
	flux         float32 // the sum of position · outward

	// The previous polygon.
	lastSide      side
	lastNormal    matrix.Vector
	lastWrongPart *part // its part if its normals are wrong and the next normal may still fit it, or else nil
}

// A part is what one call site has drawn of an object.
type part struct {
	site callsite.Site
	area float32

	stale    tally // the polygons that inherit a normal which does not fit them
	all      tally // all others
	wrong    tally // those of all whose normals are backward or in their plane
	backward tally // those of all whose normals are backward

	// fitNextNormal counts the wrong polygons that the next normal fits.
	fitNextNormal int
	// keepLastNormal counts the wrong polygons that have the previous polygon's normal, but lie at an angle to it.
	keepLastNormal int

	// endWithNormal counts the primitives that have a Normal call after their last vertex.
	endWithNormal int
	// shiftGain is how much the cosines between normals and polygons would grow in sum, if each vertex took the
	// normal of the next.
	shiftGain float32
}

// A tally adds up polygons.
type tally struct {
	count         int
	area          float32
	normal, front matrix.Vector // of the first
	marks         marks
}

func (t *tally) add(d *Doctor, p *Primitive, g *polygon, s *side) {
	if t.count == 0 {
		t.normal = p.normal(g.provoking)
		t.front = s.unit
	}
	t.count++
	t.area += areaOf(g)
	if d.page != nil {
		t.marks.add(p, g)
	}
}

func areaOf(g *polygon) float32 { return matrix.Vector(g.front.Vector()).Length() }

// partOfObject returns the part that a primitive belongs to. A new modelview matrix starts a new object.
func (d *Doctor) partOfObject(p *Primitive) *part {
	o := &d.object
	if o.modelview != *p.Modelview {
		d.finishObject()
		o.modelview = *p.Modelview
	}
	index := slices.IndexFunc(o.parts, func(other *part) bool { return other.site == d.site })
	if index < 0 {
		index = len(o.parts)
		o.parts = append(o.parts, &part{site: d.site})
	}
	return o.parts[index]
}

func (t *part) addStale(d *Doctor, p *Primitive, g *polygon, s *side) {
	t.area += areaOf(g)
	t.stale.add(d, p, g, s)
}

// add judges one polygon, and adds it to the sums of the object and of its part.
func (o *object) add(d *Doctor, part *part, p *Primitive, g *polygon, s *side) {
	area := areaOf(g)
	normal := p.normal(g.provoking)
	facing := s.judge(g.normals)
	isWrong := facing != normals.Forward
	o.area += area
	part.area += area
	part.all.add(d, p, g, s)
	for _, corner := range g.corners {
		gain := s.cosine(p.normal(corner+1)) - s.cosine(p.normal(corner))
		part.shiftGain += gain / float32(len(g.corners))
	}
	if o.lastWrongPart != nil && isWrong && o.lastSide.fits(normal) {
		o.lastWrongPart.fitNextNormal++
	}
	o.lastWrongPart = nil
	if isWrong {
		o.addWrong(d, part, p, g, s)
	}
	if facing == normals.Backward {
		part.backward.add(d, p, g, s)
		o.addBackward(p, g, s.unit.Times(-area))
		var negatedSum matrix.Vector
		for _, n := range g.normals {
			negatedSum = negatedSum.Minus(matrix.Vector(n).Unit())
		}
		if s.fits(negatedSum) {
			o.negatedFitArea += area
		}
	}
	o.lastSide = *s
	o.lastNormal = normal
}

// addWrong looks for signs that a wrong polygon's Normal call is missing, or comes after its vertices.
func (o *object) addWrong(d *Doctor, part *part, p *Primitive, g *polygon, s *side) {
	part.wrong.add(d, p, g, s)
	cosine := o.lastSide.unit.Dot(s.unit)
	isAtAnAngle := max(cosine, -cosine) < closeCosine
	if isAtAnAngle && p.normal(g.provoking) == o.lastNormal {
		part.keepLastNormal++
	}
	last := slices.Max(g.corners)
	next := p.normal(last + 1)
	endsWithNormal := last+1 == p.count() && next != p.normal(last)
	if endsWithNormal && s.fits(next) {
		part.fitNextNormal++
	} else {
		o.lastWrongPart = part
	}
}

// addBackward adds a backward polygon to the sums. Outward is on the side of its normals, and as long as its area.
func (o *object) addBackward(p *Primitive, g *polygon, outward matrix.Vector) {
	if o.backwardArea == 0 {
		o.origin = p.position(g.provoking)
	}
	position := p.position(g.provoking).Minus(o.origin)
	area := outward.Length()
	o.backwardArea += area
	o.facingMatters = o.facingMatters || p.facingMatters()
	o.positionSum = o.positionSum.Plus(position.Times(area))
	o.outwardSum = o.outwardSum.Plus(outward)
	o.flux += position.Dot(outward)
}

// enclosesVolume reports whether the backward polygons enclose a volume, with their normals pointing out of it.
// Then the normals are right, and the wrong winding has no effect unless facing matters.
func (o *object) enclosesVolume() bool {
	// By the divergence theorem, the flux of the positions about the centroid is proportional to the volume.
	centroid := o.positionSum.Times(1 / o.backwardArea)
	volume := o.flux - centroid.Dot(o.outwardSum)
	return float64(volume) > 0.001*math.Pow(float64(o.backwardArea), 1.5)
}

// hasVisibleWindingFault reports whether the normals go against the winding in a way that spoils the picture.
func (o *object) hasVisibleWindingFault() bool {
	// Noisy normals make a few polygons backward by chance. Negating those would not make them fit.
	isSystematic := o.negatedFitArea >= minWrongShare*o.area || o.backwardArea >= o.area/2
	return o.backwardArea > 0 && isSystematic && (o.facingMatters || !o.enclosesVolume())
}

// finishObject records the cause of each part's wrong normals, and starts a new object.
func (d *Doctor) finishObject() {
	o := &d.object
	hasWindingFault := o.hasVisibleWindingFault()
	for _, part := range o.parts {
		if part.isSignificant(&part.stale) {
			d.note(staleNormal, part, &part.stale)
		}
		wrong := float32(part.wrong.count)
		switch {
		case part.isSignificant(&part.wrong) && float32(part.fitNextNormal) >= minExplainedShare*wrong:
			d.note(lateNormal, part, &part.wrong)
		case part.endWithNormal > 0 && part.gainsByShifting():
			d.note(lateNormal, part, &part.all)
		case !hasWindingFault || !part.isSignificant(&part.backward):
			// There is nothing to report.
		case float32(part.keepLastNormal) >= wrong/3:
			// This finds a stale normal in a display list, where each vertex has a copy of the inherited one.
			d.note(staleNormal, part, &part.wrong)
		default:
			d.note(againstWinding, part, &part.backward)
		}
	}
	*o = object{parts: o.parts[:0]}
}

// isSignificant reports whether some polygons cover enough of the part to be worth a report.
func (t *part) isSignificant(polygons *tally) bool {
	return polygons.count > 0 && polygons.area >= minWrongShare*t.area
}

// gainsByShifting detects smooth normals that each come after their vertex, and so are all slightly wrong.
func (t *part) gainsByShifting() bool {
	const minGain = 0.005 // 1 minus the cosine of six degrees
	return t.shiftGain > minGain*float32(t.all.count)
}

func (d *Doctor) note(k kind, part *part, polygons *tally) {
	example := func() string {
		return "a polygon that faces " + format(polygons.front) + " has the normal " + format(polygons.normal)
	}
	if f := d.find(k, part.site, example); f != nil {
		f.count += polygons.count
		f.marks.merge(&polygons.marks)
	}
}
