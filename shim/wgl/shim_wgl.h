/* WGL, as the opengl32.dll that an application finds beside itself. gdi32's ChoosePixelFormat, SwapBuffers and the like
 * call whichever opengl32.dll is loaded, so they come here too.
 *
 * This header has what every file of the folder uses. ../doc.go gives the order of the files. */
#ifndef GLVK_WGL_SHIM_WGL_H
#define GLVK_WGL_SHIM_WGL_H

#include "../windows/win32.h"

#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/wglext.h>

#include "../bridge/context.h"
#include "../bridge/functions.h"

/* Sets the thread's last error, and returns false. */
static inline bool fail(DWORD error) {
    SetLastError(error);
    return false;
}

/* Does the same for a function that returns a pointer or a handle. */
static inline void *fail_with_null(DWORD error) {
    SetLastError(error);
    return NULL;
}

/* WGL_ARB_create_context's errors are set in this form. */
static inline bool fail_extension(DWORD error) { return fail(0xC0070000 | error); }

/* Like the system's handles, those of contexts and pbuffers have 32 significant bits, because applications store them
 * in an int. */
enum { FIRST_HANDLE = 0x10000 };
static inline void *numbered_handle(uint32_t number) { return (void *)(uintptr_t)(FIRST_HANDLE + number); }
static inline uint32_t handle_number(const void *handle) { return (uintptr_t)handle - FIRST_HANDLE; }

/* Reports whether this thread is already inside the core, which happens when a Vulkan driver calls a window procedure
 * that calls WGL. */
static inline bool is_reentered(void) { return core_call_in_progress() != 0; }

#endif
