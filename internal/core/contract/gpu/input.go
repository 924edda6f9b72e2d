package gpu

import "github.com/glvk/glvk/internal/core/contract/limit"

// An Input locates one vertex attribute. Both numbers are multiples of the size of a component.
type Input struct {
	Buffer Buffer
	Offset int // in bytes
	Stride int // in bytes, at most MaxStride; 0 gives every vertex the same value
}

// The vertex shader's inputs. A pipeline numbers those that it has from 0, in this order.
const (
	InputPosition       = 0
	InputNormal         = 1
	InputObject         = 2
	InputColor          = 3
	InputSecondaryColor = 4
	InputFogCoord       = 5
	// InputExtra is the first of ExtraInputs, which only outlines and pixel rectangles use.
	InputExtra  = 6
	ExtraInputs = 4
	// InputTexCoord is the first of limit.TextureUnits. An ubershader has no input after its own units'.
	InputTexCoord = InputExtra + ExtraInputs
	// InputGeneric is generic attribute 1, and the others follow. Attribute 0 is the position.
	InputGeneric = InputTexCoord + limit.TextureUnits
	// InputInstance has the number of the first instance in x.
	InputInstance = InputGeneric + limit.VertexAttribs - 1
	InputCount    = InputInstance + 1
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
	Half1
	// BGRABytes is four normalized unsigned bytes, blue first.
	BGRABytes
	InputFormats = BGRABytes + 1

	Float2 = Float1 + 1
	Float3 = Float1 + 2
	Float4 = Float1 + 3

	// PerInstance, added to a format, makes the input advance with each instance and not with each vertex.
	PerInstance InputFormat = 1 << 7
)
