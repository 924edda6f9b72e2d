package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func isComparison(function Enum) bool { return function >= NEVER && function <= ALWAYS }

func (c *Context) scissor(x, y, width, height int) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	set(c, &c.state.Scissor.Box, gpu.Rect{X: x, Y: y, Width: width, Height: height})
}

func (c *Context) sampleCoverage(value float32, invert bool) {
	set(c, &c.state.Multisample.Value, matrix.Clamp01(value))
	set(c, &c.state.Multisample.Invert, invert)
}

func (c *Context) alphaFunc(function Enum, ref float32) {
	if !c.require(isComparison(function), INVALID_ENUM) {
		return
	}
	set(c, &c.state.Color.AlphaFunc, function)
	set(c, &c.state.Color.AlphaRef, ref)
}

func (c *Context) depthFunc(function Enum) {
	c.setEnum(&c.state.Depth.Func, function, isComparison(function))
}

func (c *Context) blendFunc(src, dst Enum) { c.blendFuncSeparate(src, dst, src, dst) }

func (c *Context) blendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha Enum) {
	forDst := func(f Enum) bool {
		return f <= ONE || f >= SRC_COLOR && f <= ONE_MINUS_DST_COLOR || f >= CONSTANT_COLOR && f <= ONE_MINUS_CONSTANT_ALPHA
	}
	forSrc := func(f Enum) bool { return forDst(f) || f == SRC_ALPHA_SATURATE }
	color := &c.state.Color
	if !c.require(forSrc(srcRGB) && forDst(dstRGB) && forSrc(srcAlpha) && forDst(dstAlpha), INVALID_ENUM) {
		return
	}
	set(c, &color.SrcRGB, srcRGB)
	set(c, &color.DstRGB, dstRGB)
	set(c, &color.SrcAlpha, srcAlpha)
	set(c, &color.DstAlpha, dstAlpha)
}

func (c *Context) blendEquation(mode Enum) { c.blendEquationSeparate(mode, mode) }

func (c *Context) blendEquationSeparate(rgb, alpha Enum) {
	valid := func(e Enum) bool {
		return e >= FUNC_ADD && e <= MAX || e == FUNC_SUBTRACT || e == FUNC_REVERSE_SUBTRACT
	}
	if !c.require(valid(rgb) && valid(alpha), INVALID_ENUM) {
		return
	}
	set(c, &c.state.Color.EquationRGB, rgb)
	set(c, &c.state.Color.EquationAlpha, alpha)
}

func (c *Context) blendColor(r, g, b, a float32) {
	set(c, &c.state.Color.BlendColor, gpu.Vec4{r, g, b, a})
}

func (c *Context) logicOp(op Enum) { c.setEnum(&c.state.Color.LogicOp, op, op >= CLEAR && op <= SET) }

func (c *Context) colorMask(r, g, b, a bool) { set(c, &c.state.Color.Mask, [4]bool{r, g, b, a}) }
func (c *Context) depthMask(flag bool)       { set(c, &c.state.Depth.Mask, flag) }
func (c *Context) indexMask(mask uint32)     { c.state.Color.IndexMask = mask }

// BlendEquationSeparateEXT is BlendEquationSeparate.
func (c *Context) BlendEquationSeparateEXT(modeRGB, modeAlpha Enum) {
	c.BlendEquationSeparate(modeRGB, modeAlpha)
}
