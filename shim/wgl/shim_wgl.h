/* WGL, as the opengl32.dll that a program finds beside itself. gdi32's ChoosePixelFormat, SwapBuffers and the like
 * call whichever opengl32.dll is loaded, so they come here too. */
#ifndef GLVK_WGL_H
#define GLVK_WGL_H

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

/* The errors of WGL's extensions are set in this form. */
static inline bool fail_extension(DWORD error) { return fail(0xC0070000 | error); }

/* Like the system's handles, those of contexts and pbuffers have 32 significant bits: programs keep them in an int. */
enum { FIRST_HANDLE = 0x10000 };
static inline void *numbered_handle(uint32_t number) { return (void *)(uintptr_t)(FIRST_HANDLE + number); }
static inline uint32_t handle_number(const void *handle) { return (uintptr_t)handle - FIRST_HANDLE; }

/* A Vulkan driver may ask about pixel formats while a GL call is in the core. So these neither take the shim's lock
 * nor enter Go. A format's number is the id of its config. */
const struct config_list *pixel_formats(void);
const struct config *checked_format(int number);
static inline bool draws_to_bitmaps(const struct config *config) { return !config->format.double_buffered && !config->format.samples; }
/* Returns NULL if the DC's window, or the memory DC, has no format yet. */
const struct config *format_of(HDC dc);
bool set_format(HDC dc, const struct config *config);

/* Returns the surface that a DC draws to, or NULL after setting the error. Callers hold the lock. */
struct surface *checked_surface(HDC dc);
/* Returns the surface of a pbuffer's DC, or NULL. */
struct surface *pbuffer_surface(HDC dc);
/* Frees the surfaces of windows and bitmaps that are gone, or else all that no context is bound to. */
void sweep_surfaces(bool all);

/* Reports whether the caller is a window procedure that a driver has called from within the core. It sets the error. */
static inline bool is_reentered(void) { return core_call_in_progress() && !fail(ERROR_BUSY); }

/* Makes the thread's context follow a pbuffer whose DC now stands for another surface. */
void follow_pbuffer(HDC dc);

/* Returns an entry point of WGL or GL, or NULL. */
void *any_function(const char *name);

extern const struct function_table wgl_format_functions, wgl_attribute_functions, wgl_context_functions, wgl_swap_functions,
    wgl_pbuffer_functions, wgl_texture_functions, wgl_bitmap_font_functions, wgl_outline_font_functions, wgl_absent_functions;

#endif
