package translate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// An outline is a point or a segment that needs to know more than its own vertices say: it is part
// of an unfilled polygon, or it is stippled, or it is wider or smoother than the device can draw. The CPU
// works that out from positions alone, and stores each vertex with four extra inputs:
//
//	shape           the segment's ends in the window
//	adjustment      the stipple count at its start; a depth offset; a shift, in pixels or point sizes
//	shade position  where the vertex is lit, which under flat shading is at the provoking vertex
//	shade normal    the normal there, and 1 if the polygon faces back
//
// Lighting, normals included, is still the vertex shader's work.
type outline struct {
	corners []int
	edges   []edge
	spare   []edge
	clipped []gpu.Vec4 // the corners in clip coordinates
	toClip  matrix.Matrix
	// placed is empty without a vertex program. With one it has what Device.Place says of each deferred vertex.
	placed  [][2]gpu.Vec4
	clipper clip.Clipper
	// records is nil if all vertices have the current object record.
	records *vertexList
	form    form

	provoking                        int
	backFacing, depthOffset, stipple float32
}

// An edge of a polygon runs from a deferred vertex to that of the next edge.
type edge struct {
	from     int
	boundary bool
}

// drawOutlines draws the deferred vertices as outlines, and as the polygons that stay filled.
func (t *Translator) drawOutlines(count int) {
	o := &t.outline
	mode := t.primitive.mode
	copy(o.toClip[:], floatsOf(t.record))
	o.backFacing = 0
	o.depthOffset = 0
	o.stipple = 0
	o.records = nil
	o.form = outlineForm
	if t.primitive.manyObjects {
		o.records = &t.deferred
	}
	o.placed = o.placed[:0]
	for i := 0; i < count && t.setup.has(gpu.VertexProgram); i++ {
		position, planes := t.Device.Place(t.deferred.vertex(i))
		o.placed = append(o.placed, [2]gpu.Vec4{position, planes})
	}
	for i := range mode.Primitives(count) {
		o.corners, o.provoking = mode.Corners(o.corners[:0], i, count)
		if mode != vertex.LineStrip && mode != vertex.LineLoop {
			o.stipple = 0
		}
		switch mode.Topology() {
		case gpu.Points:
			t.outlinePoint(o.corners[0])
		case gpu.Lines:
			t.outlineSegment(o.corners[0], o.corners[1])
		default:
			t.outlinePolygon(mode)
			t.deferred.vertices = t.deferred.vertices[:count*t.deferred.stride]
			o.placed = o.placed[:min(count, len(o.placed))]
		}
		if t.Full() {
			t.Flush()
		}
	}
}

func (t *Translator) clipPosition(i int) gpu.Vec4 {
	if placed := t.outline.placed; len(placed) > 0 {
		return placed[i][0]
	}
	return t.outline.toClip.Apply(t.deferred.vertex(i)[vertex.Position])
}

func (t *Translator) window(point gpu.Vec4) gpu.Vec4 {
	d := &t.setup.Dynamic
	return clip.Window(point, d.Viewport, d.Near, d.Far)
}

// outlinePolygon follows section 3.5.4.
func (t *Translator) outlinePolygon(mode vertex.Mode) {
	o := &t.outline
	s := &t.setup
	o.clipped = o.clipped[:0]
	for _, corner := range o.corners {
		o.clipped = append(o.clipped, t.clipPosition(corner))
	}
	style := s.Front
	culled := s.Dynamic.CullFront
	o.backFacing, o.depthOffset = 0, 0
	isClockwise := clip.Area(o.clipped) < 0
	if isClockwise != s.Dynamic.FrontClockwise {
		style = s.Back
		culled = s.Dynamic.CullBack
		o.backFacing = 1
	}
	if culled {
		return
	}
	if style == gpu.Triangles {
		t.fillPolygon()
		return
	}
	if s.OffsetOutlines[style] {
		o.depthOffset = t.polygonOffset()
	}
	o.edges = o.edges[:0]
	for _, corner := range o.corners {
		isBoundary := !mode.HasEdgeFlags() || t.deferred.vertex(corner)[vertex.EdgeFlag][0] != 0
		o.edges = append(o.edges, edge{from: corner, boundary: isBoundary})
	}
	for plane := range s.clipPlanes() {
		o.form = cutOutlineForm
		t.cutPolygon(t.uniforms.vertex.ClipPlanes[plane])
	}
	for i, e := range o.edges {
		switch {
		case !e.boundary:
		case style == gpu.Points:
			t.outlinePoint(e.from)
		default:
			t.outlineSegment(e.from, o.edges[(i+1)%len(o.edges)].from)
		}
	}
}

// cutPolygon keeps the part of the edges that a user's plane leaves. The edge along the plane is a boundary
// (section 2.12).
func (t *Translator) cutPolygon(plane gpu.Vec4) {
	o := &t.outline
	kept := o.spare[:0]
	for i, e := range o.edges {
		to := o.edges[(i+1)%len(o.edges)].from
		start := matrix.Dot4(plane, t.eyePosition(e.from))
		end := matrix.Dot4(plane, t.eyePosition(to))
		switch {
		case start >= 0 && end >= 0:
			kept = append(kept, e)
		case start >= 0:
			kept = append(kept, e, edge{t.addBetween(e.from, to, start/(start-end)), true})
		case end >= 0:
			kept = append(kept, edge{t.addBetween(to, e.from, end/(end-start)), e.boundary})
		}
	}
	o.edges, o.spare = kept, o.edges
}

// eyePosition returns the point that the user's planes clip.
func (t *Translator) eyePosition(i int) gpu.Vec4 {
	if placed := t.outline.placed; len(placed) > 0 {
		return placed[i][1]
	}
	return (*matrix.Matrix)(floatsOf(t.record[4:8])).Apply(t.deferred.vertex(i)[vertex.Position])
}

// addBetween adds a vertex a fraction of the way from one to another, and returns its number.
func (t *Translator) addBetween(from, to int, fraction float32) int {
	s := &t.deferred
	v := extend(&s.vertices, s.stride)
	a, b := s.vertex(from), s.vertex(to)
	for slot := range v {
		v[slot] = matrix.Lerp(a[slot], b[slot], fraction)
	}
	v[vertex.Normal][vertex.RecordOfVertex] = a[vertex.Normal][vertex.RecordOfVertex]
	if o := &t.outline; len(o.placed) > 0 {
		a, b := o.placed[from], o.placed[to]
		o.placed = append(o.placed, [2]gpu.Vec4{matrix.Lerp(a[0], b[0], fraction), matrix.Lerp(a[1], b[1], fraction)})
	}
	return s.count() - 1
}

// fillPolygon draws the corners as a fan about the provoking vertex.
func (t *Translator) fillPolygon() {
	o := &t.outline
	first := 0
	for o.corners[first] != o.provoking {
		first++
	}
	at := func(i int) corner { return corner{slots: t.deferred.vertex(o.corners[(first+i)%len(o.corners)])} }
	for i := 2; i < len(o.corners); i++ {
		t.emit(shape{topology: gpu.Triangles}, vertex.Polygon, o.records, at(0), at(i-1), at(i))
	}
}

// polygonOffset returns the offset of section 3.5.5 in normalized device coordinates.
func (t *Translator) polygonOffset() float32 {
	corners := t.outline.clipped
	s := &t.setup
	var plane matrix.Vector
	origin := matrix.XYZ(t.window(corners[0]))
	for i := 2; i < len(corners); i++ {
		first := matrix.XYZ(t.window(corners[i-1])).Minus(origin)
		second := matrix.XYZ(t.window(corners[i])).Minus(origin)
		plane = plane.Plus(first.Cross(second))
	}
	offset := s.OffsetUnits * gpu.DepthResolution
	depthRange := s.Dynamic.Far - s.Dynamic.Near
	if plane[2] != 0 {
		offset += s.OffsetFactor * max(abs(plane[0]/plane[2]), abs(plane[1]/plane[2]))
	}
	if depthRange == 0 {
		return 0
	}
	return 2 * offset / depthRange
}

func (t *Translator) outlinePoint(i int) {
	o := &t.outline
	slots := &t.scratch.held[0].attributes
	o.clipper.AnyDepth = t.setup.Pipeline.DepthClamp
	s := shape{gpu.Points, o.form}
	at := t.outlineCorner(i, gpu.Vec4{}, slots)
	if t.setup.PointFeatures&gpu.PointQuad == 0 {
		t.emit(s, vertex.Points, o.records, at)
	} else if o.clipper.Point(&clip.Vertex{Clip: t.clipPosition(i)}) { // a point is clipped whole, by its centre
		t.emit(s, vertex.Quads, o.records, at.shifted(-0.5, -0.5), at.shifted(0.5, -0.5), at.shifted(0.5, 0.5), at.shifted(-0.5, 0.5))
	}
}

func (t *Translator) outlineSegment(from, to int) {
	o := &t.outline
	var ends gpu.Vec4
	if t.setup.linesNeedShape() {
		first := clip.Vertex{Clip: t.clipPosition(from)}
		last := clip.Vertex{Clip: t.clipPosition(to)}
		o.clipper.AnyDepth = t.setup.Pipeline.DepthClamp
		if !o.clipper.Segment(&first, &last) {
			return
		}
		a, b := t.window(first.Clip), t.window(last.Clip)
		ends = gpu.Vec4{a[0], a[1], b[0], b[1]}
	}
	s := shape{gpu.Lines, o.form}
	held := &t.scratch.held
	a := t.outlineCorner(from, ends, &held[0].attributes)
	b := t.outlineCorner(to, ends, &held[1].attributes)
	if t.setup.LineCopies == 0 {
		t.emit(s, vertex.Lines, o.records, a, b)
	} else {
		x, y := t.halfWidth(ends)
		t.emit(s, vertex.Quads, o.records, a.shifted(-x, -y), b.shifted(-x, -y), b.shifted(x, y), a.shifted(x, y))
	}
	if period := 16 * float64(t.uniforms.fragment.LineStippleFactor); period > 0 {
		o.stipple = float32(math.Mod(float64(o.stipple)+fragmentsOf(ends), period))
	}
}

func isSteep(ends gpu.Vec4) bool { return abs(ends[3]-ends[1]) > abs(ends[2]-ends[0]) }

// halfWidth returns the way in pixels from a wide segment to its side. Section 3.4.2 widens an aliased one
// along the minor axis, and section 3.4.4 a multisampled one at right angles.
func (t *Translator) halfWidth(ends gpu.Vec4) (x, y float32) {
	half := float32(t.setup.LineCopies) / 2
	switch {
	case t.setup.Pipeline.Multisample:
		across := matrix.Vector{ends[1] - ends[3], ends[2] - ends[0]}.Unit().Times(half)
		return across[0], across[1]
	case isSteep(ends):
		return half, 0
	}
	return 0, half
}

// fragmentsOf returns how far a segment advances the stipple: by the pixel borders that it crosses along its
// major axis. A length would not do, since that of a short segment rounds to nothing. The fragment shader
// counts in the same way.
func fragmentsOf(ends gpu.Vec4) float64 {
	start, end := float64(ends[0]), float64(ends[2])
	if isSteep(ends) {
		start, end = float64(ends[1]), float64(ends[3])
	}
	if end < start {
		start, end = -start, -end
	}
	const slack = 1.0 / 512
	return math.Floor(end+slack) - math.Floor(start+slack)
}

// outlineCorner describes a deferred vertex. Under flat shading it needs slots of its own.
func (t *Translator) outlineCorner(i int, ends gpu.Vec4, slots *vertex.Attributes) corner {
	o := &t.outline
	v, shaded := t.deferred.vertex(i), t.deferred.vertex(i)
	if t.setup.has(gpu.FlatShading) {
		v = slots[:copy(slots[:], v)]
		shaded = t.deferred.vertex(o.provoking)
		takeFlatShading(v, shaded, t.setup.Used)
	}
	return corner{slots: v, extra: [...]gpu.Vec4{
		ends,
		{o.stipple, o.depthOffset},
		shaded[vertex.Position],
		matrix.XYZ(shaded[vertex.Normal]).With(o.backFacing),
	}}
}

// takeFlatShading gives a vertex the colours and the object of the one that provokes its primitive.
func takeFlatShading(v, provoking []gpu.Vec4, used vertex.Set) {
	v[vertex.Normal][vertex.RecordOfVertex] = provoking[vertex.Normal][vertex.RecordOfVertex]
	for slot := range (used & (1<<vertex.Color | 1<<vertex.SecondaryColor)).All {
		v[slot] = provoking[slot]
	}
}

func (c corner) shifted(x, y float32) corner {
	c.extra[1][2], c.extra[1][3] = x, y
	return c
}

func abs(x float32) float32 { return max(x, -x) }
