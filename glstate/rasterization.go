package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

func (s *State) multisampling(in *Surroundings) bool { return s.Multisample.Enabled && in.Samples > 1 }

func (s *State) derivePoints(in *Surroundings, out *Derived) {
	p := &s.Point
	multisampling := s.multisampling(in)
	code := in.Programs[shader.Vertex]
	sprite := p.Sprite || in.ES
	given := code != nil && code.Outputs.Has(shader.PointSize) && (s.Programs.PointSize || in.ES)
	attenuated := p.Attenuation != [3]float32{1} && code == nil
	smooth := p.Smooth && !sprite
	greatest := in.Info.GreatestPointSize()
	if smooth {
		greatest-- // room for the rim
		// Where nothing uses the coverage, the rim would only make the point too large.
		out.Fragment.LeastCoverage = 0.25
		if s.Color.Blend || s.Color.AlphaTest {
			out.Fragment.LeastCoverage = 0
		}
	}
	u := &out.Vertex
	u.Point = gpu.Vec4{p.Size, p.MinSize, min(p.MaxSize, greatest)}
	u.PointAttenuation = gpu.Vec4{}
	out.PointFeatures = gpu.PointSize
	out.PointFeatures |= when(smooth, gpu.PointCoverage)
	out.PointFeatures |= when(p.SpriteOrigin == enum.LOWER_LEFT, gpu.SpriteOriginLow)
	if given {
		out.PointFeatures |= gpu.ProgramPointSize
		u.Point[1] = 0
		u.Point[2] = greatest
	}
	if attenuated {
		out.PointFeatures |= gpu.PointAttenuation
		out.PointFeatures |= when(multisampling, gpu.PointFade)
		out.Pipeline.Shader.Features |= gpu.EyePosition
		u.Point[3] = min(p.FadeThreshold, greatest)
		u.PointAttenuation = matrix.Vector(p.Attenuation).With(0)
	}
	rounded := !smooth && !sprite && !multisampling
	if rounded {
		u.PointAttenuation[3] = 1
	}
	mayBeLarge := attenuated || given || smooth || min(max(p.Size, p.MinSize), p.MaxSize) != 1
	if mayBeLarge && !in.Info.Features.LargePoints {
		out.PointFeatures |= gpu.PointQuad
	}
	for i := range when(p.Sprite, in.coordinatesRead(s)).All {
		out.SpriteUnits |= when[uint8](s.Units[i].CoordReplace, 1<<i)
	}
}

func (s *State) deriveLines(in *Surroundings, out *Derived) {
	l := &s.Line
	features := &in.Info.Features
	multisampling := s.multisampling(in)
	width := min(l.Width, in.Info.GreatestLineWidth())
	switch {
	case multisampling && width <= in.Info.MaxLineWidth:
	case !l.Smooth || multisampling:
		width = max(float32(math.Round(float64(width))), 1)
		out.LineFeatures = gpu.AliasedLine
	case features.SmoothLines && width <= in.Info.MaxLineWidth && in.Samples <= 1:
		out.SmoothLines = true
	default:
		// The shader finds the coverage, within a line wide enough to hold it at any slope.
		out.LineFeatures = gpu.LineCoverage
		out.Fragment.LineWidth = width
		width = float32(math.Ceil(float64(width+1) * math.Sqrt2))
	}
	out.LineWidth = max(width, 1)
	if width > in.Info.MaxLineWidth {
		out.LineWidth = 1
		out.LineCopies = int(width)
	}
	if l.Stipple && l.Pattern != 0xffff {
		out.LineFeatures |= gpu.LineStipple
		out.Fragment.LineStipplePattern = l.Pattern
		out.Fragment.LineStippleFactor = float32(l.Factor)
	}
}

func (s *State) derivePolygons(out *Derived) {
	p := &s.Polygon
	dynamic := &out.Dynamic
	dynamic.FrontClockwise = p.FrontFace == enum.CW
	dynamic.CullFront = p.Cull && p.CullFace != enum.BACK
	dynamic.CullBack = p.Cull && p.CullFace != enum.FRONT
	// POINT, LINE and FILL are in the order of the topologies.
	out.Front = gpu.Topology(p.Mode[0] - enum.POINT)
	out.Back = gpu.Topology(p.Mode[1] - enum.POINT)
	if p.Mode != [2]uint32{enum.FILL, enum.FILL} {
		out.Used |= 1 << vertex.EdgeFlag
		out.OffsetOutlines = [2]bool{gpu.Points: p.OffsetPoint, gpu.Lines: p.OffsetLine}
		out.OffsetFactor = p.OffsetFactor
		out.OffsetUnits = p.OffsetUnits
		deriveFaces(out)
	}
	if p.OffsetFill {
		dynamic.DepthBiasFactor = p.OffsetFactor
		dynamic.DepthBiasUnits = p.OffsetUnits
	}
	if p.Stipple {
		out.Pipeline.Shader.Features |= gpu.PolygonStipple
		out.Fragment.PolygonStipple = s.PolygonStipple
	}
}

// deriveFaces tells the vertex shader how to cull and offset unfilled polygons.
func deriveFaces(out *Derived) {
	d := &out.Dynamic
	u := &out.Vertex
	shown := out.Front
	u.Faces = gpu.Vec4{1}
	u.Offset = gpu.Vec4{}
	if d.FrontClockwise {
		u.Faces[0] = -1
	}
	if d.CullFront {
		u.Faces[1] = 1
		shown = out.Back
	}
	if d.CullBack {
		u.Faces[2] = 1
	}
	if depthRange := d.Far - d.Near; shown != gpu.Triangles && out.OffsetOutlines[shown] && depthRange != 0 {
		direction := depthRange / max(depthRange, -depthRange)
		u.Offset = gpu.Vec4{out.OffsetFactor * direction, 2 * out.OffsetUnits * gpu.DepthResolution / depthRange}
	}
}
