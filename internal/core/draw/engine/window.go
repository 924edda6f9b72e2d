package engine

import (
	"image"

	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// Flush starts the work so far, and shows the front buffer if it has changed.
func (e *Engine) Flush() {
	renderer := e.handOver()
	e.ageSpares()
	if window := e.bound.Draw.Window; window != nil {
		e.check(window.Flush(renderer))
	} else {
		e.check(renderer.Flush())
	}
}

// Finish waits for all the work so far.
func (e *Engine) Finish() { e.check(e.handOver().Finish()) }

// Swap shows a drawable's back buffer.
func (e *Engine) Swap(window *drawable.Drawable) { e.check(window.Swap(e.handOver())) }

// Resize changes the size of a drawable.
func (e *Engine) Resize(window *drawable.Drawable, width, height int) {
	e.check(window.Resize(e.handOver(), width, height))
}

// EndFrame hands a frame's draws over, and returns their counts.
func (e *Engine) EndFrame() vertex.Counts {
	e.handOver()
	e.ageSpares()
	return e.counts
}

// StartFrame begins to count afresh. It returns the renderer's totals so far.
func (e *Engine) StartFrame() gpu.Counters {
	e.counts = vertex.Counts{}
	return e.Counters()
}

// Counters returns the renderer's totals.
func (e *Engine) Counters() gpu.Counters { return e.renderer.Counters() }

// ageSpares frees what the engine has kept for later and no longer uses. No draw is pending.
func (e *Engine) ageSpares() {
	if e.primitive.isDrawn {
		return
	}
	e.staging.Age()
	e.textures.Age()
	e.releaseRetired()
	e.flushes++
	if e.flushes%spare.IdleLimit == 0 {
		e.scratch.Trim()
		e.textures.Trim()
	}
}

// DrawsToFront reports whether the last draw went to a window's front buffer.
func (e *Engine) DrawsToFront() bool { return e.destination.front != nil }

// WindowPicture returns what has been drawn to the window.
func (e *Engine) WindowPicture() (*image.NRGBA, error) {
	window := e.bound.Draw.Window
	return window.Picture(e.handOver(), e.DrawsToFront())
}

// PaintWindow draws over the window's picture, whatever framebuffer and state the program has left.
func (e *Engine) PaintWindow(rectangles ...paint.Rectangle) {
	window := e.bound.Draw.Window
	var d destination
	var err error
	d.Color.Image, err = window.Drawn(e.renderer)
	if err != nil {
		return
	}
	d.Width, d.Height = window.Size()
	if !window.DoubleBuffered {
		d.front = window
	}
	for i := range rectangles {
		e.paint(&d, &rectangles[i])
	}
	e.handOver()
}
