// Package shim lets unmodified C programs use glvk. It has no Go API; its tests run small C programs
// under "glvk run". The Makefile builds its folders into three libraries:
//
//	stub/               libGLX_glvk.so.0  the vendor library that GLVND loads; needs only libc
//	glx/, egl/, bridge/ libglvk-shim.so   the window systems, and the GL entry points
//	es1/                                  OpenGL ES 1.0 in terms of those entry points
//	core/               libglvk-core.so   Go: packages gl and vk, loaded with the first context
//
// glx/ and egl/ check arguments and report errors, each in its own way. What they have in common
// (configs, surfaces, contexts, the command stream, their lock) is in bridge/, which alone loads the
// core. core/abi.h is all that the two languages share.
package shim
