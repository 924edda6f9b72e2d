// Package normals judges normal vectors. It is the one analysis behind both the viewer's report on
// a file and the doctor's report on a running program, so the two always agree.
//
// Vectors enter and verdicts leave. The package keeps no state, allocates nothing and knows neither
// GL nor any file format.
package normals
