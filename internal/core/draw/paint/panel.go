package paint

import (
	"math/bits"

	"github.com/glvk/glvk/internal/core/base/text"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Panel is lines of text on a dark ground. The zero value is ready.
type Panel struct{ bitmap []uint32 }

// Typeset returns the ground and the letters, with their top left corner at a pixel. They are valid until the next call.
func (p *Panel) Typeset(lines []string, left, top int) [2]Rectangle {
	const margin = 4
	width := 0
	for _, line := range lines {
		width = max(width, text.Measure(line)+2*margin)
	}
	height := len(lines)*text.LineHeight + margin
	ground := Fill(gpu.Rect{X: left, Y: top - height, Width: width, Height: height}, gpu.Vec4{0.05, 0.05, 0.08, 1})
	ground.ColorMask = gpu.AllChannels
	r := ground
	r.Rectangle = At(float32(left), float32(top-height)).Rectangle(gpu.BitmapPixels, width, height)
	p.bitmap = append(p.bitmap[:0], make([]uint32, r.RowWords*height+1)...)
	for i, line := range lines {
		for column, character := range line {
			x := margin + column*text.Advance
			y := height - (i+1)*text.LineHeight
			for row, glyphBits := range text.Glyph(character) {
				word := (y+row)*r.RowWords + x/32
				shifted := uint64(bits.Reverse8(glyphBits)) << (x % 32)
				p.bitmap[word] |= uint32(shifted)
				p.bitmap[word+1] |= uint32(shifted >> 32)
			}
		}
	}
	r.Color = gpu.Vec4{0.9, 1, 0.8, 1}
	r.Kind = gpu.BitmapPixels
	r.Words = p.bitmap
	return [2]Rectangle{ground, r}
}
