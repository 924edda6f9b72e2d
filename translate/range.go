package translate

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A draw with this many indices reads its object record as a uniform, which costs the CPU more and the
// device less.
const uniformObjectIndices = 1 << 15

// drawRange draws vertices that are not packed, of which the inputs have the given attributes. The others take
// their current values. A draw that repeats the last with the next object becomes an instance of it, and one that
// continues the last is added to it.
func (t *Translator) drawRange(in *inputs, given vertex.Set, r *gpu.Range, current *vertex.Attributes) {
	d := &t.draws
	constants := t.setup.Used & vertex.Shaded &^ given
	var color *gpu.Vec4
	instanced := t.Device.CheapDraws && t.routes.objectInput && r.Count < uniformObjectIndices
	if instanced {
		in.features |= gpu.ManyObjects
		in.set(gpu.InputObject, gpu.Float1, t.constantInput(vertex.Slots, &gpu.Vec4{}))
		if constants.Has(vertex.Color) {
			in.features |= gpu.ObjectColor
			color = &current[vertex.Color]
			constants &^= 1 << vertex.Color
		}
	}
	t.setConstants(in, constants, current)
	t.prepareData(color)
	in.recordSize = uint32(t.streams.data.recordSize)
	d.mesh = nil
	d.constants = constants
	if d.repeatable && !t.NoMerging && t.hasInputs(in) && t.extendDraw(r, instanced) {
		return
	}
	t.endDraw(&t.Stats.Breaks.Large)
	draw := t.newDraw(in)
	draw.Range = *r
	draw.Object = t.streams.data.number
	d.repeatable = true
}

func (t *Translator) setConstants(in *inputs, slots vertex.Set, current *vertex.Attributes) {
	for slot := range slots.All {
		in.set(vertex.InputOf[slot], floatFormat(vertex.FullSize(slot)), t.constantInput(slot, &current[slot]))
	}
}

// hasInputs reports whether the last draw is of the same kind, and reads the same places.
func (t *Translator) hasInputs(in *inputs) bool {
	last := t.batch.Inputs[t.lastDraw().Inputs.Start:]
	for location := range in.used.All {
		if len(last) == 0 || last[0] != in.places[location] {
			return false
		}
		last = last[1:]
	}
	return t.draws.kind == in.kind
}

func (t *Translator) extendDraw(r *gpu.Range, instanced bool) bool {
	last := t.lastDraw()
	object := t.streams.data.number
	if instanced && last.Range == *r && object == last.Object+last.Instances {
		last.Instances++
		return true
	}
	joined := last.Range
	joined.First += joined.Count
	joined.Count = r.Count
	if joined != *r || r.Assembly != gpu.List || last.Instances != 1 || object != last.Object {
		return false
	}
	last.Count += r.Count
	return true
}

// repeatMesh makes the next object one more instance of the mesh that was drawn last, if nothing else differs.
func (t *Translator) repeatMesh(current *vertex.Attributes) bool {
	d := &t.draws
	for slot := range d.constants.All {
		if current[slot] != t.streams.constants[slot].value {
			return false
		}
	}
	var color *gpu.Vec4
	if d.kind.features&gpu.ObjectColor != 0 {
		color = &current[vertex.Color]
	}
	t.prepareData(color)
	data := &t.streams.data
	if !d.repeatable || uint32(data.recordSize) != d.kind.recordSize {
		return false
	}
	last := t.lastDraw()
	if data.number != last.Object+last.Instances {
		return false
	}
	last.Instances++
	return true
}
