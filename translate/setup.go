package translate

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// A Setup is the state under which primitives are drawn.
type Setup struct {
	// State is for filled polygons. The other fields say how points and lines differ.
	gpu.State
	// Used holds the attributes that have an effect.
	Used vertex.Set

	// PointFeatures and LineFeatures are added to the shader's.
	PointFeatures, LineFeatures gpu.Feature
	// SpriteUnits has a bit for each texture unit whose coordinate a point replaces.
	SpriteUnits uint8
	SmoothLines bool
	LineWidth   float32
	// LineCopies is how many lines of width 1 stand for a wide one on a device that has none, or 0.
	LineCopies int

	// Front and Back say what is drawn for a polygon: its Triangles, its edges or its corners.
	Front, Back gpu.Topology
	// OffsetOutlines says, for Points and for Lines, whether polygon offset applies to them.
	OffsetOutlines            [2]bool
	OffsetFactor, OffsetUnits float32

	ShowNormals bool
}

// A kind is a way of storing and drawing primitives. Only those of one kind merge.
type kind struct {
	topology gpu.Topology
	layout   layout
}

// A layout says what follows the slots of each vertex.
type layout uint8

const (
	plainLayout layout = iota
	outlineLayout
	rectangleLayout
)

// extraInputs gives the number of extra inputs in each layout.
var extraInputs = [...]int{plainLayout: 0, outlineLayout: 4, rectangleLayout: 2}

// specialize turns the state of filled polygons into that of a kind.
func (s *Setup) specialize(state *gpu.State, k kind) {
	pipeline, dynamic, shader := &state.Pipeline, &state.Dynamic, &state.Pipeline.Shader
	pipeline.Topology = k.topology
	if k.topology == gpu.Triangles {
		pipeline.Multisample = false
		return
	}
	dynamic.CullFront, dynamic.CullBack, dynamic.DepthBiasFactor, dynamic.DepthBiasUnits = false, false, 0, 0
	shader.Features &^= gpu.FlatShading | gpu.PolygonStipple | gpu.PerPixel
	if k.layout == outlineLayout {
		shader.Features |= gpu.Outline
	} else {
		shader.Features &^= gpu.TwoSide
	}
	// Points and lines count as front-facing, whatever stands for them on the device.
	dynamic.StencilBack = dynamic.StencilFront

	if k.topology == gpu.Lines {
		shader.Features |= s.LineFeatures
		pipeline.SmoothLines, dynamic.LineWidth = s.SmoothLines, s.LineWidth
		return
	}
	shader.Features |= s.PointFeatures
	pipeline.Multisample = false
	if s.PointFeatures&gpu.PointQuad != 0 {
		pipeline.Topology = gpu.Triangles
	}
	for unit := range shader.Units {
		shader.Units[unit].Sampling |= uint32(s.SpriteUnits>>unit&1) << gpu.UnitSprite
	}
}

// linesNeedShape reports whether a segment must be drawn with knowledge of both its ends.
func (s *Setup) linesNeedShape() bool {
	return s.LineFeatures&(gpu.LineStipple|gpu.LineCoverage) != 0 || s.LineCopies != 0
}

// Direct reports whether the device draws a topology from its vertices as they are. If not, its
// primitives become outlines, and must come through Begin, Vertex and End.
func (t *Translator) Direct(topology gpu.Topology) bool { return t.direct[topology] }

func (s *Setup) direct() [3]bool {
	flat := s.Pipeline.Shader.Features&gpu.FlatShading != 0
	return [3]bool{
		gpu.Points: s.PointFeatures&gpu.PointQuad == 0,
		// A line's last vertex provokes it in GL, and its first in Vulkan. Reversing it would move its pixels.
		gpu.Lines:     !flat && !s.linesNeedShape(),
		gpu.Triangles: (s.Front == gpu.Triangles || s.Dynamic.CullFront) && (s.Back == gpu.Triangles || s.Dynamic.CullBack),
	}
}
