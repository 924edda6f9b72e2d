/* A display's EGLSurfaces: finding, querying and destroying them. Callers hold the lock. */
#ifndef GLVK_EGL_SURFACE_H
#define GLVK_EGL_SURFACE_H

#include "display.h"

struct egl_surface {
    struct egl_surface *next;
    struct surface *surface;
    /* These hold the attributes of the same names. */
    EGLint texture_format;
    EGLint texture_target;
    EGLint mipmap_level;
    EGLint swap_behavior;
    bool mipmap_texture;
    bool largest_pbuffer;

    EGLint requested_buffer; /* render_buffer gives the one in use */
    bool is_srgb;
    bool is_bound_to_texture;
};

struct egl_surface *checked_surface(struct egl_display *display, EGLSurface handle);

/* Destroys all of a display's surfaces, for eglTerminate. */
void destroy_surfaces(struct egl_display *display);

/* A window always has a back buffer: EGL lets a driver ignore a request for a single buffer. */
static inline EGLint render_buffer(const struct surface *surface) {
    return surface->kind == PIXMAP_SURFACE ? EGL_SINGLE_BUFFER : EGL_BACK_BUFFER;
}

#endif
