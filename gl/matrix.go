package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

func toMatrix[T float32 | float64](elements [16]T) (m matrix.Matrix) {
	for i, element := range elements {
		m[i] = float32(element)
	}
	return m
}

func (c *Context) matrixMode(mode Enum) {
	if !c.require(mode >= MODELVIEW && mode <= TEXTURE || mode-MATRIX0_ARB < limit.ProgramMatrices, INVALID_ENUM) {
		return
	}
	if mode == TEXTURE && !c.requireCoordinateUnit() {
		return
	}
	c.state.MatrixMode = mode
}

// top returns the current matrix, to be changed.
func (c *Context) top() *matrix.Matrix { return &c.state.ChangeStack().Top }

func (c *Context) loadIdentity()                 { *c.top() = matrix.Identity }
func (c *Context) loadMatrix(m matrix.Matrix)    { *c.top() = m }
func (c *Context) translate(x, y, z float32)     { c.top().Translate(x, y, z) }
func (c *Context) scale(x, y, z float32)         { c.top().Scale(x, y, z) }
func (c *Context) rotate(angle, x, y, z float32) { c.top().Rotate(angle, x, y, z) }
func (c *Context) pushMatrix()                   { c.require(c.state.Stack().Push(), STACK_OVERFLOW) }
func (c *Context) popMatrix()                    { c.require(c.state.ChangeStack().Pop(), STACK_UNDERFLOW) }

func (c *Context) multMatrix(m matrix.Matrix) {
	top := c.top()
	top.SetProduct(top, &m)
}

func (c *Context) frustum(left, right, bottom, top, near, far float64) {
	if !c.require(near > 0 && far > 0 && left != right && bottom != top && near != far, INVALID_VALUE) {
		return
	}
	c.multMatrix(matrix.Frustum(left, right, bottom, top, near, far))
}

func (c *Context) ortho(left, right, bottom, top, near, far float64) {
	if !c.require(left != right && bottom != top && near != far, INVALID_VALUE) {
		return
	}
	c.multMatrix(matrix.Ortho(left, right, bottom, top, near, far))
}

func (c *Context) viewport(x, y, width, height int) {
	if c.onViewport != nil {
		c.onViewport()
	}
	most := c.engine.Info().MaxImageSize
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	set(c, &c.state.Viewport, gpu.Rect{X: x, Y: y, Width: min(width, most), Height: min(height, most)})
}

func (c *Context) depthRange(near, far float64) {
	set(c, &c.state.DepthRange, [2]float32{float32(matrix.Clamp01(near)), float32(matrix.Clamp01(far))})
}

func (c *Context) clipPlane(plane Enum, equation [4]float64) {
	i := plane - CLIP_PLANE0
	if !c.require(i < limit.ClipPlanes, INVALID_ENUM) {
		return
	}
	inObject := gpu.Vec4{float32(equation[0]), float32(equation[1]), float32(equation[2]), float32(equation[3])}
	set(c, &c.state.ClipPlanes[i].Equation, c.state.Modelview.Top.Plane(inObject))
}

func (c *Context) getClipPlane(plane Enum) answer {
	if i := plane - CLIP_PLANE0; i < limit.ClipPlanes {
		return answerOf(c, c.state.ClipPlanes[i].Equation[:]...)
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) depthRangef(near, far float32) { c.depthRange(float64(near), float64(far)) }
