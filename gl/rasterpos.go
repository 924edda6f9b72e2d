package gl

import "github.com/glvk/glvk/internal/core/contract/gpu"

func (c *Context) rasterPos(x, y, z, w float32) {
	stage, ok := c.engine.VertexStage()
	if !ok {
		return
	}
	c.state.FloatBuffers = c.bound.Draw.DrawsFloats()
	c.capture.RasterPos(gpu.Vec4{x, y, z, w}, stage)
}

func (c *Context) windowPos(x, y, z float32) {
	c.state.FloatBuffers = c.bound.Draw.DrawsFloats()
	c.capture.WindowPos(x, y, z)
}
