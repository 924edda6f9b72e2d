// Package shim lets unmodified C programs use glvk. It has no Go API; its tests run small C programs
// under "glvk run" and under Wine. The Makefile builds its folders into these libraries:
//
//	stub/             libGLX_glvk.so.0  the vendor library that GLVND loads; needs only libc
//	glx/, egl/, es1/  libglvk-shim.so   the front ends for Linux, on linux/, x11/, wayland/ and bridge/
//	wgl/              opengl32.dll      the front end for Windows, on windows/ and bridge/
//	core/             libglvk-core.so   Go: packages gl and vk, loaded with the first context
//	                  glvk-core.dll
//
// A front end checks arguments and reports errors in its own way. What the front ends have in common (the GL
// entry points, the call queue, configs, surfaces, contexts and their lock) is in bridge/, which knows
// no system. It reaches the operating system through platform.h, and a window system through the table
// in surface.h. core/abi.h is all that C and Go share. The limits that C needs are generated from their Go
// constants into core/constants_gen.h.
//
// # Terms
//
//   - The application is the C program whose process the shim runs in.
//   - The core is the Go library. C names its contexts and drawables by handles.
//   - The call queue is a context's buffer of GL commands that have not run yet (bridge/callqueue.h).
//   - A format is a set of buffers and a sample count. A config is a format as a window system offers it.
//   - A surface is a window, pixmap or pbuffer. It is realized once the core has made its buffers, and attached
//     while its window or pixmap exists.
//   - A no-op entry point is what Linux applications get for a GL function that glvk lacks (linux/noops.h).
//
// # Order of files
//
// Within a folder, a file includes and calls only files that come before it here. A name stands for both its .c
// and its .h. A test reads this table.
//
//	bridge:  platform floats lock core functiontable config choose callers debug callqueue unmet surface context
//	         hooks arrays commands_gen functions fontlists
//	stub:    sibling versions runtimes exit stub
//	linux:   log threads callers noops libraries imports faults lifetime attach loader
//	x11:     xlibint x11 visuals configs pixmap surface
//	wayland: eglwindow wayland client surface
//	es1:     es1 arrays fixed palette queries
//	glx:     shim_glx glvnd standin display sharedvisuals drawablelist connection call config choose drawable
//	         context swap font sgi strings vendor
//	egl:     shim_egl glvnd error display config choose surface createsurface context posting initialize vendor
//	windows: tls win32 process log threads callers loader surface
//	wgl:     shim_wgl format descriptor attributes dcformat pbuffer drawable context swap rendertexture bitmapfont
//	         outline solid outlinefont unsupported procaddress exports_gen exports
package shim
