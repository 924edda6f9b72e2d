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

var byteOrders = [gpu.FormatCount]byteOrder{gpu.BGRA: {2, true}, gpu.ABGR: {3, true}, gpu.ARGB: {1, false}}

func isFourBytes(format gpu.Format) bool {
	return format.Traits().BlockBytes == TexelSize && format.Traits().ColorBits == 8
}

func swapRedAndBlue(word uint32) uint32 { return bits.RotateLeft32(bits.ReverseBytes32(word), -8) }

// reorder converts a row between two four-byte formats, after setting some bits in each texel.
func reorder(dst, src []byte, to, from gpu.Format, ones uint32) {
	const pair = 2 * TexelSize
	const redAndBlue = 0xff<<32 | 0xff
	dst = dst[:len(src)]
	i := 0
	both := uint64(ones)<<32 | uint64(ones)
	switch {
	case to == from && ones == 0:
		copy(dst, src)
		return
	case to == from:
		for ; i+pair <= len(src); i += pair {
			binary.LittleEndian.PutUint64(dst[i:i+pair:i+pair], binary.LittleEndian.Uint64(src[i:i+pair:i+pair])|both)
		}
	case to.IsByteColor() && from.IsByteColor():
		for ; i+pair <= len(src); i += pair {
			words := binary.LittleEndian.Uint64(src[i : i+pair : i+pair])
			difference := (words ^ words>>16) & redAndBlue
			binary.LittleEndian.PutUint64(dst[i:i+pair:i+pair], words^difference^difference<<16|both)
		}
	}
	red := byteOrders[from].red
	reverse := byteOrders[from].backwards != byteOrders[to].backwards
	if reverse {
		red = TexelSize - 1 - red
	}
	for turn := 8 * (byteOrders[to].red - red); i+TexelSize <= len(src); i += TexelSize {
		word := binary.LittleEndian.Uint32(src[i:i+TexelSize:i+TexelSize]) | ones
		if reverse {
			word = bits.ReverseBytes32(word)
		}
		binary.LittleEndian.PutUint32(dst[i:i+TexelSize:i+TexelSize], bits.RotateLeft32(word, turn))
	}
}

// addAlpha turns three bytes into four, and may exchange the first and the third.
func addAlpha(texels, row []byte, exchange bool) {
	const both = opaque<<32 | opaque
	// Each step reads two bytes past its two pixels.
	if exchange {
		for ; len(texels) >= 8 && len(row) >= 8; texels, row = texels[8:], row[6:] {
			six := binary.BigEndian.Uint64(row)
			binary.LittleEndian.PutUint64(texels, six>>40|six<<16&(0xffffff<<32)|both)
		}
	} else {
		for ; len(texels) >= 8 && len(row) >= 8; texels, row = texels[8:], row[6:] {
			six := binary.LittleEndian.Uint64(row)
			binary.LittleEndian.PutUint64(texels, six&0xffffff|six>>24<<32|both)
		}
	}
	for ; len(texels) >= TexelSize && len(row) >= 3; texels, row = texels[TexelSize:], row[3:] {
		word := uint32(row[0]) | uint32(row[1])<<8 | uint32(row[2])<<16 | opaque
		if exchange {
			word = swapRedAndBlue(word)
		}
		binary.LittleEndian.PutUint32(texels, word)
	}
}

// dropAlpha is the reverse of addAlpha.
func dropAlpha(row, texels []byte, exchange bool) {
	for ; len(texels) >= TexelSize && len(row) >= 3; texels, row = texels[TexelSize:], row[3:] {
		word := binary.LittleEndian.Uint32(texels)
		if exchange {
			word = swapRedAndBlue(word)
		}
		row[0], row[1], row[2] = byte(word), byte(word>>8), byte(word>>16)
	}
}

// spreadBytes unpacks one or two elements: a multiplication puts the first in all the channels that
// take it, and a second is green or alpha.
func (f *format) spreadBytes(texels, row []byte, to gpu.Format) {
	spread := [...]uint32{red: 1, green: 1 << 8, blue: 1 << 16, alpha: 1 << 24, luminance: 0x010101}[f.channels[0]]
	missing := uint32(opaque)
	if to == gpu.BGRA {
		spread = swapRedAndBlue(spread)
	}
	if f.elements == 2 {
		second := 8 * f.channels[1] & 31
		if f.channels[1] == alpha {
			missing = 0
		}
		for ; len(texels) >= TexelSize && len(row) >= 2; texels, row = texels[TexelSize:], row[2:] {
			binary.LittleEndian.PutUint32(texels, uint32(row[0])*spread|uint32(row[1])<<second|missing)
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

// gatherBytes packs Color texels in any format.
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
