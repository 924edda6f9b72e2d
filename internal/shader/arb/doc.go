// Package arb compiles the assembly programs of ARB_vertex_program and ARB_fragment_program to the intermediate form
// of package shader. They have no control flow, so one pass parses them and writes their code, and a register is only a
// name for the value that was last written to it.
package arb
