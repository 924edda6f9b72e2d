/* EGL 1.4 for desktop OpenGL and OpenGL ES 1.0, on X11, on Wayland and with no window system, as a GLVND vendor. */
#ifndef GLVK_EGL_H
#define GLVK_EGL_H

#define USE_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "../es1/es1.h"
#include "../wayland/wayland.h"
#include "../x11/x11.h"

struct egl_surface {
    struct egl_surface *next;
    struct surface *surface;
    EGLint texture_format, texture_target, mipmap_level, swap_behavior;
    EGLint requested_buffer; /* render_buffer gives the one in use */
    bool largest, is_srgb, mipmap_texture, is_bound_to_texture;
};

/* A display is never freed, since its handle stays valid for good. */
struct egl_display {
    struct egl_display *next;
    EGLenum platform;
    void *native; /* as the host gave it */
    int wanted_screen;

    bool is_initialized;
    /* Each is NULL on the other platforms. */
    Display *x;
    struct wl_display *wayland;
    struct config_list configs;
    struct egl_surface *surfaces;
};

/* Each sets the thread's error. The first returns EGL_FALSE and the second EGL_TRUE. */
EGLBoolean egl_fail(EGLint error);
EGLBoolean egl_succeed(void);

/* Each returns NULL and sets the error if the host's argument names nothing. Those that take a
 * display accept NULL, and then leave the error alone. */
struct egl_display *initialized_display(EGLDisplay handle);
const struct config *egl_checked_config(const struct egl_display *display, EGLConfig handle);
struct egl_surface *checked_surface(struct egl_display *display, EGLSurface handle);

/* Returns the X display to take with the lock, or NULL. */
Display *x_display_of(EGLDisplay handle);

bool egl_config_attribute(const struct config *config, int attribute, int *value);
void destroy_surfaces(struct egl_display *display);

/* The API that the thread has bound with eglBindAPI. */
EGLenum bound_api(void);

/* Returns the thread's current context if EGL made it. */
static inline struct context *egl_current(void) { return current && current->owner ? current : NULL; }

/* A window always has a back buffer: EGL lets a request for none go unmet. */
static inline EGLint render_buffer(const struct surface *surface) {
    return surface->kind == PIXMAP_SURFACE ? EGL_SINGLE_BUFFER : EGL_BACK_BUFFER;
}

extern const struct function_table egl_display_functions, egl_config_functions, egl_context_functions,
    egl_surface_functions, egl_posting_functions;

EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLAttrib *attributes);

#endif
