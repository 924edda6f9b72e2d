package gl

import (
	"math"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

var copiedKinds = map[Enum]pixel.Kind{COLOR: pixel.Color, DEPTH: pixel.Depth, STENCIL: pixel.Stencil, DEPTH_STENCIL: pixel.DepthStencil}

func (c *Context) copyPixels(x, y, width, height int, xtype Enum) {
	kind, known := copiedKinds[xtype]
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) {
		return
	}
	if !c.require(known, INVALID_ENUM) {
		return
	}
	if !c.requireDestination(kind, kind == pixel.Color) {
		return
	}
	source, ok := c.readSource(kind, rectAt(x, y, width, height))
	if !ok || !c.canDrawPixels(COPY_PIXEL_TOKEN) || source.Empty() {
		return
	}
	at := c.rasterPlacement().Skip(source.skipX, source.skipY)
	switch {
	case at.IsEmpty():
	case at.ZoomX == 1 && at.ZoomY == 1 && c.pixelsPassUnchanged(kind):
		toX := roundToInt(float64(at.X))
		toY := roundToInt(float64(at.Y))
		c.blit(kind, paint.Blit{
			From: paint.SpansOf(source.Rect),
			To:   paint.SpansOf(rectAt(toX, toY, source.Width, source.Height)),
		}, false)
	case !kind.HasStencil() && !c.transfer().Changes(kind) && !c.isTexturing() && (!c.state.Color.LogicOpEnabled || c.info.Features.LogicOp):
		c.copyAsFragments(&source, at)
	default:
		if r, texels, ok := c.fetch(&source, source.format.Storage, pixel.Operations{}); ok {
			c.drawRectangle(r, texels, at)
		}
	}
}

func (c *Context) isTexturing() bool {
	for i := range c.state.Units {
		if c.state.Units[i].Target() != 0 {
			return true
		}
	}
	return c.hasProgram(shader.Fragment)
}

// pixelsPassUnchanged reports whether only the scissor acts on a rectangle, which can then be a blit.
func (c *Context) pixelsPassUnchanged(kind pixel.Kind) bool {
	s := &c.state
	switch {
	case c.transfer().Changes(kind), kind == pixel.Depth:
		return false
	case kind.HasStencil():
		return uint8(s.Stencil.Faces[0].WriteMask) == math.MaxUint8 && (kind == pixel.Stencil || s.Depth.Mask)
	}
	m := &s.Multisample
	summed := (s.ColorSum || s.Lighting.Enabled) && matrix.XYZ(s.Raster.Attributes[vertex.SecondaryColor]) != matrix.Vector{}
	return !c.isTexturing() && c.activeQuery == nil && s.ColorMask() == gpu.AllChannels && !s.Color.SRGB && !c.drawsFloats() &&
		!s.Fog.Enabled && !summed && !s.Color.AlphaTest && !s.Stencil.Enabled && !s.Depth.Enabled &&
		!s.Color.Blend && !s.Color.LogicOpEnabled && !m.AlphaToCoverage && !m.AlphaToOne && !m.Coverage
}

// copyAsFragments draws colours or depths as DrawPixels would, but from a temporary texture. That takes
// the place of the program's textures, of which none is enabled.
func (c *Context) copyAsFragments(source *pixelSource, at paint.Placement) {
	staged, sampling, ok := c.stageForSampling(source, false)
	kind := gpu.ColorPixels
	if source.kind == pixel.Depth {
		kind = gpu.DepthPixels
	}
	set(c, &c.surroundings.Source, gpu.PixelSource{Sampling: sampling})
	if !ok || !c.prepare(kind) {
		return
	}
	c.surroundings.Sampled = append(c.surroundings.Sampled[:0], gpu.BoundTexture{Texture: clampedTexture(staged, false)})
	c.translator.SetTextures(c.surroundings.Sampled)
	c.state.Dirty |= glstate.DirtyTextures

	r := at.Rectangle(kind, source.Width, source.Height)
	attributes := c.state.Raster.Attributes
	r.Depth = c.state.Raster.Position[2]
	r.TexCoords = [4]float32{0, 0, 1, 1}
	attributes[vertex.TexCoord0] = gpu.Vec4{3: 1}
	c.translator.DrawRectangle(&r, &attributes)
}
