package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// DrawInstances is DrawArrays for several instances, of which the arrays in perInstance have a divisor. It reports
// false, and draws nothing, if the instances must be drawn one by one.
func (t *Translator) DrawInstances(mode vertex.Mode, arrays *vertex.Arrays, perInstance vertex.Set, e *vertex.Elements, instances int, current *vertex.Attributes) bool {
	given := arrays.Enabled & t.setup.Used &^ perInstance
	r, direct := t.routes.of(mode, mayHideEdges(given, current))
	if !direct || t.defersAll() || !t.routes.objectInput || perInstance.Has(vertex.Position) {
		return false
	}
	count := e.Count()
	if mode.Primitives(count) == 0 {
		return true
	}
	t.Stats.Primitives += mode.Primitives(count) * instances
	t.Stats.Vertices += count * instances
	e.Resident.Draw(len(e.Indices))
	var indices gpu.Range
	resident := arrays.Draw(given, min(e.Greatest-e.Least+1, count))
	in := t.locateArrays(&indices, mode, r, arrays, given&vertex.Shaded, resident, e)
	for slot := range (perInstance & t.setup.Used).All {
		t.locatePerInstance(in, slot, &arrays.Slots[slot], instances)
	}
	t.setConstants(in, t.setup.Used&vertex.Shaded&^given&^perInstance, current)
	t.prepareData(nil)
	in.features |= gpu.ManyObjects | gpu.UserInstances
	in.set(gpu.InputObject, gpu.Float1, t.constantInput(vertex.Slots, &gpu.Vec4{t.streams.data.position}))
	t.endDraw(&t.Stats.Breaks.Large)
	draw := t.newDraw(in)
	draw.Range = indices
	draw.Instances = int32(instances)
	return true
}

// locatePerInstance repeats the elements of an array whose divisor is more than 1, which few devices can do themselves.
func (t *Translator) locatePerInstance(in *inputs, slot int, a *vertex.Array, instances int) {
	found := a.Divisor == 1 && a.Resident.Draw(instances*a.Stride) && t.locateOnDevice(in, slot, a)
	if !found {
		offset, bytes := t.reserve(&t.streams.arrays, 4*a.Size*instances)
		out := vertex.Column{Floats: raw.View[float32](bytes), Size: a.Size, Step: a.Size}
		if a.Divisor == 1 {
			a.Convert(out, 0, instances)
		}
		for i := 0; a.Divisor > 1 && i < instances; i += a.Divisor {
			value := a.Fetch(i / a.Divisor)
			repeats := min(a.Divisor, instances-i)
			out.Fill(&value, repeats)
			out.Floats = out.Floats[repeats*a.Size:]
		}
		in.set(vertex.InputOf[slot], floatFormat(a.Size), gpu.Input{
			Buffer: t.streams.arrays.buffer,
			Offset: offset,
			Stride: 4 * a.Size,
		})
	}
	in.formats[vertex.InputOf[slot]] |= gpu.PerInstance
}
