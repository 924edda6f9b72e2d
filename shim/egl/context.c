/* Making contexts, and making them current. */
#include "shim_egl.h"

static struct context *checked_context(const struct egl_display *display, EGLContext handle) {
    struct context *context = display ? context_find(display, handle) : NULL;
    if (display && !context) egl_fail(EGL_BAD_CONTEXT);
    return context;
}

static bool is_only_for_desktop_gl(EGLint attribute, EGLint value) {
    if (attribute == EGL_CONTEXT_FLAGS_KHR) return value & ~EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    return attribute == EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR || attribute == EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR;
}

static bool is_es(const struct context *context) { return context->es1 || context->is_es2; }

struct context_wish {
    bool es, es2, debug;
};

/* Completes a wish that says only whether it is for OpenGL ES. */
static EGLint check_attributes(const EGLint *attributes, struct context_wish *wish) {
    bool es = wish->es;
    enum { KNOWN_FLAGS = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR |
                         EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR };
    int major = 1, minor = 0, flags = 0, reset = EGL_NO_RESET_NOTIFICATION_KHR;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        if (es && is_only_for_desktop_gl(attributes[0], attributes[1])) return EGL_BAD_ATTRIBUTE;
        switch (attributes[0]) {
        case EGL_CONTEXT_MAJOR_VERSION_KHR: major = attributes[1]; break;
        case EGL_CONTEXT_MINOR_VERSION_KHR: minor = attributes[1]; break;
        case EGL_CONTEXT_FLAGS_KHR: flags = attributes[1]; break;
        case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR: reset = attributes[1]; break;
        case EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR: break; /* Versions before 3.2 ignore it. */
        default: return EGL_BAD_ATTRIBUTE;
        }
    }
    if (flags & ~KNOWN_FLAGS) return EGL_BAD_ATTRIBUTE;
    bool possible = !(flags & ~EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR) && reset == EGL_NO_RESET_NOTIFICATION_KHR;
    wish->es2 = es && major == 2, wish->debug = flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    bool supported = es ? minor == 0 && (major == 1 || (wish->es2 && es2_is_supported())) : version_is_supported(major, minor);
    if (!supported) report_no_version(es ? "OpenGL ES" : "OpenGL", major, minor);
    return possible && supported ? EGL_SUCCESS : EGL_BAD_MATCH;
}

static EGLContext create_context(EGLDisplay handle, EGLConfig config_handle, EGLContext share_handle,
                                 const EGLint *attributes) {
    static const struct config no_config = {.format.double_buffered = true};
    LOCKED;
    const struct egl_display *display = initialized_display(handle);
    const struct config *config = config_handle == EGL_NO_CONFIG_KHR ? &no_config : egl_checked_config(display, config_handle);
    if (!display || !config) return EGL_NO_CONTEXT;
    const struct context *share = share_handle ? checked_context(display, share_handle) : NULL;
    if (share_handle && !share) return EGL_NO_CONTEXT;

    struct context_wish wish = {.es = bound_api() == EGL_OPENGL_ES_API};
    EGLint error = share && wish.es != is_es(share) ? EGL_BAD_CONTEXT : check_attributes(attributes, &wish);
    struct context *context = error == EGL_SUCCESS ? context_create(display, config, share) : NULL;
    if (context) context_set_kind(context, wish.es2 ? 2 : wish.es, wish.debug);
    if (context && wish.es && !wish.es2 && !(context->es1 = es1_create())) {
        context_destroy(context);
        context = NULL;
    }
    if (context)
        egl_succeed();
    else
        egl_fail(error == EGL_SUCCESS ? EGL_BAD_ALLOC : error);
    return context;
}

static EGLBoolean destroy_context(EGLDisplay display, EGLContext handle) {
    LOCKED;
    struct context *context = checked_context(initialized_display(display), handle);
    if (!context) return EGL_FALSE;
    context_destroy(context);
    return egl_succeed();
}

static EGLBoolean release_thread(void) {
    LOCKED;
    if (egl_current()) context_make_current(NULL, NULL, NULL);
    return egl_succeed();
}

/* Both must have the same buffers (EGL 1.4, section 2.2). A context with no config suits any surface. */
static bool is_compatible(const struct context *context, const struct surface *surface) {
    const struct glvk_format *a = &context->config.format, *b = &surface->config.format;
    return !context->config.id ||
           (a->alpha == b->alpha && a->depth == b->depth && a->stencil == b->stencil && a->samples == b->samples);
}

static struct surface *usable_surface(struct egl_display *display, EGLSurface handle, const struct context *context) {
    const struct egl_surface *found = checked_surface(display, handle);
    if (!found) return NULL;
    struct surface *surface = found->surface;
    if (surface_is_busy(surface))
        egl_fail(EGL_BAD_ACCESS);
    else if (!is_compatible(context, surface))
        egl_fail(EGL_BAD_MATCH);
    else if (surface != context->draw && surface != context->read && !surface_refresh(surface))
        egl_fail(EGL_BAD_NATIVE_WINDOW);
    else
        return surface;
    return NULL;
}

static EGLBoolean make_current(EGLDisplay handle, EGLSurface draw_handle, EGLSurface read_handle, EGLContext context_handle) {
    /* Releasing needs no initialized display. */
    if (!context_handle) return draw_handle || read_handle ? egl_fail(EGL_BAD_MATCH) : release_thread();
    LOCKED_WITH(x_display_of(handle));
    struct egl_display *display = initialized_display(handle);
    struct context *context = checked_context(display, context_handle);
    if (!context) return EGL_FALSE;
    if (!draw_handle != !read_handle) return egl_fail(EGL_BAD_MATCH);
    if (context_is_busy(context)) return egl_fail(EGL_BAD_ACCESS);

    struct surface *draw = NULL, *read = NULL;
    if (draw_handle) {
        draw = usable_surface(display, draw_handle, context);
        read = draw && read_handle != draw_handle ? usable_surface(display, read_handle, context) : draw;
        if (!read) return EGL_FALSE;
    }
    return context_make_current(context, draw, read) ? egl_succeed() : egl_fail(EGL_BAD_ALLOC);
}

static EGLBoolean query_context(EGLDisplay display, EGLContext handle, EGLint attribute, EGLint *value) {
    LOCKED;
    const struct context *context = checked_context(initialized_display(display), handle);
    if (!context) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    switch (attribute) {
    case EGL_CONFIG_ID: *value = context->config.id; break;
    case EGL_CONTEXT_CLIENT_TYPE: *value = is_es(context) ? EGL_OPENGL_ES_API : EGL_OPENGL_API; break;
    case EGL_CONTEXT_CLIENT_VERSION: *value = context->is_es2 ? 2 : 1; break;
    case EGL_RENDER_BUFFER: *value = context->draw ? render_buffer(context->draw) : EGL_NONE; break;
    default: return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

FUNCTION_TABLE(egl_context_functions,
               {"eglCreateContext", create_context},
               {"eglDestroyContext", destroy_context},
               {"eglMakeCurrent", make_current},
               {"eglQueryContext", query_context},
               {"eglReleaseThread", release_thread});
