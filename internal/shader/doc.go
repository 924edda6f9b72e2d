// Package shader defines the intermediate representation (IR) of users' programs.
//
// The front ends, packages glsl and arb, turn text into a [Stage] by calling a [Builder]. The back ends read the stage:
// package emit writes SPIR-V, and package interp runs it on the CPU. The rest of glvk reads only a stage's lists of
// inputs, outputs, blocks and samplers. Nothing here knows a GL context or a device.
//
// # Values and variables
//
// The code of a stage is one list of instructions, with every function inlined. A [Value] is a vector of one to four
// floats, ints or bools. It is assigned once, and is named by the index of the instruction that computes it. There are
// no phi instructions: whatever changes is kept in a [Variable], which is an array of cells. A cell holds one scalar or
// vector, so a matrix, an array or a structure takes several. Uniforms and built-in state are read from a [Block].
//
// # Control flow
//
// Control flow is structured. If, Region and Loop each open a construct, which the matching End closes, and
// Break leaves an enclosing Region or Loop:
//
//	for (i = 0; i < n; i++) sum += v;     Loop
//	                                        a = Load i; b = Read n; c = LessEqual b, a
//	                                        If c; Break loop; End
//	                                        d = Load sum; e = Input v; f = Add d, e; Store sum, f
//	                                        g = Add a, 1; Store i, g
//	                                      End
//
// A value may be used only inside the construct that computes it, and one from a branch of an If only inside that
// branch. Constants are the exception: any later instruction may use one.
//
// [Stage.Validate] checks these rules and the types, and [Stage.Dump] prints a stage.
package shader
