// Package spirv holds SPIR-V's numbers and its encoding of instructions, and prunes glvk's precompiled shaders.
//
// A [Module] takes what shaders/compile.sh writes, which is one function in structured SSA form, and gives the words of
// a module that has only what one pipeline uses. Pruning only removes code, so the driver must still be given the
// specialization constants.
//
// Specialization constants alone make code dead, but a driver still parses that code for every pipeline. A driver that
// does not link stages also fetches, stores and interpolates the variables that only dead code uses. On lavapipe this
// doubles the cost of a small triangle, and triples the time and the memory that a pipeline takes.
package spirv
