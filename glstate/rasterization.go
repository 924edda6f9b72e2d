package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

func (s *State) multisampling(in *Surroundings) bool { return s.Multisample.Enabled && in.Samples > 1 }

func (s *State) derivePoints(in *Surroundings, out *Derived) {
	p, multisampling := &s.Point, s.multisampling(in)
	code := in.Programs[shader.Vertex]
	sprite, given := p.Sprite || in.ES, code != nil && code.Outputs.Has(shader.PointSize) && (s.Programs.PointSize || in.ES)
	attenuated, smooth := p.Attenuation != [3]float32{1} && code == nil, p.Smooth && !sprite
	greatest := limit.PointSize(in.Info)
	if smooth {
		greatest-- // room for the rim
		// Where nothing uses the coverage, the rim would only make the point too large.
		out.Fragment.LeastCoverage = 0.25
		if s.Color.Blend || s.Color.AlphaTest {
			out.Fragment.LeastCoverage = 0
		}
	}
	u := &out.Vertex
	u.Point, u.PointAttenuation = gpu.Vec4{p.Size, p.MinSize, min(p.MaxSize, greatest)}, gpu.Vec4{}
	out.PointFeatures = gpu.PointSize | when(smooth, gpu.PointCoverage) | when(p.SpriteOrigin == enum.LOWER_LEFT, gpu.SpriteOriginLow)
	if given {
		out.PointFeatures, u.Point[1], u.Point[2] = out.PointFeatures|gpu.ProgramPointSize, 0, greatest
	}
	if attenuated {
		out.PointFeatures |= gpu.PointAttenuation | when(multisampling, gpu.PointFade)
		out.Pipeline.Shader.Features |= gpu.EyePosition
		u.Point[3], u.PointAttenuation = min(p.FadeThreshold, greatest), matrix.Vector(p.Attenuation).With(0)
	}
	rounded := !smooth && !sprite && !multisampling
	if rounded {
		u.PointAttenuation[3] = 1
	}
	if !in.Info.Features.LargePoints && (attenuated || given || smooth || min(max(p.Size, p.MinSize), p.MaxSize) != 1) {
		out.PointFeatures |= gpu.PointQuad
	}
	for i := range when(p.Sprite, in.coordinatesRead(s)).All {
		out.SpriteUnits |= when[uint8](s.Units[i].CoordReplace, 1<<i)
	}
}

func (s *State) deriveLines(in *Surroundings, out *Derived) {
	l, features, multisampling := &s.Line, &in.Info.Features, s.multisampling(in)
	width := min(l.Width, limit.LineWidth(in.Info))
	switch {
	case multisampling && width <= in.Info.MaxLineWidth:
	case !l.Smooth || multisampling:
		width, out.LineFeatures = max(float32(math.Round(float64(width))), 1), gpu.AliasedLine
	case features.SmoothLines && width <= in.Info.MaxLineWidth && in.Samples <= 1:
		out.SmoothLines = true
	default:
		// The shader finds the coverage, within a line wide enough to hold it at any slope.
		out.LineFeatures, out.Fragment.LineWidth = gpu.LineCoverage, width
		width = float32(math.Ceil(float64(width+1) * math.Sqrt2))
	}
	out.LineWidth = max(width, 1)
	if width > in.Info.MaxLineWidth {
		out.LineWidth, out.LineCopies = 1, int(width)
	}
	if l.Stipple && l.Pattern != 0xffff {
		out.LineFeatures |= gpu.LineStipple
		out.Fragment.LineStipplePattern, out.Fragment.LineStippleFactor = l.Pattern, float32(l.Factor)
	}
}

func (s *State) derivePolygons(out *Derived) {
	p, dynamic := &s.Polygon, &out.Dynamic
	dynamic.FrontClockwise = p.FrontFace == enum.CW
	dynamic.CullFront, dynamic.CullBack = p.Cull && p.CullFace != enum.BACK, p.Cull && p.CullFace != enum.FRONT
	// POINT, LINE and FILL are in the order of the topologies.
	out.Front, out.Back = gpu.Topology(p.Mode[0]-enum.POINT), gpu.Topology(p.Mode[1]-enum.POINT)
	if p.Mode != [2]uint32{enum.FILL, enum.FILL} {
		out.Used |= 1 << vertex.EdgeFlag
		out.OffsetOutlines = [2]bool{gpu.Points: p.OffsetPoint, gpu.Lines: p.OffsetLine}
		out.OffsetFactor, out.OffsetUnits = p.OffsetFactor, p.OffsetUnits
		deriveFaces(out)
	}
	if p.OffsetFill {
		dynamic.DepthBiasFactor, dynamic.DepthBiasUnits = p.OffsetFactor, p.OffsetUnits
	}
	if p.Stipple {
		out.Pipeline.Shader.Features |= gpu.PolygonStipple
		out.Fragment.PolygonStipple = s.PolygonStipple
	}
}

// deriveFaces tells the vertex shader how to cull and offset unfilled polygons.
func deriveFaces(out *Derived) {
	d, u, shown := &out.Dynamic, &out.Vertex, out.Front
	u.Faces, u.Offset = gpu.Vec4{1}, gpu.Vec4{}
	if d.FrontClockwise {
		u.Faces[0] = -1
	}
	if d.CullFront {
		u.Faces[1], shown = 1, out.Back
	}
	if d.CullBack {
		u.Faces[2] = 1
	}
	if depthRange := d.Far - d.Near; shown != gpu.Triangles && out.OffsetOutlines[shown] && depthRange != 0 {
		u.Offset = gpu.Vec4{out.OffsetFactor * depthRange / max(depthRange, -depthRange), 2 * out.OffsetUnits * gpu.DepthResolution / depthRange}
	}
}
