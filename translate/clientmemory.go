package translate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// This file streams the arrays and the indices of a draw of their own.

// streamArrays copies the span of some arrays to the device. Those that are interleaved share one copy.
func (t *Translator) streamArrays(in *inputs, arrays *vertex.Arrays, slots vertex.Set, e *vertex.Elements) {
	var span vertex.Elements
	span.SetRange(e.Least, e.Greatest-e.Least+1)
	for slot := range slots.All {
		a := &arrays.Slots[slot]
		format, mapping := a.DeviceFormat(slot, &t.Device.GeometryFeatures)
		if format == gpu.Unused {
			t.streamConverted(in, slot, a, &span)
			slots &^= 1 << slot
		} else {
			in.set(vertex.InputOf[slot], format, gpu.Input{})
			in.features |= mapping
		}
	}
	for slots != 0 {
		first := &arrays.Slots[lowestInMemory(arrays, slots)]
		start := span.Least * first.Stride
		last := span.Greatest * first.Stride
		group := vertex.Set(0)
		end := last
		for slot := range slots.All {
			a := &arrays.Slots[slot]
			gap := raw.Distance(first.Bytes, a.Bytes)
			if a.Stride != first.Stride || gap >= uintptr(a.Stride) {
				continue
			}
			isAligned := int(gap)%vertex.TypeSize(a.Type) == 0
			arrayEnd := last + int(gap) + a.ElementSize()
			if isAligned && arrayEnd <= len(first.Bytes) {
				group = group.With(slot)
				end = max(end, arrayEnd)
			}
		}
		offset, out := t.reserve(&t.streams.arrays, end-start)
		copy(out, first.Bytes[start:end])
		for slot := range group.All {
			gap := int(raw.Distance(first.Bytes, arrays.Slots[slot].Bytes))
			in.places[vertex.InputOf[slot]] = gpu.Input{
				Buffer: t.streams.arrays.buffer,
				Offset: offset + gap,
				Stride: first.Stride,
			}
		}
		slots &^= group
	}
}

func lowestInMemory(arrays *vertex.Arrays, slots vertex.Set) (lowest int) {
	address := ^uintptr(0)
	for slot := range slots.All {
		if at := raw.Distance(nil, arrays.Slots[slot].Bytes); at <= address {
			lowest = slot
			address = at
		}
	}
	return lowest
}

// streamConverted gives the device elements as floats, in the order given.
func (t *Translator) streamConverted(in *inputs, slot int, a *vertex.Array, e *vertex.Elements) {
	offset, out := t.reserve(&t.streams.arrays, 4*a.Size*e.Count())
	a.Gather(vertex.Column{Floats: raw.View[float32](out), Size: a.Size, Step: a.Size}, e)
	in.set(vertex.InputOf[slot], floatFormat(a.Size), gpu.Input{
		Buffer: t.streams.arrays.buffer,
		Offset: offset,
		Stride: 4 * a.Size,
	})
}

// findRange locates the indices of a draw whose inputs start at the element origin. Positions, unless nil, is the
// promoted buffer that they come from.
func (t *Translator) findRange(r *gpu.Range, mode vertex.Mode, style vertex.Style, e *vertex.Elements, origin int, positions *vertex.Resident) {
	assembly, taken := mode.Assembly(e.Count())
	isAssembled := taken > 0 && style == vertex.LastProvokes && (assembly != gpu.Fan || t.Device.TriangleFans)
	if !isAssembled || e.Size == 1 {
		*r = t.listedRange(mode.Pattern(style), e, origin, positions)
		return
	}
	r.Assembly = assembly
	r.Count = int32(taken)
	if e.Size == 0 {
		r.First = int32(e.Least - origin)
		return
	}
	offset := e.Offset
	if e.Resident.Draw(0) && offset&(e.Size-1) == 0 {
		r.Indices = e.Resident.Whole(t.Device.Geometry)
	}
	if r.Indices == nil {
		var out []byte
		offset, out = t.reserve(&t.streams.indices, taken*e.Size)
		copy(out, e.Indices)
		r.Indices = t.streams.indices.buffer
	}
	r.WideIndices = e.Size == 4
	r.First = int32(offset >> (e.Size >> 1)) // divides by 2 or 4
	r.BaseVertex = int32(-origin)
}

// listedRange is findRange for elements that the device cannot assemble as they come.
func (t *Translator) listedRange(pattern *vertex.Pattern, e *vertex.Elements, origin int, positions *vertex.Resident) gpu.Range {
	count := pattern.Count(e.Count())
	size := 2
	r := gpu.Range{
		Count:       int32(count),
		BaseVertex:  int32(e.Least - origin),
		WideIndices: e.Greatest-e.Least >= math.MaxInt16,
	}
	if r.WideIndices {
		size = 4
	}
	list := func(out []byte) []byte {
		switch {
		case r.WideIndices:
			vertex.Pick(raw.View[uint32](out), t.positions(pattern, e.Count()), e, -e.Least)
		case e.Size == 0:
			pattern.Fill16(out, count, 0)
		default:
			vertex.Pick(raw.View[uint16](out), t.positions(pattern, e.Count()), e, -e.Least)
		}
		return out
	}
	r.Indices = e.IndexList(t.Device.Geometry, positions, pattern, func() []byte { return list(make([]byte, count*size+vertex.Overrun)) })
	if r.Indices == nil {
		offset, out := t.reserve(&t.streams.indices, count*size+vertex.Overrun)
		list(out)
		r.Indices = t.streams.indices.buffer
		r.First = int32(offset / size)
	}
	return r
}
