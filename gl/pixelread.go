package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

func rectAt(x, y, width, height int) gpu.Rect {
	return gpu.Rect{X: x, Y: y, Width: width, Height: height}
}

// A pixelSource is the part of a rectangle that lies in a buffer of the read framebuffer.
type pixelSource struct {
	gpu.Region
	kind   pixel.Kind
	format pixel.Internal // of the buffer
	// skipX and skipY count the rectangle's columns and rows before that part.
	skipX, skipY int
}

// source returns a rectangle of the buffer that holds a kind of pixel, which the view has.
func (v *framebufferView) source(kind pixel.Kind, rect gpu.Rect) pixelSource {
	s := pixelSource{
		Region: v.region(kind, rect.Intersect(rectAt(0, 0, v.Width, v.Height))),
		kind:   kind,
		format: v.format(kind),
	}
	s.skipX, s.skipY = s.X-rect.X, s.Y-rect.Y
	return s
}

// readSource checks that the read framebuffer can give pixels of a kind.
func (c *Context) readSource(kind pixel.Kind, rect gpu.Rect) (pixelSource, bool) {
	v, ok := c.readView()
	if !ok {
		return pixelSource{}, false
	}
	if !c.require(v.has(kind) && (c.readFramebuffer == nil || v.samples == 0), INVALID_OPERATION) {
		return pixelSource{}, false
	}
	source := v.source(kind, rect)
	if kind == pixel.DepthStencil && v.apart != nil && !source.Empty() {
		stencil := v.region(pixel.Stencil, source.Rect)
		source.Region, ok = c.stage(source.Region, false)
		ok = ok && c.check(c.renderer.CopyStencil(source.Region, stencil))
	}
	return source, ok
}

// stray has a bit for each channel of the source's image that does not hold what reading should give.
func (s *pixelSource) stray() uint8 { return s.format.Base.Stray(s.format.Storage) }

// fetch waits for the pixels of a source that is not empty, as the texels of a Drawable format. They lie in
// the context's scratch memory.
func (c *Context) fetch(source *pixelSource, format gpu.Format, operations pixel.Operations) (_ pixel.Rectangle, texels []byte, ok bool) {
	r := pixel.NewRectangle(pixel.Texels(source.kind, format), pixel.TightStore(), source.Width, source.Height)
	read, ok := c.startRead(source.Region, source.format.Base, r, operations)
	if !ok {
		return r, nil, false
	}
	texels = raw.Bytes(c.scratch(r.Size()/pixel.TexelSize + 1))[:r.Size()]
	operations.Unclamped = true
	return r, texels, c.finishRead(&read, texels, operations)
}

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
	source, ok := c.readSource(layout.Kind(), rectAt(x, y, width, height))
	if !ok {
		return
	}
	if c.es && !c.require(isReadableInES(format, xtype, source.format), INVALID_OPERATION) {
		return
	}
	r := pixel.NewRectangle(layout, c.state.Pack, width, height)
	operations := c.transfer()
	operations.Unclamped = !glstate.Clamps(c.state.Color.ClampRead, source.format.IsFloat())
	if !c.requirePackRoom(r, pixels) {
		return
	}
	if source.Empty() {
		return
	}
	c.readRegion(source.Region, source.format.Base, r.Part(source.skipX, source.skipY, source.Width, source.Height), operations, pixels)
}
