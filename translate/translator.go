package translate

import (
	"slices"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

const (
	// A batch is handed over at about this size, so that the device has work while the rest is translated.
	fullBytes = 1 << 20
	fullDraws = 256
	// Arrays that one huge primitive has grown past this many elements are not kept.
	keptElements = 1 << 20
)

// A Translator builds batches. The zero value is ready once its exported fields are set.
type Translator struct {
	// Submit receives each batch, and keeps nothing of it.
	Submit func(*gpu.Batch)
	Stats  *vertex.Counts
	// Current holds the attributes that Vertex copies.
	Current *vertex.Attributes
	// Divert, unless it is nil, receives the vertices that are not streamed.
	//
	// Deprecated: Call Append for those.
	Divert func(x, y, z, w float32)
	// NoMerging gives every primitive a draw of its own.
	NoMerging bool
	// Device gives the memory that the batches name.
	Device vertex.Device

	packer    packer
	primitive primitive
	streams   streams
	batch     gpu.Batch
	draws     drawState

	setup    Setup
	hasSetup bool
	routes   routes

	textures []gpu.BoundTexture // the setup's
	uniforms uniforms
	record   []gpu.Vec4

	deferred vertexList
	outline  outline
	normals  shownNormals
	scratch  scratch

	flushesSinceTrim int
}

// SetSetup changes the state. An equal setup keeps the draw open.
func (t *Translator) SetSetup(setup *Setup) {
	old := &t.setup
	textures := !slices.Equal(setup.Textures, old.Textures)
	pipeline := setup.Pipeline != old.Pipeline
	if !textures && !pipeline && t.hasSetup && setup.sameRest(old) {
		return
	}
	t.drawShownNormals()
	switch {
	case textures:
		t.endDraw(&t.Stats.Breaks.Texture)
	case pipeline:
		t.endDraw(&t.Stats.Breaks.Pipeline)
	default:
		t.endDraw(&t.Stats.Breaks.State)
	}
	t.useSetup(setup)
	t.draws.hasTextures = t.draws.hasTextures && !textures
}

func (t *Translator) useSetup(setup *Setup) {
	if !t.hasSetup || setup.Used != t.setup.Used {
		t.packer.setLayout(setup.Used, t.packer.full)
	}
	t.setup = *setup
	t.hasSetup = true
	t.draws.hasKind = false
	t.keepTextures(setup.Textures)
	t.routes.find(setup, &t.Device.GeometryFeatures)
}

func (t *Translator) keepTextures(textures []gpu.BoundTexture) {
	t.textures = append(t.textures[:0], textures...)
	t.setup.Textures = t.textures
}

// SetTextures is SetSetup for a setup that differs from the last in nothing but its textures.
func (t *Translator) SetTextures(textures []gpu.BoundTexture) {
	if !slices.Equal(textures, t.setup.Textures) {
		t.endDraw(&t.Stats.Breaks.Texture)
		t.keepTextures(textures)
		t.draws.hasTextures = false
	}
}

// SetObject changes the object record, even between two vertices of a primitive.
func (t *Translator) SetObject(record []gpu.Vec4) {
	if raw.EqualSlices(record, t.record) {
		return
	}
	p := &t.primitive
	if p.begun && t.Overflowing() {
		t.Split()
	}
	t.record = append(t.record[:0], record...)
	t.streams.data.hasRecord = false
	if !p.begun {
		return
	}
	p.manyObjects = true
	if p.isDeferred {
		t.deferred.addRecord(record)
	} else {
		t.storeRecord(nil)
	}
}

// Full reports whether the batch should be flushed before the next primitive.
func (t *Translator) Full() bool { return t.batch.Bytes > fullBytes || len(t.batch.Draws) > fullDraws }

// Flush submits the draws so far. A primitive that has begun stays.
func (t *Translator) Flush() {
	t.drawShownNormals()
	b := &t.batch
	if len(b.Draws) > 0 {
		if t.Full() {
			t.endDraw(&t.Stats.Breaks.Full)
		}
		t.endDraw(&t.Stats.Breaks.Flush)
		if t.streams.err != nil {
			t.Submit(&gpu.Batch{Err: t.streams.err})
		} else {
			t.Submit(b)
		}
		// The lists let go of their images and buffers.
		clear(b.Draws)
		clear(b.Inputs)
		clear(b.Textures)
		*b = gpu.Batch{
			Pipelines: b.Pipelines[:0],
			Dynamics:  b.Dynamics[:0],
			Textures:  b.Textures[:0],
			Inputs:    b.Inputs[:0],
			Draws:     b.Draws[:0],
		}
		t.draws.hasKind, t.draws.hasTextures = false, false
	}
	t.streams.retireHuge()
	t.streams.releaseRetired()
	t.trimScratch()
	if t.streams.err != nil && !t.primitive.begun {
		t.Release()
	}
}

// trimScratch follows each flush. Now and then it drops the memory that only a huge primitive has needed.
func (t *Translator) trimScratch() {
	t.flushesSinceTrim++
	if t.flushesSinceTrim < 2*spare.IdleLimit || t.primitive.begun {
		return
	}
	t.flushesSinceTrim = 0
	spare.Trim(&t.scratch.floats)
	spare.Trim(&t.scratch.positions)
	spare.Trim(&t.deferred.vertices)
	spare.Trim(&t.deferred.records)
	spare.Trim(&t.normals.vertices)
	spare.Trim(&t.normals.records)
	spare.Trim(&t.outline.corners)
	spare.Trim(&t.outline.edges)
	spare.Trim(&t.outline.spare)
	spare.Trim(&t.outline.clipped)
	spare.Trim(&t.outline.placed)
}

// Release gives the device's memory back. No draw may be pending.
func (t *Translator) Release() {
	t.streams.release()
	t.packer.floats = nil
	t.packer.limit = 0
}

func emptied[T gpu.Vec4 | uint32 | float32](s []T) []T {
	if cap(s) > keptElements && len(s) < cap(s)/4 {
		return nil
	}
	return s[:0]
}

// extend lengthens a slice and returns the new part, which holds anything. The capacity at least
// doubles, so that the cost of a huge primitive stays in proportion.
func extend[T gpu.Vec4 | uint32 | float32 | byte](s *[]T, n int) []T {
	used := len(*s)
	if cap(*s)-used < n {
		*s = append(make([]T, 0, used+max(n, used)), *s...)
	}
	*s = (*s)[:used+n]
	return (*s)[used:]
}

func (t *Translator) count(mode vertex.Mode, vertices int) {
	t.Stats.Primitives += mode.Primitives(vertices)
	t.Stats.Vertices += vertices
}
