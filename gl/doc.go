// Package gl is OpenGL 2.1 as the methods of a [Context]. Package glvk opens contexts.
//
// Each command has its name from the specification, without "gl", and behaves as it says there:
// a bad argument changes nothing and sets the error that [Context.GetError] returns. Vectors and
// matrices are arrays, matrices in column-major order. Other pointers are slices, and a slice that
// is too short is an INVALID_VALUE. Memory whose type an argument chooses is a [Data].
//
// Primitives merge into few Vulkan draws, and a new matrix, material or colour does not end one; [Breaks] lists
// what does. Commands that read from the device wait for it, and so do some copies and changes of
// textures. docs/compatibility.md lists them all, and [Stats] counts the waits.
//
// A context may be used by any goroutine, one at a time.
package gl

// A command enters through commands_gen.go, which records it if a display list is open, and refuses
// it between Begin and End. The unexported method of the same name checks its arguments and changes
// the state. All drawing is left to the engine (internal/core/draw/engine). Nothing here can reach the device.
