package gl

import (
	"fmt"
	"slices"
	"time"

	"github.com/glvk/glvk/internal/core/draw/paint"
)

// hud is the head-up display: recent frame times, and how the last frame was batched.
type hud struct {
	frameEnded time.Time
	frameTimes []time.Duration
	panel      paint.Panel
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
		median := sorted[len(sorted)/2].Seconds()
		slow := sorted[len(sorted)*99/100].Seconds()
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

func (c *Context) drawHUD() {
	window := c.bound.Draw.Window
	if window == nil {
		return
	}
	_, top := window.Size()
	panel := c.hud.panel.Typeset(c.hud.lines(&c.lastFrame), 0, top)
	c.engine.PaintWindow(panel[:]...)
}
