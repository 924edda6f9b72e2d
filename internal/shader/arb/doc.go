// Package arb is the front end for the assembly programs of ARB_vertex_program and ARB_fragment_program. It takes
// the text of one program, and gives a [shader.Stage] with the counts that GetProgramivARB reports, or the position of
// the first error.
//
// These programs have no control flow. So one pass both parses a program and writes its code, and a register needs no
// variable: it is only a name for the value that was last written to it.
package arb
