package vertex

import (
	"math"
	"slices"
	"unsafe"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/normalized"
)

// An Array is a vertex array whose memory has been checked for the elements that will be read.
type Array struct {
	Bytes        []byte // from element 0 on
	Type         uint32
	Size, Stride int
	Normalized   bool
	// Buffer, if not nil, holds the same bytes on the device, from Offset on.
	Buffer gpu.Buffer
	Offset int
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

// DeviceFormat returns the format in which a device reads the array as GL would, or Unused if there is none.
func (a *Array) DeviceFormat() gpu.InputFormat {
	const mostStride = 2048 // what every Vulkan device allows
	switch {
	case (a.Stride|a.Offset)%4 != 0 || a.Stride > mostStride || a.Stride < a.Size*TypeSize(a.Type):
	case a.Type == enum.FLOAT:
		return gpu.Float1 + gpu.InputFormat(a.Size-1)
	case a.Type == enum.UNSIGNED_BYTE && a.Size == 4 && a.Normalized:
		return gpu.UnsignedByte4
	}
	return gpu.Unused
}

// Fetch converts elements, from first on, into every step-th place of out. Missing components are
// those of (0, 0, 0, 1).
func (a *Array) Fetch(out []gpu.Vec4, step, first int) {
	in := a.Bytes[first*a.Stride:]
	switch a.Type {
	case enum.FLOAT:
		fetchFloats(a, out, step, in)
	case enum.DOUBLE:
		fetchNumbers[float64](a, out, step, in, 0)
	case enum.BYTE:
		fetchNumbers[int8](a, out, step, in, -math.MaxUint8)
	case enum.SHORT:
		fetchNumbers[int16](a, out, step, in, -math.MaxUint16)
	case enum.INT:
		fetchNumbers[int32](a, out, step, in, -math.MaxUint32)
	case enum.UNSIGNED_BYTE:
		fetchBytes(a, out, step, in)
	case enum.UNSIGNED_SHORT:
		fetchNumbers[uint16](a, out, step, in, math.MaxUint16)
	case enum.UNSIGNED_INT:
		fetchNumbers[uint32](a, out, step, in, math.MaxUint32)
	}
}

// load reads a value at any alignment.
func load[T int8 | int16 | int32 | uint8 | uint16 | uint32 | float32 | float64 | [2]float32 | [3]float32 | [4]float32](in []byte, at int) T {
	var value T
	return *(*T)(unsafe.Pointer(unsafe.SliceData(in[at : at+int(unsafe.Sizeof(value))])))
}

func fetchFloats(a *Array, out []gpu.Vec4, step int, in []byte) {
	for i, at := 0, 0; i < len(out); i, at = i+step, at+a.Stride {
		switch v := &out[i]; a.Size {
		case 3:
			v[0], v[1], v[2], v[3] = load[float32](in, at), load[float32](in, at+4), load[float32](in, at+8), 1
		case 2:
			v[0], v[1], v[2], v[3] = load[float32](in, at), load[float32](in, at+4), 0, 1
		case 4:
			*v = load[[4]float32](in, at)
		default:
			*v = gpu.Vec4{load[float32](in, at), 0, 0, 1}
		}
	}
}

func fetchBytes(a *Array, out []gpu.Vec4, step int, in []byte) {
	if !a.Normalized {
		fetchNumbers[uint8](a, out, step, in, 0)
		return
	}
	for i, at := 0, 0; i < len(out); i, at = i+step, at+a.Stride {
		out[i] = gpu.Vec4{3: 1}
		for k, c := range in[at : at+a.Size] {
			out[i][k] = normalized.Byte(c)
		}
	}
}

// fetchNumbers takes the steps of an integer type, negated if it is signed, and 0 for a real type.
func fetchNumbers[T int8 | int16 | int32 | uint8 | uint16 | uint32 | float64](a *Array, out []gpu.Vec4, step int, in []byte, steps float64) {
	size := int(unsafe.Sizeof(T(0)))
	for i, at := 0, 0; i < len(out); i, at = i+step, at+a.Stride {
		out[i] = gpu.Vec4{3: 1}
		for k := range a.Size {
			switch c := float64(load[T](in, at+k*size)); {
			case !a.Normalized || steps == 0:
				out[i][k] = float32(c)
			case steps < 0:
				out[i][k] = normalized.Signed(c, -steps)
			default:
				out[i][k] = normalized.Unsigned(c, steps)
			}
		}
	}
}

// Elements says which elements of the arrays a draw uses: those in Indices, or if that is empty,
// all from Least to Greatest.
type Elements struct {
	Indices         []uint32
	Least, Greatest int
}

// Count returns the number of vertices drawn.
func (e *Elements) Count() int {
	if len(e.Indices) > 0 {
		return len(e.Indices)
	}
	return e.Greatest - e.Least + 1
}

// At returns the element of vertex i.
func (e *Elements) At(i int) int {
	if len(e.Indices) > 0 {
		return int(e.Indices[i])
	}
	return e.Least + i
}

// SetRange selects consecutive elements.
func (e *Elements) SetRange(first, count int) { *e = Elements{e.Indices[:0], first, first + count - 1} }

// SetIndices selects the elements that some indices of an unsigned type name.
func (e *Elements) SetIndices(xtype uint32, in []byte) {
	switch xtype {
	case enum.UNSIGNED_BYTE:
		setIndices[uint8](e, in)
	case enum.UNSIGNED_SHORT:
		setIndices[uint16](e, in)
	default:
		setIndices[uint32](e, in)
	}
}

func setIndices[T uint8 | uint16 | uint32](e *Elements, in []byte) {
	given := unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(in))), len(in)/int(unsafe.Sizeof(T(0))))
	indices := slices.Grow(e.Indices[:0], len(given))[:len(given)]
	least, greatest := uint32(math.MaxUint32), uint32(0)
	for i, index := range given {
		indices[i] = uint32(index)
		least, greatest = min(least, uint32(index)), max(greatest, uint32(index))
	}
	*e = Elements{indices, int(least), int(greatest)}
}
