package translate

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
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
	// LineCopies is the width in pixels of a line that is too wide for the device, or 0. Two triangles
	// stand for each of its segments.
	LineCopies int

	// Front and Back say what is drawn for a polygon: its Triangles, its edges or its corners.
	Front, Back gpu.Topology
	// OffsetOutlines says, for Points and for Lines, whether polygon offset applies to them.
	OffsetOutlines            [2]bool
	OffsetFactor, OffsetUnits float32

	// ReadsFacing says that the fragments of an outline must know the side of its polygon.
	ReadsFacing bool
	ShowNormals bool
}

// sameRest compares all but the pipeline and the textures.
func (s *Setup) sameRest(o *Setup) bool {
	return s.Dynamic == o.Dynamic &&
		s.Used == o.Used &&
		s.PointFeatures == o.PointFeatures &&
		s.LineFeatures == o.LineFeatures &&
		s.SpriteUnits == o.SpriteUnits &&
		s.SmoothLines == o.SmoothLines &&
		s.LineWidth == o.LineWidth &&
		s.LineCopies == o.LineCopies &&
		s.Front == o.Front &&
		s.Back == o.Back &&
		s.OffsetOutlines == o.OffsetOutlines &&
		s.OffsetFactor == o.OffsetFactor &&
		s.OffsetUnits == o.OffsetUnits &&
		s.ShowNormals == o.ShowNormals &&
		s.ReadsFacing == o.ReadsFacing
}

// A shape is a way of storing and drawing primitives. Only those of one shape merge.
type shape struct {
	topology gpu.Topology
	form     form
}

// A form says what the vertices of a topology stand for.
type form uint8

const (
	_ form = iota // the vertices are what the program gave
	// linePolygonForm is triangles whose edges the device draws.
	linePolygonForm
	// outline.go describes outlineForm. An outline in cutOutlineForm has been clipped by the user's planes.
	outlineForm
	cutOutlineForm
	// faces.go describes faceForm, rectangle.go rectangleForm, and shownormals.go normalForm.
	faceForm
	rectangleForm
	normalForm
	forms
)

// extraInputs gives the number of extra inputs that follow a packed vertex.
var extraInputs = [forms]int{outlineForm: 4, cutOutlineForm: 4, rectangleForm: 2, normalForm: 1}

// specialize turns the state of filled polygons into that of a kind.
func (s *Setup) specialize(pipeline *gpu.Pipeline, dynamic *gpu.Dynamic, k *kind) {
	shader := &pipeline.Shader
	pipeline.Topology = k.topology
	pipeline.Inputs = k.formats
	shader.Features |= k.features
	shader.Modes |= uint64(k.recordSize) << gpu.ModeRecordSize
	switch {
	case k.form == linePolygonForm:
		pipeline.LinePolygons = true
		pipeline.OneSample = false
		shader.Features &^= gpu.PolygonStipple | gpu.PerPixel
		s.specializeLines(pipeline, dynamic)
		dynamic.DepthBiasFactor, dynamic.DepthBiasUnits = 0, 0
		if s.OffsetOutlines[gpu.Lines] {
			dynamic.DepthBiasFactor = s.OffsetFactor
			dynamic.DepthBiasUnits = s.OffsetUnits
		}
	case k.topology == gpu.Triangles:
		pipeline.Multisample = false
	default:
		s.specializeThin(pipeline, dynamic, k.shape)
	}
}

// specializeThin is specialize for points and lines.
func (s *Setup) specializeThin(pipeline *gpu.Pipeline, dynamic *gpu.Dynamic, k shape) {
	shader := &pipeline.Shader
	dynamic.CullFront = false
	dynamic.CullBack = false
	dynamic.DepthBiasFactor = 0
	dynamic.DepthBiasUnits = 0
	shader.Features &^= gpu.PolygonStipple | gpu.PerPixel
	switch k.form {
	case cutOutlineForm: // or the device might clip an edge that lies in a plane
		shader.Features &^= gpu.ClipDistances
		shader.Modes &^= 7 << gpu.ModeClipPlanes
		fallthrough
	case outlineForm, faceForm:
		shader.Features = shader.Features&^gpu.FlatShading | gpu.Outline
	default:
		shader.Features &^= gpu.TwoSide
	}
	// Points and lines count as front-facing, whatever stands for them on the device.
	dynamic.StencilBack = dynamic.StencilFront

	if k.topology == gpu.Lines {
		s.specializeLines(pipeline, dynamic)
		if s.LineCopies != 0 {
			pipeline.Topology = gpu.Triangles
			pipeline.Multisample = false
		}
	} else {
		shader.Features = shader.Features&^gpu.FlatShading | s.PointFeatures
		pipeline.Multisample = false
		if s.PointFeatures&gpu.PointQuad != 0 {
			pipeline.Topology = gpu.Triangles
		}
		for unit := range shader.Units {
			shader.Units[unit].Sampling |= uint32(s.SpriteUnits>>unit&1) << gpu.UnitSprite
		}
	}
	pipeline.OneSample = pipeline.OneSample && pipeline.Topology != gpu.Points
}

func (s *Setup) specializeLines(pipeline *gpu.Pipeline, dynamic *gpu.Dynamic) {
	pipeline.Shader.Features |= s.LineFeatures
	pipeline.SmoothLines = s.SmoothLines
	dynamic.LineWidth = s.LineWidth
}

// linesNeedShape reports whether a segment must be drawn with knowledge of both its ends.
func (s *Setup) linesNeedShape() bool {
	return s.LineFeatures&(gpu.LineStipple|gpu.LineCoverage) != 0 || s.LineCopies != 0
}

func (s *Setup) has(features gpu.Feature) bool { return s.Pipeline.Shader.Features&features != 0 }

func (s *Setup) clipPlanes() int { return s.Pipeline.Shader.ClipPlanes() }
