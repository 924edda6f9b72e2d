package translate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// Faces are the outlines of polygons that do not change. Each vertex carries the plane of its polygon, from
// which the vertex shader finds the facing and the polygon offset under any matrix. So they are built once,
// and stay on the device.
//
// A vertex has the given attributes in full, and then that plane. Under flat shading the provoking vertex's
// position and normal follow.
type faces struct {
	layout vertex.Layout
	style  vertex.Style
	flat   bool

	floats  []float32
	corners []int
	polygon []vertex.Attributes
}

func (t *Translator) newFaces(given vertex.Set) faces {
	return faces{
		layout: vertex.NewLayout(given&vertex.Shaded, given),
		style:  t.routes.style,
		flat:   t.setup.has(gpu.FlatShading),
	}
}

// drawsFaces reports whether polygons that have no route can be faces.
func (t *Translator) drawsFaces(topology gpu.Topology, given vertex.Set, current *vertex.Attributes) bool {
	return t.routes.faces && topology == gpu.Triangles && (given.Has(vertex.EdgeFlag) || current[vertex.EdgeFlag][0] != 0)
}

func (f *faces) stride() int {
	if f.flat {
		return int(f.layout.Floats) + 12
	}
	return int(f.layout.Floats) + 4
}

func (f *faces) result() (data []byte, vertices int) {
	return raw.Bytes(f.floats), len(f.floats) / f.stride()
}

// add appends the outlines of some elements.
func (f *faces) add(mode vertex.Mode, arrays *vertex.Arrays, given vertex.Set, e *vertex.Elements) {
	for i := range mode.Primitives(e.Count()) {
		var provoking, shaded int
		f.corners, provoking = mode.Corners(f.corners[:0], i, e.Count())
		f.polygon = f.polygon[:0]
		for k, corner := range f.corners {
			v := vertex.Initial()
			for slot := range given.All {
				v[slot] = arrays.Slots[slot].Fetch(e.At(corner))
			}
			f.polygon = append(f.polygon, v)
			if corner == provoking {
				shaded = k
			}
		}
		plane := planeOf(f.polygon)
		for k := range f.polygon {
			if mode.HasEdgeFlags() && f.polygon[k][vertex.EdgeFlag][0] == 0 {
				continue
			}
			f.addVertex(f.polygon[k], &f.polygon[shaded], plane)
			if f.style == vertex.Edges {
				f.addVertex(f.polygon[(k+1)%len(f.polygon)], &f.polygon[shaded], plane)
			}
		}
	}
}

func (f *faces) addVertex(v vertex.Attributes, shaded *vertex.Attributes, plane gpu.Vec4) {
	if f.flat {
		takeFlatShading(v[:], shaded[:], f.layout.Slots)
	}
	out := extend(&f.floats, f.stride())
	f.layout.Pack(out, v[:], 0)
	copy(out[f.layout.Floats:], floatsOf([]gpu.Vec4{plane, shaded[vertex.Position], shaded[vertex.Normal]}))
}

// planeOf sums the four-dimensional cross products of a polygon's triangles. The polygon's area in the window
// has the sign of its product with the cross product of the rows x, y and w of the matrix, flat or not.
func planeOf(polygon []vertex.Attributes) (plane gpu.Vec4) {
	var sum [4]float64
	for i := 2; i < len(polygon); i++ {
		a := &polygon[0][vertex.Position]
		b := &polygon[i-1][vertex.Position]
		c := &polygon[i][vertex.Position]
		for left := range sum { // the minor that leaves out one component
			x := (left + 1) % 4
			y := (left + 2) % 4
			z := (left + 3) % 4
			pair := func(j, k int) float64 { return float64(b[j])*float64(c[k]) - float64(b[k])*float64(c[j]) }
			sum[left] += float64(a[x])*pair(y, z) + float64(a[y])*pair(z, x) + float64(a[z])*pair(x, y)
		}
	}
	largest := max(math.Abs(sum[0]), math.Abs(sum[1]), math.Abs(sum[2]), math.Abs(sum[3]), math.SmallestNonzeroFloat64)
	for i := range plane {
		plane[i] = float32(sum[i] / largest)
	}
	return plane
}

// drawFaces draws faces that are on the device.
func (t *Translator) drawFaces(f *faces, buffer gpu.Buffer, vertices int, current *vertex.Attributes) {
	if vertices == 0 {
		return
	}
	in := t.newInputs(shape{f.style.Topology(vertex.Polygon), faceForm})
	l := &f.layout
	all := gpu.Input{Buffer: buffer, Stride: 4 * f.stride()}
	given := l.Slots & t.setup.Used
	in.setPacked(l, given, all)
	position := floatAt(all, l.Offsets[vertex.Position])
	normal := floatAt(all, l.Offsets[vertex.Normal])
	if f.flat {
		position = floatAt(all, l.Floats+4)
		normal = floatAt(all, l.Floats+8)
	}
	if !l.Slots.Has(vertex.Normal) {
		normal = t.constantInput(vertex.Normal, &current[vertex.Normal])
	}
	in.set(gpu.InputExtra, gpu.Float4, floatAt(all, l.Floats))
	in.set(gpu.InputExtra+2, gpu.Float4, position)
	in.set(gpu.InputExtra+3, gpu.Float3, normal)
	in.features = gpu.FacePlane
	t.drawRange(in, given, &gpu.Range{Count: int32(vertices)}, current)
}
