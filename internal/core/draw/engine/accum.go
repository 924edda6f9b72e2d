package engine

import (
	"iter"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// The accumulation buffer holds floats in host memory, since no Vulkan device need blend into a signed format.

// HasAccumulation reports whether the draw framebuffer has an accumulation buffer.
func (e *Engine) HasAccumulation() bool {
	return e.bound.Draw.IsWindow() && e.bound.Draw.Window.Accum
}

// Accumulate is glAccum.
func (e *Engine) Accumulate(op uint32, value float32) {
	rect := e.state.ScissorRect(e.bound.Draw.Window.Size())
	if rect.Empty() {
		return
	}
	switch op {
	case enum.ACCUM:
		e.accumulateColors(rect, value, false)
	case enum.LOAD:
		e.accumulateColors(rect, value, true)
	case enum.MULT:
		e.adjustAccumulation(rect, value, 0)
	case enum.ADD:
		e.adjustAccumulation(rect, 1, value)
	case enum.RETURN:
		e.returnAccumulation(rect, value)
	}
}

// accumulationRows yields the components in each row of a rectangle, with the number of components in its earlier rows.
func (e *Engine) accumulationRows(rect gpu.Rect) iter.Seq2[int, []float32] {
	const (
		components = 4
		floatBytes = 4
	)
	window := e.bound.Draw.Window
	width, height := window.Size()
	if window.Accumulation == nil {
		if !room.InHeap(floatBytes * components * int64(width) * int64(height)) {
			e.onError(Refusal(enum.OUT_OF_MEMORY))
			return func(func(int, []float32) bool) {}
		}
		window.Accumulation = make([]float32, components*width*height)
	}
	return func(yield func(int, []float32) bool) {
		for y := range rect.Height {
			start := components * ((rect.Y+y)*width + rect.X)
			if !yield(components*y*rect.Width, window.Accumulation[start:][:components*rect.Width]) {
				return
			}
		}
	}
}

func (e *Engine) clearAccumulation(rect gpu.Rect) {
	if !e.HasAccumulation() {
		return
	}
	color := &e.state.AccumClear
	for _, row := range e.accumulationRows(rect) {
		for i := range row {
			row[i] = color[i%len(color)]
		}
	}
}

func (e *Engine) accumulateColors(rect gpu.Rect, weight float32, replace bool) {
	source, ok := e.ReadSource(pixel.Color, rect)
	if !ok {
		return
	}
	_, texels, ok := e.fetch(&source, gpu.Color, pixel.Operations{})
	if !ok {
		return
	}
	weight /= 255
	for before, row := range e.accumulationRows(rect) {
		if replace {
			clear(row)
		}
		for i, component := range texels[before:][:len(row)] {
			row[i] += weight * float32(component)
		}
	}
}

func (e *Engine) adjustAccumulation(rect gpu.Rect, scale, bias float32) {
	for _, row := range e.accumulationRows(rect) {
		for i := range row {
			row[i] = scale*row[i] + bias
		}
	}
}

// returnAccumulation obeys the scissor and the colour mask, and no other fragment operation.
func (e *Engine) returnAccumulation(rect gpu.Rect, scale float32) {
	if !e.bindFramebuffer() || e.destination.outputs == 0 {
		return
	}
	for tile := range tiles(rect.Width, rect.Height, gpu.Color) {
		tile.X += rect.X
		tile.Y += rect.Y
		words := e.scratch.Words(tile.Width * tile.Height)
		for before, row := range e.accumulationRows(tile) {
			texels := raw.Bytes(words)[before:]
			for i, component := range row {
				texels[i] = byte(matrix.Clamp01(scale*component)*255 + 0.5)
			}
		}
		e.paint(&e.destination, &paint.Rectangle{
			Rectangle: paint.At(float32(tile.X), float32(tile.Y)).Rectangle(gpu.ColorPixels, tile.Width, tile.Height),
			Scissor:   tile,
			Kind:      gpu.ColorPixels,
			Words:     words,
			ColorMask: e.state.ColorMask(),
		})
	}
}
