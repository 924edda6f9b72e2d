// Package shim lets unmodified C programs use glvk. It has no Go API; its tests run small C programs
// under "glvk run" and under Wine. The Makefile builds its folders into these libraries:
//
//	stub/             libGLX_glvk.so.0  the vendor library that GLVND loads; needs only libc
//	glx/, egl/, es1/  libglvk-shim.so   the fronts for Linux, on linux/, x11/, wayland/ and bridge/
//	wgl/              opengl32.dll      the front for Windows, on windows/ and bridge/
//	core/             libglvk-core.so   Go: packages gl and vk, loaded with the first context
//	                  glvk-core.dll
//
// A front checks arguments and reports errors in its own way. What the fronts have in common (the GL
// entry points, the command stream, configs, surfaces, contexts and their lock) is in bridge/, which knows
// no system. It reaches the operating system through platform.h, and a window system through the table
// in surface.h. Each of its files uses only earlier ones of: lock, core, config and callers, stream, refusal, surface,
// context, hooks, the generated commands, functions. core/abi.h is all that the two languages share.
package shim
