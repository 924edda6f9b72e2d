package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// DrawArrays draws elements of vertex arrays as a Direct topology. It reads client memory before
// it returns.
func (t *Translator) DrawArrays(mode vertex.Mode, arrays *vertex.Arrays, elements *vertex.Elements, current *vertex.Attributes) {
	count := elements.Count()
	if mode.Primitives(count) == 0 {
		return
	}
	t.count(mode, count)
	given := arrays.Enabled & t.setup.Used
	if count >= ownDrawVertices && onDevice(arrays, given&t.setup.shaded()) {
		t.drawBuffers(mode, arrays, elements, current)
		return
	}

	t.storeRecord()
	start, span := len(t.batch.Vertices), elements.Greatest-elements.Least+1
	// Copying the whole span keeps the sharing of vertices, unless the indices pick few from it.
	sparse := span > 2*count
	if sparse {
		span = count
	}
	vertices := extend(&t.batch.Vertices, span*t.stride)
	for slot := range given.All {
		array := &arrays.Slots[slot]
		if !sparse {
			array.Fetch(vertices[slot:], t.stride, elements.Least)
			continue
		}
		for i, element := range elements.Indices {
			array.Fetch(vertices[i*t.stride+slot:][:1], 1, int(element))
		}
	}
	t.complete(vertices, given, current)

	base := t.join(kind{topology: mode.Topology()}, start, false)
	if sparse {
		t.batch.Indices = appendIndices(t.batch.Indices, mode, base, count)
	} else {
		t.appendElements(mode, elements, base)
	}
}

// appendElements appends the indices of elements, of which the least has the number base.
func (t *Translator) appendElements(mode vertex.Mode, elements *vertex.Elements, base uint32) {
	given, shift := elements.Indices, base-uint32(elements.Least)
	switch {
	case len(given) == 0:
		t.batch.Indices = appendIndices(t.batch.Indices, mode, base, elements.Count())
	case mode == vertex.Triangles: // the usual case, in one pass
		for out := extend(&t.batch.Indices, len(given)/3*3); len(out) >= 3 && len(given) >= 3; out, given = out[3:], given[3:] {
			out[0], out[1], out[2] = given[2]+shift, given[0]+shift, given[1]+shift
		}
	default:
		first := len(t.batch.Indices)
		t.batch.Indices = appendIndices(t.batch.Indices, mode, 0, len(given))
		for i, position := range t.batch.Indices[first:] {
			t.batch.Indices[first+i] = given[position] + shift
		}
	}
}

func onDevice(arrays *vertex.Arrays, slots vertex.Set) bool {
	for slot := range slots.All {
		if array := &arrays.Slots[slot]; array.Buffer == nil || array.DeviceFormat() == gpu.Unused {
			return false
		}
	}
	return true
}

// drawBuffers draws from the device's copies of buffer objects. Only the indices are sent.
func (t *Translator) drawBuffers(mode vertex.Mode, arrays *vertex.Arrays, elements *vertex.Elements, current *vertex.Attributes) {
	draw := t.newDeviceDraw(mode.Topology(), arrays.Enabled, current)
	for slot := range (arrays.Enabled & t.setup.shaded()).All {
		array, location := &arrays.Slots[slot], slotInputs[slot].location
		draw.Inputs[location] = gpu.Input{Buffer: array.Buffer, Offset: array.Offset, Stride: array.Stride}
		draw.Pipeline.Inputs[location] = array.DeviceFormat()
	}
	t.appendElements(mode, elements, uint32(elements.Least))
	draw.IndexCount = len(t.batch.Indices) - draw.FirstIndex
}
