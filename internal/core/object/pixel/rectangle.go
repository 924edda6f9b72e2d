package pixel

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// TexelSize is the size in bytes of a Color or DepthStencil texel.
const TexelSize = 4

// A Rectangle is a block of pixels in a program's memory. No count is negative.
type Rectangle struct {
	Layout
	Store                Store
	Width, Height, Depth int
}

// NewRectangle returns a two-dimensional rectangle, to which the image height and skipped images do not apply.
func NewRectangle(layout Layout, store Store, width, height int) Rectangle {
	store.ImageHeight = 0
	store.SkipImages = 0
	return Rectangle{Layout: layout, Store: store, Width: width, Height: height, Depth: 1}
}

// Empty reports whether the rectangle has no pixels.
func (r Rectangle) Empty() bool { return r.Width <= 0 || r.Height <= 0 || r.Depth <= 0 }

// Part returns some columns and rows of a flat rectangle, addressed from the same start.
func (r Rectangle) Part(x, y, width, height int) Rectangle {
	if r.Store.RowLength == 0 {
		r.Store.RowLength = r.Width
	}
	r.Store.SkipPixels += x
	r.Store.SkipRows += y
	r.Width = width
	r.Height = height
	return r
}

// Size returns the number of bytes from the start of the memory to the end of the last pixel. It is
// [TooLarge] when no memory could hold them.
func (r Rectangle) Size() int {
	if r.Empty() {
		return 0
	}
	if max(r.Width, r.Height, r.Depth) > math.MaxInt32 {
		return TooLarge
	}
	lastRow := r.wideRowStart(r.Height-1, r.Depth-1)
	rowSize := r.wideBytes(int64(r.Store.SkipPixels) + int64(r.Width))
	return int(min(lastRow+rowSize, TooLarge))
}

// TooLarge is the value at which sizes saturate, so that they cannot overflow.
const TooLarge = min(1<<56, math.MaxInt)

func saturatingProduct(a, b int64) int64 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	if high != 0 || low > TooLarge {
		return TooLarge
	}
	return int64(low)
}

// bytes returns the size of a run of pixels.
func (r Rectangle) bytes(pixels int) int { return int(r.wideBytes(int64(pixels))) }

func (r Rectangle) wideBytes(pixels int64) int64 { return (pixels*int64(r.bits()) + 7) / 8 }

// rowStart returns the position of a row, before its skipped pixels.
func (r Rectangle) rowStart(y, z int) int { return int(r.wideRowStart(y, z)) }

func (r Rectangle) wideRowStart(y, z int) int64 {
	s := &r.Store
	length := int64(cmp.Or(s.RowLength, r.Width))
	height := int64(cmp.Or(s.ImageHeight, r.Height))
	alignment := int64(s.Alignment)
	stride := (r.wideBytes(length) + alignment - 1) &^ (alignment - 1)
	rowsBeforeImage := saturatingProduct(height, int64(s.SkipImages)+int64(z))
	return saturatingProduct(stride, rowsBeforeImage+int64(s.SkipRows)+int64(y))
}

// row returns the memory of the rectangle's nth row, counting through all its images.
func (r Rectangle) row(memory []byte, n int) []byte {
	return memory[r.rowStart(n%r.Height, n/r.Height):]
}

// isContiguous reports whether nothing lies between the rows.
func (r Rectangle) isContiguous() bool {
	last := r.Height*r.Depth - 1
	return r.rowStart(r.Height-1, r.Depth-1)-r.rowStart(0, 0) == last*r.bytes(r.Width) &&
		(r.Height == 1 || r.rowStart(1, 0)-r.rowStart(0, 0) == r.bytes(r.Width))
}

// Tight returns the rectangle that [Rectangle.Repack] fills.
func (r Rectangle) Tight() Rectangle {
	r.Store = TightStore()
	return r
}

// Repack copies the pixels to dst as [Rectangle.Tight] lays them out. Display lists store pixels that way.
func (r Rectangle) Repack(dst, src []byte) {
	if r.Empty() {
		return
	}
	size := r.bytes(r.Width)
	for n := range r.Height * r.Depth {
		from := r.row(src, n)
		to := dst[n*size:][:size]
		if r.dataType.encoding == bitmap {
			clear(to)
			for x := range r.Width {
				setBit(to, x, false, bit(from, r.Store.SkipPixels+x, r.Store.LSBFirst))
			}
			continue
		}
		copy(to, from[r.bytes(r.Store.SkipPixels):])
		if unit := r.dataType.size; r.Store.SwapBytes && unit > 1 {
			for i := 0; i < size; i += unit {
				slices.Reverse(to[i : i+unit])
			}
		}
	}
}
