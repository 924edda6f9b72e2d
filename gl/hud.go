package gl

import (
	"fmt"
	"math/bits"
	"slices"
	"time"

	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/text"
	"github.com/glvk/glvk/translate"
)

// hud is the head-up display: recent frame times, and how the last frame was batched.
type hud struct {
	frameEnded time.Time
	frameTimes []time.Duration
	bitmap     []uint32
}

// lines notes that a frame has ended, and returns the text to show.
func (h *hud) lines(s *Stats) []string {
	const remembered = 200
	now := time.Now()
	if !h.frameEnded.IsZero() {
		h.frameTimes = append(h.frameTimes[max(len(h.frameTimes)-remembered+1, 0):], now.Sub(h.frameEnded))
	}
	h.frameEnded = now
	times := "first frame"
	if sorted := slices.Sorted(slices.Values(h.frameTimes)); len(sorted) > 0 {
		median, slow := sorted[len(sorted)/2].Seconds(), sorted[len(sorted)*99/100].Seconds()
		times = fmt.Sprintf("%.0f fps, median %.1f ms, 99%% %.1f ms", 1/median, 1000*median, 1000*slow)
	}
	b := &s.Breaks
	return []string{
		times,
		fmt.Sprintf("%d primitives in %d draws", s.Primitives, s.Draws),
		fmt.Sprintf("%d KB uploaded, %d waits", s.BytesUploaded>>10, s.Waits),
		fmt.Sprintf("breaks: pipeline %d, texture %d,", b.Pipeline, b.Texture),
		fmt.Sprintf("  state %d, uniforms %d, primitive %d,", b.State, b.Uniforms, b.Primitive),
		fmt.Sprintf("  large %d, full %d, flush %d", b.Large, b.Full, b.Flush),
	}
}

// typeset draws lines into the bitmap, and returns the rectangle that shows it at a top left corner.
func (h *hud) typeset(lines []string, left, top int) translate.Rectangle {
	const margin = 4
	width := 0
	for _, line := range lines {
		width = max(width, text.Measure(line)+2*margin)
	}
	height := len(lines)*text.LineHeight + margin
	r := zoomed(gpu.BitmapPixels, float32(left), float32(top-height), width, height, 1, 1)
	h.bitmap = append(h.bitmap[:0], make([]uint32, r.RowWords*height+1)...)
	for i, line := range lines {
		for column, character := range line {
			x, y := margin+column*text.Advance, height-(i+1)*text.LineHeight
			for row, glyphBits := range text.Glyph(character) {
				word, shifted := (y+row)*r.RowWords+x/32, uint64(bits.Reverse8(glyphBits))<<(x%32)
				h.bitmap[word] |= uint32(shifted)
				h.bitmap[word+1] |= uint32(shifted >> 32)
			}
		}
	}
	return r
}

// drawHUD draws over the window's picture, whatever framebuffer and state the program has left.
func (c *Context) drawHUD() {
	window := c.draw
	if window == nil {
		return
	}
	d, buffer := destination{}, window.Back
	if !window.DoubleBuffered {
		d.front, buffer = window, window.Front
	}
	var err error
	if d.Color.Image, err = buffer(c.renderer); err != nil {
		return
	}
	d.Width, d.Height = window.Size()
	p := plainDraw{Rectangle: c.hud.typeset(c.hud.lines(&c.lastFrame), 0, d.Height), color: gpu.Vec4{0.05, 0.05, 0.08, 1},
		scissor: gpu.Rect{Width: d.Width, Height: d.Height}, colorMask: allChannels}
	c.drawPlain(&d, &p)
	p.color, p.pixels, p.words = gpu.Vec4{0.9, 1, 0.8, 1}, gpu.BitmapPixels, c.hud.bitmap
	c.drawPlain(&d, &p)
}
