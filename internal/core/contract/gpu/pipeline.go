package gpu

// Pipeline is the state that a device compiles. It is a map key, so state that has no effect is zero.
type Pipeline struct {
	// Programs holds the vertex and the fragment stage, or nil for fixed function.
	Programs [2]*Program
	Shader   Shader
	Inputs   [InputCount]InputFormat
	Fragment FragmentShader
	Topology Topology
	Blend    Blend
	// ColorMask has a bit for each channel that is written, red lowest.
	ColorMask uint8
	// LogicOp is 0 for none, or one more than the operation's number, which GL and Vulkan share.
	LogicOp uint8
	// Multisample asks for rectangular lines on a multisampled target. Otherwise lines follow the
	// diamond-exit rule where the device can, unless SmoothLines is set.
	Multisample, SmoothLines    bool
	AlphaToCoverage, AlphaToOne bool
	// DepthClamp clamps depths to the depth range, and does not clip at the near and the far plane.
	DepthClamp bool
	// LinePolygons draws the edges of triangles, as lines are drawn.
	LinePolygons bool
	// OneSample gives all samples of a pixel the fate of its centre, for triangles on a multisampled target.
	OneSample bool
	// Uber says that the shader's constants come with each draw, but for the feature ClipDistances. Only a
	// renderer sets it.
	Uber bool
	// OutputsOff has a bit for each colour output that has no image, or that the program does not write. Only a renderer sets it.
	OutputsOff uint8
	// SamplesOff has a bit for each sample that is never written.
	SamplesOff uint16
}

// DropCoverage takes out what only a multisampled target does to a fragment's coverage and alpha.
func (p *Pipeline) DropCoverage() {
	p.AlphaToCoverage, p.AlphaToOne = false, false
	p.SamplesOff = 0
	p.Shader.Features &^= OpaqueAlpha
}

// FragmentShader says how large an interface the fragment shader has.
type FragmentShader uint8

const (
	// SimpleFragment samples at most one texture: a TwoD one on unit 0, without Shadow.
	SimpleFragment FragmentShader = iota
	// FullFragment samples any texture at any binding, and so may the vertex shader.
	FullFragment
	// DepthFragment is FullFragment that also writes the fragment's depth.
	DepthFragment
)

// Topology is the kind of primitive that indices list.
type Topology uint8

// The topologies.
const (
	Points Topology = iota
	Lines
	Triangles
)

// Blend is the blend state. Factors and operations are numbered as Vulkan numbers them.
type Blend struct {
	Enabled                                bool
	SrcColor, DstColor, SrcAlpha, DstAlpha BlendFactor
	ColorOp, AlphaOp                       BlendOp
}

// BlendFactor weighs one side of a blend.
type BlendFactor uint8

// The blend factors.
const (
	Zero BlendFactor = iota
	One
	SrcColor
	OneMinusSrcColor
	DstColor
	OneMinusDstColor
	SrcAlpha
	OneMinusSrcAlpha
	DstAlpha
	OneMinusDstAlpha
	ConstantColor
	OneMinusConstantColor
	ConstantAlpha
	OneMinusConstantAlpha
	SrcAlphaSaturate
)

// OverOpaque returns the factor that gives the same weight where the destination's alpha counts as 1.
func (f BlendFactor) OverOpaque() BlendFactor {
	switch f {
	case DstAlpha:
		return One
	case OneMinusDstAlpha, SrcAlphaSaturate:
		return Zero
	}
	return f
}

// BlendOp joins the two sides of a blend.
type BlendOp uint8

// The blend operations.
const (
	Add BlendOp = iota
	Subtract
	ReverseSubtract
	Min
	Max
)

// Compare is a comparison, in the order that GL and Vulkan share.
type Compare uint8

// The comparisons.
const (
	Never Compare = iota
	Less
	Equal
	LessOrEqual
	Greater
	NotEqual
	GreaterOrEqual
	Always
)

// StencilOp changes a stencil value. The operations are numbered as Vulkan numbers them.
type StencilOp uint8

// The stencil operations.
const (
	Keep StencilOp = iota
	SetZero
	Replace
	Increment
	Decrement
	Invert
	IncrementWrap
	DecrementWrap
)

// Stencil is the stencil state of one face.
type Stencil struct {
	Compare                           Compare
	Fail, DepthFail, Pass             StencilOp
	Reference, CompareMask, WriteMask uint8
}

// DepthResolution is the unit of polygon offset where glvk applies it: the least step that both a 24-bit
// depth buffer and a float32 near 1 resolve.
const DepthResolution = 1.0 / (1 << 23)

// Dynamic is the state that changes without a new pipeline.
type Dynamic struct {
	// Viewport is not empty, and lies within twice MaxImageSize of the origin.
	Viewport Rect
	// Scissor is not empty, and lies inside the target.
	Scissor   Rect
	Near, Far float32 // in [0, 1]
	LineWidth float32

	DepthBiasFactor, DepthBiasUnits float32 // both zero is off
	BlendColor                      Vec4

	CullFront, CullBack, FrontClockwise bool
	DepthTest, DepthWrite, StencilTest  bool
	DepthCompare                        Compare
	StencilFront, StencilBack           Stencil
}

// These are values of [Pipeline.ColorMask].
const (
	AllChannels  = 0xf
	AlphaChannel = 0x8
)
