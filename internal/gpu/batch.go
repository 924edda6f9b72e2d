package gpu

// Vec4 is the unit in which object records and uniforms are stored.
type Vec4 = [4]float32

// TextureUnits is the number of textures that one draw can sample.
const TextureUnits = 4

// ObjectSize is the length of the longest object record.
const ObjectSize = 20

// A Batch is a short list of draws. What they read is in streams and buffers already.
//
// Draws name their state by its position in these lists, so that equal state is told by one comparison.
type Batch struct {
	Pipelines []Pipeline
	Dynamics  []Dynamic
	Textures  [][TextureUnits]Texture
	Inputs    []Input
	Draws     []Draw
	// Bytes counts what was written to streams for this batch.
	Bytes int
}

// A Draw is one draw call.
type Draw struct {
	// Pipeline, Dynamic and Textures are positions in the batch's lists. From Inputs on there is one
	// entry for each input that the pipeline gives a format.
	Pipeline, Dynamic, Textures, Inputs int32
	Uniforms
	Range
	// Object is the number of the first instance's record, counted in records of the pipeline's size.
	// Each further instance has the next record.
	Object, Instances int32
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
	Textures [TextureUnits]Texture
}

// An Input locates one vertex attribute. Both numbers are multiples of the size of a component.
type Input struct {
	Buffer Buffer
	Offset int // in bytes
	Stride int // in bytes, at most MaxStride; 0 gives every vertex the same value
}

// The vertex shader's inputs, by location.
const (
	InputPosition = iota
	InputNormal
	InputObject
	InputColor
	InputSecondaryColor
	InputFogCoord
	InputTexCoord
	InputExtra = InputTexCoord + TextureUnits // the first of ExtraInputs
	InputCount = InputExtra + ExtraInputs

	// ExtraInputs is the number of inputs that only outlines and pixel rectangles use.
	ExtraInputs = 4
)

// InputFormat is how an attribute is stored: a kind of component, and from one to four of them.
type InputFormat uint8

// The formats with one component. The next three of each have two, three and four. The shader does not
// read an Unused input.
const (
	Unused InputFormat = 0
	Float1 InputFormat = 4*iota - 3
	// UnsignedByte1 and UnsignedShort1 are normalized.
	UnsignedByte1
	UnsignedShort1
	// Byte1 and Short1 are signed, and keep their values.
	Byte1
	Short1
	InputFormats

	Float2, Float3, Float4 = Float1 + 1, Float1 + 2, Float1 + 3
)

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
	MaxStride = 256
	// UniformAlignment suits the uniform buffers of every device.
	UniformAlignment = 256
)

// GeometryFeatures says how a device can draw.
type GeometryFeatures struct {
	// LastVertex says that the last vertex of a primitive provokes it, as in GL. Otherwise the first does.
	LastVertex bool
	// LinePolygons allows [Pipeline.LinePolygons].
	LinePolygons bool
	// CheapDraws says that a draw costs less than copying a few dozen vertices, and that a vertex fetches
	// its object record at little cost. That holds for a GPU, and not for a software device.
	CheapDraws bool
	// InputFormats has a bit for each [InputFormat] that the device reads. It reads all floats.
	InputFormats uint32
}
