package vertex

import (
	"encoding/binary"
	"math"

	"github.com/glvk/glvk/internal/core/base/raw"
)

// Elements says which elements of the arrays a draw uses: those that its indices name, or if it has
// none, all from Least to Greatest.
type Elements struct {
	Indices         []byte
	Size            int // of an index in bytes, or 0
	Least, Greatest int

	// Resident, if not nil, belongs to the buffer object that holds the indices, from Offset on.
	Resident *Resident
	Offset   int
	// known is what that buffer remembers of these indices, or nil.
	known *indexRange
}

// Count returns the number of vertices drawn.
func (e *Elements) Count() int {
	if e.Size != 0 {
		return len(e.Indices) >> (e.Size >> 1)
	}
	return e.Greatest - e.Least + 1
}

// At returns the element of vertex i.
func (e *Elements) At(i int) int {
	switch e.Size {
	case 0:
		return e.Least + i
	case 1:
		return int(e.Indices[i])
	case 2:
		return int(binary.NativeEndian.Uint16(e.Indices[2*i:]))
	}
	return int(binary.NativeEndian.Uint32(e.Indices[4*i:]))
}

// SetRange selects consecutive elements. Any whose numbers would overflow lie past the end of every array.
func (e *Elements) SetRange(first, count int) {
	first = min(first, math.MaxInt-count)
	*e = Elements{Least: first, Greatest: first + count - 1}
}

// SetIndices selects the elements that some indices of an unsigned type name. If they lie in a buffer
// object, at an offset, that remembers their bounds.
func (e *Elements) SetIndices(xtype uint32, in []byte, buffer *Resident, offset int) {
	e.Indices = in
	e.Size = TypeSize(xtype)
	e.Resident = buffer
	e.Offset = offset
	var seen bool
	e.known, seen = buffer.indexRange(keyOf(offset, e.Count(), e.Size))
	if seen {
		e.Least, e.Greatest = e.known.least, e.known.greatest
		return
	}
	least, greatest := bounds(in, e.Size)
	e.Least = int(min(least, math.MaxInt32))
	e.Greatest = int(min(greatest, math.MaxInt32))
	if e.known != nil {
		e.known.least, e.known.greatest = e.Least, e.Greatest
	}
}

func boundsOf[T uint8 | uint16 | uint32](in []byte, least, greatest uint32) (_, _ uint32) {
	for _, index := range raw.View[T](in) {
		least = min(least, uint32(index))
		greatest = max(greatest, uint32(index))
	}
	return least, greatest
}

// bounds returns the least and the greatest of some indices.
func bounds(in []byte, size int) (least, greatest uint32) {
	least, greatest, rest := boundsOfBlocks(in, size)
	switch size {
	case 1:
		return boundsOf[uint8](rest, least, greatest)
	case 2:
		return boundsOf[uint16](rest, least, greatest)
	}
	return boundsOf[uint32](rest, least, greatest)
}

// Pick replaces each position among the vertices by its element, plus a shift.
func Pick[T uint16 | uint32](out []T, positions []uint32, e *Elements, shift int) {
	switch e.Size {
	case 0:
		for i, position := range positions {
			out[i] = T(position) + T(e.Least+shift)
		}
	case 1:
		pick(out, positions, e.Indices, T(shift))
	case 2:
		pick(out, positions, raw.View[uint16](e.Indices), T(shift))
	default:
		pick(out, positions, raw.View[uint32](e.Indices), T(shift))
	}
}

func pick[T uint16 | uint32, Index uint8 | uint16 | uint32](out []T, positions []uint32, indices []Index, shift T) {
	out = out[:len(positions)]
	for i, position := range positions {
		out[i] = T(indices[position]) + shift
	}
}
