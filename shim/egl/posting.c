/* Getting a surface's picture to a window, a pixmap or a texture, and waiting for it. */
#include "shim_egl.h"

#include "../bridge/hooks.h"

static EGLBoolean swap_buffers(EGLDisplay display, EGLSurface handle) {
    LOCKED_WITH(x_display_of(display));
    const struct egl_surface *found = checked_surface(initialized_display(display), handle);
    if (!found) return EGL_FALSE;
    struct surface *surface = found->surface;
    if (!egl_current() || current->draw != surface) return egl_fail(EGL_BAD_SURFACE);
    /* A pixmap has nothing to swap, but the call still flushes. */
    if (surface->kind == PBUFFER_SURFACE) return egl_succeed();
    bool is_window = surface->kind == WINDOW_SURFACE;
    surface_swap(surface);
    return !is_window || surface->is_attached ? egl_succeed() : egl_fail(EGL_BAD_NATIVE_WINDOW);
}

static EGLBoolean swap_interval(EGLDisplay display, EGLint interval) {
    LOCKED;
    if (!initialized_display(display)) return EGL_FALSE;
    if (!egl_current()) return egl_fail(EGL_BAD_CONTEXT);
    if (!current->draw) return egl_fail(EGL_BAD_SURFACE);
    surface_set_swap_interval(current->draw, interval);
    return egl_succeed();
}

static EGLBoolean copy_buffers(EGLDisplay display_handle, EGLSurface handle, Pixmap id) {
    LOCKED_WITH(x_display_of(display_handle));
    struct egl_display *display = initialized_display(display_handle);
    const struct egl_surface *found = checked_surface(display, handle);
    if (!found) return EGL_FALSE;
    struct native pixmap;
    if (!display->x || !native_describe(display->x, id, &pixmap) || pixmap.visual) return egl_fail(EGL_BAD_NATIVE_PIXMAP);
    if (pixmap.depth != 24 && pixmap.depth != 32) return egl_fail(EGL_BAD_MATCH);
    return surface_copy_to(found->surface, &pixmap) ? egl_succeed() : egl_fail(EGL_BAD_ALLOC);
}

static struct egl_surface *texture_surface(EGLDisplay display, EGLSurface handle, EGLint buffer) {
    struct egl_surface *surface = checked_surface(initialized_display(display), handle);
    if (!surface) return NULL;
    if (surface->surface->kind != PBUFFER_SURFACE)
        egl_fail(EGL_BAD_SURFACE);
    else if (buffer != EGL_BACK_BUFFER)
        egl_fail(EGL_BAD_PARAMETER);
    else if (surface->texture_format == EGL_NO_TEXTURE)
        egl_fail(EGL_BAD_MATCH);
    else
        return surface;
    return NULL;
}

static EGLBoolean bind_tex_image(EGLDisplay display, EGLSurface handle, EGLint buffer) {
    LOCKED;
    struct egl_surface *pbuffer = texture_surface(display, handle, buffer);
    if (!pbuffer) return EGL_FALSE;
    if (pbuffer->is_bound_to_texture) return egl_fail(EGL_BAD_ACCESS);
    if (!egl_current()) return egl_succeed();
    if (!surface_realize(pbuffer->surface)) return egl_fail(EGL_BAD_ALLOC);
    stream_run();
    struct glvk_texture texture = {.target = GL_TEXTURE_2D, .buffer = GL_BACK, .alpha = pbuffer->texture_format == EGL_TEXTURE_RGBA};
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
    if (egl_current()) GL(glFinish)();
    return egl_succeed();
}

static EGLBoolean wait_native(EGLint engine) {
    if (engine != EGL_CORE_NATIVE_ENGINE) return egl_fail(EGL_BAD_PARAMETER);
    if (egl_current()) wait_for_native();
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
