package engine

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// CopyPixels draws a source that is not empty at the raster position. It takes the cheapest way that the state allows.
func (e *Engine) CopyPixels(source *Source, transfer pixel.Operations) {
	at := e.rasterPlacement().Skip(source.SkipX, source.SkipY)
	if at.IsEmpty() {
		return
	}
	isUnzoomed := at.ZoomX == 1 && at.ZoomY == 1
	isTransferred := transfer.Changes(source.kind)
	switch {
	case !isTransferred && isUnzoomed && e.onlyScissorApplies(source.kind):
		to := gpu.RectAt(numeric.Round(float64(at.X)), numeric.Round(float64(at.Y)), source.Width, source.Height)
		e.Blit(source.kind, paint.Blit{From: paint.SpansOf(source.Rect), To: paint.SpansOf(to)}, false)
	case !isTransferred && e.canCopyAsFragments(source.kind):
		e.copyAsFragments(source, at)
	default:
		if r, texels, ok := e.fetch(source, source.Format.Storage, pixel.Operations{}); ok {
			e.drawPixels(&texture.Pixels{Rectangle: r, Memory: texels, Operations: transfer}, at)
		}
	}
}

// onlyScissorApplies reports whether nothing else acts on the fragments of a rectangle, which can then be a blit.
func (e *Engine) onlyScissorApplies(kind pixel.Kind) bool {
	s := e.state
	switch {
	case kind == pixel.Depth:
		return false
	case kind.HasStencil():
		return uint8(s.Stencil.Faces[0].WriteMask) == math.MaxUint8 && (kind == pixel.Stencil || s.Depth.Mask)
	}
	hasSecondaryColor := matrix.XYZ(s.Raster.Attributes[vertex.SecondaryColor]) != matrix.Vector{}
	isShaded := e.isTexturing() || s.Fog.Enabled || hasSecondaryColor && (s.ColorSum || s.Lighting.Enabled)
	isTested := s.Color.AlphaTest || s.Stencil.Enabled || s.Depth.Enabled || e.activeQuery != nil
	changesCoverage := s.Multisample.AlphaToCoverage || s.Multisample.AlphaToOne || s.Multisample.Coverage
	isCombined := s.Color.Blend || s.Color.LogicOpEnabled || s.ColorMask() != gpu.AllChannels
	isConverted := s.Color.SRGB || e.bound.Draw.DrawsFloats()
	return !isShaded && !isTested && !changesCoverage && !isCombined && !isConverted
}

func (e *Engine) canCopyAsFragments(kind pixel.Kind) bool {
	needsBackdrop := e.state.Color.LogicOpEnabled && !e.info.Features.LogicOp
	return !kind.HasStencil() && !e.isTexturing() && !needsBackdrop
}

// copyAsFragments draws colours or depths as DrawPixels would, but from a temporary texture. That takes the place of
// the program's textures, of which none is enabled.
func (e *Engine) copyAsFragments(source *Source, at paint.Placement) {
	staged, sampling, ok := e.stageForSampling(source, paint.Use{})
	kind := gpu.ColorPixels
	if source.kind == pixel.Depth {
		kind = gpu.DepthPixels
	}
	e.setPixelSource(gpu.PixelSource{Sampling: sampling})
	if !ok || !e.prepare(kind) {
		return
	}
	e.surroundings.Sampled = append(e.surroundings.Sampled[:0], gpu.BoundTexture{Texture: clampedTexture(staged, false)})
	e.translator.SetTextures(e.surroundings.Sampled)
	e.Invalidate(TextureBindings)

	r := at.Rectangle(kind, source.Width, source.Height)
	r.Depth = e.state.Raster.Position[2]
	r.TexCoords = [4]float32{0, 0, 1, 1}
	attributes := e.state.Raster.Attributes
	attributes[vertex.TexCoord0] = gpu.Vec4{3: 1}
	e.translator.DrawRectangle(&r, &attributes)
}

// SourceForTexture is ReadSource for a copy into a texture image, which may be nil. If that is the image being read, the
// pixels are moved out of the way first.
func (e *Engine) SourceForTexture(image *texture.Image, kind pixel.Kind, rect gpu.Rect) (source Source, ok bool) {
	source, ok = e.readSource(kind, rect, !e.profile.Strict)
	if !ok || source.Empty() || image == nil || image.Size.Empty() {
		return source, ok
	}
	if place := image.Region(image.Whole()); place.Image == source.Image && place.Level == source.Level {
		source.Region, ok = e.stage(source.Region, paint.Use{})
	}
	return source, ok
}

// CopyToTexture replaces a part of a texture image.
func (e *Engine) CopyToTexture(image *texture.Image, origin [3]int, source *Source, transfer pixel.Operations) {
	if source.Empty() || !e.check(image.Widen(e.textures)) {
		return
	}
	to := image.Region(texture.BoxAt(origin[0]+source.SkipX, origin[1]+source.SkipY, origin[2], source.Width, source.Height, 1))
	image.Touch()
	// A device converts between formats of colour, but not of depth.
	format := image.Format.Storage
	convertsDepth := format.IsDepth() && format != source.Format.Storage
	if transfer.Changes(source.kind) || convertsDepth {
		if _, texels, ok := e.fetch(source, format, transfer); ok {
			e.check(e.changeImages().Write(to, texels))
		}
		return
	}
	if e.check(e.changeImages().Copy(to, source.Region)) {
		e.fillChannels(to, source.strayChannels()&^image.Format.Base.Missing())
	}
}
