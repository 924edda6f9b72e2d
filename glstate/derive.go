package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/enum"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/limit"
	"github.com/glvk/glvk/internal/matrix"
	"github.com/glvk/glvk/internal/settings"
	"github.com/glvk/glvk/internal/texture"
	"github.com/glvk/glvk/internal/vertex"
	"github.com/glvk/glvk/translate"
)

// Surroundings is what a draw depends on besides the state.
type Surroundings struct {
	Info     *gpu.Info
	Settings *settings.Settings
	Textures [gpu.TextureUnits]texture.Binding

	// The framebuffer's size, sample count and buffers.
	Width, Height, Samples       int
	Color, Alpha, Depth, Stencil bool

	// Pixels says what is drawn: NoPixels for geometry, or a kind of rectangle at the raster position.
	Pixels gpu.PixelKind
}

// Derived is the state in the form in which package translate draws with it.
type Derived struct {
	translate.Setup
	Vertex   gpu.VertexUniforms
	Fragment gpu.FragmentUniforms
	// Invisible says that no pixel can be touched, and that the rest is not valid.
	Invisible bool
}

// Derive fills out. State that has no effect leaves no trace there, so that changing it neither
// ends a draw nor builds a pipeline. Uniforms that the draw does not read keep their values, which
// spares an upload when a feature goes off and on.
func (s *State) Derive(in *Surroundings, out *Derived) {
	out.Setup = translate.Setup{}
	out.Dynamic.Scissor = s.ScissorRect(in.Width, in.Height)
	out.Dynamic.LineWidth = 1
	if in.Pixels == gpu.NoPixels {
		s.deriveGeometry(in, out)
	} else {
		s.deriveRectangle(in, out)
	}
	out.Invisible = out.Dynamic.Scissor.Empty() || out.Dynamic.Viewport.Empty()

	shader := &out.Pipeline.Shader
	out.Used |= 1<<vertex.Position | when[vertex.Set](shader.Features&gpu.EyeNormal != 0, 1<<vertex.Normal)
	if shader.Features&gpu.Lighting == 0 {
		shader.Features |= when(s.ColorSum || s.Lighting.Enabled, gpu.ColorSum)
		out.Used |= 1<<vertex.Color | when[vertex.Set](shader.Features&gpu.ColorSum != 0, 1<<vertex.SecondaryColor)
	}
	s.deriveTextures(in, out)
	s.deriveFog(in, out)
	s.deriveFragmentOperations(in, out)
}

// ScissorRect returns the pixels of a framebuffer that pass the scissor test.
func (s *State) ScissorRect(width, height int) gpu.Rect {
	whole := gpu.Rect{Width: width, Height: height}
	if s.Scissor.Enabled {
		return whole.Intersect(s.Scissor.Box)
	}
	return whole
}

func (s *State) deriveRectangle(in *Surroundings, out *Derived) {
	out.Dynamic.Viewport, out.Dynamic.Far = gpu.Rect{Width: in.Width, Height: in.Height}, 1
	out.Pipeline.Shader.Modes |= uint32(in.Pixels) << gpu.ModePixels
	if in.Pixels == gpu.DepthPixels {
		out.Pipeline.Fragment = gpu.DepthFragment
	}
}

func (s *State) deriveGeometry(in *Surroundings, out *Derived) {
	shader, dynamic := &out.Pipeline.Shader, &out.Dynamic
	if !s.Viewport.Intersect(dynamic.Scissor).Empty() || s.reachesPastViewport() && s.viewportFits(in.Info) {
		dynamic.Viewport = s.Viewport
		out.Vertex.PixelSize = gpu.Vec4{2 / float32(s.Viewport.Width), 2 / float32(s.Viewport.Height), shownNormalLength}
	}
	dynamic.Near, dynamic.Far = s.DepthRange[0], s.DepthRange[1]

	flat := s.ShadeModel == enum.FLAT
	shader.Features |= when(flat, gpu.FlatShading)
	if s.Lighting.Enabled {
		s.deriveLighting(shader, &out.Vertex)
		out.Used |= when[vertex.Set](shader.Modes>>gpu.ModeColorMaterial&0xff != 0, 1<<vertex.Color)
		shader.Features |= when(in.Settings.PerPixel && !flat, gpu.PerPixel|gpu.EyePosition)
		out.ShowNormals = in.Settings.ShowNormals
	}
	for i := range s.Units {
		if s.Units[i].Target() != 0 {
			s.deriveCoordinates(i, shader, &out.Vertex)
		}
	}
	if shader.Features&gpu.EyeNormal != 0 {
		shader.Features |= when(s.Normalize || in.Settings.ForceNormalize, gpu.Normalize)
	}
	planes := 0
	for _, plane := range s.ClipPlanes {
		if plane.Enabled {
			out.Vertex.ClipPlanes[planes] = plane.Equation
			shader.Features |= gpu.EyePosition | when(in.Info.Features.ClipDistances, gpu.ClipDistances)
			planes++
		}
	}
	shader.Modes |= uint32(planes) << gpu.ModeClipPlanes

	out.Pipeline.Multisample, out.Pipeline.OneSample = s.multisampling(in), in.Samples > 1 && !s.Multisample.Enabled
	s.derivePoints(in, out)
	s.deriveLines(in, out)
	s.derivePolygons(out)
}

// shownNormalLength is the length of a shown unit normal, where the viewport's height is 2.
const shownNormalLength = 0.08

// Points and lines are clipped before they are widened.
func (s *State) reachesPastViewport() bool { return s.Point.Size > 1 || s.Line.Width > 1 }

func (s *State) viewportFits(info *gpu.Info) bool {
	reach := info.MaxImageSize
	return !s.Viewport.Empty() && max(s.Viewport.X, s.Viewport.Y) < reach && min(s.Viewport.X, s.Viewport.Y) > -2*reach
}

func (s *State) multisampling(in *Surroundings) bool { return s.Multisample.Enabled && in.Samples > 1 }

func (s *State) derivePoints(in *Surroundings, out *Derived) {
	p, multisampling := &s.Point, s.multisampling(in)
	attenuated := p.Attenuation != [3]float32{1}
	smooth := p.Smooth && !p.Sprite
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
	out.PointFeatures = gpu.PointSize | when(smooth, gpu.PointCoverage)
	if attenuated {
		out.PointFeatures |= gpu.PointAttenuation | when(multisampling, gpu.PointFade)
		out.Pipeline.Shader.Features |= gpu.EyePosition
		u.Point[3], u.PointAttenuation = min(p.FadeThreshold, greatest), matrix.Vector(p.Attenuation).With(0)
	}
	rounded := !smooth && !p.Sprite && !multisampling
	if rounded {
		u.PointAttenuation[3] = 1
	}
	if !in.Info.Features.LargePoints && (attenuated || smooth || min(max(p.Size, p.MinSize), p.MaxSize) != 1) {
		out.PointFeatures |= gpu.PointQuad
	}
	for i := range s.Units {
		out.SpriteUnits |= when[uint8](p.Sprite && s.Units[i].CoordReplace && s.Units[i].Target() != 0, 1<<i)
	}
}

func (s *State) deriveLines(in *Surroundings, out *Derived) {
	l, features, multisampling := &s.Line, in.Info.Features, s.multisampling(in)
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

func (s *State) deriveTextures(in *Surroundings, out *Derived) {
	for i := range s.Units {
		unit, binding := &out.Pipeline.Shader.Units[i], &in.Textures[i]
		if s.Units[i].Target() == 0 {
			continue
		}
		// The layout of a vertex follows what is enabled, not what is complete, because another
		// context can change a shared texture in the middle of a primitive.
		out.Used = out.Used.With(vertex.TexCoord[i])
		if binding.Texture.Image == nil {
			*unit = gpu.Unit{}
			continue
		}
		out.Textures[i] = binding.Texture
		unit.Sampling |= binding.Sampling
		unit.Color, unit.Alpha = s.deriveEnvironment(i, &in.Textures)
		out.Fragment.Units[i] = gpu.UnitUniforms{Constant: s.Units[i].EnvColor,
			Scale: binding.Scale, Offset: binding.Offset, Low: binding.Low, High: binding.High}
		if i > 0 || gpu.SampleKind(binding.Sampling>>gpu.UnitKind&7) != gpu.SampleFlat {
			out.Pipeline.Fragment = max(out.Pipeline.Fragment, gpu.FullFragment)
		}
	}
}

func (s *State) deriveFog(in *Surroundings, out *Derived) {
	f, shader := &s.Fog, &out.Pipeline.Shader
	if !f.Enabled {
		return
	}
	out.Fragment.FogColor = f.Color
	switch f.Mode {
	case enum.LINEAR:
		scale := float32(1)
		if f.End != f.Start {
			scale /= f.End - f.Start
		}
		shader.Modes |= 1 << gpu.ModeFog
		out.Fragment.Fog = gpu.Vec4{1: f.End * scale, 2: scale}
	default:
		shader.Modes |= (2 + f.Mode - enum.EXP) << gpu.ModeFog
		out.Fragment.Fog = gpu.Vec4{f.Density}
	}
	if f.Source == enum.FOG_COORD || in.Pixels != gpu.NoPixels {
		shader.Features |= gpu.FogCoordinate
		out.Used |= 1 << vertex.FogCoord
	} else {
		shader.Features |= gpu.EyePosition
	}
}
