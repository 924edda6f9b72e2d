package pixel

import (
	"encoding/binary"
	"sync"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// This file converts the packed types of 16 bits by looking each pixel up.

func (l Layout) isShort() bool { return l.dataType.size == 2 && l.dataType.fields != nil }

// A shortTable holds the Color or BGRA texel of every pixel, as a little-endian word.
type shortTable [1 << 16]uint32

type shortTableKey struct {
	Layout
	to gpu.Format
}

var shortTables = struct {
	sync.Mutex
	made map[shortTableKey]*shortTable
}{made: map[shortTableKey]*shortTable{}}

// byteOf returns the position of a channel in a Color or BGRA texel.
func byteOf(c channel, format gpu.Format) int {
	if format == gpu.BGRA && c != alpha {
		return int(blue - c)
	}
	return int(c)
}

func (l Layout) shortTable(to gpu.Format) *shortTable {
	shortTables.Lock()
	defer shortTables.Unlock()
	if table := shortTables.made[shortTableKey{l, to}]; table != nil {
		return table
	}
	table := new(shortTable)
	shifts := l.dataType.shifts()
	for e, width := range l.dataType.fields {
		var values [64]uint32
		maxValue := uint32(1)<<width - 1
		for n := range maxValue + 1 {
			widened := (n*255 + maxValue/2) / maxValue
			values[n] = widened << (8 * byteOf(l.format.channels[e], to))
			if l.format.elements == 3 {
				values[n] |= opaque
			}
		}
		for pixel := range table {
			table[pixel] |= values[(uint32(pixel)>>shifts[e])&maxValue]
		}
	}
	shortTables.made[shortTableKey{l, to}] = table
	return table
}

func (t *shortTable) unpack(texels, row []byte) {
	for ; len(texels) >= 8 && len(row) >= 4; texels, row = texels[8:], row[4:] {
		first := t[binary.NativeEndian.Uint16(row)]
		second := t[binary.NativeEndian.Uint16(row[2:])]
		binary.LittleEndian.PutUint64(texels, uint64(first)|uint64(second)<<32)
	}
	if len(row) >= 2 {
		binary.LittleEndian.PutUint32(texels, t[binary.NativeEndian.Uint16(row)])
	}
}

// packShorts packs Color or BGRA texels, after setting the bits of ones in each.
func (l Layout) packShorts(row, texels []byte, from gpu.Format, ones uint32) {
	var factors, shifts [TexelSize]uint32 // for each byte of a texel
	for e, shift := range l.dataType.shifts() {
		if e < l.format.elements {
			at := byteOf(l.format.channels[e], from)
			factors[at] = 1<<l.dataType.fields[e] - 1
			shifts[at] = uint32(shift)
		}
	}
	field := func(word uint32, at int) uint32 {
		component := (word >> (8 * at)) & 0xff
		narrowed := (component*factors[at] + 127) / 255
		return narrowed << (shifts[at] & 15)
	}
	for ; len(texels) >= TexelSize && len(row) >= 2; texels, row = texels[TexelSize:], row[2:] {
		word := binary.LittleEndian.Uint32(texels) | ones
		binary.NativeEndian.PutUint16(row, uint16(field(word, 0)|field(word, 1)|field(word, 2)|field(word, 3)))
	}
}
