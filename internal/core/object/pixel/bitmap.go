package pixel

import "math/bits"

// BitmapStride returns the number of words in each row of an unpacked bitmap.
func BitmapStride(width int) int { return (width + 31) / 32 }

// UnpackBitmap fills words with a flat bitmap: each row starts a word, with its first pixel lowest.
// It never reads the words.
func (r Rectangle) UnpackBitmap(words []uint32, src []byte) {
	stride := BitmapStride(r.Width)
	first := r.rowStart(0, 0) + r.Store.SkipPixels/8
	shift := uint(r.Store.SkipPixels % 8)
	reversed := !r.Store.LSBFirst
	step := r.rowStart(1, 0) - r.rowStart(0, 0)
	width := r.Width
	for y := range r.Height {
		from := src[first+y*step:]
		for x := 0; x < width; x += 32 {
			count := uint(min(width-x, 32))
			byteCount := (shift + count + 7) >> 3
			var run uint64
			for i, b := range from[x>>3:][:byteCount] {
				if reversed {
					b = bits.Reverse8(b)
				}
				run |= uint64(b) << ((8 * i) & 63) // the mask spares the compiler a check for large shifts
			}
			words[y*stride+(x>>5)] = uint32((run >> shift) & (1<<count - 1))
		}
	}
}

// PackBitmap is the reverse of [Rectangle.UnpackBitmap]. Bits outside the rectangle keep their values.
func (r Rectangle) PackBitmap(dst []byte, words []uint32) {
	stride := BitmapStride(r.Width)
	for y := range r.Height {
		to := r.row(dst, y)
		for x := range r.Width {
			word := words[y*stride+x/32]
			setBit(to, r.Store.SkipPixels+x, r.Store.LSBFirst, byte(word>>(x%32))&1)
		}
	}
}

func bitShift(x int, lsbFirst bool) int {
	if lsbFirst {
		return x % 8
	}
	return 7 - x%8
}

func bit(row []byte, x int, lsbFirst bool) byte { return row[x/8] >> bitShift(x, lsbFirst) & 1 }

func setBit(row []byte, x int, lsbFirst bool, value byte) {
	shift := bitShift(x, lsbFirst)
	row[x/8] = row[x/8]&^(1<<shift) | value<<shift
}
