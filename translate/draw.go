package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/internal/vertex"
)

// Where draws are dear, a shader that knows its one object is much faster than one that fetches a record for
// each vertex. A primitive with this many vertices is then worth a draw of its own when its object is new.
const ownDrawVertices = 256

// A kind is all that a draw's pipeline depends on besides the setup.
type kind struct {
	shape
	features   gpu.Feature
	formats    [gpu.InputCount]gpu.InputFormat
	recordSize uint8
}

// drawState describes the batch's last draw.
type drawState struct {
	// hasKind says that the last pipeline and dynamic state are those of the setup and this kind, and
	// hasTextures that the last textures are the setup's.
	hasKind, hasTextures bool
	kind                 kind

	// open says that packed primitives can join the draw, and repeatable that more instances can.
	open, repeatable bool
	object           float32
	vertices         int
	// borrowed counts the vertices that have joined it although the device has them.
	borrowed int
}

// inputs gathers the inputs of a draw, by location.
type inputs struct {
	formats [gpu.InputCount]gpu.InputFormat
	places  [gpu.InputCount]gpu.Input
}

func (in *inputs) set(location int, format gpu.InputFormat, place gpu.Input) {
	in.formats[location], in.places[location] = format, place
}

// setPacked locates the attributes of packed vertices.
func (in *inputs) setPacked(l *vertex.Layout, slots vertex.Set, vertices gpu.Input) {
	for slot := range slots.All {
		in.set(locations[slot], floatFormat(int(l.Sizes[slot])), floatAt(vertices, l.Offsets[slot]))
	}
}

func floatAt(vertices gpu.Input, offset uint8) gpu.Input {
	vertices.Offset += 4 * int(offset)
	return vertices
}

func floatFormat(size int) gpu.InputFormat { return gpu.Float1 + gpu.InputFormat(size-1) }

// locations gives the shader input of each slot that has one.
var locations = func() [vertex.Slots]int {
	l := [vertex.Slots]int{vertex.Position: gpu.InputPosition, vertex.Normal: gpu.InputNormal, vertex.Color: gpu.InputColor,
		vertex.SecondaryColor: gpu.InputSecondaryColor, vertex.FogCoord: gpu.InputFogCoord}
	for unit, slot := range vertex.TexCoord {
		l[slot] = gpu.InputTexCoord + unit
	}
	return l
}()

func floatsOf(vectors []gpu.Vec4) []float32 { return raw.View[float32](raw.Bytes(vectors)) }

// newInputs returns the translator's inputs, emptied.
func (t *Translator) newInputs() *inputs {
	t.scratch.inputs.formats = [gpu.InputCount]gpu.InputFormat{}
	return &t.scratch.inputs
}

func (t *Translator) lastDraw() *gpu.Draw { return &t.batch.Draws[len(t.batch.Draws)-1] }

// join puts the vertices last packed into the open draw, or into a new one. It returns room for their 16-bit
// indices, and the number of the first.
func (t *Translator) join(s shape, vertices, indices int, manyObjects bool) (out []byte, base uint32) {
	d, p, stream, object := &t.draws, &t.packer, &t.streams.indices, t.streams.data.position
	if size := 2*indices + vertex.Overrun; stream.used+size > len(stream.bytes) {
		t.renew(stream, size)
	}
	if !d.open || d.kind.shape != s || t.NoMerging {
		t.endDraw(&t.Stats.Breaks.Primitive)
	} else if !t.Device.CheapDraws {
		manyObjects = t.shareDraw(vertices, manyObjects)
	}
	if !d.open {
		draw := t.newDraw(t.packedKind(s, manyObjects || t.Device.CheapDraws), &t.scratch.inputs)
		draw.Range = gpu.Range{Indices: stream.buffer, First: int32(stream.used / 2)}
		d.open, d.object, d.vertices, d.borrowed = true, object, 0, 0
	}
	t.lastDraw().Count += int32(indices)
	out, base = stream.bytes[stream.used:], p.number
	stream.used, p.number, d.vertices = stream.used+2*indices, base+uint32(vertices), d.vertices+vertices
	t.batch.Bytes += 2*indices + 4*vertices*p.stride
	return out, base
}

// shareDraw ends the open draw, or lets it have many objects, on a device whose draws are dear. It reports
// whether a new draw needs many.
func (t *Translator) shareDraw(vertices int, manyObjects bool) bool {
	d := &t.draws
	hasMany, otherObject := d.kind.features&gpu.ManyObjects != 0, d.object != t.streams.data.position
	switch {
	case vertices >= ownDrawVertices && (otherObject || hasMany) && !manyObjects,
		otherObject && !hasMany && d.vertices >= ownDrawVertices:
		t.endDraw(&t.Stats.Breaks.Large)
	case (manyObjects || otherObject) && !hasMany:
		draw := t.lastDraw()
		t.batch.Inputs = t.batch.Inputs[:draw.Inputs]
		t.describe(draw, t.packedKind(d.kind.shape, true), &t.scratch.inputs)
		draw.Object = 0
	}
	return manyObjects
}

// packedKind gathers the inputs of packed vertices.
func (t *Translator) packedKind(s shape, manyObjects bool) (k kind) {
	in, l := t.newInputs(), &t.packer.layout
	vertices := gpu.Input{Buffer: t.streams.vertices.buffer, Stride: 4 * t.packer.stride}
	in.setPacked(l, l.Slots, vertices)
	for i := range extraInputs[s.form] {
		in.set(gpu.InputExtra+i, gpu.Float4, floatAt(vertices, l.Floats+4*uint8(i)))
	}
	if manyObjects {
		k.features = gpu.ManyObjects
		in.set(gpu.InputObject, gpu.Float1, floatAt(vertices, l.Object))
	}
	k.shape, k.formats = s, in.formats
	return k
}

// newDraw appends a draw of one instance with the current state, after readyData. It has no range yet.
func (t *Translator) newDraw(k kind, in *inputs) *gpu.Draw {
	b := &t.batch
	b.Draws = append(b.Draws, gpu.Draw{Uniforms: t.storeUniforms(k.features), Instances: 1})
	draw := t.lastDraw()
	if k.features&gpu.ManyObjects == 0 {
		draw.Object = t.streams.data.number
	}
	t.describe(draw, k, in)
	return draw
}

// describe gives a draw its state and its inputs. State that has not changed costs nothing.
func (t *Translator) describe(draw *gpu.Draw, k kind, in *inputs) {
	b, d := &t.batch, &t.draws
	if k.recordSize = uint8(t.streams.data.recordSize); !d.hasKind || d.kind != k {
		b.Pipelines, b.Dynamics = append(b.Pipelines, t.setup.Pipeline), append(b.Dynamics, t.setup.Dynamic)
		t.setup.specialize(&b.Pipelines[len(b.Pipelines)-1], &b.Dynamics[len(b.Dynamics)-1], &k)
		d.hasKind, d.kind = true, k
	}
	if !d.hasTextures {
		b.Textures, d.hasTextures = append(b.Textures, t.setup.Textures), true
	}
	draw.Pipeline, draw.Dynamic = int32(len(b.Pipelines)-1), int32(len(b.Dynamics)-1)
	draw.Textures, draw.Inputs = int32(len(b.Textures)-1), int32(len(b.Inputs))
	for location, format := range &k.formats {
		if format != gpu.Unused {
			b.Inputs = append(b.Inputs, in.places[location])
		}
	}
}

// endDraw closes the last draw, if anything could still join it, and counts the reason.
func (t *Translator) endDraw(reason *int) {
	if d := &t.draws; d.open || d.repeatable {
		d.open, d.repeatable = false, false
		*reason++
	}
}

// A draw with this many indices reads its object record as a uniform, which costs the CPU more and the
// device less.
const uniformObjectIndices = 1 << 15

// drawRange draws vertices that are not packed, of which the inputs have the given attributes. The others take
// their current values. A draw that repeats the last with the next object becomes an instance of it, and one that
// continues the last is added to it.
func (t *Translator) drawRange(k kind, in *inputs, given vertex.Set, r gpu.Range, current *vertex.Attributes) {
	d, constants := &t.draws, t.setup.Used&vertex.Shaded&^given
	var color *gpu.Vec4
	instanced := t.Device.CheapDraws && r.Count < uniformObjectIndices
	if instanced {
		k.features |= gpu.ManyObjects
		in.set(gpu.InputObject, gpu.Float1, t.constantInput(vertex.Slots, &gpu.Vec4{}))
		if constants.Has(vertex.Color) {
			k.features, color, constants = k.features|gpu.ObjectColor, &current[vertex.Color], constants&^(1<<vertex.Color)
		}
	}
	for slot := range constants.All {
		in.set(locations[slot], floatFormat(vertex.FullSize(slot)), t.constantInput(slot, &current[slot]))
	}
	t.readyData(color)
	k.formats, k.recordSize = in.formats, uint8(t.streams.data.recordSize)
	if d.repeatable && !t.NoMerging && d.kind == k && t.hasInputs(&k, in) && t.extendDraw(r, instanced) {
		return
	}
	t.endDraw(&t.Stats.Breaks.Large)
	draw := t.newDraw(k, in)
	draw.Range, draw.Object, d.repeatable = r, t.streams.data.number, true
}

func (t *Translator) hasInputs(k *kind, in *inputs) bool {
	last := t.batch.Inputs[t.lastDraw().Inputs:]
	for location, format := range &k.formats {
		if format != gpu.Unused {
			if last[0] != in.places[location] {
				return false
			}
			last = last[1:]
		}
	}
	return true
}

func (t *Translator) extendDraw(r gpu.Range, instanced bool) bool {
	last, object := t.lastDraw(), t.streams.data.number
	if instanced && last.Range == r && object == last.Object+last.Instances {
		last.Instances++
		return true
	}
	joined := last.Range
	joined.First, joined.Count = joined.First+joined.Count, r.Count
	if joined != r || r.Assembly != gpu.List || last.Instances != 1 || object != last.Object {
		return false
	}
	last.Count += r.Count
	return true
}
