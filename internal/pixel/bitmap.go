package pixel

import "math/bits"

// BitmapStride returns the number of words in each row of an unpacked bitmap.
func BitmapStride(width int) int { return (width + 31) / 32 }

// UnpackBitmap fills words with a flat bitmap: each row starts a word, with its first pixel lowest.
// It never reads the words.
func (r Rectangle) UnpackBitmap(words []uint32, src []byte) {
	stride := BitmapStride(r.Width)
	first, shift := r.Store.SkipPixels/8, r.Store.SkipPixels%8
	for y := range r.Height {
		from, to := r.row(src, y)[first:], words[y*stride:]
		var word uint32
		for x := 0; x < r.Width; x += 8 {
			count := min(r.Width-x, 8)
			pair := r.lowestFirst(from[x/8])
			if shift+count > 8 {
				pair |= r.lowestFirst(from[x/8+1]) << 8
			}
			if word |= (pair >> shift & (1<<count - 1)) << (x % 32); x%32 == 24 || x+8 >= r.Width {
				to[x/32], word = word, 0
			}
		}
	}
}

// PackBitmap is the reverse of [Rectangle.UnpackBitmap]. Bits outside the rectangle keep their values.
func (r Rectangle) PackBitmap(dst []byte, words []uint32) {
	stride := BitmapStride(r.Width)
	for y := range r.Height {
		to := r.row(dst, y)
		for x := range r.Width {
			setBit(to, r.Store.SkipPixels+x, r.Store.LSBFirst, byte(words[y*stride+x/32]>>(x%32)&1))
		}
	}
}

func (r Rectangle) lowestFirst(b byte) uint32 {
	if r.Store.LSBFirst {
		return uint32(b)
	}
	return uint32(bits.Reverse8(b))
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
