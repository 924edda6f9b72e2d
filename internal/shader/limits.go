package shader

// The limits that Get commands and GLSL's built-in constants report.
const (
	MaxLights          = 8
	MaxClipPlanes      = 6
	MaxTextureUnits    = 8
	MaxTextureCoords   = 8
	MaxSamplers        = 16 // in a program, of either stage
	MaxAttributes      = 16
	MaxVaryingFloats   = 64 // built-in varyings do not count
	MaxDrawBuffers     = 8
	MaxProgramMatrices = 8
	// MaxUniformComponents is for each stage. Each may take a whole vec4 of a uniform buffer of 64 KiB.
	MaxUniformComponents = 4096 - SpareUniforms
)

// SpareUniforms is how many vec4s of a stage's uniform buffer are kept for the numbers of its samplers.
const SpareUniforms = 4 * MaxSamplers

// The limits that keep a bad program from taking the process or the device with it.
const (
	// MaxSource is the length of the longest text, in bytes.
	MaxSource = 2 << 20
	// MaxSteps is about how many instructions one vertex or fragment spends in loops that are not known to end.
	// After that, each such loop ends as soon as it is entered.
	MaxSteps = 1 << 24
	// MaxZeroedCells is the length of the longest variable that is surely zero whenever its declaration is reached.
	MaxZeroedCells = 256
)
