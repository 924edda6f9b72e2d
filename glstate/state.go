package glstate

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// Dirty is a set of things that must be derived again before the next draw.
type Dirty uint8

// The things that can be dirty.
const (
	DirtyModelview Dirty = 1 << iota
	DirtyProjection
	DirtyMaterial
	// DirtyDraw covers the setup and the uniforms.
	DirtyDraw
	// DirtyTextures covers what the units sample.
	DirtyTextures
	// DirtyUniforms covers those of a user's programs, and their parameters.
	DirtyUniforms
	// DirtyFramebuffer covers the images that are drawn to.
	DirtyFramebuffer

	DirtyAll = DirtyFramebuffer<<1 - 1
)

// State is the state of one context. Names and initial values are the specification's.
// A copy serves as an entry of the attribute stack.
type State struct {
	Dirty Dirty
	// Current holds the current normal, colour and other vertex attributes.
	Current vertex.Attributes
	Raster  rasterPosition

	MatrixMode               uint32
	Modelview, Projection    Stack
	Normalize, RescaleNormal bool
	ClipPlanes               [limit.ClipPlanes]clipPlane
	Viewport                 gpu.Rect
	DepthRange               [2]float32
	DepthClamp               bool

	Lighting                lighting
	ShadeModel, ClampVertex uint32
	Fog                     fog
	ColorSum                bool

	Point          point
	Line           line
	Polygon        polygon
	PolygonStipple [32]uint32 // bit x of row y is pixel x
	Multisample    multisample

	// Of the units, fixed function and texture coordinates have the first [limit.TextureUnits]. UnitsInUse is one more
	// than the greatest that has been active: the others are as they began.
	Units                  [limit.TextureImageUnits]unit
	ActiveUnit, UnitsInUse int

	Programs        programs
	ProgramMatrices [limit.ProgramMatrices]Stack

	Scissor    scissor
	Stencil    stencil
	Depth      depth
	Color      color
	AccumClear gpu.Vec4

	Pack, Unpack pixel.Store
	Transfer     pixel.Transfer
	ZoomX, ZoomY float32

	Eval  eval
	Hints [len(hintTargets)]uint32
	// derivativeHint lies apart, because programs may count on the length of Hints.
	derivativeHint uint32
	ListBase       uint32

	DebugOutput, DebugSynchronous bool
	// FloatBuffers says that a draw buffer holds floats. It is set before each use, and no group saves it.
	FloatBuffers bool

	object object
	// glossy says that something with a specular colour has been lit. It stays set, so that matte and
	// glossy objects share draws.
	glossy      bool
	knownLights [limit.Lights]knownLight
}

type rasterPosition struct {
	Valid    bool
	Position gpu.Vec4 // in the window, with the clip w
	Distance float32
	// Attributes holds the colours, the index and the texture coordinates.
	Attributes vertex.Attributes
}

type clipPlane struct {
	Enabled  bool
	Equation gpu.Vec4 // in eye coordinates
}

type fog struct {
	Enabled                    bool
	Mode, Source, Distance     uint32
	Color                      gpu.Vec4
	Density, Start, End, Index float32
}

type point struct {
	Smooth, Sprite                        bool
	Size, MinSize, MaxSize, FadeThreshold float32
	Attenuation                           [3]float32
	SpriteOrigin                          uint32
}

type line struct {
	Smooth, Stipple bool
	Width           float32
	Factor          int
	Pattern         uint32
}

type polygon struct {
	Cull, Smooth, Stipple               bool
	OffsetPoint, OffsetLine, OffsetFill bool
	CullFace, FrontFace                 uint32
	Mode                                [2]uint32 // front, back
	OffsetFactor, OffsetUnits           float32
}

type multisample struct {
	Enabled, AlphaToCoverage, AlphaToOne, Coverage, Invert bool
	Value                                                  float32
}

type scissor struct {
	Enabled bool
	Box     gpu.Rect
}

type stencil struct {
	Enabled, TwoSide bool
	// Faces holds the front, and the back for TwoSide. Back is the back otherwise.
	Faces      [2]stencilFace
	Back       stencilFace
	ActiveFace int
	Clear      int
}

type stencilFace struct {
	Func, ValueMask, WriteMask uint32
	Ref                        int
	Fail, DepthFail, Pass      uint32
}

// StencilFace returns the face that the stencil commands set.
func (s *State) StencilFace() *stencilFace { return &s.Stencil.Faces[s.Stencil.ActiveFace] } //nolint:revive // Callers use the fields, and never name the type.

// TwoSidedBack is the side of EXT_stencil_two_side's back faces. The front is 0, and the back of OpenGL 2.0 is 1.
const TwoSidedBack = 2

// StencilSide returns one of the three sets of stencil state.
func (s *State) StencilSide(side int) *stencilFace { //nolint:revive // As for StencilFace.
	return [...]*stencilFace{&s.Stencil.Faces[0], &s.Stencil.Back, TwoSidedBack: &s.Stencil.Faces[1]}[side]
}

type depth struct {
	Enabled, Mask bool
	Func          uint32
	Clear         float64
}

type color struct {
	AlphaTest, Blend, Dither, LogicOpEnabled, IndexLogicOp, SRGB bool

	AlphaFunc                          uint32
	AlphaRef                           float32
	SrcRGB, DstRGB, SrcAlpha, DstAlpha uint32
	EquationRGB, EquationAlpha         uint32
	BlendColor, Clear                  gpu.Vec4
	LogicOp, IndexMask                 uint32
	ClampFragment, ClampRead           uint32
	Mask                               [4]bool
	ClearIndex                         float32
}

type eval struct {
	// Map1 and Map2 say which maps are enabled, in the order of their enums.
	Map1, Map2 [limit.EvalMaps]bool
	AutoNormal bool
	Grid1      [2]float32
	Grid2      [4]float32
	Segments1  int
	Segments2  [2]int
}

// New returns the state of a new context on a device.
func New(info *gpu.Info) State {
	face := stencilFace{
		Func:      enum.ALWAYS,
		ValueMask: ^uint32(0),
		WriteMask: ^uint32(0),
		Fail:      enum.KEEP,
		DepthFail: enum.KEEP,
		Pass:      enum.KEEP,
	}
	s := State{
		Dirty:       DirtyAll,
		Current:     vertex.Initial(),
		Raster:      rasterPosition{Valid: true, Position: gpu.Vec4{3: 1}, Attributes: vertex.Initial()},
		MatrixMode:  enum.MODELVIEW,
		UnitsInUse:  1,
		Modelview:   newStack(limit.ModelviewStack, DirtyModelview),
		Projection:  newStack(limit.ProjectionStack, DirtyProjection),
		DepthRange:  [2]float32{0, 1},
		Lighting:    initialLighting(),
		ShadeModel:  enum.SMOOTH,
		ClampVertex: enum.TRUE,
		Fog:         fog{Mode: enum.EXP, Source: enum.FRAGMENT_DEPTH, Distance: enum.EYE_PLANE_ABSOLUTE_NV, Density: 1, End: 1},
		Point: point{
			Size:          1,
			MaxSize:       info.GreatestPointSize(),
			FadeThreshold: 1,
			Attenuation:   [3]float32{1},
			SpriteOrigin:  enum.UPPER_LEFT,
		},
		Line:    line{Width: 1, Factor: 1, Pattern: 0xffff},
		Polygon: polygon{CullFace: enum.BACK, FrontFace: enum.CCW, Mode: [2]uint32{enum.FILL, enum.FILL}},

		Multisample: multisample{Enabled: true, Value: 1},
		Stencil:     stencil{Faces: [2]stencilFace{face, face}, Back: face},
		Depth:       depth{Mask: true, Func: enum.LESS, Clear: 1},
		Color: color{
			Dither:        true,
			AlphaFunc:     enum.ALWAYS,
			SrcRGB:        enum.ONE,
			SrcAlpha:      enum.ONE,
			EquationRGB:   enum.FUNC_ADD,
			EquationAlpha: enum.FUNC_ADD,
			LogicOp:       enum.COPY,
			IndexMask:     ^uint32(0),
			Mask:          [4]bool{true, true, true, true},
			ClampFragment: enum.FIXED_ONLY_ARB,
			ClampRead:     enum.FIXED_ONLY_ARB,
		},

		Pack:     pixel.InitialStore(),
		Unpack:   pixel.InitialStore(),
		Transfer: pixel.InitialTransfer(),
		ZoomX:    1,
		ZoomY:    1,
		Eval:     eval{Grid1: [2]float32{0, 1}, Grid2: [4]float32{0, 1, 0, 1}, Segments1: 1, Segments2: [2]int{1, 1}},
	}
	for i := range s.PolygonStipple {
		s.PolygonStipple[i] = ^uint32(0)
	}
	for i := range s.Units {
		s.Units[i] = initialUnit()
	}
	for i := range s.ProgramMatrices {
		s.ProgramMatrices[i] = newStack(limit.ProgramMatrixStack, DirtyDraw)
	}
	s.derivativeHint = enum.DONT_CARE
	for i := range s.Hints {
		s.Hints[i] = enum.DONT_CARE
	}
	return s
}

// A Stack is a matrix stack.
type Stack struct {
	Top   matrix.Matrix
	saved []matrix.Matrix
	dirty Dirty // what a change of the top makes dirty
}

func newStack(depth int, dirty Dirty) Stack {
	return Stack{Top: matrix.Identity, saved: make([]matrix.Matrix, 0, depth-1), dirty: dirty}
}

// Push reports false, and does nothing, if the stack is full.
func (s *Stack) Push() bool {
	if len(s.saved) == cap(s.saved) {
		return false
	}
	s.saved = append(s.saved, s.Top)
	return true
}

// Pop reports false, and does nothing, if the stack has only its top.
func (s *Stack) Pop() bool {
	if len(s.saved) == 0 {
		return false
	}
	s.Top = s.saved[len(s.saved)-1]
	s.saved = s.saved[:len(s.saved)-1]
	return true
}

// Stack returns the stack that MatrixMode has chosen.
func (s *State) Stack() *Stack {
	switch s.MatrixMode {
	case enum.MODELVIEW:
		return &s.Modelview
	case enum.PROJECTION:
		return &s.Projection
	case enum.TEXTURE:
		return &s.Unit().Matrix
	}
	return &s.ProgramMatrices[s.MatrixMode-enum.MATRIX0_ARB]
}

// ChangeStack is Stack for a caller that will change the top.
func (s *State) ChangeStack() *Stack {
	stack := s.Stack()
	s.Dirty |= stack.dirty
	return stack
}
