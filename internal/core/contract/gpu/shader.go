package gpu

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/limit"
)

// Shader holds the specialization constants of both stages. shaders/names_gen.glsl is generated from this file.
type Shader struct {
	Features Feature
	// Modes holds the fields at the shifts named Mode….
	Modes uint64
	// Lights has two bits, a [LightKind], for each entry of [VertexUniforms.Lights], and their
	// number at LightCount.
	Lights uint32
	Units  [limit.TextureUnits]Unit
}

// UberUnits is the number of texture units that an ubershader has.
const UberUnits = 4

// Constants appends the words, of which word i has constant_id i, for some units.
func (s *Shader) Constants(words []uint32, units int) []uint32 {
	words = append(words, uint32(s.Features), uint32(s.Features>>32), uint32(s.Modes), uint32(s.Modes>>32), s.Lights)
	for _, unit := range s.Units[:units] {
		words = append(words, unit.Sampling, unit.Color, unit.Alpha)
	}
	return words
}

// DrawConstants is what a Flexible shader takes from each draw. It follows the block Draw of shaders/constants.glsl.
type DrawConstants struct {
	ManyObjects, ObjectColor                     uint32
	NormalSteps                                  float32 // of a signed integer; 0 for a float
	RecordSize, VertexRecordAt, FragmentRecordAt uint32
	AlphaTest                                    uint32
}

// MakeFlexible takes out of a shader what a game changes most between the draws of one program, and returns that.
func (s *Shader) MakeFlexible() DrawConstants {
	takeFeature := func(f Feature) (bit uint32) {
		if s.Features&f != 0 {
			bit = 1
		}
		s.Features &^= f
		return bit
	}
	takeMode := func(shift, bits int) uint32 {
		mask := uint64(1)<<bits - 1
		value := s.Modes >> shift & mask
		s.Modes &^= mask << shift
		return uint32(value)
	}
	s.Features |= Flexible
	return DrawConstants{
		ManyObjects:      takeFeature(ManyObjects),
		ObjectColor:      takeFeature(ObjectColor),
		NormalSteps:      float32(math.MaxUint8*takeFeature(ByteNormals) + math.MaxUint16*takeFeature(ShortNormals)),
		RecordSize:       takeMode(ModeRecordSize, 6),
		VertexRecordAt:   takeMode(ModeVertexRecordAt, 6),
		FragmentRecordAt: takeMode(ModeFragmentRecordAt, 6),
		AlphaTest:        takeMode(ModeAlphaTest, 3),
	}
}

// ClipPlanes returns the field ModeClipPlanes.
func (s *Shader) ClipPlanes() int { return int(s.Modes >> ModeClipPlanes & 7) }

// Pixels returns the field ModePixels.
func (s *Shader) Pixels() PixelKind { return PixelKind(s.Modes >> ModePixels & 7) }

// DoesLogicOp reports whether the field ModeLogicOp is set.
func (s *Shader) DoesLogicOp() bool { return s.Modes>>ModeLogicOp&31 != 0 }

// ColorOutputs returns how many colour planes the fragment shader writes.
func (s *Shader) ColorOutputs() int { return max(int(s.Modes>>ModeColorOutputs&15), 1) }

// SetColorOutputs fills the field ModeColorOutputs, which is 0. One output leaves no trace.
func (s *Shader) SetColorOutputs(count int) {
	if count > 1 {
		s.Modes |= uint64(count) << ModeColorOutputs
	}
}

// Feature is a set of things that a shader does.
type Feature uint64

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
	// VertexProgram and FragmentProgram say that the pipeline has those.
	VertexProgram
	FragmentProgram
	// ProgramPointSize takes a point's size from the vertex program.
	ProgramPointSize
	// ProgramClipVertex has the user's planes clip the vertex that the program gives for that. Otherwise they clip
	// the eye position, or without EyePosition the program's position.
	ProgramClipVertex
	// UserInstances says that the instances are the program's, and all have the object that their vertices name.
	UserInstances
	// SeparateColors gives each colour output a result of its own, and not the first.
	SeparateColors
	UnclampedVertexColors
	UnclampedFragmentColors
	// SpriteOriginLow puts t = 0 at the bottom of a point.
	SpriteOriginLow
	// DepthClamp lets polygon offset take a vertex past the near and the far plane.
	DepthClamp
	// FloatPixels says that ColorPixels are four floats each, and DepthPixels one.
	FloatPixels

	// Only a renderer sets the rest.

	// Flexible takes a few constants from each draw; see [Shader.MakeFlexible].
	Flexible
	// Demote has a discarded fragment go on as a helper. Without it, the fragment is killed at the end of its program.
	Demote
	// StorageRecords reads object records from a storage buffer, and not from a texel buffer.
	StorageRecords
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
const LightCount = 16 // 4 bits: the number of lights

// The fields of [Shader.Modes].
const (
	ModeColorMaterial    = 0  // 8 bits: ambient, diffuse, specular, emission of the front, then the back
	ModeFog              = 8  // 2 bits: a [FogKind]
	ModeAlphaTest        = 10 // 3 bits: Always minus the [Compare], so that 0 passes all
	ModeClipPlanes       = 13 // 3 bits: how many
	ModePixels           = 16 // 3 bits: a [PixelKind]
	ModeLogicOp          = 19 // 5 bits: as [Pipeline.LogicOp], done by the shader
	ModeRecordSize       = 24 // 6 bits: the length of an object record
	ModeFogDistance      = 30 // 2 bits: a [FogDistance]
	ModeColorOutputs     = 32 // 4 bits: how many, where 0 stands for 1
	ModeVertexRecordAt   = 36 // 6 bits: where the vertex program's part of a record starts
	ModeFragmentRecordAt = 42 // 6 bits: and the fragment program's
)

// FogKind is the equation of fog.
type FogKind uint64

// The equations.
const (
	NoFog FogKind = iota
	LinearFog
	ExpFog
	ExpSquaredFog
)

// FogDistance says how far a vertex counts as being, unless it has a FogCoordinate.
type FogDistance uint64

// The distances.
const (
	AbsoluteDepth FogDistance = iota
	SignedDepth
	RadialDistance
)

// The locations that package shaders and the shaders agree on.
const (
	// FirstProgramVarying is followed by a program's other varyings.
	FirstProgramVarying = 21
	// A wrapper has a variable at these locations, plus its slot, for each input and output of a program.
	GivenToProgram  = 64
	ResultOfProgram = 128
)

// A PixelSource says where a rectangle finds its pixels. The zero value stands for the words that its [PixelKind] describes.
type PixelSource struct {
	// Sampling, unless it is zero, takes the colours or depths from the draw's one texture, as [Unit.Sampling] says.
	Sampling uint32
	// Solid gives every fragment the colour of the vertices.
	Solid bool
	// Floats says that each component is a float.
	Floats bool
	// StencilBit is for StencilPixels.
	StencilBit uint8
}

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
	UnitKind      = 0  // 3 bits: a [SampleKind]
	UnitSwizzle   = 3  // 3 bits: a [Swizzle]
	UnitClamp     = 6  // 3 bits: s, t, r are clamped, for GL_CLAMP; see [UnitUniforms]
	UnitLine      = 9  // 1 bit: the texture is one-dimensional
	UnitScaled    = 10 // 1 bit: coordinates pass through [UnitUniforms.Scale] and Offset
	UnitMatrix    = 11 // 1 bit: the texture matrix is not the identity
	UnitSprite    = 12 // 1 bit: the coordinate is the position within a point
	UnitTexGen    = 13 // 12 bits: a [TexGen] in three for each of s, t, r and q
	UnitUnbounded = 25 // 1 bit: texels may lie outside [0, 1]
	// These do the work of a sampler, for a device that lacks [Features.LODBias] or ShadowSamplers.
	UnitBiased  = 26 // 1 bit: the last component of [UnitUniforms.Scale] is added to the level of detail
	UnitCompare = 27 // 4 bits: 0, or 8 plus the [Compare] of the coordinate r with the texel
)

// SampleKind says which of a unit's bindings the shader samples.
type SampleKind uint32

// The kinds of sampling.
const (
	NoTexture SampleKind = iota
	SampleTwoD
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
	SwizzleR001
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

// The functions, of the arguments a, b, c and d. CombineNone passes the previous unit's result on. Those up to
// CombineInterpolate never leave the range of their arguments.
const (
	CombineNone CombineOp = iota
	CombineReplace
	CombineModulate
	CombineInterpolate
	CombineAdd
	CombineAddSigned
	CombineSubtract
	CombineDot3
	CombineDot3Alpha   // the colour combiner's result is the alpha too
	CombineAddProducts // a b + c d
	CombineAddProductsSigned
	CombineModulateSubtract // a c - b
)

// Argument is an input of a combiner: a source, optionally with FromAlpha and OneMinus.
type Argument uint32

// The sources and their modifiers. The texture of unit i is FromTexture + i.
const (
	FromPrevious Argument = iota
	FromPrimary
	FromConstant
	FromZero
	FromTexture Argument = 8
	FromAlpha   Argument = 16
	OneMinus    Argument = 32
)

// The fields of a combiner.
const (
	CombinerOp        = 0 // 4 bits: a [CombineOp]
	CombinerScale     = 4 // 2 bits: the base-2 logarithm of the scale
	CombinerArguments = 6 // 24 bits: four of ArgumentBits
	ArgumentBits      = 6
)

// Combiner packs a function, the base-2 logarithm of its scale and up to four arguments.
func Combiner(op CombineOp, logScale uint32, arguments ...Argument) uint32 {
	packed := uint32(op)<<CombinerOp | logScale<<CombinerScale
	for i, argument := range arguments {
		packed |= uint32(argument) << (CombinerArguments + ArgumentBits*i)
	}
	return packed
}
