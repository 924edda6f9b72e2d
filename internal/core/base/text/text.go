package text

import (
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font/basicfont"
)

// The metrics of every glyph, in pixels. With UNPACK_ALIGNMENT 1, this draws r on the baseline at
// the raster position and moves on:
//
//	Bitmap(Width, Height, 0, Descent, Advance, 0, Glyph(r))
const (
	Width      = 6
	Height     = 13
	Descent    = 2  // rows below the baseline
	Advance    = 7  // from one glyph to the next
	LineHeight = 16 // from one baseline to the next
)

const (
	firstPrintable = ' '
	lastPrintable  = '~'
	// replacement is the index of the glyph for all other runes. It follows the printable ones.
	replacement = lastPrintable - firstPrintable + 1
)

var glyphs = sync.OnceValue(func() *[replacement + 1][Height]byte {
	var all [replacement + 1][Height]byte
	for i := range all {
		for row := range Height {
			for column := range Width {
				if _, _, _, alpha := basicfont.Face7x13.Mask.At(column, i*Height+row).RGBA(); alpha != 0 {
					all[i][Height-1-row] |= 0x80 >> column
				}
			}
		}
	}
	return &all
})

// Glyph returns the bitmap of r: one byte a row, bottom row first, the leftmost pixel in the highest
// bit. Runes outside printable ASCII share a replacement glyph. The caller must not change the bytes.
func Glyph(r rune) []byte {
	if r < firstPrintable || r > lastPrintable {
		return glyphs()[replacement][:]
	}
	return glyphs()[r-firstPrintable][:]
}

// Measure returns the width of one line of text in pixels.
func Measure(line string) int { return utf8.RuneCountInString(line) * Advance }
