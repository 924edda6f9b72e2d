package translate

import (
	"slices"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/raw"
	"github.com/glvk/glvk/internal/stats"
	"github.com/glvk/glvk/internal/vertex"
)

const (
	// A batch is handed over at about this size, while it still fits a core's cache.
	fullBytes = 1 << 20
	fullDraws = 256
	// Arrays that one huge primitive has grown past this many elements are not kept.
	keptElements = 1 << 20
)

// A Translator builds batches. The zero value is ready once its exported fields are set.
type Translator struct {
	// Submit receives each batch, and keeps nothing of it.
	Submit func(*gpu.Batch)
	Stats  *stats.Frame
	// Current holds the attributes that Vertex copies.
	Current *vertex.Attributes
	// Divert receives the vertices that are not streamed.
	Divert func(x, y, z, w float32)
	// NoMerging gives every primitive a draw of its own.
	NoMerging bool

	batch gpu.Batch

	setup  Setup
	direct [3]bool
	stride int // of a plain vertex, in slots

	vertexUniforms   gpu.VertexUniforms
	fragmentUniforms gpu.FragmentUniforms
	record           []gpu.Vec4
	// These say whether the last of each in the batch is the current one.
	vertexUniformsStored, fragmentUniformsStored, recordStored bool
	object                                                     float32 // where the current record is

	streaming bool
	streamEnd int // of the room in the batch's vertices, or 0 if Vertex is to look no further
	primitive primitive
	open      openDraw
	outline   outline
	normals   shownNormals
}

// SetSetup changes the state. An equal setup keeps the draw open.
func (t *Translator) SetSetup(setup *Setup) {
	if *setup == t.setup && t.stride != 0 {
		return
	}
	switch {
	case setup.Textures != t.setup.Textures:
		t.endDraw(&t.Stats.Breaks.Texture)
	case setup.Pipeline != t.setup.Pipeline:
		t.endDraw(&t.Stats.Breaks.Pipeline)
	default:
		t.endDraw(&t.Stats.Breaks.State)
	}
	t.setup, t.direct, t.stride = *setup, setup.direct(), setup.Used.Stride()
}

// SetUniforms changes the lights, fog and other numbers. Equal ones keep the draw open.
func (t *Translator) SetUniforms(v *gpu.VertexUniforms, f *gpu.FragmentUniforms) {
	if !raw.Equal(v, &t.vertexUniforms) {
		t.vertexUniforms, t.vertexUniformsStored = *v, false
		t.endDraw(&t.Stats.Breaks.Uniforms)
	}
	if !raw.Equal(f, &t.fragmentUniforms) {
		t.fragmentUniforms, t.fragmentUniformsStored = *f, false
		t.endDraw(&t.Stats.Breaks.Uniforms)
	}
}

func (t *Translator) storeVertexUniforms() {
	if !t.vertexUniformsStored {
		t.batch.VertexUniforms, t.vertexUniformsStored = append(t.batch.VertexUniforms, t.vertexUniforms), true
	}
}

// SetObject changes the object record, even between two vertices of a primitive.
func (t *Translator) SetObject(record []gpu.Vec4) {
	if raw.EqualSlices(record, t.record) {
		return
	}
	t.record, t.recordStored = append(t.record[:0], record...), false
	if t.primitive.begun {
		t.primitive.manyObjects = true
		t.storeRecord()
	}
}

func (t *Translator) storeRecord() {
	if !t.recordStored {
		t.object, t.recordStored = float32(len(t.batch.Objects)), true
		t.batch.Objects = append(t.batch.Objects, t.record...)
	}
}

// Full reports whether the batch should be flushed before the next primitive.
func (t *Translator) Full() bool {
	b := &t.batch
	return slotBytes*(len(b.Vertices)+len(b.Objects))+4*(len(b.Indices)+len(b.Pixels)) > fullBytes || len(b.Draws) > fullDraws
}

// Flush submits the draws so far. A primitive that has begun stays.
func (t *Translator) Flush() {
	if t.Full() {
		t.endDraw(&t.Stats.Breaks.Full)
	}
	t.endDraw(&t.Stats.Breaks.Flush)
	b := &t.batch
	t.normals.appendTo(b)
	if len(b.Draws) > 0 {
		t.Submit(b)
	}
	clear(b.Draws) // lets go of their images and buffers
	b.Draws, b.Indices = b.Draws[:0], emptied(b.Indices)
	if t.primitive.begun {
		b.Vertices = b.Vertices[:len(b.Vertices)-t.normals.reset()]
		return
	}
	t.normals.reset()
	b.Vertices, b.Objects, b.Pixels = emptied(b.Vertices), emptied(b.Objects), emptied(b.Pixels)
	b.VertexUniforms, b.FragmentUniforms = b.VertexUniforms[:0], b.FragmentUniforms[:0]
	t.vertexUniformsStored, t.fragmentUniformsStored, t.recordStored = false, false, false
}

func emptied[T gpu.Vec4 | uint32](s []T) []T {
	if cap(s) > keptElements && len(s) < cap(s)/4 {
		return nil
	}
	return s[:0]
}

// extend lengthens a slice and returns the new part, which holds anything. The capacity at least
// doubles, so that the cost of a huge primitive stays in proportion.
func extend[T gpu.Vec4 | uint32](s *[]T, n int) []T {
	used := len(*s)
	if cap(*s)-used < n {
		*s = slices.Grow(*s, max(n, used))
	}
	*s = (*s)[:used+n]
	return (*s)[used:]
}

func (t *Translator) count(mode vertex.Mode, vertices int) {
	t.Stats.Primitives += mode.Primitives(vertices)
	t.Stats.Vertices += vertices
}
