package spirv

// This file holds every number that glvk takes from the SPIR-V specification, under the specification's names.

// The header of a module.
const (
	HeaderWords = 5
	// BoundWord is the index of the word that holds one more than the greatest id.
	BoundWord = 3
)

// Op is an opcode.
type Op uint32

// The opcodes.
const (
	OpUndef                      Op = 1
	OpName                       Op = 5
	OpExtension                  Op = 10
	OpExtInstImport              Op = 11
	OpExtInst                    Op = 12
	OpMemoryModel                Op = 14
	OpEntryPoint                 Op = 15
	OpCapability                 Op = 17
	OpTypeVoid                   Op = 19
	OpTypeBool                   Op = 20
	OpTypeInt                    Op = 21
	OpTypeFloat                  Op = 22
	OpTypeVector                 Op = 23
	OpTypeImage                  Op = 25
	OpTypeSampledImage           Op = 27
	OpTypeArray                  Op = 28
	OpTypeRuntimeArray           Op = 29
	OpTypeStruct                 Op = 30
	OpTypePointer                Op = 32
	OpTypeFunction               Op = 33
	OpTypeForwardPointer         Op = 39
	OpConstantTrue               Op = 41
	OpConstantFalse              Op = 42
	OpConstant                   Op = 43
	OpConstantComposite          Op = 44
	OpConstantNull               Op = 46
	OpSpecConstantComposite      Op = 51
	OpSpecConstantOp             Op = 52
	OpFunction                   Op = 54
	OpFunctionEnd                Op = 56
	OpFunctionCall               Op = 57
	OpVariable                   Op = 59
	OpLoad                       Op = 61
	OpStore                      Op = 62
	OpAccessChain                Op = 65
	OpDecorate                   Op = 71
	OpMemberDecorate             Op = 72
	OpVectorShuffle              Op = 79
	OpCompositeConstruct         Op = 80
	OpCompositeExtract           Op = 81
	OpCompositeInsert            Op = 82
	OpCopyObject                 Op = 83
	OpImageSampleImplicitLod     Op = 87
	OpImageSampleExplicitLod     Op = 88
	OpImageSampleDrefImplicitLod Op = 89
	OpImageSampleDrefExplicitLod Op = 90
	OpImageFetch                 Op = 95
	OpImage                      Op = 100
	OpConvertFToS                Op = 110
	OpConvertSToF                Op = 111
	OpSNegate                    Op = 126
	OpFNegate                    Op = 127
	OpIAdd                       Op = 128
	OpFAdd                       Op = 129
	OpISub                       Op = 130
	OpFSub                       Op = 131
	OpIMul                       Op = 132
	OpFMul                       Op = 133
	OpSDiv                       Op = 135
	OpFDiv                       Op = 136
	OpDot                        Op = 148
	OpLogicalEqual               Op = 164
	OpLogicalNotEqual            Op = 165
	OpLogicalOr                  Op = 166
	OpLogicalAnd                 Op = 167
	OpLogicalNot                 Op = 168
	OpSelect                     Op = 169
	OpIEqual                     Op = 170
	OpINotEqual                  Op = 171
	OpULessThan                  Op = 176
	OpSLessThan                  Op = 177
	OpULessThanEqual             Op = 178
	OpSLessThanEqual             Op = 179
	OpFOrdEqual                  Op = 180
	OpFUnordNotEqual             Op = 183
	OpFOrdLessThan               Op = 184
	OpFOrdLessThanEqual          Op = 188
	OpShiftRightLogical          Op = 194
	OpShiftLeftLogical           Op = 196
	OpBitwiseAnd                 Op = 199
	OpDPdx                       Op = 207
	OpDPdy                       Op = 208
	OpPhi                        Op = 245
	OpLoopMerge                  Op = 246
	OpSelectionMerge             Op = 247
	OpLabel                      Op = 248
	OpBranch                     Op = 249
	OpBranchConditional          Op = 250
	OpSwitch                     Op = 251
	OpKill                       Op = 252
	OpReturn                     Op = 253
	OpUnreachable                Op = 255
	OpDemoteToHelperInvocation   Op = 5380
)

// The capabilities.
const (
	CapabilitySampledBuffer            = 46
	CapabilityDemoteToHelperInvocation = 5379
)

// The decorations.
const (
	DecorationSpecID        = 1
	DecorationBlock         = 2
	DecorationArrayStride   = 6
	DecorationNonWritable   = 24
	DecorationCentroid      = 16
	DecorationLocation      = 30
	DecorationBinding       = 33
	DecorationDescriptorSet = 34
	DecorationOffset        = 35
)

// The storage classes.
const (
	StorageUniformConstant = 0
	StorageInput           = 1
	StorageUniform         = 2
	StorageOutput          = 3
	StoragePrivate         = 6
	StorageFunction        = 7
	StorageStorageBuffer   = 12
)

// The dimensionalities of images.
const (
	Dim2D     = 1
	Dim3D     = 2
	DimCube   = 3
	DimBuffer = 5
)

// ImageFormatUnknown is the format of an image that is only sampled.
const ImageFormatUnknown = 0

// The bits of the image operands.
const (
	ImageOperandBias = 1
	ImageOperandLod  = 2
	ImageOperandGrad = 4
)

// The hints on functions, selections and loops.
const (
	FunctionControlNone   = 0
	SelectionControlNone  = 0
	LoopControlNone       = 0
	LoopControlDontUnroll = 2
)

// StdName is "GLSL.std.450", the name of the extended instruction set, as a literal string.
var StdName = []uint32{0x4c534c47, 0x6474732e, 0x3035342e, 0}

// The instructions of GLSL.std.450.
const (
	StdFAbs        = 4
	StdFSign       = 6
	StdFloor       = 8
	StdCeil        = 9
	StdFract       = 10
	StdSin         = 13
	StdCos         = 14
	StdTan         = 15
	StdAsin        = 16
	StdAcos        = 17
	StdAtan        = 18
	StdAtan2       = 25
	StdPow         = 26
	StdExp         = 27
	StdLog         = 28
	StdExp2        = 29
	StdLog2        = 30
	StdSqrt        = 31
	StdInverseSqrt = 32
	StdFMax        = 40
	StdFClamp      = 43
	StdSClamp      = 45
	StdNMin        = 79
	StdNMax        = 80
)

// DemoteExtension is "SPV_EXT_demote_to_helper_invocation" as a literal string.
var DemoteExtension = []uint32{0x5f565053, 0x5f545845, 0x6f6d6564, 0x745f6574, 0x65685f6f, 0x7265706c, 0x766e695f, 0x7461636f, 0x6e6f69}
