package gl

import "github.com/glvk/glvk/internal/core/base/matrix"

// accumulationBits is the precision that the accumulation buffer promises.
const accumulationBits = 16

func (c *Context) clearAccum(r, g, b, a float32) {
	for i, value := range [...]float32{r, g, b, a} {
		c.state.AccumClear[i] = matrix.Clamp01(value) - matrix.Clamp01(-value)
	}
}

func (c *Context) accum(op Enum, value float32) {
	if !c.require(op >= ACCUM && op <= ADD, INVALID_ENUM) {
		return
	}
	if !c.requireComplete(&c.bound.Draw) {
		return
	}
	if !c.require(c.engine.HasAccumulation(), INVALID_OPERATION) {
		return
	}
	readsSameWindow := c.bound.Read.Object == nil && c.bound.Read.Window == c.bound.Draw.Window
	if !c.require(readsSameWindow, INVALID_OPERATION) {
		return
	}
	if c.isRendering() {
		c.engine.Accumulate(op, value)
	}
}
