package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// readPixels leaves the memory of pixels outside the framebuffer as it is.
func (c *Context) readPixels(x, y, width, height int, format, xtype Enum, pixels Data) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	layout, ok := c.pixelLayout(format, xtype)
	if !ok {
		return
	}
	if !c.require(layout.Kind() != pixel.Index, INVALID_OPERATION) {
		return
	}
	source, ok := c.engine.ReadSource(layout.Kind(), gpu.RectAt(x, y, width, height))
	if !ok {
		return
	}
	if c.profile.PixelsChooseFormat && !c.require(isReadableInES(format, xtype, source.Format), INVALID_OPERATION) {
		return
	}
	r := pixel.NewRectangle(layout, c.state.Pack, width, height)
	operations := c.transfer()
	operations.Unclamped = !glstate.Clamps(c.state.Color.ClampRead, source.Format.IsFloat())
	if !c.requirePackRoom(r, pixels) {
		return
	}
	if source.Empty() {
		return
	}
	c.readRegion(source.Region, source.Format.Base, r.Part(source.SkipX, source.SkipY, source.Width, source.Height), operations, pixels)
}
