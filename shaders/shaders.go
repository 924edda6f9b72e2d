package shaders

import (
	_ "embed" // for the SPIR-V

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/spirv"
)

var (
	//go:embed spirv/lean-vertex.spv
	leanVertex string
	//go:embed spirv/lean-fragment.spv
	leanFragment string
	//go:embed spirv/vertex.spv
	vertex string
	//go:embed spirv/clipping.spv
	clippingVertex string
	//go:embed spirv/simple.spv
	simpleFragment string
	//go:embed spirv/full.spv
	fullFragment string
	//go:embed spirv/depth.spv
	depthFragment string
)

// Modules returns the SPIR-V of a pipeline's two stages. Each has the entry point "main", and no
// input or output that the pipeline does not use.
func Modules(p *gpu.Pipeline) (vertexCode, fragmentCode []uint32) {
	var attributes uint32
	for location, format := range p.Inputs {
		attributes |= bitIf(format != gpu.Unused, location)
	}
	first := vertex
	second := [...]string{gpu.SimpleFragment: simpleFragment, gpu.FullFragment: fullFragment, gpu.DepthFragment: depthFragment}[p.Fragment]
	switch {
	case p.Shader.Features&gpu.ClipDistances != 0:
		first = clippingVertex
	case p.Fragment == gpu.SimpleFragment && isCommon(&p.Shader):
		first, second = leanVertex, leanFragment
	}
	passed := varyings(&p.Shader)
	return spirv.Trim(first, attributes, passed), spirv.Trim(second, passed, 1)
}

// isCommon reports whether a shader has nothing that constants.glsl marks as RARE, and no
// environment but MODULATE.
func isCommon(s *gpu.Shader) bool {
	const rare = gpu.TwoSide | gpu.PerPixel | gpu.PolygonStipple | gpu.Outline | gpu.PointSize | gpu.ShowNormal | gpu.OpaqueAlpha
	const commonSampling = 7<<gpu.UnitKind | 7<<gpu.UnitClamp | 1<<gpu.UnitMatrix
	unit, modulate := s.Units[0], gpu.Combiner(gpu.CombineModulate, 0, gpu.FromPrevious, gpu.FromTexture)
	return s.Features&rare == 0 && s.Modes>>gpu.ModeClipPlanes == 0 &&
		(unit == gpu.Unit{} || unit.Sampling&^commonSampling == 0 && unit.Color == modulate && unit.Alpha == modulate)
}

// The locations of varyings.glsl.
const (
	frontColor = iota
	frontSecondary
	backColor
	backSecondary
	flat0                   // and three more
	texCoord0   = flat0 + 4 // and the other units'
	fogDistance = texCoord0 + gpu.TextureUnits
	eyePosition = fogDistance + 1
	detail      = eyePosition + 1
)

// varyings returns a bit for each location that fixed.vert writes.
func varyings(s *gpu.Shader) (used uint32) {
	has := func(features gpu.Feature) bool { return s.Features&features != 0 }
	mode := func(shift, bits int) uint32 { return s.Modes >> shift & (1<<bits - 1) }

	back := has(gpu.TwoSide) && !has(gpu.Outline)
	used = 1<<frontColor | bitIf(has(gpu.ColorSum), frontSecondary) | bitIf(back, backColor) | bitIf(back && has(gpu.ColorSum), backSecondary)
	switch pixels := gpu.PixelKind(mode(gpu.ModePixels, 3)); {
	case has(gpu.PerPixel):
		used = 1<<frontColor | 1<<flat0 | 1<<eyePosition | 1<<detail
	case has(gpu.FlatShading):
		used <<= flat0
	case has(gpu.LineStipple|gpu.LineCoverage) || pixels != gpu.NoPixels && pixels != gpu.TextureDepth:
		used |= 0b11 << flat0
	}
	for i, unit := range s.Units {
		used |= bitIf(gpu.SampleKind(unit.Sampling>>gpu.UnitKind&7) != gpu.NoTexture, texCoord0+i)
	}
	return used | bitIf(mode(gpu.ModeFog, 2) != 0, fogDistance) |
		bitIf(mode(gpu.ModeClipPlanes, 3) != 0 && !has(gpu.ClipDistances), eyePosition) |
		bitIf(has(gpu.PointQuad|gpu.PointCoverage|gpu.PointFade), detail)
}

func bitIf(condition bool, bit int) uint32 {
	if condition {
		return 1 << bit
	}
	return 0
}
