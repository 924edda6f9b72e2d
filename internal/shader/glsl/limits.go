package glsl

// The limits of the compiler, which keep its time and memory in proportion to the text. Exceeding one is an error.
const (
	maxTokenLength      = 1 << 15 // in characters; it also limits the whole name of a uniform
	maxNesting          = 512     // of statements and parentheses, of macro calls, and of #if
	maxMacroTokens      = 1 << 20 // that all macro calls together consume and produce
	maxStructureDepth   = 32
	maxCells            = 1 << 16 // in one variable, and in all the uniforms of a program
	maxIndexedCells     = 1 << 13 // in all the variables of a stage that have dynamic indices
	maxExpandedSize     = 1 << 20 // operations in a stage, with every call inlined
	maxInstructions     = 1 << 17 // in a stage, after dead code is removed
	maxExpandedDepth    = 1 << 13 // of nested operators and calls, with every call inlined
	maxControlFlowDepth = 1000    // SPIR-V allows 1023
	maxOverloads        = 256     // of one function
)

// A long name takes longer to hash and compare. So each charactersPerUnit characters of it count against the limits as
// one more token or operation.
const charactersPerUnit = 64
