// Package shaders holds the fixed-function pipeline as GLSL, and its compiled SPIR-V.
//
// One vertex shader transforms, rescales and normalizes normals, lights vertices and generates
// texture coordinates. One fragment shader does the rest. Specialization constants say what a draw
// uses, so no shader branches on a uniform, and [Modules] prunes the rest.
//
// The interface that package vk builds for them:
//
//	sets 0 and 1       for the vertex and the fragment stage
//	  binding 0        VertexUniforms; fragments read them only for PerPixel and for clip planes
//	  binding 1        a texel buffer of vec4s with the batch's Objects
//	  binding 2        in set 0 the record of a draw without ManyObjects; in set 1 FragmentUniforms
//	  binding 3        in set 1, a storage buffer with the batch's Pixels
//	set 2, simple      binding 0: the sampler2D of unit 0
//	set 2, otherwise   bindings 4u to 4u+3: sampler2D, sampler3D, samplerCube and sampler2DShadow of unit u
//	push constants     both stages: uint, the draw's first object record, in vec4s from the start of the
//	                   texel buffer; uint, the batch's first pixel, in words from the start of the storage buffer;
//	                   two floats a and b, such that GL's window y is a*gl_FragCoord.y + b
//
// This package serves package vk; programs have no need to import it.
package shaders
