/* The list of EGLDisplays.
 *
 * In this folder, a function that checks an argument returns NULL and sets the error if the argument names nothing.
 * One that takes a display also accepts NULL, and then leaves the error alone, so that checks can be nested. */
#ifndef GLVK_EGL_DISPLAY_H
#define GLVK_EGL_DISPLAY_H

#include "error.h"

enum { DEFAULT_SCREEN = -1 };

struct egl_surface;

/* A display is never freed, since its handle stays valid for the life of the process. */
struct egl_display {
    struct egl_display *next;
    /* What the application passed to eglGetPlatformDisplay. */
    EGLenum platform;
    void *native;
    int wanted_screen;

    bool is_initialized;
    /* Each is NULL on the other platforms. */
    Display *x;
    struct wl_display *wayland;
    struct config_list configs;
    struct egl_surface *surfaces;
};

/* Serves eglGetDisplay and eglGetPlatformDisplay. The same arguments always give the same display. */
EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLAttrib *attributes);

/* Each checks a handle; the second also requires eglInitialize. Callers hold the lock. */
struct egl_display *checked_display(EGLDisplay handle);
struct egl_display *initialized_display(EGLDisplay handle);

/* Returns the X display to take with the lock, or NULL. It sets no error. */
Display *x_display_of(EGLDisplay handle);

#endif
