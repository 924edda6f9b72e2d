package emit

// The numbers of the SPIR-V specification.
const (
	headerWords, boundWord = 5, 3

	opName                       = 5
	opExtension                  = 10
	opExtInstImport              = 11
	opExtInst                    = 12
	opMemoryModel                = 14
	opEntryPoint                 = 15
	opCapability                 = 17
	opTypeVoid                   = 19
	opTypeBool                   = 20
	opTypeInt                    = 21
	opTypeFloat                  = 22
	opTypeVector                 = 23
	opTypeImage                  = 25
	opTypeSampledImage           = 27
	opTypeArray                  = 28
	opTypeStruct                 = 30
	opTypePointer                = 32
	opTypeFunction               = 33
	opConstantTrue               = 41
	opConstantFalse              = 42
	opConstant                   = 43
	opConstantComposite          = 44
	opConstantNull               = 46
	opFunction                   = 54
	opFunctionEnd                = 56
	opFunctionCall               = 57
	opVariable                   = 59
	opLoad                       = 61
	opStore                      = 62
	opAccessChain                = 65
	opDecorate                   = 71
	opMemberDecorate             = 72
	opVectorShuffle              = 79
	opCompositeConstruct         = 80
	opCompositeExtract           = 81
	opImageSampleImplicitLod     = 87
	opImageSampleDrefImplicitLod = 89 // each is followed by its explicit form
	opImageFetch                 = 95
	opImage                      = 100
	opConvertFToS                = 110
	opConvertSToF                = 111
	opSNegate                    = 126
	opFNegate                    = 127
	opIAdd                       = 128
	opFAdd                       = 129
	opISub                       = 130
	opFSub                       = 131
	opIMul                       = 132
	opFMul                       = 133
	opSDiv                       = 135
	opFDiv                       = 136
	opDot                        = 148
	opLogicalEqual               = 164
	opLogicalNotEqual            = 165
	opLogicalOr                  = 166
	opLogicalAnd                 = 167
	opLogicalNot                 = 168
	opSelect                     = 169
	opIEqual                     = 170
	opINotEqual                  = 171
	opSLessThan                  = 177
	opSLessThanEqual             = 179
	opFOrdEqual                  = 180
	opFUnordNotEqual             = 183
	opFOrdLessThan               = 184
	opFOrdLessThanEqual          = 188
	opDPdx                       = 207
	opDPdy                       = 208
	opLoopMerge                  = 246
	opSelectionMerge             = 247
	opLabel                      = 248
	opBranch                     = 249
	opBranchConditional          = 250
	opKill                       = 252
	opReturn                     = 253

	capabilitySampledBuffer = 46

	decorationBlock       = 2
	decorationArrayStride = 6
	decorationLocation    = 30
	decorationBinding     = 33
	decorationSet         = 34
	decorationOffset      = 35

	storageUniformConstant = 0
	storageUniform         = 2
	storagePrivate         = 6
	storageFunction        = 7

	dim2D     = 1
	dim3D     = 2
	dimCube   = 3
	dimBuffer = 5
	imageBias = 1
	imageLod  = 2
	imageGrad = 4
)

// The numbers of GLSL.std.450.
const (
	stdFAbs        = 4
	stdFSign       = 6
	stdFloor       = 8
	stdCeil        = 9
	stdFract       = 10
	stdSin         = 13
	stdCos         = 14
	stdTan         = 15
	stdAsin        = 16
	stdAcos        = 17
	stdAtan        = 18
	stdAtan2       = 25
	stdPow         = 26
	stdExp         = 27
	stdLog         = 28
	stdExp2        = 29
	stdLog2        = 30
	stdSqrt        = 31
	stdInverseSqrt = 32
	stdFMin        = 37
	stdFMax        = 40
	stdFClamp      = 43
	stdSClamp      = 45
)

// stdName is "GLSL.std.450" as a literal string.
var stdName = []uint32{0x4c534c47, 0x6474732e, 0x3035342e, 0}
