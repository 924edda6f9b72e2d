package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

const slotBytes = 16

// A primitive with this many vertices is worth a draw of its own when its object is new: a shader
// that knows its one object reads the record once, not for each vertex.
const ownDrawVertices = 256

// openDraw describes the batch's last draw while primitives can still join it.
type openDraw struct {
	isOpen      bool
	manyObjects bool
	kind        kind
	object      float32
	end         int    // of its vertices in the batch
	vertices    uint32 // how many it has
}

// slotInputs gives the shader input of each slot that has one, and its format in a stored vertex.
var slotInputs = func() (inputs [vertex.EdgeFlag]struct {
	location int
	format   gpu.InputFormat
}) {
	set := func(slot, location int, format gpu.InputFormat) {
		inputs[slot].location, inputs[slot].format = location, format
	}
	set(vertex.Position, gpu.InputPosition, gpu.Float4)
	set(vertex.Normal, gpu.InputNormal, gpu.Float3)
	set(vertex.Color, gpu.InputColor, gpu.Float4)
	set(vertex.SecondaryColor, gpu.InputSecondaryColor, gpu.Float3)
	set(vertex.FogCoord, gpu.InputFogCoord, gpu.Float1)
	for unit, slot := range vertex.TexCoord {
		set(slot, gpu.InputTexCoord+unit, gpu.Float4)
	}
	return inputs
}()

// shaded returns the used slots that the shader reads.
func (s *Setup) shaded() vertex.Set { return s.Used & (1<<len(slotInputs) - 1) }

// join puts the batch's vertices from start on into the open draw, or into a new one, and returns
// the number that the first has there. The caller then appends their indices.
func (t *Translator) join(k kind, start int, manyObjects bool) (base uint32) {
	open, stride := &t.open, t.stride+extraInputs[k.layout]
	count := uint32(len(t.batch.Vertices)-start) / uint32(stride)
	otherObject := open.object != t.object
	switch {
	case open.kind != k || open.end != start || t.NoMerging:
		t.endDraw(&t.Stats.Breaks.Primitive)
	case count >= ownDrawVertices && (otherObject || open.manyObjects) && !manyObjects:
		t.endDraw(&t.Stats.Breaks.Large)
	case otherObject && !open.manyObjects && open.vertices >= ownDrawVertices:
		t.endDraw(&t.Stats.Breaks.Large)
	}
	if !open.isOpen {
		draw := t.newDraw(k)
		for slot := range t.setup.shaded().All {
			setInput(draw, slot, gpu.Input{Offset: (start + slot) * slotBytes, Stride: stride * slotBytes})
		}
		for i := range extraInputs[k.layout] {
			draw.Pipeline.Inputs[gpu.InputExtra+i] = gpu.Float4
			draw.Inputs[gpu.InputExtra+i] = gpu.Input{Offset: (start + t.stride + i) * slotBytes, Stride: stride * slotBytes}
		}
		*open, otherObject = openDraw{isOpen: true, kind: k, object: t.object}, false
	}
	if (manyObjects || otherObject) && !open.manyObjects {
		open.manyObjects = true
		nameObjectsByVertex(&t.batch.Draws[len(t.batch.Draws)-1])
	}
	base = open.vertices
	open.vertices, open.end = base+count, len(t.batch.Vertices)
	return base
}

func setInput(draw *gpu.Draw, slot int, input gpu.Input) {
	at := slotInputs[slot]
	draw.Inputs[at.location], draw.Pipeline.Inputs[at.location] = input, at.format
}

// nameObjectsByVertex makes a draw of stored vertices read the object number that each holds.
func nameObjectsByVertex(draw *gpu.Draw) {
	input := draw.Inputs[gpu.InputPosition]
	input.Offset += vertex.Normal*slotBytes + 3*4
	draw.Inputs[gpu.InputObject], draw.Pipeline.Inputs[gpu.InputObject] = input, gpu.Float1
	draw.Pipeline.Shader.Features |= gpu.ManyObjects
	draw.Object = 0
}

// newDraw appends a draw with the current state and object, and no inputs or indices yet.
func (t *Translator) newDraw(k kind) *gpu.Draw {
	b := &t.batch
	t.storeVertexUniforms()
	if !t.fragmentUniformsStored {
		b.FragmentUniforms, t.fragmentUniformsStored = append(b.FragmentUniforms, t.fragmentUniforms), true
	}
	b.Draws = append(b.Draws, gpu.Draw{})
	draw := &b.Draws[len(b.Draws)-1]
	draw.State, draw.FirstIndex, draw.Object = t.setup.State, len(b.Indices), int(t.object)
	draw.VertexUniforms, draw.FragmentUniforms = len(b.VertexUniforms)-1, len(b.FragmentUniforms)-1
	t.setup.specialize(&draw.State, k)
	return draw
}

// endDraw closes the open draw, if there is one, and counts the reason.
func (t *Translator) endDraw(reason *int) {
	if t.open.isOpen {
		draw := &t.batch.Draws[len(t.batch.Draws)-1]
		draw.IndexCount, t.open.isOpen = len(t.batch.Indices)-draw.FirstIndex, false
		*reason++
	}
}

// newDeviceDraw appends a draw for geometry that is already on the device. The attributes that it
// is not given are constant, from the current values.
func (t *Translator) newDeviceDraw(topology gpu.Topology, given vertex.Set, current *vertex.Attributes) *gpu.Draw {
	t.endDraw(&t.Stats.Breaks.Large)
	t.storeRecord()
	draw := t.newDraw(kind{topology: topology})
	for slot := range (t.setup.shaded() &^ given).All {
		setInput(draw, slot, gpu.Input{Offset: len(t.batch.Vertices) * slotBytes})
		t.batch.Vertices = append(t.batch.Vertices, current[slot])
	}
	return draw
}

// complete gives stored vertices their object number, and the current value of each used attribute
// that they were not given.
func (t *Translator) complete(vertices []gpu.Vec4, given vertex.Set, current *vertex.Attributes) {
	for slot := range (t.setup.Used &^ given).All {
		for i := slot; i < len(vertices); i += t.stride {
			vertices[i] = current[slot]
		}
	}
	for i := vertex.Normal; i < len(vertices); i += t.stride {
		vertices[i][3] = t.object
	}
}
