package vertex

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// An Array is a vertex array whose memory has been checked for the elements that will be read.
type Array struct {
	Bytes        []byte // from element 0 on
	Type         uint32
	Size, Stride int
	Normalized   bool
	// BGRA says that four bytes come blue first.
	BGRA bool
	// Divisor, unless 0, is the number of instances that share each element.
	Divisor int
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
	case enum.SHORT, enum.UNSIGNED_SHORT, enum.HALF_FLOAT:
		return 2
	case enum.DOUBLE:
		return 8
	}
	return 4
}

// ElementSize returns the size in bytes of one element.
func (a *Array) ElementSize() int { return a.Size * TypeSize(a.Type) }

// DeviceFormat returns the format in which a device reads the array of a slot where it
// lies, and what the shader must then do. The format is Unused if the array has to be converted.
func (a *Array) DeviceFormat(slot int, device *gpu.GeometryFeatures) (format gpu.InputFormat, mapping gpu.Feature) {
	signedAsGiven := !a.Normalized || slot == Normal
	switch {
	case a.Type == enum.FLOAT:
		format = gpu.Float1
	case a.Type == enum.HALF_FLOAT:
		format = gpu.Half1
	case a.BGRA:
		format = gpu.BGRABytes - 3
	case a.Type == enum.UNSIGNED_BYTE && a.Normalized:
		format = gpu.UnsignedByte1
	case a.Type == enum.UNSIGNED_SHORT && a.Normalized:
		format = gpu.UnsignedShort1
	case a.Type == enum.BYTE && signedAsGiven:
		format = gpu.Byte1
		mapping = gpu.ByteNormals
	case a.Type == enum.SHORT && signedAsGiven:
		format = gpu.Short1
		mapping = gpu.ShortNormals
	default:
		return gpu.Unused, 0
	}
	format += gpu.InputFormat(a.Size - 1)
	size := TypeSize(a.Type)
	isReadable := device.InputFormats>>format&1 != 0
	isAligned := (a.Stride|a.Offset)&(size-1) == 0 && a.Stride&(max(device.StrideAlignment, 1)-1) == 0
	hasUsableStride := a.Stride >= a.Size*size && a.Stride <= gpu.MaxStride
	if !isReadable || !isAligned || !hasUsableStride {
		return gpu.Unused, 0
	}
	if slot != Normal {
		mapping = 0
	}
	return format, mapping
}
