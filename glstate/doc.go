// Package glstate holds the state of a GL context as plain data: the current normal and the other
// current values, the normalize flags, the matrices, the lights and all that PushAttrib saves.
//
// Package gl checks arguments, writes the fields and marks what is [Dirty]. What leaves is derived
// from them: the setup, uniforms and object record that package translate draws with, the answers
// to queries, and the few vertices that the CPU transforms. The package holds no GL object, raises no
// GL error and touches no device.
//
// This package serves package gl; programs have no need to import it.
package glstate
