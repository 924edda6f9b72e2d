package gl

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
)

func rectAt(x, y, width, height int) gpu.Rect {
	return gpu.Rect{X: x, Y: y, Width: width, Height: height}
}

// A pixelSource is the part of a rectangle that lies in a buffer of the read framebuffer.
type pixelSource struct {
	gpu.Region
	kind pixel.Kind
	base pixel.Base // of the buffer
	// skipX and skipY count the rectangle's columns and rows before that part.
	skipX, skipY int
}

// source returns a rectangle of the buffer that holds a kind of pixel, which the view has.
func (v *framebufferView) source(kind pixel.Kind, rect gpu.Rect) pixelSource {
	s := pixelSource{Region: v.region(kind, rect.Intersect(rectAt(0, 0, v.Width, v.Height))), kind: kind, base: v.base(kind)}
	s.skipX, s.skipY = s.X-rect.X, s.Y-rect.Y
	return s
}

// readSource checks that the read framebuffer can give pixels of a kind.
func (c *Context) readSource(kind pixel.Kind, rect gpu.Rect) (pixelSource, bool) {
	v, ok := c.readView()
	if !ok || !c.require(v.has(kind) && (c.readFramebuffer == nil || v.samples == 0), INVALID_OPERATION) {
		return pixelSource{}, false
	}
	return v.source(kind, rect), true
}

// fetch waits for the texels of a source that is not empty.
func (c *Context) fetch(source *pixelSource, texels []byte) bool {
	if !c.check(c.device().Read(source.Region, texels)) {
		return false
	}
	source.base.Reduce(texels)
	return true
}

// readPixels leaves the memory of pixels outside the framebuffer as it is.
func (c *Context) readPixels(x, y, width, height int, format, xtype Enum, pixels Data) {
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	layout, ok := c.pixelLayout(format, xtype)
	if !ok || !c.require(layout.Kind() != pixel.Index, INVALID_OPERATION) {
		return
	}
	source, ok := c.readSource(layout.Kind(), rectAt(x, y, width, height))
	if !ok {
		return
	}
	r := pixel.Flat(layout, c.state.Pack, width, height)
	if c.requirePackRoom(r, pixels) && !source.Empty() {
		c.readRegion(source.Region, source.base, r.Part(source.skipX, source.skipY, source.Width, source.Height), c.transfer(), pixels)
	}
}
