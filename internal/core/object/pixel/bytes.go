package pixel

import (
	"encoding/binary"
	"math/bits"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Nearly every real image has one byte for each channel. This file moves those without arithmetic.
// No loop reads its destination, which may be write-combined memory.

const opaque = 0xff << 24 // in a Color or BGRA texel read as a little-endian word

// A byteOrder says where red lies in a four-byte texel, and which way green, blue and alpha follow it.
type byteOrder struct {
	red       int
	backwards bool
}

var byteOrders = [gpu.FormatCount]byteOrder{
	gpu.BGRA: {red: 2, backwards: true},
	gpu.ABGR: {red: 3, backwards: true},
	gpu.ARGB: {red: 1},
}

func isFourBytes(format gpu.Format) bool {
	return format.Traits().BlockBytes == TexelSize && format.Traits().ColorBits == 8
}

func swapRedAndBlue(word uint32) uint32 { return bits.RotateLeft32(bits.ReverseBytes32(word), -8) }

// reorder converts a row between two four-byte formats, and sets the bits of ones in each texel.
func reorder(dst, src []byte, to, from gpu.Format, ones uint32) {
	const pair = 2 * TexelSize
	const firstBytes = 0xff<<32 | 0xff
	dst = dst[:len(src)]
	i := 0
	both := uint64(ones)<<32 | uint64(ones)
	// The common cases take two texels at a time. The last loop takes any that remain, and all other cases.
	switch {
	case to == from && ones == 0:
		copy(dst, src)
		return
	case to == from:
		for ; i+pair <= len(src); i += pair {
			words := binary.LittleEndian.Uint64(src[i : i+pair : i+pair])
			binary.LittleEndian.PutUint64(dst[i:i+pair:i+pair], words|both)
		}
	case to.IsByteColor() && from.IsByteColor():
		for ; i+pair <= len(src); i += pair {
			words := binary.LittleEndian.Uint64(src[i : i+pair : i+pair])
			// An XOR swap of bytes 0 and 2 in each texel.
			difference := (words ^ (words >> 16)) & firstBytes
			swapped := words ^ difference ^ (difference << 16)
			binary.LittleEndian.PutUint64(dst[i:i+pair:i+pair], swapped|both)
		}
	}
	red := byteOrders[from].red
	reverse := byteOrders[from].backwards != byteOrders[to].backwards
	if reverse {
		red = TexelSize - 1 - red
	}
	rotation := 8 * (byteOrders[to].red - red)
	for ; i+TexelSize <= len(src); i += TexelSize {
		word := binary.LittleEndian.Uint32(src[i:i+TexelSize:i+TexelSize]) | ones
		if reverse {
			word = bits.ReverseBytes32(word)
		}
		binary.LittleEndian.PutUint32(dst[i:i+TexelSize:i+TexelSize], bits.RotateLeft32(word, rotation))
	}
}

// addAlpha turns pixels of three bytes into opaque texels of four. It can also swap red and blue.
func addAlpha(texels, row []byte, swapRB bool) {
	const both = opaque<<32 | opaque
	// Each step reads two bytes past its two pixels.
	if swapRB {
		for ; len(texels) >= 8 && len(row) >= 8; texels, row = texels[8:], row[6:] {
			six := binary.BigEndian.Uint64(row)
			first := six >> 40
			second := (six << 16) & (0xffffff << 32)
			binary.LittleEndian.PutUint64(texels, first|second|both)
		}
	} else {
		for ; len(texels) >= 8 && len(row) >= 8; texels, row = texels[8:], row[6:] {
			six := binary.LittleEndian.Uint64(row)
			first := six & 0xffffff
			second := (six >> 24) << 32
			binary.LittleEndian.PutUint64(texels, first|second|both)
		}
	}
	for ; len(texels) >= TexelSize && len(row) >= 3; texels, row = texels[TexelSize:], row[3:] {
		word := uint32(row[0]) | uint32(row[1])<<8 | uint32(row[2])<<16 | opaque
		if swapRB {
			word = swapRedAndBlue(word)
		}
		binary.LittleEndian.PutUint32(texels, word)
	}
}

// dropAlpha is the reverse of addAlpha.
func dropAlpha(row, texels []byte, swapRB bool) {
	for ; len(texels) >= TexelSize && len(row) >= 3; texels, row = texels[TexelSize:], row[3:] {
		word := binary.LittleEndian.Uint32(texels)
		if swapRB {
			word = swapRedAndBlue(word)
		}
		row[0] = byte(word)
		row[1] = byte(word >> 8)
		row[2] = byte(word >> 16)
	}
}

// spreadBytes unpacks pixels of one or two bytes. A multiplication copies the first byte to each channel that
// takes it. A second byte is green or alpha.
func (f *format) spreadBytes(texels, row []byte, to gpu.Format) {
	multipliers := [...]uint32{red: 1, green: 1 << 8, blue: 1 << 16, alpha: 1 << 24, luminance: 0x010101}
	spread := multipliers[f.channels[0]]
	missing := uint32(opaque)
	if to == gpu.BGRA {
		spread = swapRedAndBlue(spread)
	}
	if f.elements == 2 {
		secondShift := (8 * f.channels[1]) & 31 // the mask spares the compiler a check for large shifts
		if f.channels[1] == alpha {
			missing = 0
		}
		for ; len(texels) >= TexelSize && len(row) >= 2; texels, row = texels[TexelSize:], row[2:] {
			binary.LittleEndian.PutUint32(texels, uint32(row[0])*spread|uint32(row[1])<<secondShift|missing)
		}
		return
	}
	if f.channels[0] == alpha {
		missing = 0
	}
	for i, element := range row {
		binary.LittleEndian.PutUint32(texels[TexelSize*i:], uint32(element)*spread|missing)
	}
}

// gatherBytes packs Color texels as unsigned bytes in the format.
func (f *format) gatherBytes(row, texels []byte) {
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
