package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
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
	if c.renderingMode != RENDER {
		return
	}
	s := &c.state
	c.sync()
	var colorMask, stencilMask uint8
	if buffers&COLOR_BUFFER_BIT != 0 {
		colorMask = s.ColorMask()
	}
	if c.drawsToBackBuffer() && (colorMask == gpu.AllChannels || colorMask|gpu.AlphaChannel == gpu.AllChannels && !c.draw.Alpha) {
		if width, height := c.draw.Size(); s.ScissorRect(width, height) == (gpu.Rect{Width: width, Height: height}) {
			c.draw.DiscardBack()
		}
	}
	found, ok := c.drawTarget()
	rect := s.ScissorRect(found.Width, found.Height)
	if !ok || rect.Empty() {
		return
	}
	c.aimAt(&found)
	d := &c.destination
	color := s.Color.Clear
	if !d.float {
		color = matrix.ClampColor(color)
	}
	if d.outputs == 0 {
		colorMask = 0
	} else if !d.alpha && colorMask != 0 {
		colorMask |= gpu.AlphaChannel
		color[3] = 1
	}
	if buffers&STENCIL_BUFFER_BIT != 0 && d.stencil {
		stencilMask = uint8(s.Stencil.Faces[0].WriteMask)
	}

	whole := gpu.Clear{
		Rect:         rect,
		Color:        colorMask == gpu.AllChannels,
		Stencil:      stencilMask == 0xff,
		Depth:        buffers&DEPTH_BUFFER_BIT != 0 && d.depth && s.Depth.Mask,
		ColorValue:   color,
		DepthValue:   float32(s.Depth.Clear),
		StencilValue: uint8(s.Stencil.Clear),
	}
	// Depth and stencil share an image, which is much cheaper to clear whole than by halves.
	if image := d.DepthStencil.Image; whole.Depth && !d.stencil && image.Spec().TopDown {
		whole.Stencil = true
	}
	c.clearWhole(whole)

	// A device clears whole channels only, so what is masked in part is drawn.
	colorMask = colorMask % gpu.AllChannels
	stencilMask = stencilMask % 0xff
	if colorMask != 0 || stencilMask != 0 {
		masked := paint.Fill(rect, color)
		masked.ColorMask = colorMask
		masked.Stencil = whole.StencilValue
		masked.StencilMask = stencilMask
		c.paint(d, &masked)
	}
	if buffers&ACCUM_BUFFER_BIT != 0 {
		c.clearAccumulation(rect)
	}
}

func (c *Context) clearWhole(values gpu.Clear) {
	d := &c.destination
	if values.Stencil && d.apart != nil {
		c.check(c.renderer.Clear(c.sideTarget(gpu.Plane{}, d.apart.Plane), gpu.Clear{
			Rect:         values.Rect,
			Stencil:      true,
			StencilValue: values.StencilValue,
		}))
		values.Stencil = false
	}
	if values.Color || values.Depth || values.Stencil {
		c.check(c.renderer.Clear(&d.Target, values))
	}
	if !values.Color {
		return
	}
	if d.mirror.Image != nil {
		c.check(c.renderer.Clear(c.sideTarget(d.mirror, gpu.Plane{}), gpu.Clear{
			Rect:       values.Rect,
			Color:      true,
			ColorValue: values.ColorValue,
		}))
	}
	if d.front != nil {
		d.front.TouchFront()
	}
}
