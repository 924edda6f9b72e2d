package model

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"unicode"
)

// A binary STL is 80 bytes of anything and a count. Each facet then has a normal, three vertices
// and two bytes that some programs use for a colour.
const (
	stlCountOffset = 80
	stlHeaderSize  = 84
	stlVectorSize  = 12
	stlFacetSize   = 50
)

func claimedFacets(data []byte) int64 {
	return int64(binary.LittleEndian.Uint32(data[stlCountOffset:]))
}

func hasSizeOfBinarySTL(data []byte) bool {
	return len(data) >= stlHeaderSize && int64(len(data)) == stlHeaderSize+claimedFacets(data)*stlFacetSize
}

func readBinarySTL(b *builder, data []byte) error {
	b.Format = "binary STL"
	count, err := countFacets(b, data)
	if err != nil {
		return err
	}
	b.reserveFacets(count)
	_, afterKeyword, isMagics := bytes.Cut(data[:stlCountOffset], []byte("COLOR="))
	defaultColor, hasDefaultColor := objectColor(afterKeyword)
	readSTLTitle(b, data[:stlCountOffset])
	for i := range count {
		offset := stlHeaderSize + i*stlFacetSize
		facet := data[offset:][:stlFacetSize]
		b.Normals = append(b.Normals, stlVector(facet).Narrow())
		var triangle Triangle
		for j := range triangle {
			triangle[j] = Corner{Position: int32(len(b.Positions)), Normal: int32(i), TexCoord: Absent}
			start := (1 + j) * stlVectorSize // the normal comes first
			b.addPosition(stlVector(facet[start:]), "offset", offset+start)
		}
		b.addFace(triangle[:], 0)
		attribute := binary.LittleEndian.Uint16(facet[4*stlVectorSize:])
		if color, ok := stlColor(attribute, isMagics); ok {
			b.colorTriangles(i, color)
		} else if hasDefaultColor {
			b.colorTriangles(i, defaultColor)
		} else {
			b.noteUnreadIf(attribute != 0, "the attribute bytes of facets")
		}
		b.progress(offset, len(data))
	}
	return nil
}

// STLSignature is the header of an STL file that the viewer saves, unless the model has a title.
const STLSignature = "Binary STL from the " + Generator

// readSTLTitle keeps the header of a binary file, if that is text.
func readSTLTitle(b *builder, header []byte) {
	header = bytes.Trim(bytes.TrimPrefix(header, []byte("solid")), " \x00\r\n")
	switch {
	case bytes.Contains(header, []byte("COLOR=")) || bytes.ContainsFunc(header, unicode.IsControl):
		b.noteUnread("the header")
	case string(header) != STLSignature:
		b.addComment(header)
	}
}

// countFacets returns how many facets to read, after comparing the header's count with the size of the file.
func countFacets(b *builder, data []byte) (int, error) {
	if len(data) < stlHeaderSize {
		return 0, fmt.Errorf("offset %d: the file is not text, and ends within the header of a binary STL", len(data))
	}
	count := claimedFacets(data)
	size := int64(len(data) - stlHeaderSize)
	switch held := size / stlFacetSize; {
	case count > held:
		shortfall := fmt.Sprintf("the binary STL header claims %d triangles, but the file holds %d", count, held)
		if held == 0 || size%stlFacetSize != 0 || 3*count > MaxElements {
			return 0, fmt.Errorf("offset %d: %s: it is cut short, or not an STL file", stlCountOffset, shortfall)
		}
		b.warn(b.Path, shortfall)
		count = held
	case count == 0 && held > 0 && size%stlFacetSize == 0: // the writer could not seek back to the count
		b.warn(b.Path, fmt.Sprintf("the header claims no triangles, but the file holds %d", held))
		count = held
	case count < held:
		b.warn(b.Path, fmt.Sprintf("%d bytes after the last triangle are ignored", size-count*stlFacetSize))
	}
	if 3*count > MaxElements {
		return 0, fmt.Errorf("offset %d: %s", stlCountOffset, causeTooLarge)
	}
	return int(count), nil
}

func (b *builder) reserveFacets(count int) {
	b.Positions = make([]Vector, 0, 3*count)
	b.Normals = make([][3]float32, 0, count)
	b.reserveTriangles(count)
}

func stlVector(data []byte) Vector {
	component := func(i int) float64 { return float64(math.Float32frombits(binary.LittleEndian.Uint32(data[4*i:]))) }
	return Vector{X: component(0), Y: component(1), Z: component(2)}
}

// objectColor reads the colour that Magics gives to facets with none of their own: four bytes, not text.
func objectColor(data []byte) (color Color, ok bool) {
	if len(data) < 4 || string(data[:4]) == "    " || string(data[:4]) == "\x00\x00\x00\x00" {
		return color, false
	}
	return Color{float32(data[0]) / 255, float32(data[1]) / 255, float32(data[2]) / 255, 1}, true
}

// stlColor reads a facet's colour. VisCAM sets the top bit and puts red high; Materialise Magics
// clears it and puts red low. Zero means no colour to both, in practice.
func stlColor(packed uint16, isMagics bool) (color Color, ok bool) {
	high := float32(packed>>10&31) / 31
	middle := float32(packed>>5&31) / 31
	low := float32(packed&31) / 31
	hasTopBit := packed&0x8000 != 0
	if isMagics {
		return Color{low, middle, high, 1}, !hasTopBit && packed != 0
	}
	return Color{high, middle, low, 1}, hasTopBit
}
