package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// Where draws are costly, a shader that knows its one object is much faster than one that fetches a record for
// each vertex. A primitive with this many vertices is then worth a draw of its own when its object is new.
const ownDrawVertices = 256

// A kind is all that a draw's pipeline depends on besides the setup.
type kind struct {
	features gpu.Feature
	formats  [gpu.InputCount]gpu.InputFormat
	shape
	recordSize uint32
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
	// copiedVertices counts the vertices that have joined it although the device has them.
	copiedVertices int
	// mesh, unless nil, is what the instances draw. Constants holds the attributes that they take from the current values.
	mesh      *Mesh
	constants vertex.Set
}

// inputs gathers a draw's kind, and its inputs by location.
type inputs struct {
	kind
	places [gpu.InputCount]gpu.Input
	// used has a bit for each location that has a format.
	used shader.Slots
}

func (in *inputs) set(location int, format gpu.InputFormat, place gpu.Input) {
	in.formats[location] = format
	in.places[location] = place
	in.used |= 1 << (location & 63)
}

// setPacked locates the attributes of packed vertices.
func (in *inputs) setPacked(l *vertex.Layout, slots vertex.Set, vertices gpu.Input) {
	for slot := range slots.All {
		in.set(vertex.InputOf[slot], floatFormat(int(l.Sizes[slot])), floatAt(vertices, l.Offsets[slot]))
	}
}

func floatAt(vertices gpu.Input, offset uint8) gpu.Input {
	vertices.Offset += 4 * int(offset)
	return vertices
}

func floatFormat(size int) gpu.InputFormat { return gpu.Float1 + gpu.InputFormat(size-1) }

func floatsOf(vectors []gpu.Vec4) []float32 { return raw.View[float32](raw.Bytes(vectors)) }

// newInputs returns the translator's inputs, emptied.
func (t *Translator) newInputs(s shape) *inputs {
	in := &t.scratch.inputs
	in.kind = kind{}
	in.used = 0
	in.shape = s
	return in
}

func (t *Translator) lastDraw() *gpu.Draw { return &t.batch.Draws[len(t.batch.Draws)-1] }

// join puts the vertices last packed into the open draw, or into a new one. It returns room for their 16-bit
// indices, and the number of the first.
func (t *Translator) join(s shape, vertices, indices int, manyObjects bool) (out []byte, base uint32) {
	d := &t.draws
	p := &t.packer
	stream := &t.streams.indices
	object := t.streams.data.position
	if size := 2*indices + vertex.Overrun; stream.used+size > len(stream.bytes) {
		t.replaceStream(stream, size)
	}
	switch {
	case !d.open || d.kind.shape != s || t.NoMerging || !t.routes.objectInput && d.object != object:
		t.endDraw(&t.Stats.Breaks.Primitive)
	case !t.Device.CheapDraws:
		t.shareDraw(vertices, manyObjects)
	}
	if !d.open {
		draw := t.newDraw(t.packedInputs(s, manyObjects || t.Device.CheapDraws && t.routes.objectInput))
		draw.Indices = stream.buffer
		draw.First = int32(stream.used >> 1)
		d.open = true
		d.object = object
		d.vertices = 0
		d.copiedVertices = 0
	}
	t.lastDraw().Count += int32(indices)
	out = stream.bytes[stream.used:]
	base = p.number
	stream.used += 2 * indices
	p.number = base + uint32(vertices)
	d.vertices += vertices
	t.batch.Bytes += 2*indices + 4*vertices*p.stride
	return out, base
}

// shareDraw ends the open draw, or lets it have many objects, on a device whose draws are costly.
func (t *Translator) shareDraw(vertices int, manyObjects bool) {
	d := &t.draws
	hasMany := d.kind.features&gpu.ManyObjects != 0
	otherObject := d.object != t.streams.data.position
	newIsWorthADraw := vertices >= ownDrawVertices && (otherObject || hasMany) && !manyObjects
	openIsWorthADraw := d.vertices >= ownDrawVertices && otherObject && !hasMany
	switch {
	case newIsWorthADraw || openIsWorthADraw:
		t.endDraw(&t.Stats.Breaks.Large)
	case (manyObjects || otherObject) && !hasMany:
		draw := t.lastDraw()
		t.batch.Inputs = t.batch.Inputs[:draw.Inputs.Start]
		t.describe(draw, t.packedInputs(d.kind.shape, true))
		draw.Object = 0
	}
}

// packedInputs gathers the inputs of packed vertices.
func (t *Translator) packedInputs(s shape, manyObjects bool) *inputs {
	in := t.newInputs(s)
	l := &t.packer.layout
	vertices := gpu.Input{Buffer: t.streams.vertices.buffer, Stride: 4 * t.packer.stride}
	in.setPacked(l, l.Slots, vertices)
	for i := range extraInputs[s.form] {
		in.set(gpu.InputExtra+i, gpu.Float4, floatAt(vertices, l.Floats+4*uint8(i)))
	}
	if manyObjects {
		in.features = gpu.ManyObjects
		in.set(gpu.InputObject, gpu.Float1, floatAt(vertices, l.Object))
	}
	return in
}

// newDraw appends a draw of one instance with the current state, after prepareData. It has no range yet.
func (t *Translator) newDraw(in *inputs) *gpu.Draw {
	b := &t.batch
	b.Draws = append(b.Draws, gpu.Draw{})
	draw := t.lastDraw()
	t.storeUniforms(&draw.Uniforms, in.features)
	draw.Instances = 1
	if in.features&gpu.ManyObjects == 0 {
		draw.Object = t.streams.data.number
	}
	t.describe(draw, in)
	return draw
}

// describe gives a draw its state and its inputs. State that has not changed costs nothing.
func (t *Translator) describe(draw *gpu.Draw, in *inputs) {
	b := &t.batch
	d := &t.draws
	draw.Inputs.Start = int32(len(b.Inputs))
	for location := range in.used.All {
		// Copy field by field: a wide load of fields that were just stored would stall.
		place := &in.places[location]
		b.Inputs = append(b.Inputs, gpu.Input{Buffer: place.Buffer, Offset: place.Offset, Stride: place.Stride})
	}
	draw.Inputs.End = int32(len(b.Inputs))
	if !d.hasTextures {
		b.Textures = append(b.Textures, t.setup.Textures...)
		d.hasTextures = true
	}
	in.recordSize = uint32(t.streams.data.recordSize)
	if !d.hasKind || d.kind != in.kind {
		b.Pipelines = append(b.Pipelines, t.setup.Pipeline)
		b.Dynamics = append(b.Dynamics, t.setup.Dynamic)
		t.setup.specialize(&b.Pipelines[len(b.Pipelines)-1], &b.Dynamics[len(b.Dynamics)-1], &in.kind)
		d.hasKind = true
		d.kind = in.kind
	}
	draw.Pipeline = int32(len(b.Pipelines) - 1)
	draw.Dynamic = int32(len(b.Dynamics) - 1)
	draw.Textures.Start = int32(len(b.Textures) - len(t.setup.Textures))
	draw.Textures.End = int32(len(b.Textures))
}

// endDraw closes the last draw, if anything could still join it, and counts the reason.
func (t *Translator) endDraw(reason *int) {
	if d := &t.draws; d.open || d.repeatable {
		d.open = false
		d.repeatable = false
		d.mesh = nil
		*reason++
	}
}
