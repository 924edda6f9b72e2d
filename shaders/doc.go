// Package shaders holds the fixed-function pipeline as GLSL, and its compiled SPIR-V.
//
// One vertex shader transforms, rescales and normalizes normals, lights vertices and generates
// texture coordinates. One fragment shader does the rest. Specialization constants say what a draw
// uses, so no shader branches on a uniform, and [Modules] prunes the rest. The ubershader takes the
// same constants from each draw, and stands in while a specialized pipeline is being built. A user's
// program is spliced into a specialized shader, which is then its wrapper.
//
// The interface that package vk builds for them:
//
//	sets 0 and 1       for the vertex and the fragment stage
//	  binding 0        VertexUniforms; fragments read them only for PerPixel and for clip planes
//	  binding 1        the object records, in a texel buffer of vec4s or in a storage buffer
//	  binding 2        in set 0 the record of a draw without ManyObjects; in set 1 FragmentUniforms
//	  binding 3        the uniforms of that stage's program
//	set 2              binding 0: a storage buffer with the pixels of rectangles
//	set 3, specialized binding u: the texture of unit u, or a program's sampler
//	set 3, ubershader  bindings 4u to 4u+3: sampler2D, sampler3D, samplerCube and sampler2DShadow of unit u
//	push constants     the block Draw of constants.glsl, for both stages
//
// This package serves package vk; programs have no need to import it.
package shaders
