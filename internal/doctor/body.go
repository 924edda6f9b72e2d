package doctor

import (
	"math"
	"slices"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/internal/doctor/normals"
)

const (
	// leastShare of an area must be wrong for a report. One face of a cube is enough.
	leastShare = 0.1
	// mostly is the share of the wrong polygons that a cause must explain.
	mostly = 0.75
)

// A body is the polygons drawn in a row under one modelview. Directions are judged for a body as a whole, because
// nearly every real model has a few stray polygons, which harm nothing, and because one polygon does not show its cause.
type body struct {
	modelview matrix.Matrix
	parts     []*part
	area      float32

	// facingMatters says that culling or two-sided lighting looked at a wrong winding.
	facingMatters bool
	// reversedArea is that of the polygons whose normals would fit if they were negated.
	reversedArea float32
	// These add up the polygons whose normals go against their winding, each weighed by its area.
	againstArea      float32
	origin           matrix.Vector // a corner of the first
	centre, outwards matrix.Vector
	flux             float32

	// The polygon before, and its part if its normals were wrong and no others have come since.
	lastSide   side
	lastNormal matrix.Vector
	waiting    *part
}

// A part is what one site has drawn of a body.
type part struct {
	site callsite.Site
	area float32

	stale, wrong, against tally // wrong is in the plane or against
	// Of the wrong polygons, so many are fitted by the next normal to be given, and so many have the normal of the
	// polygon before although they lie at an angle to it.
	fitNext, keepNormal int

	// trailing counts the primitives that end with a normal. If each vertex took the next one's, the cosines between
	// the normals and their polygons would come to lateGain more.
	trailing int
	lateGain float32
	all      tally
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
		t.normal, t.front = p.normal(g.provoking), s.unit
	}
	t.count++
	t.area += areaOf(g)
	if d.page != nil {
		t.marks.add(p, g)
	}
}

func areaOf(g *polygon) float32 { return matrix.Vector(g.front.Vector()).Length() }

func (d *Doctor) partOfBody(p *Primitive) *part {
	b := &d.body
	if b.modelview != *p.Modelview {
		d.settleBody()
		b.modelview = *p.Modelview
	}
	index := slices.IndexFunc(b.parts, func(other *part) bool { return other.site == d.site })
	if index < 0 {
		index = len(b.parts)
		b.parts = append(b.parts, &part{site: d.site})
	}
	return b.parts[index]
}

func (t *part) addStale(d *Doctor, p *Primitive, g *polygon, s *side) {
	t.area += areaOf(g)
	t.stale.add(d, p, g, s)
}

func (b *body) add(d *Doctor, t *part, p *Primitive, g *polygon, s *side) {
	area := areaOf(g)
	normal := p.normal(g.provoking)
	facing := s.judge(g.normals)
	b.area, t.area = b.area+area, t.area+area
	t.all.add(d, p, g, s)
	for _, corner := range g.corners {
		t.lateGain += (s.cosine(p.normal(corner+1)) - s.cosine(p.normal(corner))) / float32(len(g.corners))
	}
	if b.waiting != nil && facing != normals.Forward && b.lastSide.fits(normal) {
		b.waiting.fitNext++
	}
	b.waiting = nil
	if facing != normals.Forward {
		t.wrong.add(d, p, g, s)
		if turn := b.lastSide.unit.Dot(s.unit); normal == b.lastNormal && max(turn, -turn) < closeCosine {
			t.keepNormal++
		}
		if last := slices.Max(g.corners); last+1 == p.count() && p.normal(last+1) != p.normal(last) && s.fits(p.normal(last+1)) {
			t.fitNext++
		} else {
			b.waiting = t
		}
	}
	if facing == normals.Backward {
		t.against.add(d, p, g, s)
		b.addAgainst(p, g, s.unit.Times(-area))
		var sum matrix.Vector
		for _, n := range g.normals {
			sum = sum.Minus(matrix.Vector(n).Unit())
		}
		if s.fits(sum) {
			b.reversedArea += area
		}
	}
	b.lastSide = *s
	b.lastNormal = normal
}

// addAgainst takes a polygon, and a vector on the side of its normals that is as long as its area.
func (b *body) addAgainst(p *Primitive, g *polygon, outwards matrix.Vector) {
	if b.againstArea == 0 {
		b.origin = p.position(g.provoking)
	}
	place := p.position(g.provoking).Minus(b.origin)
	area := outwards.Length()
	b.againstArea += area
	b.facingMatters = b.facingMatters || p.facingMatters()
	b.centre = b.centre.Plus(place.Times(area))
	b.outwards = b.outwards.Plus(outwards)
	b.flux += place.Dot(outwards)
}

// isSolid reports whether the wrongly wound polygons enclose a volume, with their normals pointing out
// of it. Then the normals are right, and the winding has no effect unless facing matters.
func (b *body) isSolid() bool {
	volume := b.flux - b.centre.Times(1/b.againstArea).Dot(b.outwards)
	return float64(volume) > 0.001*math.Pow(float64(b.againstArea), 1.5)
}

// settleBody names the cause for each part, and starts a new body.
func (d *Doctor) settleBody() {
	b := &d.body
	// Rough normals put a few polygons past the limit at all angles, and to negate those would mend nothing.
	isWound := b.reversedArea >= leastShare*b.area || b.againstArea >= b.area/2
	windingShows := b.againstArea > 0 && isWound && (b.facingMatters || !b.isSolid())
	for _, t := range b.parts {
		matters := func(wrong *tally) bool { return wrong.count > 0 && wrong.area >= leastShare*t.area }
		if matters(&t.stale) {
			d.note(staleNormal, t, &t.stale)
		}
		switch wrong := float32(t.wrong.count); {
		case matters(&t.wrong) && float32(t.fitNext) >= mostly*wrong:
			d.note(lateNormal, t, &t.wrong)
		case t.trailing > 0 && t.gainsByShifting():
			d.note(lateNormal, t, &t.all)
		case !windingShows || !matters(&t.against):
		case float32(t.keepNormal) >= wrong/3: // as in a display list, which has given each vertex the inherited normal
			d.note(staleNormal, t, &t.wrong)
		default:
			d.note(againstWinding, t, &t.against)
		}
	}
	*b = body{parts: b.parts[:0]}
}

// gainsByShifting finds smooth normals that each follow their vertex, and so are all a little off.
func (t *part) gainsByShifting() bool {
	const leastGain = 0.005 // what a tilt of six degrees loses
	return t.lateGain > leastGain*float32(t.all.count)
}

func (d *Doctor) note(k kind, t *part, polygons *tally) {
	example := func() string {
		return "a polygon that faces " + format(polygons.front) + " has the normal " + format(polygons.normal)
	}
	if f := d.find(k, t.site, example); f != nil {
		f.count += polygons.count
		f.marks.merge(&polygons.marks)
	}
}
