#include "context.h"

#include "../bridge/unmet.h"
#include "config.h"
#include "glvnd.h"
#include "surface.h"

static struct context *checked_context(const struct egl_display *display, EGLContext handle) {
    if (!display) return NULL;
    struct context *context = context_find(display, handle);
    if (!context) egl_fail(EGL_BAD_CONTEXT);
    return context;
}

static bool is_es(const struct context *context) { return context->es1 || context->is_es2; }

/* The bound API, and the attributes of EGL_KHR_create_context. */
struct context_attributes {
    bool is_es;
    int major;
    int minor;
    int flags;
    int reset_strategy;
};

static bool is_only_for_desktop_gl(EGLint attribute, EGLint value) {
    if (attribute == EGL_CONTEXT_FLAGS_KHR) return value & ~EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    return attribute == EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR ||
           attribute == EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR;
}

static EGLBoolean read_attributes(const EGLint *attributes, struct context_attributes *wanted) {
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        if (wanted->is_es && is_only_for_desktop_gl(attributes[0], attributes[1])) return egl_fail(EGL_BAD_ATTRIBUTE);
        switch (attributes[0]) {
        case EGL_CONTEXT_MAJOR_VERSION_KHR:
            wanted->major = attributes[1];
            break;
        case EGL_CONTEXT_MINOR_VERSION_KHR:
            wanted->minor = attributes[1];
            break;
        case EGL_CONTEXT_FLAGS_KHR:
            wanted->flags = attributes[1];
            break;
        case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR:
            wanted->reset_strategy = attributes[1];
            break;
        case EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR:
            break; /* Versions before 3.2 ignore it. */
        default:
            return egl_fail(EGL_BAD_ATTRIBUTE);
        }
    }
    return EGL_TRUE;
}

static bool has_supported_version(const struct context_attributes *wanted) {
    if (!wanted->is_es) return version_is_supported(wanted->major, wanted->minor);
    if (wanted->minor != 0) return false;
    return wanted->major == 1 || (wanted->major == 2 && es2_is_supported());
}

static EGLBoolean check_attributes(const struct context_attributes *wanted) {
    enum {
        KNOWN_FLAGS = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR |
                      EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR
    };
    if (wanted->flags & ~KNOWN_FLAGS) return egl_fail(EGL_BAD_ATTRIBUTE);
    if (!has_supported_version(wanted)) {
        record_no_version(wanted->is_es ? "OpenGL ES" : "OpenGL", wanted->major, wanted->minor);
        return egl_fail(EGL_BAD_MATCH);
    }
    if (wanted->flags & ~EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR) return egl_fail(EGL_BAD_MATCH);
    if (wanted->reset_strategy != EGL_NO_RESET_NOTIFICATION_KHR) return egl_fail(EGL_BAD_MATCH);
    return EGL_TRUE;
}

/* Returns NULL if there is no device or no memory. */
static struct context *new_context(const struct egl_display *display, const struct config *config,
                                   struct context *share, const struct context_attributes *wanted) {
    struct context *context = context_create(display, config, share);
    if (!context) return NULL;
    int es_version = wanted->is_es ? wanted->major : 0;
    context_set_kind(context, es_version, wanted->flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR);
    if (es_version != 1) return context;

    context->es1 = es1_create();
    if (!context->es1) {
        context_destroy(context);
        return NULL;
    }
    return context;
}

/* Sets the thread's error, and returns EGL_NO_CONTEXT. */
static EGLContext no_context(EGLint error) {
    egl_fail(error);
    return EGL_NO_CONTEXT;
}

static EGLContext create_context(EGLDisplay handle, EGLConfig config_handle, EGLContext share_handle,
                                 const EGLint *attributes) {
    static const struct config no_config = {.format.double_buffered = true};
    LOCKED;
    const struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_NO_CONTEXT;
    const struct config *config = config_handle == EGL_NO_CONFIG_KHR ? &no_config
                                                                     : egl_checked_config(display, config_handle);
    if (!config) return EGL_NO_CONTEXT;
    struct context *share = share_handle ? checked_context(display, share_handle) : NULL;
    if (share_handle && !share) return EGL_NO_CONTEXT;

    struct context_attributes wanted = {
        .is_es = bound_api() == EGL_OPENGL_ES_API,
        .major = 1,
        .reset_strategy = EGL_NO_RESET_NOTIFICATION_KHR,
    };
    if (share && wanted.is_es != is_es(share)) return no_context(EGL_BAD_CONTEXT);
    if (!read_attributes(attributes, &wanted)) return EGL_NO_CONTEXT;
    if (!check_attributes(&wanted)) return EGL_NO_CONTEXT;
    struct context *context = new_context(display, config, share, &wanted);
    if (!context) return no_context(EGL_BAD_ALLOC);
    egl_succeed();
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
    if (has_egl_context()) context_make_current(NULL, NULL, NULL);
    return egl_succeed();
}

/* Both must have the same buffers (EGL 1.4, section 2.2). A context with no config suits any surface. */
static bool is_compatible(const struct context *context, const struct surface *surface) {
    if (context->config.id == 0) return true;
    const struct glvk_format *a = &context->config.format;
    const struct glvk_format *b = &surface->config.format;
    return a->alpha == b->alpha && a->depth == b->depth && a->stencil == b->stencil && a->samples == b->samples;
}

static EGLBoolean check_binding(const struct context *context, struct surface *surface) {
    if (surface_is_busy(surface)) return egl_fail(EGL_BAD_ACCESS);
    if (!is_compatible(context, surface)) return egl_fail(EGL_BAD_MATCH);
    if (context_is_bound_to(context, surface)) return EGL_TRUE;
    if (!surface_refresh(surface)) return egl_fail(EGL_BAD_NATIVE_WINDOW);
    return EGL_TRUE;
}

static struct surface *usable_surface(struct egl_display *display, EGLSurface handle, const struct context *context) {
    const struct egl_surface *found = checked_surface(display, handle);
    if (!found) return NULL;
    return check_binding(context, found->surface) ? found->surface : NULL;
}

static EGLBoolean make_current(EGLDisplay handle, EGLSurface draw_handle, EGLSurface read_handle,
                               EGLContext context_handle) {
    /* Releasing needs no initialized display. */
    if (!context_handle) {
        if (draw_handle || read_handle) return egl_fail(EGL_BAD_MATCH);
        return release_thread();
    }
    LOCKED_WITH(x_display_of(handle));
    struct egl_display *display = initialized_display(handle);
    struct context *context = checked_context(display, context_handle);
    if (!context) return EGL_FALSE;
    if ((draw_handle == EGL_NO_SURFACE) != (read_handle == EGL_NO_SURFACE)) return egl_fail(EGL_BAD_MATCH);
    if (context_is_busy(context)) return egl_fail(EGL_BAD_ACCESS);

    struct surface *draw = NULL;
    struct surface *read = NULL;
    if (draw_handle) {
        draw = usable_surface(display, draw_handle, context);
        if (!draw) return EGL_FALSE;
        read = read_handle == draw_handle ? draw : usable_surface(display, read_handle, context);
        if (!read) return EGL_FALSE;
    }
    if (!context_make_current(context, draw, read)) return egl_fail(EGL_BAD_ALLOC);
    return egl_succeed();
}

static EGLBoolean query_context(EGLDisplay display, EGLContext handle, EGLint attribute, EGLint *value) {
    LOCKED;
    const struct context *context = checked_context(initialized_display(display), handle);
    if (!context) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    switch (attribute) {
    case EGL_CONFIG_ID:
        *value = context->config.id;
        break;
    case EGL_CONTEXT_CLIENT_TYPE:
        *value = is_es(context) ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
        break;
    case EGL_CONTEXT_CLIENT_VERSION:
        *value = context->is_es2 ? 2 : 1;
        break;
    case EGL_RENDER_BUFFER:
        *value = context->draw ? render_buffer(context->draw) : EGL_NONE;
        break;
    default:
        return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

FUNCTION_TABLE(egl_context_functions,
               {"eglCreateContext", create_context},
               {"eglDestroyContext", destroy_context},
               {"eglMakeCurrent", make_current},
               {"eglQueryContext", query_context},
               {"eglReleaseThread", release_thread});
