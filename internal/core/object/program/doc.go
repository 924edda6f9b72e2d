// Package program keeps what a user's program reads while it draws: its uniforms, the built-in state that it names,
// and how its textures are sampled. A compiled stage enters. A block of uniforms, a part of the object record and a
// [gpu.Program] leave. It knows no GL object and raises no GL error.
//
// Every value starts in the block, where a device reads it fastest. A change there ends the draw. So a value that
// keeps changing between small draws moves to the object record, and those draws merge again.
package program
