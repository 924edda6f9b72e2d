#include "surface.h"

#include <stdlib.h>

struct egl_surface *checked_surface(struct egl_display *display, EGLSurface handle) {
    if (!display) return NULL;
    struct egl_surface *surface = display->surfaces;
    while (surface && surface != handle)
        surface = surface->next;
    if (!surface) egl_fail(EGL_BAD_SURFACE);
    return surface;
}

static void unlink_surface(struct egl_surface **link) {
    struct egl_surface *surface = *link;
    *link = surface->next;
    surface_release(surface->surface);
    free(surface);
}

void destroy_surfaces(struct egl_display *display) {
    while (display->surfaces) {
        /* A surface that is current outlives this call, and nothing tells the shim when the application disconnects
         * from the compositor. So it is detached now. */
        if (display->wayland) surface_detach(display->surfaces->surface);
        unlink_surface(&display->surfaces);
    }
}

static EGLBoolean destroy_surface(EGLDisplay display_handle, EGLSurface handle) {
    LOCKED;
    struct egl_display *display = initialized_display(display_handle);
    if (!checked_surface(display, handle)) return EGL_FALSE;
    struct egl_surface **link = &display->surfaces;
    while (*link != handle)
        link = &(*link)->next;
    unlink_surface(link);
    return egl_succeed();
}

static EGLBoolean query_surface(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint *value) {
    LOCKED_WITH(x_display_of(display));
    const struct egl_surface *found = checked_surface(initialized_display(display), handle);
    if (!found) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    struct surface *surface = found->surface;
    /* Asking a window or pixmap for a pbuffer attribute is no error, and leaves the value alone. */
    EGLint unused;
    EGLint *pbuffer_value = surface->kind == PBUFFER_SURFACE ? value : &unused;
    if (attribute == EGL_WIDTH || attribute == EGL_HEIGHT) surface_refresh(surface);
    switch (attribute) {
    case EGL_WIDTH:
        *value = surface->size.width;
        break;
    case EGL_HEIGHT:
        *value = surface->size.height;
        break;
    case EGL_CONFIG_ID:
        *value = surface->config.id;
        break;
    case EGL_RENDER_BUFFER:
        *value = found->requested_buffer;
        break;
    case EGL_SWAP_BEHAVIOR:
        *value = found->swap_behavior;
        break;
    case EGL_MULTISAMPLE_RESOLVE:
        *value = EGL_MULTISAMPLE_RESOLVE_DEFAULT;
        break;
    case EGL_GL_COLORSPACE_KHR:
        *value = found->is_srgb ? EGL_GL_COLORSPACE_SRGB_KHR : EGL_GL_COLORSPACE_LINEAR_KHR;
        break;
    case EGL_VG_COLORSPACE:
        *value = EGL_VG_COLORSPACE_sRGB;
        break;
    case EGL_VG_ALPHA_FORMAT:
        *value = EGL_VG_ALPHA_FORMAT_NONPRE;
        break;
    case EGL_HORIZONTAL_RESOLUTION:
    case EGL_VERTICAL_RESOLUTION:
    case EGL_PIXEL_ASPECT_RATIO:
        *value = EGL_UNKNOWN;
        break;
    case EGL_LARGEST_PBUFFER:
        *pbuffer_value = found->largest_pbuffer;
        break;
    case EGL_TEXTURE_FORMAT:
        *pbuffer_value = found->texture_format;
        break;
    case EGL_TEXTURE_TARGET:
        *pbuffer_value = found->texture_target;
        break;
    case EGL_MIPMAP_TEXTURE:
        *pbuffer_value = found->mipmap_texture;
        break;
    case EGL_MIPMAP_LEVEL:
        *pbuffer_value = found->mipmap_level;
        break;
    default:
        return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

static EGLBoolean surface_attrib(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint value) {
    LOCKED;
    struct egl_surface *surface = checked_surface(initialized_display(display), handle);
    if (!surface) return EGL_FALSE;
    switch (attribute) {
    case EGL_MIPMAP_LEVEL:
        surface->mipmap_level = value;
        break;
    case EGL_SWAP_BEHAVIOR:
        if (value != EGL_BUFFER_PRESERVED && value != EGL_BUFFER_DESTROYED) return egl_fail(EGL_BAD_PARAMETER);
        surface->swap_behavior = value;
        break;
    case EGL_MULTISAMPLE_RESOLVE:
        if (value == EGL_MULTISAMPLE_RESOLVE_DEFAULT) break;
        return egl_fail(value == EGL_MULTISAMPLE_RESOLVE_BOX ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
    default:
        return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

FUNCTION_TABLE(egl_surface_functions,
               {"eglDestroySurface", destroy_surface},
               {"eglQuerySurface", query_surface},
               {"eglSurfaceAttrib", surface_attrib});
