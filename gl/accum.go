package gl

import (
	"iter"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// accumulationBits is the precision that the accumulation buffer promises. It holds floats, in host
// memory, since no Vulkan device need blend into a signed format.
const accumulationBits = 16

func (c *Context) hasAccumulation() bool {
	return c.drawFramebuffer == nil && c.draw != nil && c.draw.Accum
}

func (c *Context) clearAccum(r, g, b, a float32) {
	for i, value := range [...]float32{r, g, b, a} {
		c.state.AccumClear[i] = matrix.Clamp01(value) - matrix.Clamp01(-value)
	}
}

// accumulationRows yields the components in each row of a rectangle, after the number of components in
// the rectangle's rows before it.
func (c *Context) accumulationRows(rect gpu.Rect) iter.Seq2[int, []float32] {
	const components = 4
	width, height := c.draw.Size()
	if c.draw.Accumulation == nil {
		const floatSize = 4
		if !c.require(room.InHeap(floatSize*components*int64(width)*int64(height)), OUT_OF_MEMORY) {
			return func(func(int, []float32) bool) {}
		}
		c.draw.Accumulation = make([]float32, components*width*height)
	}
	return func(yield func(int, []float32) bool) {
		for y := range rect.Height {
			if !yield(components*y*rect.Width, c.draw.Accumulation[components*((rect.Y+y)*width+rect.X):][:components*rect.Width]) {
				return
			}
		}
	}
}

func (c *Context) clearAccumulation(rect gpu.Rect) {
	if !c.hasAccumulation() {
		return
	}
	for _, row := range c.accumulationRows(rect) {
		for i := range row {
			row[i] = c.state.AccumClear[i%len(c.state.AccumClear)]
		}
	}
}

func (c *Context) accum(op Enum, value float32) {
	if !c.require(op >= ACCUM && op <= ADD, INVALID_ENUM) {
		return
	}
	if !c.requireComplete(c.drawFramebuffer, c.draw) {
		return
	}
	if !c.require(c.hasAccumulation() && c.readFramebuffer == nil && c.read == c.draw, INVALID_OPERATION) {
		return
	}
	rect := c.state.ScissorRect(c.draw.Size())
	if rect.Empty() || c.renderingMode != RENDER {
		return
	}
	switch op {
	case ACCUM:
		c.accumulateColors(rect, value, false)
	case LOAD:
		c.accumulateColors(rect, value, true)
	case MULT:
		c.adjustAccumulation(rect, value, 0)
	case ADD:
		c.adjustAccumulation(rect, 1, value)
	case RETURN:
		c.returnAccumulation(rect, value)
	}
}

func (c *Context) accumulateColors(rect gpu.Rect, weight float32, replace bool) {
	source, ok := c.readSource(pixel.Color, rect)
	if !ok {
		return
	}
	_, texels, ok := c.fetch(&source, gpu.Color, pixel.Operations{})
	if !ok {
		return
	}
	weight /= 255
	for before, row := range c.accumulationRows(rect) {
		if replace {
			clear(row)
		}
		for i, component := range texels[before:][:len(row)] {
			row[i] += weight * float32(component)
		}
	}
}

func (c *Context) adjustAccumulation(rect gpu.Rect, scale, bias float32) {
	for _, row := range c.accumulationRows(rect) {
		for i := range row {
			row[i] = scale*row[i] + bias
		}
	}
}

// returnAccumulation obeys the scissor and the colour mask, and no other fragment operation.
func (c *Context) returnAccumulation(rect gpu.Rect, scale float32) {
	d, ok := c.drawTarget()
	if !ok || d.outputs == 0 {
		return
	}
	for tile := range tiles(rect.Width, rect.Height) {
		tile.X, tile.Y = tile.X+rect.X, tile.Y+rect.Y
		words := c.scratch(tile.Width * tile.Height)
		for before, row := range c.accumulationRows(tile) {
			texels := raw.Bytes(words)[before:]
			for i, component := range row {
				texels[i] = byte(matrix.Clamp01(scale*component)*255 + 0.5)
			}
		}
		c.paint(&d, &paint.Rectangle{
			Rectangle: paint.At(float32(tile.X), float32(tile.Y)).Rectangle(gpu.ColorPixels, tile.Width, tile.Height),
			Scissor:   tile,
			Kind:      gpu.ColorPixels,
			Words:     words,
			ColorMask: c.state.ColorMask(),
		})
	}
}
