package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/vertex"
	"github.com/glvk/glvk/translate"
)

// maxRectangleWords bounds the pixels of one rectangle. Larger images go in strips.
const maxRectangleWords = 1 << 20

// windowRecord returns an object record that takes positions in pixels and depths in [0, 1].
func (c *Context) windowRecord(target *gpu.Target) []gpu.Vec4 {
	c.toWindow = [4]gpu.Vec4{{0: 2 / float32(target.Width)}, {1: 2 / float32(target.Height)}, {2: 2}, {-1, -1, -1, 1}}
	return c.toWindow[:]
}

// zoomed describes pixels whose first has its corner at x, y.
func zoomed(kind gpu.PixelKind, x, y float32, width, height int, zoomX, zoomY float32) translate.Rectangle {
	r := translate.Rectangle{Bounds: [4]float32{x, y, x + zoomX*float32(width), y + zoomY*float32(height)},
		RowWords: width, Width: width, Height: height}
	if kind == gpu.BitmapPixels {
		r.RowWords = (width + 31) / 32
	}
	return r
}

// pixelRectangle queues a rectangle whose fragments have the raster position's attributes and go
// through texturing, fog and all tests. It returns the words that the caller must fill, or nil if
// nothing will be drawn.
func (c *Context) pixelRectangle(kind gpu.PixelKind, floats bool, x, y float32, width, height int, zoomX, zoomY float32) (words []uint32) {
	set(c, &c.surroundings.FloatPixels, floats)
	if width <= 0 || height <= 0 || zoomX == 0 || zoomY == 0 || !c.prepare(kind) {
		return nil
	}
	r := zoomed(kind, x, y, width, height, zoomX, zoomY)
	if r.Depth = c.state.Raster.Position[2]; floats && kind == gpu.ColorPixels {
		r.RowWords *= len(gpu.Vec4{})
	}
	if c.needsBackdrop() {
		r.Pixels, words = c.copyBackdrop(r.RowWords * height)
		c.translator.SetUniforms(&c.derived.Vertex, &c.derived.Fragment)
	} else {
		r.Pixels, words = c.translator.Pixels(r.RowWords * height)
	}
	c.translator.DrawRectangle(&r, &c.state.Raster.Attributes)
	return words
}

// stencilRectangle is pixelRectangle for stencil values, which only the scissor and a mask affect.
// A shader cannot write stencil on every device, so each bit has a pass of its own.
func (c *Context) stencilRectangle(x, y float32, width, height int, zoomX, zoomY float32, writeMask uint8) (words []uint32) {
	d, ok := c.drawTarget()
	if !ok || !d.stencil || width <= 0 || height <= 0 || zoomX == 0 || zoomY == 0 {
		return nil
	}
	c.aimAt(&d)
	c.translator.Flush()
	p := plainDraw{Rectangle: zoomed(gpu.StencilPixels, x, y, width, height, zoomX, zoomY),
		scissor: c.state.ScissorRect(d.Width, d.Height), stencilMask: writeMask}
	p.Pixels, words = c.translator.Pixels(width * height)
	c.queuePlain(&p)
	p.pixels, p.stencil = gpu.StencilPixels, 0xff
	for bit := range 8 {
		if p.stencilMask = writeMask & (1 << bit); p.stencilMask != 0 {
			c.queuePlain(&p)
		}
	}
	return words
}

// A plainDraw is a rectangle that no GL state affects.
type plainDraw struct {
	translate.Rectangle
	scissor gpu.Rect

	// The fragments have a constant colour, or that of a texture, or that of their pixels.
	color    gpu.Vec4
	texture  gpu.Texture
	sampling uint32 // as [gpu.Unit.Sampling]; TexCoords and r then give the coordinates
	r        float32
	// pixels says what words holds, or is TextureDepth.
	pixels gpu.PixelKind
	floats bool
	words  []uint32

	colorMask            uint8
	blend                gpu.Blend
	writeDepth           bool
	stencil, stencilMask uint8
}

// drawPlain draws a rectangle into any destination. No occlusion query counts it.
func (c *Context) drawPlain(d *destination, p *plainDraw) {
	c.aimAt(d)
	if c.translator.Full() || c.activeQuery != nil {
		c.translator.Flush()
	}
	if p.words != nil {
		var words []uint32
		p.Pixels, words = c.translator.Pixels(len(p.words))
		copy(words, p.words)
	}
	c.queuePlain(p)
	if c.activeQuery != nil {
		c.uncounted(c.translator.Flush)
	}
}

// sampleOnly replaces the textures of the next draws by one.
func (c *Context) sampleOnly(t gpu.Texture) []gpu.BoundTexture {
	c.surroundings.Sampled = append(c.surroundings.Sampled[:0], gpu.BoundTexture{Texture: t})
	return c.surroundings.Sampled
}

func (c *Context) queuePlain(p *plainDraw) {
	d, out := &c.destination, &c.derived
	c.state.Dirty |= glstate.DirtyTextures | glstate.DirtyDraw
	out.Setup = translate.Setup{}
	whole := gpu.Rect{Width: d.Width, Height: d.Height}
	out.Dynamic = gpu.Dynamic{Viewport: whole, Scissor: whole.Intersect(p.scissor), Far: 1, LineWidth: 1}
	if out.Dynamic.Scissor.Empty() {
		return
	}
	out.Used = 1<<vertex.Position | 1<<vertex.Color
	out.Pipeline.ColorMask, out.Pipeline.Blend = p.colorMask, p.blend
	out.Pipeline.Shader.Modes = uint64(p.pixels) << gpu.ModePixels
	if out.Pipeline.Shader.SetColorOutputs(int(d.outputs)); d.float {
		out.Pipeline.Shader.Features = gpu.UnclampedVertexColors | gpu.UnclampedFragmentColors
	}
	if p.texture.Image != nil {
		replace := gpu.Combiner(gpu.CombineReplace, 0, gpu.FromTexture)
		out.Pipeline.Shader.Units[0], out.Textures = gpu.Unit{Sampling: p.sampling, Color: replace, Alpha: replace}, c.sampleOnly(p.texture)
		out.Used = out.Used.With(vertex.TexCoord0)
		if gpu.SampleKind(p.sampling>>gpu.UnitKind&7) != gpu.SampleFlat {
			out.Pipeline.Fragment = gpu.FullFragment
		}
	}
	if p.pixels == gpu.DepthPixels || p.pixels == gpu.TextureDepth {
		out.Pipeline.Fragment = gpu.DepthFragment
	}
	if p.floats {
		out.Pipeline.Shader.Features |= gpu.FloatPixels
	}
	if p.writeDepth {
		out.Dynamic.DepthTest, out.Dynamic.DepthWrite, out.Dynamic.DepthCompare = true, true, gpu.Always
	}
	if p.stencilMask != 0 {
		face := gpu.Stencil{Compare: gpu.Always, Pass: gpu.Replace, Reference: p.stencil, WriteMask: p.stencilMask}
		out.Dynamic.StencilTest, out.Dynamic.StencilFront, out.Dynamic.StencilBack = true, face, face
		out.Fragment.StencilBit = uint32(p.stencilMask)
	}
	c.translator.SetSetup(&out.Setup)
	c.translator.SetUniforms(&out.Vertex, &out.Fragment)
	c.translator.SetObject(c.windowRecord(&d.Target))
	c.translator.DrawRectangle(&p.Rectangle, &vertex.Attributes{vertex.Color: p.color, vertex.TexCoord0: {2: p.r, 3: 1}})
}
