package emit

// The numbers of the SPIR-V specification.
const (
	headerWords, boundWord = 5, 3

	opName, opExtension, opExtInstImport, opExtInst        = 5, 10, 11, 12
	opMemoryModel, opEntryPoint, opCapability              = 14, 15, 17
	opTypeVoid, opTypeBool, opTypeInt, opTypeFloat         = 19, 20, 21, 22
	opTypeVector, opTypeImage, opTypeSampledImage          = 23, 25, 27
	opTypeArray, opTypeStruct, opTypePointer               = 28, 30, 32
	opTypeFunction                                         = 33
	opConstantTrue, opConstantFalse, opConstant            = 41, 42, 43
	opConstantComposite, opConstantNull                    = 44, 46
	opFunction, opFunctionEnd, opFunctionCall              = 54, 56, 57
	opVariable, opLoad, opStore, opAccessChain             = 59, 61, 62, 65
	opDecorate, opMemberDecorate                           = 71, 72
	opVectorShuffle, opCompositeConstruct                  = 79, 80
	opCompositeExtract                                     = 81
	opImageSampleImplicitLod, opImageSampleDrefImplicitLod = 87, 89 // each is followed by its explicit form
	opImageFetch, opImage                                  = 95, 100
	opConvertFToS, opConvertSToF                           = 110, 111
	opSNegate, opFNegate, opIAdd, opFAdd, opISub, opFSub   = 126, 127, 128, 129, 130, 131
	opIMul, opFMul, opSDiv, opFDiv, opDot                  = 132, 133, 135, 136, 148
	opLogicalEqual, opLogicalNotEqual, opLogicalOr         = 164, 165, 166
	opLogicalAnd, opLogicalNot, opSelect                   = 167, 168, 169
	opIEqual, opINotEqual, opSLessThan, opSLessThanEqual   = 170, 171, 177, 179
	opFOrdEqual, opFUnordNotEqual                          = 180, 183
	opFOrdLessThan, opFOrdLessThanEqual                    = 184, 188
	opDPdx, opDPdy                                         = 207, 208
	opLoopMerge, opSelectionMerge, opLabel                 = 246, 247, 248
	opBranch, opBranchConditional, opKill, opReturn        = 249, 250, 252, 253

	capabilitySampledBuffer = 46

	decorationBlock, decorationArrayStride, decorationLocation = 2, 6, 30
	decorationBinding, decorationSet, decorationOffset         = 33, 34, 35

	storageUniformConstant, storageUniform, storagePrivate, storageFunction = 0, 2, 6, 7

	dim2D, dim3D, dimCube, dimBuffer = 1, 2, 3, 5
	imageBias, imageLod, imageGrad   = 1, 2, 4
)

// The numbers of GLSL.std.450.
const (
	stdFAbs, stdFSign, stdFloor, stdCeil, stdFract              = 4, 6, 8, 9, 10
	stdSin, stdCos, stdTan, stdAsin, stdAcos, stdAtan, stdAtan2 = 13, 14, 15, 16, 17, 18, 25
	stdPow, stdExp, stdLog, stdExp2, stdLog2                    = 26, 27, 28, 29, 30
	stdSqrt, stdInverseSqrt                                     = 31, 32
	stdFMin, stdFMax, stdFClamp, stdSClamp                      = 37, 40, 43, 45
)

// stdName is "GLSL.std.450" as a literal string.
var stdName = []uint32{0x4c534c47, 0x6474732e, 0x3035342e, 0}
