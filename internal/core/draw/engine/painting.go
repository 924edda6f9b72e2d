package engine

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
)

// paint draws a rectangle that no state affects, into any destination. No occlusion query counts it.
func (e *Engine) paint(d *destination, r *paint.Rectangle) {
	target := e.lendToPainter(d)
	if e.translator.Full() || e.activeQuery != nil {
		e.translator.Flush()
	}
	e.painter.Draw(target, r)
	e.flushUncounted()
}

// lendToPainter points the translator at a destination, until the next draw takes it back.
func (e *Engine) lendToPainter(d *destination) paint.Target {
	if e.painter == nil {
		e.painter = paint.New(&e.translator, e.info)
	}
	e.setDestination(d)
	e.Invalidate(TextureBindings | DrawState)
	return paint.Target{Width: d.Width, Height: d.Height, Outputs: int(d.outputs), Floats: d.hasFloats}
}

// fillChannels gives channels that a copy's source lacks their defined values: 0, or 1 for alpha.
func (e *Engine) fillChannels(region gpu.Region, channels uint8) {
	if channels == 0 {
		return
	}
	spec := region.Image.Spec()
	target := gpu.Target{
		Color:  region.Plane,
		Width:  max(spec.Width>>region.Level, 1),
		Height: max(spec.Height>>region.Level, 1),
	}
	r := paint.Fill(region.Rect, gpu.Vec4{3: 1})
	r.ColorMask = channels
	e.paint(&destination{Target: target, outputs: 1}, &r)
}
