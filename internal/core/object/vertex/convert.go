package vertex

import (
	"math"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Column is the place of one attribute in a run of vertices: Size floats in every Step.
type Column struct {
	Floats     []float32
	Size, Step int
}

// Fill gives count vertices one value.
func (c Column) Fill(value *gpu.Vec4, count int) {
	copyFloats(c, raw.Of(value), 0, &Elements{Greatest: count - 1})
}

func (c Column) set(at int, x, y, z, w float32) {
	out := c.Floats[at:]
	switch c.Size {
	case 4:
		out[3] = w
		fallthrough
	case 3:
		out[2] = z
		fallthrough
	case 2:
		out[1] = y
	}
	out[0] = x
}

// Fetch returns one element. Missing components are those of (0, 0, 0, 1).
func (a *Array) Fetch(element int) (value gpu.Vec4) {
	a.Convert(Column{Floats: value[:], Size: 4, Step: 4}, element, 1)
	return value
}

// FetchVertex is Fetch for the first instance, in which an array with a divisor gives every vertex its first element.
func (a *Array) FetchVertex(element int) gpu.Vec4 {
	if a.Divisor != 0 {
		element = 0
	}
	return a.Fetch(element)
}

// Gather converts the elements that some indices name, in their order.
func (a *Array) Gather(out Column, e *Elements) {
	if a.Type == enum.FLOAT && a.Size == out.Size {
		copyFloats(out, a.Bytes, a.Stride, e)
		return
	}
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
	case enum.HALF_FLOAT, enum.FIXED:
		convertReals(a, out, in, count)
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
	if a.Size == out.Size {
		copyFloats(out, in, a.Stride, &Elements{Greatest: count - 1})
		return
	}
	for i := range count {
		from := i * a.Stride
		value := gpu.Vec4{3: 1}
		for k := range a.Size {
			value[k&3] = load[[1]float32](in, from+4*k)[0]
		}
		out.set(i*out.Step, value[0], value[1], value[2], value[3])
	}
}

// copyFloats takes elements that are already as the column has them.
func copyFloats(out Column, in []byte, stride int, e *Elements) {
	switch out.Size {
	case 4:
		copyVectors[[4]float32](out, in, stride, e)
	case 3:
		copyVectors[[3]float32](out, in, stride, e)
	case 2:
		copyVectors[[2]float32](out, in, stride, e)
	default:
		copyVectors[[1]float32](out, in, stride, e)
	}
}

// copyVectors finds its destinations by adding to a pointer, which the compiler then knows not to be nil. It would
// check any other by a load, and a load from a stream is slow.
//
//go:nocheckptr
func copyVectors[T [1]float32 | [2]float32 | [3]float32 | [4]float32](out Column, in []byte, stride int, e *Elements) {
	count := e.Count()
	if count <= 0 {
		return
	}
	step := 4 * out.Step
	floats := unsafe.Pointer(unsafe.SliceData(out.Floats))
	_ = out.Floats[(count-1)*out.Step+out.Size-1]
	if e.Size != 0 {
		for i := range count {
			*(*T)(unsafe.Add(floats, i*step)) = *load[T](in, e.At(i)*stride)
		}
		return
	}
	to := 0
	from := e.Least * stride
	for range count {
		*(*T)(unsafe.Add(floats, to)) = *load[T](in, from)
		to += step
		from += stride
	}
}

func convertBytes(a *Array, out Column, in []byte, count int) {
	if !a.Normalized || a.Size < 3 {
		convertNumbers[uint8](a, out, in, count, math.MaxUint8)
		return
	}
	for i := range count {
		from := i * a.Stride
		red := in[from]
		green := in[from+1]
		blue := in[from+2]
		alpha := uint8(math.MaxUint8)
		if a.Size == 4 {
			alpha = in[from+3]
		}
		if a.BGRA {
			red, blue = blue, red
		}
		out.set(i*out.Step, numeric.FromByte(red), numeric.FromByte(green), numeric.FromByte(blue), numeric.FromByte(alpha))
	}
}

// convertReals takes floats of 16 bits, and numbers with 16 bits on each side of the point.
func convertReals(a *Array, out Column, in []byte, count int) {
	for i := range count {
		from := i * a.Stride
		value := gpu.Vec4{3: 1}
		for k := range a.Size {
			if a.Type == enum.FIXED {
				value[k&3] = float32(*load[int32](in, from+4*k)) / (1 << 16)
			} else {
				value[k&3] = numeric.FromHalf(*load[uint16](in, from+2*k))
			}
		}
		out.set(i*out.Step, value[0], value[1], value[2], value[3])
	}
}

// convertNumbers takes the steps of an integer type, negated if it is signed, and 0 for a real type.
func convertNumbers[T component](a *Array, out Column, in []byte, count int, steps float64) {
	size := int(unsafe.Sizeof(T(0)))
	for i := range count {
		from := i * a.Stride
		value := gpu.Vec4{3: 1}
		for k := range a.Size {
			switch c := float64(*load[T](in, from+k*size)); {
			case !a.Normalized || steps == 0:
				value[k&3] = float32(c)
			case steps < 0:
				value[k&3] = numeric.FromSigned(c, -steps)
			default:
				value[k&3] = numeric.FromUnsigned(c, steps)
			}
		}
		out.set(i*out.Step, value[0], value[1], value[2], value[3])
	}
}
