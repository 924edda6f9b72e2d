package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// scratch is memory that the translator keeps so that a frame allocates nothing.
type scratch struct {
	inputs    inputs
	arrays    vertex.Arrays
	floats    []float32
	positions []uint32
	held      [4]heldVertex
	closing   heldVertex // the first vertex of a loop that was split
}

// DrawArrays draws elements of vertex arrays. It reads client memory before it returns.
//
// Arrays that the device has are drawn from there. Others are copied as they are, unless they are so small
// that converting them, to merge with their neighbours, costs less than a draw.
func (t *Translator) DrawArrays(mode vertex.Mode, arrays *vertex.Arrays, elements *vertex.Elements, current *vertex.Attributes) {
	count := elements.Count()
	span := elements.Greatest - elements.Least + 1
	if mode.Primitives(count) == 0 {
		return
	}
	t.count(mode, count)
	given := arrays.Enabled & t.setup.Used
	resident := arrays.Draw(given, min(span, count))
	staticIndices := elements.Size == 0 || elements.Resident.Draw(len(elements.Indices))
	r, direct := t.routes.of(mode, mayHideEdges(given, current))
	switch {
	case t.defersAll():
		t.deferArrays(mode, arrays, given, elements, current)
	case !direct:
		isStatic := resident == given && staticIndices
		if isStatic && t.drawArrayFaces(mode, arrays, given, elements, current) {
			return
		}
		t.deferArrays(mode, arrays, given, elements, current)
	case t.merges(min(span, count), count, resident == given):
		t.mergeArrays(mode, r, arrays, given&vertex.Shaded, elements, current)
	default:
		var indices gpu.Range
		in := t.locateArrays(&indices, mode, r, arrays, given&vertex.Shaded, resident, elements)
		t.drawRange(in, given, &indices, current)
	}
}

func mayHideEdges(given vertex.Set, current *vertex.Attributes) bool {
	return given.Has(vertex.EdgeFlag) || current[vertex.EdgeFlag][0] == 0
}

// merges reports whether some vertices are better packed into the open draw than drawn where they are.
func (t *Translator) merges(vertices, indices int, onDevice bool) bool {
	const (
		// Copying fewer vertices than this costs less than a draw.
		fewVertices = 32
		// Meshes that the device has already are copied only to keep a draw open: small ones, and not without end.
		smallMeshVertices  = 96
		mostCopiedVertices = 512
	)
	d := &t.draws
	switch {
	case indices > 8*ownDrawVertices:
		return false
	case !t.Device.CheapDraws:
		return vertices < ownDrawVertices
	case onDevice:
		d.copiedVertices += vertices
		return d.open && vertices < smallMeshVertices && d.copiedVertices < mostCopiedVertices
	}
	return vertices < fewVertices
}

// packArrays packs elements in the order given, and returns their number.
func (t *Translator) packArrays(arrays *vertex.Arrays, given vertex.Set, e *vertex.Elements, current *vertex.Attributes) (vertices int) {
	full := vertex.NeedFull(t.setup.Used&^given, current[:])
	for slot := range (given & t.packer.layout.Short).All {
		if arrays.Slots[slot].Size > int(t.packer.layout.Sizes[slot]) {
			full = full.With(slot)
		}
	}
	t.widen(full)
	p := &t.packer
	l := &t.packer.layout
	vertices = e.Count()
	stride := int(l.Floats)
	t.prepareData(nil)
	// The columns are gathered in cached memory first. A stream may be write-combined, where scattered stores are slow.
	t.scratch.floats = t.scratch.floats[:0]
	floats := extend(&t.scratch.floats, vertices*stride)
	for slot := range l.Slots.All {
		column := vertex.Column{Floats: floats[l.Offsets[slot]:], Size: int(l.Sizes[slot]), Step: stride}
		if given.Has(slot) {
			arrays.Slots[slot].Gather(column, e)
		} else {
			column.Fill(&current[slot], vertices)
		}
	}
	vertex.Column{Floats: floats[l.Object:], Size: 1, Step: stride}.Fill(&gpu.Vec4{t.streams.data.position}, vertices)
	t.prepareVertices(stride, vertices)
	p.next += copy(p.floats[p.next:], floats)
	return vertices
}

func (t *Translator) mergeArrays(mode vertex.Mode, r route, arrays *vertex.Arrays, given vertex.Set, e *vertex.Elements, current *vertex.Attributes) {
	pattern := mode.Pattern(r.style)
	count := e.Count()
	indices := pattern.Count(count)
	// Packing the whole span keeps the sharing of vertices, unless the indices pick few from it.
	if span := e.Greatest - e.Least + 1; e.Size == 0 || span > count {
		vertices := t.packArrays(arrays, given, e, current)
		out, base := t.join(r.shape, vertices, indices, false)
		pattern.Fill16(out, indices, base)
		return
	}
	var whole vertex.Elements
	whole.SetRange(e.Least, e.Greatest-e.Least+1)
	vertices := t.packArrays(arrays, given, &whole, current)
	out, base := t.join(r.shape, vertices, indices, false)
	vertex.Pick(raw.View[uint16](out), t.positions(pattern, count), e, int(base)-e.Least)
}

// positions returns a pattern's indices for some vertices. They are valid until the next call.
func (t *Translator) positions(pattern *vertex.Pattern, vertices int) []uint32 {
	t.scratch.positions = pattern.Append32(emptied(t.scratch.positions), vertices)
	return t.scratch.positions
}

// locateArrays finds the inputs and the indices of arrays that get a draw of their own. The resident ones have been promoted to the device.
func (t *Translator) locateArrays(indices *gpu.Range, mode vertex.Mode, r route, arrays *vertex.Arrays, given, resident vertex.Set, e *vertex.Elements) *inputs {
	t.endOpenDraw()
	in := t.newInputs(r.shape)
	origin := 0
	streamed := given
	for slot := range (given & resident).All {
		if t.locateOnDevice(in, slot, &arrays.Slots[slot]) {
			streamed &^= 1 << slot
		}
	}
	switch count := e.Count(); {
	case streamed == 0:
	case e.Greatest-e.Least >= 4*count: // the indices pick few of many elements
		in.features = 0
		for slot := range given.All {
			t.streamConverted(in, slot, &arrays.Slots[slot], e)
		}
		e = &vertex.Elements{Greatest: count - 1}
	default:
		origin = e.Least
		for slot := range (given &^ streamed).All {
			in.places[vertex.InputOf[slot]].Offset += origin * in.places[vertex.InputOf[slot]].Stride
		}
		t.streamArrays(in, arrays, streamed, e)
	}
	var positions *vertex.Resident
	if streamed == 0 {
		positions = arrays.Slots[vertex.Position].Resident
	}
	t.findRange(indices, mode, r.style, e, origin, positions)
	return in
}

// endOpenDraw precedes other use of the stream of indices, where those of the open draw must follow each other.
func (t *Translator) endOpenDraw() {
	if t.draws.open {
		t.endDraw(&t.Stats.Breaks.Large)
	}
}

// locateOnDevice reports false if the device has no room for an array that is promoted.
func (t *Translator) locateOnDevice(in *inputs, slot int, a *vertex.Array) bool {
	format, mapping := a.DeviceFormat(slot, &t.Device.GeometryFeatures)
	place := gpu.Input{Offset: a.Offset, Stride: a.Stride}
	if format != gpu.Unused {
		place.Buffer = a.Resident.Whole(t.Device.Geometry)
	} else {
		format = floatFormat(a.Size)
		place = a.Resident.Converted(t.Device.Geometry, a)
	}
	if place.Buffer != nil {
		in.set(vertex.InputOf[slot], format, place)
		in.features |= mapping
	}
	return place.Buffer != nil
}

func (t *Translator) drawArrayFaces(mode vertex.Mode, arrays *vertex.Arrays, given vertex.Set, e *vertex.Elements, current *vertex.Attributes) bool {
	if !t.drawsFaces(mode.Topology(), given, current) {
		return false
	}
	f := t.newFaces(given)
	key := vertex.OutlineKey{Pattern: mode.Pattern(f.style), Flat: f.flat}
	buffer, vertices := arrays.Outline(t.Device.Geometry, key, given, e, func() ([]byte, int) {
		built := f
		built.add(mode, arrays, given, e)
		return built.result()
	})
	if buffer != nil {
		t.drawFaces(&f, buffer, vertices, current)
	}
	return buffer != nil
}
