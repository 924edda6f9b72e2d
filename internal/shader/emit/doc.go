// Package emit writes the SPIR-V of a stage.
//
// A program is not a whole shader: clip planes, the alpha test and the rest come before and after it. So its code is
// spliced into a shell, which is the precompiled fixed.vert or fixed.frag once internal/shader/spirv has pruned it (SPIR-V 1.3,
// one function, structured SSA). The shell hands the program its input slot i by storing to a vec4 Output variable at
// location 64+i, and takes output slot i by loading a vec4 Input variable at location 128+i.
package emit
