package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func (c *Context) clearColor(r, g, b, a float32) { c.state.Color.Clear = gpu.Vec4{r, g, b, a} }
func (c *Context) clearDepthf(depth float32)     { c.clearDepth(float64(depth)) }
func (c *Context) clearDepth(depth float64)      { c.state.Depth.Clear = matrix.Clamp01(depth) }
func (c *Context) clearStencil(value int)        { c.state.Stencil.Clear = value }
func (c *Context) clearIndex(index float32)      { c.state.Color.ClearIndex = index }

func (c *Context) clear(buffers Enum) {
	const known = COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT | ACCUM_BUFFER_BIT
	if !c.require(buffers&^known == 0, INVALID_VALUE) {
		return
	}
	if c.isRendering() {
		c.engine.Clear(buffers)
	}
}
