package vertex

import (
	"math"
	"unsafe"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/normalized"
	"github.com/glvk/glvk/internal/raw"
)

// An Array is a vertex array whose memory has been checked for the elements that will be read.
type Array struct {
	Bytes        []byte // from element 0 on
	Type         uint32
	Size, Stride int
	Normalized   bool
	// Resident, if not nil, belongs to the buffer object or mesh that holds the bytes, from Offset on.
	Resident *Resident
	Offset   int
}

// Arrays holds the enabled arrays.
type Arrays struct {
	Enabled Set
	Slots   [Slots]Array
}

// TypeSize returns the size in bytes of one of GL's numeric types.
func TypeSize(xtype uint32) int {
	switch xtype {
	case enum.BYTE, enum.UNSIGNED_BYTE:
		return 1
	case enum.SHORT, enum.UNSIGNED_SHORT:
		return 2
	case enum.DOUBLE:
		return 8
	}
	return 4
}

// ElementSize returns the size in bytes of one element.
func (a *Array) ElementSize() int { return a.Size * TypeSize(a.Type) }

// DeviceFormat returns the format in which a device with some formats reads the array of a slot where it
// lies, and what the shader must then do. The format is Unused if the array has to be converted.
func (a *Array) DeviceFormat(slot int, formats uint32) (format gpu.InputFormat, mapping gpu.Feature) {
	switch signedAsGiven := !a.Normalized || slot == Normal; {
	case a.Type == enum.FLOAT:
		format = gpu.Float1
	case a.Type == enum.UNSIGNED_BYTE && a.Normalized:
		format = gpu.UnsignedByte1
	case a.Type == enum.UNSIGNED_SHORT && a.Normalized:
		format = gpu.UnsignedShort1
	case a.Type == enum.BYTE && signedAsGiven:
		format, mapping = gpu.Byte1, gpu.ByteNormals
	case a.Type == enum.SHORT && signedAsGiven:
		format, mapping = gpu.Short1, gpu.ShortNormals
	default:
		return gpu.Unused, 0
	}
	format += gpu.InputFormat(a.Size - 1)
	size := TypeSize(a.Type)
	if formats>>format&1 == 0 || (a.Stride|a.Offset)&(size-1) != 0 || a.Stride > gpu.MaxStride || a.Stride < a.Size*size {
		return gpu.Unused, 0
	}
	if slot != Normal {
		mapping = 0
	}
	return format, mapping
}

// A Column is the place of one attribute in a run of vertices: Size floats in every Step.
type Column struct {
	Floats     []float32
	Size, Step int
}

// Fill gives count vertices one value.
func (c Column) Fill(value *gpu.Vec4, count int) {
	x, y, z, w := value[0], value[1], value[2], value[3]
	for at := 0; count > 0; at, count = at+c.Step, count-1 {
		c.set(at, x, y, z, w)
	}
}

func (c Column) set(at int, x, y, z, w float32) {
	switch out := c.Floats[at:]; c.Size {
	case 4:
		out[3], out[0], out[1], out[2] = w, x, y, z
	case 3:
		out[2], out[0], out[1] = z, x, y
	case 2:
		out[1], out[0] = y, x
	default:
		out[0] = x
	}
}

// Fetch returns one element. Missing components are those of (0, 0, 0, 1).
func (a *Array) Fetch(element int) (value gpu.Vec4) {
	a.Convert(Column{value[:], 4, 4}, element, 1)
	return value
}

// Gather converts the elements that some indices name, in their order.
func (a *Array) Gather(out Column, e *Elements) {
	if e.Size == 0 {
		a.Convert(out, e.Least, e.Count())
		return
	}
	floats := out.Floats
	for i := range e.Count() {
		out.Floats = floats[i*out.Step:]
		a.Convert(out, e.At(i), 1)
	}
}

// Convert converts count elements, from first on.
func (a *Array) Convert(out Column, first, count int) {
	in := a.Bytes[first*a.Stride:]
	switch a.Type {
	case enum.FLOAT:
		convertFloats(a, out, in, count)
	case enum.DOUBLE:
		convertNumbers[float64](a, out, in, count, 0)
	case enum.BYTE:
		convertNumbers[int8](a, out, in, count, -math.MaxUint8)
	case enum.SHORT:
		convertNumbers[int16](a, out, in, count, -math.MaxUint16)
	case enum.INT:
		convertNumbers[int32](a, out, in, count, -math.MaxUint32)
	case enum.UNSIGNED_BYTE:
		convertBytes(a, out, in, count)
	case enum.UNSIGNED_SHORT:
		convertNumbers[uint16](a, out, in, count, math.MaxUint16)
	case enum.UNSIGNED_INT:
		convertNumbers[uint32](a, out, in, count, math.MaxUint32)
	}
}

type component interface {
	int8 | int16 | int32 | uint8 | uint16 | uint32 | float64
}

// load views a value at any alignment.
//
//go:nocheckptr
func load[T component | [1]float32 | [2]float32 | [3]float32 | [4]float32](in []byte, at int) *T {
	var value T
	return (*T)(unsafe.Pointer(unsafe.SliceData(in[at : at+int(unsafe.Sizeof(value))])))
}

func convertFloats(a *Array, out Column, in []byte, count int) {
	switch {
	case a.Size == 3 && out.Size == 3:
		copyFloats[[3]float32](out, in, a.Stride, count)
	case a.Size == 2 && out.Size == 2:
		copyFloats[[2]float32](out, in, a.Stride, count)
	case a.Size == 4 && out.Size == 4:
		copyFloats[[4]float32](out, in, a.Stride, count)
	default:
		for to, from := 0, 0; count > 0; to, from, count = to+out.Step, from+a.Stride, count-1 {
			value := gpu.Vec4{3: 1}
			for k := range a.Size {
				value[k&3] = load[[1]float32](in, from+4*k)[0]
			}
			out.set(to, value[0], value[1], value[2], value[3])
		}
	}
}

func copyFloats[T [2]float32 | [3]float32 | [4]float32](out Column, in []byte, stride, count int) {
	floats := raw.Bytes(out.Floats)
	for to, from := 0, 0; count > 0; to, from, count = to+out.Step, from+stride, count-1 {
		*load[T](floats, 4*to) = *load[T](in, from)
	}
}

func convertBytes(a *Array, out Column, in []byte, count int) {
	if !a.Normalized {
		convertNumbers[uint8](a, out, in, count, 0)
		return
	}
	for to, from := 0, 0; count > 0; to, from, count = to+out.Step, from+a.Stride, count-1 {
		color, alpha := in[from:from+3], uint8(math.MaxUint8)
		if a.Size == 4 {
			alpha = in[from+3]
		}
		out.set(to, normalized.Byte(color[0]), normalized.Byte(color[1]), normalized.Byte(color[2]), normalized.Byte(alpha))
	}
}

// convertNumbers takes the steps of an integer type, negated if it is signed, and 0 for a real type.
func convertNumbers[T component](a *Array, out Column, in []byte, count int, steps float64) {
	size := int(unsafe.Sizeof(T(0)))
	for to, from := 0, 0; count > 0; to, from, count = to+out.Step, from+a.Stride, count-1 {
		value := gpu.Vec4{3: 1}
		for k := range a.Size {
			switch c := float64(*load[T](in, from+k*size)); {
			case !a.Normalized || steps == 0:
				value[k&3] = float32(c)
			case steps < 0:
				value[k&3] = normalized.Signed(c, -steps)
			default:
				value[k&3] = normalized.Unsigned(c, steps)
			}
		}
		out.set(to, value[0], value[1], value[2], value[3])
	}
}
