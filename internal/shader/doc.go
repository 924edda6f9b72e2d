// Package shader is the intermediate form of user programs, and what the rest of glvk knows of one.
//
// Packages glsl and arb make a [Stage] from text with a [Builder]. Package emit turns it into SPIR-V,
// and package interp runs it on the CPU. Nothing here knows a GL context or a device.
//
// The code of a stage is one list of instructions, with every function inlined. A value is a vector of one
// to four floats, ints or bools, and is named by the place of the instruction that makes it. Matrices, arrays
// and structures are runs of such vectors. What changes lives in variables. Control flow is nested brackets:
//
//	for (i = 0; i < n; i++) sum += v;     Loop
//	                                        a = Load i; b = Read n; c = LessEqual b, a
//	                                        If c; Exit loop; End
//	                                        d = Load sum; e = Input v; f = Add d, e; Store sum, f
//	                                        g = Add a, 1; Store i, g
//	                                      End
//
// A value is used only inside the brackets that hold its instruction. Constants belong to no brackets.
package shader
