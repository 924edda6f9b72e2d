package gpu

// Vec4 is the unit in which object records and uniforms are stored.
type Vec4 = [4]float32

const (
	// FixedObjectSize is the length of the longest object record of fixed function.
	FixedObjectSize = 20
	// ObjectSize is the length to which programs may extend it.
	ObjectSize = 63
)

// A Batch is a short list of draws. What they read is in streams and buffers already.
//
// Draws name their state by its position in these lists, so that equal state is told by one comparison.
type Batch struct {
	Pipelines []Pipeline
	Dynamics  []Dynamic
	Textures  []BoundTexture
	Inputs    []Input
	Draws     []Draw
	// Bytes counts what was written to streams for this batch.
	Bytes int
	// Err says why a batch is empty: there was no memory for its draws.
	Err error
}

// A Draw is one draw call.
type Draw struct {
	// These are positions in the batch's lists. The inputs are those that the pipeline gives a format.
	Pipeline, Dynamic int32
	Textures, Inputs  Span
	Uniforms
	Range
	// Object is the number of the first instance's record, counted in records of the pipeline's size.
	// Each further instance has the next record, unless the shader has UserInstances.
	Object, Instances int32
}

// A Span is a part of a list.
type Span struct{ Start, End int32 }

// A BoundTexture is a texture and the place where shaders find it, which for fixed function is its unit.
type BoundTexture struct {
	Texture
	Binding int
}

// Uniforms locates what the shaders read besides vertices and textures.
type Uniforms struct {
	// Data is a stream that holds the object records, and the blocks at the offsets below.
	Data Buffer
	// Pixels is a stream of bitmaps and pixel rectangles, or nil if the shader reads none.
	Pixels Buffer
	// These are multiples of [UniformAlignment]. OneObject is a copy of the record for a shader that
	// lacks ManyObjects.
	VertexUniforms, FragmentUniforms, OneObject int32
	// Programs holds the blocks of a vertex and a fragment [Program]. [GeometryFeatures.ProgramUniforms] fit the stream after each.
	Programs [2]int32
}

// A Range says which vertices a draw takes, and how it joins them.
type Range struct {
	// Indices is nil if the vertices come in order. First then counts vertices, and otherwise indices.
	Indices      Buffer
	WideIndices  bool // of 32 bits, not 16
	Assembly     Assembly
	First, Count int32
	// BaseVertex is added to each index.
	BaseVertex int32
}

// Assembly is the way in which vertices make primitives of a pipeline's [Topology].
type Assembly uint8

// The ways. All but List need [GeometryFeatures.LastVertex].
const (
	List Assembly = iota
	Strip
	Fan
)

// State is all that must be equal for two draws to merge, uniforms aside.
type State struct {
	Pipeline Pipeline
	Dynamic  Dynamic
	Textures []BoundTexture
}

// Geometry is the part of a [Renderer] that holds what draws read.
type Geometry interface {
	// NewBuffer returns a copy of data in device-local memory, for vertices and indices.
	NewBuffer(data []byte) (Buffer, error)
	// WriteBuffer changes a part of such a buffer for the draws that follow.
	WriteBuffer(b Buffer, offset int, data []byte) error
	// NewStream returns at least size bytes that the device reads where they are. They hold anything,
	// and are slow to read. No byte may change once a batch has used it. Only this renderer may use the
	// stream, and it must be released before the renderer closes.
	NewStream(size int) (Buffer, []byte, error)
}

const (
	// StreamSize is the size of the smallest stream. Object records lie within this many bytes of a stream's start.
	StreamSize = 1<<18 - MaxStride
	// MaxStride is the greatest stride of an [Input]. A device may drop a vertex whose whole stride does
	// not fit its buffer, so this many spare bytes follow every buffer and stream.
	MaxStride = 512
	// UniformAlignment suits the uniform buffers of every device.
	UniformAlignment = 256
)

// GeometryFeatures says how a device can draw.
type GeometryFeatures struct {
	// LastVertex says that the last vertex of a primitive provokes it, as in GL. Otherwise the first does.
	LastVertex bool
	// TriangleFans allows the assembly Fan.
	TriangleFans bool
	// ConstantInputs allows an [Input] with a stride of 0.
	ConstantInputs bool
	// LinePolygons allows [Pipeline.LinePolygons].
	LinePolygons bool
	// CheapDraws says that a draw costs less than copying a few dozen vertices, and that a vertex fetches
	// its object record at little cost. That holds for a GPU, and not for a software device.
	CheapDraws bool
	// HostReads says that another core of the host reads the streams, as on a software device. Their memory is
	// then in that core's cache when it is written again.
	HostReads bool
	// StrideAlignment, unless it is 0, is a power of two that divides every stride. It is at most 4.
	StrideAlignment int
	// MostInputs, unless it is 0, bounds the inputs of a pipeline. It is at least 16.
	MostInputs int
	// InputFormats has a bit for each [InputFormat] that the device reads. It reads all floats.
	InputFormats uint32
	// ProgramUniforms is the length of the longest block of a [Program], in Vec4s.
	ProgramUniforms int
}
