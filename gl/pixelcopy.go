package gl

import (
	"math"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/matrix"
	"github.com/glvk/glvk/internal/core/pixel"
	"github.com/glvk/glvk/internal/core/vertex"
	"github.com/glvk/glvk/internal/shader"
)

var copiedKinds = map[Enum]pixel.Kind{COLOR: pixel.Color, DEPTH: pixel.Depth, STENCIL: pixel.Stencil, DEPTH_STENCIL: pixel.DepthStencil}

func (c *Context) copyPixels(x, y, width, height int, xtype Enum) {
	kind, known := copiedKinds[xtype]
	if !c.require(width >= 0 && height >= 0, INVALID_VALUE) || !c.require(known, INVALID_ENUM) ||
		!c.requireDestination(kind, kind == pixel.Color) {
		return
	}
	source, ok := c.readSource(kind, rectAt(x, y, width, height))
	if !ok || !c.canDrawPixels(COPY_PIXEL_TOKEN) || source.Empty() {
		return
	}
	at := c.rasterPlacement().skip(source.skipX, source.skipY)
	switch {
	case at.zoomX == 0 || at.zoomY == 0:
	case at.zoomX == 1 && at.zoomY == 1 && c.pixelsPassUnchanged(kind):
		toX, toY := roundToInt(float64(at.x)), roundToInt(float64(at.y))
		c.blit(kind, spansOf(source.Rect), spansOf(rectAt(toX, toY, source.Width, source.Height)), false)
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
	return !c.isTexturing() && c.activeQuery == nil && s.ColorMask() == allChannels && !s.Color.SRGB && !c.drawsFloats() &&
		!s.Fog.Enabled && !summed && !s.Color.AlphaTest && !s.Stencil.Enabled && !s.Depth.Enabled &&
		!s.Color.Blend && !s.Color.LogicOpEnabled && !m.AlphaToCoverage && !m.AlphaToOne && !m.Coverage
}

// copyAsFragments draws colours or depths as DrawPixels would, but from a temporary texture. That takes
// the place of the program's textures, of which none is enabled.
func (c *Context) copyAsFragments(source *pixelSource, at placement) {
	staged, sampling, ok := c.stageForSampling(source, false)
	given, kind := gpu.ColorPixels, gpu.NoPixels
	unit := gpu.Unit{Sampling: sampling}
	if source.kind == pixel.Depth {
		given, kind = gpu.DepthPixels, gpu.TextureDepth
	} else {
		unit.Color = gpu.Combiner(gpu.CombineReplace, 0, gpu.FromTexture)
		unit.Alpha = unit.Color
	}
	if !ok || !c.prepare(given) {
		return
	}
	c.state.Dirty |= glstate.DirtyTextures | glstate.DirtyDraw
	setup := &c.derived.Setup
	setup.Pipeline.Shader.Modes ^= uint64(given^kind) << gpu.ModePixels
	setup.Pipeline.Shader.Units[0], setup.Used = unit, setup.Used.With(vertex.TexCoord0)
	setup.Textures = c.sampleOnly(clampedTexture(staged, false))
	c.translator.SetSetup(setup)

	r, attributes := zoomed(given, at.x, at.y, source.Width, source.Height, at.zoomX, at.zoomY), c.state.Raster.Attributes
	r.Depth, r.TexCoords, attributes[vertex.TexCoord0] = c.state.Raster.Position[2], [4]float32{0, 0, 1, 1}, gpu.Vec4{3: 1}
	c.translator.DrawRectangle(&r, &attributes)
}
