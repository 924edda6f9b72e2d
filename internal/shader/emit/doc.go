// Package emit is the SPIR-V back end. It takes a [shader.Stage], a [Layout] and a wrapper, and gives a SPIR-V module.
//
// A user's program is not a whole shader: clip planes, the alpha test and other fixed function come before and after
// it. Those are in the wrapper, which is the precompiled fixed.vert or fixed.frag after package spirv has pruned it
// (SPIR-V 1.3, with one function in structured SSA form). [Splice] adds the stage to the wrapper as a second function,
// and inserts a call.
//
// The wrapper passes input slot i by storing to a vec4 Output variable at location [gpu.GivenToProgram]+i. It receives
// output slot i by loading a vec4 Input variable at location [gpu.ResultOfProgram]+i.
package emit
