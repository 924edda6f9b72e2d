package translate

import (
	"bytes"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// The blocks of uniforms.
const (
	vertexBlock = iota
	fragmentBlock
	vertexProgramBlock
	fragmentProgramBlock
	blocks
)

// uniforms holds the current blocks. Each is stored in the data stream when a draw first needs it.
type uniforms struct {
	vertex   gpu.VertexUniforms
	fragment gpu.FragmentUniforms
	// Of those two, bytes has only the part that counts.
	bytes [blocks][]byte
	// programRoom is what the programs' blocks take of the stream, and programReach how far past the start of
	// one a shader's view of it goes.
	programRoom, programReach int
}

// SetUniforms changes the lights, fog and other numbers, after SetSetup. Equal ones keep the draw open.
func (t *Translator) SetUniforms(v *gpu.VertexUniforms, f *gpu.FragmentUniforms) {
	const makesCoordinates = 1<<gpu.UnitMatrix | (1<<12-1)<<gpu.UnitTexGen
	vertexSize := unsafe.Offsetof(v.Units)
	fragmentSize := unsafe.Offsetof(f.Units)
	for i := range uintptr(limit.TextureUnits) {
		if sampling := t.setup.Pipeline.Shader.Units[i].Sampling; sampling != 0 {
			fragmentSize = unsafe.Offsetof(f.Units) + (i+1)*unsafe.Sizeof(f.Units[0])
			if sampling&makesCoordinates != 0 {
				vertexSize = unsafe.Offsetof(v.Units) + (i+1)*unsafe.Sizeof(v.Units[0])
			}
		}
	}
	t.setBlock(vertexBlock, raw.Of(&t.uniforms.vertex), raw.Of(v)[:vertexSize])
	t.setBlock(fragmentBlock, raw.Of(&t.uniforms.fragment), raw.Of(f)[:fragmentSize])
}

func (t *Translator) setBlock(block int, memory, values []byte) {
	if held := &t.uniforms.bytes[block]; !bytes.HasPrefix(*held, values) {
		*held = append(memory[:0], values...)
		t.streams.data.hasBlock[block] = false
		t.endDraw(&t.Stats.Breaks.Uniforms)
	}
}

// SetProgramUniforms changes the block of the vertex program, 0, or of the fragment program, 1. In the middle of a
// primitive, the part so far keeps the old one.
func (t *Translator) SetProgramUniforms(stage int, values []gpu.Vec4) {
	u := &t.uniforms
	d := &t.streams.data
	block := vertexProgramBlock + stage
	if t.primitive.begun && !t.primitive.isDeferred && !bytes.HasPrefix(u.bytes[block], raw.Bytes(values)) {
		t.Split()
	}
	t.setBlock(block, u.bytes[block], raw.Bytes(values))
	u.programRoom = len(u.bytes[vertexProgramBlock]) + len(u.bytes[fragmentProgramBlock]) + 2*gpu.UniformAlignment
	u.programReach = t.Device.ProgramUniforms * vec4Bytes
	d.top = min(d.top, t.highestBlock())
}

// highestBlock returns the greatest offset at which a shader's whole view of a block lies within a stream.
func (t *Translator) highestBlock() int {
	return (gpu.StreamSize - max(t.uniforms.programReach, int(unsafe.Sizeof(t.uniforms.vertex)))) &^ (gpu.UniformAlignment - 1)
}

// headroom is room for the uniforms of a draw, and for the records of a few vertices.
func (t *Translator) headroom() int {
	const fixed = unsafe.Sizeof(t.uniforms.vertex) + unsafe.Sizeof(t.uniforms.fragment) + 3*gpu.UniformAlignment + 8*gpu.ObjectSize*vec4Bytes
	return int(fixed) + t.uniforms.programRoom
}

// storeBlock stores a block of uniforms, and returns its offset.
func (t *Translator) storeBlock(block []byte) int32 {
	d := &t.streams.data
	d.top = (d.top - len(block)) &^ (gpu.UniformAlignment - 1)
	t.batch.Bytes += copy(d.bytes[d.top:], block)
	return int32(d.top)
}

func (t *Translator) storedBlock(block int) int32 {
	d := &t.streams.data
	if !d.hasBlock[block] {
		d.blocks[block] = t.storeBlock(t.uniforms.bytes[block])
		d.hasBlock[block] = true
	}
	return d.blocks[block]
}

// storeUniforms locates all that a draw's shaders read, after prepareData.
func (t *Translator) storeUniforms(u *gpu.Uniforms, features gpu.Feature) {
	u.Data = t.streams.data.buffer
	u.VertexUniforms = t.storedBlock(vertexBlock)
	u.FragmentUniforms = t.storedBlock(fragmentBlock)
	pipeline := &t.setup.Pipeline
	for stage := range pipeline.Programs {
		if pipeline.Programs[stage] != nil {
			u.Programs[stage] = t.storedBlock(vertexProgramBlock + stage)
		}
	}
	if features&gpu.ManyObjects == 0 {
		u.OneObject = t.storeBlock(raw.Bytes(t.record[:min(len(t.record), gpu.FixedObjectSize)]))
	}
	if pipeline.Shader.Pixels() != gpu.NoPixels || pipeline.Shader.DoesLogicOp() {
		u.Pixels = t.streams.pixels.buffer
	}
}

// Merging reports whether the last draw is small and takes more objects: more primitives, or more instances.
func (t *Translator) Merging() (primitives, instances bool) {
	d := &t.draws
	smallVertices := ownDrawVertices
	if t.Device.CheapDraws {
		smallVertices = 4 * ownDrawVertices
	}
	primitives = d.open && d.vertices < smallVertices
	instances = d.repeatable && d.kind.features&gpu.ManyObjects != 0
	return primitives, instances
}
