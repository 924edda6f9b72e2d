package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/enum"
)

// Nearly every real image has one byte for each channel. This file moves those without arithmetic.

var (
	rgbaFormat = formats[enum.RGBA]
	bgraFormat = formats[enum.BGRA]

	unsignedBytes = dataTypes[enum.UNSIGNED_BYTE]
	wordOfBytes   = typeInMemoryOrder()
)

// typeInMemoryOrder returns the packed type whose four bytes lie in the order of the format.
func typeInMemoryOrder() *dataType {
	if binary.NativeEndian.Uint16([]byte{1, 0}) == 1 {
		return dataTypes[enum.UNSIGNED_INT_8_8_8_8_REV]
	}
	return dataTypes[enum.UNSIGNED_INT_8_8_8_8]
}

func (r Rectangle) isPlainBytes() bool {
	return r.Kind() == Color && (r.dataType == unsignedBytes || r.dataType == wordOfBytes && !r.Store.SwapBytes)
}

// InPlace returns the part of memory that already is the rectangle's Color texels, or nil if the
// pixels need converting or have gaps between them.
func (r Rectangle) InPlace(memory []byte, operations Operations) []byte {
	if r.Empty() || r.format != rgbaFormat || !r.isPlainBytes() || operations.Changes(Color) {
		return nil
	}
	row := TexelSize * r.Width
	if r.Height > 1 && r.rowStart(1, 0)-r.rowStart(0, 0) != row ||
		r.Depth > 1 && r.rowStart(0, 1)-r.rowStart(0, 0) != row*r.Height {
		return nil
	}
	return r.row(memory, 0)[r.bytes(r.Store.SkipPixels):][:row*r.Height*r.Depth]
}

const opaque = 0xff << 24 // in a texel read as a little-endian word

func swapRedAndBlue(dst, src []byte, size int) {
	for i := 0; i < size; i += TexelSize {
		word := binary.LittleEndian.Uint32(src[i:])
		binary.LittleEndian.PutUint32(dst[i:], word&0xff00ff00|word>>16&0xff|word&0xff<<16)
	}
}

func (f *format) unpackBytes(texels, row []byte) {
	switch {
	case f == rgbaFormat:
		copy(texels, row)
	case f == bgraFormat:
		swapRedAndBlue(texels, row, len(texels))
	case f.elements == 3:
		first, last := 8*f.channels[0]&31, 8*f.channels[2]&31
		for ; len(texels) >= TexelSize && len(row) >= 3; texels, row = texels[TexelSize:], row[3:] {
			binary.LittleEndian.PutUint32(texels, uint32(row[0])<<first|uint32(row[1])<<8|uint32(row[2])<<last|opaque)
		}
	default:
		f.spreadBytes(texels, row)
	}
}

// spreadBytes unpacks any format: one multiplication puts an element in all the channels that take it.
func (f *format) spreadBytes(texels, row []byte) {
	var spread [4]uint32
	missing := uint32(opaque)
	for e, c := range f.channels[:f.elements] {
		spread[e] = [...]uint32{red: 1, green: 1 << 8, blue: 1 << 16, alpha: 1 << 24, luminance: 0x010101}[c]
		if c == alpha {
			missing = 0
		}
	}
	for ; len(texels) >= TexelSize; texels, row = texels[TexelSize:], row[f.elements:] {
		word := missing
		for e, element := range row[:f.elements] {
			word |= uint32(element) * spread[e]
		}
		binary.LittleEndian.PutUint32(texels, word)
	}
}

func (f *format) packBytes(row, texels []byte) {
	switch f {
	case rgbaFormat:
		copy(row, texels)
	case bgraFormat:
		swapRedAndBlue(row, texels, len(texels))
	default:
		for ; len(texels) >= TexelSize; texels, row = texels[TexelSize:], row[f.elements:] {
			for e, c := range f.channels[:f.elements] {
				if c == luminance {
					row[e] = byte(min(int(texels[red])+int(texels[green])+int(texels[blue]), 255))
				} else {
					row[e] = texels[c]
				}
			}
		}
	}
}
