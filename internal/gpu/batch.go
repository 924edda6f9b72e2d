package gpu

// Vec4 is the unit in which vertices and object records are stored.
type Vec4 = [4]float32

// TextureUnits is the number of textures that one draw can sample.
const TextureUnits = 4

// ObjectSize is the length of the longest object record.
const ObjectSize = 19

// A Batch is a short list of draws and the flat arrays that they read. Objects and Pixels together
// hold at most 128 MB.
type Batch struct {
	Vertices []Vec4
	Indices  []uint32
	// Objects holds object records: the matrices and material that vertices point to.
	Objects []Vec4
	// Pixels holds bitmaps and pixel rectangles, which the fragment shader reads directly.
	Pixels           []uint32
	VertexUniforms   []VertexUniforms
	FragmentUniforms []FragmentUniforms
	Draws            []Draw
}

// A Draw is one indexed draw call, with 32-bit indices.
type Draw struct {
	State
	// VertexUniforms and FragmentUniforms are positions in the batch's arrays of the same names.
	VertexUniforms, FragmentUniforms int
	// Inputs locates each attribute that the pipeline gives a format.
	Inputs [InputCount]Input
	// IndexBuffer holds the indices. When it is nil, the batch's Indices do.
	IndexBuffer            Buffer
	FirstIndex, IndexCount int
	// Object is the position in Objects that the vertices' object numbers count from.
	Object int
}

// State is all that must be equal for two draws to merge, uniforms aside.
type State struct {
	Pipeline Pipeline
	Dynamic  Dynamic
	Textures [TextureUnits]Texture
}

// An Input locates one vertex attribute.
type Input struct {
	Buffer Buffer // nil for the batch's Vertices
	Offset int    // in bytes
	Stride int    // in bytes; 0 gives every vertex the same value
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

// InputFormat is how an attribute is stored.
type InputFormat uint8

// The formats. The shader does not read an Unused input.
const (
	Unused InputFormat = iota
	Float1
	Float2
	Float3
	Float4
	UnsignedByte4 // normalized
)
