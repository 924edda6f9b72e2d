package glstate

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/translate"
)

// Surroundings is what a draw depends on besides the state.
type Surroundings struct {
	Info     *gpu.Info
	Settings *settings.Settings
	// Programs holds the vertex and the fragment stage, or nil for fixed function.
	Programs [2]*program.Code
	// Textures says how fixed function reads each unit that is enabled. Sampled lists the images of all stages.
	Textures [limit.TextureUnits]texture.Binding
	Sampled  []gpu.BoundTexture
	// ES says that the context is one of OpenGL ES 2.
	ES bool

	// The framebuffer's size, sample count and buffers.
	Width, Height, Samples       int
	Color, Alpha, Depth, Stencil bool
	Outputs                      int // the draw buffers, up to the last that is there

	// Pixels says what is drawn: NoPixels for geometry, or a kind of rectangle at the raster position.
	Pixels gpu.PixelKind
	Source gpu.PixelSource
}

// Derived is the state in the form in which package translate draws with it.
type Derived struct {
	translate.Setup
	Vertex   gpu.VertexUniforms
	Fragment gpu.FragmentUniforms
	// Invisible says that no pixel can be touched, and that the rest is not valid.
	Invisible bool
	// ClipsPosition says that the user's planes are in clip coordinates, and so depend on the projection.
	ClipsPosition bool
}

// Derive fills out. State that has no effect leaves no trace there, so that changing it neither
// ends a draw nor builds a pipeline. Uniforms that the draw does not read keep their values, which
// saves an upload when a feature goes off and on.
func (s *State) Derive(in *Surroundings, out *Derived) {
	out.Setup = translate.Setup{}
	out.Textures = in.Sampled
	out.ClipsPosition = false
	out.Dynamic.Scissor = s.ScissorRect(in.Width, in.Height)
	out.Dynamic.LineWidth = 1
	if in.Pixels == gpu.NoPixels {
		s.deriveGeometry(in, out)
	} else {
		s.deriveRectangle(in, out)
	}
	out.Invisible = out.Dynamic.Scissor.Empty() || out.Dynamic.Viewport.Empty()

	features := &out.Pipeline.Shader.Features
	out.Used = out.Used.With(vertex.Position)
	if *features&gpu.EyeNormal != 0 {
		out.Used = out.Used.With(vertex.Normal)
	}
	passesColors := *features&(gpu.Lighting|gpu.VertexProgram) == 0
	if passesColors {
		out.Used = out.Used.With(vertex.Color)
	}
	if in.Programs[shader.Fragment] != nil {
		s.deriveFragmentProgram(in, out)
	} else {
		if passesColors && (s.ColorSum || s.Lighting.Enabled) {
			*features |= gpu.ColorSum
			out.Used = out.Used.With(vertex.SecondaryColor)
		}
		s.deriveTextures(in, out)
		s.deriveFog(in, out)
	}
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
	out.Dynamic.Viewport = gpu.Rect{Width: in.Width, Height: in.Height}
	out.Dynamic.Far = 1
	kind := in.Pixels
	source := &in.Source
	constants := &out.Pipeline.Shader
	constants.Features |= when(source.Floats, gpu.FloatPixels)
	switch {
	case kind == gpu.DepthPixels:
		out.Pipeline.Fragment = gpu.DepthFragment
		if source.Sampling != 0 {
			kind = gpu.TextureDepth
			constants.Units[0] = gpu.Unit{Sampling: source.Sampling}
		}
	case source.Sampling != 0:
		replace := gpu.Combiner(gpu.CombineReplace, 0, gpu.FromTexture)
		kind = gpu.NoPixels
		constants.Units[0] = gpu.Unit{Sampling: source.Sampling, Color: replace, Alpha: replace}
	case source.Solid:
		kind = gpu.NoPixels
	case kind == gpu.StencilPixels:
		out.Fragment.StencilBit = uint32(source.StencilBit)
	}
	constants.Modes |= uint64(kind) << gpu.ModePixels
	if source.Sampling != 0 {
		out.Used = out.Used.With(vertex.TexCoord0)
	}
}

func (s *State) deriveGeometry(in *Surroundings, out *Derived) {
	dynamic := &out.Dynamic
	showsViewport := !s.Viewport.Intersect(dynamic.Scissor).Empty()
	if showsViewport || s.reachesPastViewport() && s.viewportFits(in.Info) {
		dynamic.Viewport = s.Viewport
		tieBreak := 1 / float32(int(1)<<min(in.Info.SubpixelBits, 7))
		out.Vertex.PixelSize = gpu.Vec4{2 / float32(s.Viewport.Width), 2 / float32(s.Viewport.Height), shownNormalLength, tieBreak}
	}
	dynamic.Near = s.DepthRange[0]
	dynamic.Far = s.DepthRange[1]
	if s.DepthClamp && in.Info.Features.DepthClamp {
		out.Pipeline.DepthClamp = true
		out.Pipeline.Shader.Features |= gpu.DepthClamp
	}

	out.Pipeline.Shader.Features |= when(s.ShadeModel == enum.FLAT, gpu.FlatShading)
	if in.Programs[shader.Vertex] != nil {
		s.deriveVertexProgram(in, out)
	} else {
		s.deriveFixedVertices(in, out)
	}
	s.deriveClipPlanes(in, out)
	out.Pipeline.Multisample = s.multisampling(in)
	out.Pipeline.OneSample = in.Samples > 1 && !s.Multisample.Enabled
	s.derivePoints(in, out)
	s.deriveLines(in, out)
	s.derivePolygons(out)
}

func (s *State) deriveFixedVertices(in *Surroundings, out *Derived) {
	constants := &out.Pipeline.Shader
	if s.Lighting.Enabled {
		s.deriveLighting(constants, &out.Vertex)
		if trackedColors := uint8(constants.Modes >> gpu.ModeColorMaterial); trackedColors != 0 {
			out.Used = out.Used.With(vertex.Color)
		}
		constants.Features |= when(in.Settings.PerPixel && s.ShadeModel != enum.FLAT, gpu.PerPixel|gpu.EyePosition)
		out.ShowNormals = in.Settings.ShowNormals
	}
	for unit := range in.coordinatesRead(s).All {
		s.deriveCoordinates(unit, constants, &out.Vertex)
	}
	if constants.Features&gpu.EyeNormal != 0 {
		constants.Features |= when(s.Normalize || in.Settings.ForceNormalize, gpu.Normalize)
	}
}

func (s *State) deriveClipPlanes(in *Surroundings, out *Derived) {
	planes := s.UserPlanes(out.Vertex.ClipPlanes[:0])
	if len(planes) == 0 {
		return
	}
	constants := &out.Pipeline.Shader
	space := in.Programs[shader.Vertex].ClipSpace()
	constants.Modes |= uint64(len(planes)) << gpu.ModeClipPlanes
	constants.Features |= when(in.Info.Features.ClipDistances, gpu.ClipDistances)
	constants.Features |= when(space == program.EyePosition, gpu.EyePosition)
	constants.Features |= when(space == program.ClipVertex, gpu.ProgramClipVertex)
	out.ClipsPosition = space == program.OwnPosition
	if out.ClipsPosition {
		for i := range planes {
			planes[i] = s.Projection.Top.Plane(planes[i])
		}
	}
}

// shownNormalLength is the length of a shown unit normal, where the viewport's height is 2.
const shownNormalLength = 0.08

// Points and lines are clipped before they are widened.
func (s *State) reachesPastViewport() bool { return s.Point.Size > 1 || s.Line.Width > 1 }

func (s *State) viewportFits(info *gpu.Info) bool {
	reach := info.MaxImageSize
	return !s.Viewport.Empty() && max(s.Viewport.X, s.Viewport.Y) < reach && min(s.Viewport.X, s.Viewport.Y) > -2*reach
}

func (s *State) deriveTextures(in *Surroundings, out *Derived) {
	for i := range in.coordinatesRead(s).All {
		unit := &out.Pipeline.Shader.Units[i]
		binding := &in.Textures[i]
		// The layout of a vertex follows what is enabled, not what is complete, because another
		// context can change a shared texture in the middle of a primitive.
		if out.Pipeline.Shader.Features&gpu.VertexProgram == 0 {
			out.Used = out.Used.With(vertex.TexCoord[i])
		}
		if binding.Sampling == 0 {
			*unit = gpu.Unit{}
			continue
		}
		unit.Sampling |= binding.Sampling
		unit.Color, unit.Alpha = s.deriveEnvironment(i, &in.Textures)
		out.Fragment.Units[i] = gpu.UnitUniforms{
			Constant: s.fragmentColor(s.Units[i].EnvColor),
			Scale:    binding.Scale,
			Offset:   binding.Offset,
			Low:      binding.Low,
			High:     binding.High,
		}
		if i > 0 || gpu.SampleKind(binding.Sampling>>gpu.UnitKind&7) != gpu.SampleTwoD {
			out.Pipeline.Fragment = max(out.Pipeline.Fragment, gpu.FullFragment)
		}
	}
}

func (s *State) deriveFog(in *Surroundings, out *Derived) {
	f := &s.Fog
	modes := &out.Pipeline.Shader.Modes
	if !f.Enabled {
		return
	}
	out.Fragment.FogColor = s.fragmentColor(f.Color)
	switch f.Mode {
	case enum.LINEAR:
		scale := float32(1)
		if f.End != f.Start {
			scale /= f.End - f.Start
		}
		*modes |= uint64(gpu.LinearFog) << gpu.ModeFog
		out.Fragment.Fog = gpu.Vec4{1: f.End * scale, 2: scale}
	default:
		*modes |= (uint64(gpu.ExpFog) + uint64(f.Mode-enum.EXP)) << gpu.ModeFog
		out.Fragment.Fog = gpu.Vec4{f.Density}
	}
	s.deriveFogDistance(in, out)
}

func (s *State) deriveFogDistance(in *Surroundings, out *Derived) {
	f := &s.Fog
	constants := &out.Pipeline.Shader
	switch {
	case constants.Features&gpu.VertexProgram != 0:
	case f.Source == enum.FOG_COORD || in.Pixels != gpu.NoPixels:
		constants.Features |= gpu.FogCoordinate
		out.Used = out.Used.With(vertex.FogCoord)
	default:
		distance := when(f.Distance == enum.EYE_PLANE, gpu.SignedDepth) | when(f.Distance == enum.EYE_RADIAL_NV, gpu.RadialDistance)
		constants.Features |= gpu.EyePosition
		constants.Modes |= uint64(distance) << gpu.ModeFogDistance
	}
}
