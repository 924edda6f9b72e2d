package gpu

// Shader holds the specialization constants of both stages: word i has constant_id i.
// shaders/constants.glsl reads the same bits.
type Shader struct {
	Features Feature
	// Lights has two bits, a [LightKind], for each entry of [VertexUniforms.Lights], and their
	// number at LightCount.
	Lights uint32
	// Modes holds the fields at the shifts named Mode….
	Modes uint32
	Units [TextureUnits]Unit
}

// Constants returns the words.
func (s *Shader) Constants() []uint32 {
	words := []uint32{uint32(s.Features), s.Lights, s.Modes}
	for _, unit := range s.Units {
		words = append(words, unit.Sampling, unit.Color, unit.Alpha)
	}
	return words
}

// Feature is a set of things that a shader does.
type Feature uint32

// The features.
const (
	// ManyObjects makes each vertex fetch its object record: the one that it names, plus its instance.
	ManyObjects Feature = 1 << iota
	// EyePosition and EyeNormal say that object records hold a modelview and a normal matrix.
	EyePosition
	EyeNormal
	Lighting
	TwoSide
	LocalViewer
	SeparateSpecular
	Normalize
	PerPixel
	ColorSum
	FlatShading
	FogCoordinate
	PolygonStipple
	// Outline says that vertices carry the extra inputs that translate's outline.go describes.
	Outline
	LineStipple
	LineCoverage
	// PointSize says that the primitive is a point, PointQuad that two triangles stand for it.
	PointSize
	PointQuad
	PointAttenuation
	PointCoverage
	PointFade
	OpaqueAlpha
	// ShowNormal turns each line into the picture of its vertex's normal.
	ShowNormal
	// ClipDistances has the device clip at the user planes. Without it
	// the fragment shader discards what lies beyond them.
	ClipDistances
	// AliasedLine says that the primitive is a line that follows the diamond-exit rule.
	AliasedLine
	// Specular says that a material may have a specular colour.
	Specular
	// ObjectColor says that the record ends with the colour of all its vertices.
	ObjectColor
	// ByteNormals and ShortNormals say that normals arrive as signed integers, for the shader to map.
	ByteNormals
	ShortNormals
	// FacePlane says that an outline's shape is its polygon's plane, from which the shader finds the facing
	// and the polygon offset.
	FacePlane
)

// LightKind says which terms of the lighting equation a light needs.
type LightKind uint32

// The kinds of light.
const (
	DirectionalLight LightKind = iota
	PositionalLight
	// SpotLight may lie at any distance, infinity included.
	SpotLight
)

// LightCount is the shift of a field of [Shader.Lights]. A loop that it bounds gets unrolled.
const LightCount = 16

// The fields of [Shader.Modes].
const (
	ModeColorMaterial = 0  // 8 bits: ambient, diffuse, specular, emission of the front, then the back
	ModeFog           = 8  // 2 bits: off, linear, exp, exp2
	ModeAlphaTest     = 10 // 3 bits: Always minus the [Compare], so that 0 passes all
	ModeClipPlanes    = 13 // 3 bits: how many
	ModePixels        = 16 // 3 bits: a [PixelKind]
	ModeLogicOp       = 19 // 5 bits: as [Pipeline.LogicOp], done by the shader
	ModeRecordSize    = 24 // 5 bits: the length of an object record
)

// PixelKind says what a rectangle reads from [Batch.Pixels].
type PixelKind uint32

// The kinds of pixel rectangle. All but bitmaps have one word for each pixel.
const (
	NoPixels PixelKind = iota
	// BitmapPixels has one bit for each pixel, lowest first, with rows padded to whole words.
	BitmapPixels
	// ColorPixels are Color texels.
	ColorPixels
	// DepthPixels are DepthStencil texels, whose depth the fragment takes.
	DepthPixels
	// StencilPixels are DepthStencil texels. A fragment lives if it has [FragmentUniforms.StencilBit].
	StencilPixels
	// TextureDepth reads no pixels: the fragment takes its depth from the texture on unit 0.
	TextureDepth
)

// Unit specializes one texture unit.
type Unit struct {
	// Sampling holds the fields at the shifts named Unit….
	Sampling uint32
	// Color and Alpha are combiners; see [Combiner].
	Color, Alpha uint32
}

// The fields of [Unit.Sampling].
const (
	UnitKind    = 0  // 3 bits: a [SampleKind]
	UnitSwizzle = 3  // 3 bits: a [Swizzle]
	UnitClamp   = 6  // 3 bits: s, t, r are clamped, for GL_CLAMP; see [UnitUniforms]
	UnitLine    = 9  // 1 bit: the texture is one-dimensional
	UnitScaled  = 10 // 1 bit: coordinates pass through [UnitUniforms.Scale] and Offset
	UnitMatrix  = 11 // 1 bit: the texture matrix is not the identity
	UnitSprite  = 12 // 1 bit: the coordinate is the position within a point
	UnitTexGen  = 13 // 4 times 3 bits, for s, t, r, q: a [TexGen]
)

// SampleKind says which of a unit's bindings the shader samples.
type SampleKind uint32

// The kinds of sampling.
const (
	NoTexture SampleKind = iota
	SampleFlat
	SampleVolume
	SampleCube
	SampleShadow
)

// Swizzle rebuilds a texel of a base format from the channels that hold it.
type Swizzle uint32

// The swizzles.
const (
	SwizzleRGBA Swizzle = iota
	SwizzleRGB1
	SwizzleRRR1
	SwizzleRRRA
	SwizzleRRRR
	Swizzle000A
	Swizzle000R
)

// TexGen is the source of one texture coordinate.
type TexGen uint32

// The sources.
const (
	GivenCoordinate TexGen = iota
	ObjectLinear
	EyeLinear
	SphereMap
	NormalMap
	ReflectionMap
)

// CombineOp is the function of a combiner.
type CombineOp uint32

// The functions. CombineNone passes the previous unit's result on.
const (
	CombineNone CombineOp = iota
	CombineReplace
	CombineModulate
	CombineAdd
	CombineAddSigned
	CombineInterpolate
	CombineSubtract
	CombineDot3
	CombineDot3Alpha // the colour combiner's result is the alpha too
)

// Argument is an input of a combiner: a source, optionally with FromAlpha and OneMinus.
type Argument uint32

// The sources and their modifiers. The texture of unit i is FromTexture + i.
const (
	FromPrevious Argument = iota
	FromPrimary
	FromConstant
	FromTexture Argument = 4
	FromAlpha   Argument = 8
	OneMinus    Argument = 16
)

// Combiner packs a function, the base-2 logarithm of its scale and up to three arguments.
func Combiner(op CombineOp, logScale uint32, arguments ...Argument) uint32 {
	packed := uint32(op) | logScale<<4
	for i, argument := range arguments {
		packed |= uint32(argument) << (6 + 5*i)
	}
	return packed
}

// Light is one enabled light, in eye coordinates.
type Light struct {
	Ambient, Diffuse, Specular Vec4
	Position                   Vec4 // a unit vector with w 0, or a point with w 1
	Spot                       Vec4 // the unit direction, and the cosine of the cutoff
	Attenuation                Vec4 // constant, linear, quadratic, and the spot exponent
}

// VertexUniforms is the block of the same name in shaders/uniforms.glsl. Both stages read it.
type VertexUniforms struct {
	Lights           [8]Light
	SceneAmbient     Vec4
	TextureMatrix    [TextureUnits][16]float32
	TexGenPlanes     [TextureUnits][4]Vec4
	ClipPlanes       [6]Vec4
	Point            Vec4 // size, least size, greatest size, fade threshold
	PointAttenuation Vec4 // constant, linear, quadratic, and 1 to round the size
	PixelSize        Vec4 // of one pixel in normalized device coordinates; then the shown normals' length
	// For FacePlane. Faces holds 1 if counter-clockwise is front, or -1; then 1 to cull the front, and the back.
	// Offset holds the polygon offset's factor, and its units in normalized device coordinates.
	Faces, Offset Vec4
}

// UnitUniforms holds the numbers of one texture unit. With UnitScaled a coordinate c becomes
// c*Scale + Offset, and UnitClamp then keeps it between Low and High. Otherwise the bounds are 0 and 1.
type UnitUniforms struct{ Constant, Scale, Offset, Low, High Vec4 }

// FragmentUniforms is the block of the same name in shaders/uniforms.glsl.
type FragmentUniforms struct {
	Units          [TextureUnits]UnitUniforms
	FogColor       Vec4
	Fog            Vec4 // density, end / (end - start), 1 / (end - start)
	PolygonStipple [32]uint32

	AlphaReference, LineWidth, LineStippleFactor float32
	LineStipplePattern                           uint32
	StencilBit                                   uint32
	// Backdrop is the position in [Batch.Pixels] of a copy of the target, for ModeLogicOp.
	Backdrop, BackdropWidth uint32
	// LeastCoverage is the share of a pixel that a smooth point must exceed to make a fragment.
	LeastCoverage float32
}
