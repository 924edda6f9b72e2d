package translate

import (
	"math"

	"github.com/glvk/glvk/internal/clip"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/matrix"
	"github.com/glvk/glvk/internal/vertex"
)

// An outline is a point or a segment that needs to know more than its own vertices say: it is part
// of an unfilled polygon, or it is flat-shaded or stippled, or it is wider or smoother than the
// device can draw. The CPU works that out from positions alone, and stores each vertex again with
// four extra inputs:
//
//	shape           the segment's ends in the window
//	adjustment      the stipple count at its start; a depth offset; a shift, in pixels or point sizes
//	shade position  where the vertex is lit, which under flat shading is at the provoking vertex
//	shade normal    the normal there, and 1 if the polygon faces back
//
// Lighting, normals included, is still the vertex shader's work.
type outline struct {
	source  []gpu.Vec4 // the primitive's vertices
	corners []int
	clipped []gpu.Vec4 // the corners in clip coordinates
	toClip  matrix.Matrix
	clipper clip.Clipper

	provoking                        int
	backFacing, depthOffset, stipple float32
}

// drawOutlines replaces the pending vertices with outlines, and with the polygons that stay filled.
func (t *Translator) drawOutlines(count int) {
	o, mode := &t.outline, t.primitive.mode
	o.source = append(emptied(o.source), t.batch.Vertices[t.primitive.start:]...)
	t.batch.Vertices = t.batch.Vertices[:t.primitive.start]
	for i, column := range t.record[:4] {
		copy(o.toClip[4*i:], column[:])
	}
	o.backFacing, o.depthOffset, o.stipple = 0, 0, 0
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
		}
	}
}

func (t *Translator) sourceVertex(i int) []gpu.Vec4 { return t.outline.source[i*t.stride:][:t.stride] }

func (t *Translator) clipPosition(i int) gpu.Vec4 {
	return t.outline.toClip.Apply(t.sourceVertex(i)[vertex.Position])
}

func (t *Translator) window(point gpu.Vec4) gpu.Vec4 {
	d := &t.setup.Dynamic
	return clip.Window(point, d.Viewport, d.Near, d.Far)
}

// outlinePolygon follows section 3.5.4.
func (t *Translator) outlinePolygon(mode vertex.Mode) {
	o, s := &t.outline, &t.setup
	o.clipped = o.clipped[:0]
	for _, corner := range o.corners {
		o.clipped = append(o.clipped, t.clipPosition(corner))
	}
	style, culled := s.Front, s.Dynamic.CullFront
	o.backFacing, o.depthOffset = 0, 0
	if area := clip.Area(o.clipped); area < 0 != s.Dynamic.FrontClockwise {
		style, culled, o.backFacing = s.Back, s.Dynamic.CullBack, 1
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
	for i, corner := range o.corners {
		switch {
		case mode.HasEdgeFlags() && t.sourceVertex(corner)[vertex.EdgeFlag][0] == 0:
		case style == gpu.Points:
			t.outlinePoint(corner)
		default:
			t.outlineSegment(corner, o.corners[(i+1)%len(o.corners)])
		}
	}
}

// fillPolygon draws the corners as a fan about the provoking vertex.
func (t *Translator) fillPolygon() {
	o, start, first := &t.outline, len(t.batch.Vertices), 0
	for o.corners[first] != o.provoking {
		first++
	}
	for i := range o.corners {
		t.batch.Vertices = append(t.batch.Vertices, t.sourceVertex(o.corners[(first+i)%len(o.corners)])...)
	}
	base := t.join(kind{topology: gpu.Triangles}, start, t.primitive.manyObjects)
	t.batch.Indices = appendIndices(t.batch.Indices, vertex.Polygon, base, len(o.corners))
}

// polygonOffset returns the offset of section 3.5.5 in normalized device coordinates.
func (t *Translator) polygonOffset() float32 {
	// The least step that both a 24-bit depth buffer and a float32 near 1 resolve.
	const resolution = 1.0 / (1 << 23)
	corners, s := t.outline.clipped, &t.setup
	var plane matrix.Vector
	origin := matrix.XYZ(t.window(corners[0]))
	for i := 2; i < len(corners); i++ {
		plane = plane.Plus(matrix.XYZ(t.window(corners[i-1])).Minus(origin).Cross(matrix.XYZ(t.window(corners[i])).Minus(origin)))
	}
	offset, depthRange := s.OffsetUnits*resolution, s.Dynamic.Far-s.Dynamic.Near
	if plane[2] != 0 {
		offset += s.OffsetFactor * max(abs(plane[0]/plane[2]), abs(plane[1]/plane[2]))
	}
	if depthRange == 0 {
		return 0
	}
	return 2 * offset / depthRange
}

func (t *Translator) outlinePoint(i int) {
	start := len(t.batch.Vertices)
	if t.setup.PointFeatures&gpu.PointQuad == 0 {
		t.storeOutlineVertex(i, gpu.Vec4{}, 0, 0)
		t.joinOutline(gpu.Points, vertex.Points, start, 1)
	} else if t.outline.clipper.Point(&clip.Vertex{Clip: t.clipPosition(i)}) { // a point is clipped whole, by its centre
		for _, corner := range [4][2]float32{{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}} {
			t.storeOutlineVertex(i, gpu.Vec4{}, corner[0], corner[1])
		}
		t.joinOutline(gpu.Points, vertex.Quads, start, 4)
	}
}

func (t *Translator) outlineSegment(from, to int) {
	var shape gpu.Vec4
	if t.setup.linesNeedShape() {
		first, last := clip.Vertex{Clip: t.clipPosition(from)}, clip.Vertex{Clip: t.clipPosition(to)}
		if !t.outline.clipper.Segment(&first, &last) {
			return
		}
		a, b := t.window(first.Clip), t.window(last.Clip)
		shape = gpu.Vec4{a[0], a[1], b[0], b[1]}
	}
	width, height := abs(shape[2]-shape[0]), abs(shape[3]-shape[1])

	// Section 3.4.2 makes a wide line of thin ones, side by side along the minor axis.
	start, copies := len(t.batch.Vertices), max(t.setup.LineCopies, 1)
	for i := range copies {
		x, y := float32(0), float32(i)-float32(copies-1)/2
		if height > width {
			x, y = y, x
		}
		t.storeOutlineVertex(from, shape, x, y)
		t.storeOutlineVertex(to, shape, x, y)
	}
	t.joinOutline(gpu.Lines, vertex.Lines, start, 2*copies)

	if period := 16 * float64(t.fragmentUniforms.LineStippleFactor); period > 0 {
		t.outline.stipple = float32(math.Mod(float64(t.outline.stipple)+math.Round(float64(max(width, height))), period))
	}
}

func (t *Translator) storeOutlineVertex(i int, shape gpu.Vec4, shiftX, shiftY float32) {
	o := &t.outline
	v := extend(&t.batch.Vertices, t.stride+extraInputs[outlineLayout])
	copy(v, t.sourceVertex(i))
	shaded := t.sourceVertex(i)
	if t.setup.Pipeline.Shader.Features&gpu.FlatShading != 0 {
		shaded = t.sourceVertex(o.provoking)
		v[vertex.Normal][3] = shaded[vertex.Normal][3]
		for slot := range (t.setup.Used & (1<<vertex.Color | 1<<vertex.SecondaryColor)).All {
			v[slot] = shaded[slot]
		}
	}
	extra := v[t.stride:]
	extra[0], extra[1] = shape, gpu.Vec4{o.stipple, o.depthOffset, shiftX, shiftY}
	extra[2], extra[3] = shaded[vertex.Position], matrix.XYZ(shaded[vertex.Normal]).With(o.backFacing)
}

func (t *Translator) joinOutline(topology gpu.Topology, mode vertex.Mode, start, count int) {
	base := t.join(kind{topology, outlineLayout}, start, t.primitive.manyObjects)
	t.batch.Indices = appendIndices(t.batch.Indices, mode, base, count)
}

func abs(x float32) float32 { return max(x, -x) }
