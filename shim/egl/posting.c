/* Posting a surface's picture to a window, a pixmap or a texture, and waiting for it. */
#include "../bridge/hooks.h"
#include "context.h"
#include "surface.h"

static EGLBoolean swap_buffers(EGLDisplay display, EGLSurface handle) {
    LOCKED_WITH(x_display_of(display));
    const struct egl_surface *found = checked_surface(initialized_display(display), handle);
    if (!found) return EGL_FALSE;
    struct surface *surface = found->surface;
    if (!has_egl_context() || current_context->draw != surface) return egl_fail(EGL_BAD_SURFACE);
    if (surface->kind == PBUFFER_SURFACE) return egl_succeed();
    /* A pixmap has nothing to swap, but the call still flushes. */
    surface_swap(surface);
    if (surface->kind == WINDOW_SURFACE && !surface->is_attached) return egl_fail(EGL_BAD_NATIVE_WINDOW);
    return egl_succeed();
}

static EGLBoolean swap_interval(EGLDisplay display, EGLint interval) {
    LOCKED;
    if (!initialized_display(display)) return EGL_FALSE;
    if (!has_egl_context()) return egl_fail(EGL_BAD_CONTEXT);
    if (!current_context->draw) return egl_fail(EGL_BAD_SURFACE);
    surface_set_swap_interval(current_context->draw, interval);
    return egl_succeed();
}

static EGLBoolean copy_buffers(EGLDisplay display_handle, EGLSurface handle, Pixmap id) {
    LOCKED_WITH(x_display_of(display_handle));
    struct egl_display *display = initialized_display(display_handle);
    const struct egl_surface *found = checked_surface(display, handle);
    if (!found) return EGL_FALSE;
    struct x11_drawable pixmap;
    if (!query_pixmap(display->x, id, &pixmap)) return egl_fail(EGL_BAD_NATIVE_PIXMAP);
    if (pixmap.depth != 24 && pixmap.depth != 32) return egl_fail(EGL_BAD_MATCH);
    if (!surface_copy_to(found->surface, &pixmap)) return egl_fail(EGL_BAD_ALLOC);
    return egl_succeed();
}

static EGLBoolean check_texture_source(const struct egl_surface *source, EGLint buffer) {
    if (source->surface->kind != PBUFFER_SURFACE) return egl_fail(EGL_BAD_SURFACE);
    if (buffer != EGL_BACK_BUFFER) return egl_fail(EGL_BAD_PARAMETER);
    if (source->texture_format == EGL_NO_TEXTURE) return egl_fail(EGL_BAD_MATCH);
    return EGL_TRUE;
}

/* Returns NULL after setting the error, unless the surface is a pbuffer that can be bound to a texture. */
static struct egl_surface *texture_surface(EGLDisplay display, EGLSurface handle, EGLint buffer) {
    struct egl_surface *surface = checked_surface(initialized_display(display), handle);
    if (!surface) return NULL;
    return check_texture_source(surface, buffer) ? surface : NULL;
}

static EGLBoolean bind_tex_image(EGLDisplay display, EGLSurface handle, EGLint buffer) {
    LOCKED;
    struct egl_surface *pbuffer = texture_surface(display, handle, buffer);
    if (!pbuffer) return EGL_FALSE;
    if (pbuffer->is_bound_to_texture) return egl_fail(EGL_BAD_ACCESS);
    if (!has_egl_context()) return egl_succeed();
    if (!surface_realize(pbuffer->surface)) return egl_fail(EGL_BAD_ALLOC);
    call_queue_run();
    struct glvk_texture texture = {
        .target = GL_TEXTURE_2D,
        .buffer = GL_BACK,
        .alpha = pbuffer->texture_format == EGL_TEXTURE_RGBA,
    };
    IN_CORE(core.bind_texture(current_handle(), pbuffer->surface->handle, &texture));
    pbuffer->is_bound_to_texture = true;
    return egl_succeed();
}

static EGLBoolean release_tex_image(EGLDisplay display, EGLSurface handle, EGLint buffer) {
    LOCKED;
    struct egl_surface *pbuffer = texture_surface(display, handle, buffer);
    if (!pbuffer) return EGL_FALSE;
    if (pbuffer->is_bound_to_texture) IN_CORE(core.release_texture(pbuffer->surface->handle));
    pbuffer->is_bound_to_texture = false;
    return egl_succeed();
}

static EGLBoolean wait_client(void) {
    if (has_egl_context()) GL(glFinish)();
    return egl_succeed();
}

static EGLBoolean wait_native(EGLint engine) {
    if (engine != EGL_CORE_NATIVE_ENGINE) return egl_fail(EGL_BAD_PARAMETER);
    if (has_egl_context()) wait_for_native();
    return egl_succeed();
}

FUNCTION_TABLE(egl_posting_functions,
               {"eglBindTexImage", bind_tex_image},
               {"eglCopyBuffers", copy_buffers},
               {"eglReleaseTexImage", release_tex_image},
               {"eglSwapBuffers", swap_buffers},
               {"eglSwapInterval", swap_interval},
               {"eglWaitClient", wait_client},
               {"eglWaitGL", wait_client},
               {"eglWaitNative", wait_native});
