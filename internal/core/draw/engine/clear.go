package engine

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
)

const allStencilBits = 0xff

// Clear is glClear.
func (e *Engine) Clear(buffers uint32) {
	s := e.state
	e.handOver()
	var colorMask, stencilMask uint8
	if buffers&enum.COLOR_BUFFER_BIT != 0 {
		colorMask = s.ColorMask()
	}
	if e.clearsWholeBackBuffer(colorMask) {
		e.bound.Draw.Window.DiscardBack()
	}
	if !e.bindFramebuffer() {
		return
	}
	d := &e.destination
	rect := s.ScissorRect(d.Width, d.Height)
	if rect.Empty() {
		return
	}
	color := s.Color.Clear
	if !d.hasFloats {
		color = matrix.ClampColor(color)
	}
	if d.outputs == 0 {
		colorMask = 0
	}
	if colorMask != 0 && !d.hasAlpha {
		colorMask |= gpu.AlphaChannel
		color[3] = 1
	}
	if buffers&enum.STENCIL_BUFFER_BIT != 0 && d.hasStencil {
		stencilMask = uint8(s.Stencil.Faces[0].WriteMask)
	}

	values := gpu.Clear{
		Rect:         rect,
		Color:        colorMask == gpu.AllChannels,
		Depth:        buffers&enum.DEPTH_BUFFER_BIT != 0 && d.hasDepth && s.Depth.Mask,
		Stencil:      stencilMask == allStencilBits,
		ColorValue:   color,
		DepthValue:   float32(s.Depth.Clear),
		StencilValue: uint8(s.Stencil.Clear),
	}
	e.clearUnmasked(values)
	e.clearMasked(values, colorMask, stencilMask)
	if buffers&enum.ACCUM_BUFFER_BIT != 0 {
		e.clearAccumulation(rect)
	}
}

func (e *Engine) clearsWholeBackBuffer(colorMask uint8) bool {
	binding := &e.bound.Draw
	if !binding.IsWindow() || !binding.Window.DoubleBuffered {
		return false
	}
	buffers := &binding.WindowBuffers.Draw
	front, back := framebuffer.WindowSides(buffers[0])
	if front || !back || buffers.HasSeveral() {
		return false
	}
	if !binding.Window.Alpha {
		colorMask |= gpu.AlphaChannel
	}
	width, height := binding.Window.Size()
	return colorMask == gpu.AllChannels && e.state.ScissorRect(width, height) == gpu.Rect{Width: width, Height: height}
}

func (e *Engine) clearUnmasked(values gpu.Clear) {
	d := &e.destination
	// A window's depth and stencil share an image, which is much cheaper to clear whole than by halves.
	if values.Depth && !d.hasStencil && d.DepthStencil.Image.Spec().TopDown {
		values.Stencil = true
	}
	if values.Stencil && d.separateStencil.Image != nil {
		stencil := gpu.Clear{Rect: values.Rect, Stencil: true, StencilValue: values.StencilValue}
		e.check(e.renderer.Clear(e.targetWith(gpu.Plane{}, d.separateStencil), stencil))
		values.Stencil = false
	}
	if values.Color || values.Depth || values.Stencil {
		e.check(e.renderer.Clear(&d.Target, values))
	}
	if !values.Color {
		return
	}
	if d.mirror.Image != nil {
		color := gpu.Clear{Rect: values.Rect, Color: true, ColorValue: values.ColorValue}
		e.check(e.renderer.Clear(e.targetWith(d.mirror, gpu.Plane{}), color))
	}
	if d.front != nil {
		d.front.TouchFront()
	}
}

// clearMasked draws what is masked in part, since a device clears only whole buffers.
func (e *Engine) clearMasked(values gpu.Clear, colorMask, stencilMask uint8) {
	isColorPartial := colorMask != 0 && colorMask != gpu.AllChannels
	isStencilPartial := stencilMask != 0 && stencilMask != allStencilBits
	if !isColorPartial && !isStencilPartial {
		return
	}
	r := paint.Fill(values.Rect, values.ColorValue)
	if isColorPartial {
		r.ColorMask = colorMask
	}
	if isStencilPartial {
		r.Stencil = values.StencilValue
		r.StencilMask = stencilMask
	}
	e.paint(&e.destination, &r)
}
